//! What our sorts add to a release build, beside std's sort in the same place.

use std::io;

use crate::contenders::OURS;
use crate::project::Project;
use crate::sources::{long_enum, plain_syntax_tree, structs, wide_struct};
use crate::table::{Figure, Unit, cell, is_wanted, row};

/// Each program starts with these, so that the code which all sorts share is not counted.
const FIRST_SORTS: &str =
    "let all: &mut [(String, u8)] = black_box(&mut []); all.sort(); sort(all);";

struct Case {
    name: &'static str,
    types: String,
    element: &'static str,
    /// The closure of `sort_by!`, or `None` for `sort`.
    terms: Option<&'static str>,
}

pub fn report() -> io::Result<()> {
    let cases = [
        ("two terms", wide_struct(&OURS, 8), "Wide", Some("|it| (it.f1, it.f4)")),
        ("8 fields", wide_struct(&OURS, 8), "Wide", None),
        ("6 nested structs", structs(&OURS, 6), "S5", None),
        ("a syntax tree of 17 types", plain_syntax_tree(&OURS, 17), "Expr", None),
        ("240 variants", long_enum(&OURS, 240), "Long", None),
    ];
    println!("\n| `cargo build --release`, against std's sort | Time | Code that the call adds |");
    println!("|---|--:|--:|");
    for (name, types, element, terms) in cases {
        if is_wanted(&format!("sort of {name}")) {
            Case { name, types, element, terms }.report()?;
        }
    }
    Ok(())
}

impl Case {
    fn report(&self) -> io::Result<()> {
        let [by_std, ours] = match self.terms {
            Some(terms) => {
                [format!("all.sort_by(comparing!({terms}))"), format!("sort_by!(all, {terms})")]
            }
            None => ["all.sort()".to_owned(), "sort(all)".to_owned()],
        };
        let shared = self.program("")?.release_machine_code();
        let [(std_time, std_code), (time, code)] = [self.measure(&by_std)?, self.measure(&ours)?];
        let added = |code: Figure| Some(code? - shared?);
        let cells =
            [cell(time, std_time, Unit::Seconds), cell(added(code), added(std_code), Unit::Bytes)];
        row(self.name, cells.into_iter());
        Ok(())
    }

    /// The best time to build the program, and its machine code.
    fn measure(&self, call: &str) -> io::Result<(Figure, Figure)> {
        let project = self.program(call)?;
        let times = (0..=crate::ROUNDS).filter_map(|_| project.release_time());
        Ok((times.min_by(f64::total_cmp), project.release_machine_code()))
    }

    /// A program that makes this `call` on `all`.
    fn program(&self, call: &str) -> io::Result<Project> {
        let Self { types, element, .. } = self;
        let source = format!(
            "use spaceship_core::*; use std::hint::black_box; {types}
            fn main() {{ {FIRST_SORTS} let all: &mut [{element}] = black_box(&mut []); {call} }}"
        );
        Project::program("sorts", &OURS, &source)
    }
}
