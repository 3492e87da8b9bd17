//! A sparse presentation in place of a dense one.
//!
//! On random generators, collection is exponential in the class: one product in such a copy of
//! UT(15, 3) takes as long as the whole search in the usual presentation. So the search runs in a
//! presentation from [`deformation`], and its results come back by sifting there.

mod deformation;

use crate::filter::{Frame, Series};
use crate::lift::Lifting;
use crate::linalg::Matrix;
use crate::parallel;
use crate::pc::{self, Collector, Pair, Presentation, Syllable, Word};
use crate::refine::State;
use crate::search::{on_first_path, Tensors};
use crate::Result;
use deformation::Deformation;

/// Below this class or length, collection is cheap on any generators.
const LEAST_CLASS: usize = 4;
const LEAST_LENGTH: usize = 10;

/// A presentation on minimal generators and the commutators and powers that they define.
pub struct Sparse {
    pub group: Presentation,
    /// The first generator of each exponent-p central layer, and the total.
    pub starts: Vec<usize>,
    pub definitions: Vec<Pair>,
    /// Of the given generators.
    pub images: Vec<Word>,
}

/// Whether [`Sparse::of`] replaces this presentation. It must refine the exponent-p central series,
/// since only then are its layers known without collecting.
pub fn is_dense(group: &Presentation) -> Result<bool> {
    let n = group.len();
    if n < LEAST_LENGTH || 2 * group.density() < n * n {
        return Ok(false);
    }
    let frame = Frame::classical(group, Series::PCentral)?.0;
    Ok(frame.weights().is_sorted()
        && frame.elements().iter().all(|element| element.len() == 1)
        && frame.layers().len() >= LEAST_CLASS)
}

/// A basis of G / Φ(G) on which the graded algebra has few structure constants, with its levels:
/// that of a normal form of the quotient of class 2, on a flag from the whole algebra.
fn top_basis(state: &State) -> Result<(Matrix, Vec<u64>)> {
    let (group, len) = (state.frame.group(), state.strata[2].1[0]);
    let relations = group.relations().take_while(|&(l, ..)| l < len);
    let relations = relations.map(|(l, k, word)| (l, k, pc::truncated(word, len).to_vec()));
    let quotient = Presentation::new(group.field(), len, relations)?;
    let (own, collector) = (State::p_central(&quotient)?, &mut Collector::new(&quotient));
    Ok(on_first_path(&Tensors::new(state), |labelling| {
        let (lifting, _) = Lifting::new(collector, &own, &labelling)?;
        Some((lifting.normal_form(collector).basis, labelling.levels))
    }))
}

impl Sparse {
    /// `None` unless the presentation is dense.
    pub fn of(given: &Presentation) -> Result<Option<Self>> {
        if !is_dense(given)? {
            return Ok(None);
        }
        let state = State::p_central(given)?;
        let (basis, levels) = top_basis(&state)?;
        let mut deformation = Deformation::new(&state, &basis, &levels);
        let group = deformation.complete()?;
        let Deformation { starts, definitions, images, .. } = deformation;
        Ok(Some(Self { group, starts, definitions, images }))
    }

    /// The `words` in the given presentation.
    pub fn preimages(&self, words: &[Word]) -> Vec<Word> {
        preimages(&self.group, &self.starts, &self.images, words)
    }
}

/// The exponents of `words` on `images` that are bases of the layers with these `starts`.
pub(super) fn preimages(
    group: &Presentation,
    starts: &[usize],
    images: &[Word],
    words: &[Word],
) -> Vec<Word> {
    let field = group.field();
    let vector = |x: &[Syllable], ends: &[usize]| {
        let mut vector = field.zero(ends[1] - ends[0]);
        for s in pc::truncated(x, ends[1]) {
            let at = s.generator().checked_sub(ends[0]).expect("the element lies in the term");
            field.set(&mut vector, at, s.exponent());
        }
        vector
    };
    let conversion = |ends: &[usize]| {
        let basis = images[ends[0]..ends[1]].iter().map(|x| vector(x, ends));
        Matrix::from_rows(field, ends[1] - ends[0], basis).inverse()
    };
    let conversions: Vec<Matrix> = starts.windows(2).map(conversion).collect();
    let sift = |collector: &mut Collector, i: usize| {
        let (mut x, mut exponents) = (words[i].clone(), Word::new());
        for (ends, conversion) in starts.windows(2).zip(&conversions) {
            let (known, own) = (exponents.len(), conversion.image(&vector(&x, ends)));
            exponents.extend(field.entries(&own).map(|(i, c)| Syllable::new(ends[0] + i, c)));
            let part = collector.substitute(&[], &exponents[known..], images);
            x = collector.left_quotient(&part, &x);
        }
        exponents
    };
    parallel::map(words.len(), &mut Collector::new(group), || Collector::new(group), sift)
}
