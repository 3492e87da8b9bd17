//! The paper's sources: the radical series of the modules for the five rings of a product.

use crate::graded::{Bimap, Factors, Nondegenerate, Ring, Slot};
use crate::linalg::Matrix;
use crate::module::radical_series_of_ring;
use crate::parallel;
use crate::refine::{Findings, State};
use rustc_hash::FxHashSet;

/// Products this small recur often enough to be worth remembering.
const REMEMBERED_SIZE: usize = 64;

/// The bits of `Product::exhausted` from this one on belong to other ring-based sources.
pub(super) const FREE_BIT: u8 = 1 << Ring::ALL.len();

/// From the matrices of a ring on a module, a canonical chain of proper submodules.
pub(crate) type Series = fn(&[Matrix]) -> Vec<Matrix>;

pub(super) fn search(rings: &[Ring], state: &mut State, findings: &mut Findings) {
    let mark = rings.iter().fold(0, |mark, &ring| mark | 1 << ring as u8);
    if let Some(ring) = search_products(rings, radical_series_of_ring, mark, state, findings) {
        findings.source = ring.name();
    }
}

/// Offers the first nonempty `series`: by product, then by ring, then by module.
/// Products that have none get `mark`, and are skipped until they change.
pub(super) fn search_products(
    rings: &[Ring],
    series: Series,
    mark: u8,
    state: &mut State,
    findings: &mut Findings,
) -> Option<Ring> {
    let products = &mut state.algebra.products;
    let open: Vec<usize> = (0..products.len())
        .filter(|&i| products[i].exhausted & mark != mark && products[i].map.size() > 1)
        .collect();
    let examine = |barren: &mut FxHashSet<Bimap>, i: usize| {
        let map = &products[open[i]].map;
        let is_small = map.size() <= REMEMBERED_SIZE;
        if is_small && barren.contains(map) {
            return None;
        }
        let found = first_series(rings, series, map);
        if is_small && found.is_none() {
            barren.insert(map.clone());
        }
        found
    };
    let results = parallel::map_until(
        open.len(),
        &mut FxHashSet::default(),
        FxHashSet::default,
        examine,
        Option::is_some,
    );
    for (i, result) in open.into_iter().zip(results) {
        let product = &mut products[i];
        let Some((ring, slot, chain)) = result else {
            product.exhausted |= mark;
            continue;
        };
        findings.product = Some(([product.layers[0], product.layers[1]], slot));
        findings.offer_chain(product.layers[slot], chain);
        return Some(ring);
    }
    None
}

/// The first ring and module of `map` whose `series` has a proper term, with that series.
pub(crate) fn first_series(
    rings: &[Ring],
    series: Series,
    map: &Bimap,
) -> Option<(Ring, Slot, Vec<Matrix>)> {
    if Nondegenerate::is_perfect_pairing(map) {
        return None;
    }
    let core = Nondegenerate::new(map);
    let mut is_rigid = core.is_trivial();
    let factors = (!is_rigid && Factors::suits(&core.map)).then(|| Factors::new(&core.map));
    for &ring in rings {
        let basis = (!is_rigid).then(|| match &factors {
            Some(factors) => factors.ring(ring),
            None => ring.of(&core.map),
        });
        for slot in Slot::ALL.into_iter().filter(|&slot| ring.acts_on(slot)) {
            let inner = match (&basis, &factors) {
                (None, _) => Vec::new(),
                (Some(basis), Some(factors)) if slot == Slot::W => {
                    series(&factors.on_values(ring, basis))
                }
                (Some(basis), _) => series(&basis.actions[slot]),
            };
            let chain = core.lift_chain(slot, &inner);
            if !chain.is_empty() {
                return Some((ring, slot, chain));
            }
        }
        // The other four rings embed in the derivations.
        is_rigid |=
            ring == Ring::Derivation && basis.is_some_and(|basis| basis.dim == ring.scalars());
    }
    None
}
