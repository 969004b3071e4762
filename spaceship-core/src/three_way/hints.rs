//! What a type tells its holders about its comparison, beyond its category, so that they can choose a fast
//! path.

/// A holder inlines the walk of a type that has no more small integers than this. With no limit, nested types
/// would be copied once for each path through them.
const MAX_PACKED_INTEGERS: usize = 64;
const UNPACKED: usize = usize::MAX;

#[derive(Clone, Copy)]
pub struct Profile {
    /// See [`has_strong_structural_equality`](crate::has_strong_structural_equality).
    pub(crate) is_structural: bool,
    /// The type is made of at most this many small integers, and nothing else. Otherwise it is `UNPACKED`.
    most_small_integers: usize,
    /// The type's `==` runs no user code.
    pub(crate) has_pure_eq: bool,
    /// The type has several strings, so that the first may well tie.
    pub(crate) has_several_strings: bool,
}

impl Profile {
    /// The profile that promises nothing.
    pub const UNKNOWN: Self = Self {
        is_structural: false,
        most_small_integers: UNPACKED,
        has_pure_eq: false,
        has_several_strings: false,
    };
    /// The profile of a small integer, and of a type with no members. Joined with another, it changes
    /// nothing.
    pub const SMALL_INTEGERS: Self = Self {
        is_structural: true,
        most_small_integers: 1,
        has_pure_eq: true,
        has_several_strings: false,
    };
    /// The profile of any other strong scalar.
    pub(crate) const SCALAR: Self = Self { most_small_integers: UNPACKED, ..Self::SMALL_INTEGERS };

    // A derive joins one of these with the profiles of its fields, to change one fact.

    /// For a type whose equal values can differ.
    pub const NOT_STRUCTURAL: Self = Self { is_structural: false, ..Self::SMALL_INTEGERS };
    /// For an enum with payloads, which does not have the same integers in every value.
    pub const HAS_PAYLOADS: Self = Self::SCALAR;
    /// For a type with several strings.
    pub const SEVERAL_STRINGS: Self = Self { has_several_strings: true, ..Self::SMALL_INTEGERS };
    /// For a type that leaves `PartialEq` to the user.
    pub const EQ_BY_HAND: Self = Self { has_pure_eq: false, ..Self::SMALL_INTEGERS };

    /// The profile of a type that is like both. A function of a slice of profiles would be a const of
    /// its own to rustc, and take another step of its depth limit.
    #[must_use]
    pub const fn __and(self, other: Self) -> Self {
        Self {
            is_structural: self.is_structural & other.is_structural,
            most_small_integers: if self.most_small_integers < other.most_small_integers {
                other.most_small_integers
            } else {
                self.most_small_integers
            },
            has_pure_eq: self.has_pure_eq & other.has_pure_eq,
            has_several_strings: self.has_several_strings | other.has_several_strings,
        }
    }

    /// The profile of a type that has so many members, each of which this one covers.
    #[must_use]
    pub const fn __times(self, members: usize) -> Self {
        Self { most_small_integers: self.most_small_integers.saturating_mul(members), ..self }
    }

    /// The profile of an array of this type. One of more than four elements is not packed, as it has fast
    /// paths of its own.
    pub(crate) const fn repeated(self, length: usize) -> Self {
        self.__times(if length > 4 {
            UNPACKED
        } else if length == 0 {
            1
        } else {
            length
        })
    }

    /// Whether the type's integers are packed with those of the fields around it.
    pub(crate) const fn is_packed(self) -> bool {
        self.most_small_integers <= MAX_PACKED_INTEGERS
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
