//! The few unusual forms, kept as exact points.
//!
//! A flag knows a point only modulo the earlier ones, and so forgets its matrix. Here the rarest
//! forms are kept as a graph's vertices are: in classes that split by their rank profiles. Once a
//! form is alone in its class, its matrix is a tensor of its own. A few such pin the whole space of
//! forms, and then carry any subspace of the first stratum round until its flag is complete.

use super::cuts::Cuts;
use super::profiles::Painter;
use super::{Refiner, FEW_POINTS};
use crate::hash;
use crate::linalg::{Matrix, Row};
use crate::refine::classes;
use crate::search::node::{Node, PointSet};
use crate::search::tensors::Side;
use std::rc::Rc;

/// Classes are kept until there are so many points for each dimension.
const POINTS_PER_DIMENSION: usize = 4;

/// No larger class is kept.
const LARGEST_CLASS: usize = 256;

/// A space with at most so many points is kept even if they all have one colour.
const TINY: usize = 64;

pub struct Points;

/// The square tensor whose forms are this side, if it still lacks a set.
fn wanting(node: &Node, side: Side) -> Option<usize> {
    let mut squares = [false, true].into_iter().filter_map(|is_dual| node.tensors.square(is_dual));
    let is_new = node.sets.iter().all(|set| set.side != side);
    squares.find(|&tensor| node.has_large_top() && is_new && node.tensor(tensor).sides[2] == side)
}

/// Keeps the smallest of some `classes` of points, which `vector` gives on the flag's basis.
pub fn remember(
    node: &mut Node,
    side: Side,
    classes: &[Vec<usize>],
    vector: impl Fn(usize) -> Row,
) -> bool {
    let Some(tensor) = wanting(node, side) else { return false };
    let (flag, mut colours) = (node.side(side), Vec::new());
    let is_all = |class: &Vec<usize>| {
        class.len() > TINY && class.len() == node.field().point_count(flag.dim())
    };
    let mut points = Matrix::zero(node.field(), 0, flag.dim());
    for (colour, class) in (0..).zip(classes) {
        if points.rows() >= POINTS_PER_DIMENSION * flag.dim()
            || class.len() > LARGEST_CLASS
            || is_all(class)
        {
            break;
        }
        class.iter().for_each(|&i| points.push(&flag.basis.image(&vector(i))));
        colours.resize(points.rows(), colour);
    }
    let is_kept = points.span().is_full();
    if is_kept {
        node.sets.push(PointSet {
            side,
            tensor,
            points: Rc::new(points),
            colours,
            fixed: Vec::new(),
        });
    }
    is_kept
}

/// Looks once for a set among all points of each small space of forms.
fn seed(node: &mut Node) {
    let (field, tensors) = (node.field(), node.tensors);
    for tensor in [false, true].into_iter().filter_map(|is_dual| tensors.square(is_dual)) {
        let (side, dim) = (node.tensor(tensor).sides[2], node.tensor(tensor).extents[2]);
        let key = hash::mix(tensor as u64);
        if wanting(node, side).is_none()
            || !(2..=FEW_POINTS).contains(&field.point_count(dim))
            || node.done.contains(&key)
        {
            continue;
        }
        node.done.push(key);
        let (views, points) = (node.views_of(side), field.points(dim).collect::<Vec<Row>>());
        let mut painter = Painter::new(node, &views, side, &(0..dim));
        let colours: Vec<u64> = points.iter().map(|point| painter.colour_of(point)).collect();
        remember(node, side, &classes(&colours), |i| points[i].clone());
    }
}

/// Splits the classes of a set by all that is known. Returns the points on the flag's basis.
fn recolour(node: &Node, set: &mut PointSet) -> Matrix {
    let (field, side, views) = (node.field(), set.side, node.views_of(set.side));
    let points = set.points.mul(&node.flag(side.space).coordinates(side.is_dual));
    let chosen =
        node.choices.iter().filter(|choice| choice.side == side).map(|choice| choice.basis.span());
    let (chosen, mut painter) =
        (chosen.collect::<Vec<_>>(), Painter::new(node, &views, side, &(0..points.cols())));
    for (i, colour) in set.colours.iter_mut().enumerate() {
        let depth =
            node.side(side).floor(field.trailing(points.row(i)).map_or(0, |(last, _)| last));
        let inside = chosen.iter().map(|span| span.contains(set.points.row(i)).into());
        *colour = hash::sequence(
            [*colour, depth as u64, painter.colour_of(points.row(i))].into_iter().chain(inside),
        );
    }
    points
}

fn refine_set(node: &mut Node, number: usize) -> bool {
    let (field, mut set) = (node.field(), node.sets[number].clone());
    let mut fixed = set.points.select_rows(set.fixed.iter().copied()).span();
    if fixed.is_full() {
        return false;
    }
    let (points, side) = (recolour(node, &mut set), set.side);
    let (classes, mut has_changed) = (classes(&set.colours), false);
    node.note([hash::multiset(set.colours.iter().copied()) as usize]);
    for class in &classes {
        has_changed |=
            Cuts::by_subspace(node, side, &set.points.select_rows(class.iter().copied()));
    }
    // A form of low rank says most.
    let alone = classes
        .iter()
        .filter(|class| class.len() == 1 && !fixed.contains(set.points.row(class[0])));
    let mut alone: Vec<usize> = alone.map(|class| class[0]).collect();
    alone.sort_by_cached_key(|&i| node.tensor(set.tensor).form(set.points.row(i)).rank());
    for i in alone.into_iter().filter(|&i| fixed.insert(set.points.row(i)).is_some()) {
        node.add_form(set.tensor, set.points.row(i));
        set.fixed.push(i);
        has_changed = true;
    }
    // With a complete flag, only a choice among very few points is likely to be one that counts.
    let most = if node.side(side).wide_layers().next().is_some() {
        usize::MAX
    } else {
        POINTS_PER_DIMENSION
    };
    let is_open = |class: &&Vec<usize>| {
        (2..=most).contains(&class.len())
            && class.iter().any(|&i| !fixed.contains(set.points.row(i)))
    };
    if let Some(class) = classes.iter().find(is_open).filter(|_| !has_changed) {
        let mut cell: Vec<usize> =
            class.iter().map(|&i| field.point_number(points.cols(), points.row(i))).collect();
        cell.sort_unstable();
        node.offer(side, 0..points.cols(), cell, true);
    }
    node.sets[number] = set;
    has_changed
}

impl Refiner for Points {
    fn refine(&self, node: &mut Node) -> bool {
        seed(node);
        (0..node.sets.len()).any(|number| refine_set(node, number))
    }
}
