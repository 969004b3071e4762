//! What a holder may assume about a type's comparison, beyond its category.

#[derive(Clone, Copy)]
pub struct Profile {
    /// See [`has_strong_structural_equality`](crate::has_strong_structural_equality).
    pub(crate) structural: bool,
    /// Made of small integers alone, which can join those of the fields around it.
    pub(crate) narrow: bool,
    /// Its `==` runs no user code.
    pub(crate) pure: bool,
    /// It has several strings, so that the first may well tie.
    pub(crate) crowded: bool,
}

impl Profile {
    pub const OPAQUE: Self = Self { structural: false, narrow: false, pure: false, crowded: false };
    /// Also that of a type with no members.
    pub const NARROW: Self = Self { structural: true, narrow: true, pure: true, crowded: false };
    pub(crate) const SCALAR: Self = Self { narrow: false, ..Self::NARROW };

    // Each of these joins a type's members to take one promise back.

    /// Equal values can differ.
    pub const INEXACT: Self = Self { structural: false, ..Self::NARROW };
    /// An enum with payloads, whose integers are not the same in every value.
    pub const BRANCHING: Self = Self::SCALAR;
    pub const CROWDED: Self = Self { crowded: true, ..Self::NARROW };
    /// `PartialEq` is left to the user.
    pub const OWN_EQ: Self = Self { pure: false, ..Self::NARROW };

    /// That of a type with both members. A slice of them would be a const of its own to rustc, and take
    /// another step of its depth limit.
    #[must_use]
    pub const fn __and(self, other: Self) -> Self {
        Self {
            structural: self.structural & other.structural,
            narrow: self.narrow & other.narrow,
            pure: self.pure & other.pure,
            crowded: self.crowded | other.crowded,
        }
    }

    /// Longer arrays have fast paths of their own.
    pub(crate) const fn repeated(self, length: usize) -> Self {
        Self { narrow: self.narrow && length <= 4, ..self }
    }
}

/// What a type's `==` takes.
#[derive(Clone, Copy)]
pub enum Cost {
    /// One instruction.
    Scalar,
    /// More, but no user code. It is a string, whose step the walker chooses.
    Text,
    /// More, but no user code.
    Pure,
    Unknown,
}

impl Cost {
    /// The cost of a wrapper around this.
    pub(crate) const fn behind(self, access: Access) -> Self {
        match (self, access) {
            (_, Access::Call) => Self::Unknown,
            (Self::Scalar, Access::Free) => Self::Pure,
            (_, Access::Free) => self,
        }
    }

    /// The cost of a container that holds these.
    pub(crate) const fn holding(elements: &[Self]) -> Self {
        match elements {
            [] => Self::Pure,
            [Self::Unknown, ..] => Self::Unknown,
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
