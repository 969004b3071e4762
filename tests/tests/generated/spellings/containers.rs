//! A generic type has `ThreeWay` in any container of std's that holds it, however that is named.

use fastrand::Rng;

use super::field::Level::{self, Partial, Strong, Weak};

/// Each container of std's that has `ThreeWay`: its path, and its arguments with `_` for the element.
/// One that the language spells has no path.
#[rustfmt::skip]
const CONTAINERS: &[(&str, &str)] = &[
    ("boxed::Box", "<_>"), ("boxed::Box", "<[_]>"), ("rc::Rc", "<_>"), ("sync::Arc", "<_>"), ("pin::Pin", "<Box<_>>"),
    ("borrow::Cow", "<'a, &'a _>"), ("cell::Cell", "<&'a _>"), ("cell::RefCell", "<_>"), ("mem::ManuallyDrop", "<_>"),
    ("num::Saturating", "<_>"), ("num::Wrapping", "<_>"), ("cmp::Reverse", "<_>"), ("option::Option", "<_>"),
    ("result::Result", "<_, u8>"), ("result::Result", "<u8, _>"), ("task::Poll", "<_>"), ("vec::Vec", "<_>"),
    ("collections::VecDeque", "<_>"), ("collections::LinkedList", "<_>"), ("collections::BTreeSet", "<_>"),
    ("collections::BTreeMap", "<_, u8>"), ("collections::BTreeMap", "<u8, _>"),
    ("marker::PhantomData", "<_>"), ("ptr::NonNull", "<_>"),
    ("", "&'a _"), ("", "&'a mut _"), ("", "*const _"), ("", "[_; 2]"), ("", "(u8, _)"),
];

#[derive(Clone, Copy)]
enum Naming {
    Own,
    Alias,
    Renamed,
}

const NAMINGS: [Naming; 3] = [Naming::Own, Naming::Alias, Naming::Renamed];

/// The parameter, and what is compared beside the type itself. Each projection is a `char`.
const HOLDERS: &[(&str, &str)] = &[
    ("T", "u8"),
    ("T", "Spanned<T>"),
    ("T: Clone", "Vec<T>"),
    ("T: Shop", "T::Category"),
    ("T: Shop", "<T as Shop>::Category"),
    ("T: Shop", "Spanned<<T as Shop>::Category>"),
];

/// `None` has no `ThreeWay`.
const ARGUMENTS: [(&str, Option<Level>); 4] =
    [("u8", Some(Strong)), ("PathBuf", Some(Weak)), ("f64", Some(Partial)), ("Tag", None)];

/// Puts `element` in a container, and adds the items that its name needs.
fn enclose(element: &str, container: usize, naming: Naming, items: &mut Vec<String>) -> String {
    let ((path, arguments), name) = (CONTAINERS[container], format!("Named{}", items.len()));
    let (own, lifetime) = (
        path.rsplit(':').next().unwrap_or_default(),
        if arguments.contains("'a") { "'a, " } else { "" },
    );
    let (item, spelling) = match naming {
        Naming::Own | Naming::Renamed if path.is_empty() => (String::new(), arguments.to_owned()),
        Naming::Own => (format!("use std::{path};"), format!("{own}{arguments}")),
        Naming::Renamed => (format!("use std::{path} as {name};"), format!("{name}{arguments}")),
        Naming::Alias => {
            let head = if path.is_empty() { String::new() } else { format!("std::{path}") };
            let meaning = arguments.replace('_', "E");
            (format!("type {name}<{lifetime}E> = {head}{meaning};"), format!("{name}<{lifetime}_>"))
        }
    };
    if !items.contains(&item) {
        items.push(item);
    }
    spelling.replace('_', element)
}

/// The seed counts through each container under each name. The rest is random.
fn line(seed: u64) -> String {
    let (rng, items) = (&mut Rng::with_seed(seed), &mut Vec::new());
    let (param, beside) = *rng.choice(HOLDERS).unwrap();
    let itself = *rng.choice(&["Self", "Case<'a, T>"]).unwrap();
    let mut field = if rng.bool() { itself.to_owned() } else { format!("({beside}, {itself})") };
    let mut containers = vec![(seed as usize / 3 % CONTAINERS.len(), NAMINGS[seed as usize % 3])];
    containers.extend(rng.bool().then(|| (rng.usize(..CONTAINERS.len()), NAMINGS[rng.usize(..3)])));
    rng.shuffle(&mut containers);
    for (container, naming) in containers {
        field = enclose(&field, container, naming, items);
    }

    let declared = rng.choice([None, None, None, Some(Strong), Some(Weak), Some(Partial)]).unwrap();
    let option = declared.map(|it| format!("category = {it:?}").to_lowercase()).unwrap_or_default();
    let checks = ARGUMENTS.map(|(argument, level)| {
        let case = format!("Case<'static, {argument}>");
        match level.filter(|it| declared.is_none_or(|declared| *it <= declared)) {
            None => format!("const _: () = assert!(!Traits::<{case}>::THREE_WAY);"),
            Some(level) => {
                let category = format!("spaceship_core::{:?}Ordering", declared.unwrap_or(level));
                format!(
                    "const _: () = {{ #[derive(ThreeWay)] struct Holder({case}); \
                     let _: fn(&Holder, &Holder) -> {category} = Holder::three_way; \
                     let _: fn(&{case}, &{case}) -> {category} = |a, b| spaceship_core::spaceship!(a <=> b); \
                     assert!(Traits::<{case}>::THREE_WAY) }};"
                )
            }
        }
    });
    format!(
        "mod seed_{seed} {{ use super::*; {} #[derive(ThreeWay)] #[three_way({option})] \
         struct Case<'a, {param}>(&'a T, {beside}, Box<{field}>); {} }}\n",
        items.concat(),
        checks.concat()
    )
}

#[test]
fn a_generic_type_in_any_container_by_any_name() {
    super::check("containers", 6 * CONTAINERS.len() as u64, line);
}
