//! The nondegenerate part of a bimap: U and V modulo their radicals, onto the span of the values.
//!
//! Every ring contains all maps from U into its radical (likewise V), and all maps from W that
//! kill the values. So the degenerate parts give one known step of each module's series, and
//! only the nondegenerate part needs a linear system.

use super::{Bimap, Slot};
use crate::linalg::{Matrix, Subspace};

pub struct Nondegenerate {
    pub map: Bimap,
    /// Per slot, the reduced space's basis inside the original space.
    embeddings: [Matrix; 3],
    /// The radicals of U and V, and an empty matrix for W.
    radicals: [Matrix; 3],
}

impl Nondegenerate {
    pub fn new(bimap: &Bimap) -> Self {
        let (field, dims) = (bimap.field(), bimap.dims());
        let quotient = |slot: Slot| {
            let radical: Subspace = bimap.unfolding(slot).kernel().span();
            let kept = radical.non_pivots();
            let units = kept.iter().map(|&i| field.unit(dims[slot], i));
            (Matrix::from_rows(field, dims[slot], units), radical.into_basis(), kept)
        };
        let (u_basis, u_radical, us) = quotient(Slot::U);
        let (v_basis, v_radical, vs) = quotient(Slot::V);
        let values = bimap.table().span();
        let (ws, w_basis) = if values.is_full() {
            ((0..dims[2]).collect(), Matrix::identity(field, dims[2]))
        } else {
            let unscramble = values.basis().select_cols(values.pivots()).inverse();
            (values.pivots().to_vec(), unscramble.mul(values.basis()))
        };
        let is_whole = [us.len(), vs.len(), ws.len()] == dims;
        Self {
            map: if is_whole { bimap.clone() } else { bimap.select([&us, &vs, &ws]) },
            embeddings: [u_basis, v_basis, w_basis],
            radicals: [u_radical, v_radical, Matrix::zero(field, 0, dims[2])],
        }
    }

    /// Whether one space has dimension 1 and pairs the other two perfectly. This is the commonest
    /// product of a refined filter, and it is both nondegenerate and trivial.
    pub fn is_perfect_pairing(bimap: &Bimap) -> bool {
        match bimap.dims() {
            [1, a, b] | [a, 1, b] => a == b && bimap.table().rank() == a,
            [a, b, 1] => a == b && bimap.unfolding(Slot::U).rank() == a,
            _ => false,
        }
    }

    /// With a space of dimension 1, each ring acts on each space as scalars or irreducibly.
    pub fn is_trivial(&self) -> bool {
        self.map.dims().contains(&1)
    }

    /// From a chain of proper submodules of the reduced `slot`, the chain in the original one.
    pub fn lift_chain(&self, slot: Slot, chain: &[Matrix]) -> Vec<Matrix> {
        let (embedding, radical) = (&self.embeddings[slot], &self.radicals[slot]);
        let mut lifted = Vec::new();
        if slot == Slot::W && embedding.rows() < embedding.cols() {
            lifted.push(embedding.clone());
        }
        for subspace in chain {
            let mut basis = subspace.mul(embedding);
            radical.iter().for_each(|row| basis.push(row));
            lifted.push(basis);
        }
        if radical.rows() > 0 {
            lifted.push(radical.clone());
        }
        lifted
    }
}
