//! Std's types have keys, and those order as the types do.

use std::cell::{Cell, RefCell};
use std::cmp::Reverse;
use std::ffi::OsStr;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV6};
use std::ops::Deref;
use std::path::{PathBuf, Prefix};
use std::rc::Rc;
use std::time::{Duration, Instant, SystemTime};

use fastrand::Rng;
use spaceship_core::__private::by_sort_keys_alone;
use spaceship_core::{ThreeWay, sort_by};
use spaceship_tests::pick;

use super::{MANY, agrees, assert_uses_keys, calls, draw};

/// Alone, reversed and ahead of another field, as a key must end where its value does.
#[track_caller]
fn agrees_anywhere<T: Clone + Ord + ThreeWay>(mut value: impl FnMut(&mut Rng) -> T) {
    agrees(draw(MANY, &mut value));
    agrees(draw(MANY, |rng| (rng.u8(..2), Reverse(value(rng)), rng.u8(..3))));
}

#[test]
fn integers_around_each_power_of_two() {
    macro_rules! check {
        ($($ty:ty),*) => {$({
            let powers = (0..<$ty>::BITS).map(|it| (1 as $ty) << it);
            let near = powers.flat_map(|it| [it.wrapping_add(1), it, it.wrapping_sub(1)]);
            // Each comes often enough that keys, and not comparisons, settle its ties.
            let mut values: Vec<$ty> = near.flat_map(|it| [it, !it]).collect::<Vec<_>>().repeat(20);
            by_sort_keys_alone::sort(&mut values);
            assert!(values.is_sorted(), stringify!($ty));
        })*};
    }
    check!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
}

#[test]
fn floats_of_each_kind() {
    macro_rules! check {
        ($($float:ident),*) => {$({
            #[derive(Clone, ThreeWay)]
            struct Score(#[three_way(total)] $float, #[three_way(total = nan_first, reverse)] $float);
            let kinds = [0.0, 1.0, (1.0 as $float).next_up(), $float::from_bits(1), $float::INFINITY, $float::NAN];
            let float = |rng: &mut Rng| pick(rng, &kinds).copysign(pick(rng, &[1.0, -1.0]));
            agrees_anywhere(|rng| Score(float(rng), float(rng)));
        })*};
    }
    check!(f32, f64);
}

#[test]
fn each_type_that_people_sort_by_has_a_key() {
    macro_rules! check {
        (|$rng:ident| $($value:expr;)*) => {
            $(assert_uses_keys(calls!(draw(MANY, |$rng| $value), count, |it| count!(it)));)*
        };
    }
    let now = Instant::now();
    check! { |rng|
        rng.u64(..).to_string();
        PathBuf::from(format!("/usr/share/{}/{}", rng.u8(..9), rng.u32(..)));
        PathBuf::from(format!("../a//{}/./{}/", rng.u8(..9), rng.u32(..))).into_boxed_path();
        SystemTime::UNIX_EPOCH + Duration::new(1_700_000_000 + rng.u64(..99), rng.u32(..1_000_000_000));
        now + Duration::from_nanos(rng.u64(..1 << 40));
        Ipv4Addr::from(rng.u32(..));
        IpAddr::from(Ipv6Addr::from(0x2001 << 112 | u128::from(rng.u32(..))));
        SocketAddr::from((Ipv4Addr::LOCALHOST, rng.u16(..)));
        Box::pin(rng.u32(..));
        Rc::new(RefCell::new(rng.u32(..)));
    }
}

#[test]
fn keys_serve_references_by_the_numbers_behind_them() {
    /// Counts the readings of a field that a term only names.
    struct Watched(Row, Cell<usize>);
    struct Row {
        size: u32,
    }
    impl Deref for Watched {
        type Target = Row;
        fn deref(&self) -> &Row {
            self.1.set(self.1.get() + 1);
            &self.0
        }
    }
    let rows = draw(MANY, |rng| Watched(Row { size: rng.u32(..2_000) }, Cell::new(0)));
    let mut references: Vec<&Watched> = rows.iter().collect();
    sort_by!(&mut references, |it| it.size);
    assert!(rows.iter().map(|it| it.1.get()).sum::<usize>() < 2 * MANY);
    assert!(references.is_sorted_by_key(|it| it.size));
}

#[test]
fn paths_order_by_their_components() {
    const ODD: &[&str] = &[
        "/",
        "/",
        "/",
        "//",
        ".",
        ".",
        "..",
        "./",
        "../",
        "a",
        "a",
        "b",
        "-",
        " ",
        "0",
        "\0",
        "\x01",
        "\x02",
        "\x03",
        "é",
        "\\",
        "C:",
        r"\\?\",
        "a-rather-long-name",
    ];
    let spelt = |rng: &mut Rng, most: usize| {
        (0..rng.usize(..most)).map(|_| pick(rng, ODD)).collect::<String>()
    };
    agrees_anywhere(|rng| PathBuf::from(spelt(rng, 7)));

    // An odd spelling at each place in a long path, among the same path without it.
    for (lead, length) in [("/", 3), ("./", 5), ("../", 2), ("", 8), ("/", 60)] {
        let plain = format!("{lead}{}", "src/.git/x.y/".repeat(length));
        agrees_anywhere(|rng| {
            let (head, tail) = plain.split_at(rng.usize(..=plain.len()));
            let tail = pick(rng, &[tail, tail, ""]);
            PathBuf::from(format!("{head}{}{tail}{}", spelt(rng, 3), pick(rng, &["", "z"])))
        });
    }
}

#[test]
fn the_prefixes_of_windows_paths() {
    agrees_anywhere(|rng| {
        let [a, b] = [(); 2].map(|()| OsStr::new(pick(rng, &["", "a", "ab", "a long server"])));
        let disk = rng.u8(b'B'..b'E');
        let (verbatim, plain) = (Prefix::VerbatimUNC(a, b), Prefix::UNC(a, b));
        let named = [Prefix::Verbatim(a), Prefix::DeviceNS(a), verbatim, plain];
        pick(rng, &[&named[..], &[Prefix::Disk(disk), Prefix::VerbatimDisk(disk)]].concat())
    });
}

#[test]
fn times_on_each_side_of_their_origin() {
    let span = |rng: &mut Rng| {
        let seconds =
            pick(rng, &[0, 0, 1, 2, 1 << 31, (1 << 57) + 1, 1 << 58, (1 << 58) + 1, (1 << 62) + 1]);
        Duration::new(seconds, pick(rng, &[0, 100, 999_999_900]))
    };
    agrees_anywhere(span);
    macro_rules! around {
        ($origin:expr) => {{
            let origin = $origin;
            agrees_anywhere(|rng| {
                let (span, is_after) = (span(rng), rng.bool());
                if is_after { origin.checked_add(span) } else { origin.checked_sub(span) }
            });
        }};
    }
    around!(SystemTime::UNIX_EPOCH);
    around!(Instant::now());
}

#[test]
fn addresses_of_both_versions() {
    let ip = |rng: &mut Rng| {
        let bits = pick(rng, &[0, 1, 1 << 31, 1 << 63, 1 << 64, 1 << 127, !0_u128]);
        if rng.bool() { IpAddr::V4((bits as u32).into()) } else { IpAddr::V6(bits.into()) }
    };
    agrees_anywhere(ip);
    agrees_anywhere(|rng| match (ip(rng), pick(rng, &[0, 255, 256])) {
        (IpAddr::V6(ip), port) => SocketAddrV6::new(ip, port, rng.u32(..2), rng.u32(..2)).into(),
        pair => SocketAddr::from(pair),
    });
}
