//! The search tree. It depends on the isomorphism type of the group alone.
//!
//! A branch chooses a point of the cell. Refinement then stops at each *stage* where the node may
//! be a leaf, so that no long list is made for a block that algebra can solve. A stage that is not
//! the last has one child, the next stage.

use super::labelling::labelling;
use super::node::{Cell, Node};
use super::refiners::{pin_at_once, MOST_POINTS, QUICK, TIERS};
use super::tensors::{Side, Tensors, TOP};
use crate::lift::Labelling;
use crate::linalg::Matrix;
use crate::{control, Error};
use std::rc::Rc;

/// A block with at most so many points is coloured before it is tried as a leaf.
const COLOURED_FIRST: usize = 1 << 8;

/// For each stratum, a basis and the dimensions of the terms that the root has before any long list.
pub fn characteristic_flags(tensors: &Tensors) -> Vec<(Matrix, Vec<usize>)> {
    let mut node = Node::new(tensors);
    while !node.is_discrete() && QUICK.iter().any(|refiner| refiner.refine(&mut node)) {}
    let sides = (0..tensors.line).map(|space| node.side(Side::primal(space)));
    sides.map(|flag| (flag.basis.clone(), flag.terms.clone())).collect()
}

/// The first value of `accept` on the labellings of the first path. It must take one without
/// symmetries. Those with symmetries are not offered if all blocks have few points.
pub fn on_first_path<T>(tensors: &Tensors, mut accept: impl FnMut(Labelling) -> Option<T>) -> T {
    let mut stage = Stage::root(tensors);
    loop {
        let is_wide = stage.node.widest_block() > COLOURED_FIRST;
        let found = stage.may_be_leaf.then(|| labelling(&stage.node)).flatten();
        let offered = found.filter(|(own, _)| is_wide || own.symmetries.is_empty());
        match offered.and_then(|(own, _)| accept(own)) {
            Some(value) => return value,
            None => stage = stage.child(0),
        }
    }
}

#[derive(Clone)]
pub struct Stage<'a> {
    pub node: Node<'a>,
    /// The number of tiers of refiners that have nothing more to say.
    tiers: usize,
    pub may_be_leaf: bool,
}

impl<'a> Stage<'a> {
    pub fn root(tensors: &'a Tensors<'a>) -> Self {
        Self::settled(Node::new(tensors))
    }

    /// The first stage of a node that has just been made.
    fn settled(node: Node<'a>) -> Self {
        let mut stage = Self { node, tiers: 0, may_be_leaf: false };
        if pin_at_once(&mut stage.node) {
            stage.tiers = TIERS.len();
        } else if stage.node.pencil.as_ref().is_some_and(|pencil| !pencil.is_split) {
            stage.may_be_leaf = std::mem::take(&mut stage.node.has_changed);
        } else {
            stage.advance();
        }
        stage
    }

    fn advance(&mut self) {
        let node = &mut self.node;
        self.may_be_leaf = false;
        while self.tiers < TIERS.len() && !self.may_be_leaf {
            control::checkpoint();
            let mut refiners = TIERS[self.tiers].iter();
            let has_changed = !node.is_discrete() && refiners.any(|refiner| refiner.refine(node));
            if has_changed
                && node.pencil.as_ref().is_some_and(|p| p.points.is_empty())
                && pin_at_once(node)
            {
                self.tiers = TIERS.len();
                return;
            }
            self.tiers = if has_changed { 0 } else { self.tiers + 1 };
            let is_due = match self.tiers {
                0 => false,
                1 => node.is_discrete() || node.widest_block() > COLOURED_FIRST,
                _ => true,
            };
            self.may_be_leaf = is_due && std::mem::take(&mut node.has_changed);
        }
    }

    /// The cell to branch on, at the last stage.
    pub fn cell(&self) -> Option<&Rc<Cell>> {
        self.node.cell.as_ref().filter(|_| self.tiers == TIERS.len())
    }

    /// For a stage that is no leaf.
    pub fn child(&self, i: usize) -> Self {
        let mut child = self.clone();
        match self.cell() {
            Some(cell) => {
                child.node.individualise(cell, i);
                return Self::settled(child.node);
            }
            None if self.tiers == TIERS.len() => control::stop(
                self.too_hard(&format!("has more than 2^{} points", MOST_POINTS.ilog2())),
            ),
            None => child.advance(),
        }
        child
    }

    /// The error that names the widest block, of which `trouble` is true.
    pub fn too_hard(&self, trouble: &str) -> Error {
        let widest = self.node.side(Side::primal(TOP)).layers().map(|layer| layer.len()).max();
        Error::TooLarge(format!(
            "the search cannot finish: a section of G/Phi(G) of dimension {} over GF({}) does not split, \
             its symmetry is not that of one form or one pencil, and every layer that could fix it {trouble}",
            widest.unwrap_or(0),
            self.node.field().p()
        ))
    }
}
