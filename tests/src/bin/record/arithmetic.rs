//! What `<=>` does for built-in operands, and how the named orders treat floats.

use std::io;

use spaceship_tests::{Extremes, special_floats};

use crate::{ask, save, save_block};

pub fn record() -> io::Result<()> {
    pairs()?;
    float_orders()
}

/// A C++ vector of the values. They travel as bits, so nothing depends on how a literal is read.
fn vector(cpp: &str, bytes: usize, bits: impl Iterator<Item = u64>) -> String {
    let values: Vec<String> =
        bits.map(|it| format!("std::bit_cast<{cpp}>(uint{}_t({it}u))", bytes * 8)).collect();
    format!("std::vector<{cpp}>{{{}}}", values.join(", "))
}

fn pairs() -> io::Result<()> {
    macro_rules! types {
        ($($($ty:ty = $cpp:literal),+ => $bits:expr;)*) => {
            [$($((stringify!($ty), vector($cpp, size_of::<$ty>(), <$ty>::extremes().into_iter().map($bits))),)+)*]
        };
    }
    let types: [(&str, String); 11] = types! {
        bool = "bool", u8 = "uint8_t", u16 = "uint16_t", u32 = "uint32_t", u64 = "uint64_t" => u64::from;
        i8 = "int8_t", i16 = "int16_t", i32 = "int32_t", i64 = "int64_t" => |it| it as u64;
        f32 = "float" => |it| it.to_bits().into();
        f64 = "double" => f64::to_bits;
    };
    let pairs = types.iter().flat_map(|left| types.iter().map(move |right| (left, right)));
    let calls: String =
        pairs.clone().map(|(left, right)| format!("mixed({}, {});\n", left.1, right.1)).collect();

    let [mut answers, mut rejected]: [Vec<String>; 2] = Default::default();
    for (((a, _), (b, _)), line) in pairs.zip(ask(&format!("int main() {{\n{calls}}}"))?) {
        match line.split_once(' ') {
            Some((category, results)) => {
                answers.push(format!("mixed!({a}, {b}, {category}, \"{results}\");"))
            }
            None => rejected
                .push(format!("pub fn {a}_{b}(a: {a}, b: {b}) {{ let _ = spaceship!(a <=> b); }}")),
        }
    }
    save("arithmetic_rejected.rs", &rejected)?;
    save_block("arithmetic_answers.rs", &answers)
}

fn float_orders() -> io::Result<()> {
    let (singles, doubles) = special_floats();
    let lists = [
        ("singles", vector("float", 4, singles.iter().map(|it| it.to_bits().into()))),
        ("doubles", vector("double", 8, doubles.iter().map(|it| it.to_bits()))),
    ];
    let cases =
        lists.iter().flat_map(|list| ["strong_order", "weak_order"].map(|order| (list, order)));
    let calls: String = cases
        .clone()
        .map(|(list, order)| format!("ordered({}, std::{order});\n", list.1))
        .collect();
    let lines = ask(&format!("int main() {{\n{calls}}}"))?;
    let answers: Vec<String> = cases
        .zip(lines)
        .map(|((list, order), line)| format!("ordered(&{}, {order}, \"{line}\");", list.0))
        .collect();
    save_block("float_orders.rs", &answers)
}
