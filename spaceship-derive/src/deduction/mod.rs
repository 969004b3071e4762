//! The shapes and routes from which rustc deduces a category. It imports `output` and the folders
//! above that. To read it, start at `category`.

mod category;
mod containers;
mod depth;
mod holes;
mod parts;
mod routes;
mod shapes;
mod skeleton;

pub(crate) use self::category::{Deduction, Found};
pub(crate) use self::containers::{Needed, has_floats, is_provable, needed};
pub(crate) use self::depth::{acyclic, any_is_deep};
pub(crate) use self::shapes::Shapes;
