//! Std's operators for an `impl ThreeWay`, each as one call of it. `#[operators]` and `against` share this.

mod methods;
mod operands;

pub(crate) use self::methods::forwarded;
pub(crate) use self::operands::ThreeWayImpl;
