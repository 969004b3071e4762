//! Whatever compiles without a warning is lawful, under any options that make no promise.

mod refusals;

use fastrand::Rng;
use spaceship_tests::Scratch;

const TYPES: u64 = 280;
/// So many of those compile in silence. A change may add to them.
const ACCEPTED: usize = 91;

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

struct Case {
    seed: u64,
    category: &'static str,
    option: &'static str,
    variant_option: &'static str,
    fields: [Field; 2],
}

struct Field {
    option: &'static str,
    ty: &'static str,
}

impl Case {
    fn new(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let mut pick = |words: &[&'static str]| words[rng.usize(..words.len())];
        Self {
            seed,
            category: pick(CATEGORIES),
            option: pick(TYPE_OPTIONS),
            variant_option: pick(VARIANT_OPTIONS),
            fields: [(); 2].map(|()| Field { option: pick(FIELD_OPTIONS), ty: pick(FIELDS) }),
        }
    }

    /// A module on one line.
    fn module(&self) -> String {
        let Self { seed, category, option, variant_option, fields } = self;
        let [first, second] =
            fields.each_ref().map(|it| format!("#[three_way({})] {}", it.option, it.ty));
        let uses = ARGUMENTS.iter().map(|it| format!("obeys!(Random<{it}>);")).collect::<String>();
        let draw = "Draw::draw(dice)";
        format!(
            "mod seed_{seed} {{ use super::*; \
            #[derive(ThreeWay)] #[three_way(category = {category}, {option})] \
            enum Random<P> {{ First({first}, {second}), #[three_way({variant_option})] Second(PhantomData<P>) }} \
            impl<P: Draw> Draw for Random<P> {{ fn draw(dice: &mut Dice) -> Self {{ \
                if dice.below(8) > 0 {{ Self::First({draw}, {draw}) }} else {{ Self::Second({draw}) }} }} }} \
            #[test] fn obeys() {{ {uses} }} }}\n"
        )
    }
}

fn source(cases: &[Case]) -> String {
    format!("{}{}", crate::SUPPORT, cases.iter().map(Case::module).collect::<String>())
}

#[test]
fn what_compiles_in_silence_is_lawful() {
    let scratch = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "random_options");
    let first_line = crate::SUPPORT.lines().count() + 1;
    let mut cases: Vec<Case> = (0..TYPES).map(Case::new).collect();
    // An early error can hide later ones.
    loop {
        let found = scratch.check(&source(&cases));
        if found.is_empty() {
            break;
        }
        for error in &found {
            let case = error.line.checked_sub(first_line).map(|index| &cases[index]);
            let is_expected = case.is_some_and(|it| refusals::is_expected(it, &error.message));
            assert!(is_expected, "{}\nin {:?}", error.message, case.map(Case::module));
        }
        let mut lines = first_line..;
        cases.retain(|_| lines.next().is_some_and(|line| found.iter().all(|it| it.line != line)));
    }
    assert!(cases.len() >= ACCEPTED, "only {} compile", cases.len());
    scratch.test(&source(&cases));
}
