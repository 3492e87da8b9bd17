//! Spinning subspaces under forms that are known exactly.
//!
//! Two forms A and B take a subspace X to the y with yA in XB. The products of terms do that too,
//! but they stop at a subspace that happens to cut no layer. Here the chain of subspaces is kept
//! apart from the flag until it is as fine as it gets.

use super::cuts::Cuts;
use super::Refiner;
use crate::linalg::{Matrix, Subspace};
use crate::search::flag::Ascending;
use crate::search::node::{Form, Node};
use crate::search::tensors::{Side, TOP};
use crate::{control, hash};
use std::cmp::Reverse;
use std::rc::Rc;

/// Only so many independent forms are used. Two or three generic ones leave no subspace invariant.
const FORMS: usize = 4;

pub struct Spin;

/// The least nonzero subspace of a term that one of the `forms` makes orthogonal to another term.
/// A chain has steps no larger than the subspace that it starts from.
fn least_subspace(forms: &[&Matrix], flag: &Ascending) -> Matrix {
    let mut least = flag.basis.select_rows(0..flag.terms[1]);
    for form in forms {
        if least.rows() == 1 {
            break;
        }
        let gram = form.restricted(&flag.basis);
        for &term in &flag.terms[1..] {
            control::checkpoint();
            let kernels =
                flag.terms[1..].iter().map(|&other| gram.submatrix(0..term, 0..other).kernel());
            let kernel = kernels.take_while(|kernel| kernel.rows() > 0).last();
            if let Some(kernel) = kernel.filter(|kernel| kernel.rows() < least.rows()) {
                least = kernel.mul(&flag.basis.select_rows(0..term));
            }
        }
    }
    least
}

fn spin(node: &mut Node, side: Side) -> bool {
    let mut own: Vec<&Form> =
        node.forms.iter().map(Rc::as_ref).filter(|form| form.side == side).collect();
    let flag = node.side(side);
    let key = hash::sequence([own.len(), side.is_dual.into(), flag.terms.len()].map(|x| x as u64));
    if own.len() < 2 || flag.terms.len() == 2 || node.done.contains(&key) {
        return false;
    }
    // A radical makes a step of its own size, so only the forms of greatest rank are divided by.
    own.sort_by_key(|form| Reverse(form.rank));
    let mut points = Subspace::zero(node.field(), node.tensors.dims[own[0].values]);
    own.retain(|form| points.insert(&form.point).is_some());
    own.truncate(FORMS);
    let divisors = own.iter().take_while(|form| form.rank == own[0].rank).count();
    let forms: Vec<&Matrix> = own.iter().map(|form| &form.matrix).collect();
    let (mut span, mut sizes, mut next) = (Subspace::zero(node.field(), flag.dim()), Vec::new(), 0);
    let layers = flag.layers().map(|layer| flag.basis.select_rows(layer));
    for seed in std::iter::once(least_subspace(&forms, flag)).chain(layers) {
        span.extend(seed.iter());
        sizes.extend((sizes.last() != Some(&span.dim())).then_some(span.dim()));
        while next < sizes.len() && !span.is_full() {
            control::checkpoint();
            let term = span.basis().select_rows(0..sizes[next]);
            for (a, b) in (0..divisors).flat_map(|a| (0..forms.len()).map(move |b| (a, b))) {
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
