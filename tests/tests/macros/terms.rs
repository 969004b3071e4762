//! What a term means, however it is spelt. Each goes through `comparing!`, `sort_by!` and the sort keys.
//!
//! This file uses only std and the runtime crate, as `crates/builds.rs` also runs it in older editions.
#![allow(unused_braces, unused_must_use, unused_parens, clippy::all, reason = "the odd spellings are the point")]

use std::cell::{RefCell, RefMut};
use std::cmp::Ordering;
use std::collections::{BTreeSet, HashMap};
use std::ffi::CString;
use std::net::Ipv4Addr;
use std::path::Path;
use std::rc::Rc;
use std::str::Chars;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex, RwLock};
use std::{iter, ptr};

use spaceship_core::{StrongOrder, StrongOrdering, ThreeWay, comparing, sort_by, strong_order};

struct Row {
    number: u32,
    name: String,
    due: Option<u32>,
    cost: f64,
    list: Vec<u32>,
    pair: (u32, u32),
}

impl Row {
    const RANKS: [u8; 4] = [9, 2, 1, 0];

    fn itself(&self) -> &Self {
        self
    }
}

fn rows() -> [Row; 4] {
    let row = |number: u32, name: &str, due, cost| Row {
        number,
        name: name.to_owned(),
        due,
        cost,
        list: vec![number, 7 - number],
        pair: (number % 2, 9 - number),
    };
    [row(3, "b", Some(1), 2.0), row(1, "C", None, 1.0), row(2, "a", Some(0), -1.0), row(1, "a", None, 0.5)]
}

// Orders of the rows, each by its number and name.
const UNCHANGED: &str = "3b 1C 2a 1a";
const BY_NUMBER: &str = "1C 1a 2a 3b";
const BY_NUMBER_DESCENDING: &str = "3b 2a 1C 1a";
const BY_NAME: &str = "1C 2a 1a 3b";
const WITHOUT_CASE: &str = "2a 1a 3b 1C";
const ONES_LAST: &str = "2a 3b 1C 1a";
const BY_COST: &str = "2a 1a 1C 3b";

fn order(rows: &[Row]) -> String {
    rows.iter().map(|it| format!("{}{}", it.number, it.name)).collect::<Vec<_>>().join(" ")
}

/// The runtime crate's module, but the body of `sort_by!` takes no sample, and so never hands over to std.
mod __private {
    pub use spaceship_core::__private::{*, by_sort_keys_alone::sort_by as sort_by_terms};
}

/// Asserts that both macros put the `$values` in an order which `$show` gives as `$expected`, and that the
/// sort keys agree. Those get many copies, since a small group of ties is compared.
macro_rules! both {
    ($values:expr, $show:expr, $expected:expr, $($closure:tt)*) => {{
        let (mut compared, mut sorted) = ($values, $values);
        compared.sort_by(comparing!($($closure)*));
        sort_by!(&mut sorted, $($closure)*);
        assert_eq!($show(&compared[..]), $expected, "comparing!");
        assert_eq!($show(&sorted[..]), $expected, "sort_by!");

        let [mut compared, mut keyed] = [(); 2].map(|()| (0..32).flat_map(|_| $values).collect::<Vec<_>>());
        compared.sort_by(comparing!($($closure)*));
        spaceship_core::__private::sort_by!(self (&mut keyed) $($closure)*);
        assert_eq!($show(&keyed[..]), $show(&compared[..]), "the sort keys");
    }};
}

macro_rules! orders {
    ($expected:expr, $($closure:tt)*) => { both!(rows(), order, $expected, $($closure)*) };
}

/// The same for any values, by how they print.
macro_rules! sorts {
    ($values:expr => $expected:expr, $($closure:tt)*) => {
        both!($values, printed, $expected, $($closure)*)
    };
}

fn printed<T: std::fmt::Debug>(values: &[T]) -> String {
    format!("{values:?}")
}

