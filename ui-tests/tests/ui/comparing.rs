use spaceship_core::comparing;

struct Socket;

fn main() {
    let mut all = [(1_u8, 0.5_f64, Socket)];
    all.sort_by(comparing!(|it| (it.0, it.1)));
    all.sort_by(comparing!(|it| #[total] it.2));
    all.sort_by(comparing!(|it| #[with = |a, b| a.partial_cmp(b)] it.1));
    all.sort_by(comparing!(|it| (#[revers] it.0, #[skip] it.2)));
    all.sort_by(comparing!(|it| #[total] #[with = f64::total_cmp] it.1));
    all.sort_by(comparing!(it.0));
    all.sort_by(comparing!(|a, b| a.0.cmp(&b.0)));
    all.sort_by(comparing!(|it| it.0, it.1));
    all.sort_by(comparing!(|it| { let first = it.0; (#[reverse] first, 1) }));
}
