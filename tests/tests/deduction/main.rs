//! The categories and the traits that types get.

mod basics;
mod cycles;
mod generics;
mod released;
mod routes;
mod spelling;
