//! Lifting maps through the exponent-p central series, and the p-group K of automorphisms that
//! are trivial on every block.
//!
//! A map that is a homomorphism modulo stratum k has an *error* in that stratum on each relation.
//! Give a coordinate of the error the *degree* weight(basis vector) - weight(relation). Composing
//! with an element of K adds its error, up to terms of higher degree. So the elements of K that
//! lift, and the correction that makes another map lift, are found by elimination.

use super::definitions::{Definitions, Relation};
use super::map::Map;
use crate::graded::Slot;
use crate::linalg::{Field, Matrix, Row, Subspace};
use crate::pc::{Collector, Word};
use crate::{control, parallel};
use rustc_hash::FxHashMap;
use std::sync::OnceLock;

/// An element of K that does not lift, kept to cancel errors that lead where its own does.
struct Pivot {
    map: Map,
    error: Row,
    /// The shifts of its 2^b-th powers.
    shifts: Vec<OnceLock<Vec<Word>>>,
}

/// The elimination for one stratum.
pub struct Table {
    pub stratum: usize,
    dim: usize,
    /// The error coordinate of each relation and basis vector. Coordinates go by degree.
    coordinate_of: Vec<usize>,
    degrees: Vec<(usize, i64)>,
    pivots: FxHashMap<usize, Pivot>,
}

/// A stratum, and the coordinate of the error there that cannot be cancelled.
pub type Obstacle = (usize, usize);

pub type Outcome<Lift> = Result<Lift, Obstacle>;

enum Sifted {
    Lifts,
    /// No pivot leads where this error does.
    Stuck(Row),
}

pub struct Lifting<'a> {
    pub definitions: &'a Definitions<'a>,
    pub tables: Vec<Table>,
    /// With `inner` inner automorphisms, a polycyclic sequence for K, from the top down.
    pub kernel: Vec<Map>,
    inner: usize,
}

impl Table {
    fn new(definitions: &Definitions, k: usize) -> Self {
        let levels = &definitions.generated.levels[k];
        let relations = definitions.relations.iter().take_while(|relation| relation.stratum <= k);
        let degree = |r: &Relation, level: u64| (k - r.stratum, level as i64 - r.level as i64);
        let mut degrees: Vec<((usize, i64), usize)> = relations
            .flat_map(|r| levels.iter().map(move |&level| degree(r, level)))
            .zip(0..)
            .collect();
        degrees.sort_unstable();
        let mut coordinate_of = vec![0; degrees.len()];
        degrees.iter().enumerate().for_each(|(coordinate, &(_, i))| coordinate_of[i] = coordinate);
        let degrees = degrees.into_iter().map(|(degree, _)| degree).collect();
        Self { stratum: k, dim: levels.len(), coordinate_of, degrees, pivots: FxHashMap::default() }
    }

    /// The errors on some relations, by their numbers, as one vector.
    pub fn arrange(&self, field: Field, errors: impl IntoIterator<Item = (usize, Row)>) -> Row {
        let mut all = field.zero(self.degrees.len());
        for (i, error) in errors {
            field
                .entries(&error)
                .for_each(|(m, c)| field.set(&mut all, self.coordinate_of[i * self.dim + m], c));
        }
        all
    }
}

impl<'a> Lifting<'a> {
    pub fn new(definitions: &'a Definitions<'a>) -> Self {
        let state = definitions.state;
        let collector = &mut Collector::new(state.frame.group());
        let (rank, block_of) = (definitions.rank(), &state.adapted().strata[0].layer_of);
        let mut shears: Vec<(usize, usize)> =
            (0..rank).flat_map(|x| (0..rank).map(move |y| (x, y))).collect();
        shears.retain(|&(x, y)| block_of[x] < block_of[y]);
        shears.sort_by_key(|&(x, y)| block_of[y] - block_of[x]);
        let kernel = shears
            .into_iter()
            .map(|(x, y)| Map::elementary(definitions, collector, x, (0, y)))
            .collect();
        let mut this = Self { definitions, tables: Vec::new(), kernel, inner: 0 };

        for k in 1..state.strata.len() {
            let mut table = Table::new(definitions, k);
            let mut survivors = this.eliminate(&mut table, collector);
            survivors.extend(this.central_automorphisms(collector, k));
            this.kernel = survivors;
            this.tables.push(table);
            control::progress(|| {
                format!(
                    "class {} of {}: the p-part has length {}",
                    k + 1,
                    state.strata.len(),
                    this.kernel_length()
                )
            });
        }
        this
    }

