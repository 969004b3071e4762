//! Random types, options and terms give sort keys that agree with their comparisons.
//!
//! Most of the values tie too often for a sample to choose the keys, so each case also sorts by keys
//! alone. `SORTS=500` runs more.

/// Compiled here too, so that it is formatted and linted.
#[allow(dead_code)]
mod support;

use std::env;

use fastrand::Rng;
use spaceship_tests::Scratch;

use crate::BY_SORT_KEYS_ALONE;

const CASES: u64 = 40;
const SUPPORT: &str = concat!(
    "#![allow(warnings)] use spaceship_core::{*, __private::by_sort_keys_alone};\n",
    "use std::{cell::*, cmp::Reverse, collections::*, ffi::*, net::*, num::*, path::*, pin::*, rc::Rc, task::*, time::*};\n",
    draw_module!(),
    include_str!("support.rs")
);

#[rustfmt::skip]
const LEAVES: &[&str] = &[
    "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize", "bool", "char", "String",
    "String", "Box<str>", "&'static str", "Box<[u8]>", "Box<[u8]>", "[u8; 7]", "CString", "OsString", "Duration",
    "NonZeroI32", "Cell<i16>", "Wrapping<u64>", "BTreeSet<char>", "Tree", "PathBuf", "PathBuf", "SystemTime",
    "SocketAddr",
];
/// `total` reaches through each of these.
#[rustfmt::skip]
const WRAPPERS: &[&str] = &[
    "Option<_>", "Option<_>", "Result<_, i8>", "Box<_>", "Rc<_>", "Reverse<_>", "Vec<_>", "VecDeque<_>", "[_; 2]",
    "BTreeMap<bool, _>", "(bool, _)", "Poll<_>", "RefCell<_>", "Pin<Box<_>>",
];
const OTHER_WRAPPERS: &[&str] = &["Spanned<_>", "Spanned<_>", "(_, Tag)"];
/// `SortsAs` passes through each of these.
const PASSING_ON: &[&str] = &["Option<_>", "Box<_>", "Rc<_>", "Reverse<_>", "Pin<Box<_>>"];
const TOTALS: &[&str] = &["total", "total = weak", "total = nan_first", "total = nan_last"];
/// A type, a function of a reference `it` to it, and an option that the result needs.
#[rustfmt::skip]
const KEYS: &[(&str, &str, &str)] = &[
    ("String", "it.chars().flat_map(char::to_lowercase)", ""), ("String", "it.bytes().rev()", ""), ("String", "it.to_uppercase()", ""),
    ("String", "it.get(3..)", "none_last"), ("i64", "it % 7", ""), ("Vec<f32>", "it.iter().map(|it| -it)", "total"),
    ("String", "it.find('b')", "none_first"), ("String", "it.split('b')", ""), ("f64", "it.abs()", "total = nan_first"),
];

struct Field {
    ty: String,
    key: Option<&'static str>,
    options: Vec<&'static str>,
}

