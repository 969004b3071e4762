use std::path::Path;

use spaceship_core::{is_lt, strong_equal, strong_order, weak_order};

fn too_weak(path: &Path, floats: &[f32]) {
    let _ = strong_order(path, path);
    let _ = weak_order(floats, floats);
    let _ = is_lt(strong_equal(&1_u8, &2));
}

fn main() {}
