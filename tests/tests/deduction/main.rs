//! The categories and the traits that types get.

mod basics;
mod cycles;
mod generics;
mod instantiations;
mod pointers;
mod routes;
mod spelling;
