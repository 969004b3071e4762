use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
#[three_way(category, bound = "T: Ord", hash = true)]
struct Type(u8);

#[derive(ThreeWay)]
struct Fields(
    #[three_way] u8,
    #[three_way("skip")] u8,
    #[three_way(rank = first)] u8,
    #[three_way(key = 3)] u8,
    #[three_way(reverse skip)] u8,
    #[three_way(with = |a, b| a.cmp(b).)] u8,
);

fn main() {}
