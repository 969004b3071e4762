//! What a holder may assume about a type's comparison, beyond its category.

#[derive(Clone, Copy)]
pub struct Profile {
    /// See [`has_strong_structural_equality`](crate::has_strong_structural_equality).
    pub(crate) is_structural: bool,
    /// Made of small integers alone, which can join those of the fields around it.
    pub(crate) has_only_small_integers: bool,
    /// Its `==` runs no user code.
    pub(crate) has_pure_eq: bool,
    /// It has several strings, so that the first may well tie.
    pub(crate) has_several_strings: bool,
}

impl Profile {
    pub const UNKNOWN: Self = Self {
        is_structural: false,
        has_only_small_integers: false,
        has_pure_eq: false,
        has_several_strings: false,
    };
    /// Also that of a type with no members.
    pub const SMALL_INTEGERS: Self = Self {
        is_structural: true,
        has_only_small_integers: true,
        has_pure_eq: true,
        has_several_strings: false,
    };
    pub(crate) const SCALAR: Self = Self { has_only_small_integers: false, ..Self::SMALL_INTEGERS };

    // Each of these joins a type's members to take one promise back.

    /// Equal values can differ.
    pub const NOT_STRUCTURAL: Self = Self { is_structural: false, ..Self::SMALL_INTEGERS };
    /// An enum with payloads, whose integers are not the same in every value.
    pub const HAS_PAYLOADS: Self = Self::SCALAR;
    pub const SEVERAL_STRINGS: Self = Self { has_several_strings: true, ..Self::SMALL_INTEGERS };
    /// `PartialEq` is left to the user.
    pub const EQ_BY_HAND: Self = Self { has_pure_eq: false, ..Self::SMALL_INTEGERS };

    /// That of a type with both members. A slice of them would be a const of its own to rustc, and take
    /// another step of its depth limit.
    #[must_use]
    pub const fn __and(self, other: Self) -> Self {
        Self {
            is_structural: self.is_structural & other.is_structural,
            has_only_small_integers: self.has_only_small_integers & other.has_only_small_integers,
            has_pure_eq: self.has_pure_eq & other.has_pure_eq,
            has_several_strings: self.has_several_strings | other.has_several_strings,
        }
    }

    /// Longer arrays have fast paths of their own.
    pub(crate) const fn repeated(self, length: usize) -> Self {
        Self { has_only_small_integers: self.has_only_small_integers && length <= 4, ..self }
    }
}

/// What a type's `==` takes.
#[derive(Clone, Copy)]
pub enum EqCost {
    /// One instruction.
    Scalar,
    /// More, but no user code. It is a string, whose step the walker chooses.
    Text,
    /// More, but no user code.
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
