//! The sort key of a path, which orders by its components.
//!
//! Each component ahead of the first name has a tag. The rest is one string, with a `SEPARATOR` between
//! its components. That sorts below every byte of a name, so `a/b` comes ahead of `a.b`.
//!
//! Most paths on Linux and its kin are that string but for their slashes, and are read in place. Any other
//! is spelt anew from the components that std finds, so the rules of each platform stay std's.

use alloc::vec;
use std::path::{Component, Components, Path, Prefix};

use super::pivot::MAX_PIVOT_PIECES;
use super::strings::{Encoding, ONES, Terminated};
use super::{Leaf, Piece, Role, Window};
use crate::three_way::OPTIMIZED;

/// Whether std is known to split a path at each slash, and nowhere else. Cygwin is a Unix where it does not.
const SPLITS_AT_SLASHES: bool = cfg!(any(
    target_os = "android",
    target_os = "freebsd",
    target_os = "illumos",
    target_os = "linux",
    target_os = "netbsd",
    target_os = "openbsd",
    target_vendor = "apple",
));

const SEPARATOR: u8 = 1;
/// The spelling of `..`, which sorts below every name.
const PARENT: u8 = 1;
/// Stands for any byte of a name that is no greater than this. Such bytes then tie, so the sort key ends
/// there.
const CONTROL: u8 = 2;

/// The end of the path, and then the order of `Component`.
enum ComponentTag {
    End,
    Prefix,
    RootDir,
    CurDir,
    ParentDir,
    Normal,
}

impl Leaf for &Path {
    const IS_STRING: bool = true;

    #[inline(always)]
    fn load(self) -> u64 {
        self.as_os_str().as_encoded_bytes().load()
    }

    #[inline(never)]
    fn write(self, window: &mut Window) -> bool {
        let (lead, names) = match self.as_os_str().as_encoded_bytes() {
            [b'/', names @ ..] => (Some(ComponentTag::RootDir), names),
            [b'.', b'/', names @ ..] => (Some(ComponentTag::CurDir), names),
            [b'.', b'.', b'/', names @ ..] => (Some(ComponentTag::ParentDir), names),
            names => (None, names),
        };
        // In an unoptimized build, the scan is slower than std's parser, which is always optimized.
        if !(OPTIMIZED && SPLITS_AT_SLASHES && are_plain_names(names, window.bytes_wanted())) {
            return window.components(self);
        }
        lead.is_none_or(|it| window.tag(it))
            && window.tag(ComponentTag::Normal)
            && window.string::<PlainNames>(names)
    }
}

/// The drive or the share with which a path starts on Windows.
impl Leaf for Prefix<'_> {
    #[inline(always)]
    fn load(self) -> u64 {
        0
    }

    fn write(self, window: &mut Window) -> bool {
        let (variant, disk, names) = match self {
            Prefix::Verbatim(name) => (0, 0, &[name][..]),
            Prefix::VerbatimUNC(server, share) => (1, 0, &[server, share][..]),
            Prefix::VerbatimDisk(disk) => (2, disk, &[][..]),
            Prefix::DeviceNS(name) => (3, 0, &[name][..]),
            Prefix::UNC(server, share) => (4, 0, &[server, share][..]),
            Prefix::Disk(disk) => (5, disk, &[][..]),
        };
        Piece::of(variant << 8 | u64::from(disk), 3 + 8).write(window)
            && names.iter().all(|it| it.as_encoded_bytes().write(window))
    }
}

