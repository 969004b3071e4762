//! Each limit in the manual is the stated error, and its way out works.

use spaceship_tests::{Diagnostic, Scratch};

/// `source` has `FIX` wherever the way out goes.
fn check(name: &str, source: &str, fix: &str) -> Vec<Diagnostic> {
    let preamble = "#![allow(warnings)] use spaceship_core::ThreeWay;
        #[derive(PartialEq, Eq, PartialOrd, Ord)] struct Foreign<T>(Vec<T>);";
    let source = format!("{preamble} {}", source.replace("FIX", fix));
    Scratch::new(env!("CARGO_TARGET_TMPDIR"), name).check(&source)
}

#[track_caller]
fn limit(name: &str, source: &str, error: &str, fix: &str) -> Vec<Diagnostic> {
    edit(name, source, "", error, fix)
}

/// The same, where the way out replaces a `mistake`.
#[track_caller]
fn edit(name: &str, source: &str, mistake: &str, error: &str, fix: &str) -> Vec<Diagnostic> {
    let errors = check(name, source, mistake);
    assert!(errors.iter().any(|it| it.message.starts_with(error)), "{errors:?}");
    assert_eq!(check(name, source, fix), []);
    errors
}

/// The first error is a cycle, which names the way out.
#[track_caller]
fn cycle(name: &str, source: &str, fix: &str) {
    let errors = limit(name, source, "cycle detected", fix);
    let way_out = if fix == WEAK { "DECLARE_A_CATEGORY" } else { "ADD_OMIT_EQ" };
    assert!(errors[0].rendered.contains(&format!("{way_out}_TO_BREAK_THIS_CYCLE")), "{errors:?}");
}

const WEAK: &str = "#[three_way(category = weak)]";
const PARTIAL: &str = "#[three_way(category = partial)]";

#[test]
fn a_cycle_behind_an_alias() {
    let source = "type Children = Foreign<Tree>; #[derive(ThreeWay)] FIX struct Tree(Children);";
    cycle("alias_cycle", source, WEAK);
}

#[test]
fn a_cycle_behind_an_associated_type() {
    let source = "trait Archive { type Archived; } struct Tree;
        impl Archive for Box<Tree> { type Archived = Foreign<ArchivedTree>; }
        #[derive(ThreeWay)] FIX struct ArchivedTree(<Box<Tree> as Archive>::Archived);";
    cycle("archived_cycle", source, WEAK);
}

#[test]
fn a_generic_type_around_literals_with_no_suffix() {
    let source = "#[derive(ThreeWay)] struct Id<T>(T); fn less() -> bool { Id(1FIX).three_way(&Id(2)).is_lt() }";
    limit("literals", source, "type annotations needed", "_u32");
}

#[test]
fn an_alias_of_std_containers_and_an_inherent_const_are_no_limit() {
    use spaceship_core::{StrongOrdering, ThreeWay};

    type Children = Vec<Option<Box<Tree>>>;
    #[derive(ThreeWay)]
    struct Tree([u8; Self::LEN], Children);
    impl Tree {
        const LEN: usize = 1;
    }

    assert_eq!(Tree([1], vec![]).three_way(&Tree([1], vec![None])), StrongOrdering::Less);
}

#[test]
fn a_cycle_through_a_name_that_may_be_a_const() {
    let source =
        "#[derive(ThreeWay)] FIX struct A(Foreign<B>); #[derive(ThreeWay)] struct B(Foreign<A>);";
    cycle("foreign_cycle", source, WEAK);
}

#[test]
fn a_cycle_of_equalities_through_such_a_name() {
    let source =
        "#[derive(ThreeWay)] #[three_way(category = weak_equality)] FIX struct A(Foreign<B>);
        #[derive(ThreeWay)] #[three_way(category = weak_equality)] FIX struct B(Foreign<A>);";
    cycle("equality_cycle", source, "#[three_way(omit(Eq))]");
}

