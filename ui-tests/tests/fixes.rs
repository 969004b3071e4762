//! Each fix that an error offers works when it is pasted.
//!
//! A case is one line. `«a¦b¦c»` has the mistake `a` and the fixes `b` and `c`. Where a line has
//! several of these, their first fixes go together, and so do their second ones.

use std::fs;

use spaceship_tests::{Scratch, modules};

const PREAMBLE: &str = "#![allow(warnings)] #![deny(deprecated)] \
    use std::{cmp::Ordering, collections::HashMap, hash::Hash, path::Path}; use spaceship_core::*; \
    struct Socket(u8); #[derive(PartialEq, PartialOrd)] struct Heat(f64); \
    #[derive(PartialEq, Eq, PartialOrd, Ord)] struct Tag; trait Node {} impl Node for u8 {} \
    fn tie<T: ?Sized>(_: &T, _: &T) -> Ordering { Ordering::Equal } fn ord<T: Ord>() {} fn eq<T: Eq>() {}";

/// `@` is the derive, and `[[..]]` holds options.
#[rustfmt::skip]
const CASES: &[&str] = &[
    // Fields.
    "@ struct A(«¦[[skip]]¦[[with = tie]]¦[[key = |it| it.0]]» Socket);",
    "«¦@» struct Own; @ struct A(Own);",
    "@ «¦[[category = weak_equality]]¦[[category = strong_equality]]» struct A(HashMap<u8, u8>);",
    "@ struct A(u8, «¦[[unordered]]¦[[skip]]¦[[with = tie]]¦[[key = HashMap::len]]» HashMap<u8, u8>);",
    "@ [[category = strong]] struct A(«¦[[total]]¦[[with = f64::total_cmp]]¦[[key = |it| it.to_bits()]]» f64);",
    "@ «[[category = strong]]¦» struct A(f64);",
    "@ «[[strict]]¦» struct A(Tag);",
    "@ [[strict]] struct A(«¦[[skip]]¦[[with = tie]]¦[[key = |_| 0_u8]]» Tag);",
    "@ struct A(«[[total]]¦[[with = tie]]» Heat);",
    "@ struct Inner(«¦[[total]]» f64); @ struct A([[total]] Inner);",
    "@ struct A(«[[none_last]]¦¦[[none_last, key = |it| it.checked_sub(1)]]» u8);",
    "@ struct A(«[[none_first]]¦¦[[none_first, key = |it| it.checked_sub(1)]]» u8);",
    "@ struct A([[«none_first, none_last¦none_first¦none_last»]] Option<u8>);",
    "@ #[repr(packed)] struct A(«¦[[skip]]» String);",
    "@ «[[category = weak]]¦[[category = weak]]¦[[category = partial]]¦[[category = weak]]» struct A(«¦[[with = tie]]¦¦[[synthesize]]» Heat);",
    "#[derive(PartialEq, Eq, PartialOrd, Ord)] struct Ptr<T: ?Sized>(Box<T>); impl<T: ThreeWay> ThreeWay for Ptr<T> { \
     type Category = T::Category; fn three_way(&self, other: &Self) -> T::Category { self.0.three_way(&other.0) } } \
     @ struct Text(str); @ «¦[[category = weak]]¦[[category = partial]]» struct A(Ptr<Text>);",
    // Functions.
    "@ «[[category = weak]]¦[[category = weak]]¦[[category = partial]]» struct A([[with = «f64::partial_cmp¦f64::total_cmp¦f64::partial_cmp»]] f64);",
    "@ «¦[[category = weak_equality]]¦» struct A([[with = u8::eq «¦¦, unordered»]] u8);",
    "@ [[category = weak_equality «¦, omit(Eq)»]] struct A<T: Node>([[with = |_, _| None::<Ordering>]] T);",
    "@ struct A([[«with = |a, _| a.len()¦key = |a| a.len()»]] String);",
    "@ [[hash]] struct A(«¦[[hash_with = |_, _| ()]]¦[[key = |_| 0_u8]]¦[[skip]]» Tag);",
    "@ [[category = weak, hash, bound(«T: Ord¦T: Ord + Hash»)]] struct A<T>([[key = |it| it.first()]] Vec<T>);",
    "@ [[hash]] struct A([[«with = tie¦with = tie, hash_with = |_, _| ()¦key = |_| 0_u8»]] u8);",
    "@ «¦[[hash]]» struct A([[hash_with = |_, _| ()]] u8);",
    "@ «¦[[key = |this| this.0 + this.1]]» struct A(«[[key = |it| it + self.1]]¦» u8, u8);",
    "@ [[category = weak, «key = A::reduced¦key = |it| it.reduced().parts()¦with = |a, b| a.reduced().0.cmp(&b.reduced().0)»]] struct A(u8); \
     impl A { fn reduced(&self) -> A { A(self.0 / 2) } fn parts(&self) -> (u8,) { (self.0,) } }",
    // Generic types.
    "@ struct W<T: Node>(T, f64); @ «¦[[category = partial]]» struct A<T: Node>(W<T>);",
    "@ struct W<T: Node>(T, f64); @ [[category = weak_equality «¦, omit(Eq)»]] struct A<T: Node>(W<T>);",
    "#[derive(PartialEq, Eq)] struct E<T>(T); @ «¦[[category = weak_equality]]» struct A<T>(E<T>);",
    "@ [[category = weak_equality «¦, bound(T: Eq + Hash)»]] struct A<T>(HashMap<T, u8>);",
    "struct N<T>(T); @ «¦¦[[category = weak]]» struct A<T>(«¦[[skip]]¦[[with = tie]]» N<T>);",
    "@ «¦[[category = weak]]» struct A<T>([[key = Vec::len]] Vec<T>);",
    "@ «¦[[category = weak, bound(T: Ord)]]» struct D<T>(Vec<E<T>>); @ «¦[[category = weak, bound(T: Ord)]]» struct E<T>(T, D<T>); \
     fn f(it: &D<u8>) -> &impl ThreeWay { it }",
    "@ struct D<T>(Vec<E<T>>); @ struct E<T>(T, D<T>); fn f(a: D<u8>) { «<D<u8> as ThreeWay>::three_way(&a, &a)¦spaceship!(a <=> a)»; }",
    "@ «¦[[category = weak]]» struct A<K, V>(K, Vec<A<V, K>>); fn f(it: &A<u8, char>) -> &impl ThreeWay { it }",
    "@ struct A<K, V>(K, Vec<A<V, K>>); fn f(a: A<u8, char>) { «<A<u8, char> as ThreeWay>::three_way(&a, &a)¦spaceship!(a <=> a)»; }",
    "@ «¦[[category = weak]]» struct A<T>(T, [[«total¦with = tie»]] Vec<(f64, Self)>);",
    // Uses.
    "@ «¦¦[[total]]» struct A { celsius: u8, «¦[[total]]¦» kelvin: f64 } fn f() { ord::<A>() }",
    "@ enum A { B(«¦[[total]]» f64) } fn f() { eq::<A>() }",
    "@ struct B(«¦[[total]]» f64); @ struct A(B); fn f() { ord::<A>() }",
    "@ struct B(«¦[[total]]» f64); @ struct A(B); fn f() { eq::<A>() }",
    "@ [[category = weak_equality, omit(PartialOrd)]] struct B(u8); impl Ord for B { fn cmp(&self, _: &B) -> Ordering { todo!() } } \
     impl PartialOrd for B { fn partial_cmp(&self, _: &B) -> Option<Ordering> { todo!() } } \
     @ «¦[[category = weak]]» struct A(B); fn f(it: &mut [A]) { it.sort() }",
    "type Real = f64; @ «¦[[total]]» struct A(Real); fn f() { ord::<A>() }",
    "#[derive(PartialEq, PartialOrd)] struct B<T>(T); @ struct A(«¦[[with = tie]]» B<f64>); fn f() { ord::<A>() }",
    "@ «[[category = weak_equality]]¦» struct A(u8); fn f(a: A) { a < a; }",
    "@ [[category = «weak_equality¦weak»]] struct A(u8); fn f(a: A) { is_lt(a.three_way(&a)); }",
    "fn f(a: &Path) { «strong_order¦weak_order¦partial_order»(a, a); }",
    "fn f(a: [f32; 1]) { «weak_order(&a, &a)¦partial_order(&a, &a)¦spaceship!(a <=> a)»; }",
    // Options.
    "@ «[[const_fn]]¦[[const_fn]]¦» struct A(«¦[[skip]]¦» String);",
    "@ «¦[[const_fn]]» struct B(u8); @ [[const_fn]] struct A(B);",
    "@ «[[const_fn]]¦[[const_fn]]¦» struct A<T>(«¦[[skip]]¦» T);",
    "@ [[category = «strong¦strong¦weak»]] struct A([[total «= weak¦¦= weak»]] f64);",
    "@ «¦[[category = weak]]¦» struct A(«[[synthesize]]¦[[synthesize]]¦» Heat);",
    "@ «[[category = weak]]¦[[category = partial]]¦» struct A([[unordered]] u8);",
    "@ [[variants = unordered «, category = weak¦, category = partial¦»]] enum A { B, C }",
    "@ [[against(u8) «¦¦, key = |it| it.0»]] struct A(u8, «¦[[skip]]¦» u8);",
    "@ «[[against(u32)]]¦» struct A(u8); «¦#[spaceship_core::operators] impl ThreeWay<u32> for A { type Category = StrongOrdering; \
     fn three_way(&self, other: &u32) -> StrongOrdering { u32::from(self.0).three_way(other) } }»",
    "@ [[against(str) «¦, key = |it| it.0.as_str()»]] struct A(std::sync::Arc<String>);",
    "@ «[[against(str)]]¦» struct A([[key = str::trim]] String); «¦#[spaceship_core::operators] impl ThreeWay<str> for A { \
     type Category = StrongOrdering; fn three_way(&self, other: &str) -> StrongOrdering { self.0.trim().three_way(other) } }»",
    "«#[derive(Hash)]¦¦#[derive(Hash)]» @ «¦[[hash]]¦[[omit(Hash)]]» struct A<T>(T, [[skip]] u8);",
    "@ struct A(«#[three_way]¦#[three_way(reverse)]» u8);",
    // The other macros.
    "«@¦» union A { a: u8 } «¦#[spaceship_core::operators] impl ThreeWay for A { type Category = WeakOrdering; \
     fn three_way(&self, _: &Self) -> WeakOrdering { WeakOrdering::Equivalent } }»",
    "«#[operators]¦@» struct A;",
    "struct A(u8); #[operators] impl ThreeWay for A { type Category = «Ordering¦StrongOrdering¦WeakOrdering»; \
     fn three_way(&self, other: &Self) -> Self::Category { self.0.cmp(&other.0)«¦.into()¦.into()» } }",
    "«¦@ [[with = tie, hash, hash_with = |_, _| ()]]» struct A; «#[operators(hash)] impl ThreeWay for A { type Category = WeakOrdering; \
     fn three_way(&self, _: &Self) -> WeakOrdering { todo!() } }¦»",
    "fn f(it: &mut [f64]) { it.sort_by(comparing!(|it| «¦#[total]¦#[with = tie]» it)); }",
    "fn f(it: &mut [Heat]) { it.sort_by(comparing!(|it| «#[total] it¦#[with = tie] it¦#[total] it.0»)); }",
    "fn f(it: &mut [f64]) { it.sort_by(comparing!(|it| «#[with = f64::partial_cmp]¦#[total]» *it)); }",
    "«@ struct A([[reverse = flag]] u8);¦fn f(it: &mut [u8], flag: bool) { it.sort_by(comparing! { |it| #[reverse = flag] it }) }»",
    "fn f(it: &mut [i8]) { it.sort_by(comparing!(|it| { it.abs()«;¦» })); }",
    "fn f() { vec![2.5, 0.5].sort_by(comparing!(|it| «¦#[total]» it)); }",
    "fn f(it: &mut [u8]) { it.sort_by(comparing!(|it| «#[with = tie] (#[reverse] it, 1)¦(#[with = tie] #[reverse] it, 1)»)); }",
    "@ struct A([[«key = |it| (it.len(), it.chars())¦with = comparing!(|it| (it.len(), it.chars()))»]] String);",
    "«¦@» struct Own; @ struct A([[key = |_| Own]] u8);",
    "fn f(it: &mut [std::sync::Mutex<(String,)>]) { sort_by!(it, |it| «#[key = |it| &it.0] it.lock().unwrap()¦it.lock().unwrap().0.clone()»); }",
    "fn f(it: &mut [std::cell::RefCell<(String,)>]) { sort_by!(it, |it| #[key = |it| &it.0] it.«borrow_mut¦borrow»()); }",
    "fn f() { comparing!(|it: «¦&»String| it.len()); }",
    "fn f(mut all: Vec<u8>) { sort_by!(«all¦&mut all», |it| it); }",
    "fn f(mut all: Vec<u8>) { sort_by!(«&all¦&mut all», |it| it); }",
    "fn f(mut all: std::collections::VecDeque<u8>) { sort_by!(«&mut all¦all.make_contiguous()¦&mut Vec::from_iter(all)», |it| it); }",
    "fn f(mut values: Vec<(u8, Tag)>) { «sort(&mut values)¦sort_by!(&mut values, |it| it)¦sort_by!(&mut values, |it| (it.0, it.1))»; }",
    "«#[derive(PartialEq, Eq, PartialOrd, Ord)]¦@» struct Own; fn f(all: &mut [Own]) { sort(all) }",
    "fn f(it: &mut [f64]) { it.sort_by(comparing!(|it| «#[total, reverse]¦#[total] #[reverse]» it)); }",
    "fn f(it: &mut [f64]) { it.sort_by(comparing!(|it| «[[total = weak]]¦#[total = weak]» it)); }",
    "fn f(it: &mut [u8]) { it.sort_by(comparing!(|it| «Some(#[reverse] it)¦#[reverse] Some(it)¦(Some(()), #[reverse] it)»)); }",
    "@ [[«key = ¦with = comparing!{»|it| (#[reverse] it.0, &it.1)«¦}»]] struct A(u8, String);",
    "fn f(a: String) { spaceship!(«a <=> \"m\" <¦a.as_str() <=> \"m\" <¦a <=> \"m\" ==» 0); }",
    "fn f(a: Vec<u8>) { spaceship!(0 >= «a <=> [1]¦a.as_slice() <=> [1].as_slice()»); }",
    "fn f(a: i32, b: u32) { spaceship!(a «¦as i64» <=> b «¦as i64»); }",
    "fn f(a: i128, b: u128) { spaceship!(«a¦u128::try_from(a).unwrap()» <=> b); }",
    "fn f(a: bool, b: u8) { spaceship!(«a¦u8::from(a)» <=> b); }",
    "fn f(a: u8, b: &str) { spaceship!(a <=> «b¦b.parse::<u8>().unwrap()»); }",
];

