//! Random classes and their values, each spelt in both languages.

use std::rc::Rc;

use fastrand::Rng;

/// The same thing in both languages.
pub struct Both {
    pub rust: String,
    pub cpp: String,
}

impl Both {
    fn new(rust: impl Into<String>, cpp: impl Into<String>) -> Self {
        Self { rust: rust.into(), cpp: cpp.into() }
    }

    pub fn list(items: impl Iterator<Item = Self>) -> Self {
        let (rust, cpp): (Vec<String>, Vec<String>) = items.map(|it| (it.rust, it.cpp)).unzip();
        Self::new(rust.join(", "), cpp.join(", "))
    }
}

const INTEGERS: &[(&str, &str)] = &[("-2", "-2"), ("2", "2"), ("3", "3"), ("4", "4")];
const BOOLS: &[(&str, &str)] = &[("false", "false"), ("true", "true")];
const FLOATS: &[(&str, &str)] =
    &[("f64::NAN", "NAN"), ("-0.0", "-0.0"), ("0.0", "0.0"), ("1.5", "1.5")];

struct Leaf {
    rust: &'static str,
    cpp: &'static str,
    values: &'static [(&'static str, &'static str)],
    /// How often it is drawn.
    weight: usize,
}

const LEAVES: &[Leaf] = &[
    Leaf { rust: "i32", cpp: "int", values: INTEGERS, weight: 12 },
    Leaf { rust: "bool", cpp: "bool", values: BOOLS, weight: 4 },
    Leaf { rust: "f64", cpp: "double", values: FLOATS, weight: 6 },
    Leaf { rust: "Halved", cpp: "Halved", values: INTEGERS, weight: 6 },
    Leaf { rust: "LegacyInt", cpp: "LegacyInt", values: INTEGERS, weight: 3 },
    Leaf { rust: "LegacyFloat", cpp: "LegacyFloat", values: FLOATS, weight: 4 },
    Leaf { rust: "EqOnly", cpp: "EqOnly", values: INTEGERS, weight: 1 },
    Leaf { rust: "Nothing", cpp: "Nothing", values: INTEGERS, weight: 1 },
];

/// C++'s `auto` takes only members that have `<=>`, which is what `strict` asks.
const CATEGORIES: [(&str, &str); 4] = [
    ("strict", "auto"),
    ("category = strong", "std::strong_ordering"),
    ("category = weak", "std::weak_ordering"),
    ("category = partial", "std::partial_ordering"),
];

enum Type {
    Leaf(&'static Leaf),
    Array(Box<Type>, usize),
    Class(Rc<Class>),
}

impl Type {
    fn random(rng: &mut Rng, classes: &[Rc<Class>]) -> Self {
        match rng.u8(..10) {
            0 | 1 if !classes.is_empty() => {
                Self::Class(classes[rng.usize(..classes.len())].clone())
            }
            2 => Self::Array(Box::new(Self::random(rng, classes)), rng.usize(1..4)),
            _ => {
                let urn: Vec<&Leaf> = LEAVES.iter().flat_map(|it| [it].repeat(it.weight)).collect();
                Self::Leaf(urn[rng.usize(..urn.len())])
            }
        }
    }

    fn leaves(&self) -> usize {
        match self {
            Self::Leaf(_) => 1,
            Self::Array(element, length) => element.leaves() * length,
            Self::Class(class) => class.leaves(),
        }
    }

    /// The Rust type, and the C++ declaration of `name`.
    fn declare(&self, name: &str) -> Both {
        match self {
            Self::Leaf(leaf) => Both::new(leaf.rust, format!("{} {name}", leaf.cpp)),
            Self::Class(class) => Both::new(&class.name, format!("{} {name}", class.name)),
            Self::Array(element, length) => {
                let Both { rust, cpp } = element.declare(&format!("{name}[{length}]"));
                Both::new(format!("[{rust}; {length}]"), cpp)
            }
        }
    }

