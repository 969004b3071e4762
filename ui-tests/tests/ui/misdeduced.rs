//! A stand-in is `Sized`, so deduction expects `ThreeWay` of the field. The comparison finds only an
//! `Ord` that cannot vouch for a strong order.

use spaceship_core::ThreeWay;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Shared<T: ?Sized>(Box<T>);

impl<T: ThreeWay> ThreeWay for Shared<T> {
    type Category = T::Category;

    fn three_way(&self, other: &Self) -> T::Category {
        self.0.three_way(&other.0)
    }
}

#[derive(ThreeWay)]
struct Text(str);

#[derive(ThreeWay)]
struct Name(Shared<Text>);

fn main() {}
