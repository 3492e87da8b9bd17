//! At a large prime, the points of a layer whose matrices drop rank.
//!
//! For alternating forms they are the zeros of the Pfaffian. Root finding lists them at the cost
//! of one line's worth of points less than the whole layer. On a plane curve, the few flexes stand
//! out by the contact of their tangents.

use super::classes::{cut_or_offer, is_worth_colouring};
use super::{Refiner, FEW_POINTS, MOST_POINTS};
use crate::forms::pfaffian::{contact, singular_points};
use crate::linalg::{Field, Matrix};
use crate::search::node::Node;
use crate::search::tensors::Side;
use crate::{hash, parallel};

/// Finding the roots on one line costs about as much as colouring so many points.
const POINTS_PER_LINE: usize = 32;

pub struct Pfaffian;

impl Refiner for Pfaffian {
    fn refine(&self, node: &mut Node) -> bool {
        let (field, mut jobs) = (node.field(), Vec::new());
        if field.p() as usize <= POINTS_PER_LINE {
            return false;
        }
        let can_branch = |side: Side| node.tensors.is_branching(side.space);
        for number in 0..node.tensor_count() {
            if !node.tensor(number).sides.into_iter().any(can_branch) {
                continue;
            }
            for (turn, view) in node.views(number).iter().enumerate() {
                // Only the lowest layer that the tensor sees has well-defined matrices.
                let ([extent, rows, cols], side) = (view.map.dims(), view.sides[0]);
                let Some(first) = (0..extent).find(|&i| !Field::is_zero(view.map.slab(i))) else {
                    continue;
                };
                let layer = node.side(side).layer(first);
                let cost = field.point_count(layer.len() - 1).saturating_mul(POINTS_PER_LINE);
                let grid = (rows.min(cols) + 1).saturating_pow(layer.len() as u32 - 1);
                let is_large = layer.len() > 2 && field.point_count(layer.len()) >= FEW_POINTS;
                if can_branch(side)
                    && is_large
                    && rows.min(cols) < field.p() as usize
                    && grid <= cost
                {
                    jobs.push((cost, number, turn, layer));
                }
            }
        }
        jobs.sort_by_key(|job| job.0);
        for (cost, number, turn, layer) in jobs {
            // A curve is short enough to try before any other layer is listed.
            let rival = |space: usize| {
                node.side(Side::primal(space))
                    .wide_layers()
                    .map(|l| field.point_count(l.len()))
                    .min()
            };
            let least = node.tensors.branching_spaces().filter_map(rival).min().unwrap_or(0);
            if cost > MOST_POINTS.min(least.saturating_mul(2 * POINTS_PER_LINE))
                || !is_worth_colouring(node, cost)
            {
                break;
            }
            let views = node.views(number);
            let mut map = views[turn].map.clone();
            map.rebase_left(&Matrix::identity(field, map.dims()[0]).select_rows(layer.clone()));
            let mut points: Vec<usize> = singular_points(&map)
                .iter()
                .map(|point| field.point_number(layer.len(), point))
                .collect();
            points.sort_unstable();
            let colour = |(): &mut (), i: usize| {
                let point = field.vector(layer.len(), points[i]);
                let contact = if layer.len() == 3 { contact(&map, &point) } else { 0 };
                hash::pair(map.left(&point).rank() as u64, contact)
            };
            let colours = parallel::map(points.len(), &mut (), || (), colour);
            if cut_or_offer(node, views[turn].sides[0], layer, &points, &colours) {
                return true;
            }
        }
        false
    }
}