#[test]
fn a_cycle_through_a_key() {
    let source = "#[derive(ThreeWay)] FIX struct A(#[three_way(key = |it| it.first())] Vec<A>);";
    cycle("key_cycle", source, WEAK);
}

#[test]
fn a_cycle_through_a_bounded_parameter() {
    let source = "trait Node {} impl<T> Node for Foreign<T> {}
        #[derive(ThreeWay)] FIX struct Block<T: Node>(T, Vec<Item>);
        #[derive(ThreeWay)] struct Item(Block<Foreign<u8>>);";
    cycle("bounded_cycle", source, WEAK);
}

#[test]
fn a_field_that_needs_its_holder_to_be_eq() {
    let source = "trait Length: Eq { const LEN: usize = 4; } impl Length for Short {}
        #[derive(ThreeWay)] FIX struct Short([u8; Self::LEN]);";
    cycle("own_length", source, WEAK);
}

#[test]
fn a_bounded_field_that_is_never_ord() {
    let source = "trait Node {} #[derive(ThreeWay)] struct Weighted<T: Node>(T, f64);
        #[derive(ThreeWay)] FIX struct Edge<T: Node>(Weighted<T>);";
    let error = "`Weighted<T>` is only partially ordered, even where its parameters are `Ord`";
    limit("never_ord", source, error, PARTIAL);
}

#[test]
fn a_function_of_a_generic_field() {
    let source = "#[derive(ThreeWay)] FIX struct Stack<T>(#[three_way(key = Vec::len)] Vec<T>);";
    limit("generic_key", source, "the category cannot be deduced through a function", WEAK);
    let source = "#[derive(ThreeWay)] FIX #[three_way(key = |it| it.0)] struct Entry<T>(u8, T);";
    limit("generic_whole", source, "the category cannot be deduced through a function", WEAK);
}

#[test]
fn three_way_on_a_generic_cycle() {
    let source = "trait Node {} impl Node for u8 {}
        #[derive(ThreeWay)] FIX struct Dir<T: BOUND>(Vec<Entry<T>>);
        #[derive(ThreeWay)] FIX struct Entry<T: BOUND>(T, Dir<T>);
        fn compare(it: &Dir<u8>) -> &impl ThreeWay { it }";
    let fix = "#[three_way(category = weak, bound(T: Ord))]";
    limit("generic_cycle", &source.replace("BOUND", "Copy"), "a field of type", fix);
    let call = source
        .replace("BOUND", "Copy")
        .replace("-> &impl ThreeWay { it }", "{ it.three_way(it); }");
    let errors = limit("cycle_method", &call, "the method `three_way` exists", fix);
    assert!(errors[0].rendered.contains("DeclareACategoryAndBound"), "{errors:?}");
    limit("overflow", &source.replace("BOUND", "Node"), "overflow evaluating the requirement", fix);
}

#[test]
fn three_way_on_a_type_that_holds_another_instantiation() {
    let source = "#[derive(ThreeWay)] FIX struct Swap<K, V>(K, Vec<Swap<V, K>>);
        fn compare(it: &Swap<u8, char>) { it.three_way(it); }";
    let errors = limit("swapped", source, "the method `three_way` exists", WEAK);
    assert!(errors[0].rendered.contains("OrDeclareACategory"), "{errors:?}");

    for other in ["Row<T, 2>", "Row<T, LEN>", "Row<T>", "Row<u8, N>"] {
        let source = format!(
            "const LEN: usize = 2; #[derive(ThreeWay)] FIX struct Row<T, const N: usize = 2>([T; N], Vec<(T, {other})>);
            fn compare(it: &Row<char, 3>) -> &impl ThreeWay {{ it }}"
        );
        limit("other_row", &source, "this type holds itself with other arguments", WEAK);
    }
}

