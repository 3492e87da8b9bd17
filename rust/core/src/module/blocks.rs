//! The radical series of a module for a ring whose matrices are block triangular as they stand.
//!
//! The *blocks* are the strongly connected components of the graph with an edge for each nonzero
//! entry. Let them be simple, and let N be the elements of the ring that are zero on them. Then N
//! lies in the radical J of the enveloping algebra A, and generates it if A / (N) is semisimple.
//! That is so in two cases.
//!
//! - The ring contains the block diagonal part of each element. Those parts generate a semisimple
//!   algebra, which maps onto A / (N).
//! - All blocks have dimension 1. Then N holds each [x, y] and each x^p - x.

use super::{radical_series, Module};
use crate::hash::Random;
use crate::linalg::{Matrix, Subspace};

/// A set of basis vectors.
type Mask = u128;

/// For each basis vector, the others in its block.
fn blocks(ring: &[Matrix]) -> Vec<Mask> {
    let (field, dim) = (ring[0].field(), ring[0].rows());
    let mut reach: Vec<Mask> = (0..dim).map(|i| 1 << i).collect();
    for matrix in ring {
        for (mask, row) in reach.iter_mut().zip(matrix.iter()) {
            field.entries(row).for_each(|(j, _)| *mask |= 1 << j);
        }
    }
    for k in 0..dim {
        let further = reach[k];
        reach.iter_mut().filter(|mask| **mask >> k & 1 == 1).for_each(|mask| *mask |= further);
    }
    let block = |own: &Mask| (0..dim).filter(|&j| reach[j] == *own).map(|j| 1 << j).sum();
    reach.iter().map(block).collect()
}

fn is_simple(ring: &[Matrix], block: Mask) -> bool {
    let (field, dim) = (ring[0].field(), block.count_ones() as usize);
    let members: Vec<usize> = (0..ring[0].rows()).filter(|i| block >> i & 1 == 1).collect();
    let (mut span, mut row) = (Subspace::zero(field, dim * dim), field.zero(dim * dim));
    for matrix in ring {
        row.fill(0);
        for (at, &i) in members.iter().enumerate() {
            for (j, c) in field.entries(matrix.row(i)).filter(|(j, _)| block >> j & 1 == 1) {
                field.set(&mut row, at * dim + (block & ((1 << j) - 1)).count_ones() as usize, c);
            }
        }
        span.insert(&row);
    }
    let matrix = |row| Matrix::from_fn(field, dim, dim, |i, j| field.get(row, i * dim + j));
    let module = || Module::new(field, dim, span.basis().iter().map(matrix).collect());
    span.is_full() || module().split(&mut Random::new(0)).is_none()
}

/// A basis of N, if it is shown to generate the radical.
fn radical_generators(ring: &[Matrix]) -> Option<Vec<Matrix>> {
    let (field, dim, blocks) = (ring[0].field(), ring[0].rows(), blocks(ring));
    let wide: Vec<Mask> = (blocks.iter().enumerate())
        .filter(|(i, block)| block.trailing_zeros() as usize == *i && block.count_ones() > 1)
        .map(|(_, &block)| block)
        .collect();
    if !wide.iter().all(|&block| is_simple(ring, block)) {
        return None;
    }
    // Each matrix as one row: its entries in the blocks, and then the others.
    let size = dim * dim;
    let (mut span, mut row) = (Subspace::zero(field, 2 * size), field.zero(2 * size));
    for matrix in ring {
        row.fill(0);
        for (i, entries) in matrix.iter().enumerate() {
            for (j, c) in field.entries(entries) {
                field.set(&mut row, usize::from(blocks[i] >> j & 1 == 0) * size + i * dim + j, c);
            }
        }
        span.insert(&row);
    }
    let mut generators = Vec::new();
    for (own, &pivot) in span.basis().iter().zip(span.pivots()) {
        let outside = field.entries(own).filter(|&(at, _)| at >= size);
        if pivot >= size {
            let mut matrix = Matrix::zero(field, dim, dim);
            outside.for_each(|(at, c)| matrix.set((at - size) / dim, (at - size) % dim, c));
            generators.push(matrix);
        } else if !wide.is_empty() {
            row.fill(0);
            outside.for_each(|(at, c)| field.set(&mut row, at, c));
            span.contains(&row).then_some(())?;
        }
    }
    Some(generators)
}

/// [`radical_series`] for matrices whose span is closed under commutators and p-th powers.
pub fn radical_series_of_ring(ring: &[Matrix]) -> Vec<Matrix> {
    let fits = ring.first().is_some_and(|matrix| matrix.rows() <= Mask::BITS as usize);
    let Some(generators) = fits.then(|| radical_generators(ring)).flatten() else {
        return radical_series(ring);
    };
    // N is an ideal of the ring, so the images of a submodule span a submodule.
    let (field, dim) = (ring[0].field(), ring[0].rows());
    let (mut series, mut term) = (Vec::<Matrix>::new(), Subspace::zero(field, dim));
    generators.iter().for_each(|matrix| term.extend(matrix.iter()));
    while term.dim() > 0 {
        let basis = std::mem::replace(&mut term, Subspace::zero(field, dim)).into_basis();
        generators.iter().for_each(|matrix| term.extend(basis.mul(matrix).iter()));
        series.push(basis);
    }
    series
}
