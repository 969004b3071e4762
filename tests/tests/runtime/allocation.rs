//! No comparison allocates, except in a user's own `key`. The counter replaces the global
//! allocator, so this is a test crate of its own.

use std::collections::BTreeMap;
use std::hint::black_box;
use std::path::PathBuf;

use spaceship_core::ThreeWay;
use uuid::Uuid;

#[derive(Clone, ThreeWay)]
struct Record<T> {
    name: String,
    #[three_way(key = |it| it.trim(), reverse)]
    label: String,
    #[three_way(key = |it| it.chars().flat_map(char::to_lowercase))]
    caseless: String,
    #[three_way(total, none_last)]
    samples: Option<Vec<(f64, String)>>,
    index: BTreeMap<PathBuf, Vec<Uuid>>,
    value: T,
}

#[derive(Clone, ThreeWay)]
enum Tree {
    Leaf(Record<Vec<u32>>),
    Node(Vec<Tree>),
}

#[derive(ThreeWay)]
struct Caseless(#[three_way(key = |it| it.to_lowercase())] &'static str);

/// The operands are equal, so each comparison visits every subobject.
fn allocations<T: ThreeWay + Ord>(a: &T, b: &T) -> u64 {
    let (a, b) = black_box((a, b));
    let counted = allocation_counter::measure(|| {
        assert!(spaceship_core::is_eq(a.three_way(b)) && a == b && a <= b && a.cmp(b).is_eq());
    });
    counted.count_total
}

#[test]
fn only_a_key_allocates() {
    let tree = Tree::Node(vec![Tree::Leaf(Record {
        name: "name".into(),
        label: " label ".into(),
        caseless: "İstanbul".into(),
        samples: Some(vec![(f64::NAN, "sample".into())]),
        index: [("a/b".into(), vec![Uuid::max()])].into(),
        value: (0..100).collect(),
    })]);
    assert_eq!(allocations(&tree, &tree.clone()), 0);
    // Two keys for each of the four comparisons.
    assert_eq!(allocations(&Caseless("Key"), &Caseless("kEY")), 8);
}

#[test]
fn a_terms_key_allocates_nothing() {
    let caseless = spaceship_core::comparing! { |it: &PathBuf|
        #[key = |name| name.chars().flat_map(char::to_lowercase)] it.to_string_lossy()
    };
    let [a, b] = black_box(["Src/Main.rs", "src/main.RS"].map(PathBuf::from));
    assert_eq!(allocation_counter::measure(|| assert!(caseless(&a, &b).is_eq())).count_total, 0);
}
