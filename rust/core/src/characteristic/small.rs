//! A canonical characteristic series of a small solvable group, through its Fitting series.
//!
//! A factor that is reducible under the automorphisms is cut by the subgroup that one of their
//! orbits generates. Colours stand in for the orbits: each colour is a union of them.

use super::classes::Classes;
use super::table::{Subset, Table};

/// The preimage of the Fitting subgroup modulo `bottom`.
fn fitting_over(table: &Table, classes: &Classes, bottom: &Subset) -> Subset {
    let (mut fitting, index) = (bottom.clone(), table.order() / bottom.elements.len());
    for p in table.primes().into_iter().filter(|&p| index.is_multiple_of(p)) {
        let powers = std::iter::successors(Some(p), |q| Some(q * p));
        let part = powers.take_while(|&q| index.is_multiple_of(q)).last().unwrap_or(p);
        let is_p_element = |x: usize| bottom.has[table.power(x, part)];
        let mut core = bottom.clone();
        for class in &classes.members {
            let x = class[0];
            // The test of products only spares most of the closures that would fail.
            if !core.has[x]
                && is_p_element(x)
                && class.iter().all(|&y| is_p_element(table.mul(x, y)))
            {
                let larger = table.closure(&core, class);
                if part.is_multiple_of(larger.elements.len() / bottom.elements.len()) {
                    core = larger;
                }
            }
        }
        fitting = table.closure(&fitting, &core.elements);
    }
    fitting
}

/// The first subgroup strictly between two terms that the part of a set in the upper generates.
fn between(table: &Table, terms: &[Subset], sets: &[Vec<usize>]) -> Option<Subset> {
    let (lower, upper) = (&terms[0], &terms[1]);
    if table.primes().contains(&(upper.elements.len() / lower.elements.len())) {
        return None;
    }
    let is_in_factor = |&x: &usize| upper.has[x] && !lower.has[x];
    (sets.iter().map(|set| set.iter().copied().filter(is_in_factor).collect::<Vec<usize>>()))
        .filter(|part| !part.is_empty())
        .map(|part| table.closure(lower, &part))
        .find(|subgroup| subgroup.elements.len() < upper.elements.len())
}

/// Cuts the ascending series `terms` by the `sets` as long as it can. Says whether it did.
fn cut(table: &Table, terms: &mut Vec<Subset>, sets: &[Vec<usize>]) -> bool {
    let (before, mut i) = (terms.len(), 0);
    while i + 1 < terms.len() {
        match between(table, &terms[i..], sets) {
            Some(subgroup) => terms.insert(i + 1, subgroup),
            None => i += 1,
        }
    }
    terms.len() > before
}

/// The terms from the group down to 1, by induced sequences of exponent vectors; and whether they
/// are a chief series, so that no longer one can exist.
pub fn small_series(table: &Table) -> (Vec<Vec<Vec<usize>>>, bool) {
    let (mut classes, mut terms) = (Classes::new(table), vec![table.trivial()]);
    while let Some(last) = terms.last().filter(|last| last.elements.len() < table.order()) {
        terms.push(fitting_over(table, &classes, last));
    }
    let mut is_stable = false;
    let is_chief = loop {
        classes.mark(|x| terms.iter().filter(|term| term.has[x]).count() as u64);
        let count = classes.count_colours();
        classes.refine_by_powers();
        if cut(table, &mut terms, &classes.by_colour()) || classes.count_colours() > count {
            is_stable = false;
            continue;
        }
        let is_chief =
            terms.windows(2).all(|pair| between(table, pair, &classes.members).is_none());
        if is_chief || is_stable {
            break is_chief;
        }
        classes.refine_by_pairs();
        is_stable = classes.count_colours() <= count;
    };
    (terms.iter().rev().map(|term| table.sequence(term)).collect(), is_chief)
}
