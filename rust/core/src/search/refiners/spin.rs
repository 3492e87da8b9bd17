//! Spinning subspaces under forms that are known exactly.
//!
//! Two forms A and B take a subspace X to the y with yA in XB. The products of terms do that too,
//! but they stop at a subspace that happens to cut no layer. Here the chain of subspaces is kept
//! apart from the flag until it is as fine as it gets.

use super::cuts::Cuts;
use super::Refiner;
use crate::linalg::Subspace;
use crate::search::node::Node;
use crate::search::tensors::{Side, TOP};
use crate::{control, hash};

/// Only so many first forms are used. Two or three generic ones leave no subspace invariant.
const FORMS: usize = 4;

pub struct Spin;

fn spin(node: &mut Node, side: Side) -> bool {
    let own = node.forms.iter().filter(|form| form.side == side).take(FORMS);
    let (forms, flag): (Vec<_>, _) = (own.map(|form| &form.matrix).collect(), node.side(side));
    let key =
        hash::sequence([forms.len(), side.is_dual.into(), flag.terms.len()].map(|x| x as u64));
    if forms.len() < 2 || flag.terms.len() == 2 || node.done.contains(&key) {
        return false;
    }
    let (mut span, mut sizes, mut next) = (Subspace::zero(node.field(), flag.dim()), Vec::new(), 0);
    for layer in flag.layers() {
        span.extend(flag.basis.select_rows(layer).iter());
        sizes.extend((sizes.last() != Some(&span.dim())).then_some(span.dim()));
        while next < sizes.len() && !span.is_full() {
            control::checkpoint();
            let term = span.basis().select_rows(0..sizes[next]);
            for (a, b) in (0..forms.len()).flat_map(|a| (0..forms.len()).map(move |b| (a, b))) {
                if a != b && !span.is_full() {
                    span.extend(forms[a].preimage(&term.mul(forms[b])).iter());
                    sizes.extend((sizes.last() != Some(&span.dim())).then_some(span.dim()));
                }
            }
            next += 1;
        }
    }
    node.done.push(key);
    Cuts::by_chain(node, side, span.basis(), &sizes)
}

impl Refiner for Spin {
    fn refine(&self, node: &mut Node) -> bool {
        spin(node, Side::primal(TOP)) || spin(node, Side::dual(TOP))
    }
}
