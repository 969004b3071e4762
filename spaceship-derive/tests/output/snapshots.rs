//! The output for each definition in `expansions`, so that a change to it is seen in review.
//!
//! After a change, run `EXPANSIONS=overwrite cargo test -p spaceship-core-derive` and read the diff.

use std::path::Path;
use std::{env, fs};

use crate::macros::derive;

#[test]
fn expansions_are_as_recorded() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("expansions");
    for name in ["plain", "declared", "recursive", "generic"] {
        let definition = fs::read_to_string(folder.join(format!("{name}.rs"))).unwrap();
        let output = syn::parse2(derive::expand(definition.parse().unwrap())).unwrap();
        let (found, path) =
            (prettyplease::unparse(&output), folder.join(format!("{name}.expanded.rs")));
        if env::var("EXPANSIONS").is_ok_and(|it| it == "overwrite") {
            fs::write(&path, &found).unwrap();
        }
        assert!(found == fs::read_to_string(&path).unwrap(), "{} has changed", path.display());
    }
}
