//! Characteristic subgroups beyond one filter of a p-group: all of them, and those of other groups.

mod action;
mod classes;
mod descent;
mod lattice;
mod normal;
mod small;
mod table;

pub use action::refine_under;
pub use lattice::{lattice, Lattice, Outcome};
pub use small::small_series;
pub use table::{Table, LARGEST_TABLE};
