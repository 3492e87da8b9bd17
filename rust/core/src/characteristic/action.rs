//! Refining a normal p-section of a larger group, which acts on the layers.

use crate::linalg::{Matrix, Subspace};
use crate::module::{radical_series, socle_series, Module, Simples};
use crate::pc::{Collector, Word};
use crate::refine::{Findings, Source, State};
use crate::{Error, Result};

/// What may find more after a cut. These need only that automorphisms keep the filter, and the
/// automorphisms of the section itself no longer do.
const AFTERWARDS: [&str; 7] =
    ["rings", "powers", "commutators", "centralisers", "socle", "isotypic", "sections"];

/// Per stratum, the matrices of the automorphisms with these `tables`.
fn on_strata(state: &State, tables: &[Vec<Word>]) -> Result<Vec<Vec<Matrix>>> {
    let (frame, collector) = (&state.frame, &mut Collector::new(state.frame.group()));
    let mut strata = vec![Vec::new(); state.strata.len()];
    for ((weight, positions), matrices) in state.strata.iter().zip(&mut strata) {
        for table in tables.iter().filter(|_| positions.len() > 1) {
            let mut matrix = Matrix::zero(state.field(), 0, positions.len());
            for &i in positions {
                let collector = collector.modulo(frame.tail_beyond(weight));
                let image = collector.substitute(&[], &frame.elements()[i], table);
                let image = (frame.image(collector, image, weight))
                    .map_err(|_| Error::Malformed("the action moves a term".into()))?;
                matrix.push(&frame.vector(&image, positions));
            }
            matrices.push(matrix);
        }
    }
    Ok(strata)
}

/// A descending chain over the radical that separates the homogeneous components as far as their
/// invariants do, and whether the module is simple.
fn component_chain(state: &State, dim: usize, matrices: Vec<Matrix>) -> (Vec<Matrix>, bool) {
    let (module, mut simples) = (Module::new(state.field(), dim, matrices), Simples::default());
    simples.learn(&module);
    let mut components: Vec<_> =
        simples.components(&module).into_iter().map(|c| (c.invariants(), c.maps)).collect();
    components.sort_by_key(|(invariants, _)| *invariants);
    let (mut forms, mut chain) = (Subspace::zero(state.field(), dim), Vec::new());
    for alike in components.chunk_by(|a, b| a.0 == b.0) {
        let maps = alike.iter().flat_map(|(_, maps)| maps);
        maps.for_each(|map| forms.extend(map.transpose().iter()));
        chain.extend(forms.is_proper().then(|| forms.annihilator().into_basis()));
    }
    (chain, components[0].1[0].cols() == dim)
}

/// What the action on each layer finds, and whether all the layers are simple modules.
fn in_layers(state: &State, strata: &[Vec<Matrix>]) -> (Findings, bool) {
    let (mut findings, mut are_simple) = (Findings::new(state, "action"), true);
    for (stratum, matrices) in state.adapted().strata.iter().zip(strata) {
        let inverse = stratum.basis.inverse();
        let adapted: Vec<Matrix> =
            matrices.iter().map(|matrix| stratum.basis.mul(matrix).mul(&inverse)).collect();
        for (layer, rows) in stratum.layers.iter().filter(|(_, rows)| rows.len() > 1) {
            let blocks = adapted.iter().map(|m| m.submatrix(rows.clone(), rows.clone())).collect();
            let (chain, is_simple) = component_chain(state, rows.len(), blocks);
            findings.offer_chain(*layer, chain);
            are_simple &= is_simple;
        }
    }
    (findings, are_simple)
}

/// A stratum keeps the extensions that its layers have lost.
fn in_strata(state: &State, strata: &[Vec<Matrix>]) -> Findings {
    let mut findings = Findings::new(state, "action");
    for (stratum, matrices) in strata.iter().enumerate() {
        for series in [radical_series, socle_series] {
            let mut span = Subspace::zero(state.field(), state.start.dims[stratum]);
            let grow = |term: &Matrix| {
                span.extend(term.iter());
                span.dim()
            };
            let sizes: Vec<usize> = series(matrices).iter().rev().map(grow).collect();
            findings.offer_flag(state, stratum, span.basis(), &sizes);
        }
    }
    findings
}

/// Cuts the layers by the action of the group that the automorphisms with these `tables` generate,
/// in a way that does not depend on the generators. They must keep the filter. Says whether every
/// layer is then irreducible under them.
pub fn refine_under(state: &mut State, tables: &[Vec<Word>], max_steps: usize) -> Result<bool> {
    let (strata, before) = (on_strata(state, tables)?, state.steps.len());
    let sources = Source::parse(&AFTERWARDS)?;
    while state.has_wide_layer() {
        let (findings, are_simple) = in_layers(state, &strata);
        if are_simple || state.steps.len() >= max_steps {
            return Ok(are_simple);
        }
        let is_cut = state.steps.len() > before;
        let found = |findings: Findings| Some(findings).filter(|findings| !findings.is_empty());
        let findings = (found(findings).or_else(|| found(in_strata(state, &strata))))
            .or_else(|| sources.iter().filter(|_| is_cut).find_map(|source| source.search(state)));
        match findings {
            Some(findings) => state.take_step(findings),
            None => return Ok(false),
        }
    }
    Ok(true)
}