#[test]
fn an_equality_by_a_parameters_category() {
    let source = "trait Score: ThreeWay {}
        #[derive(ThreeWay)] #[three_way(category = weak_equality)] FIX
        struct Via<T: BOUND>(#[three_way(with = |a, b| a.three_way(b))] T);";
    for bound in ["ThreeWay", "Score"] {
        let error = "the `with` function returns `<T as ";
        limit("via", &source.replace("BOUND", bound), error, "#[three_way(omit(Eq))]");
    }
}

#[test]
fn a_container_that_is_ord_for_only_some_constants() {
    let source = "#[derive(PartialEq, PartialOrd)] struct Vector<const N: usize>([f32; N]);
        impl Eq for Vector<1> {}
        impl Ord for Vector<1> { fn cmp(&self, other: &Self) -> std::cmp::Ordering { self.0[0].total_cmp(&other.0[0]) } }
        #[derive(ThreeWay)] FIX struct Body<const N: usize>(Vector<N>);";
    limit("some_constants", source, "`Vector<N>` compares more weakly", PARTIAL);
}

#[test]
fn a_bound_on_a_constant() {
    let source = "struct Check<const N: usize>; trait Even {} impl Even for Check<2> {}
        #[derive(ThreeWay)] FIX struct Samples<T, const N: usize>(T, FIELD) where Check<N>: Even;
        fn less(it: &Samples<u8, 2>) -> bool { it < it }";
    for (field, error) in [
        ("[f32; N]", "`[f32; N]` is only partially ordered"),
        ("Foreign<([u8; N], Self)>", "the category cannot be deduced under a `where` clause"),
    ] {
        limit("even", &source.replace("FIELD", field), error, PARTIAL);
    }
}

#[test]
fn a_projection_in_a_signature_with_a_lifetime_of_its_own() {
    let source = "trait Lend { type View<'a>; } #[derive(ThreeWay)] struct Spanned<T>(T, u32);
        #[derive(ThreeWay)] FIX struct Hook<T: Lend>(Spanned<fn(T::View<'_>)>);";
    limit(
        "lent",
        source,
        "`Spanned<for<'a> fn(<T as Lend>::View<'a>)>` compares more weakly",
        WEAK,
    );
}

#[test]
fn a_field_that_needs_the_projection_inside_another() {
    let source = "trait Phase { type Name; } #[derive(ThreeWay)] struct Param<P: Phase>(P::Name);
        #[derive(ThreeWay)] FIX struct Function<P: Phase>(Foreign<<P as Phase>::Name>, Param<P>);";
    let fix = "#[three_way(bound(P::Name: PartialEq))]";
    limit("inner_projection", source, "`Param<P>` cannot be compared", fix);
}

#[test]
fn a_camel_case_constant() {
    let source = "const Len: usize = 4; #[derive(ThreeWay)] struct Buffer<const N: usize>([u8; N]);
        #[derive(ThreeWay)] struct Holder(Buffer<FIX>);";
    let errors = check("camel_case", source, "Len");
    assert!(errors.iter().any(|it| it.message.starts_with("type provided when a constant")));
    assert_eq!(check("camel_case", source, "{ Len }"), []);
}

/// Where the error starts depends on the trait solver, so this expects none.
#[test]
fn a_declared_category_splits_a_long_chain() {
    let link = |n| {
        let option = if n == 70 { "category = strong" } else { "" };
        format!("#[derive(ThreeWay)] #[three_way({option})] struct T{n}(Vec<T{}>);", n + 1)
    };
    let source = format!("{} type T140 = u8;", (0..140).map(link).collect::<String>());
    assert_eq!(check("chain", &source, ""), []);
}

/// Types that each hold the next in the place of the `_` in `link`, and stand in the file in this `order`.
fn chain(options: &str, link: &str, order: impl ExactSizeIterator<Item = usize>) -> String {
    let count = order.len();
    let links = order.map(|n| {
        let field = link.replace('_', &format!("Link{}", n + 1));
        format!("#[derive(ThreeWay)] #[three_way({options})] struct Link{n}({field});")
    });
    format!(
        "#[derive(PartialEq, Eq, PartialOrd, Ord)] struct Tag; #[derive(ThreeWay)] struct Spanned<T>(T, u8);
        {} #[derive(ThreeWay)] struct Link{count}(u8); fn less(a: &Link0) -> bool {{ a < a }}",
        links.collect::<Vec<_>>().concat()
    )
}

#[test]
fn chains_of_the_promised_lengths_in_either_order() {
    for (options, link, count) in CHAINS {
        for source in [chain(options, link, 0..count), chain(options, link, (0..count).rev())] {
            assert_eq!(check("chains", &source, ""), [], "{link}");
        }
    }
}

const CHAINS: [(&str, &str, usize); 7] = [
    ("category = weak", "_", 100),
    ("", "_", 100),
    ("", "Vec<_>", 100),
    ("", "Vec<(Tag, _)>", 100),
    ("", "Vec<(u8, _)>", 50),
    ("", "Spanned<_>", 30),
    ("", "Vec<Foreign<Spanned<_>>>", 30),
];

#[test]
fn a_deeply_nested_field() {
    for link in ["Result<Name, _>", "Foreign<(Name, _)>", "Foreign<Spanned<_>>"] {
        let field = (0..20 / link.matches('<').count())
            .fold("Name".to_owned(), |inner, _| link.replace('_', &inner));
        let source = format!(
            "#[derive(ThreeWay)] struct Name(String); #[derive(ThreeWay)] struct Deep({field});"
        );
        assert_eq!(check("nested", &format!("{} {source}", chain("", "", 0..0)), ""), [], "{link}");
    }
}

#[test]
fn terms_that_need_an_edit() {
    let source =
        "#[repr(packed)] struct Header { length: u32, kind: u8 } fn f(all: &mut [Header]) {
        all.sort_by(spaceship_core::comparing!(|it| #[reverse] (FIX, it.kind))) }";
    edit(
        "packed_group",
        source,
        "it.length",
        "reference to field of packed struct",
        "{ it.length }",
    );

    let source = "fn f() { let mut all: Vec<(_, u8)> = Vec::new();
        all.sort_by(spaceship_core::comparing!(|it| FIX)); all.push((1_u8, 1)) }";
    edit("braced_field", source, "{ it.0 }", "type annotations needed", "it.0");

    let source = "fn f(all: &mut [usize]) { let mut names = Vec::new();
        all.sort_by(spaceship_core::comparing!(|at| FIX names.as_slice()[*at])); names.push(String::new()) }";
    limit("late_place", source, "the trait bound `String: Copy`", "&");
}

#[test]
fn a_cycle_through_a_qualified_projection() {
    let source = "trait Family { type Item: Ord; }
        #[derive(ThreeWay)] #[three_way(category = weak)] FIX struct Node<T: Family>(<T as Family>::Item);
        #[derive(ThreeWay)] struct Tree; impl Family for Tree { type Item = Vec<Node<Tree>>; }
        fn less(it: &Node<Tree>) -> bool { it < it }";
    let error = "overflow evaluating the requirement";
    limit("qualified_cycle", source, error, "#[three_way(bound(T: Ord))]");
}

#[test]
fn a_projection_whose_container_needs_a_bound_on_the_parameter() {
    let source = "trait List { type Item; } trait Storage: Sized { type Rows: List<Item = Self>; }
        #[derive(PartialEq)] struct Stack<L: List>(Vec<L::Item>);
        #[derive(ThreeWay)] #[three_way(category = weak_equality, omit(Eq))] FIX
        struct Context<S: Storage>(Stack<S::Rows>);";
    let fix = "#[three_way(bound(S: PartialEq, S::Rows: PartialEq))]";
    limit("projection_bound", source, "`Stack<<S as Storage>::Rows>` cannot be compared", fix);
}
