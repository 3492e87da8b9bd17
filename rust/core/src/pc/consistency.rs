//! Whether a presentation on n generators defines a group of order p^n.

use super::syllabic::Syllabic;
use super::{Presentation, Syllable};
use crate::{control, limits, Error, Result};

impl Presentation {
    /// Whether the test is short: the presentation is, or few of its generators clash.
    pub fn is_cheap_to_check(&self) -> bool {
        let clashes: u32 =
            (0..self.len()).flat_map(|k| self.clashes(k)).map(|word| word.count_ones()).sum();
        self.len() <= limits::ALWAYS_CHECKED
            || clashes as usize / 2 * self.len() <= limits::CHECKED_OVERLAPS
    }

    /// Tests the overlaps of the relations, which takes about n^3 / 6 collections.
    pub fn check_consistency(&self) -> Result<()> {
        // Tables would take associativity for granted.
        let mut collector = Syllabic::new(self);
        let mut associates = |a: Syllable, b: Syllable, c: Syllable| {
            collector.modulo(self.len());
            let (ab, bc) = (collector.product(&[a], &[b]), collector.product(&[b], &[c]));
            if collector.product(&ab, &[c]) == collector.product(&[a], &bc) {
                Ok(())
            } else {
                Err(Error::Inconsistent)
            }
        };
        let first = |i: usize| Syllable::new(i, 1);
        let last = |i: usize| Syllable::new(i, self.field().p() - 1);
        let is_inert: Vec<bool> =
            (0..self.len()).map(|k| self.conjugates_by(k).is_empty()).collect();
        // From the bottom up, so that each test collects inside a consistent subgroup.
        for i in (0..self.len()).rev() {
            associates(first(i), last(i), first(i))?;
            for j in i + 1..self.len() {
                control::checkpoint();
                let is_plain =
                    self.commute(i, j) && self.power(i).is_empty() && self.power(j).is_empty();
                if !is_plain {
                    associates(last(j), first(j), first(i))?;
                    associates(first(j), last(i), first(i))?;
                }
                if is_inert[i] && is_inert[j] {
                    continue;
                }
                for k in j + 1..self.len() {
                    if !(self.commute(i, j) && self.commute(i, k) && self.commute(j, k)) {
                        associates(first(k), first(j), first(i))?;
                    }
                }
            }
        }
        Ok(())
    }
}
