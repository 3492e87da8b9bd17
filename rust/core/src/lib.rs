//! Filters of finite p-groups. This crate knows nothing of GAP.
//!
//! The mathematical modules form a chain, each using only those before it:
//! [`linalg`], [`pc`], [`input`], [`filter`], [`graded`], [`module`], [`forms`], [`refine`],
//! [`lift`], [`search`], [`aut`], [`series`], [`characteristic`].

#![forbid(unsafe_code)]

pub mod control;
pub mod error;
pub mod hash;
pub mod limits;
pub mod parallel;

pub mod linalg;

pub mod pc;

pub mod input;

pub mod filter;

pub mod graded;

pub mod module;

pub mod forms;

pub mod refine;

pub mod lift;

pub mod search;

pub mod aut;

pub mod series;

pub mod characteristic;

pub use error::{Error, Result};
