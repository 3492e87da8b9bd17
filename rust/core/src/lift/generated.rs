//! The filter that levels on the blocks generate: commutators add levels, and powers keep them.
//!
//! Every layer of it is spanned by commutators and powers of the blocks. So a map on the blocks
//! determines the map on each layer, and K acts trivially on all of them.

use crate::graded::Bimap;
use crate::linalg::{Field, Matrix, Subspace};
use crate::refine::{Adapted, State};
use std::cmp::Reverse;

/// A generator, by its stratum and its place there.
pub type Name = (usize, usize);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Formula {
    /// The commutator with one of the minimal generators.
    Commutator(Name, usize),
    Power(Name),
}

impl Formula {
    /// The sum over its operands of an additive weight that powers keep.
    pub fn weight(self, of: impl Fn(Name) -> u64) -> u64 {
        match self {
            Self::Commutator(a, x) => of(a) + of((0, x)),
            Self::Power(a) => of(a),
        }
    }

    /// A different number for each formula.
    pub fn number(self) -> u64 {
        let ((stratum, place), partner) = match self {
            Self::Commutator(a, x) => (a, x + 1),
            Self::Power(a) => (a, 0),
        };
        (stratum as u64) << 32 | (place as u64) << 16 | partner as u64
    }
}

pub struct Generated {
    /// Per stratum, the level of each basis vector, increasing.
    pub levels: Vec<Vec<u64>>,
    /// Per stratum, what defines each basis vector. Empty for the first.
    pub formulas: Vec<Vec<Formula>>,
    /// The products and powers in these bases.
    pub algebra: Adapted,
}

impl Generated {
    /// For a `basis` of the first stratum, with increasing `levels`.
    pub fn new(state: &State, basis: &Matrix, levels: &[u64]) -> Self {
        let (field, mut levels) = (state.field(), vec![levels.to_vec()]);
        let (mut formulas, mut bases) = (vec![Vec::new()], vec![basis.clone()]);
        for k in 1..state.strata.len() {
            let power = state.power_map(k - 1);
            let product =
                state.start.products.iter().find(|product| product.layers == [0, k - 1, k]);
            let product: Option<Bimap> = product.map(|product| {
                let mut map = product.map.clone();
                map.rebase_left(&bases[0]);
                map.rebase_right(&bases[k - 1]);
                map
            });
            let mut candidates = Self::candidates(&levels, k);
            candidates.sort_by_key(|&(level, _)| Reverse(level));
            let mut span = Subspace::zero(field, state.start.dims[k]);
            let mut chosen = Vec::new();
            for (level, formula) in candidates {
                let mut vector = field.zero(span.ambient());
                match (formula, &product) {
                    (Formula::Power((_, a)), _) => vector = power.apply(bases[k - 1].row(a)),
                    (Formula::Commutator((_, a), x), Some(map)) => {
                        field.add_scaled(&mut vector, map.at(x, a), field.p() - 1);
                    }
                    _ => {}
                }
                chosen.extend(span.insert(&vector).map(|_| (level, formula, vector)));
            }
            assert!(span.is_full(), "commutators and powers span each stratum");
            chosen.reverse();
            levels.push(chosen.iter().map(|(level, ..)| *level).collect());
            formulas.push(chosen.iter().map(|(_, formula, _)| *formula).collect());
            bases.push(Matrix::from_rows(
                field,
                span.dim(),
                chosen.iter().map(|(.., vector)| vector),
            ));
        }
        let algebra = Adapted::new(state, bases.into_iter().enumerate());
        Self { levels, formulas, algebra }
    }

    pub fn field(&self) -> Field {
        self.algebra.strata[0].basis.field()
    }

    /// All formulas for stratum `k` in the one before it, with their levels.
    pub fn candidates(levels: &[Vec<u64>], k: usize) -> Vec<(u64, Formula)> {
        let mut candidates = Vec::new();
        for (a, &level) in levels[k - 1].iter().enumerate() {
            candidates.push((level, Formula::Power((k - 1, a))));
            let partners = levels[0].iter().enumerate().filter(|&(x, _)| k > 1 || x < a);
            candidates
                .extend(partners.map(|(x, own)| (level + own, Formula::Commutator((k - 1, a), x))));
        }
        candidates
    }
}
