//! Elements of N^d.

use crate::{limits, Error, Result};
use std::fmt;

/// Ordered lexicographically. Arithmetic saturates, and an index is checked against the limit
/// when it is stored, so a large sum that no term ever gets is not an error.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Index(pub Vec<u128>);

impl Index {
    pub fn zero(dimension: usize) -> Self {
        Self(vec![0; dimension])
    }

    pub fn dimension(&self) -> usize {
        self.0.len()
    }

    pub fn is_zero(&self) -> bool {
        self.0.iter().all(|&x| x == 0)
    }

    pub fn check(&self) -> Result<()> {
        if self.0.iter().all(|&x| x <= 1 << limits::INDEX_BITS) {
            Ok(())
        } else {
            Err(Error::IndexOverflow)
        }
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self(self.0.iter().zip(&other.0).map(|(a, b)| a.saturating_add(*b)).collect())
    }

    /// Becomes [`Self::plus`] of the two, which have its dimension.
    pub fn set_sum(&mut self, a: &Self, b: &Self) {
        for (sum, (a, b)) in self.0.iter_mut().zip(a.0.iter().zip(&b.0)) {
            *sum = a.saturating_add(*b);
        }
    }

    pub fn times(&self, factor: u32) -> Self {
        Self(self.0.iter().map(|a| a.saturating_mul(factor.into())).collect())
    }

    pub fn shifted(&self, coordinate: usize, amount: u128) -> Self {
        let mut index = self.clone();
        index.0[coordinate] = index.0[coordinate].saturating_add(amount);
        index
    }

    /// The least index above this one.
    pub fn successor(&self) -> Self {
        self.shifted(self.dimension() - 1, 1)
    }

    /// The greatest index below this one, which exists just when the last entry is positive.
    pub fn predecessor(&self) -> Option<Self> {
        let mut index = self.clone();
        let last = index.0.last_mut()?;
        *last = last.checked_sub(1)?;
        Some(index)
    }

    /// This index in N^(d+1), with `entry` last.
    pub fn extended(&self, entry: u128) -> Self {
        Self(self.0.iter().copied().chain([entry]).collect())
    }
}

impl fmt::Display for Index {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let entries: Vec<String> = self.0.iter().map(u128::to_string).collect();
        write!(f, "({})", entries.join(","))
    }
}
