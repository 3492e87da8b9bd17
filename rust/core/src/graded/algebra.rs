//! The graded Lie algebra L(φ) of a filter.

use super::Bimap;
use crate::filter::{Brackets, Index};
use crate::linalg::Field;
use rustc_hash::FxHashMap;

/// A nonzero product between layers, with `layers[0] <= layers[1] < layers[2]`.
#[derive(Clone)]
pub struct Product {
    pub layers: [usize; 3],
    pub map: Bimap,
    /// Bits that a source sets once it has exhausted this product. A changed product has none.
    pub exhausted: u8,
}

#[derive(Clone)]
pub struct LieAlgebra {
    pub field: Field,
    pub dims: Vec<usize>,
    /// In lexicographic order of the layers.
    pub products: Vec<Product>,
}

impl LieAlgebra {
    /// The algebra of a closed frame, from its `layers` and `brackets`.
    pub fn new(field: Field, layers: &[(Index, Vec<usize>)], brackets: &Brackets) -> Self {
        let dims: Vec<usize> = layers.iter().map(|(_, positions)| positions.len()).collect();
        let mut place = vec![(0, 0); dims.iter().sum()];
        for (layer, (_, positions)) in layers.iter().enumerate() {
            positions.iter().enumerate().for_each(|(i, &position)| place[position] = (layer, i));
        }
        let mut maps: FxHashMap<[usize; 3], Bimap> = FxHashMap::default();
        for (a, b, image) in &brackets.commutators {
            let target = place[image[0].generator()].0;
            for ((s, i), (t, j), negate) in
                [(place[*a], place[*b], false), (place[*b], place[*a], true)]
            {
                if s <= t {
                    let key = [s, t, target];
                    let map =
                        maps.entry(key).or_insert_with(|| Bimap::zero(field, key.map(|l| dims[l])));
                    for x in image {
                        let c = if negate { field.neg(x.exponent()) } else { x.exponent() };
                        field.set(map.at_mut(i, j), place[x.generator()].1, c);
                    }
                }
            }
        }
        let mut products: Vec<Product> =
            maps.into_iter().map(|(layers, map)| Product { layers, map, exhausted: 0 }).collect();
        products.sort_unstable_by_key(|product| product.layers);
        Self { field, dims, products }
    }
}
