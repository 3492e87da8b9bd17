//! Requests for automorphism groups. A map is its images of the pc generators.

use crate::groups::{nontrivial, trusting};
use crate::{Requests, Value};
use groupfilters_core::{aut, Result};

pub const REQUESTS: Requests = &[("automorphisms", group)];

/// `[presentation]` -> `[generators, k, digits]`. The order is p^k times the number with these
/// digits in base 2^32, the least first.
fn group(arguments: &Value) -> Result<Value> {
    let [group] = arguments.fields()?;
    let groups = [nontrivial(group)?];
    let found = trusting(&groups, || aut::automorphism_group(&groups[0]))?;
    let generators = found.top.iter().chain(&found.inner).chain(&found.kernel);
    Ok(Value::list([
        Value::list(generators.map(Value::list)),
        found.kernel_length.into(),
        Value::Ints(found.top_order.iter_u32_digits().map(i64::from).collect()),
    ]))
}
