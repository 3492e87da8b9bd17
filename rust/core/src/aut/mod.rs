//! Automorphism groups and isomorphisms of p-groups, through the refined filter.
//!
//! The refined filter cuts G / Φ(G) into *blocks*. The automorphisms that are trivial on every
//! block form a normal p-subgroup K, and Aut(G) / K lies in the product of the GL(block).
//!
//! [`lifting`] computes K class by class by elimination, with no orbits. Its tables then decide
//! in polynomial time whether a given map on the blocks lifts. [`search`] looks for the maps that
//! do, pruned by the graded algebras in [`structure`].

mod cocycles;
mod definitions;
mod generated;
pub mod group;
mod lifting;
mod map;
mod program;
mod pullback;
mod search;
mod strategy;
mod structure;
mod torus;
mod transporter;
mod verify;

use crate::linalg::{Field, Matrix};
use crate::pc::{Collector, Presentation, Word};
use crate::refine::{Source, State};
use crate::{control, Error, Result};
use definitions::Definitions;
use lifting::Lifting;
use map::Map;
use num_bigint::BigUint;
use program::{Program, Role};
use pullback::Pullback;
use search::Search;
pub use strategy::Strategy;
use strategy::{by_turns, Turn};
use structure::Structure;
use torus::Torus;

/// Aut(G), over a normal p-subgroup K that contains all automorphisms trivial on G / Φ(G).
/// An automorphism is given by its images of the pc generators.
pub struct AutomorphismGroup {
    /// Generators modulo K.
    pub top: Vec<Vec<Word>>,
    /// The index of K.
    pub top_order: BigUint,
    /// A polycyclic sequence for K modulo the inner automorphisms, from the top down.
    pub kernel: Vec<Vec<Word>>,
    /// The inner automorphisms by minimal generators of G, without the identity.
    pub inner: Vec<Vec<Word>>,
    /// log_p |K|.
    pub kernel_length: usize,
}

fn refined(group: &Presentation) -> Result<State<'_>> {
    let mut state = State::p_central(group)?;
    state.refine(&Source::parse(&["all"])?, usize::MAX);
    Ok(state)
}

/// Generators of GL(dim, p).
fn general_linear(field: Field, dim: usize) -> Vec<Matrix> {
    let with_entry = |i: usize, j: usize, value: u32| {
        let mut matrix = Matrix::identity(field, dim);
        matrix.set(i, j, value);
        matrix
    };
    let mut generators = Vec::new();
    if dim > 1 {
        generators.push(with_entry(0, 1, 1));
        generators.push(Matrix::from_fn(field, dim, dim, |i, j| u32::from((i + 1) % dim == j)));
    }
    generators.extend((field.p() > 2).then(|| with_entry(0, 0, field.primitive_root())));
    generators
}

/// Everything about one group that the search for its automorphisms leaves behind.
struct Symmetries<'a> {
    lifting: Lifting<'a>,
    program: Program,
    orbits: search::Orbits,
    torus: Torus,
    free_blocks: Vec<usize>,
    /// Generators modulo K.
    lifts: Vec<Map>,
}

impl<'a> Symmetries<'a> {
    fn new(definitions: &'a Definitions<'a>, structure: &Structure, turn: Turn) -> Result<Self> {
        let lifting = Lifting::new(definitions);
        let collector = &mut Collector::new(definitions.state.frame.group());
        let mut lift = |blocks: &[Matrix]| lifting.lift(collector, blocks);
        let (field, dims) = (structure.field, &structure.dims[..structure.blocks]);
        let is_scalar = |&block: &usize| turn.strategy == Strategy::Torus && dims[block] == 1;
        let lines: Vec<usize> = (0..dims.len()).filter(is_scalar).collect();
        let (torus, mut lifts) = Torus::new(field, dims, &lines, &mut lift);

        // A block whose whole GL lifts is a direct factor, and needs no orbit.
        let (mut roles, mut free_blocks) = (vec![Role::Scalar; dims.len()], Vec::new());
        for block in (0..dims.len()).filter(|block| !is_scalar(block)) {
            let alone = |matrix: Matrix| {
                let mut blocks: Vec<Matrix> =
                    dims.iter().map(|&dim| Matrix::identity(field, dim)).collect();
                blocks[block] = matrix;
                torus.lift(&blocks, &mut lift)
            };
            let all: Option<Vec<Map>> =
                general_linear(field, dims[block]).into_iter().map(alone).collect();
            roles[block] = if all.is_some() { Role::Free } else { Role::Searched };
            free_blocks.extend(all.is_some().then_some(dims[block]));
            lifts.extend(all.into_iter().flatten());
        }
        let program = Program::new(structure, &roles);
        let search = Search::new(&program, [structure; 2], turn.budget, |blocks| {
            torus.lift(blocks, &mut lift)
        });
        let (orbits, found) = search.automorphisms()?;
        lifts.extend(found);
        Ok(Self { lifting, program, orbits, torus, free_blocks, lifts })
    }
}

