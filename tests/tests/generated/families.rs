//! Families of types that hold each other get the results of std's derives, and the right category.

use std::collections::BTreeSet;

use fastrand::Rng;
use spaceship_tests::Scratch;

const FAMILIES: u64 = 8;
const TYPES: usize = 4;
const ARGUMENTS: [&str; 3] = ["u8", "Tag", "f64"];

#[derive(Clone)]
enum Type {
    /// `P` is the parameter.
    Leaf(&'static str),
    /// Its spelling has `_` for the argument.
    Container(&'static str, Box<Type>),
    Member(usize, &'static str),
}

struct Family {
    /// The variants of each type. Each type also holds its parameter, if it has one.
    types: Vec<Vec<Vec<Type>>>,
    is_generic: Vec<bool>,
    has_floats: bool,
    has_lifetime: bool,
    bound: &'static str,
}

impl Family {
    fn new(rng: &mut Rng, bounds: &[&'static str]) -> Self {
        let mut family = Self {
            types: Vec::new(),
            is_generic: (0..TYPES).map(|_| rng.bool()).collect(),
            has_floats: rng.u8(..3) == 0,
            has_lifetime: rng.bool(),
            bound: bounds[rng.usize(..bounds.len())],
        };
        for owner in 0..TYPES {
            let variant =
                |rng: &mut Rng| (0..2).map(|_| family.field(rng, owner, 0, false)).collect();
            let variants = vec![variant(rng), variant(rng)];
            family.types.push(variants);
        }
        family
    }

    /// A member appears only inside a container that can be empty.
    fn field(&self, rng: &mut Rng, owner: usize, depth: u8, may_recurse: bool) -> Type {
        let mut arguments = vec!["u8", "Tag"];
        arguments.extend(self.is_generic[owner].then_some(["P", "P"]).into_iter().flatten());
        arguments.extend(self.has_floats.then_some("f64"));
        if may_recurse && rng.bool() {
            return Type::Member(rng.usize(..TYPES), rng.choice(arguments).unwrap());
        }
        if depth > 2 || rng.u8(..4) == 0 {
            return Type::Leaf(rng.choice([arguments, vec!["PathBuf"]].concat()).unwrap());
        }
        let emptiable = ["Vec<_>", "Option<Box<_>>", "BTreeMap<u8, _>", "Bag<_>"];
        let spelling =
            rng.choice([&emptiable[..], &["(u8, _)", "(_, Tag)", "Spanned<_>"]].concat());
        let may_recurse = may_recurse || emptiable.contains(&spelling.unwrap());
        let inner = self.field(rng, owner, depth + 1, may_recurse);
        Type::Container(spelling.unwrap(), Box::new(inner))
    }

    fn spell(&self, ty: &Type) -> String {
        match *ty {
            Type::Leaf(name) => name.to_owned(),
            Type::Container(spelling, ref inner) => spelling.replace('_', &self.spell(inner)),
            Type::Member(index, argument) => {
                format!("Type{index}{}", self.arguments(index, argument))
            }
        }
    }

    fn arguments(&self, index: usize, argument: &str) -> String {
        let lifetime = if self.has_lifetime { "'a," } else { "" };
        format!("<{lifetime} {}>", if self.is_generic[index] { argument } else { "" })
    }

    /// The names of the leaves and containers that a comparison of `ty` can reach.
    fn reach(&self, ty: &Type, param: &'static str, found: &mut BTreeSet<String>) {
        let resolve = |name| if name == "P" { param } else { name };
        match *ty {
            Type::Leaf(name) => drop(found.insert(resolve(name).to_owned())),
            Type::Container(spelling, ref inner) => {
                found.insert(spelling.to_owned());
                self.reach(inner, param, found);
            }
            Type::Member(index, argument) => {
                let argument = resolve(argument);
                if found.insert(format!("{index} {}", argument.to_lowercase())) {
                    found.extend(self.is_generic[index].then(|| argument.to_owned()));
                    self.types[index]
                        .iter()
                        .flatten()
                        .for_each(|it| self.reach(it, argument, found));
                }
            }
        }
    }

    fn category(&self, ty: &Type) -> &'static str {
        let mut found = BTreeSet::new();
        self.reach(ty, "", &mut found);
        let is_weak = ["Tag", "(_, Tag)", "Bag<_>", "PathBuf"].iter().any(|it| found.contains(*it));
        match (found.contains("f64"), is_weak) {
            (true, _) => "PartialOrdering",
            (_, true) => "WeakOrdering",
            _ => "StrongOrdering",
        }
    }

    fn definitions(&self, attributes: &str) -> String {
        let definitions = self.types.iter().enumerate().map(|(index, variants)| {
            let mut own: Vec<&str> = self.is_generic[index].then_some("P").into_iter().collect();
            own.extend(self.has_lifetime.then_some("&'a str"));
            let fields = |variant: &Vec<Type>| -> Vec<String> {
                variant.iter().map(|it| self.spell(it)).chain(own.iter().map(|&it| it.into())).collect()
            };
            let [first, second] = [0, 1].map(|it| fields(&variants[it]).join(", "));
            let draws = "Draw::draw(dice),".repeat(2 + own.len());
            let (name, bound) = (self.spell(&Type::Member(index, "P")), self.bound);
            let [params, drawn] =
                ["", "Draw +"].map(|more| self.arguments(index, &format!("P: {more} {bound}")));
            format!(
                "{attributes} pub enum Type{index}{params} {{ First({first}), Second({second}) }}
                impl{drawn} Draw for {name} {{
                    fn draw(dice: &mut Dice) -> Self {{
                        if dice.below(2) == 0 {{ Self::First({draws}) }} else {{ Self::Second({draws}) }}
                    }}
                }}\n"
            )
        });
        definitions.collect()
    }

    fn module(&self, seed: u64, option: &str) -> String {
        let total = if self.has_floats { "" } else { "Eq, Ord" };
        let theirs = self.definitions(&format!("#[derive(PartialEq, PartialOrd, {total})]"));
        let ours = self.definitions(&format!("#[derive(ThreeWay)] #[three_way({option})]"));
        let instances = (0..TYPES).flat_map(|index| {
            let arguments = &ARGUMENTS[..if self.is_generic[index] { 3 } else { 1 }];
            arguments.iter().map(move |it| Type::Member(index, it))
        });
        let checks = instances.map(|ty| {
            let name = self.spell(&ty).replace("'a", "'static");
            let is_ordered = !option.contains("equality");
            let holder = option.is_empty().then(|| {
                format!(
                    "#[derive(ThreeWay)] struct Holder(ours::{name});
                    let _: fn(&Holder, &Holder) -> spaceship_core::{} = Holder::three_way;",
                    self.category(&ty)
                )
            });
            format!(
                "{{ agrees!(ours::{name}, theirs::{name}, {is_ordered}); {} }}\n",
                holder.unwrap_or_default()
            )
        });
        format!(
            "mod seed_{seed} {{
                use super::*;
                mod theirs {{ use super::*; {theirs} }}
                mod ours {{ use super::*; {ours} }}
                #[test] fn agrees() {{ {} }}
            }}\n",
            checks.collect::<String>()
        )
    }
}

fn run(
    name: &str,
    first_seed: u64,
    bounds: &[&'static str],
    option: impl Fn(&Family) -> &'static str,
) {
    let modules = (first_seed..first_seed + FAMILIES).map(|seed| {
        let family = Family::new(&mut Rng::with_seed(seed), bounds);
        family.module(seed, option(&family))
    });
    let source = format!("{}{}", crate::SUPPORT, modules.collect::<String>());
    Scratch::new(env!("CARGO_TARGET_TMPDIR"), name).test(&source);
}

#[test]
fn with_no_attribute() {
    run("deduced_families", 0, &["", "Sized"], |_| "");
}

#[test]
fn under_a_declared_ordering() {
    run("ordered_families", 100, &["", "Node"], |family| {
        if family.has_floats { "category = partial" } else { "category = weak" }
    });
}

#[test]
fn under_a_declared_equality() {
    run("equal_families", 200, &["", "Node"], |_| "category = weak_equality, omit(Eq)");
}
