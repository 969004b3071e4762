//! Random options give the order of a reference model, whether they are on fields, on the terms of
//! `comparing!` in any form and any groups, or in a function on the type. So do random variants, and
//! `against` across types.

use fastrand::Rng;
use spaceship_tests::Scratch;

const CASES: u64 = 60;

/// A type, an option, and the model's order of `a` and `b`.
#[rustfmt::skip]
const TERMS: &[(&str, &str, &str)] = &[
    ("u8", "", "a.cmp(b)"),
    ("Tag", "", "a.cmp(b)"),
    ("PathBuf", "", "a.cmp(b)"),
    ("&'static str", "", "a.cmp(b)"),
    ("Bag<u8>", "", "a.cmp(b)"),
    ("Option<u8>", "none_first", "a.cmp(b)"),
    ("Option<u8>", "none_last", "a.cmp(b)"),
    ("f64", "total", "a.total_cmp(b)"),
    ("f64", "total = weak", "spaceship_core::weak_order(a, b).into()"),
    ("f64", "total = nan_first", "b.is_nan().cmp(&a.is_nan()).then(a.partial_cmp(b).unwrap_or(Ordering::Equal))"),
    ("f64", "total = nan_last", "a.is_nan().cmp(&b.is_nan()).then(a.partial_cmp(b).unwrap_or(Ordering::Equal))"),
    ("Vec<f64>", "total", "a.iter().zip(b).map(|(a, b)| a.total_cmp(b)).fold(Ordering::Equal, Ordering::then).then(a.len().cmp(&b.len()))"),
    ("Vec<u8>", "key = |it| it.last()", "a.last().cmp(&b.last())"),
    ("&'static str", "key = |it| it.bytes().rev()", "a.bytes().rev().cmp(b.bytes().rev())"),
    ("Vec<u8>", "with = |a, b| a.len().cmp(&b.len())", "a.len().cmp(&b.len())"),
];

/// Ways to write the field `_` as a term, some of which need it to be `Copy`.
const BORROWS: &[&str] = &[
    "_",
    "(_)",
    "&_",
    "&*Some(&_).unwrap()",
    "*Some(&_).unwrap()",
    "{ if !yes() { unreachable!() } &_ }",
    "{ if yes() { return &_; } &_ }",
];
const COPIES: &[&str] =
    &["*RefCell::new(_).borrow_mut()", "{ let value = _; value }", "if yes() { _ } else { _ }"];

/// The attributes that say one direction, and whether that descends.
#[rustfmt::skip]
const DIRECTIONS: &[(&str, bool)] = &[
    ("", false), ("", false), ("#[reverse]", true), ("#[reverse = yes()]", true), ("#[reverse = !yes()]", false),
];

fn module(seed: u64) -> String {
    let rng = &mut Rng::with_seed(seed);
    let (mut types, mut fields, mut terms, mut model) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let (group, (group_direction, group_descends)) =
        (rng.usize(..3)..=2, *rng.choice(DIRECTIONS).unwrap());
    for index in 0..3 {
        let (ty, option, order) = *rng.choice(TERMS).unwrap();
        let (direction, descends) = *rng.choice(DIRECTIONS).unwrap();
        let is_reversed = descends != (group_descends && group.contains(&index));
        let options = [option, if is_reversed { "reverse" } else { "" }];
        let options: Vec<&str> = options.into_iter().filter(|it| !it.is_empty()).collect();
        types.push(ty);
        fields.push(format!("#[three_way({})] {ty}", options.join(", ")));

        let is_copy = ["u8", "f64", "Option<u8>"].contains(&ty);
        let forms = if is_copy && rng.bool() { COPIES } else { BORROWS };
        let form = rng.choice(forms).unwrap();
        let value = form
            .replace("borrow_mut", "#")
            .replace('_', &format!("it.{index}"))
            .replace('#', "borrow_mut");
        let option_attribute =
            if option.is_empty() { String::new() } else { format!("#[{option}]") };
        let opening =
            if index == *group.start() { format!("{group_direction} (") } else { String::new() };
        let before =
            rng.choice(["", "", "#[cfg(all())]", "#[cfg(any())] #[reverse] it.missing,"]).unwrap();
        terms.push(format!("{opening} {before} {direction} {option_attribute} {value}"));

        let absence = match option {
            "none_first" => "a.is_some().cmp(&b.is_some())",
            "none_last" => "a.is_none().cmp(&b.is_none())",
            _ => "Ordering::Equal",
        };
        let reverse = if is_reversed { ".reverse()" } else { "" };
        model.push(format!(
            "{{ let (a, b) = (&left.{index}, &right.{index}); let order: Ordering = {order}; {absence}.then(order{reverse}) }}"
        ));
    }
    let first = types[0];
    let [types, fields, terms, model] =
        [types.join(", "), fields.join(", "), terms.join(", "), model.join(", ")];
    format!(
        "mod seed_{seed} {{ use super::*; use std::cell::RefCell; fn yes() -> bool {{ true }}
            #[derive(ThreeWay)] struct Fields({fields});
            #[derive(ThreeWay)] #[three_way(with = spaceship_core::comparing!(|it| ({terms},))))] struct Terms({types});
            #[derive(ThreeWay)] #[three_way(variants = unordered)] enum Value {{ Null, Full({fields}) }}
            #[derive(ThreeWay)] #[three_way(against({first}, &{first}))] struct One({first});
            fn model(left: &Fields, right: &Fields) -> Ordering {{ [{model}].into_iter().fold(Ordering::Equal, Ordering::then) }}
            #[test] fn sorts() {{
                let dice = &mut Dice::new(0, Variety::Low);
                let values = [(); 200].map(|()| Terms(Draw::draw(dice), Draw::draw(dice), Draw::draw(dice)));
                let mut sorted = values.each_ref();
                spaceship_core::__private::sort_by!(crate (&mut sorted) |it| ({terms},)));
                assert!(sorted.is_sorted_by_key(|&it| (it, std::ptr::from_ref(it))));
            }}
            #[test] fn agrees() {{ agrees_with_model!(Fields, Terms, Value, One, model); }}
        }}\n"
    )
}

#[test]
fn each_form_has_the_order_of_the_model() {
    let source = format!(
        "{}{}{}",
        crate::SUPPORT,
        crate::BY_SORT_KEYS_ALONE,
        (0..CASES).map(module).collect::<String>()
    );
    Scratch::new(env!("CARGO_TARGET_TMPDIR"), "random_comparators").test(&source);
}