/// The automorphism group of a nontrivial p-group.
pub fn automorphism_group(group: &Presentation) -> Result<AutomorphismGroup> {
    let refined = refined(group)?;
    by_turns(&Strategy::ALL, [&refined], |[state], turn| {
        let definitions = Definitions::new(state);
        let Symmetries { lifting, orbits, torus, free_blocks, lifts, .. } =
            Symmetries::new(&definitions, &Structure::new(state, &refined, turn.strategy), turn)?;
        let power = |exponent: usize| BigUint::from(group.field().p()).pow(exponent as u32);
        let lengths = orbits.lengths().into_iter().chain(torus.factors).map(BigUint::from);
        let linear =
            free_blocks.iter().flat_map(|&dim| (0..dim).map(move |i| power(dim) - power(i)));
        Ok(AutomorphismGroup {
            top: definitions.on_pc_generators(&lifts),
            top_order: lengths.chain(linear).product(),
            kernel: definitions.on_pc_generators(&lifting.kernel),
            inner: definitions.on_pc_generators(&lifting.inner_generators()),
            kernel_length: lifting.kernel_length(),
        })
    })
}

/// The images in `to` of the pc generators of `from` under an isomorphism, if there is one.
/// Nearly all arithmetic happens in `to`, which should have the sparser presentation.
pub fn isomorphism(from: &Presentation, to: &Presentation) -> Result<Option<Vec<Word>>> {
    if from.field() != to.field() || from.len() != to.len() {
        return Ok(None);
    }
    let (mut range, mut source) = (refined(to)?, refined(from)?);
    let shape = |state: &State| (state.start.dims.clone(), state.algebra.dims.clone());
    if shape(&range) != shape(&source) || range.survey()? != source.survey()? {
        control::progress(|| "the fingerprints differ".to_owned());
        return Ok(None);
    }
    let images = by_turns(&Strategy::ALL, [&range, &source], |[own, other], turn| {
        let structures = [(own, &range), (other, &source)]
            .map(|(state, refined)| Structure::new(state, refined, turn.strategy));
        let structures = structures.each_ref();
        if !structures[0].has_shape_of(structures[1]) {
            return Ok(None);
        }
        let definitions = Definitions::new(own);
        let Symmetries { lifting, program, orbits, torus, .. } =
            Symmetries::new(&definitions, structures[0], turn)?;
        control::progress(|| "searching for an isomorphism".to_owned());
        let (pullback, collector) = (Pullback::new(&lifting, other), &mut Collector::new(to));
        let leaf =
            |blocks: &[Matrix]| torus.lift(blocks, |blocks| pullback.lift(collector, blocks));
        let search = Search::new(&program, structures, turn.budget, leaf);
        Ok(search.isomorphism(orbits)?.map(|lift| pullback.on_pc_generators(collector, &lift)))
    })?;
    if let Some(images) = &images {
        control::progress(|| "verifying the isomorphism".to_owned());
        if !verify::is_isomorphism(from, &range, images) {
            return Err(Error::Internal("an isomorphism failed its verification".into()));
        }
    }
    Ok(images)
}
