use spaceship_core::ThreeWay;

#[derive(ThreeWay)]
struct Dir<T>(Vec<Entry<T>>);

#[derive(ThreeWay)]
enum Entry<T> {
    File(T),
    Dir(Dir<T>),
}

#[derive(ThreeWay)]
struct Swap<K, V>(K, Vec<Swap<V, K>>);

fn needs_three_way(_: &impl ThreeWay) {}

fn compare(dir: Dir<u8>, swap: Swap<u8, char>) {
    needs_three_way(&dir);
    needs_three_way(&swap);
}

fn main() {}
