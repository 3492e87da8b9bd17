//! For p = 2, the squares of the terms of the first stratum.
//!
//! Squaring is quadratic there, with the commutator as its polar form. So the squares of a term
//! span an invariant subspace, and are linear on it modulo its commutators.

use super::cuts::Cuts;
use super::Refiner;
use crate::search::node::Node;
use crate::search::tensors::{Side, SECOND, TOP};

pub struct Squares;

impl Refiner for Squares {
    fn refine(&self, node: &mut Node) -> bool {
        let Some(squares) = node.squares() else { return false };
        let (top, forms) = (Side::primal(TOP), Side::dual(SECOND));
        let views = node.tensors.square(false).map(|number| node.views(number));
        let commutators = |term: usize| {
            let pairs = (0..term).flat_map(|i| (0..i).map(move |j| (i, j)));
            pairs.filter_map(|(i, j)| Some(views.as_ref()?[0].map.at(i, j)))
        };
        let terms = node.side(top).terms[1..].to_vec();
        if let Some(mut cuts) = Cuts::new(node, forms, squares.cols()) {
            for &term in &terms {
                squares.iter().take(term).chain(commutators(term)).for_each(|form| cuts.add(form));
                cuts.invariant();
            }
            if cuts.apply(node) {
                return true;
            }
        }
        terms.into_iter().any(|term| {
            let Some(mut cuts) = Cuts::new(node, top, term) else { return false };
            let linear = node.side(forms).annihilated(squares.cols(), commutators(term));
            let by_form = squares.submatrix(0..term, 0..linear).transpose();
            for layer in node.side(forms).layers().take_while(|layer| layer.end <= linear) {
                layer.for_each(|k| cuts.add(by_form.row(k)));
                cuts.invariant();
            }
            cuts.apply(node)
        })
    }
}
