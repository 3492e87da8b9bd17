//! Automorphisms acting on the subgroups and on the elements of the group.

use super::automorphism::{Arithmetic, Automorphism};
use crate::control;
use crate::pc::{Collector, Word};
use rustc_hash::{FxHashMap, FxHashSet};

/// The one induced sequence of a subgroup in which no member has a later one's leading generator.
/// The input is a polycyclic sequence of it, from the top down, in a weighted presentation.
pub fn canonical_sequence(collector: &mut Collector, sequence: Vec<Word>) -> Vec<Word> {
    let (group, field) = (collector.group(), collector.exact().group().field());
    let mut by_depth = vec![Word::new(); group.len()];
    let reduce = |collector: &mut Collector, by_depth: &[Word], mut x: Word, mut from: usize| {
        let is_led = |g: usize, from: usize| g >= from && !by_depth[g].is_empty();
        while let Some(&s) = x.iter().find(|s| is_led(s.generator(), from)) {
            let factor = (by_depth[s.generator()].as_slice(), field.neg(s.exponent()));
            (x, from) = (collector.product_of_powers(&x, [factor]), s.generator() + 1);
        }
        x
    };
    for x in sequence.into_iter().rev() {
        let x = reduce(collector, &by_depth, x, 0);
        if let Some(lead) = x.first() {
            by_depth[lead.generator()] = collector.normalised(&x);
        }
    }
    for depth in (0..group.len()).rev() {
        let x = std::mem::take(&mut by_depth[depth]);
        by_depth[depth] = reduce(collector, &by_depth, x, depth + 1);
    }
    by_depth.retain(|x| !x.is_empty());
    by_depth
}

/// The union of the orbits of the minimal generators, which come first, or `None` if it has more
/// than `limit` elements. The action on it is faithful.
pub fn faithful_orbits(
    arithmetic: &mut Arithmetic,
    generators: &[Automorphism],
    limit: usize,
) -> Option<Vec<Word>> {
    let mut points = arithmetic.identity().images().to_vec();
    let mut seen: FxHashSet<Word> = points.iter().cloned().collect();
    let mut next = 0;
    while next < points.len() {
        control::checkpoint();
        for a in generators {
            let image = arithmetic.apply(a, &points[next]);
            if !seen.contains(&image) {
                seen.insert(image.clone());
                points.push(image);
            }
        }
        if points.len() > limit {
            return None;
        }
        next += 1;
    }
    Some(points)
}

/// For each map, the positions of the images of `points`, or `None` if it does not keep them.
pub fn permutations(
    arithmetic: &mut Arithmetic,
    maps: &[Automorphism],
    points: &[Word],
) -> Vec<Option<Vec<usize>>> {
    let positions: FxHashMap<&Word, usize> = points.iter().zip(0..).collect();
    let permutation = |a: &Automorphism| {
        control::checkpoint();
        points.iter().map(|x| positions.get(&arithmetic.apply(a, x)).copied()).collect()
    };
    maps.iter().map(permutation).collect()
}
