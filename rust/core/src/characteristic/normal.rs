//! Normal subgroups of a p-group whose pc series is central.

use crate::pc::{self, truncated, Collector, Syllable, Word};

/// An induced generating sequence. The subgroup contains the tail at `by_depth.len()`, and all
/// arithmetic is modulo that.
#[derive(Clone)]
pub struct Normal {
    by_depth: Vec<Word>,
}

impl Normal {
    /// The subgroup on the generators from `position` on.
    pub fn tail(position: usize) -> Self {
        Self { by_depth: vec![Word::new(); position] }
    }

    pub fn limit(&self) -> usize {
        self.by_depth.len()
    }

    pub fn has_depth(&self, depth: usize) -> bool {
        self.by_depth.get(depth).is_none_or(|word| !word.is_empty())
    }

    /// The members above the tail, from the top down.
    pub fn members(&self) -> impl DoubleEndedIterator<Item = &[Syllable]> {
        let above = self.by_depth.iter().filter(|word| !word.is_empty());
        above.map(|word| truncated(word, self.limit()))
    }

    /// Adds a member with a new depth and leading exponent 1.
    pub fn put(&mut self, word: &[Syllable]) {
        self.by_depth[word[0].generator()] = word.to_vec();
        self.absorb_tail();
    }

    fn absorb_tail(&mut self) {
        while self.by_depth.last().is_some_and(|word| !word.is_empty()) {
            self.by_depth.pop();
        }
    }

    /// An element of the coset of `x` that leads at none of the subgroup's depths.
    pub fn residue(&self, collector: &mut Collector, x: &[Syllable]) -> Word {
        let x = truncated(x, self.limit());
        if x.first().is_none_or(|lead| self.by_depth[lead.generator()] == x) {
            return Word::new();
        }
        let mut x = x.to_vec();
        while let Some(&lead) = x.first().filter(|lead| self.has_depth(lead.generator())) {
            x = self.cleared(collector, &x, lead);
        }
        x
    }

    fn cleared(&self, collector: &mut Collector, x: &[Syllable], at: Syllable) -> Word {
        let exponent = collector.group().field().neg(at.exponent());
        let member = truncated(&self.by_depth[at.generator()], self.limit());
        collector.modulo(self.limit()).product_of_powers(x, [(member, exponent)])
    }

    /// Sifts `x`, and gives the member that it adds, if any. Nothing is closed.
    fn sift(&mut self, collector: &mut Collector, x: &[Syllable]) -> Option<Word> {
        let residue = Some(self.residue(collector, x)).filter(|residue| !residue.is_empty())?;
        let member = collector.modulo(self.limit()).normalised(&residue);
        self.put(&member);
        Some(member)
    }

    /// Adds the normal closure of `x` in the group on `generators`. From the bottom up, each
    /// member is then central of order p modulo the later ones, so members need not meet in pairs.
    pub fn close(&mut self, collector: &mut Collector, x: Word, generators: &[Word]) {
        let mut pending = vec![x];
        while let Some(x) = pending.pop() {
            if let Some(member) = self.sift(collector, &x) {
                let member = truncated(&member, self.limit());
                let p = collector.modulo(self.limit()).group().field().p();
                pending.push(collector.power(member, p));
                pending.extend(generators.iter().map(|g| collector.commutator(member, g)));
            }
        }
    }

    /// Multiplies by another normal subgroup. From the bottom up, each of its members enlarges
    /// this one by p at most, so no closure is needed.
    pub fn multiply(&mut self, collector: &mut Collector, other: &Self) {
        self.by_depth.truncate(other.limit());
        self.absorb_tail();
        other.members().rev().for_each(|member| drop(self.sift(collector, member)));
    }

    /// The one induced sequence in which no member involves a later one's leading generator.
    pub fn canonical(&self, collector: &mut Collector) -> Vec<Word> {
        let reduce = |member: &[Syllable]| {
            let (mut x, mut after) = (member.to_vec(), member[0].generator());
            while let Some(&s) =
                x.iter().find(|s| s.generator() > after && self.has_depth(s.generator()))
            {
                (x, after) = (self.cleared(collector, &x, s), s.generator());
            }
            x
        };
        let mut sequence: Vec<Word> = self.members().map(reduce).collect();
        sequence.extend((self.limit()..collector.group().len()).map(pc::generator));
        sequence
    }
}
