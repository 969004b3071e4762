//! What would hang or lose a map's entries is one compile error, however it is spelt.

use spaceship_tests::{Scratch, modules};

const PREAMBLE: &str = "#![allow(warnings)] use spaceship_core::*; \
    use std::{cell::*, cmp::Ordering, fmt::Debug, hash::*, marker::PhantomData, ops::*, sync::*}; \
    trait Node { type Id; } impl Node for u8 { type Id = u8; } \
    fn tie<T: ?Sized>(_: &T, _: &T) -> Ordering { Ordering::Equal } \
    struct Session { name: String } struct Row { mutex: Mutex<Session>, lock: RwLock<f64>, cell: RefCell<u8> } \
    struct OwnGuard<'a>(MutexGuard<'a, Session>); fn own(it: &Row) -> OwnGuard<'_> { todo!() } \
    impl Deref for OwnGuard<'_> { type Target = Session; fn deref(&self) -> &Session { &self.0 } } \
    impl DerefMut for OwnGuard<'_> { fn deref_mut(&mut self) -> &mut Session { &mut self.0 } }";

fn scratch(name: &str) -> Scratch {
    Scratch::new(env!("CARGO_TARGET_TMPDIR"), name)
}

#[track_caller]
fn each_is_one_error(name: &str, cases: Vec<String>, words: &str) {
    let count = cases.len();
    let errors = scratch(name).rejects_each_line(PREAMBLE, &modules(cases));
    assert!(
        errors.len() == count && errors.iter().all(|it| it.message.contains(words)),
        "{errors:#?}"
    );
}

fn in_both_macros(terms: &[&str]) -> Vec<String> {
    let calls = |term| {
        [
            format!("fn f(all: &mut [Row]) {{ all.sort_by(comparing!(|it| {term})) }}"),
            format!("fn f(all: &mut [Row]) {{ sort_by!(all, |it| {term}) }}"),
        ]
    };
    terms.iter().flat_map(calls).collect()
}

#[test]
fn an_exclusive_guard_is_no_value_to_compare() {
    let mut cases = in_both_macros(&[
        "it.mutex.lock().unwrap()",
        "#[total] it.lock.write().unwrap()",
        "#[key = |it| &it.name] it.mutex.lock().unwrap()",
        "#[key = |it| &it.name] own(it)",
        "#[key = |it| **it] it.cell.borrow_mut()",
        "#[key = |it| &it.as_ref().unwrap().name] it.mutex.lock()",
        "#[with = tie] it.lock.write().unwrap()",
        "#[with = tie] Some(it.mutex.lock())",
        "#[with = tie] vec![own(it)]",
        "#[with = tie] (1, (it.cell.borrow_mut(), 2))",
        "#[with = tie] { let guard = own(it); (1, 2, 3, 4, 5, guard) }",
        "#[with = tie] (1, Some(Some(Some(own(it)))))",
        "#[key = |it| (1, it.lock())] #[with = tie] it.mutex",
        "#[key = |it| it.lock().unwrap()] it.mutex",
        "#[key = |it| it.lock().unwrap()] #[with = tie] it.mutex",
    ]);
    let field = "#[derive(ThreeWay)] struct A(#[three_way(key = |it| it.lock().unwrap(), with = tie)] Mutex<u8>);";
    cases.push(field.to_owned());
    each_is_one_error("guards", cases, "holds a lock");
}

#[test]
fn a_term_cannot_borrow_from_its_guard() {
    let cases = in_both_macros(&["it.mutex.lock().unwrap().name", "own(it).name.as_str()"]);
    each_is_one_error("guarded_borrows", cases, "cannot return value referencing temporary");
}

/// Types whose different values can tie.
const TYING: &[&str] = &[
    "struct A(u8, #[three_way(skip)] u8);",
    "struct A(#[three_way(key = |it| it.to_lowercase())] String);",
    "struct A(#[three_way(with = tie)] u8);",
    "#[three_way(key = |it| it.0)] struct A(u8, u8);",
    "#[three_way(category = strong, with = tie)] struct A(u8);",
    "#[three_way(total = nan_last)] struct A(u8);",
    "#[three_way(category = weak_equality)] enum A { B, #[three_way(skip)] C(u8) }",
    "struct A<T>(T, #[three_way(skip)] u8);",
    "struct A<'a, T: ?Sized = str, const N: usize = 1>(#[three_way(skip)] [u8; N], &'a T);",
    "struct A<T: Node>(u8, #[three_way(skip)] T::Id) where Vec<T>: Debug, Self: Sized;",
    "struct A<T>(u8, #[three_way(skip)] T) where for<'a> &'a T: IntoIterator, String: From<T>;",
    "enum A<T> { Leaf(T, #[three_way(skip)] u8), Node(Vec<Self>) }",
];

#[test]
fn a_hash_that_we_did_not_write_is_refused_where_values_tie() {
    let by_hand = |header: &str| {
        format!(
            "#[derive(ThreeWay)] struct A<T>(#[three_way(total = weak)] f32, T); \
             {header} {{ fn hash<H: Hasher>(&self, _: &mut H) {{}} }}"
        )
    };
    let derived = TYING.iter().map(|it| format!("#[derive(Hash, ThreeWay)] {it}"));
    let by_hand = ["impl Hash for A<u8>", "impl<T: Node> Hash for A<T>"].map(by_hand);
    each_is_one_error("foreign_hash", derived.chain(by_hand).collect(), "a map would lose entries");
}

#[test]
fn it_is_taken_on_a_promise_or_where_no_values_tie() {
    let heads = [
        "#[derive(ThreeWay)]",
        "#[derive(Hash, ThreeWay)] #[three_way(omit(Hash))]",
        "#[derive(Hash, PartialEq, ThreeWay)] #[three_way(omit(PartialEq))]",
    ];
    let promised = heads.iter().flat_map(|head| TYING.iter().map(move |it| format!("{head} {it}")));
    let without_ties = [
        "struct A<T>(#[three_way(reverse, none_last)] Option<T>, #[three_way(base, total)] u8);",
        "struct A<T>(u8, #[three_way(skip)] PhantomData<T>);",
        "enum A { B(#[three_way(unordered)] u8), #[three_way(skip)] C, #[three_way(unordered)] D(u8) }",
    ];
    let without_ties = without_ties.map(|it| format!("#[derive(Hash, ThreeWay)] {it}"));
    let source = format!("{PREAMBLE}\n{}", modules(promised.chain(without_ties)));
    assert_eq!(scratch("promised_hash").check(&source), []);
}
