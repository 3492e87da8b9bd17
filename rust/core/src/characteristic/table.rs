//! A small solvable group by its multiplication table.
//!
//! An element is the number whose digits are its exponents, the first generator's leading.

use crate::error::require;
use crate::{control, Error, Result};

/// The largest order. Its table takes 32 MiB.
pub const LARGEST_TABLE: usize = 4096;

pub struct Table {
    order: usize,
    products: Vec<u16>,
    inverses: Vec<u16>,
    /// The relative orders, and the pc generators. Each is the order of the tail after it.
    radices: Vec<usize>,
    generators: Vec<usize>,
}

/// A subgroup, with its elements as a list and as a set.
#[derive(Clone)]
pub(super) struct Subset {
    generators: Vec<usize>,
    pub elements: Vec<usize>,
    pub has: Vec<bool>,
}

impl Table {
    /// Reads `relations` as [`crate::pc::Presentation::decode`] does, for these relative orders,
    /// and tests their consistency.
    pub fn decode(radices: &[usize], mut relations: &[i64]) -> Result<Self> {
        let (n, mut order) = (radices.len(), 1usize);
        let mut generators = vec![0; n];
        for (generator, &p) in generators.iter_mut().zip(radices).rev() {
            (*generator, order) = (order, order.saturating_mul(p));
            require(order <= LARGEST_TABLE, "the group is too large for a table")?;
            require(p > 1 && (2..p).all(|d| p % d != 0), "relative orders must be prime")?;
        }
        // values[k][l] is g_l ^ g_k, or the power of g_k.
        let mut values = vec![generators.clone(); n];
        (0..n).for_each(|k| values[k][k] = 0);
        while let [l, k, len, rest @ ..] = relations {
            let [l, k, len] = [*l, *k, *len].map(|x| usize::try_from(x).unwrap_or(usize::MAX));
            let fits = 1 <= k && k <= l && l <= n && len % 2 == 0 && len <= rest.len();
            require(fits, "a relation is out of range")?;
            let (mut value, mut last) = (0, k as i64);
            for pair in rest[..len].chunks(2) {
                let fits = last < pair[0] && pair[0] <= n as i64 && 0 < pair[1];
                require(fits && pair[1] < radices[pair[0] as usize - 1] as i64, "a word is bad")?;
                last = pair[0];
                value += generators[last as usize - 1] * pair[1] as usize;
            }
            (values[k - 1][l - 1], relations) = (value, &rest[len..]);
        }
        require(relations.is_empty(), "a relation is cut short")?;
        let (products, radices) = (control::filled(0, order * order), radices.to_vec());
        let mut table = Self { order, products, inverses: vec![0], radices, generators };
        (0..n).rev().try_for_each(|k| table.extend(k, &values[k]))?;
        Ok(table)
    }

    /// From the table of the tail N after g = g_k to that of ⟨g, N⟩.
    fn extend(&mut self, k: usize, values: &[usize]) -> Result<()> {
        let (size, p, power) = (self.generators[k], self.radices[k], values[k]);
        let mut conjugates = vec![0; size];
        for l in (k + 1..values.len()).rev() {
            let g = self.generators[l];
            (g..g * self.radices[l])
                .for_each(|x| conjugates[x] = self.mul(values[l], conjugates[x - g]));
        }
        // Hölder's conditions: an automorphism that fixes g^p, and whose p-th power is by g^p.
        let holds = |&g: &usize| {
            (0..size).all(|x| conjugates[self.mul(x, g)] == self.mul(conjugates[x], conjugates[g]))
                && (0..p).fold(g, |x, _| conjugates[x]) == self.conjugate(g, power)
        };
        if conjugates[power] != power || !self.generators[k + 1..].iter().all(holds) {
            return Err(Error::Inconsistent);
        }
        // g^a x g^b y = g^(a+b) x^(g^b) y.
        for x in 0..size {
            control::checkpoint();
            let mut moved = x;
            for b in 0..p {
                let wrapped = self.mul(power, moved);
                for a in usize::from(b == 0)..p {
                    let (top, left) = if a + b < p { (a + b, moved) } else { (a + b - p, wrapped) };
                    let (from, to) = (left * self.order, (a * size + x) * self.order + b * size);
                    self.products.copy_within(from..from + size, to);
                    self.products[to..to + size].iter_mut().for_each(|z| *z += (top * size) as u16);
                }
                moved = conjugates[moved];
            }
        }
        for x in size..size * p {
            let start = (p - x / size) * size;
            let inverse = (start..start + size).find(|&y| self.mul(x, y) == 0);
            self.inverses.push(inverse.ok_or(Error::Inconsistent)? as u16);
        }
        Ok(())
    }

    pub fn order(&self) -> usize {
        self.order
    }

    pub(super) fn generators(&self) -> &[usize] {
        &self.generators
    }

    pub(super) fn primes(&self) -> Vec<usize> {
        let mut primes = self.radices.clone();
        primes.sort_unstable();
        primes.dedup();
        primes
    }

    #[inline]
    pub fn mul(&self, x: usize, y: usize) -> usize {
        self.products[x * self.order + y].into()
    }

    #[inline]
    pub(super) fn inverse(&self, x: usize) -> usize {
        self.inverses[x].into()
    }

    /// y^-1 x y.
    #[inline]
    pub(super) fn conjugate(&self, x: usize, y: usize) -> usize {
        self.mul(self.inverse(y), self.mul(x, y))
    }

    pub(super) fn power(&self, x: usize, exponent: usize) -> usize {
        (0..usize::BITS - exponent.leading_zeros()).rev().fold(0, |y, bit| {
            self.mul(self.mul(y, y), if exponent >> bit & 1 == 1 { x } else { 0 })
        })
    }

    pub(super) fn trivial(&self) -> Subset {
        let has = (0..self.order).map(|x| x == 0).collect();
        Subset { generators: Vec::new(), elements: vec![0], has }
    }

    /// Dimino's algorithm: each new generator adds whole cosets.
    pub(super) fn closure(&self, start: &Subset, more: &[usize]) -> Subset {
        let mut group = start.clone();
        for &g in more {
            if group.has[g] {
                continue;
            }
            group.generators.push(g);
            let (size, mut coset) = (group.elements.len(), 0);
            while coset < group.elements.len() {
                for &h in &group.generators {
                    let x = self.mul(h, group.elements[coset]);
                    for i in 0..if group.has[x] { 0 } else { size } {
                        let y = self.mul(x, group.elements[i]);
                        group.has[y] = true;
                        group.elements.push(y);
                    }
                }
                coset += size;
            }
        }
        group
    }

    /// An induced sequence of `subgroup`, by exponent vectors.
    pub(super) fn sequence(&self, subgroup: &Subset) -> Vec<Vec<usize>> {
        let members = self.generators.iter().flat_map(|&g| (g..2 * g).find(|&x| subgroup.has[x]));
        let digits = |x| self.generators.iter().zip(&self.radices).map(move |(g, p)| x / g % p);
        members.map(|x| digits(x).collect()).collect()
    }
}
