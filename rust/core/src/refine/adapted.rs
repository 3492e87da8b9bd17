//! The starting Lie algebra in bases that run through the current layers.
//!
//! Each refinement keeps only the leading parts of the products. Here they are all still present,
//! and each current term is a tail of coordinates in its stratum.

use super::State;
use crate::graded::{Bimap, Product};
use crate::linalg::{Matrix, Row};
use std::ops::Range;

pub struct Stratum {
    pub basis: Matrix,
    /// The current layers in it, each with its coordinates.
    pub layers: Vec<(usize, Range<usize>)>,
    /// The current layer of each coordinate.
    pub layer_of: Vec<usize>,
}

impl Stratum {
    pub fn dim(&self) -> usize {
        self.layer_of.len()
    }
}

/// The p-th power map from one stratum to the next.
#[derive(Clone)]
pub struct PowerMap {
    /// Its values on the basis.
    pub matrix: Matrix,
    /// For p = 2 and weight 1 the map is quadratic, and the commutator is its polar form.
    pub polar: Option<Bimap>,
}

impl PowerMap {
    pub fn apply(&self, vector: &[u64]) -> Row {
        Self::evaluate(&self.matrix, self.polar.as_ref(), vector)
    }

    /// The same, from borrowed parts.
    pub fn evaluate(matrix: &Matrix, polar: Option<&Bimap>, vector: &[u64]) -> Row {
        let field = matrix.field();
        let mut power = matrix.image(vector);
        if let Some(polar) = polar {
            for (i, _) in field.entries(vector) {
                for (j, _) in field.entries(vector).take_while(|&(j, _)| j < i) {
                    field.add_scaled(&mut power, polar.at(i, j), 1);
                }
            }
        }
        power
    }

    /// The commutators by which squares of sums from `rows` and `cols` fail to add up.
    pub fn defects(&self, rows: Range<usize>, cols: Range<usize>) -> impl Iterator<Item = &[u64]> {
        (0..rows.len() * cols.len()).map_while(move |k| {
            Some(self.polar.as_ref()?.at(rows.start + k / cols.len(), cols.start + k % cols.len()))
        })
    }
}

pub struct Adapted {
    pub strata: Vec<Stratum>,
    /// Between strata.
    pub products: Vec<Product>,
    pub powers: Vec<PowerMap>,
}

impl Adapted {
    /// For `layers` given by their strata and bases, which must fill the first few strata.
    pub fn new(state: &State, layers: impl Iterator<Item = (usize, Matrix)>) -> Self {
        let field = state.field();
        let mut strata: Vec<Stratum> = Vec::new();
        for (number, (at, basis)) in layers.enumerate() {
            if at == strata.len() {
                let basis = Matrix::with_capacity(field, basis.cols(), basis.cols());
                strata.push(Stratum { basis, layers: Vec::new(), layer_of: Vec::new() });
            }
            let stratum = &mut strata[at];
            let coordinates = stratum.dim()..stratum.dim() + basis.rows();
            basis.iter().for_each(|row| stratum.basis.push(row));
            stratum.layer_of.resize(coordinates.end, number);
            stratum.layers.push((number, coordinates));
        }
        let inverses: Vec<Matrix> = strata.iter().map(|stratum| stratum.basis.inverse()).collect();
        let rebase = |map: &mut Bimap, [s, t, target]: [usize; 3]| {
            map.rebase_left(&strata[s].basis);
            map.rebase_right(&strata[t].basis);
            map.map_values(&inverses[target]);
        };

        let power_map = |s: usize| {
            let mut power = state.power_map(s);
            let values = strata[s].basis.iter().map(|vector| power.apply(vector));
            power.matrix =
                Matrix::from_rows(field, strata[s + 1].dim(), values).mul(&inverses[s + 1]);
            power.polar.iter_mut().for_each(|polar| rebase(polar, [s, s, s + 1]));
            power
        };
        let powers =
            (0..state.powers.len().min(strata.len().saturating_sub(1))).map(power_map).collect();
        let is_inside = |product: &&Product| product.layers[2] < strata.len();
        let mut products: Vec<Product> =
            state.start.products.iter().filter(is_inside).cloned().collect();
        products.iter_mut().for_each(|product| rebase(&mut product.map, product.layers));
        Self { strata, products, powers }
    }
}

impl State<'_> {
    /// The power map from stratum `s`, in the frame's bases.
    pub(crate) fn power_map(&self, s: usize) -> PowerMap {
        let is_quadratic = self.field().p() == 2 && self.strata[s].0 .0 == [1];
        let square = self
            .start
            .products
            .iter()
            .find(|product| is_quadratic && product.layers == [s, s, s + 1]);
        PowerMap {
            matrix: self.powers[s].clone(),
            polar: square.map(|product| product.map.clone()),
        }
    }
}
