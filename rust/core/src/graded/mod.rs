//! The graded Lie algebra of a filter with elementary abelian layers, and its products.

mod algebra;
mod bimap;
mod coordinates;
mod factors;
mod nondegenerate;
mod rings;

pub use algebra::{LieAlgebra, Piece, Product};
pub use bimap::{Bimap, Slot};
pub use coordinates::Coordinates;
pub use factors::Factors;
pub use nondegenerate::Nondegenerate;
pub use rings::{Equations, Ring, RingBasis};
