//! Reading presentations and what is written in them.

use crate::Value;
use groupfilters_core::error::require;
use groupfilters_core::filter::Index;
use groupfilters_core::pc::{Presentation, Word};
use groupfilters_core::{control, Error, Result};

pub fn presentation(value: &Value) -> Result<Presentation> {
    let [p, n, relations, check] = value.fields()?;
    let group = Presentation::decode(p.natural()?, n.count()?, relations.ints()?)?;
    let must_check = match check {
        Value::Bool(wanted) => *wanted,
        _ => group.is_cheap_to_check(),
    };
    if must_check {
        group.check_consistency()?;
    }
    Ok(group)
}

pub fn nontrivial(value: &Value) -> Result<Presentation> {
    let group = presentation(value)?;
    require(!group.is_empty(), "the group must have a generator")?;
    Ok(group)
}

pub fn words(group: &Presentation, value: &Value) -> Result<Vec<Word>> {
    value.map(|word| group.decode_word(word.ints()?))
}

pub fn prefilter(group: &Presentation, value: &Value) -> Result<Vec<(Index, Vec<Word>)>> {
    value.map(|term| {
        let [index, generators] = term.fields()?;
        Ok((index.index()?, words(group, generators)?))
    })
}

/// Runs `work`. If an invariant breaks, an inconsistent presentation is the likely reason,
/// and only then is the full test worth its cost.
pub fn trusting<T>(groups: &[Presentation], work: impl FnOnce() -> Result<T>) -> Result<T> {
    let outcome = control::catch(work);
    if let Err(Error::Internal(_) | Error::IndexOverflow | Error::Malformed(_)) = outcome {
        groups.iter().try_for_each(Presentation::check_consistency)?;
    }
    outcome
}
