//! Each impl for a type of std has the right category, and agrees with that type's own operators.

use std::any::TypeId;
use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, LinkedList, VecDeque};
use std::ffi::{CString, OsString};
use std::fmt::Debug;
use std::io::ErrorKind;
use std::marker::{PhantomData, PhantomPinned};
use std::mem::ManuallyDrop;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use std::num::{NonZero, Saturating, Wrapping};
use std::panic::Location;
use std::path::{Path, PathBuf, Prefix};
use std::ptr::{self, NonNull};
use std::rc::Rc;
use std::sync::Arc;
use std::task::Poll;
use std::time::{Duration, Instant, SystemTime};

use spaceship_core::{
    OrderingCategory, PartialOrdering as P, StrongOrdering as S, ThreeWay, WeakOrdering as W,
};
use spaceship_tests::*;

/// `_category` is any value of the category that `T` must have.
#[track_caller]
fn agree<T, C>(_category: C, values: impl IntoIterator<Item = T>)
where
    T: Debug + PartialOrd + ThreeWay<Category = C>,
    C: OrderingCategory,
{
    obeys_the_laws(&Vec::from_iter(values), T::partial_cmp);
}

fn some<T: Draw>() -> impl Iterator<Item = T> {
    samples(30).into_iter()
}

#[test]
fn scalars() {
    macro_rules! integers {
        ($($ty:ty),*) => {$(
            agree(S::Equal, some::<$ty>());
            agree(S::Equal, some::<$ty>().filter_map(NonZero::new));
        )*};
    }
    integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
    agree(S::Equal, some::<(bool, char)>());
    agree(S::Equal, [((), PhantomData::<Nothing>, PhantomPinned, std::fmt::Error)]);
    agree(P::Unordered, some::<f32>());
    agree(P::Unordered, some::<f64>());
    assert_eq!(1_u32.three_way(&2), S::Less);
}

#[test]
fn raw_pointers() {
    let bytes = [0_u8; 2];
    agree(S::Equal, bytes.each_ref().map(ptr::from_ref));
    agree(S::Equal, bytes.each_ref().map(|it| ptr::from_ref(it).cast_mut()));
    agree(S::Equal, [&bytes[..1], &bytes[..], &bytes[1..]].map(NonNull::from));
}

#[test]
fn text_and_paths() {
    let texts = ["", "a", "a/b", "a//b", "a-b", "a/./b/", "é"];
    agree(S::Equal, texts);
    agree(S::Equal, texts.map(String::from));
    agree(S::Equal, texts.map(|it| OsString::from(it).into_boxed_os_str()));
    agree(S::Equal, texts.map(OsString::from));
    agree(S::Equal, texts.map(|it| CString::new(it).unwrap()));
    agree(S::Equal, [c"a", c"", c"ab"]);
    agree(S::Equal, [Prefix::Disk(b'C'), Prefix::Disk(b'D'), Prefix::Verbatim("a".as_ref())]);
    agree(W::Equivalent, texts.map(Path::new));
    agree(W::Equivalent, texts.map(PathBuf::from));
    agree(W::Equivalent, texts.map(|it| Path::new(it).components()));
    agree(W::Equivalent, Path::new("/a/../b").components());
}

#[test]
fn addresses_times_and_the_rest() {
    let v4 = || some::<(u32, u16)>().map(|(ip, port)| SocketAddrV4::new(Ipv4Addr::from(ip), port));
    let v6 = || {
        some().map(|(ip, port, flow, scope): (u128, _, _, _)| {
            SocketAddrV6::new(Ipv6Addr::from(ip), port, flow, scope)
        })
    };
    let both = || v4().map(SocketAddr::from).chain(v6().map(SocketAddr::from));
    agree(S::Equal, v4().map(|it| (*it.ip(), it)));
    agree(S::Equal, v6().map(|it| (*it.ip(), it)));
    agree(S::Equal, both());
    agree::<IpAddr, _>(S::Equal, both().map(|it| it.ip()));

    let (spans, now) =
        (|| some::<u32>().map(|it| Duration::from_micros(it.into())), Instant::now());
    agree(S::Equal, spans());
    agree(S::Equal, spans().map(|it| now + it));
    agree(S::Equal, spans().map(|it| SystemTime::UNIX_EPOCH + it));
    agree(S::Equal, some::<i8>().map(|it| it.cmp(&0)));
    agree(S::Equal, [TypeId::of::<u8>(), TypeId::of::<i8>()]);
    agree(S::Equal, [ErrorKind::NotFound, ErrorKind::Other]);
    agree(S::Equal, [Location::caller(), Location::caller()]);
}

#[test]
fn containers_have_their_elements_category() {
    macro_rules! containers {
        ($($element:ty => $category:expr),*) => {$(
            let (one, many) = (some::<$element>, some::<Vec<$element>>);
            agree($category, one().map(Box::new));
            agree($category, one().map(Box::pin));
            agree($category, one().map(Rc::new));
            agree($category, one().map(Arc::new));
            agree($category, one().map(Cell::new));
            agree($category, one().map(RefCell::new));
            agree($category, one().map(ManuallyDrop::new));
            agree($category, one().map(Reverse));
            agree($category, one().map(Wrapping));
            agree($category, one().map(Saturating));
            agree($category, one().map(Poll::Ready).chain([Poll::Pending]));
            agree($category, &mut samples::<$element>(9));
            agree($category, some::<Option<$element>>());
            agree($category, some::<Result<bool, $element>>());
            agree($category, some::<[$element; 0]>());
            agree($category, some::<[$element; 3]>());
            agree($category, some::<[$element; 40]>());
            agree($category, some::<(bool, $element, bool)>());
            agree($category, one().map(|it| (0_u8, (), (), (), (), (), (), (), (), (), 'a', it)));
            agree($category, many());
            agree($category, many().map(Cow::<[$element]>::from));
            agree($category, many().map(VecDeque::from));
            agree($category, many().map(LinkedList::from_iter));
            agree($category, some::<Vec<(bool, $element)>>().map(BTreeMap::from_iter));
        )*};
    }
    containers!(u8 => S::Equal, i16 => S::Equal, i64 => S::Equal, f32 => P::Unordered);
    agree(S::Equal, some::<Vec<u8>>().map(BTreeSet::from_iter));
    agree(W::Equivalent, some::<(u8, String)>().map(|(a, b)| (a, vec![PathBuf::from(b)])));
}

#[test]
fn unordered_types_have_no_impl() {
    assert!(
        !has!(HashMap<u8, u8>: ThreeWay)
            && !has!(HashSet<u8>: ThreeWay)
            && !has!(fn() -> u8: ThreeWay)
    );
}
