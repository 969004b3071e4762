use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
struct Dir<T>(Vec<Entry<T>>);

#[derive(ThreeWay)]
enum Entry<T> {
    File(T),
    Dir(Dir<T>),
}

fn needs_three_way(_: &impl ThreeWay) {}

fn compare(dir: Dir<u8>) {
    needs_three_way(&dir);
}

fn main() {}
