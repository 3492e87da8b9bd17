//! Products and centralisers of terms.
//!
//! Terms of two sides of a tensor give a space of linear forms on the third, whose kernel is
//! invariant. This is commutation, centralising, and images and preimages of powers, all at once.
//! For one chosen form and then another it gives the Wong sequences of their pencil.

use super::cuts::Cuts;
use super::Refiner;
use crate::control;
use crate::search::node::{Node, View};

pub struct Products;

fn cut_third_side(node: &mut Node, View { sides, map }: &View) -> bool {
    let [a, b, c] = map.dims();
    let Some(mut cuts) = Cuts::new(node, sides[2], c) else { return false };
    for &term in node.side(sides[0]).terms[1..].iter().take_while(|&&term| term <= a) {
        control::checkpoint();
        cuts.restart();
        for layer in node.side(sides[1]).layers().take_while(|layer| layer.end <= b) {
            if cuts.is_full() {
                break;
            }
            layer.for_each(|j| (0..term).for_each(|i| cuts.add(map.at(i, j))));
            cuts.invariant();
        }
    }
    cuts.apply(node)
}

impl Refiner for Products {
    fn refine(&self, node: &mut Node) -> bool {
        let mut has_cut = false;
        while let Some(number) = node.take_pending().filter(|_| !node.is_discrete()) {
            let sides = node.tensor(number).sides;
            if sides.iter().any(|&side| node.side(side).wide_layers().next().is_some()) {
                has_cut |= node.views(number).iter().any(|view| cut_third_side(node, view));
            }
        }
        has_cut
    }
}
