use std::cmp::Ordering;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum Expr {
    Leaf(Gauge),
    Name(String),
    Negate(Box<Expr>),
    Add(Box<Expr>, Box<Expr>),
    Call(String, Vec<Expr>),
}

/// Notes how deep the stack is when it is compared.
pub struct Gauge;

static ADDRESS: AtomicUsize = AtomicUsize::new(0);

impl Ord for Gauge {
    fn cmp(&self, _: &Self) -> Ordering {
        let local: u8 = 0;
        ADDRESS.store((&raw const local).addr(), Relaxed);
        Ordering::Equal
    }
}

impl PartialOrd for Gauge {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Gauge {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Gauge {}

fn main() {
    let operators: [fn(&Expr, &Expr) -> bool; 3] = [Expr::eq, Expr::lt, |a, b| a.cmp(b).is_eq()];
    let bytes = operators.map(|operator| {
        let [shallow, deep] = [0, 100].map(|depth: usize| {
            let tree = (0..depth).fold(Expr::Leaf(Gauge), |it, _| Expr::Negate(Box::new(it)));
            operator(&tree, &tree);
            ADDRESS.load(Relaxed)
        });
        shallow.abs_diff(deep) / 100
    });
    println!("{}", bytes.into_iter().max().unwrap_or_default());
}
