//! The orbits of the known automorphisms on the points of a cell.

use super::node::{Cell, Node};
use super::tensors::{Side, Tensors, TOP};
use crate::control;
use crate::lift::Lift;
use crate::linalg::Matrix;
use std::cell::OnceCell;

pub struct Automorphism {
    pub lift: Lift,
    /// The number of the leaf whose generators the lift's map is given on.
    pub leaf: usize,
    /// On the second stratum and on the relations.
    actions: [OnceCell<Matrix>; 2],
}

impl Automorphism {
    pub fn new(lift: Lift, leaf: usize) -> Self {
        Self { lift, leaf, actions: Default::default() }
    }

    /// On a dual side this is the action of the inverse, which has the same orbits.
    fn images(&self, tensors: &Tensors, side: Side, vectors: &Matrix) -> Matrix {
        let action = match side.space {
            TOP => &self.lift.matrix,
            space => self.actions[usize::from(Some(space) == tensors.relations)]
                .get_or_init(|| tensors.action(&self.lift.matrix, space)),
        };
        match side.is_dual {
            true => action.mul(&vectors.transpose()).transpose(),
            false => vectors.mul(action),
        }
    }

    pub fn keeps(&self, node: &Node) -> bool {
        node.choices.iter().all(|choice| {
            let (span, images) =
                (choice.basis.span(), self.images(node.tensors, choice.side, &choice.basis));
            let is_kept = images.iter().all(|image| span.contains(image));
            is_kept
        })
    }
}

/// A forest in which each orbit has its least point as the root.
pub struct Orbits {
    /// Empty until two points are joined.
    parents: Vec<u32>,
    count: usize,
}

impl Orbits {
    pub fn new(cell: &Cell) -> Self {
        Self { parents: Vec::new(), count: cell.points.len() }
    }

    /// The least point in the orbit of `i`.
    pub fn root(&mut self, mut i: usize) -> usize {
        while let Some(&parent) = self.parents.get(i).filter(|&&parent| parent as usize != i) {
            self.parents[i] = self.parents[parent as usize];
            i = parent as usize;
        }
        i
    }

    pub fn length(&mut self, i: usize) -> usize {
        let root = self.root(i);
        (0..self.parents.len()).filter(|&j| self.root(j) == root).count().max(1)
    }

    /// Takes in an automorphism that keeps the node, and says whether that joined any orbits.
    pub fn join(&mut self, node: &Node, cell: &Cell, automorphism: &Automorphism) -> bool {
        let (field, known, Cell { side, section, points, .. }) = (node.field(), self.count, cell);
        if known == 1 {
            return false;
        }
        let images = automorphism.images(
            node.tensors,
            *side,
            &node.side(*side).basis.select_rows(section.clone()),
        );
        let coordinates = images.mul(&node.flag(side.space).coordinates(side.is_dual));
        let action = coordinates.submatrix(0..section.len(), section.clone());
        if action.is_scalar() {
            return false;
        }
        if self.parents.is_empty() {
            control::reserve(&mut self.parents, points.len());
            self.parents.extend(0..points.len() as u32);
        }
        for (i, &point) in points.iter().enumerate() {
            if i % 1024 == 1023 {
                control::checkpoint();
            }
            let image = field
                .point_number(section.len(), &action.image(&field.vector(section.len(), point)));
            let j = points.binary_search(&image).expect("an automorphism keeps the cell");
            let (a, b) = (self.root(i), self.root(j));
            self.parents[a.max(b)] = a.min(b) as u32;
            self.count -= usize::from(a != b);
        }
        self.count < known
    }
}
