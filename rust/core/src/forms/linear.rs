//! A space with no form.

use super::{general_linear_order, Standard};
use crate::linalg::{Field, Matrix};

/// SL(dim, p), with the determinant as the torus.
pub fn special_linear(field: Field, dim: usize) -> Standard {
    let basis = Matrix::identity(field, dim);
    let mut generators = Vec::new();
    if dim > 1 {
        // The conjugates of one transvection by a cycle, and their commutators, give all others.
        let mut transvection = basis.clone();
        transvection.set(0, 1, 1);
        let mut cycle = basis.select_rows((1..dim).chain([0]));
        cycle.set(dim - 1, 0, field.pow(field.p() - 1, dim as u32 - 1));
        generators = vec![transvection, cycle];
    }
    let order = general_linear_order(field, dim) / (field.p() - 1);
    Standard { basis, generators, order, torus: vec![0] }
}
