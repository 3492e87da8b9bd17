//! Exponent vectors for p < 16, packed into *digits* of four bits.
//!
//! A digit holds the exponents of four generators for p = 2, two for p = 3, and otherwise one.

use super::{Syllable, Word};

/// The lowest bit of each digit.
const ONES: u64 = 0x1111_1111_1111_1111;

/// The bits of one exponent, if p is small enough.
pub fn exponent_bits(p: u32) -> Option<usize> {
    match p {
        2 => Some(1),
        3 => Some(2),
        4..16 => Some(4),
        _ => None,
    }
}

/// `W` machine words of exponents that take `B` bits each.
#[derive(Clone, Copy)]
pub struct Digits<const B: usize, const W: usize>(pub [u64; W]);

impl<const B: usize, const W: usize> Digits<B, W> {
    pub const ZERO: Self = Self([0; W]);
    /// The number of generators in a digit.
    pub const SPAN: usize = 4 / B;

    /// The part of `word` before the generator `limit`.
    #[inline]
    pub fn pack(word: &[Syllable], limit: usize) -> Self {
        let (mut x, mut rest) = (Self::ZERO, word);
        for (at, packed) in x.0.iter_mut().enumerate() {
            let end = limit.min((at + 1) * 64 / B);
            while let Some((s, later)) = rest.split_first().filter(|(s, _)| s.generator() < end) {
                *packed |= u64::from(s.exponent()) << (s.generator() * B % 64);
                rest = later;
            }
        }
        x
    }

    /// The part before the generator `limit`, as a word.
    #[inline]
    pub fn unpack(self, limit: usize) -> Word {
        let x = self.without(Self::from_bit(limit * B));
        let mut word = Word::with_capacity(x.0.iter().map(|w| w.count_ones() as usize).sum());
        for (at, mut bits) in x.0.into_iter().enumerate() {
            while bits != 0 {
                let shift = bits.trailing_zeros() as usize / B * B;
                let exponent = bits >> shift & ((1 << B) - 1);
                word.push(Syllable::new((at * 64 + shift) / B, exponent as u32));
                bits ^= exponent << shift;
            }
        }
        word
    }

    /// The mask of all bits from this one on.
    #[inline(always)]
    pub fn from_bit(bit: usize) -> Self {
        let word = |at: usize| u64::MAX.unbounded_shl(bit.saturating_sub(at * 64) as u32);
        Self(std::array::from_fn(word))
    }

    /// The vector with one digit.
    #[inline(always)]
    pub fn single(place: usize, digit: usize) -> Self {
        let mut x = Self::ZERO;
        x.flip(place, digit);
        x
    }

    #[inline(always)]
    pub fn digit(&self, place: usize) -> usize {
        (self.0[place / 16] >> (place % 16 * 4) & 15) as usize
    }

    /// Flips these `bits` of one digit.
    #[inline(always)]
    pub fn flip(&mut self, place: usize, bits: usize) {
        self.0[place / 16] ^= (bits as u64) << (place % 16 * 4);
    }

    /// Visits the places and values of the nonzero digits, in order.
    #[inline(always)]
    pub fn for_each(self, mut visit: impl FnMut(usize, usize)) {
        for (at, bits) in self.0.into_iter().enumerate() {
            let mut nonzero = (bits | bits >> 1 | bits >> 2 | bits >> 3) & ONES;
            while nonzero != 0 {
                let shift = nonzero.trailing_zeros() as usize;
                visit(at * 16 + shift / 4, (bits >> shift & 15) as usize);
                nonzero &= nonzero - 1;
            }
        }
    }

    /// Visits the bits that are set, in order.
    #[inline(always)]
    pub fn for_each_bit(self, mut visit: impl FnMut(usize)) {
        for (at, mut bits) in self.0.into_iter().enumerate() {
            while bits != 0 {
                visit(at * 64 + bits.trailing_zeros() as usize);
                bits &= bits - 1;
            }
        }
    }

    /// The place of the first nonzero digit.
    #[inline(always)]
    pub fn first(&self) -> Option<usize> {
        let at = self.0.iter().position(|&bits| bits != 0)?;
        Some(at * 16 + self.0[at].trailing_zeros() as usize / 4)
    }

    #[inline(always)]
    pub fn is_zero(self) -> bool {
        self.0.into_iter().fold(0, |all, bits| all | bits) == 0
    }

    #[inline(always)]
    fn zip(self, other: Self, combine: impl Fn(u64, u64) -> u64) -> Self {
        Self(std::array::from_fn(|at| combine(self.0[at], other.0[at])))
    }

    #[inline(always)]
    pub fn within(self, mask: Self) -> Self {
        self.zip(mask, |a, b| a & b)
    }

    #[inline(always)]
    pub fn without(self, mask: Self) -> Self {
        self.zip(mask, |a, b| a & !b)
    }

    #[inline(always)]
    pub fn union(self, other: Self) -> Self {
        self.zip(other, |a, b| a | b)
    }

    /// The sum as vectors modulo p. For `B` = 4, an exponent of `other` may be p.
    #[inline(always)]
    pub fn plus(self, other: Self, p: u64) -> Self {
        self.zip(other, |a, b| match B {
            1 => a ^ b,
            2 => {
                // With the ones and twos of b exchanged, both planes follow one formula.
                let differ = a | swapped(b);
                differ ^ swapped(differ ^ (a | b))
            }
            _ => {
                // The sum reaches p where a >= p - b; halving keeps that test inside a digit.
                let lifted = a + ONES * (16 - p);
                let half = (lifted & b) + ((lifted ^ b) >> 1 & (ONES * 7));
                a.wrapping_add(b).wrapping_sub((half >> 3 & ONES).wrapping_mul(p))
            }
        })
    }

    /// The difference as vectors modulo p.
    #[inline(always)]
    pub fn minus(self, other: Self, p: u64) -> Self {
        let negative = other.0.map(|b| match B {
            1 => b,
            2 => swapped(b),
            _ => ONES * p - b,
        });
        self.plus(Self(negative), p)
    }
}

/// Exchanges the two bits of each exponent, which negates it modulo 3.
#[inline(always)]
fn swapped(bits: u64) -> u64 {
    (bits & (ONES * 5)) << 1 | bits >> 1 & (ONES * 5)
}
