//! However a field is spelt, the derive compiles where std's do, gives their traits, and has the
//! category that a plain model predicts.
//!
//! Each case is one line of a crate, and asserts at compile time. `SPELLINGS=5000` runs more.

mod containers;
mod field;

/// Compiled here too, so that it is formatted and linted.
#[allow(dead_code, unused_macros)]
mod support;

use std::env;

use fastrand::Rng;
use spaceship_tests::Scratch;

use self::field::Level::{self, Partial, Strong, Weak};
use self::field::{ARGUMENTS, Field, Scope};

const CASES: u64 = 400;
const IN_ONE_CRATE: usize = 200;

const SUPPORT: &str = concat!(
    "#![allow(warnings)] use std::{borrow::Cow, collections::BTreeMap, ffi::*, path::*, pin::Pin};\n",
    include_str!("support.rs")
);

/// Names that the derive's output uses too.
const PARAMETERS: [&str; 5] = ["T", "Category", "Field", "Question", "Rhs"];
const FIELD_NAMES: [&str; 5] = ["value", "three_way", "cmp", "other", "walk"];

// The bits of `traits_of!`.
const PARTIAL_EQ: u8 = 1;
const EQUIVALENCE: u8 = PARTIAL_EQ | 2;
const PARTIAL_ORDER: u8 = PARTIAL_EQ | 4;
const TOTAL_ORDER: u8 = EQUIVALENCE | PARTIAL_ORDER | 8;

/// The options of a case, and what they make of it.
struct Options {
    on_type: String,
    on_field: &'static str,
    /// `None` under an equality.
    level: Option<Level>,
    traits: u8,
}

struct Case {
    scope: Scope,
    /// The options go on the last, which alone may be unsized.
    fields: [Field; 2],
    is_enum: bool,
}

impl Case {
    fn new(rng: &mut Rng) -> Self {
        let argument = rng.choice(ARGUMENTS).filter(|_| rng.bool());
        let scope =
            Scope { argument, is_bounded: rng.bool(), has_lifetimes: rng.bool(), cycle: None };
        let cycle =
            rng.choice([None, None, None, Some("Self"), Some("Case<@>"), Some("Partner<@>")]);
        let mut first = Field::new(rng, Scope { cycle: cycle.flatten(), ..scope });
        while first.is('u') {
            first = Field::new(rng, scope);
        }
        let mut fields = [first, Field::new(rng, scope)];
        if !fields[1].is('u') && rng.bool() {
            fields.reverse();
        }
        // Only a pointer may hold an unsized type, and the cycles have other containers too.
        while fields[1].is('u') && fields[0].is('r') {
            fields[1] = Field::new(rng, scope);
        }
        Self { scope, is_enum: !fields[1].is('u') && rng.bool(), fields }
    }

    fn any(&self, letter: char) -> bool {
        self.fields.iter().any(|it| it.is(letter))
    }

    fn has_partner(&self) -> bool {
        self.fields.iter().any(|it| it.text.contains("Partner"))
    }

    fn is_never_ord(&self) -> bool {
        self.fields.iter().any(|it| it.is_never_ord)
    }

    /// One of the options that the manual allows on these fields.
    fn options(&self, rng: &mut Rng) -> Options {
        let [first, last] = &self.fields;
        let level = first.level.max(last.level);
        let is_generic = self.scope.argument.is_some();
        let ordered = |on_type: &str, on_field, level: Level| Options {
            on_type: on_type.to_owned(),
            on_field,
            level: Some(level),
            traits: if level == Partial { PARTIAL_ORDER } else { TOTAL_ORDER },
        };
        let equality = |on_type: &str, is_eq: bool| Options {
            level: None,
            traits: if is_eq { EQUIVALENCE } else { PARTIAL_EQ },
            ..ordered(on_type, "", level)
        };
        let mut allowed = vec![
            ordered("category = partial", "", Partial),
            equality("category = weak_equality, omit(Eq)", false),
        ];
        if level != Partial {
            allowed.push(ordered("category = weak", "", Weak));
        }
        if level == Strong {
            allowed.push(ordered("category = strong", "", Strong));
            allowed.push(equality("category = strong_equality", true));
        }
        if first.level != Partial {
            allowed.push(ordered("category = weak", "key = size_of_val", Weak));
        }
        // A generic field that is never `Ord`, under a bound, may need a declared category.
        if !(is_generic && self.scope.is_bounded && self.is_never_ord()) {
            allowed.extend([(); 4].map(|()| ordered("", "", level)));
            allowed.push(ordered("", "reverse", level));
            // Each of these asks more of a generic partner than std's bounds.
            let is_alone = !(is_generic && self.has_partner());
            allowed.extend(is_alone.then(|| ordered("", "unordered", Partial)));
            allowed.push(equality("category = weak_equality", level != Partial));
            allowed.extend((!self.any('h')).then(|| ordered("hash", "", level)));
            if !is_generic && !self.any('r') {
                allowed.push(ordered("", "key = |it| it", level.max(Weak)));
            }
            // Under `total`, a generic field needs `ThreeWay`, and a cycle must have no other float.
            let is_reached = is_alone && !(last.is('p') && last.is('f') || last.is('r'));
            if let Some(totalled) = last.totalled.filter(|_| is_reached) {
                allowed.extend([(); 2].map(|()| ordered("", "total", totalled.max(first.level))));
            }
        }
        allowed.swap_remove(rng.usize(..allowed.len()))
    }

