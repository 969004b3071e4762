use spaceship_core::ThreeWay;

struct Socket;

#[derive(ThreeWay)]
struct Peer {
    port: u16,
    socket: Socket,
}

fn main() {}
