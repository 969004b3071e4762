//! How each derive is asked for all four traits.

pub struct Contender {
    pub name: &'static str,
    /// Its table in `Cargo.toml`.
    pub dependency: &'static str,
    pub attributes: &'static str,
    /// The same, but leaving `PartialEq` to std, as constants in patterns need.
    pub with_std_eq: &'static str,
}

pub const STD: Contender = Contender {
    name: "std",
    dependency: "",
    attributes: "#[derive(PartialEq, Eq, PartialOrd, Ord)]",
    with_std_eq: "#[derive(PartialEq, Eq, PartialOrd, Ord)]",
};

pub const OURS: Contender = Contender {
    name: "spaceship",
    dependency: concat!(
        "[dependencies.spaceship-core]\npath = '",
        env!("CARGO_MANIFEST_DIR"),
        "/../spaceship-core'"
    ),
    attributes: "#[derive(spaceship_core::ThreeWay)]",
    with_std_eq: "#[derive(PartialEq, spaceship_core::ThreeWay)] #[three_way(omit(PartialEq))]",
};

pub const ALL: [Contender; 5] = [
    STD,
    OURS,
    Contender {
        name: "educe",
        dependency: "[dependencies.educe]\nversion = '0.8.2'",
        attributes: "#[derive(educe::Educe)] #[educe(PartialEq, Eq, PartialOrd, Ord)]",
        with_std_eq: "#[derive(PartialEq, Eq, educe::Educe)] #[educe(PartialOrd, Ord)]",
    },
    Contender {
        name: "derive-ex",
        dependency: "[dependencies.derive-ex]\nversion = '0.1.8'",
        attributes: "#[derive(derive_ex::Ex)] #[derive_ex(PartialEq, Eq, PartialOrd, Ord)]",
        with_std_eq: "#[derive(PartialEq, Eq, derive_ex::Ex)] #[derive_ex(PartialOrd, Ord)]",
    },
    Contender {
        name: "partial-cmp-derive",
        dependency: "[dependencies.partial-cmp-derive]\nversion = '0.3.1'",
        attributes: "#[derive(partial_cmp_derive::PartialCmp)] #[ord(skip_hash)]",
        with_std_eq: "#[derive(PartialEq, Eq, PartialOrd, Ord)]",
    },
];

/// A derive that most readers know the cost of.
pub const SERDE: Contender = Contender {
    name: "serde",
    dependency: "[dependencies.serde]\nversion = '1'\nfeatures = ['derive']",
    attributes: "#[derive(serde::Serialize, serde::Deserialize)]",
    ..STD
};
