//! Homomorphisms between presentations, by their images of the pc generators.

use crate::pc::{self, Collector, Presentation, Word};

/// The images of `words` under the map with these `images` in `to`.
pub fn compose(to: &Presentation, words: &[Word], images: &[Word]) -> Vec<Word> {
    let collector = &mut Collector::new(to);
    words.iter().map(|word| collector.exact().substitute(&[], word, images)).collect()
}

/// The homomorphism that maps the first word of each pair to the second, if one exists, or
/// `None` if the first words do not generate `from`. Whether one exists is not tested.
///
/// The pairs are taken from the last to the first. No commutator is needed if the first words
/// are a polycyclic sequence, as when an isomorphism is inverted.
pub fn extend(from: &Presentation, to: &Presentation, pairs: &[[Word; 2]]) -> Option<Vec<Word>> {
    let (field, mut collectors) = (from.field(), [Collector::new(from), Collector::new(to)]);
    let mut table: Vec<Option<[Word; 2]>> = vec![None; from.len()];
    let mut places: Vec<usize> = Vec::new();
    let (mut pending, mut closed) = (pairs.to_vec(), 0);
    while places.len() < from.len() {
        let Some(mut pair) = pending.pop() else {
            let member = table[*places.get(closed)?].as_ref()?;
            closed += 1;
            pending.push([0, 1].map(|i| collectors[i].exact().power(&member[i], field.p())));
            for other in pairs {
                pending.push([0, 1].map(|i| collectors[i].commutator(&member[i], &other[i])));
            }
            continue;
        };
        let mut last = None;
        while let Some(&lead) =
            pair[0].first().filter(|s| last.replace(s.generator()) < Some(s.generator()))
        {
            let Some(member) = &table[lead.generator()] else {
                let scale = field.inv(lead.exponent());
                table[lead.generator()] =
                    Some([0, 1].map(|i| collectors[i].exact().power(&pair[i], scale)));
                places.push(lead.generator());
                break;
            };
            pair = [0, 1].map(|i| {
                let power = collectors[i].exact().power(&member[i], lead.exponent());
                collectors[i].left_quotient(&power, &pair[i])
            });
        }
    }
    // A member is g_k times later generators, whose images are known by then.
    let mut images = vec![Word::new(); from.len()];
    for (k, member) in table.iter().enumerate().rev() {
        let [source, image] = member.as_ref()?;
        let rest = collectors[0].exact().left_quotient(source, &pc::generator(k));
        images[k] = collectors[1].exact().substitute(image, &rest, &images);
    }
    Some(images)
}