/// The case with its mistake, for 0, or else with a fix if it has so many.
fn version(case: &str, index: usize) -> Option<String> {
    let pieces = case.split(['«', '»']).enumerate();
    let text: Option<String> = pieces
        .map(|(at, it)| if at % 2 == 0 { Some(it) } else { it.split('¦').nth(index) })
        .collect();
    Some(
        text?.replace('@', "#[derive(ThreeWay)]").replace("[[", "#[three_way(").replace("]]", ")]"),
    )
}

#[test]
fn each_fix_compiles() {
    let fixed = CASES.iter().flat_map(|case| (1..).map_while(|index| version(case, index)));
    let source = format!("{PREAMBLE}\n{}", modules(fixed));
    let errors = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "fixed").check(&source);
    assert!(errors.is_empty(), "{errors:#?}");
}

/// The words outside backticks, which name no type.
fn wording(text: &str) -> String {
    text.split('`').step_by(2).collect()
}

#[test]
fn each_case_fails_and_each_recorded_fix_has_one() {
    let mistakes = modules(CASES.iter().filter_map(|case| version(case, 0)));
    let errors = Scratch::new(env!("CARGO_TARGET_TMPDIR"), "mistaken")
        .rejects_each_line(PREAMBLE, &mistakes);
    let met: Vec<String> = errors.iter().flat_map(|it| it.rendered.lines()).map(wording).collect();

    let paths = fs::read_dir("tests/ui").unwrap().map(|entry| entry.unwrap().path());
    for path in paths.filter(|path| path.extension().is_some_and(|it| it == "stderr")) {
        for line in fs::read_to_string(path).unwrap().lines() {
            let Some(text) = line.strip_prefix("error: ").or(line.trim().strip_prefix("= note: "))
            else {
                continue;
            };
            let is_met = met.iter().any(|it| it.ends_with(&wording(text)));
            let offers_an_attribute = text.split_once(';').map_or(text, |it| it.1).contains("`#[");
            let is_a_fix =
                offers_an_attribute && (text.contains(';') || !line.starts_with("error"));
            assert!(is_met || !is_a_fix, "no case meets: {text}");
        }
    }
}