    /// The generics of the definition, or the arguments of a use.
    fn generics(&self, lifetimes: &str, param: &str) -> String {
        let Scope { has_lifetimes, argument, .. } = self.scope;
        [has_lifetimes.then_some(lifetimes), argument.map(|_| param)]
            .into_iter()
            .flatten()
            .collect()
    }

    fn definitions(&self, attributes: &str, on_field: &str, name: &str) -> String {
        let params = self.generics("'a, 'b, ", if self.scope.is_bounded { "P: Shop" } else { "P" });
        let uses = self.generics("&'a (), &'b (), ", "P");
        let [first, last] = self.fields.each_ref().map(|it| &it.text);
        let fields =
            format!("{{ uses: PhantomData<({uses})>, first: {first}, {on_field} {name}: {last} }}");
        let case = if self.is_enum {
            format!("enum Case<{params}> {{ Category, Tag {fields} }}")
        } else {
            format!("struct Case<{params}> {fields}")
        };
        let held = self.generics("", "P");
        let partner = format!("{attributes} pub struct Partner<{params}>(Vec<Case<@>>, {held});");
        let partner = if self.has_partner() { &partner } else { "" };
        format!("{attributes} pub {case} {partner}").replace('@', &self.generics("'a, 'b, ", "P"))
    }

    fn line(&self, rng: &mut Rng, seed: u64) -> String {
        let Options { on_type, on_field, level, traits } = self.options(rng);
        let (param, name) = (rng.choice(PARAMETERS).unwrap(), rng.choice(FIELD_NAMES).unwrap());
        let total = if self.is_never_ord() { "" } else { "Eq, Ord" };
        let theirs =
            self.definitions(&format!("#[derive(PartialEq, PartialOrd, {total})]"), "", name);
        // Std's derives refuse a macro in a generic type, and `==` on a boxed trait object.
        let has_twin =
            !self.fields.iter().any(|it| it.text.contains("list!") || it.text.contains("dyn"));
        let theirs = if has_twin { theirs } else { String::new() };
        let ours = self.definitions(
            &format!("#[derive(ThreeWay)] #[three_way({on_type})]"),
            &format!("#[three_way({on_field})]"),
            name,
        );
        let argument = self.scope.argument.map_or("", |it| it.0);
        let case = format!("Case<{}>", self.generics("'static, 'static, ", argument));
        let mut checks = format!("const _: () = assert!(traits_of!(ours::{case}) == {traits});");
        if has_twin && on_type.is_empty() && on_field.is_empty() {
            checks +=
                &format!("const _: () = assert!(traits_of!(theirs::{case}) & !{traits} == 0);");
        }
        // A holder has a category even where the instantiation has only std's traits. It is then weak.
        let is_promised = on_type == "category = strong" && self.scope.argument.is_some();
        if let Some(level) = level.filter(|_| !is_promised) {
            checks += &format!(
                "#[derive(ThreeWay)] struct Holder(Box<ours::{case}>); \
                 const _: fn(&Holder, &Holder) -> spaceship_core::{level:?}Ordering = Holder::three_way;"
            );
        }
        let [theirs, ours] = [theirs, ours].map(|it| rename(&it, param));
        format!(
            "mod seed_{seed} {{ use super::*; mod theirs {{ use super::*; {theirs} }} \
             mod ours {{ use super::*; {ours} }} {checks} }}\n"
        )
    }
}

/// Gives the parameter `P` its name.
fn rename(source: &str, param: &str) -> String {
    let words = source.split_inclusive(|it: char| !it.is_alphanumeric());
    let renamed = words.map(|word| match word.strip_prefix('P') {
        Some(rest) if !rest.starts_with(char::is_alphanumeric) => format!("{param}{rest}"),
        _ => word.to_owned(),
    });
    renamed.collect()
}

#[test]
fn any_spelling_in_any_holder() {
    check("spellings", CASES, |seed| {
        let rng = &mut Rng::with_seed(seed);
        Case::new(rng).line(rng, seed)
    });
}

/// Asserts that the `line` of each seed compiles.
fn check(name: &str, default_count: u64, line: impl Fn(u64) -> String) {
    let count = env::var("SPELLINGS").map_or(default_count, |it| it.parse().unwrap());
    let lines: Vec<String> = (0..count).map(line).collect();
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), name);
    let mut faults: Vec<String> = Vec::new();
    for chunk in lines.chunks(IN_ONE_CRATE) {
        let source = format!("{SUPPORT}{}", chunk.concat());
        let mut errors = scratch.check(&source);
        errors.dedup_by_key(|it| it.line);
        let line = |number: usize| source.lines().nth(number - 1).unwrap();
        faults.extend(errors.iter().map(|it| format!("{}\n    {}", it.message, line(it.line))));
    }
    assert!(faults.is_empty(), "{} of {count} fail:\n{}", faults.len(), faults.join("\n"));
}
