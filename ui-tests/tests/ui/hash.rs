use spaceship_core::ThreeWay;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Token;

#[derive(ThreeWay)]
#[three_way(hash)]
struct Hashed {
    #[three_way(with = Ord::cmp)]
    name: String,
    token: Token,
}

// One error for each field: the first lacks only a hash, and the second has no total order either.
#[derive(ThreeWay)]
#[three_way(hash, total)]
struct Totalled(Token, (Token, f64));

#[derive(ThreeWay)]
struct NotHashed(#[three_way(hash_with = std::hash::Hash::hash)] u8);

fn main() {}
