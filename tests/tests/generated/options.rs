//! Whatever compiles without a warning is lawful, under any options that make no promise.

use fastrand::Rng;
use spaceship_tests::Scratch;

const TYPES: u64 = 280;

#[rustfmt::skip]
const FIELDS: &[&str] = &[
    "u8", "f64", "PathBuf", "Tag", "Temperature", "Floats", "Maybe<f64>", "Maybe<Tag>", "Bag<u8>", "Bag<f64>",
    "Vec<(Tag, f64)>", "Spanned<f64>", "Spanned<Temperature>", "Declared<f64>", "Declared<Tag>",
    "Equated<f64>", "Equated<Bag<f64>>", "Equated<u8>", "P", "P", "Vec<P>", "Bag<P>", "Declared<P>",
    "Option<Box<Self>>", "Bag<Self>",
];
const ARGUMENTS: &[&str] = &["u8", "f64", "Tag", "Temperature", "Declared<f64>", "Equated<f64>"];
#[rustfmt::skip]
const CATEGORIES: &[&str] = &["auto", "auto", "auto", "strong", "weak", "weak", "partial", "weak_equality"];
#[rustfmt::skip]
const TYPE_OPTIONS: &[&str] = &[
    "", "", "", "hash", "hash", "reverse", "total", "total = weak, hash", "total = nan_first, hash", "strict",
    "bound(P: PartialOrd)", "bound(P: ThreeWay)", "variants = unordered", "variants = unordered, hash",
    "hash, hash_with = |_, _| ()",
];
#[rustfmt::skip]
const FIELD_OPTIONS: &[&str] = &[
    "", "", "", "", "", "skip", "reverse", "base", "total", "total = weak", "total = nan_last", "total = nan_first", "unordered",
    "key = |it| it", "key = std::iter::once", "with = PartialOrd::partial_cmp, hash_with = |_, _| ()",
];
const VARIANT_OPTIONS: &[&str] = &["", "", "", "skip", "unordered", "rank = 0"];

/// A module on one line.
fn module(seed: u64) -> String {
    let rng = &mut Rng::with_seed(seed);
    let mut pick = |words: &[&'static str]| words[rng.usize(..words.len())];
    let (category, option, variant) = (pick(CATEGORIES), pick(TYPE_OPTIONS), pick(VARIANT_OPTIONS));
    let [first, second] =
        [(); 2].map(|()| format!("#[three_way({})] {}", pick(FIELD_OPTIONS), pick(FIELDS)));
    let uses = ARGUMENTS.iter().map(|it| format!("obeys!(Random<{it}>);")).collect::<String>();
    let draw = "Draw::draw(dice)";
    format!(
        "mod seed_{seed} {{ use super::*; \
            #[derive(ThreeWay)] #[three_way(category = {category}, {option})] \
            enum Random<P> {{ First({first}, {second}), #[three_way({variant})] Second(PhantomData<P>) }} \
            impl<P: Draw> Draw for Random<P> {{ fn draw(dice: &mut Dice) -> Self {{ \
                if dice.below(8) > 0 {{ Self::First({draw}, {draw}) }} else {{ Self::Second({draw}) }} }} }} \
            #[test] fn obeys() {{ {uses} }} }}\n"
    )
}

#[test]
fn what_compiles_in_silence_is_lawful() {
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "random_options");
    let first_line = crate::SUPPORT.lines().count() + 1;
    let mut modules: Vec<String> = (0..TYPES).map(module).collect();
    // An early error can hide later ones.
    loop {
        let found = scratch.check(&format!("{}{}", crate::SUPPORT, modules.concat()));
        if found.is_empty() {
            break;
        }
        assert!(found.iter().all(|it| it.line >= first_line), "{found:?}");
        let mut lines = first_line..;
        modules.retain(|_| lines.next().is_some_and(|line| found.iter().all(|it| it.line != line)));
    }
    assert!(modules.len() > 60, "only {} compile", modules.len());
    scratch.test(&format!("{}{}", crate::SUPPORT, modules.concat()));
}
