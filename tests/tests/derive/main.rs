//! What the derive gives for each kind of item and each option.

mod const_fn;
mod from_std;
mod hygiene;
mod items;
mod keys;
mod left_out;
mod options;
mod parity;
mod third_party;
mod whole_value;
