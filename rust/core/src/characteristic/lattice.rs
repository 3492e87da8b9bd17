//! All characteristic subgroups of a p-group, each found exactly once.
//!
//! Fix a longest characteristic series. If N is its last term outside a characteristic subgroup M,
//! then M is maximal in MN, its *parent*. So the children of H are its maximal characteristic
//! subgroups that miss part of the largest term inside H, and a walk down this tree meets no repeats.

use super::descent::{Descent, Members};
use super::normal::Normal;
use crate::aut::automorphism_group;
use crate::aut::group::{canonical_sequence, Weighted};
use crate::filter::{Frame, Series};
use crate::linalg::{Matrix, Subspace};
use crate::module::{Component, Simples};
use crate::pc::{Collector, Presentation, Subgroup, Word};
use crate::{control, Result};
use num_bigint::BigUint;
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::collections::BTreeSet;

pub struct Lattice {
    pub elements: Vec<Word>,
    /// Canonical induced sequences, by positions among the elements. Orders descend.
    pub subgroups: Vec<Members>,
    /// If asked for, the positions of the maximal characteristic subgroups of each.
    pub covers: Vec<Vec<usize>>,
}

pub enum Outcome {
    All(Lattice),
    /// A lower bound for their number, which is above the limit.
    AtLeast(BigUint),
}

/// The longest series, by elements that generate each term modulo the next.
#[derive(Default)]
struct Spine {
    elements: Vec<u32>,
    /// For each element, where the next term starts.
    next_term: Vec<usize>,
    /// For each element, the type of its factor as a simple module.
    kinds: Vec<usize>,
}

struct Walk<'a> {
    descent: Descent<'a>,
    simples: Simples,
    limit: usize,
}

/// Fails with a lower bound.
type Bounded<T> = std::result::Result<T, BigUint>;

/// The submodules of a head are all characteristic subgroups, and its `components` count them.
fn within(limit: usize, components: Vec<Component>) -> Bounded<Vec<Component>> {
    let count: BigUint = components.iter().map(Component::submodule_count).product();
    if count > limit.into() {
        return Err(count);
    }
    Ok(components)
}

impl Walk<'_> {
    /// Also learns all the simple modules.
    fn spine(&mut self, mut term: Members) -> Bounded<Spine> {
        let mut spine = Spine::default();
        while !term.is_empty() {
            let head = self.descent.head(&term);
            self.simples.learn(&head.module);
            let components = within(self.limit, self.simples.components(&head.module))?;
            let next = self.descent.preimage(&head, &components[0].maps[0].kernel().span());
            let depth = |number: u32| self.descent.elements[number as usize][0].generator();
            term.retain(|&x| next.binary_search_by_key(&depth(x), |&y| depth(y)).is_err());
            spine.elements.extend(term);
            spine.next_term.resize(spine.elements.len(), spine.elements.len());
            spine.kinds.resize(spine.elements.len(), components[0].kind);
            term = next;
        }
        Ok(spine)
    }

    /// The radical series has large heads, so it shows most huge lattices to be so at once.
    fn probe(&mut self, mut term: Members) -> Bounded<()> {
        while !term.is_empty() {
            let head = self.descent.head(&term);
            let components = within(self.limit, self.simples.components(&head.module))?;
            let mut forms = Subspace::zero(components[0].maps[0].field(), head.module.dim());
            for map in components.iter().flat_map(|component| &component.maps) {
                forms.extend(map.transpose().iter());
            }
            term = self.descent.preimage(&head, &forms.annihilator());
        }
        Ok(())
    }

    fn subgroups(&mut self, whole: Members) -> Bounded<Vec<Members>> {
        let spine = self.spine(whole.clone())?;
        self.probe(whole.clone())?;
        // Each comes with the start of the largest term of the spine inside it.
        let (mut found, mut pending) = (vec![whole], vec![(0, 0)]);
        while let Some((position, start)) = pending.pop() {
            let head = self.descent.head(&found[position]);
            let vectors = self.descent.vectors(&head, &spine.elements[start..]);
            // The quotient by a child is one of the factors of the spine that survive in the head.
            let mut span = Subspace::zero(vectors.field(), vectors.cols());
            let survivors =
                (0..vectors.rows()).rev().filter(|&i| span.insert(vectors.row(i)).is_some());
            let kinds: BTreeSet<usize> = survivors.map(|i| spine.kinds[start + i]).collect();
            for component in within(self.limit, self.simples.components_among(&head.module, kinds))?
            {
                for map in component.maps_not_killing(&vectors) {
                    control::checkpoint();
                    let values = vectors.mul(&map);
                    let last = values.iter().rposition(|row| row.iter().any(|&word| word != 0));
                    let next = spine.next_term[start + last.expect("some vector survives")];
                    pending.extend((next < spine.elements.len()).then_some((found.len(), next)));
                    found.push(self.descent.preimage(&head, &map.kernel().span()));
                }
            }
            if found.len() > self.limit {
                return Err(found.len().into());
            }
        }
        let elements = &self.descent.elements;
        let key = |word: &Word| -> Vec<_> {
            word.iter().map(|s| (s.generator(), s.exponent())).collect()
        };
        // The order must not depend on the generators that the search happened to find.
        let mut sorted: Vec<usize> = (0..elements.len()).collect();
        sorted.sort_by_cached_key(|&i| key(&elements[i]));
        let mut ranks = vec![0; sorted.len()];
        sorted.iter().enumerate().for_each(|(rank, &i)| ranks[i] = rank);
        found.sort_by_cached_key(|members| {
            (Reverse(members.len()), members.iter().map(|&i| ranks[i as usize]).collect::<Vec<_>>())
        });
        Ok(found)
    }

    fn covers(&mut self, subgroups: &[Members]) -> Vec<Vec<usize>> {
        let positions: FxHashMap<&Members, usize> = subgroups.iter().zip(0..).collect();
        let below = |subgroup: &Members| {
            let (head, mut below) = (self.descent.head(subgroup), Vec::new());
            for component in self.simples.components(&head.module) {
                let all = Matrix::identity(component.maps[0].field(), head.module.dim());
                for map in component.maps_not_killing(&all) {
                    below.push(positions[&self.descent.preimage(&head, &map.kernel().span())]);
                }
            }
            below.sort_unstable();
            below
        };
        subgroups.iter().map(below).collect()
    }
}

