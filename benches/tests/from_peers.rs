//! Each row of the page on moving from other derives, with both sides compiled and compared. It is
//! here, and not with the other tests, because it needs those crates.
#![allow(dead_code, reason = "skipped fields are never read")]
#![allow(clippy::all, reason = "the peers' output is not ours to change")]

use std::cmp::Ordering;
use std::hash::{BuildHasher, Hash, Hasher, RandomState};
use std::marker::PhantomData;

use derivative::Derivative;
use derive_where::derive_where;
use educe::Educe;
use spaceship_core::ThreeWay;

/// Builds both types from each three digits, and compares what the listed functions give.
macro_rules! same {
    ($theirs:expr, $ours:expr, $($function:path),+) => {{
        let digits = || (0..64_u8).map(|it| (it & 3, it >> 2 & 3, it >> 4));
        let (theirs, ours): (Vec<_>, Vec<_>) = (digits().map($theirs).collect(), digits().map($ours).collect());
        for (i, j) in (0..64).flat_map(|i| (0..64).map(move |j| (i, j))) {
            $(assert_eq!($function(&theirs[i], &theirs[j]), $function(&ours[i], &ours[j]));)+
        }
    }};
}

struct Opaque;

fn hash_alike<T: Hash>(a: &T, b: &T) -> bool {
    let state = RandomState::new();
    state.hash_one(a) == state.hash_one(b)
}

fn same_half(a: &u8, b: &u8) -> bool {
    a / 2 == b / 2
}

fn by_half(a: &u8, b: &u8) -> Ordering {
    (a / 2).cmp(&(b / 2))
}

fn by_half_partly(a: &u8, b: &u8) -> Option<Ordering> {
    (*a < 3).then(|| by_half(a, b))
}

fn hash_half<H: Hasher>(it: &u8, state: &mut H) {
    (it / 2).hash(state);
}

#[derive(ThreeWay)]
#[three_way(hash)]
struct Ours(u8, #[three_way(skip)] u8, #[three_way(with = by_half, hash_with = hash_half)] u8);

#[derive(ThreeWay)]
#[three_way(category = weak_equality)]
struct OurEquality(#[three_way(with = same_half)] u8);

#[derive(ThreeWay)]
struct OurPartial(#[three_way(with = by_half_partly)] u8);

#[derive(ThreeWay)]
#[three_way(bound(T: PartialOrd))]
struct OurBound<T, U>(T, PhantomData<U>);

#[derive(ThreeWay)]
enum OurEnum {
    First(u8),
    Second(u8),
}

#[test]
fn derivative() {
    #[derive(Derivative)]
    #[derivative(PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Theirs(
        u8,
        #[derivative(PartialEq = "ignore", PartialOrd = "ignore", Ord = "ignore", Hash = "ignore")]
        u8,
        #[derivative(PartialEq(compare_with = "same_half"), Ord(compare_with = "by_half"))]
        #[derivative(Hash(hash_with = "hash_half"))]
        u8,
    );
    #[derive(Derivative)]
    #[derivative(PartialEq, PartialOrd)]
    struct Functions(
        #[derivative(
            PartialEq(compare_with = "same_half"),
            PartialOrd(compare_with = "by_half_partly")
        )]
        u8,
    );
    #[derive(Derivative)]
    #[derivative(PartialEq(bound = "T: PartialOrd"), PartialOrd(bound = "T: PartialOrd"))]
    struct Bound<T, U>(T, PhantomData<U>);
    #[derive(Derivative, PartialEq)]
    #[derivative(PartialOrd = "feature_allow_slow_enum")]
    enum Slow {
        First(u8),
        Second(u8),
    }

    same!(
        |(a, b, c)| Theirs(a, b, c),
        |(a, b, c)| Ours(a, b, c),
        PartialEq::eq,
        Ord::cmp,
        hash_alike
    );
    same!(|it| Functions(it.0), |it| OurEquality(it.0), PartialEq::eq);
    same!(|it| Functions(it.0), |it| OurPartial(it.0), PartialOrd::partial_cmp);
    let marker = PhantomData::<Opaque>;
    same!(|it| Bound(it.0, marker), |it| OurBound(it.0, marker), PartialOrd::partial_cmp);
    same!(
        |(a, b, _)| if a < 2 { Slow::First(b) } else { Slow::Second(b) },
        |(a, b, _)| if a < 2 { OurEnum::First(b) } else { OurEnum::Second(b) },
        PartialOrd::partial_cmp
    );
}