#[test]
fn with_is_given_the_term_as_it_is() {
    orders!(BY_NUMBER, |it| #[with = |a: &u32, b: &u32| a.cmp(b)] it.number + 1);
    orders!(WITHOUT_CASE, |it| #[with = str::cmp] it.name.to_lowercase());
    orders!(BY_NUMBER, |it| #[with = |a, b| a.0.cmp(&b.0)] (it.number, &it.name));
    orders!(BY_NAME, |it| #[with = |a: &Chars, b: &Chars| a.as_str().cmp(b.as_str())] it.name.chars());
    orders!(BY_NUMBER, |it| #[with = |a, b| a.start.cmp(&b.start)] it.number..9);
    orders!(BY_NAME, |it| #[with = Vec::cmp] it.name.chars().collect::<Vec<_>>());
    orders!(BY_NAME, |it| #[with = BTreeSet::cmp] it.name.chars().collect::<BTreeSet<_>>());
    orders!(ONES_LAST, |it| #[with = comparing!(|it: &u32| (it % 2, *it == 1))] it.number);
    orders!(BY_NUMBER_DESCENDING, |it| #[with = comparing!(|it: &(u32, u32)| (it.1, it.0))] it.pair);
}

#[test]
fn with_may_look_at_an_address() {
    let slots = [0_u8; 4];
    let by_address = |a: &u8, b: &u8| ptr::from_ref(a).cmp(&ptr::from_ref(b));
    orders!(BY_NUMBER, |it| #[with = by_address] slots[it.number as usize]);
    orders!(BY_NUMBER, |it| #[with = by_address] slots.get(it.number as usize).unwrap());
    orders!(BY_NUMBER, |it| #[with = by_address] &slots.as_slice()[it.number as usize]);
}

#[test]
fn with_may_give_the_term_its_type() {
    fn by_words(a: &Vec<&str>, b: &Vec<&str>) -> Ordering {
        a.cmp(b)
    }
    sorts!(["10.0.0.2", "9.0.0.1"] => r#"["9.0.0.1", "10.0.0.2"]"#, |it| #[with = Ipv4Addr::cmp] it.parse().unwrap());
    orders!(BY_NUMBER, |it| #[with = u64::cmp] it.number.into());
    orders!(BY_NAME, |it| #[with = by_words] it.name.split('.').collect());
    orders!(BY_NAME, |it| #[with = |a: &&Path, b| a.cmp(b)] it.name.trim().as_ref());
    orders!(BY_NAME, |it| #[with = |a: &(Box<str>, &str), b| a.cmp(b)] (it.name.trim().into(), it.name.as_ref()));

    let guarded = RefCell::new(String::from("7"));
    orders!(UNCHANGED, |_| #[with = u64::cmp] guarded.borrow_mut().parse().unwrap());
}

#[test]
fn a_capture_may_get_its_type_after_the_sort() {
    #[derive(Clone, Copy, ThreeWay)]
    #[three_way(omit(Ord))]
    struct Level(u8);

    let (mut labels, mut levels, mut names) = (HashMap::new(), HashMap::new(), Vec::new());
    let counts = RefCell::new(HashMap::new());
    for expected in [UNCHANGED, BY_NUMBER_DESCENDING] {
        orders!(expected, |it| #[none_last] labels.get(&it.number).copied());
        orders!(expected, |it| #[none_last] levels.get(&it.number).copied());
        orders!(expected, |it| #[none_last] counts.borrow_mut().get(&it.number).copied());
        if !names.is_empty() {
            orders!(expected, |it| &names.as_slice()[it.number as usize]);
            orders!(expected, |it| { names[it.number as usize] });
        }
        for (number, label, level) in [(3_u32, "first", 0_u8), (2, "second", 1)] {
            labels.insert(number, label);
            levels.insert(number, Level(level));
            counts.borrow_mut().insert(number, level);
        }
        names.extend(["d", "c", "b", "a"].iter().map(|it| it.to_string()));
    }
}

#[test]
fn the_value_of_an_option_is_plain_rust() {
    orders!(BY_NUMBER, |a| (#[with = |a: &u32, b: &u32| a.cmp(b)] a.number, #[with = |a: &String, b: &String| a.cmp(b)] a.name));
    orders!(BY_NUMBER, |a| #[with = |a: &u32, b: &u32| {
        macro_rules! against_b { ($($each:expr),*) => { $($each.cmp(b))* } }
        against_b!(a)
    }] a.number);
}

#[test]
fn tuples_and_groups() {
    let one = 1_u32;
    orders!(UNCHANGED, |_| ());
    orders!(BY_NUMBER, |it| ((), it.number));
    orders!(BY_NUMBER, |it| (it.number,));
    orders!(BY_NUMBER, |it| (it.number, it.name),);
    orders!(BY_NUMBER, |it| { (it.number, it.name) },);
    orders!("2a 1C 1a 3b", |it| ((it.pair.0, it.number), it.name.len()));
    orders!(BY_COST, |it| (#[total] (it.cost, it.number, &it.name), it.number));
    orders!(ONES_LAST, |it| #[none_last] (it.due,));
    orders!("3b 2a 1a 1C", |it| (#[reverse] (it.number, it.name.chars().rev().collect::<String>()), it.number));
    orders!(BY_NUMBER, |it| (&one, &it.number, &(it.due), &(2, 1)));
}

#[test]
fn a_member_may_have_rusts_own_attributes() {
    orders!(BY_NUMBER_DESCENDING, |it| #[reverse] (it.number, #[cfg(any())] it.cost));
    orders!("3b 2a 1a 1C", |it| #[reverse] (it.number, #[cfg(all())] it.name));
    orders!(BY_NAME, |it| (#[cfg(any())] (it.missing, it.number), it.name));
    orders!(BY_NAME, |it| (#[cfg_attr(all(), cfg(any()))] #[reverse] it.number, it.name));
    orders!(BY_NUMBER, |it| #[with = Ord::cmp] (it.number, #[cfg(any())] it.cost));
    orders!(BY_NUMBER, |it| { let number = it.number; (number, #[cfg(any())] it.cost) });

    #[deprecated]
    fn old(row: &Row) -> u32 {
        row.number
    }
    #[deny(deprecated)]
    fn without_warnings() {
        orders!(BY_NUMBER, |it| (#[allow(deprecated)] old(it), #[cfg(any())] { it.name; }));
    }
    without_warnings();
}

#[test]
fn blocks_and_control_flow() {
    orders!(ONES_LAST, |it| if it.number > 1 { it.number } else { 8 } + 1);
    orders!(BY_NAME, |it| { it.name });
    orders!(BY_NAME, |it| { { it.name[..] } });
    orders!(BY_NUMBER_DESCENDING, |it| #[reverse] { it.number });
    orders!(BY_NUMBER, |it| match it.number { 0 => unreachable!(), number => number });
    orders!(BY_NUMBER, |it| match it.due { None => &[][..], Some(_) => &it.list });
    orders!(ONES_LAST, |it| 'block: { if it.number == 1 { break 'block 9 } it.number });
    orders!(BY_NUMBER, |it| loop { break it.number });
    orders!(BY_NUMBER, |it| loop { break it.number.to_string() }.trim().parse::<u8>().ok());
    orders!(ONES_LAST, |it| { if it.number == 1 { return (9, 0) } (it.number, it.list[1]) });
    orders!(ONES_LAST, |it| { if it.number == 1 { return "z".chars() } it.name.chars() });
    orders!(UNCHANGED, |it| { if it.number > 1 { it.name.len(); } else { it.list.len(); } });
    orders!(BY_NUMBER, |it| {
        static CALLS: AtomicU32 = AtomicU32::new(0);
        CALLS.fetch_add(1, Relaxed).min(0) + it.number
    });
}

#[test]
fn macros_in_a_term() {
    use std::fmt::Write;

    macro_rules! or_nine {
        ($option:expr) => { match $option { Some(value) => value, None => return 9 } };
    }
    let adder = |amount: u32| move |it: u32| it + amount;
    orders!(ONES_LAST, |it| { let due = or_nine!(it.due); adder(1)(due) });
    orders!(ONES_LAST, |it| or_nine!(it.due).pow(2));

    let (mut seen, mut text) = (Vec::new(), String::new());
    orders!(BY_NAME, |it| { debug_assert!(it.number > 0); &it.name });
    orders!(BY_NUMBER, |it| { debug_assert!(it.number > 0); let number = it.number; number });
    orders!(BY_NUMBER, |it| { seen.push(it.number); assert!(true); it.list.iter().map(|it| it + 1) });
    orders!(BY_NUMBER, |it| { assert!(it.number > 0); iter::repeat_n(it.number, 2).map(move |it| it) });
    orders!(UNCHANGED, |it| { text.clear(); write!(text, "{}", it.number).unwrap(); text.len() });
    orders!(BY_NAME, |it| matches!(it.due, Some(due) if due > 0));
    orders!("3b 2a 1a 1C", |it| !matches!(it.name.as_str(), "a" | "b"));
    orders!(BY_NUMBER, |it| vec![it.number, 1]);
    orders!(BY_NUMBER, |it| format!("{}", it.number));
}

#[test]
fn terms_that_a_macro_passes_on() {
    macro_rules! then_by_name {
        ($expected:expr, $it:ident, $first:expr) => { orders!($expected, |$it| ($first, $it.name)) };
    }
    macro_rules! whole {
        ($expected:expr, $closure:expr) => { orders!($expected, $closure) };
    }
    macro_rules! in_a_macro {
        ($it:ident, $sum:expr) => {
            orders!(BY_NAME, |$it| (#[reverse] vec![$sum * 0], $it.name));
            orders!(BY_NUMBER, |$it| #[with = |$it: &&Row, other: &&Row| vec![$sum * 0, $it.number].cmp(&vec![0, other.number])] $it);
        };
    }
    in_a_macro!(it, it.number + 1);
    then_by_name!(BY_NUMBER, it, (it.number, it.due));
    then_by_name!(BY_NUMBER, it, it.number + 1);
    then_by_name!(BY_NUMBER, it, { it.number });
    then_by_name!(BY_NAME, it, &it.name);
    then_by_name!(BY_NAME, it, it.name);
    whole!(BY_NUMBER, |it| (it.number, it.name));
    whole!(BY_NAME, |it| { it.name });
    whole!(BY_NUMBER_DESCENDING, |it| (#[reverse] it.number, it.name));
}

#[test]
fn a_borrow_compares_as_its_target_does() {
    #[derive(Debug)]
    struct Celsius(f64);
    impl StrongOrder for Celsius {
        fn strong_order(&self, other: &Self) -> StrongOrdering {
            strong_order(&self.0, &other.0)
        }
    }
    let readings = || [(Celsius(0.0),), (Celsius(-0.0),)];

    orders!(ONES_LAST, |it| #[none_last] &it.due);
    orders!(ONES_LAST, |it| #[none_last] it.due.as_ref());
    orders!(BY_COST, |it| #[total] &it.cost);
    orders!(UNCHANGED, |it| &raw const it.number == &raw const it.number);
    sorts!(readings() => "[(Celsius(-0.0),), (Celsius(0.0),)]", |it| #[total] &it.0);
    sorts!(readings() => "[(Celsius(-0.0),), (Celsius(0.0),)]", |(it,)| #[total] it);
}

#[test]
fn a_borrow_needs_a_comparison_only_of_the_reference() {
    fn check<T: Copy + std::fmt::Debug>(values: [(T,); 2], expected: &str)
    where
        for<'a> &'a T: Ord,
    {
        sorts!(values => expected, |it| &it.0);
        sorts!(values => expected, |it| #[total] &it.0);
    }
    check([(2,), (1,)], "[(1,), (2,)]");
}

#[test]
fn a_type_that_the_term_leaves_open() {
    orders!(UNCHANGED, |it| #[total] if it.name.trim().is_empty() { 0.0 } else { 1.5 });
    orders!("1C 1a 3b 2a", |it| it.due.map(|_| 1).map(|it| it));
    orders!(UNCHANGED, |it| it.list.iter().map(|_| 1).collect::<Vec<_>>());
    orders!(UNCHANGED, |it| 1 + it.name.trim().len());
    orders!(UNCHANGED, |it| #[total] 2.0 * it.list.iter().count() as f32);
    orders!(BY_NAME, |it| (it.name.trim().to_owned() + "x", -it.name.trim().parse().unwrap_or(0_i32)));
    orders!(BY_NAME, |it| if it.name.trim().is_empty() { None } else { Some(&it.name) });
    orders!(BY_NAME, |it| if it.name.trim().is_empty() { vec![] } else { vec![&it.name] });
    orders!(UNCHANGED, |it| if it.name.trim().is_empty() { Err(&it.name) } else { Ok(1) });
    orders!(UNCHANGED, |it| it.name.trim().find('a').map_or(None, |at| it.name.get(at + 9..)));
}

#[test]
fn a_key_may_borrow_from_the_terms_value() {
    fn last_byte(text: &str) -> Option<u8> {
        text.bytes().last()
    }
    orders!(WITHOUT_CASE, |it| #[key = str::trim] it.name.to_lowercase());
    orders!(WITHOUT_CASE, |it| #[key = |name| name.split(' ').collect::<Vec<_>>()] it.name.to_lowercase());
    orders!(WITHOUT_CASE, |it| #[key = |name| name.chars().flat_map(char::to_lowercase)] Path::new(&it.name).to_string_lossy());
    orders!(BY_NAME, |it| #[key = last_byte] it.name);
    orders!("1C 2a 1a 3b", |it| #[key = |name: &String| name.as_str()] it.name);

    let cells = || ["b", "c", "a"].map(|it| RefCell::new((it.to_owned(),)));
    let names = |all: &[RefCell<(String,)>]| all.iter().map(|it| it.borrow().0.clone()).collect::<String>();
    both!(cells(), names, "abc", |it| #[key = |node| &node.0] it.borrow());
    both!(cells(), names, "cba", |it| #[reverse] #[key = |node| &node.0] it.borrow());
    both!([2, 1].map(RwLock::new), |all: &[RwLock<u8>]| *all[0].read().unwrap(), 1, |it| #[key = |it| **it] it.read().unwrap());
}

#[test]
fn a_key_beside_the_other_options() {
    let descending = true;
    orders!(ONES_LAST, |it| #[none_last] #[key = |row| row.due] it);
    orders!(BY_COST, |it| #[total] #[key = |cost| cost * 2.0] it.cost);
    orders!(BY_NUMBER_DESCENDING, |it| #[reverse = descending] #[key = |list| list.iter().take(1)] it.list);
    orders!("3b 2a 1a 1C", |it| #[reverse] (#[key = |list| list[0]] it.list, #[key = |name| name.bytes()] it.name));
    orders!(BY_NUMBER, |it| #[key = |(a, b)| a + b] (it.number, it.list[0]));
    orders!(BY_NAME, |it| #[key = |name| name.chars()] #[with = |a, b| a.as_str().cmp(b.as_str())] it.name);
    orders!(ONES_LAST, |it| #[key = |due| due.map(|it| it + 1)] #[with = Option::cmp] #[none_last] it.due);

    let (it, mut calls) = (3, 0);
    orders!(BY_NUMBER_DESCENDING, |it| #[key = |number| { calls += 1; it - number }] it.number);
    assert!(calls > 0);
}

#[test]
fn a_place_is_copied_where_a_borrow_would_not_last() {
    #[derive(Clone, Copy, Debug)]
    struct Point { x: u8, label: &'static str }
    const RANKS: [u8; 4] = Row::RANKS;
    static NAMES: [String; 4] = [String::new(), String::new(), String::new(), String::new()];
    let (points, all) = ([Point { x: 2, label: "a" }, Point { x: 1, label: "b" }], rows());
    const BY_X: &str = r#"[Point { x: 1, label: "b" }, Point { x: 2, label: "a" }]"#;

    orders!(BY_NUMBER_DESCENDING, |it| RANKS[it.number as usize]);
    orders!(BY_NUMBER_DESCENDING, |it| (NAMES[it.number as usize], Row::RANKS[it.number as usize]));
    orders!(BY_NAME, |it| it.itself().name);
    orders!(BY_NAME, |it| it.itself().name[..]);
    orders!(BY_NAME, |it| #[with = comparing!(|it: &String| it.bytes())] it.itself().name);
    orders!(BY_NUMBER, |it| #[with = comparing!(|it: &u32| it)] it.itself().number);
    sorts!(points => BY_X, |&point| point.x);
    sorts!(points => BY_X, |&point| #[reverse] point.label);
    sorts!([0, 1] => "[1, 0]", |&at| all[at].name);
    sorts!([0, 1] => "[1, 0]", |&at| all.get(at).unwrap().name);
    both!([&all[0], &all[1]], |it: &[&Row]| it[0].number, 1, |&row| row.name);
    assert!(comparing!(|it: Point| (it.x, it.label))(points[0], points[1]).is_gt());
}

/// `try_lock` fails where `lock` would never return.
#[test]
fn a_lock_is_free_for_the_other_side_whatever_it_guards() {
    #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
    struct Tenant([u8; 16]);
    struct Session { tenant: Tenant, user: CString }

    let session = |id: u8| Arc::new(Mutex::new(Session { tenant: Tenant([id; 16]), user: CString::new([id]).unwrap() }));
    let (one, two) = (session(1), session(2));
    let sessions = || [two.clone(), one.clone(), two.clone(), one.clone()];
    let ids = |all: &[Arc<Mutex<Session>>]| all.iter().map(|it| it.lock().unwrap().tenant.0[0]).collect::<Vec<_>>();

    both!(sessions(), ids, [1, 1, 2, 2], |it| it.try_lock().unwrap().tenant);
    both!(sessions(), ids, [1, 1, 2, 2], |it| it.try_lock().unwrap().user.clone());
    both!(sessions(), ids, [1, 1, 2, 2], |it| #[with = Tenant::cmp] it.try_lock().unwrap().tenant);
    both!(sessions(), ids, [1, 1, 2, 2], |it| #[key = |it| it.try_lock().unwrap().tenant] it);
    both!(sessions(), ids, [2, 2, 1, 1], |it| #[reverse] (it.try_lock().unwrap().tenant, Some(it.try_lock().ok()?.user.as_bytes().len())));
}

#[test]
fn what_is_no_guard_may_go_to_a_function() {
    struct Opaque(u32);
    let read = |it: &Row| -> std::io::Result<String> { Ok(it.name.clone()) };

    orders!(BY_NAME, |it| #[key = |name| name.as_ref().ok()] read(it));
    orders!(BY_NUMBER, |it| #[key = |it| it.0] Opaque(it.number));
    orders!(BY_NUMBER, |it| #[key = |it| it[0].0] vec![Opaque(it.number)]);
    orders!(BY_NUMBER, |it| #[key = |it| it.as_ref().map(|it| it[0].0)] Some(vec![Box::new(Opaque(it.number))]));
    orders!(BY_NUMBER, |it| #[key = |it| it()] Box::new(move || it.number) as Box<dyn Fn() -> u32 + '_>);
    orders!(BY_NUMBER, |it| #[key = |it| it.1.0] (it.name.clone(), Opaque(it.number)));
    orders!(BY_NUMBER, |it| #[key = |it| it.0.0] (Opaque(it.number), Some(Opaque(1)), Some(Opaque(2)), Some(Opaque(3))));

    // A guard that the element holds is not taken by the term.
    let locks = [2, 1].map(Mutex::new);
    let mut held = [0, 1].map(|at| (locks[at].lock().unwrap(),));
    held.sort_by(comparing!(|it| #[key = |guard| **guard] it.0));
    assert_eq!(*held[0].0, 1);
}

/// Each of these would panic if it still had its guard when the other side is read.
#[test]
fn a_guard_goes_wherever_it_stands() {
    struct Guarded<'a> {
        number: u32,
        _guard: Option<RefMut<'a, u32>>,
    }
    struct Plain {
        number: u32,
        copied: u32,
    }
    fn length(values: &[u32]) -> usize {
        values.len()
    }
    let (table, cache) = (RefCell::new(vec![0_u32, 1, 2, 3]), RefCell::new(HashMap::new()));
    let (score, plain) = (RefCell::new(|it: &Row| it.number), RefCell::new(Plain { number: 0, copied: 0 }));
    let (cell, shared) = (RefCell::new(0), Mutex::new(Arc::<str>::from("name")));
    let number_of = |it: Guarded<'_>| it.number;
    let guarded = || Guarded { number: 0, _guard: Some(cell.borrow_mut()) };

    orders!(BY_NUMBER, |it| score.borrow_mut()(it));
    orders!(BY_NUMBER, |it| Some(score.borrow_mut()(it)));
    orders!(BY_NUMBER, |it| *cache.borrow_mut().entry(it.number).or_insert(it.number));
    orders!(BY_NUMBER, |it| length(&table.borrow_mut()) + it.number as usize);
    orders!(BY_NUMBER, |it| Plain { number: it.number, ..*plain.borrow_mut() }.number);
    orders!(UNCHANGED, |_| { plain.borrow_mut().copied });
    orders!(UNCHANGED, |_| guarded().number);
    orders!(UNCHANGED, |_| number_of(Guarded { _guard: None, ..guarded() }));
    orders!(BY_NUMBER, |it| table.borrow_mut()[{ let at = it.number; at as usize }]);
    orders!(BY_NUMBER, |it| { let at = it.number as usize; table.borrow_mut()[at] });
    orders!(UNCHANGED, |_| match table.borrow_mut().len() { 0 => { let one = 1_u8; one } _ => 2 });
    orders!(UNCHANGED, |_| (Rc::new(*cell.borrow_mut()), Arc::clone(&shared.try_lock().unwrap())));
}

#[test]
fn captures() {
    struct Table {
        rows: [Row; 4],
        column: usize,
    }
    impl Table {
        fn sort(&mut self) {
            sort_by!(&mut self.rows, |it| it.list[self.column]);
        }
    }
    let mut table = Table { rows: rows(), column: 1 };
    table.sort();
    assert_eq!(order(&table.rows), BY_NUMBER_DESCENDING);

    let mut names = HashMap::new();
    orders!(BY_NUMBER, |it| names.entry(it.number).or_insert_with(|| it.number.to_string()).clone());

    // Neither function is `Copy`, and one needs `&mut`.
    let (offsets, mut seen) = (vec![0], Vec::new());
    let shifted = move |number: &u32| number + offsets[0];
    let mut logged = |a: &u32, b: &u32| { seen.push(*a); a.cmp(b) };
    orders!(BY_NUMBER, |it| #[key = shifted] #[with = logged] it.number);

    let mut costs = HashMap::new();
    orders!(BY_NUMBER, |it| *costs.entry(it.number).or_insert(it.number));

    let mut calls = 0_u32;
    orders!(BY_NUMBER, move |it| { calls += 1; it.number + calls * 0 });
    assert_eq!(calls, 0);
}

#[test]
fn patterns() {
    sorts!([(2_u8, 0_u8), (1, 0)] => "[(1, 0), (2, 0)]", |&(ref a, mut b)| { b += 1; (*a, b) });
    sorts!([("b", 2_u8), ("a", 2)] => r#"[("a", 2), ("b", 2)]"#, |whole @ (_, b)| (b, whole.0));
    sorts!([(3_u8,), (2,)] => "[(2,), (3,)]", |ref it| it.0.pow(2).pow(1));
}

#[test]
fn braces_copy_a_field_of_a_packed_struct() {
    #[derive(Clone, Copy, Debug)]
    #[repr(C, packed)]
    struct Header(u8, u32, [u16; 1]);
    let headers = [Header(0, 2, [2]), Header(1, 1, [1])];
    const SWAPPED: &str = "[Header(1, 1, [1]), Header(0, 2, [2])]";

    sorts!(headers => SWAPPED, |it| { it.1 });
    sorts!(headers => SWAPPED, |it| { it.2[0] });
    sorts!(headers => SWAPPED, |it| ({ it.1 }, it.0));
    sorts!(headers => SWAPPED, |it| #[reverse] { it.0 });
    sorts!(headers => SWAPPED, |it| #[reverse] (it.0, { it.1 }));
}

#[test]
fn generic_code_trait_objects_and_consts() {
    trait Ranked {
        fn rank(&self) -> u32;
    }
    impl Ranked for u32 {
        fn rank(&self) -> u32 {
            *self
        }
    }
    fn by_lists<K: Ord>(list: impl Fn(&u8) -> Vec<K>) {
        sorts!([2, 1] => "[1, 2]", |it| (list(it).len(), list(it).pop(), #[key = |list| &list[0]] list(it)));
    }
    fn by_stem<'a>() -> impl Fn(&&'a str, &&'a str) -> Ordering {
        comparing!(|it: &&'a str| it.trim().split('.').next())
    }
    const BY_TEXT: fn(&Row, &Row) -> Ordering = comparing!(|it| (format!("{}", it.number), it.name.trim().len()));

    let ranks = |all: &[Box<dyn Ranked>]| all.iter().map(|it| it.rank()).collect::<Vec<_>>();
    both!([2, 1].map(|it: u32| Box::new(it) as Box<dyn Ranked>), ranks, [1, 2], |it| it.rank());
    by_lists(|&it| vec![it]);
    assert!(by_stem()(&" a.z", &"b.a").is_lt());
    orders!(BY_NUMBER, |it| #[with = BY_TEXT] *it);
}

#[test]
fn a_sort_inside_a_term() {
    orders!(BY_NUMBER_DESCENDING, |it| it.list.iter().max_by(comparing!(|it| (#[reverse] *it % 3, it.pow(2).pow(1)))));
    orders!(BY_NUMBER_DESCENDING, |it| {
        let mut list = it.list.clone();
        sort_by!(&mut list, |it| #[reverse] it);
        list
    });
}

#[test]
fn no_trait_in_scope_takes_over_a_helper() {
    #[allow(dead_code)]
    trait Rival: Sized {
        fn check(self) {}
        fn finish(self) {}
        fn flip(self) {}
        fn get(self, _: u8) {}
        fn read(self) {}
        fn take(self, _: u8) {}
    }
    impl<T> Rival for T {}

    orders!(BY_NAME, |it| (it.name.trim().len(), it.name.trim().as_bytes()[0]));
}
