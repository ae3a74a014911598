//! refstep checks an implementation of published state-transition rules against a reference.
//!
//! Most people use the `refstep` program. An implementation in Rust can also be checked in process,
//! from `cargo test`, with a [`Check`]. A rule set of your own, written with the [`kit`], gets the
//! whole program from a [`Program`].

mod adapter;
mod campaign;
mod check;
mod checksum;
mod commands;
mod error;
mod judge;
mod report;
mod signals;
mod summary;
#[doc(hidden)]
pub mod targets;
mod text;
mod threads;

/// The example in the manual runs as a test.
#[cfg(doctest)]
#[doc = include_str!("../../docs/rust.md")]
struct Manual;

pub use check::{Answer, Case, Check, FuzzTarget, Outcome};
pub use commands::{Program, main};
pub use refstep_engine::{data, kit};
pub use report::Summary;
/// The JSON values of cases and answers.
pub use serde_json::Value;
/// The JSON values of cases and answers.
pub use serde_json::json;