fn on_central_series(group: &Presentation, limit: usize, has_covers: bool) -> Result<Outcome> {
    let automorphisms = automorphism_group(group)?;
    let frame = Frame::classical(group, Series::PCentral)?.0;
    let generators = frame.layers()[0].1.iter().map(|&i| frame.elements()[i].clone()).collect();
    let descent = Descent::new(group, generators, &automorphisms);
    let mut walk = Walk { descent, simples: Simples::default(), limit };
    control::progress(|| "listing the characteristic subgroups".to_owned());
    let whole = walk.descent.members(&Normal::tail(0));
    Ok(match walk.subgroups(whole) {
        Err(bound) => Outcome::AtLeast(bound),
        Ok(subgroups) => {
            let covers = if has_covers { walk.covers(&subgroups) } else { Vec::new() };
            Outcome::All(Lattice { elements: walk.descent.elements, subgroups, covers })
        }
    })
}

impl Lattice {
    /// Carries the subgroups into `group`, by these `images` of the pc generators.
    fn carry(&mut self, group: &Presentation, images: &[Word]) {
        let collector = &mut Collector::new(group);
        let old = std::mem::take(&mut self.elements);
        let old: Vec<Word> = old.iter().map(|x| collector.substitute(&[], x, images)).collect();
        let mut numbers = FxHashMap::<Word, u32>::default();
        for members in &mut self.subgroups {
            control::checkpoint();
            // From the bottom up, each member enlarges the subgroup by p.
            let mut sequence: Vec<Word> = Vec::new();
            for &number in members.iter().rev() {
                let below = Subgroup::induced(group, sequence.iter().cloned());
                let residue = below.residue(collector, old[number as usize].clone());
                sequence.push(collector.normalised(&residue));
            }
            sequence.sort_by_key(|word| word[0].generator());
            let number = |word: Word| {
                *numbers.entry(word).or_insert_with_key(|word| {
                    self.elements.push(word.clone());
                    self.elements.len() as u32 - 1
                })
            };
            *members = canonical_sequence(collector, sequence).into_iter().map(number).collect();
        }
    }
}

/// The characteristic subgroups of a nontrivial p-group, unless there are more than `limit`.
pub fn lattice(group: &Presentation, limit: usize, has_covers: bool) -> Result<Outcome> {
    if (0..group.len()).all(|t| group.normal_tail(t) == t) {
        return on_central_series(group, limit, has_covers);
    }
    let (weighted, dictionary) = Weighted::of(group)?;
    let mut outcome = on_central_series(weighted.group(), limit, has_covers)?;
    if let Outcome::All(lattice) = &mut outcome {
        lattice.carry(group, &dictionary.back);
    }
    Ok(outcome)
}
