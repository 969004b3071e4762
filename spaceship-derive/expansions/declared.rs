#[three_way(category = weak, hash)]
enum Token {
    End,
    Word(#[three_way(key = str::len)] String),
}
