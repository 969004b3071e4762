//! Seeded random input. The macros must never panic, and what they emit must parse. It must also call
//! no method that a trait of the user's could take over.

use fastrand::Rng;
use proc_macro2::{Spacing, TokenStream, TokenTree};

use crate::macros::{comparing, derive, operators, sort_by, spaceship};

const RUNS: u64 = 1500;

fn pick<'a>(rng: &mut Rng, words: &[&'a str]) -> &'a str {
    words[rng.usize(..words.len())]
}

fn several(
    rng: &mut Rng,
    most: usize,
    separator: &str,
    mut each: impl FnMut(&mut Rng, usize) -> String,
) -> String {
    (0..rng.usize(..=most)).map(|index| each(rng, index)).collect::<Vec<_>>().join(separator)
}

fn lex(source: &str) -> TokenStream {
    source.parse().unwrap()
}

/// The names of the methods that are called, but for those that start with `__`.
fn methods(tokens: TokenStream) -> Vec<String> {
    let (tokens, mut found) = (Vec::from_iter(tokens), Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        found.extend(methods(group.stream()));
        if let [.., before, TokenTree::Punct(dot), TokenTree::Ident(name)] = &tokens[..at]
            && dot.as_char() == '.'
            && !matches!(before, TokenTree::Punct(it) if it.spacing() == Spacing::Joint)
        {
            found.push(name.to_string());
        }
    }
    found.retain(|it| !it.starts_with("__"));
    found
}

/// Runs `expand` on each input, and requires that both good and bad inputs were common.
fn fuzz<T: syn::parse::Parse>(
    input: impl Fn(&mut Rng) -> String,
    expand: impl Fn(TokenStream) -> TokenStream,
) {
    let mut rejected = 0;
    for seed in 0..RUNS {
        let source = input(&mut Rng::with_seed(seed));
        let output = expand(lex(&source));
        rejected += u64::from(output.to_string().contains("compile_error"));
        if let Err(error) = syn::parse2::<T>(output.clone()) {
            panic!("{error}\ninput: {source}\noutput: {output}");
        }
        for method in methods(output) {
            assert!(
                source.replace(' ', "").contains(&format!(".{method}")),
                "`{method}` for {source}"
            );
        }
    }
    assert!((RUNS / 10..RUNS * 9 / 10).contains(&rejected), "{rejected} of {RUNS} were rejected");
}

#[rustfmt::skip]
const TYPE_OPTIONS: &[&str] = &[
    "category = weak", "category = \"partial\"", "category = strong_equality", "category = auto", "strict",
    "omit(Eq, PartialOrd)", "omit()", "hash", "reverse", "total", "total = weak", "key = Self::key",
    "bound(T: Ord, 'a: 'a)", "bound(for<'x> &'x T: ThreeWay)", "bound()", "crate = a::b",
    "const_fn", "total = nan_last", "category = weak, synthesize", "variants = unordered",
    "against(u8, &[T], dyn A + B)", "with = f", "omit(Hash)", "hash, hash_with = |a: &A, b| ()",
];
#[rustfmt::skip]
const FIELD_OPTIONS: &[&str] = &[
    "base", "skip", "reverse", "rank = 1", "rank = -2", "key = |x| x.0", "key = <T as U>::f::<A, N>",
    "key = if a { b } else { c }", "with = |a, b| a.cmp(b)", "hash_with = f", "total", "total = weak", "none_last",
    "none_first", "total = nan_last", "unordered", "synthesize", "key = |x| self.0",
];
const VARIANT_OPTIONS: &[&str] = &["rank = 0", "rank = 3", "unordered", "skip"];
#[rustfmt::skip]
const BAD_OPTIONS: &[&str] = &[
    "", "7", "=", "r#skip", "::a::b", "self", "rank = 1e9", "rank = 999999999999999999999999999999999999999999",
    "key", "key = \"|\"", "key = \"'\"", "with = ,", "category = \"\"", "category(weak)", "omit = Eq", "omit(1)",
    "bound(T)", "crate = 1", "crate = a::<T>", "total = 1", "skip skip", "base", "unordered", "hash",
];
#[rustfmt::skip]
const TYPES: &[&str] = &[
    "u8", "T", "Self", "Item<'a, T, N>", "&'a mut [T]", "[u8; N]", "()", "(T, Other)", "Vec<(Self, f32)>",
    "Map<K, Box<Item>>", "T::Item", "<T as Iterator>::Item", "PhantomData<T>", "*const T", "for<'x> fn(&'x T) -> u8",
    "Box<dyn Fn(T) -> u8 + 'a>", "&'a (dyn A + B)", "list!(T, 'a)", "!", "_", "impl Sized", "Buffer<LEN, { N + 1 }, 3>",
    "Vec<Item<'a, (T, T), N>>", "Box<Item<'a, u8>>", "Option<&'a [(u8, &'a str)]>",
];
const GENERICS: &[(&str, &str)] = &[
    ("", ""),
    ("<T>", ""),
    ("<'a, T: ?Sized + 'a = u8, const N: usize = 1>", ""),
    ("<'a, T, const N: usize,>", "where Self: Sized, [T; N]: Copy,"),
];