impl Field {
    fn new(rng: &mut Rng) -> Self {
        let pick = |rng: &mut Rng, words: &[&'static str]| words[rng.usize(..words.len())];
        let (mut ty, key, option, wrappers) = match rng.u8(..12) {
            0 | 1 => {
                (pick(rng, &["f32", "f64"]).to_owned(), None, pick(rng, TOTALS), WRAPPERS.to_vec())
            }
            2 | 3 => {
                let (ty, key, option) = *rng.choice(KEYS).unwrap();
                (ty.to_owned(), Some(key), option, Vec::new())
            }
            4 => ("u8".to_owned(), None, "with = |a, b| (a % 3).cmp(&(b % 3))", Vec::new()),
            5 => (
                pick(rng, &["Code<true>", "Code<false>"]).to_owned(),
                None,
                "",
                PASSING_ON.to_vec(),
            ),
            _ => (pick(rng, LEAVES).to_owned(), None, "", [WRAPPERS, OTHER_WRAPPERS].concat()),
        };
        for _ in 0..rng.u8(..3) {
            ty = rng.choice(&wrappers).map_or(ty.clone(), |it| it.replace('_', &ty));
        }
        let nones = pick(
            rng,
            if ty.starts_with("Option") { &["", "none_first", "none_last"] } else { &[""] },
        );
        let options = [option, nones, pick(rng, &["", "reverse"])];
        Self { ty, key, options: options.into_iter().filter(|it| !it.is_empty()).collect() }
    }

    fn declared(&self, placing: &str) -> String {
        let key = self.key.map(|it| format!("key = |it| {it},")).unwrap_or_default();
        match placing {
            "skip," => format!("#[three_way(skip)] {}", self.ty),
            _ => format!("#[three_way({placing} {key} {})] {}", self.options.join(", "), self.ty),
        }
    }

    fn term(&self, name: &str, rng: &mut Rng) -> String {
        let flag = *rng.choice(&["reverse", "reverse = true", "reverse = false"]).unwrap();
        let options = self
            .options
            .iter()
            .map(|&it| format!("#[{}]", if it == "reverse" { flag } else { it }));
        let value = match self.key {
            None => format!("*{name}"),
            Some(key) if rng.bool() => format!("{{ let it = {name}; {key} }}"),
            Some(key) => format!(
                "#[key = |it| {key}] {}",
                if rng.bool() { format!("*{name}") } else { format!("{name}.clone()") }
            ),
        };
        format!("{} {value}", options.collect::<String>())
    }
}

fn module(seed: u64) -> String {
    let rng = &mut Rng::with_seed(seed);
    let fields = [(); 3].map(|()| Field::new(rng));
    let mut placings = ["", "", "", "rank = 1,", "base,", "skip,"];
    rng.shuffle(&mut placings);
    let [a, b, c] = [0, 1, 2].map(|it| fields[it].declared(placings[it]));
    let [x, y, z] = [(0, "x"), (1, "y"), (2, "z")].map(|(it, name)| fields[it].term(name, rng));
    let types = fields.each_ref().map(|it| it.ty.as_str()).join(", ");
    let [reverse, on_variant, group] =
        [&["", "reverse"][..], &["", "rank = 0", "skip"], &["", "#[reverse]"]]
            .map(|it| *rng.choice(it).unwrap());
    let [low, high] =
        *rng.choice(&[["", ""], ["= 9", "= -300"], ["= i64::MAX", "= i64::MIN"]]).unwrap();
    let terms = format!("|Placed(shift, (x, y, z), _)| (shift, {group} ({x}, {y}), {z})");
    let draw = "Draw::draw(dice)";
    format!(
        "mod seed_{seed} {{ use super::*;
            #[derive(ThreeWay)] #[three_way({reverse})] struct Record({a}, {b}, {c});
            #[derive(ThreeWay)] #[three_way({reverse})] #[repr(i64)]
            enum Choice {{ Same({a}) = 0, Other({a}) {high}, Empty, #[three_way({on_variant})] Last(u8) {low} }}
            #[derive(ThreeWay)] struct Both(Choice, #[three_way(reverse)] Record);
            draws! {{ |dice|
                [] Record => Self({draw}, {draw}, {draw});
                [] Choice => match dice.below(4) {{ 0 => Self::Same({draw}), 1 => Self::Other({draw}), 2 => Self::Empty, _ => Self::Last({draw}) }};
                [] Both => Self({draw}, {draw});
            }}
            #[test] fn by_type() {{
                agrees::<Record>(by_sort_keys_alone::sort, Ord::cmp);
                agrees::<Both>(by_sort_keys_alone::sort, Ord::cmp);
                agrees::<Both>(sort, Ord::cmp);
            }}
            #[test] fn by_terms() {{
                agrees::<({types})>(|it| sort_by!(it, {terms}), comparing!({terms}));
                agrees::<({types})>(|it| spaceship_core::__private::sort_by!(crate (it) {terms}), comparing!({terms}));
            }}
        }}\n"
    )
}

/// The check must fail on a key that forgets an option.
const BROKEN: &str = "
    #[derive(PartialEq, Eq, PartialOrd, Ord)] struct Broken(u8, Reverse<bool>);
    impl ThreeWay for Broken {
        type Category = StrongOrdering;
        fn three_way(&self, other: &Self) -> StrongOrdering { self.cmp(other).into() }
        fn __sort_key(&self, _: &Self, window: &mut __private::Window) -> bool { (self.0, self.1.0).__sort_key(&(self.0, self.1.0), window) }
    }
    draws! { |dice| [] Broken => Self(Draw::draw(dice), Draw::draw(dice)); }
    #[test] #[should_panic = \"values\"] fn a_broken_key_is_found() { agrees::<Broken>(by_sort_keys_alone::sort, Ord::cmp) }";

fn source() -> String {
    let count = env::var("SORTS").map_or(CASES, |it| it.parse().unwrap());
    format!("{SUPPORT}{BY_SORT_KEYS_ALONE}{BROKEN}{}", (0..count).map(module).collect::<String>())
}

#[test]
fn keys_agree_with_comparisons() {
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "random_sorts");
    scratch.test(&source());
}
