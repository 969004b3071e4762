//! Spellings of a field that a derive can trip over, each with its right result.
#![allow(dead_code, reason = "most of these types are asked about and never built")]

use std::cmp::Ordering;
use std::ffi::{CStr, OsStr, c_ulong};
use std::marker::PhantomData;
use std::path::Path;
use std::sync::Arc;

use spaceship_core::{StrongOrdering, ThreeWay, WeakOrdering, operators};
use spaceship_tests::{
    Foreign as Bag, Nothing, OrdOnly as Tag, ascends, assert_category, assert_ordering,
    assert_traits, fed,
};

#[derive(Debug)]
struct Caseless(&'static str);

#[operators]
impl ThreeWay for Caseless {
    type Category = WeakOrdering;

    fn three_way(&self, other: &Self) -> WeakOrdering {
        self.0.to_lowercase().three_way(&other.0.to_lowercase()).into()
    }
}

#[test]
fn unsized_types_behind_pointers() {
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Slug(str);
    #[derive(Debug, ThreeWay)]
    struct Source<'a>(&'a Path);
    #[derive(ThreeWay)]
    struct Texts<'a>(Box<OsStr>, Option<&'a CStr>, (&'a str, u8));
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Shared<'a>(Arc<Path>, &'a Slug);
    #[derive(ThreeWay)]
    #[three_way(total)]
    struct Score<'a>(&'a str, f64);

    assert_ordering!(WeakOrdering: Source<'static>);
    assert_ordering!(StrongOrdering: Texts<'static>, Score<'static>);
    assert_traits!(Shared<'static>: PartialEq, Eq);
    ascends(&[Source(Path::new("a/b")), Source(Path::new("b"))]);
}

#[test]
fn expressions_and_constants_are_pasted_as_written() {
    type Word = usize;
    const N: u8 = 2;
    #[allow(non_upper_case_globals)]
    const Len: usize = 4;
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Buffer<const N: usize>([u8; N]);
    #[derive(ThreeWay)]
    struct Mask([c_ulong; 16 / size_of::<c_ulong>()], [Word; N as Word]);
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Packet(Buffer<Len>, (Tag, Vec<Buffer<Len>>));

    assert_ordering!(StrongOrdering: Mask);
    assert_ordering!(WeakOrdering: Packet);
}

#[test]
fn a_function_pointer_under_a_bound() {
    trait Handler {}
    impl<T> Handler for fn(&T) -> bool {}
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Hook<H: Handler>(H);
    type Checked<T> = fn(&T) -> bool;
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    #[expect(clippy::type_complexity)]
    struct Declared<T>(Vec<(T, Hook<fn(&T) -> bool>)>);
    #[derive(ThreeWay)]
    struct Deduced<T>(Hook<fn(&T) -> bool>);
    #[derive(ThreeWay)]
    struct Aliased<T>(Hook<Checked<T>>);

    assert_traits!(Declared<u8>: PartialEq, Eq, PartialOrd, Ord);
    assert_traits!(Aliased<u8>: PartialEq, Eq, PartialOrd, Ord);
    assert_ordering!(WeakOrdering: Deduced<Nothing>);
}

#[test]
fn a_key_that_is_an_unsuffixed_literal() {
    #[derive(Debug, ThreeWay)]
    #[three_way(hash)]
    struct Total(#[three_way(total, key = |it| if *it { 0.5 } else { 1.0 })] bool);
    #[derive(ThreeWay)]
    struct Nested(#[three_way(total, key = |it| (it.then_some(0.5), 1))] bool);
    #[derive(ThreeWay)]
    struct Integer(#[three_way(key = |it| (if *it { 1 } else { 2 }, Path::new("")))] bool);
    #[derive(ThreeWay)]
    struct Float(#[three_way(key = |it| it.then_some(0.5))] bool);

    assert_ordering!(WeakOrdering: Total, Nested, Integer);
    assert_ordering!(PartialOrdering: Float);
    ascends(&[Total(true), Total(false)]);
    assert_ne!(fed(&Total(true)), fed(&Total(false)));
}

#[test]
fn total_beside_a_weak_type() {
    type Pair = (Caseless, f64);
    #[derive(Debug, ThreeWay)]
    struct Spelt(#[three_way(total)] (Caseless, f64));
    #[derive(ThreeWay)]
    struct Aliased(#[three_way(total)] Vec<Pair>);

    assert_ordering!(WeakOrdering: Spelt, Aliased);
    ascends(&[Spelt((Caseless("a"), 1.0)), Spelt((Caseless("A"), f64::NAN))]);
}

trait Shop {
    type Category;
    type Id;
    type Row;
    type Ref<'a>;
}

impl Shop for u8 {
    type Category = char;
    type Id = u16;
    type Row = Nothing;
    type Ref<'a> = &'a str;
}

impl Shop for char {
    type Category = char;
    type Id = f32;
    type Row = Nothing;
    type Ref<'a> = ();
}

#[test]
fn projections_in_any_spelling() {
    macro_rules! key {
        ($owner:ty) => {
            #[derive(ThreeWay)]
            struct Key<S: Shop>(<$owner>::Id, <S>::Id);
        };
    }
    key!(S);
    #[derive(Debug, ThreeWay)]
    #[three_way(hash)]
    struct Listing<S: Shop>(S, S::Category, PhantomData<S::Category>)
    where
        S::Category: Copy;
    #[derive(ThreeWay)]
    struct Menu<S: Shop>(S, Vec<(S::Category, Self)>);
    #[derive(ThreeWay)]
    #[three_way(hash)]
    struct Lent<'a, 'b, T: Shop>(<T as Shop>::Ref<'a>, Vec<<T as Shop>::Ref<'b>>);

    assert_ordering!(StrongOrdering: Key<u8>, Listing<u8>, Menu<u8>, Lent<'static, 'static, u8>);
    assert!(Listing(0, 'a', PhantomData) < Listing(0_u8, 'b', PhantomData));
    assert!(Lent::<u8>("a", vec!["b"]) < Lent("a", vec!["c"]));
}

#[test]
fn a_projection_that_its_container_ignores() {
    #[derive(ThreeWay)]
    #[three_way(hash)]
    struct Id<T>(u8, PhantomData<T>);
    #[derive(ThreeWay)]
    #[three_way(hash)]
    struct Row<T: Shop>(Id<<T as Shop>::Row>, Bag<<T as Shop>::Id>);
    let row = |id| Row::<u8>(Id(id, PhantomData), Bag(vec![]));

    assert_traits!(Row<u8>: PartialEq, Eq, PartialOrd, Ord);
    assert_traits!(Row<char>: PartialEq, PartialOrd);
    assert!(row(1) < row(2) && fed(&row(1)) != fed(&row(2)));
}

#[test]
fn trait_objects() {
    trait Task {
        fn due(&self) -> u8;
    }
    impl Task for u8 {
        fn due(&self) -> u8 {
            *self
        }
    }
    #[operators]
    impl ThreeWay for dyn Task {
        type Category = WeakOrdering;

        fn three_way(&self, other: &Self) -> WeakOrdering {
            self.due().three_way(&other.due()).into()
        }
    }
    #[derive(ThreeWay)]
    struct Queued(u8, #[three_way(key = Task::due)] dyn Task + Send);

    assert_ordering!(WeakOrdering: Queued);
    let mut tasks: Vec<Box<dyn Task>> = vec![Box::new(2), Box::new(1)];
    tasks.sort();
    assert_eq!(tasks[0].due(), 1);
}

/// A partial order whose author promises that it holds no NaN.
macro_rules! finite {
    ($name:ident $(<$param:ident>)?, $($option:tt)*) => {
        #[derive(Debug, ThreeWay)]
        #[three_way($($option)*)]
        struct $name $(<$param>)? (f64, $($param)?);

        impl $(<$param: Eq>)? Eq for $name $(<$param>)? {}

        impl $(<$param: Ord>)? Ord for $name $(<$param>)? {
            fn cmp(&self, other: &Self) -> Ordering {
                self.partial_cmp(other).unwrap()
            }
        }
    };
}

#[test]
#[expect(clippy::derive_ord_xor_partial_ord)]
fn a_partial_type_with_eq_and_ord_by_hand() {
    finite!(Declared, category = partial);
    finite!(Deduced, omit(Eq, Ord));
    finite!(Generic<T>, category = partial);
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Equated(Declared, Vec<(Deduced, Self)>, Generic<u8>);
    macro_rules! totalled {
        ($($ty:ty),*) => {$({
            #[derive(ThreeWay)]
            struct Totalled(#[three_way(total)] $ty);
            assert_ordering!(WeakOrdering: Totalled);
        })*};
    }

    assert_traits!(Equated: PartialEq, Eq);
    totalled!(Declared, Deduced, Generic<u8>, Vec<Deduced>);
}

#[test]
fn the_real_argument_decides_what_a_container_has() {
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Copies<T>(Vec<T>);
    impl<T: Copy + ThreeWay> ThreeWay for Copies<T> {
        type Category = T::Category;

        fn three_way(&self, other: &Self) -> T::Category {
            self.0.three_way(&other.0)
        }
    }
    #[derive(ThreeWay)]
    struct Name(String);
    #[derive(Clone, Copy, ThreeWay)]
    struct Letter(char);
    #[derive(ThreeWay)]
    struct Names(Copies<Name>);
    #[derive(ThreeWay)]
    struct Letters(Copies<Letter>);

    assert_ordering!(WeakOrdering: Names);
    assert_ordering!(StrongOrdering: Letters);
}

#[test]
fn a_function_that_returns_a_parameters_category() {
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality, bound(T: ThreeWay))]
    struct Bounded<T>(#[three_way(with = |a, b| a.three_way(b))] T);
    #[derive(ThreeWay)]
    #[three_way(category = weak_equality)]
    struct Holder(Bounded<f64>);

    assert_traits!(Bounded<u8>: PartialEq, Eq);
    assert_traits!(Bounded<f64>: PartialEq);
    assert_traits!(Holder: PartialEq);
}

#[test]
#[allow(non_upper_case_globals)]
fn a_camel_case_constant_beside_a_generic_argument() {
    const Len: usize = 2;
    #[derive(ThreeWay)]
    struct Row<const N: usize, T>([T; N]);
    #[derive(ThreeWay)]
    #[three_way(category = weak)]
    struct Grid<T>(Row<Len, Row<Len, T>>, Vec<Row<Len, Self>>);

    assert_category!(WeakOrdering: Grid<u8>);
}

#[test]
#[expect(clippy::type_complexity)]
fn a_signature_with_a_lifetime_of_its_own() {
    #[derive(ThreeWay)]
    struct Spanned<T>(T, u32);
    #[derive(ThreeWay)]
    struct Id<T>(u8, PhantomData<T>);
    #[derive(ThreeWay)]
    struct Elided<T>(Bag<fn(&T) -> &T>, Spanned<fn(&u8, T) -> Option<&u8>>);
    #[derive(ThreeWay)]
    struct Lent<T: Shop>(Bag<fn(T::Ref<'_>)>, Bag<for<'x> fn(T::Ref<'x>)>, Bag<fn(Lent<u8>)>);
    #[derive(ThreeWay)]
    struct Marked<T: Shop>(Id<fn(&T) -> &T>, Id<Box<dyn Fn(T::Ref<'_>)>>);
    struct Token<T>(PhantomData<T>);
    impl<T> ThreeWay for Token<T> {
        type Category = StrongOrdering;

        fn three_way(&self, _: &Self) -> StrongOrdering {
            StrongOrdering::Equal
        }
    }
    #[derive(ThreeWay)]
    struct ByHand<T: Shop>(Token<fn(&T) -> &T>, Token<fn(T::Ref<'_>)>);

    assert_ordering!(WeakOrdering: Elided<Nothing>, Lent<u8>);
    assert_category!(StrongOrdering: Marked<u8>, ByHand<u8>);
}

#[test]
fn types_beside_the_type_itself_that_differ_only_in_a_lifetime() {
    #[derive(ThreeWay)]
    struct Spanned<T>(T, u32);
    #[derive(ThreeWay)]
    struct Tree<'a, 'b, T>(Vec<(Spanned<&'a T>, Spanned<&'b T>, Self)>);

    assert_ordering!(StrongOrdering: Tree<'static, 'static, u8>);
}
