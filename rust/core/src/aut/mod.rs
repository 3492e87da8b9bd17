//! What the search gives for a p-group: its automorphism group, isomorphisms, and a canonical form.

mod automorphisms;
mod canonical;
mod class_two;
pub mod code;
pub mod group;
mod isomorphism;
pub mod library;
pub mod sparse;
mod verify;

pub use automorphisms::{automorphism_group, AutomorphismGroup};
pub use canonical::{canonical_form, CanonicalForm};
pub use isomorphism::isomorphism;