#[test]
fn educe() {
    #[derive(Educe)]
    #[educe(PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Theirs(
        u8,
        #[educe(PartialEq(ignore), Ord(ignore), Hash(ignore))] u8,
        #[educe(PartialEq(method(same_half)), Ord(method(by_half)), Hash(method(hash_half)))] u8,
    );
    #[derive(Educe)]
    #[educe(PartialEq, PartialOrd)]
    struct Functions(#[educe(PartialEq(method(same_half)), PartialOrd(method(by_half_partly)))] u8);
    #[derive(Educe)]
    #[educe(PartialEq(bound(T: PartialOrd)), PartialOrd(bound(T: PartialOrd)))]
    struct Bound<T, U>(T, PhantomData<U>);
    #[derive(Educe, PartialEq, Eq)]
    #[educe(PartialOrd, Ord)]
    struct Ranked(#[educe(Ord(rank = 1))] u8, #[educe(Ord(rank = 0))] u8, u8);
    #[derive(ThreeWay)]
    struct OurRanked(
        #[three_way(rank = 2)] u8,
        #[three_way(rank = 1)] u8,
        #[three_way(rank = 0)] u8,
    );

    same!(
        |(a, b, c)| Theirs(a, b, c),
        |(a, b, c)| Ours(a, b, c),
        PartialEq::eq,
        Ord::cmp,
        hash_alike
    );
    same!(|it| Functions(it.0), |it| OurEquality(it.0), PartialEq::eq);
    same!(|it| Functions(it.0), |it| OurPartial(it.0), PartialOrd::partial_cmp);
    let marker = PhantomData::<Opaque>;
    same!(|it| Bound(it.0, marker), |it| OurBound(it.0, marker), PartialOrd::partial_cmp);
    same!(|(a, b, c)| Ranked(a, b, c), |(a, b, c)| OurRanked(a, b, c), Ord::cmp);
}

#[test]
fn derive_where() {
    #[derive_where(PartialEq, PartialOrd; T)]
    enum Theirs<T, U> {
        Plain(T, #[derive_where(skip)] U),
        #[derive_where(skip_inner(EqHashOrd))]
        Skipped(u8),
        #[derive_where(incomparable)]
        Unknown,
    }
    #[derive(ThreeWay)]
    enum Mine<T, U> {
        Plain(T, #[three_way(skip)] U),
        #[three_way(skip)]
        Skipped(u8),
        #[three_way(unordered)]
        Unknown,
    }
    #[derive_where(PartialEq, PartialOrd; T: PartialOrd)]
    struct Bound<T, U>(T, PhantomData<U>);
    #[derive(ThreeWay)]
    struct Item<I: Iterator>(I::Item);
    #[derive_where(PartialEq, PartialOrd; I::Item)]
    struct Hidden<I: Iterator>(Item<I>);
    #[derive(ThreeWay)]
    #[three_way(bound(I::Item: PartialEq))]
    struct OurHidden<I: Iterator>(Item<I>);
    #[derive_where(PartialEq, PartialOrd)]
    #[derive_where(skip_inner)]
    struct Hollow<T>(T);
    #[derive(ThreeWay)]
    #[three_way(key = |_| (), category = weak)]
    struct OurHollow<T>(T);
    #[derive_where(PartialEq, PartialOrd)]
    #[derive_where(incomparable)]
    struct Alone<T>(PhantomData<T>);
    #[derive(ThreeWay)]
    #[three_way(key = |_| f32::NAN, category = partial)]
    struct OurAlone<T>(PhantomData<T>);

    macro_rules! build {
        ($ty:ident) => {
            |(a, b, _)| match a {
                0 | 1 => $ty::Plain(b, Opaque),
                2 => $ty::Skipped(b),
                _ => $ty::Unknown,
            }
        };
    }
    same!(build!(Theirs), build!(Mine), PartialEq::eq, PartialOrd::partial_cmp);
    let marker = PhantomData::<Opaque>;
    same!(|it| Bound(it.0, marker), |it| OurBound(it.0, marker), PartialOrd::partial_cmp);
    type Bytes = std::str::Bytes<'static>;
    same!(
        |it| Hidden::<Bytes>(Item(it.0)),
        |it| OurHidden::<Bytes>(Item(it.0)),
        PartialOrd::partial_cmp
    );
    same!(Hollow, OurHollow, PartialEq::eq, PartialOrd::partial_cmp);
    same!(|_| Alone(marker), |_| OurAlone(marker), PartialEq::eq, PartialOrd::partial_cmp);
}
