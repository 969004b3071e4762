//! What a type tells its holders about its comparison, beyond its category, so that they can choose a fast
//! path.

#[derive(Clone, Copy)]
pub struct Profile {
    /// See [`has_strong_structural_equality`](crate::has_strong_structural_equality).
    pub(crate) is_structural: bool,
    /// The type is made of small integers alone, which can be packed with those of the fields around it.
    pub(crate) has_only_small_integers: bool,
    /// The type's `==` runs no user code.
    pub(crate) has_pure_eq: bool,
    /// The type has several strings, so that the first may well tie.
    pub(crate) has_several_strings: bool,
}

impl Profile {
    /// The profile that promises nothing.
    pub const UNKNOWN: Self = Self {
        is_structural: false,
        has_only_small_integers: false,
        has_pure_eq: false,
        has_several_strings: false,
    };
    /// The profile of a small integer, and of a type with no members. Joined with another, it changes
    /// nothing.
    pub const SMALL_INTEGERS: Self = Self {
        is_structural: true,
        has_only_small_integers: true,
        has_pure_eq: true,
        has_several_strings: false,
    };
    /// The profile of any other strong scalar.
    pub(crate) const SCALAR: Self = Self { has_only_small_integers: false, ..Self::SMALL_INTEGERS };

    // A derive joins one of these with the profiles of its fields, to change one fact.

    /// For a type whose equal values can differ.
    pub const NOT_STRUCTURAL: Self = Self { is_structural: false, ..Self::SMALL_INTEGERS };
    /// For an enum with payloads, which does not have the same integers in every value.
    pub const HAS_PAYLOADS: Self = Self::SCALAR;
    /// For a type with several strings.
    pub const SEVERAL_STRINGS: Self = Self { has_several_strings: true, ..Self::SMALL_INTEGERS };
    /// For a type that leaves `PartialEq` to the user.
    pub const EQ_BY_HAND: Self = Self { has_pure_eq: false, ..Self::SMALL_INTEGERS };

    /// The profile of a type that has both as members. A function of a slice of profiles would be a const of
    /// its own to rustc, and take another step of its depth limit.
    #[must_use]
    pub const fn __and(self, other: Self) -> Self {
        Self {
            is_structural: self.is_structural & other.is_structural,
            has_only_small_integers: self.has_only_small_integers & other.has_only_small_integers,
            has_pure_eq: self.has_pure_eq & other.has_pure_eq,
            has_several_strings: self.has_several_strings | other.has_several_strings,
        }
    }

    /// The profile of an array of this type. One of more than four elements is not packed, as it has fast
    /// paths of its own.
    pub(crate) const fn repeated(self, length: usize) -> Self {
        Self { has_only_small_integers: self.has_only_small_integers && length <= 4, ..self }
    }
}

/// What a type's `==` costs. An optimized `==` tests the cheap fields first.
#[derive(Clone, Copy)]
pub enum EqCost {
    /// One instruction.
    Scalar,
    /// The type is a string, and the walker chooses its step. It runs no user code.
    Text,
    /// More than one instruction, but no user code.
    Pure,
    MayRunUserCode,
}

impl EqCost {
    /// The cost of a wrapper around this.
    pub(crate) const fn behind(self, access: Access) -> Self {
        match (self, access) {
            (_, Access::Call) => Self::MayRunUserCode,
            (Self::Scalar, Access::Free) => Self::Pure,
            (_, Access::Free) => self,
        }
    }

    /// The cost of a container that holds these.
    pub(crate) const fn holding(elements: &[Self]) -> Self {
        match elements {
            [] => Self::Pure,
            [Self::MayRunUserCode, ..] => Self::MayRunUserCode,
            [_, rest @ ..] => Self::holding(rest),
        }
    }
}

/// What it takes to get at the value that a wrapper holds.
#[derive(Clone, Copy)]
pub enum Access {
    /// No user can tell that it happened.
    Free,
    /// It counts as a call of the user's code. A `RefCell` may panic, and a `Pin` runs any `Deref`.
    Call,
}
