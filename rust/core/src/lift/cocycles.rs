//! Which relations are needed.
//!
//! To leading order, the errors of a map on all commutators and powers are a 2-cocycle of the
//! graded Lie algebra with its power map. So a set that determines every cocycle is enough.

use super::generated::{Formula, Generated, Name};
use crate::control;
use crate::linalg::{LinearSystem, Matrix, Subspace};
use rustc_hash::FxHashMap;

/// The formulas for stratum `k` that are neither definitions nor consequences, with their levels.
pub fn essential_formulas(generated: &Generated, k: usize) -> Vec<(u64, Formula)> {
    let (field, definitions) = (generated.field(), &generated.formulas[k]);
    let mut candidates = Generated::candidates(&generated.levels, k);
    if k == 1 {
        candidates.retain(|(_, formula)| !definitions.contains(formula));
        return candidates;
    }
    let cocycles = Cocycles::new(generated, k);
    let mut values = Matrix::zero(field, cocycles.unknowns, cocycles.system.dimension());
    cocycles.system.visit_solutions(|solution, unknown, c| values.set(unknown, solution, c));
    let value = |formula: Formula| {
        values.row(match formula {
            Formula::Power((_, a)) => a,
            Formula::Commutator(a, x) => cocycles.pair((0, x), a).map_or(0, |(unknown, _)| unknown),
        })
    };
    let mut determined = Subspace::zero(field, values.cols());
    determined.extend(definitions.iter().map(|&formula| value(formula)));
    candidates.retain(|&(_, formula)| determined.insert(value(formula)).is_some());
    candidates
}

/// The cocycle identities in one stratum. The first unknowns stand for the powers of the
/// generators of the stratum before it, and the others for pairs of generators.
struct Cocycles<'a> {
    generated: &'a Generated,
    products: FxHashMap<[usize; 2], usize>,
    /// The first unknown for the pairs whose first member is in each stratum.
    offsets: Vec<usize>,
    unknowns: usize,
    system: LinearSystem,
}

impl<'a> Cocycles<'a> {
    fn new(generated: &'a Generated, k: usize) -> Self {
        let field = generated.field();
        let dim = |stratum: usize| generated.levels[stratum].len();
        let names = |stratum: usize| (0..dim(stratum)).map(move |place| (stratum, place));
        // Strata count from 0, so a product of strata s and t lands in s + t + 1.
        let (mut offsets, mut unknowns) = (Vec::new(), dim(k - 1));
        for s in 0..=(k - 1) / 2 {
            offsets.push(unknowns);
            unknowns += dim(s) * dim(k - 1 - s);
        }
        let products = generated.algebra.products.iter().enumerate();
        let products =
            products.map(|(i, product)| ([product.layers[0], product.layers[1]], i)).collect();
        let system = LinearSystem::new(field, unknowns);
        let mut this = Self { generated, products, offsets, unknowns, system };

        let mut terms = Vec::new();
        for (s, t) in (0..=k - 2).map(|s| (s, k - 2 - s)) {
            for (a, b) in names(s).flat_map(|a| names(t).map(move |b| (a, b))) {
                control::checkpoint();
                // The commutator of a p-th power is the p-th power of the commutator.
                terms.clear();
                this.add_pairs(&mut terms, this.power(a), b);
                terms.extend(this.bracket(a, b).into_iter().map(|((_, m), c)| (m, field.neg(c))));
                this.system.impose(&terms);
                for x in names(0).filter(|&x| x < a && a < b) {
                    terms.clear();
                    for (u, v, w) in [(a, b, x), (b, x, a), (x, a, b)] {
                        this.add_pairs(&mut terms, this.bracket(u, v), w);
                    }
                    this.system.impose(&terms);
                }
            }
        }
        this
    }

    /// The unknown for a pair, and whether it has the opposite sign.
    fn pair(&self, a: Name, b: Name) -> Option<(usize, bool)> {
        let (first, second) = (a.min(b), a.max(b));
        let width = self.generated.levels[second.0].len();
        (a != b).then(|| (self.offsets[first.0] + first.1 * width + second.1, a > b))
    }

    fn add_pairs(&self, terms: &mut Vec<(usize, u32)>, sum: Vec<(Name, u32)>, b: Name) {
        for (a, c) in sum {
            terms.extend(self.pair(a, b).map(|(unknown, flip)| (unknown, self.signed(c, flip))));
        }
    }

    fn signed(&self, c: u32, flip: bool) -> u32 {
        if flip {
            self.generated.field().neg(c)
        } else {
            c
        }
    }

    fn level(&self, (stratum, place): Name) -> u64 {
        self.generated.levels[stratum][place]
    }

    /// The part of `vector`, in `stratum`, that has exactly this `level`.
    fn leading_part(
        &self,
        vector: &[u64],
        stratum: usize,
        level: u64,
        flip: bool,
    ) -> Vec<(Name, u32)> {
        let field = self.generated.field();
        let entries = field.entries(vector).map(|(m, c)| ((stratum, m), self.signed(c, flip)));
        entries.filter(|&(name, _)| self.level(name) == level).collect()
    }

    fn bracket(&self, a: Name, b: Name) -> Vec<(Name, u32)> {
        let (first, second) = (a.min(b), a.max(b));
        self.products.get(&[first.0, second.0]).map_or(Vec::new(), |&i| {
            let vector = self.generated.algebra.products[i].map.at(first.1, second.1);
            self.leading_part(vector, a.0 + b.0 + 1, self.level(a) + self.level(b), a > b)
        })
    }

    fn power(&self, a: Name) -> Vec<(Name, u32)> {
        self.leading_part(
            self.generated.algebra.powers[a.0].matrix.row(a.1),
            a.0 + 1,
            self.level(a),
            false,
        )
    }
}