    /// Fills `table`, and returns a polycyclic sequence for the part of `kernel` that lifts.
    fn eliminate(&self, table: &mut Table, collector: &mut Collector<'a>) -> Vec<Map> {
        let (field, group) = (self.field(), collector.group());
        let mut survivors = Vec::new();
        // From the bottom up, each element enlarges either the stabiliser or the orbit by p.
        // The pivots from below serve all elements of one depth, which can share the threads.
        for batch in self.kernel.chunk_by(|a, b| a.depth == b.depth).rev() {
            let presift = |collector: &mut Collector<'a>, i: usize| {
                let mut map = batch[i].clone();
                let sifted = self.sift(table, collector, &mut map, None);
                (map, sifted)
            };
            let presifted =
                parallel::map(batch.len(), collector, || Collector::new(group), presift);
            for (mut map, mut sifted) in presifted.into_iter().rev() {
                if let Some(Sifted::Stuck(error)) = sifted {
                    sifted = self.sift(table, collector, &mut map, Some(error));
                }
                match sifted.expect("an automorphism keeps each stratum") {
                    Sifted::Lifts => survivors.push(map),
                    Sifted::Stuck(error) => {
                        let (lead, _) = field.leading(&error).expect("a stuck error is not zero");
                        let shifts = vec![OnceLock::new(); (field.p() - 1).ilog2() as usize + 1];
                        table.pivots.insert(lead, Pivot { map, error, shifts });
                    }
                }
            }
        }
        survivors.reverse();
        survivors
    }

    fn field(&self) -> Field {
        self.definitions.state.field()
    }

    /// A basis of Hom(G, stratum k) modulo the inner automorphisms from stratum k - 1. Those
    /// always lift, so they are only counted.
    fn central_automorphisms(&mut self, collector: &mut Collector, k: usize) -> Vec<Map> {
        let (definitions, generated) = (self.definitions, &self.definitions.generated);
        let dim = generated.levels[k].len();
        let product =
            generated.algebra.products.iter().find(|product| product.layers == [0, k - 1, k]);
        let inner = product.map_or_else(
            || Subspace::zero(self.field(), definitions.rank() * dim),
            |product| product.map.unfolding(Slot::V).span(),
        );
        self.inner += inner.dim();
        inner
            .non_pivots()
            .into_iter()
            .map(|i| Map::elementary(definitions, collector, i / dim, (k, i % dim)))
            .collect()
    }

    /// log_p |K|.
    pub fn kernel_length(&self) -> usize {
        self.kernel.len() + self.inner
    }

    /// Generators of the inner automorphisms.
    pub fn inner_generators(&self) -> Vec<Map> {
        let generators = self.definitions.minimal_generators();
        let collector = &mut Collector::new(self.definitions.state.frame.group());
        let conjugation = |g: &Word| {
            let conjugate = |x: &Word| {
                let xg = collector.product(x, g);
                collector.left_quotient(g, &xg)
            };
            Map { images: generators.iter().map(conjugate).collect(), depth: 1 }
        };
        generators.iter().map(conjugation).filter(|map| map.images != generators).collect()
    }

    /// An automorphism with these matrices on the blocks, if there is one.
    pub fn lift(&self, collector: &mut Collector<'a>, blocks: &[Matrix]) -> Outcome<Map> {
        let mut map = Map::on_blocks(self.definitions, collector, blocks);
        for table in &self.tables {
            match self.sift(table, collector, &mut map, None) {
                Some(Sifted::Lifts) => {}
                Some(Sifted::Stuck(error)) => {
                    return Err((
                        table.stratum,
                        self.field().leading(&error).map_or(0, |(at, _)| at),
                    ))
                }
                None => return Err((table.stratum, 0)),
            }
        }
        Ok(map)
    }

    /// Composes `map` with pivots until its error, which may be `known`, is zero or stuck.
    /// `None` if the map collapses the stratum.
    fn sift(
        &self,
        table: &Table,
        collector: &mut Collector<'a>,
        map: &mut Map,
        mut known: Option<Row>,
    ) -> Option<Sifted> {
        let (field, mut cleared) = (self.field(), None);
        loop {
            control::checkpoint();
            let error = match known.take() {
                Some(error) => error,
                None => {
                    table.arrange(field, map.errors(self.definitions, collector, table.stratum)?)
                }
            };
            let Some((lead, _)) = field.leading(&error) else { return Some(Sifted::Lifts) };
            if !table.pivots.contains_key(&lead) {
                return Some(Sifted::Stuck(error));
            }
            assert!(cleared.replace(lead) < Some(lead), "each round clears the leading degree");
            self.cancel(table, collector, map, error);
        }
    }

    /// The images of all generators under an element of K that cancels the leading term of
    /// `error`, if there is one.
    pub fn canceller(
        &self,
        table: &Table,
        collector: &mut Collector,
        error: Row,
    ) -> Option<Vec<Word>> {
        let mut map = Map { images: self.definitions.minimal_generators().to_vec(), depth: 0 };
        table.pivots.get(&self.field().leading(&error)?.0)?;
        self.cancel(table, collector, &mut map, error);
        Some(map.all_images(self.definitions, collector, table.stratum).0)
    }

    /// Composes `map` with the pivots that cancel `error` in its leading degree.
    fn cancel(&self, table: &Table, collector: &mut Collector, map: &mut Map, mut error: Row) {
        let (field, k) = (self.field(), table.stratum);
        // Pivots in the lower half of the group commute and add, so they are applied together,
        // and beyond the leading degree too, where adding errors is a good guess.
        let (mut deep, mut leading_degree) = (Vec::new(), None);
        while let Some((at, c)) = field.leading(&error) {
            let Some(pivot) = table.pivots.get(&at) else { break };
            let exponent = field.neg(field.mul(c, field.inv(field.get(&pivot.error, at))));
            let is_leading = *leading_degree.get_or_insert(table.degrees[at]) == table.degrees[at];
            if 2 * pivot.map.depth >= k {
                deep.push((self.shift(pivot, collector, 0, k), exponent));
            } else if is_leading {
                for bit in (0..pivot.shifts.len()).filter(|bit| exponent >> bit & 1 == 1) {
                    let shift = self.shift(pivot, collector, bit, k);
                    map.compose(self.definitions, collector, &[(shift, 1)], k);
                }
            } else {
                break;
            }
            field.add_scaled(&mut error, &pivot.error, exponent);
        }
        map.compose(self.definitions, collector, &deep, k);
    }

    fn shift<'p>(
        &self,
        pivot: &'p Pivot,
        collector: &mut Collector,
        bit: usize,
        k: usize,
    ) -> &'p [Word] {
        // Not `get_or_init`: a thread that waits there could not notice an interrupt.
        if pivot.shifts[bit].get().is_none() {
            let mut power = pivot.map.clone();
            for lower in 0..bit {
                let shift = self.shift(pivot, collector, lower, k);
                power.compose(self.definitions, collector, &[(shift, 1)], k);
            }
            let _ = pivot.shifts[bit].set(power.shift(self.definitions, collector, k));
        }
        pivot.shifts[bit].get().map_or(&[], Vec::as_slice)
    }
}
