//! Turning polycyclic relators of a p-group into a pc presentation in normal form.

use super::relators::FreeWord;
use super::shape::Step;
use crate::linalg::Field;
use crate::pc::{self, Collector, Presentation, Syllable, Word};
use crate::{Error, Result};

/// Appends the relation for g_l ^ g_k, or g_l ^ p, as [`Presentation::decode`] reads it.
pub(super) fn push_relation(relations: &mut Vec<i64>, l: usize, k: usize, word: &[Syllable]) {
    relations.extend([l + 1, k + 1, 2 * word.len()].map(|n| n as i64));
    relations.extend(word.iter().flat_map(|s| [s.generator() as i64 + 1, s.exponent().into()]));
}

/// The value of `word` where generator g is `images[g][0]`, with the inverse `images[g][1]`.
pub(super) fn evaluate(collector: &mut Collector, word: &FreeWord, images: &[[Word; 2]]) -> Word {
    word.iter().fold(Word::new(), |value, &(g, e)| {
        let (base, e) = (&images[g][usize::from(e < 0)], e.unsigned_abs());
        let power = (0..e.ilog2()).rev().fold(base.clone(), |power, bit| {
            let square = collector.exact().product(&power, &power);
            collector.product(&square, if e >> bit & 1 == 1 { base } else { &[] })
        });
        collector.exact().product(&value, &power)
    })
}

/// A power of a map that is given by the images of the pc generators.
fn map_power(collector: &mut Collector, map: &[Word], exponent: u32) -> Vec<Word> {
    let mut compose = |a: &[Word], b: &[Word]| -> Vec<Word> {
        a.iter().map(|word| collector.exact().substitute(&[], word, b)).collect()
    };
    (0..exponent.ilog2()).rev().fold(map.to_vec(), |power, bit| {
        let square = compose(&power, &power);
        if exponent >> bit & 1 == 1 {
            compose(&square, map)
        } else {
            square
        }
    })
}

/// A step of order p^m gives the pc generators x, x^p, ..., m in all.
pub struct Collected {
    pub relations: Vec<i64>,
    /// Per generator of the relators, its element.
    pub images: Vec<Word>,
}

impl Collected {
    /// `None` if the `steps`, whose orders must be powers of p, are inconsistent.
    pub fn new(steps: &[Step], field: Field) -> Result<Option<Self>> {
        match Self::consistent(steps, field) {
            Err(Error::Inconsistent) => Ok(None),
            other => other.map(Some),
        }
    }

    /// From the bottom up, so that each step's words are collected in the group below it.
    fn consistent(steps: &[Step], field: Field) -> Result<Self> {
        let p = field.p();
        let length = |step: &Step| step.order.ilog(p.into()) as usize;
        let n = steps.iter().map(length).sum();
        let (mut relations, mut group) = (Vec::new(), Presentation::decode(p.into(), n, &[])?);
        let mut images = vec![<[Word; 2]>::default(); steps.len()];
        // Per generator, the positions of its pc generators, and its exponent in the first.
        let (mut places, mut top) = (vec![(0..0, 1); steps.len()], n);
        for step in steps.iter().rev() {
            let mut collector = Collector::new(&group);
            let mut x = evaluate(&mut collector, &step.power, &images);
            let own = top - length(step)..top;
            let mut map = vec![Word::new(); n];
            for (h, word) in &step.conjugates {
                let (positions, sign) = places[*h].clone();
                let image = evaluate(&mut collector, word, &images);
                let mut image = if sign < 0 { collector.left_quotient(&image, &[]) } else { image };
                for l in positions.clone() {
                    if l > positions.start {
                        image = collector.power(&image, p);
                    }
                    map[l].clone_from(&image);
                }
            }
            for k in own.clone() {
                for (l, image) in map.iter().enumerate().skip(top) {
                    if *image != pc::generator(l) {
                        push_relation(&mut relations, l, k, image);
                    }
                }
                if k + 1 < top {
                    push_relation(&mut relations, k, k, &pc::generator(k + 1));
                    map = map_power(&mut collector, &map, p);
                } else {
                    push_relation(&mut relations, k, k, &x);
                    x = pc::generator(own.start);
                }
            }
            group = Presentation::decode(p.into(), n, &relations)?;
            let inverse = Collector::new(&group).left_quotient(&x, &[]);
            images[step.generator] = if step.sign < 0 { [inverse, x] } else { [x, inverse] };
            top = own.start;
            places[step.generator] = (own, step.sign);
        }
        group.check_consistency()?;
        Ok(Self { relations, images: images.into_iter().map(|[image, _]| image).collect() })
    }
}
