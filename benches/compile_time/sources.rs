//! The crates that are compiled.

use crate::contenders::Contender;

const FIELDS: [&str; 8] =
    ["u8", "u32", "i64", "bool", "String", "Option<u16>", "Vec<u8>", "[u8; 4]"];

/// Structs of eight fields. Most hold an earlier struct in the place of one.
pub fn structs(contender: &Contender, count: usize) -> String {
    list(count, |n| {
        let fields = list(8, |field| match field {
            7 if n % 10 != 0 => format!("f7: S{},", n - 1),
            _ => format!("f{field}: {},", FIELDS[(n + field) % 8]),
        });
        format!("{} pub struct S{n} {{ {fields} }}\n", contender.attributes)
    })
}

/// The same, with a use of `==`, `<` and `cmp` for each, so that their code is generated.
pub fn compared_structs(contender: &Contender, count: usize) -> String {
    let uses = list(count, |n| {
        format!(
            "pub fn f{n}(a: &S{n}, b: &S{n}) -> bool {{ a == b || a < b || a.cmp(b).is_gt() }}\n"
        )
    });
    structs(contender, count) + &uses
}

pub fn wide_struct(contender: &Contender, count: usize) -> String {
    let fields = list(count, |n| format!("f{n}: {},", FIELDS[n % 8]));
    format!("{} pub struct Wide {{ {fields} }}", contender.attributes)
}

pub fn long_enum(contender: &Contender, count: usize) -> String {
    let variants = list(count, |n| format!("V{n}({}),", FIELDS[n % 8]));
    format!("{} pub enum Long {{ {variants} }}", contender.attributes)
}

/// One field that alternates between another crate's container and a derived one.
pub fn nested_field(contender: &Contender, depth: usize) -> String {
    let field = (0..depth / 2).fold("Name".to_owned(), |inner, _| format!("Bag<Spanned<{inner}>>"));
    let derive = contender.attributes;
    format!(
        "#[derive(PartialEq, Eq, PartialOrd, Ord)] pub struct Bag<T>(Vec<T>); {derive} pub struct Name(String);
        {derive} pub struct Spanned<T>(T, u8); {derive} pub struct Deep({field});"
    )
}

pub fn generic(source: String) -> String {
    source.replacen(" {", "<T: Ord> {", 1).replace("u32", "T").replace("u16", "T")
}

/// A generic enum with a struct for each variant, each of which holds the enum, and a holder.
pub fn syntax_tree(attributes: &str, has_lifetime: bool, types: usize) -> String {
    let (params, name) = if has_lifetime { ("<'a, R>", "&'a str") } else { ("<R>", "String") };
    let variants = list(types - 2, |n| format!("V{n}(Node{n}{params}),"));
    let nodes = list(types - 2, |n| {
        format!(
            "{attributes} pub struct Node{n}{params} {{ range: R, name: {name}, \
             value: Box<Expr{params}>, rest: Vec<Expr{params}> }}\n"
        )
    });
    let root = params.replace("'a", "'static").replace('R', "u32");
    format!(
        "{nodes}{attributes} pub enum Expr{params} {{ {variants} }}\n\
         {attributes} pub struct Module(Vec<Expr{root}>);"
    )
}

/// The same with no parameter.
pub fn plain_syntax_tree(contender: &Contender, types: usize) -> String {
    let generic = syntax_tree(contender.attributes, false, types);
    generic.replace("<R>", "").replace("<u32>", "").replace(": R,", ": u32,")
}

/// A program that prints the bytes of stack that the hungriest operator takes for each level.
pub fn stack(contender: &Contender) -> String {
    include_str!("programs/stack.rs")
        .replace("#[derive(PartialEq, Eq, PartialOrd, Ord)]", contender.attributes)
}

/// A program that sorts records, tests them for equality or does neither, as its argument says.
pub fn records(contender: &Contender) -> String {
    include_str!("programs/records.rs")
        .replace("#[derive(PartialEq, Eq, PartialOrd, Ord)]", contender.attributes)
}

fn list(count: usize, each: impl Fn(usize) -> String) -> String {
    (0..count).map(each).collect()
}
