//! Requests that make pc presentations.

use crate::Requests;

pub const REQUESTS: Requests = &[];
