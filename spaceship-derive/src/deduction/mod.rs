//! The shapes and routes from which rustc deduces a category. It imports `output` and the folders
//! above that. To read it, start at `category`.

mod category;
mod depth;
mod holes;
mod parts;
mod routes;
mod shapes;
mod skeleton;

pub(crate) use self::category::{Deduction, Found};
pub(crate) use self::depth::any_is_deep;
pub(crate) use self::routes::{probe, probe_subject};
pub(crate) use self::shapes::Shapes;
pub(crate) use self::skeleton::filled;
