//! What takes a crate of its own: editions, `no_std`, a renamed dependency, and very large types.

use spaceship_tests::{Build, Scratch};

fn scratch(name: &str) -> Scratch {
    Scratch::new(env!("CARGO_TARGET_TMPDIR"), name)
}

#[test]
fn every_edition_without_std_or_a_prelude() {
    for edition in [2018, 2021, 2024] {
        let field = if edition < 2024 { "gen" } else { "r#gen" };
        let source = format!(
            "#![no_std] #![no_implicit_prelude] #![forbid(warnings, missing_docs)] //! Docs.
            /// Docs.
            #[derive(::ship::ThreeWay)]
            #[three_way(crate = ::ship, hash)]
            pub enum Shape<T> {{ #[doc(hidden)] Circle {{ {field}: T, #[three_way(key = |it| *it, total)] radius: f32 }} }}
            /// Docs.
            pub fn less(a: Shape<u8>, b: Shape<u8>) -> bool {{ a < b && ::ship::spaceship!(a <=> b < 0) }}"
        );
        let diagnostics = scratch(&format!("edition{edition}"))
            .edition(edition)
            .rename_dependency("ship")
            .check(&source);
        assert_eq!(diagnostics, []);
    }
}

#[test]
fn comparators_and_other_types_set_off_no_lint() {
    let source =
        "#![no_std] #![no_implicit_prelude] #![forbid(warnings, clippy::pedantic, clippy::nursery)]
        pub fn sort(rows: &mut [(u8, f32, &str)], table: &[u8; 256]) {
            rows.sort_unstable_by(::ship::comparing!(|(id, score, name)| (
                #[reverse] #[total] score, table[*id as usize], name.chars(), name.trim(), (*id),
            )));
            rows.sort_unstable_by(::ship::comparing!(|unused| 0));
            ::ship::sort_by!(&mut *rows, |&it| (it.0, it.2.as_bytes()[0], #[key = str::trim] it.2, #[key = |it| it.len()] it.2.trim()));
            rows.sort_unstable_by(::ship::comparing!(|it| { it.0 }));
            rows.sort_unstable_by(::ship::comparing!(|it| #[reverse = table[1] > 0] #[none_last] #[with = |it, other| ::core::cmp::Ord::cmp(other, it)] it.2.trim().find('a')));
            ::ship::sort_by!(&mut *rows, |it| (&it.0, #[none_first] it.2.trim().find('a'), #[cfg(any())] it.1));
            let descending = table[0] > 0;
            ::ship::sort_by! { rows, |(id, score, name)| (
                #[reverse = descending] (#[total] score, name.trim().len()), ::core::option::Option::Some(name.get(1..)?.len()), #[with = |id, other| ::core::cmp::Ord::cmp(other, id)] *id,
            ) }
            rows.sort_unstable_by(::ship::comparing!(|it| #[with = f32::total_cmp] it.1));
        }
        #[derive(::ship::ThreeWay)]
        #[three_way(crate = ::ship, key = |it| it.0.trim(), against(str, &str))]
        pub struct Name<'a>(&'a str);
        fn length(text: impl ::core::convert::AsRef<str>) -> usize { ::core::convert::AsRef::as_ref(&text).len() }
        #[derive(::ship::ThreeWay)]
        #[three_way(crate = ::ship)]
        pub struct Short<'a>(#[three_way(key = length)] &'a str);
        #[derive(::ship::ThreeWay, ::core::hash::Hash)]
        #[three_way(crate = ::ship, omit(Hash))]
        pub struct Line<'a>(#[three_way(key = |it: &&str| it.trim(), with = ::core::cmp::Ord::cmp)] &'a str);
        #[derive(::ship::ThreeWay)]
        #[three_way(crate = ::ship, variants = unordered, hash)]
        pub enum Value<'a> { Null, Text(#[three_way(key = str::len)] &'a str), Ratio(f32) }";
    for edition in [2018, 2024] {
        let scratch =
            scratch(&format!("lints{edition}")).edition(edition).rename_dependency("ship");
        let diagnostics = scratch.clippy(source);
        assert!(diagnostics.is_empty(), "{diagnostics:#?}");
    }
}

/// The workspace has one edition, and forbids `unsafe`.
#[test]
fn terms_in_older_editions() {
    let more = "#[test] fn gen_is_a_name_and_a_term_may_be_unsafe() {
        #[derive(Debug)] struct Slot { gen: u8 }
        sorts!([(Slot { gen: 2 }, 0), (Slot { gen: 1 }, 0)] => \"[(Slot { gen: 1 }, 0), (Slot { gen: 2 }, 0)]\",
            |(a, _)| #[with = |a, b| a.gen.cmp(&b.gen)] *a);
        orders!(BY_NUMBER, |gen| #[with = |gen: &u32, other| gen.cmp(other)] gen.number);
        orders!(BY_NUMBER, |it| unsafe { *it.list.get_unchecked(0) });
        orders!(BY_NUMBER, |it| unsafe { it.list.get_unchecked(0) });
    }";
    let source = format!("{}{more}", include_str!("../macros/terms.rs"));
    for edition in [2018, 2021] {
        scratch(&format!("terms{edition}")).edition(edition).test(&source);
    }
}

fn is_ord(name: &str, items: &str, ty: &str) {
    let source = format!(
        "use spaceship_core::*; {items}
        pub fn check(a: &{ty}) -> (StrongOrdering, bool) {{ (a.three_way(a), a.cmp(a).is_eq()) }}"
    );
    assert_eq!(scratch(name).check(&source), []);
}

fn list(count: usize, each: impl Fn(usize) -> String) -> String {
    (0..count).map(each).collect()
}

#[test]
fn a_struct_of_1000_fields() {
    let fields = |element: &str| list(1000, |n| format!("f{n}: [{element}; {n}],"));
    let head = "#[derive(ThreeWay)] #[three_way(hash)] pub struct";
    is_ord("wide", &format!("{head} Wide {{ {} }}", fields("u8")), "Wide");
    is_ord("wide_generic", &format!("{head} Wide<T> {{ {} }}", fields("T")), "Wide<u8>");
}

#[test]
fn an_enum_of_2000_variants() {
    let variants = |element: &str| list(2000, |n| format!("V{n}(u8, [{element}; {}]),", n % 50));
    let head = "#[derive(ThreeWay)] #[three_way(hash)] pub enum";
    is_ord("long", &format!("{head} Long {{ {} }}", variants("u8")), "Long");
    is_ord("long_generic", &format!("{head} Long<T> {{ {} }}", variants("T")), "Long<u8>");
}

#[test]
fn a_cycle_of_many_types() {
    const LENGTH: usize = 100;
    let ring = list(LENGTH, |n| {
        format!("#[derive(ThreeWay)] pub struct T{n}(u8, Vec<T{}>);", (n + 1) % LENGTH)
    });
    is_ord("ring", &ring, "T0");
}

/// Asserts that a recursive enum and a recursive struct each compare in so many `bytes` of stack for each
/// level.
fn takes_at_most(bytes: usize, scratch: &Scratch) {
    scratch.test(&format!(
        "#[derive(spaceship_core::ThreeWay)]
        enum Expr {{ Number(i64), Name(String), Negate(Box<Expr>), Call(String, Vec<Expr>) }}
        #[derive(spaceship_core::ThreeWay)]
        struct List(String, Option<Box<List>>);

        fn fits<T: Ord + 'static>(leaf: fn() -> T, wrap: fn(Box<T>) -> T) {{
            const LEVELS: usize = 50_000;
            let deep = move || (0..LEVELS).fold(leaf(), |inner, _| wrap(Box::new(inner)));
            let run = move || {{
                let (a, b) = (deep(), deep());
                assert!(a == b && a <= b && a.cmp(&b).is_eq());
                std::mem::forget((a, b));
            }};
            let thread = std::thread::Builder::new().stack_size({bytes} * LEVELS + (64 << 10));
            thread.spawn(run).unwrap().join().unwrap();
        }}

        #[test]
        fn each_level_fits() {{
            fits(|| Expr::Number(1), Expr::Negate);
            fits(|| List(String::new(), None), |rest| List(String::new(), Some(rest)));
        }}"
    ));
}

/// Std's derives take up to 224 bytes there, and the fast paths would take 1,400.
#[test]
fn an_unoptimized_crate_with_optimized_dependencies() {
    takes_at_most(512, &scratch("mixed_build").build(Build::Mixed));
}

/// Std's derives take up to 128 bytes there, and the fast paths would take over 800.
#[test]
fn a_build_script_under_release() {
    takes_at_most(192, &scratch("build_script").build(Build::BuildScript));
}

#[test]
fn no_other_crate_implements_a_sealed_trait() {
    let preamble = "use spaceship_core::*; #[derive(Clone, Copy)] pub struct Own;";
    let impls = "impl AtLeast<WeakOrdering> for Own {}
        impl ThreeWayElement for Own {}
        impl Outcome for Own { type __Category = WeakOrdering; type __Promises = (); const __IS_BOOL: bool = false; \
            fn __category(self) -> WeakOrdering { WeakOrdering::Less } }";
    scratch("sealed").rejects_each_line(preamble, impls);
}
