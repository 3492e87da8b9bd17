//! The search for automorphisms, isomorphisms and canonical forms: individualisation and
//! refinement, on flags in place of partitions.
//!
//! [`refiners`] cut flags in the [`tensors`] of the group by invariant subspaces. When they are
//! done, the [`backtrack`] chooses a point of a small invariant set. A node is a leaf once the flag
//! of G / Φ(G) is complete, or algebra knows the group of each block ([`labelling`]). What remains
//! at a leaf is solvable, and [`crate::lift`] settles it by elimination. So the search never
//! lists vectors, scalars, or the orbits of a unipotent or classical group.

mod backtrack;
mod flag;
mod labelling;
mod node;
mod orbits;
mod refiners;
mod tensors;
mod tree;

pub(crate) use backtrack::{Goal, Outcome, Search, Target};
pub(crate) use tensors::{Tensors, SECOND, TOP};
pub(crate) use tree::{characteristic_flags, on_first_path};
