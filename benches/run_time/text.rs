//! Strings as programs have them.

use fastrand::Rng;

pub fn word(rng: &mut Rng) -> String {
    (0..rng.usize(3..=12)).map(|_| rng.lowercase()).collect()
}

pub fn code(rng: &mut Rng) -> String {
    (0..3).map(|_| rng.uppercase()).collect()
}

pub fn hex(rng: &mut Rng) -> String {
    format!("{:032x}", rng.u128(..))
}

/// All share 25 bytes.
pub fn url(rng: &mut Rng) -> String {
    format!("https://example.com/wiki/{}", word(rng))
}

/// All have 33 bytes, and share 25.
pub fn numbered_url(rng: &mut Rng) -> String {
    format!("https://example.com/page/{:08}", rng.u32(..100_000_000))
}

pub fn path(rng: &mut Rng) -> String {
    let root = ["/usr/lib", "/usr/share", "/home/user/projects", "/etc"][rng.usize(..4)];
    format!("{root}/{}/{}.txt", name(rng), word(rng))
}

pub fn numbered(rng: &mut Rng) -> String {
    format!("family{}", rng.u16(..5000))
}

/// One of a few hundred names, so that some are drawn twice.
pub fn name(rng: &mut Rng) -> String {
    let syllables = ["an", "ber", "cas", "dor", "el", "fin", "gus"];
    (0..3).map(|_| syllables[rng.usize(..syllables.len())]).collect()
}
