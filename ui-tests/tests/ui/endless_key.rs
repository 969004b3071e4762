use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
#[three_way(category = weak, key = Self::reduced)]
struct Ratio(u32, u32);

impl Ratio {
    fn reduced(&self) -> Self {
        Self(self.0 / self.1, 1)
    }
}

#[derive(ThreeWay)]
#[three_way(hash, key = |it| std::cmp::Reverse(it))]
struct Descending(u8);

#[derive(ThreeWay)]
#[three_way(category = weak, key = |it| it)]
struct Generic<'a, T>(&'a T);

fn main() {
    [Ratio(1, 2)].sort();
    [Descending(1)].sort();
}
