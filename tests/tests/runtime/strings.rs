//! Strings of bytes have std's order. Their fast path is on only in release.

use std::cmp::Ordering;
use std::ffi::{CString, OsString};
use std::iter;

use fastrand::Rng;
use spaceship_core::{ThreeWay, comparing};

#[test]
fn every_short_string_of_three_bytes() {
    let longer = |all: &Vec<Vec<u8>>| {
        Some(
            all.iter().flat_map(|it| [0, 1, 255].map(|byte| [&it[..], &[byte]].concat())).collect(),
        )
    };
    let all: Vec<Vec<u8>> =
        iter::successors(Some(vec![vec![]]), longer).take(7).flatten().collect();

    assert_eq!(all.len(), 1093);
    for (a, b) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        assert_eq!(Ordering::from(a.three_way(b)), a.cmp(b), "{a:?} against {b:?}");
    }
}

/// For each length of a shared prefix, pairs that go on at random.
fn pairs<T: Copy>(alphabet: &[T]) -> impl Iterator<Item = [Vec<T>; 2]> {
    let mut rng = Rng::with_seed(0);
    (0..80).flat_map(|shared| [shared; 200]).map(move |shared| {
        let longest = rng.choice([0, 1, 3, 9, 40]).unwrap();
        let lengths = [shared, rng.usize(..=longest), rng.usize(..=longest)];
        let [prefix, a, b] =
            lengths.map(|it| (0..it).map(|_| *rng.choice(alphabet).unwrap()).collect::<Vec<T>>());
        [a, b].map(|rest| [&prefix[..], &rest].concat())
    })
}

#[test]
fn long_strings_with_a_shared_prefix() {
    for [a, b] in pairs(&[0_u8, 127, 128, 255]) {
        assert_eq!(Ordering::from(a[..].three_way(&b[..])), a.cmp(&b), "{a:?} against {b:?}");
    }
}

#[test]
fn each_type_of_string() {
    #[derive(ThreeWay)]
    struct Keyed(#[three_way(key = String::as_str)] String);

    for pair in pairs(&['\u{1}', 'a', 'é']) {
        let [a, b] = pair.map(String::from_iter);
        macro_rules! same {
            ($($convert:expr),*) => {$({
                let [a, b] = [a.clone(), b.clone()].map($convert);
                assert_eq!(Ordering::from(a.three_way(&b)), a.cmp(&b), "{a:?} against {b:?}");
            })*};
        }
        same!(|it| it, String::into_boxed_str, OsString::from, |it| OsString::from(it)
            .into_boxed_os_str());
        same!(|it| CString::new(it).unwrap(), |it| CString::new(it).unwrap().into_boxed_c_str());
        assert_eq!(comparing!(|it: &String| it.trim())(&a, &b), a.cmp(&b));
        assert_eq!(a.cmp(&b), Keyed(a.clone()).cmp(&Keyed(b.clone())));
    }
}
