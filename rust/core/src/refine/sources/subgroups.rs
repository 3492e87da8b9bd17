//! Subgroups that the graded products cannot see whole: commutators, Frattini subgroups and
//! centralisers of terms, and the upper central series, computed in the group itself.

use crate::pc::{self, Collector, Subgroup, Word};
use crate::refine::{Findings, State};

/// Larger groups are replaced by their largest quotient by a term within this many generators.
const GENERATOR_BUDGET: usize = 32;

pub(super) fn search(state: &mut State, findings: &mut Findings) {
    let mut starts = vec![0];
    for dim in &state.algebra.dims {
        starts.extend(starts.last().map(|start| start + dim));
    }
    starts.retain(|&start| start <= GENERATOR_BUDGET);
    let layers = starts.len() - 1;
    // With two strata the Lie algebra and its power map are the whole group.
    if !(0..layers).any(|layer| findings.wants(layer)) || state.layers[layers - 1].stratum < 2 {
        return;
    }
    let group = state.section(0..layers);
    let (field, generators) =
        (group.field(), (0..group.len()).map(pc::generator).collect::<Vec<Word>>());
    let collector = &mut Collector::new(&group);
    let layer_of: Vec<usize> =
        (0..layers).flat_map(|layer| vec![layer; state.algebra.dims[layer]]).collect();
    let mut offer = |subgroup: &Subgroup| findings.offer_subgroup(field, &layer_of, subgroup);

    let mut centre = Subgroup::trivial(&group);
    while centre.generators().count() < group.len() {
        let (chain, known) =
            (centralisers(collector, &generators, &centre), centre.generators().count());
        centre = Subgroup::induced(
            &group,
            chain.into_iter().filter(|(_, at)| *at == group.len()).map(|(x, _)| x),
        );
        assert!(centre.generators().count() > known, "a p-group has a centre");
        offer(&centre);
    }
    for (layer, &start) in starts[..layers].iter().enumerate() {
        let term = &generators[start..];
        let chain = centralisers(collector, term, &Subgroup::trivial(&group));
        for &end in &starts[layer + 1..] {
            offer(&Subgroup::induced(
                &group,
                chain.iter().filter(|(_, at)| *at >= end).map(|(x, _)| x.clone()),
            ));
        }
        let mut commutator = Subgroup::trivial(&group);
        for ends in starts[layer..].windows(2).rev() {
            for a in &generators[ends[0]..ends[1]] {
                let partners = term.iter().filter(|b| !group.supports_commute(a, b));
                let new: Vec<Word> = partners.map(|b| collector.commutator(a, b)).collect();
                commutator.extend(collector, new, &generators);
            }
            offer(&commutator);
        }
        let powers = (start..group.len()).map(|k| group.power(k).to_vec());
        commutator.extend(collector, powers, &generators);
        offer(&commutator);
    }
}

/// An induced sequence of the group, each element with the first position at which it fails to
/// centralise the `term` modulo the normal subgroup `modulus`. Those that get as far as position
/// t generate the centraliser modulo `modulus` and the tail at t.
fn centralisers(
    collector: &mut Collector,
    term: &[Word],
    modulus: &Subgroup,
) -> Vec<(Word, usize)> {
    let group = collector.group();
    let (n, field) = (group.len(), group.field());
    // On what centralises the term up to one position, each exponent there is a homomorphism.
    let first_failure = |collector: &mut Collector, x: &Word| {
        let partners = term.iter().enumerate().filter(|(_, y)| !group.supports_commute(x, y));
        let leads = partners.filter_map(|(a, word)| {
            let commutator = collector.commutator(x, word);
            let lead = *modulus.residue(collector, commutator).first()?;
            Some(((lead.generator(), a), lead.exponent()))
        });
        leads.min()
    };
    let mut pivots: Vec<((usize, usize), u32, Word)> = Vec::new();
    let mut sequence = Vec::new();
    for mut x in (0..n).rev().map(pc::generator) {
        let (mut reached, mut cleared) = (n, None);
        while let Some((place, c)) = first_failure(collector, &x) {
            assert!(cleared.replace(place) < Some(place), "each pivot clears its place");
            let Some((_, own, pivot)) = pivots.iter().find(|pivot| pivot.0 == place) else {
                pivots.push((place, c, x.clone()));
                reached = place.0;
                break;
            };
            let exponent = field.neg(field.mul(c, field.inv(*own)));
            x = collector.product_of_powers(&x, [(pivot.as_slice(), exponent)]);
        }
        sequence.push((x, reached));
    }
    sequence
}
