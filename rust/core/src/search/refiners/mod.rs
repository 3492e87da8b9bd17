//! Refiners cut the layers of a node by invariant subspaces, and offer cells to branch on.
//!
//! Canonical codes depend on what each of them does, on their order and on their budgets. A change
//! to any of these needs a new format for the codes.

mod classes;
mod cuts;
mod eigenvalues;

mod pencil;
mod pfaffian;
mod points;
mod products;
mod profiles;
mod ranks;
mod rings;
mod spin;
mod squares;
mod tails;
mod tangents;

pub use pencil::pin_at_once;

use super::node::Node;

pub trait Refiner: Sync {
    /// Whether it has cut a layer or added a tensor. Then the cheaper refiners get another turn.
    fn refine(&self, node: &mut Node) -> bool;
}

/// A layer with more points than this is not listed until algebra has had its turn.
pub const FEW_POINTS: usize = 1 << 12;

/// No layer with more points than this is listed.
pub const MOST_POINTS: usize = 1 << 28;

/// By increasing cost. The search may look for a leaf after each tier.
pub const TIERS: [&[&dyn Refiner]; 3] = [
    &[
        &pencil::Eigenspaces,
        &tangents::Tangents,
        &products::Products,
        &squares::Squares,
        &spin::Spin,
    ],
    &[&tails::Tails, &points::Points, &ranks::Ranks(0..FEW_POINTS), &pencil::Pin, &rings::Rings],
    &[&pfaffian::Pfaffian, &ranks::Ranks(FEW_POINTS..MOST_POINTS), &eigenvalues::Eigenvalues],
];

/// Those that cost next to nothing at the root.
pub const QUICK: [&dyn Refiner; 5] = [
    &products::Products,
    &squares::Squares,
    &tails::Tails,
    &points::Points,
    &ranks::Ranks(0..FEW_POINTS / 4),
];
