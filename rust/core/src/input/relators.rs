//! The relators of a finitely presented group, as cyclic words.

use crate::error::require;
use crate::{control, Result};

/// Generators, counting from 0, with nonzero exponents.
pub type FreeWord = Vec<(usize, i64)>;

pub struct Relators {
    /// Per generator g, the n of a relator g^n, or 0. Those relators are among the `words`.
    pub orders: Vec<i64>,
    pub words: Vec<FreeWord>,
}

pub fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 {
        a.abs()
    } else {
        gcd(b, a % b)
    }
}

pub fn inverse(word: &[(usize, i64)]) -> FreeWord {
    word.iter().rev().map(|&(g, e)| (g, -e)).collect()
}

/// Reduces `word` cyclically, and each exponent to the least in size modulo its `orders`.
pub fn reduced(word: impl IntoIterator<Item = (usize, i64)>, orders: &[i64]) -> FreeWord {
    let push = |word: &mut FreeWord, (g, mut e): (usize, i64)| {
        if let Some((_, before)) = word.pop_if(|last| last.0 == g) {
            e += before;
        }
        if orders[g] > 0 {
            e = e.rem_euclid(orders[g]);
            e -= if 2 * e > orders[g] { orders[g] } else { 0 };
        }
        word.extend((e != 0).then_some((g, e)));
    };
    let (mut result, mut start) = (FreeWord::new(), 0);
    word.into_iter().for_each(|syllable| push(&mut result, syllable));
    while result.len() > start + 1 && result[start].0 == result[result.len() - 1].0 {
        let first = result[start];
        push(&mut result, first);
        start += 1;
    }
    result.split_off(start)
}

impl Relators {
    /// Reads words `g1, e1, g2, e2, ...` counting from 1, each of length below 2^60.
    pub fn decode(generators: usize, words: &[&[i64]]) -> Result<Self> {
        let free = control::filled(0, generators);
        let (mut orders, mut others) = (free.clone(), Vec::new());
        for word in words {
            control::checkpoint();
            let pairs = word.chunks_exact(2);
            let length: u128 = pairs.clone().map(|pair| u128::from(pair[1].unsigned_abs())).sum();
            let is_known = pairs.clone().all(|pair| (1..=generators as i64).contains(&pair[0]));
            require(word.len() % 2 == 0 && is_known && length < 1 << 60, "expected a relator")?;
            let word = reduced(pairs.map(|pair| (pair[0] as usize - 1, pair[1])), &free);
            match word[..] {
                [(g, e)] => orders[g] = gcd(orders[g].into(), e.into()) as i64,
                _ => others.push(word),
            }
        }
        let powers = orders.iter().enumerate().filter(|(_, &n)| n > 0).map(|(g, &n)| vec![(g, n)]);
        let others = others.into_iter().map(|word| reduced(word, &orders));
        let words = powers.chain(others.filter(|word| !word.is_empty())).collect();
        Ok(Self { orders, words })
    }

    pub fn generators(&self) -> usize {
        self.orders.len()
    }
}
