use spaceship_core::ThreeWay;

struct Socket;

#[derive(ThreeWay)]
struct Connection {
    port: u16,
    socket: Option<Socket>,
}

fn main() {}