impl Window<'_> {
    #[inline(never)]
    fn components(&mut self, path: &Path) -> bool {
        let mut components = path.components();
        loop {
            let goes_on = match components.next() {
                None => return self.tag(ComponentTag::End),
                Some(Component::Prefix(it)) => {
                    self.tag(ComponentTag::Prefix) && it.kind().write(self)
                }
                Some(Component::RootDir) => self.tag(ComponentTag::RootDir),
                Some(Component::CurDir) => self.tag(ComponentTag::CurDir),
                Some(Component::ParentDir) => self.tag(ComponentTag::ParentDir),
                Some(first @ Component::Normal(_)) => {
                    let mut string = vec![0; self.bytes_wanted().min(path.as_os_str().len())];
                    let (length, is_whole) = spell(first, components, &mut string);
                    return self.tag(ComponentTag::Normal)
                        && self.string::<Terminated>(&string[..length])
                        && is_whole;
                }
            };
            if !goes_on {
                return false;
            }
        }
    }

    /// The most bytes of a string that this window can take, so that the rest need not be looked at.
    #[inline(always)]
    fn bytes_wanted(&self) -> usize {
        let pivot_pieces = match self.role {
            Role::Keep | Role::Prefetch => 0,
            Role::Record(_) => MAX_PIVOT_PIECES,
            Role::Match(pivot) => pivot.len(),
        };
        self.at.min(0).unsigned_abs() / 8 + 8 * (pivot_pieces + 1)
    }

    #[inline(always)]
    fn tag(&mut self, tag: ComponentTag) -> bool {
        self.piece(Piece::of(tag as u64, 3))
    }
}

/// Fills `string` from the components that start at the first name. Returns how many bytes that took, and
/// whether the sort key is whole.
fn spell<'a>(
    mut component: Component<'a>,
    mut later: Components<'a>,
    string: &mut [u8],
) -> (usize, bool) {
    let mut length = 0;
    loop {
        let (mut bytes, is_name): (&[u8], bool) = match component {
            Component::Normal(name) => (name.as_encoded_bytes(), true),
            Component::ParentDir => (&[PARENT], false),
            // Only a verbatim path on Windows keeps a `.` after a name.
            _ => return (length, false),
        };
        while let &[byte, ref rest @ ..] = bytes
            && length < string.len()
        {
            if byte <= CONTROL && is_name {
                string[length] = CONTROL;
                return (length + 1, false);
            }
            string[length] = byte;
            length += 1;
            bytes = rest;
        }
        match later.next() {
            None => return (length, true),
            Some(_) if length == string.len() => return (length, false),
            Some(next) => (string[length], length, component) = (SEPARATOR, length + 1, next),
        }
    }
}

/// Whether `spell` would change only the slashes, within the first `wanted` bytes. It also says no to a few
/// names that are fine, such as `..a`.
#[inline]
fn are_plain_names(bytes: &[u8], wanted: usize) -> bool {
    // A block holds the triples of bytes that start at 16 offsets. With no early exit, their test vectorizes.
    const BLOCK: usize = 18;
    let is_odd = |bytes: &[u8]| {
        (2..bytes.len()).fold(false, |is_odd, at| {
            let [a, b, c] = [bytes[at - 2], bytes[at - 1], bytes[at]];
            let is_no_name = (b == b'/') | (b == b'.') & ((c == b'/') | (c == b'.'));
            is_odd | (a <= CONTROL) | (a == b'/') & is_no_name
        })
    };
    match bytes {
        [] | [b'/', ..] | [b'.', b'.' | b'/', ..] => false,
        [.., b'.' | b'/' | ..=CONTROL] | [.., ..=CONTROL, _] => false,
        _ if bytes.len() < BLOCK => !is_odd(bytes),
        _ => {
            let mut at = 0;
            while at < wanted.min(bytes.len() - 2) {
                if is_odd(&bytes[at.min(bytes.len() - BLOCK)..][..BLOCK]) {
                    return false;
                }
                at += BLOCK - 2;
            }
            true
        }
    }
}

/// Plain names with slashes between them, each of which turns into a `SEPARATOR`.
struct PlainNames;

impl Encoding for PlainNames {
    #[inline(always)]
    fn piece(word: u64, length: usize) -> Piece {
        let (difference, low) = (word ^ (ONES * u64::from(b'/')), ONES * 0x7f);
        let slashes = !(((difference & low) + low) | difference) >> 7 & ONES;
        Terminated::piece(word ^ (slashes * u64::from(b'/' ^ SEPARATOR)), length)
    }
}
