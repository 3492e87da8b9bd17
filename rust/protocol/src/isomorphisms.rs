//! Requests for isomorphisms. A map is its images of the pc generators.

use crate::groups::{nontrivial, trusting};
use crate::{Requests, Value};
use groupfilters_core::{aut, Result};

pub const REQUESTS: Requests = &[("isomorphism", isomorphism)];

/// `[presentation, presentation]` -> `[map, whether it goes from the second]`, or fail.
fn isomorphism(arguments: &Value) -> Result<Value> {
    let [first, second] = arguments.fields()?;
    let mut groups = [nontrivial(first)?, nontrivial(second)?];
    // The range does nearly all the arithmetic, so it should be the sparser one.
    let is_reversed = groups[0].density() < groups[1].density();
    groups.rotate_left(is_reversed.into());
    let images = trusting(&groups, || aut::isomorphism(&groups[0], &groups[1]))?;
    Ok(images.map(|images| Value::list([Value::list(&images), Value::Bool(is_reversed)])).into())
}
