//! A quadratic form over GF(2) with a nondegenerate polar form, and its orthogonal group.

use super::{power, symplectic_order, Standard};
use crate::linalg::{Matrix, Row};

/// For the form `value` on a space of dimension at least 4. `None` if `polar` is degenerate.
pub fn of_quadratic_form(polar: &Matrix, value: impl Fn(&[u64]) -> u32) -> Option<Standard> {
    let (field, dim) = (polar.field(), polar.rows());
    polar.try_inverse()?;
    let mut rest = Matrix::identity(field, dim);
    let mut basis = Matrix::with_capacity(field, dim, dim);
    // Hyperbolic planes split off until at most one plane without a singular vector is left.
    while rest.rows() > 0 {
        // Every space of dimension 3 has a singular vector.
        let mut few = field.points(rest.rows().min(3)).map(|v| rest.image(&v));
        let Some(e) = few.find(|v| value(v) == 0) else { break };
        let functional = polar.image(&e);
        let mut f: Row = rest.iter().find(|v| field.dot(v, &functional) == 1)?.to_vec();
        let square = value(&f);
        field.add_scaled(&mut f, &e, square);
        let plane = Matrix::from_rows(field, dim, [e, f]);
        rest = rest.mul(polar).mul(&plane.transpose()).kernel().mul(&rest);
        basis.append(&plane);
    }
    let is_split = rest.rows() == 0;
    basis.append(&rest);

    // The Siegel transformations for the first plane generate Ω, and a reflection adds the rest.
    let identity = Matrix::identity(field, dim);
    let mut generators = vec![identity.select_rows([1, 0].into_iter().chain(2..dim))];
    for v in 2..dim {
        let mut siegel = identity.clone();
        siegel.set(v ^ 1, 0, 1);
        siegel.set(1, v, 1);
        siegel.set(1, 0, value(basis.row(v)));
        generators.push(siegel);
    }
    let rank = dim / 2;
    let last = if is_split { power(field, rank) - 1u8 } else { power(field, rank) + 1u8 };
    let order = symplectic_order(field, rank - 1, 1) * power(field, rank) * last;
    Some(Standard { basis, generators, order, torus: Vec::new() })
}
