//! Types whose category depends on no other type. Each file has one macro, which shows the whole impl.

mod integers;
mod others;
mod strings;
