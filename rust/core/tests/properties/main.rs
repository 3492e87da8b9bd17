//! Seeded property tests: each fast path against a naive twin or a definition.

mod common;
mod control;
mod filters;
mod linalg;
mod modules;
mod pc;
mod rings;