    fn value(&self, picks: &mut dyn Iterator<Item = usize>) -> Both {
        match self {
            Self::Leaf(leaf) => {
                let (rust, cpp) = leaf.values[picks.next().unwrap_or(0) % leaf.values.len()];
                if leaf.rust.starts_with(char::is_uppercase) {
                    Both::new(format!("{}({rust})", leaf.rust), format!("{}{{{cpp}}}", leaf.cpp))
                } else {
                    Both::new(rust, cpp)
                }
            }
            Self::Array(element, length) => {
                let Both { rust, cpp } = Both::list((0..*length).map(|_| element.value(picks)));
                Both::new(format!("[{rust}]"), format!("{{{cpp}}}"))
            }
            Self::Class(class) => class.value(picks),
        }
    }
}

pub struct Class {
    pub name: String,
    category: (&'static str, &'static str),
    base: Option<Rc<Class>>,
    second_base: Option<Rc<Class>>,
    members: Vec<Type>,
    /// How many members Rust declares ahead of the bases.
    split: usize,
}

impl Class {
    pub fn random(name: String, rng: &mut Rng, classes: &[Rc<Self>]) -> Self {
        let mut base = || rng.choice(classes).filter(|_| rng.u8(..3) == 0).cloned();
        let (base, second_base) = (base(), base());
        // A class that is inherited twice would be ambiguous.
        let second_base = second_base.filter(|it| {
            it.bases().next().is_none() && base.as_ref().is_some_and(|base| !base.is_a(it))
        });
        let members: Vec<Type> = (0..rng.usize(..5)).map(|_| Type::random(rng, classes)).collect();
        let (category, split) = (CATEGORIES[rng.usize(..4)], rng.usize(..=members.len()));
        Self { name, category, base, second_base, members, split }
    }

    fn bases(&self) -> impl Iterator<Item = &Rc<Self>> {
        self.base.iter().chain(&self.second_base)
    }

    fn is_a(&self, other: &Self) -> bool {
        self.name == other.name || self.bases().any(|base| base.is_a(other))
    }

    pub fn leaves(&self) -> usize {
        self.bases().map(|it| it.leaves()).chain(self.members.iter().map(Type::leaves)).sum()
    }

    /// Rust's fields, with the bases in the middle to show that they still come first.
    fn fields(&self, bases: Vec<String>, members: &[Both]) -> String {
        let mut fields: Vec<String> = members.iter().map(|it| it.rust.clone()).collect();
        fields.splice(self.split..self.split, bases);
        fields.join(", ")
    }

    pub fn definition(&self) -> Both {
        let (name, (option, returns)) = (&self.name, self.category);
        let members: Vec<Both> = self
            .members
            .iter()
            .enumerate()
            .map(|(index, it)| it.declare(&format!("m{index}")))
            .collect();
        let bases: Vec<&str> = self.bases().map(|it| it.name.as_str()).collect();

        let fields = self
            .fields(bases.iter().map(|it| format!("#[three_way(base)] {it}")).collect(), &members);
        let inherits =
            if bases.is_empty() { String::new() } else { format!(": {}", bases.join(", ")) };
        let body: String = members.iter().map(|it| format!("{}; ", it.cpp)).collect();
        Both::new(
            format!("#[derive(ThreeWay)] #[three_way({option})] pub struct {name}({fields});"),
            format!(
                "struct {name} {inherits} {{ {body}{returns} operator<=>(const {name}&) const = default; }};"
            ),
        )
    }

    fn value(&self, picks: &mut dyn Iterator<Item = usize>) -> Both {
        let bases: Vec<Both> = self.bases().map(|it| it.value(picks)).collect();
        let members: Vec<Both> = self.members.iter().map(|it| it.value(picks)).collect();
        let fields = self.fields(bases.iter().map(|it| it.rust.clone()).collect(), &members);
        let cpp = Both::list(bases.into_iter().chain(members)).cpp;
        Both::new(format!("{}({fields})", self.name), format!("{}{{{cpp}}}", self.name))
    }

    /// Values that each differ from the last in about one leaf, so that late members get to decide.
    pub fn samples(&self, rng: &mut Rng) -> Both {
        let mut picks: Vec<usize> = (0..self.leaves().max(1)).map(|_| rng.usize(..4)).collect();
        Both::list((0..5).map(|_| {
            let changed = rng.usize(..picks.len());
            picks[changed] += rng.usize(1..4);
            self.value(&mut picks.iter().copied())
        }))
    }
}
