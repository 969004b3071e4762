//! Fields from real crates, and the derive beside serde's.

use std::collections::{BTreeSet, HashSet};

use ordered_float::{NotNan, OrderedFloat};
use semver::{Version, VersionReq};
use serde::{Deserialize, Serialize};
use spaceship_core::ThreeWay;
use spaceship_tests::*;
use uuid::Uuid;

#[derive(ThreeWay, Debug)]
#[three_way(hash)]
struct Release {
    #[three_way(reverse)]
    version: Version,
    score: Option<OrderedFloat<f64>>,
    owners: Vec<(Uuid, NotNan<f32>)>,
}

fn release(version: &str, score: f64, owner: u128) -> Release {
    let owners = vec![(Uuid::from_u128(owner), NotNan::default())];
    Release { version: version.parse().unwrap(), score: Some(score.into()), owners }
}

#[test]
fn their_ord_makes_a_weak_type() {
    assert_ordering!(WeakOrdering: Release);
    ascends(&[
        release("1.10.0", 9.0, 9),
        release("1.9.0", 1.0, 9),
        release("1.9.0", f64::NAN, 1),
        release("1.9.0", f64::NAN, 2),
        release("1.9.0-rc.1", 0.0, 0),
    ]);
    let zeros = || [release("1.0.0", 0.0, 0), release("1.0.0", -0.0, 0)];
    assert_eq!((HashSet::from(zeros()).len(), BTreeSet::from(zeros()).len()), (1, 1));
}

#[test]
fn their_eq_makes_an_equality() {
    #[derive(ThreeWay)]
    #[three_way(category = strong_equality)]
    struct Dependency(VersionReq, serde_json::Value);

    assert_traits!(Dependency: PartialEq, Eq);
    assert!(Dependency(VersionReq::STAR, 1.into()) != Dependency(VersionReq::STAR, 2.into()));
}

#[test]
fn beside_serde() {
    #[derive(Serialize, ThreeWay, Deserialize, Debug)]
    #[serde(rename_all = "camelCase")]
    #[three_way(total)]
    struct Sample {
        #[serde(default)]
        #[three_way(skip)]
        raw_text: String,
        #[serde(rename = "v")]
        value: f64,
    }

    let parsed: Sample = serde_json::from_str(r#"{"rawText": "1.50", "v": 1.5}"#).unwrap();
    assert_eq!(parsed.raw_text, "1.50");
    assert_eq!(parsed, Sample { raw_text: String::new(), value: 1.5 });
}
