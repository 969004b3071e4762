use std::sync::Mutex;

use spaceship_core::{comparing, sort_by};

struct Session {
    name: String,
}

fn whole(all: &mut [Mutex<u32>]) {
    all.sort_by(comparing!(|it| it.lock().unwrap()));
}

fn keyed(all: &mut [Mutex<Session>]) {
    sort_by! { all, |it| #[key = |session| &session.name] it.lock().unwrap() }
}

fn borrowed(all: &mut [Mutex<Session>]) {
    sort_by!(all, |it| it.lock().unwrap().name);
}

fn main() {}
