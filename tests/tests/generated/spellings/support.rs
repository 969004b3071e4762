// The types that the spellings name. Those with std's derives stand for another crate's.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;

use spaceship_core::{ThreeWay, WeakOrdering};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tag(u8);
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Slug(str);
#[derive(PartialEq, PartialOrd)]
pub struct Temperature(f64);
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bag<T>(Vec<T>);
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Shared<T: ?Sized>(Box<T>);
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Either<L, R>(Result<L, R>);
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Buffer<T, const N: usize>([T; N]);
#[derive(PartialEq, PartialOrd)]
pub struct Scored<T>(f64, T);
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Hook<H: Handler>(H);

pub trait Handler {}
impl<T: ?Sized> Handler for fn(&T) -> bool {}

pub struct Id<T: ?Sized>(PhantomData<T>);
pub trait Job {}
pub trait Source<T: ?Sized> {}
pub struct Caseless;

/// Gives a type std's traits, under which all its values tie.
macro_rules! ties {
    ($([$($param:tt)*] $ty:ty),*) => {$(
        impl<$($param)*> PartialEq for $ty { fn eq(&self, _: &Self) -> bool { true } }
        impl<$($param)*> Eq for $ty {}
        impl<$($param)*> PartialOrd for $ty {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> { Some(self.cmp(other)) }
        }
        impl<$($param)*> Ord for $ty { fn cmp(&self, _: &Self) -> Ordering { Ordering::Equal } }
        impl<$($param)*> Hash for $ty { fn hash<H: Hasher>(&self, _: &mut H) {} }
    )*};
}

ties!([T: ?Sized] Id<T>, [] dyn Job + Send + '_, [T: ?Sized] dyn Source<T> + '_, [] Caseless);

impl ThreeWay for Caseless {
    type Category = WeakOrdering;

    fn three_way(&self, _: &Self) -> WeakOrdering {
        WeakOrdering::Equivalent
    }
}

#[derive(Clone, ThreeWay)]
#[three_way(hash)]
pub struct Name(String);
#[derive(ThreeWay)]
#[three_way(hash)]
pub struct Label(u8, str);
#[derive(ThreeWay)]
pub struct Cost(f64);
#[derive(ThreeWay)]
#[three_way(hash)]
pub struct Spanned<T>(T, u8);
#[derive(ThreeWay)]
#[three_way(hash)]
pub struct Owned<T: ?Sized>(Box<T>);
#[derive(ThreeWay)]
#[three_way(hash)]
pub struct Grid<T, const N: usize = 2>([T; N]);
#[derive(ThreeWay)]
#[three_way(hash)]
pub struct Mark<T: ?Sized>(PhantomData<T>);

/// Its associated types have the names of ours.
pub trait Shop {
    type Category: Ord + Hash;
    type Type: Ord + Hash;
    type Shape<'a>: Ord + Hash;
    type Row;
}

pub struct Nothing;

macro_rules! shops {
    ($($ty:ty),*) => {$(
        impl Shop for $ty {
            type Category = char;
            type Type = Tag;
            type Shape<'a> = &'a str;
            type Row = Nothing;
        }
    )*};
}

shops!(u8, f64, Tag, Name, std::path::PathBuf);

pub type CategoryIn<S> = <S as Shop>::Category;
pub type Pair<T> = (u8, T);
pub type Tagged<T> = Vec<(Tag, T)>;
pub type Floats = Vec<f32>;
pub type Word = usize;

pub const LEN: usize = 2;

macro_rules! list {
    ($element:ty) => { Vec<$element> };
}

/// Its inherent consts hide those of `Lacks`, where `T` has the trait.
pub struct Traits<T: ?Sized>(PhantomData<T>);

macro_rules! traits {
    ($($name:ident: $ty:ty = $value:literal if $bound:path, else $default:literal;)*) => {
        pub trait Lacks {
            $(const $name: $ty = $default;)*
        }

        impl<T: ?Sized> Lacks for Traits<T> {}

        $(impl<T: ?Sized + $bound> Traits<T> {
            pub const $name: $ty = $value;
        })*
    };
}

traits! {
    PARTIAL_EQ: u8 = 1 if PartialEq, else 0;
    EQ: u8 = 2 if Eq, else 0;
    PARTIAL_ORD: u8 = 4 if PartialOrd, else 0;
    ORD: u8 = 8 if Ord, else 0;
    THREE_WAY: bool = true if ThreeWay, else false;
}

/// A bit for each of std's comparisons that the type has.
macro_rules! traits_of {
    ($ty:ty) => {
        Traits::<$ty>::PARTIAL_EQ
            | Traits::<$ty>::EQ
            | Traits::<$ty>::PARTIAL_ORD
            | Traits::<$ty>::ORD
    };
}
