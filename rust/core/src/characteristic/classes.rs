//! The conjugacy classes of a small group, with colours that every automorphism keeps.

use super::table::Table;
use crate::{control, hash};

pub struct Classes<'a> {
    table: &'a Table,
    pub members: Vec<Vec<usize>>,
    class_of: Vec<usize>,
    colours: Vec<u64>,
}

fn add(sum: &mut u64, hash: u64, times: usize) {
    *sum = sum.wrapping_add(hash.wrapping_mul(times as u64));
}

impl<'a> Classes<'a> {
    pub fn new(table: &'a Table) -> Self {
        let (mut members, mut class_of) = (Vec::new(), vec![usize::MAX; table.order()]);
        for x in 0..table.order() {
            if class_of[x] != usize::MAX {
                continue;
            }
            class_of[x] = members.len();
            let (mut class, mut next) = (vec![x], 0);
            while let Some(&y) = class.get(next) {
                for z in table.generators().iter().map(|&g| table.conjugate(y, g)) {
                    if std::mem::replace(&mut class_of[z], members.len()) == usize::MAX {
                        class.push(z);
                    }
                }
                next += 1;
            }
            members.push(class);
        }
        let colours = members.iter().map(|class| hash::mix(class.len() as u64)).collect();
        Self { table, members, class_of, colours }
    }

    pub fn count_colours(&self) -> usize {
        self.colours.iter().collect::<rustc_hash::FxHashSet<_>>().len()
    }

    /// The elements of each colour, in an order that depends on the colours alone.
    pub fn by_colour(&self) -> Vec<Vec<usize>> {
        let mut order: Vec<usize> = (0..self.members.len()).collect();
        order.sort_unstable_by_key(|&i| self.colours[i]);
        (order.chunk_by(|&i, &j| self.colours[i] == self.colours[j]))
            .map(|alike| alike.iter().flat_map(|&i| &self.members[i]).copied().collect())
            .collect()
    }

    /// Mixes in an invariant of elements.
    pub fn mark(&mut self, invariant: impl Fn(usize) -> u64) {
        for (colour, class) in self.colours.iter_mut().zip(&self.members) {
            *colour = hash::pair(*colour, invariant(class[0]));
        }
    }

    /// Mixes in the colours of an element's powers and roots, for each prime.
    pub fn refine_by_powers(&mut self) {
        for p in self.table.primes() {
            let mut sums = vec![0; self.colours.len()];
            for (i, class) in self.members.iter().enumerate() {
                let power = self.class_of[self.table.power(class[0], p)];
                add(&mut sums[i], hash::pair(1, self.colours[power]), 1);
                add(&mut sums[power], hash::pair(2, self.colours[i]), class.len());
            }
            self.absorb(&sums);
        }
    }

    /// Each pair x, y has the colours of x, y, xy, x^2 y and [x, y], and the k with x^y = x^k if
    /// there is one. Mixes in the pairs in which an element is x, y or the commutator.
    pub fn refine_by_pairs(&mut self) {
        let table = self.table;
        let colours: Vec<u64> = self.class_of.iter().map(|&i| self.colours[i]).collect();
        let (mut sums, mut logs) = (vec![0; self.colours.len()], vec![0; table.order()]);
        for (i, class) in self.members.iter().enumerate() {
            control::checkpoint();
            let (x, mut own) = (class[0], 0u64);
            let (inverse, square) = (table.inverse(x), table.mul(x, x));
            logs.fill(0);
            let powers = std::iter::successors(Some(x), |&y| (y != 0).then(|| table.mul(x, y)));
            powers.zip(1..).for_each(|(y, k)| logs[y] = k);
            for (y, &colour) in colours.iter().enumerate() {
                let conjugate = if class.len() == 1 { x } else { table.conjugate(x, y) };
                let commutator = table.mul(inverse, conjugate);
                let parts = [colour, colours[table.mul(x, y)], colours[table.mul(square, y)]];
                let parts = parts.into_iter().chain([colours[commutator], logs[conjugate]]);
                let pair =
                    hash::mix(parts.fold(colours[x], |all, part| all.rotate_left(11) ^ part));
                own = own.wrapping_add(pair);
                add(&mut sums[self.class_of[y]], pair.rotate_left(21), class.len());
                add(&mut sums[self.class_of[commutator]], pair.rotate_left(42), class.len());
            }
            add(&mut sums[i], own, 1);
        }
        self.absorb(&sums);
    }

    fn absorb(&mut self, sums: &[u64]) {
        self.colours.iter_mut().zip(sums).for_each(|(colour, &s)| *colour = hash::pair(*colour, s));
    }
}
