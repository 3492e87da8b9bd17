//! A frame for a plane of alternating forms, from one point of its Pfaffian curve.
//!
//! The tangent at a point of the curve meets it in further points, and their mean is a second
//! point. From there the walk goes on, along the next tangent or, off the curve, to a pole. Four
//! points pin the plane, and the coordinates of the fifth tell nearly all starting points apart
//! (compare Maglione and Stanojkovski, "Smooth cuboids in group theory").

use super::Refiner;
use crate::forms::pfaffian::{self, BinaryForm};
use crate::graded::{Bimap, Slot};
use crate::linalg::{Matrix, Row};
use crate::search::node::Node;

/// Up to this prime the curve is short enough to keep as a set of points.
const SMALL_PRIME: u32 = 32;

const STEPS: usize = 5;

/// The key under which the node remembers the walk.
const DONE: u64 = 1;

pub struct Tangents;

/// The mean of the other points in which the tangent at `point` meets the curve.
fn along_tangent(map: &Bimap, point: &[u64]) -> Option<Row> {
    let (field, other) = (map.field(), pfaffian::tangent(map, point)?);
    let line = BinaryForm::of_pencil(map.left(point), map.left(&other));
    let mean = pfaffian::mean_root(field, &line.on(&field.unit(2, 0), &field.unit(2, 1)))?;
    Some(Matrix::from_rows(field, 3, [point, &other]).image(&field.pack(2, [mean, 1])))
}

/// The pole of the line through two points, for the form tr(X P^-1 Y P^-1) with P at `point`.
fn pole(map: &Bimap, previous: &[u64], point: &[u64]) -> Option<Row> {
    let (field, inverse) = (map.field(), map.left(point).try_inverse()?);
    let ratios = [0, 1, 2].map(|i| map.left(&field.unit(3, i)).mul(&inverse));
    let trace = |i: usize, j: usize| {
        let product = ratios[i].mul(&ratios[j]);
        (0..product.rows()).fold(0, |sum, k| field.add(sum, product.get(k, k)))
    };
    let poles = Matrix::from_rows(field, 3, [previous, point])
        .mul(&Matrix::from_fn(field, 3, 3, trace))
        .orthogonal();
    (poles.rows() == 1).then(|| poles.row(0).to_vec())
}

impl Refiner for Tangents {
    fn refine(&self, node: &mut Node) -> bool {
        let (field, tensors) = (node.field(), node.tensors);
        let is_ready = |&number: &usize| {
            let flag = node.side(node.tensor(number).sides[2]);
            field.p() > SMALL_PRIME
                && flag.dim() == 3
                && flag.terms[1] == 1
                && !node.done.contains(&DONE)
        };
        let mut squares = [false, true].into_iter().filter_map(|is_dual| tensors.square(is_dual));
        let Some(number) = squares.find(is_ready).filter(|_| node.has_large_top()) else {
            return false;
        };
        node.done.push(DONE);
        let (map, side) = (node.tensor(number).map.rotated(Slot::W), node.tensor(number).sides[2]);
        let mut walk = node.side(side).basis.select_rows([0]);
        while walk.rows() < STEPS {
            let (point, previous) =
                (walk.row(walk.rows() - 1), walk.row(walk.rows().saturating_sub(2)));
            let Some(next) = pole(&map, previous, point).or_else(|| along_tangent(&map, point))
            else {
                break;
            };
            walk.push(&next);
        }
        node.note([walk.rows()]);
        // With the fourth point as the unit of the frame, the fifth has coordinates up to a scalar.
        if let Some(inverse) =
            (walk.rows() == STEPS).then(|| walk.select_rows(0..3).try_inverse()).flatten()
        {
            let [unit, last] = [3, 4].map(|i| inverse.image(walk.row(i)));
            if field.entries(&unit).count() == 3 {
                let ratios =
                    field.entries(&unit).map(|(i, c)| field.mul(field.get(&last, i), field.inv(c)));
                node.note([field.point_number(3, &field.pack(3, ratios))]);
            }
        }
        walk.iter().skip(1).take(3).for_each(|point| node.add_form(number, point));
        walk.rows() > 1
    }
}
