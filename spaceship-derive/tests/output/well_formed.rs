//! Everyday types expand to code that would still compile if rustc checked types under a binder.
//!
//! Writing `'static` for each bound lifetime makes it check them today.

use spaceship_tests::{Diagnostic, Scratch};

use crate::macros::derive;
use crate::syntax::guess::STAND_IN_TRAITS;

const PREAMBLE: &str = "#![allow(warnings)] \
    use std::{borrow::Cow, cell::Cell, collections::*, marker::PhantomData, path::Path, pin::Pin, rc::Rc, time::Duration}; \
    #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)] struct Tag; \
    #[derive(spaceship_core::ThreeWay)] struct Spanned<T>(T, u8); \
    #[derive(PartialEq, Eq, PartialOrd, Ord)] struct Bounded<T: Node>(T); \
    trait Node { type Id: Ord; } impl Node for Tag { type Id = u8; }";

#[rustfmt::skip]
const ORDERED: &[&str] = &[
    "struct S(Option<Duration>, Vec<(Tag, Box<Self>)>, BTreeMap<Tag, [Rc<S>; 2]>, Result<Tag, Pin<Box<S>>>);",
    "struct S<'a>(&'a Path, Cow<'a, Path>, Cow<'a, [Tag]>, &'a [&'a S<'a>], Cell<Tag>, LinkedList<S<'a>>);",
    "struct S(Spanned<Tag>, Vec<Spanned<(Tag, S)>>, std::cmp::Reverse<Spanned<Vec<Self>>>);",
    "struct S<T>(Vec<T>);",
    "struct S<'a, T: ?Sized, const N: usize>(&'a T, [Box<T>; N], PhantomData<T>, Option<fn(&T)>);",
    "struct S<T>(T, Vec<(Tag, S<T>)>, Spanned<T>, Option<Spanned<Box<Self>>>);",
    "struct S<'a, T: Clone>(Cow<'a, T>, Spanned<&'a T>, Spanned<(Tag, T)>);",
    "struct S<T>(T, Vec<Rc<std::cell::RefCell<S<T>>>>, LinkedList<(Spanned<T>, Self)>);",
    "struct S<const N: usize>([Tag; N], Vec<(Spanned<[u8; N]>, Self)>);",
    "enum S<K, V> { Leaf(K), Node(BTreeMap<K, S<V, K>>) }",
];
const EQUATED: &[&str] = &[
    "struct S(HashMap<String, S>, HashSet<Tag>, Vec<HashMap<Tag, Box<Self>>>);",
    "struct S<K: Eq + std::hash::Hash, V>(HashMap<K, V>, HashMap<K, Self>);",
];
/// With bounds of the user's own, only a declared category is promised.
const BOUNDED: &[&str] = &[
    "struct S<T: Node>(Vec<T::Id>, Spanned<T>, Bounded<T>, Vec<(T, Self)>);",
    "struct S<T>(Spanned<Bounded<T>>, Spanned<(Tag, T)>) where T: Node;",
    "struct S<T: Clone + Ord>(Spanned<Spanned<T>>);",
];

fn check(name: &str, cases: &[(&str, &[&str])]) -> Vec<Diagnostic> {
    let mut source = format!("{PREAMBLE}\n");
    for (options, definition) in
        cases.iter().flat_map(|it| it.1.iter().map(|definition| (it.0, definition)))
    {
        let output =
            derive::expand(format!("#[three_way({options})] {definition}").parse().unwrap())
                .to_string();
        // A binder that binds nothing stays, as a bound under one may be false.
        let output = output
            .replace("for < '__z >", "for < 'unused >")
            .replace("'__z", "'static")
            .replace("'_ ", "'static ");
        source += &format!("const _: () = {{ {definition} {output} }};\n");
    }
    scratch(name).check(&source)
}

fn scratch(name: &str) -> Scratch {
    Scratch::new(env!("CARGO_TARGET_TMPDIR"), name)
}

#[test]
fn named_types_parameters_and_containers_of_stds() {
    let errors = check(
        "well_formed",
        &[
            ("", ORDERED),
            ("category = weak", ORDERED),
            ("category = partial", ORDERED),
            ("category = weak_equality", ORDERED),
            ("category = weak_equality", EQUATED),
            ("category = weak_equality, omit(Eq)", EQUATED),
            ("category = weak", BOUNDED),
            ("category = partial", BOUNDED),
            ("category = weak_equality, omit(Eq)", BOUNDED),
        ],
    );
    assert!(errors.is_empty(), "{errors:#?}");
}

#[test]
fn a_container_with_a_bound_of_its_own_still_needs_the_binder() {
    let errors = check("ill_formed", &[("", &["struct S(Bounded<Tag>);"])]);
    assert!(errors.iter().any(|it| it.message.contains(": Node` is not satisfied")), "{errors:#?}");
}

#[test]
fn the_stand_in_has_just_the_listed_traits() {
    const OTHERS: [&str; 8] = [
        "Borrow<str>",
        "Deref<Target = str>",
        "Error",
        "FromStr",
        "IntoIterator",
        "Iterator",
        "Neg",
        "Not",
    ];
    let preamble = "use std::{any::Any, borrow::Borrow, error::Error, fmt::*, hash::Hash, ops::*, panic::*, str::FromStr}; \
        use spaceship_core::{ThreeWay, __private::stand_in::StandIn};\n";
    let names = || STAND_IN_TRAITS.into_iter().chain(OTHERS);
    let asks = names()
        .map(|it| format!("const _: () = {{ const fn has<T: {it}>() {{}} has::<StandIn>() }};\n"));
    let errors = scratch("stand_in").check(&format!("{preamble}{}", asks.collect::<String>()));
    let met = (2..).zip(names()).filter(|(line, _)| errors.iter().all(|it| it.line != *line));
    assert_eq!(met.map(|it| it.1).collect::<Vec<_>>(), STAND_IN_TRAITS);
}