fn attribute(rng: &mut Rng, good: &[&str]) -> String {
    match rng.u8(..60) {
        0 => pick(rng, &["#[three_way]", "#[three_way = 1]", "#[repr(packed, =)]", "#[allow]"])
            .to_owned(),
        1 => format!("#[three_way({})]", pick(rng, BAD_OPTIONS)),
        2..6 => {
            pick(rng, &["#[repr(u8)]", "#[repr(C, packed(2))]", "#[expect(a, reason = \"b\")]"])
                .to_owned()
        }
        6..30 => {
            format!("#[three_way({})]", several(rng, 2, ", ", |rng, _| pick(rng, good).to_owned()))
        }
        _ => String::new(),
    }
}

fn fields(rng: &mut Rng, named: bool) -> String {
    let list = several(rng, 3, ", ", |rng, index| {
        let name = if named { ["a:", "r#type:", "gen:"][index] } else { "" };
        format!("{} {name} {}", attribute(rng, FIELD_OPTIONS), pick(rng, TYPES))
    });
    if named { format!("{{ {list} }}") } else { format!("({list})") }
}

fn item(rng: &mut Rng) -> String {
    let (head, (params, clause)) =
        (attribute(rng, TYPE_OPTIONS), GENERICS[rng.usize(..GENERICS.len())]);
    match rng.u8(..20) {
        0 => format!("{head} union Item {params} {clause} {}", fields(rng, true)),
        1 => format!("{head} struct Item {params} {clause};"),
        2..7 => format!("{head} struct Item {params} {clause} {}", fields(rng, true)),
        7..12 => format!("{head} struct Item {params} {} {clause};", fields(rng, false)),
        _ => {
            let variants = several(rng, 3, ", ", |rng, index| {
                let (head, named) = (attribute(rng, VARIANT_OPTIONS), rng.bool());
                format!(
                    "{head} V{index} {} {}",
                    fields(rng, named),
                    pick(rng, &["", "", "= 1 << 2", "= Self::A"])
                )
            });
            format!("{head} enum Item {params} {clause} {{ {variants} }}")
        }
    }
}

#[test]
fn the_derive() {
    fuzz::<syn::File>(item, derive::expand);
}

#[test]
fn the_operators_attribute() {
    let input = |rng: &mut Rng| {
        let (params, clause) = GENERICS[rng.usize(..GENERICS.len())];
        let name = pick(rng, &["ThreeWay", "a::ThreeWay", "Other"]);
        format!("impl {params} {name}<{}> for {} {clause} {{}}", pick(rng, TYPES), pick(rng, TYPES))
    };
    fuzz::<syn::File>(input, |item| operators::expand(lex("omit(Eq)"), item));
}

#[rustfmt::skip]
const TOKENS: &[&str] = &[
    "<=>", "<=>", "<", "<=", ">", "==", "<<", "|", "||", "&&", "-", "!", "..", "=", ",", ";", ".", "::", "?", "as",
    "if", "'a", "#", "$", "0", "1", "1.5", "\"\"", "a", "u8", "f::<u8, 0>", "m!(<=>)", "|x|", "__spaceship_operator",
];

/// A well-formed expression, but for the odd random token.
fn tokens(rng: &mut Rng, depth: u8) -> String {
    let operand = |rng: &mut Rng| match rng.u8(..12) {
        0 | 1 if depth > 0 => format!("({})", tokens(rng, depth - 1)),
        2 if depth > 0 => format!("f[{{ {} }}]", tokens(rng, depth - 1)),
        3 | 4 => several(rng, 4, " ", |rng, _| pick(rng, TOKENS).to_owned()),
        _ => pick(rng, &["a", "0", "-b", "a as u8", "a.b()", "f::<1>()"]).to_owned(),
    };
    let rest = several(rng, 3, " ", |rng, _| {
        format!("{} {}", pick(rng, &["<=>", "<=>", "<", "|", "&&"]), operand(rng))
    });
    format!("{} {rest}", operand(rng))
}

#[test]
fn the_expression() {
    fuzz::<syn::Expr>(|rng| format!("runtime {}", tokens(rng, 2)), spaceship::expand);
}

#[test]
fn the_comparator() {
    let term = |rng: &mut Rng, _| {
        let option = if rng.u8(..4) == 0 {
            format!("#[{}]", pick(rng, FIELD_OPTIONS))
        } else {
            String::new()
        };
        let value = if rng.u8(..8) == 0 {
            tokens(rng, 1)
        } else {
            pick(
                rng,
                &[
                    "it",
                    "*it",
                    "it.a()",
                    "a + b",
                    "&it.a().b",
                    "it.a().b()",
                    "it.a().b",
                    "A[it]",
                    "(it, #[cfg(a)] it)",
                    "#[cfg(a)] it",
                    "#[total, reverse] it",
                ],
            )
            .to_owned()
        };
        format!("{option} {value}")
    };
    let input = |rng: &mut Rng| {
        let head = pick(
            rng,
            &["|it|", "|it|", "move |&(a, ref b): &T|", "|_|", "|a, b|", "||", "|it| -> u8", ""],
        );
        let (open, close) =
            [("(", ")"), ("(", ")"), ("{ (", ") }"), ("{ a; (", ") }"), ("", "")][rng.usize(..5)];
        format!("runtime {head} {open} {} {close}", several(rng, 3, ", ", term))
    };
    fuzz::<syn::Expr>(input, comparing::expand);
    fuzz::<syn::Expr>(|rng| input(rng).replacen("runtime", "runtime (values)", 1), sort_by::expand);
}
