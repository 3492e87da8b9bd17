//! The graded Lie algebra of a filter with elementary abelian layers, and its products.

mod algebra;
mod bimap;
mod closure;
mod coordinates;
mod factors;
mod nondegenerate;
mod rings;

pub use algebra::{LieAlgebra, Product};
pub use bimap::{Bimap, Slot};
pub use closure::Piece;
pub use coordinates::Coordinates;
pub use factors::Factors;
pub use nondegenerate::Nondegenerate;
pub use rings::{Equations, Ring, RingBasis};
