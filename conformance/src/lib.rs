//! refstep checks an implementation of published state-transition rules against a reference.
//!
//! Most people use the `refstep` program. An implementation in Rust can also be checked in process,
//! from `cargo test`, with a [`Check`].

mod adapter;
mod catalogue;
mod check;
mod checksum;
mod commands;
mod config;
mod error;
mod evidence;
mod explore;
mod fuzz;
mod interrupt;
mod judge;
mod known;
mod pipeline;
mod policy;
mod protocol;
mod report;
mod revisions;
mod run;
mod select;
mod starters;
#[doc(hidden)]
pub mod targets;
mod text;
mod versions;

/// The example in the manual runs as a test.
#[cfg(doctest)]
#[doc = include_str!("../../docs/rust.md")]
struct Manual;

pub use check::{Answer, Case, Check, Outcome};
pub use commands::main;
pub use report::Summary;
/// The JSON values of cases and answers.
pub use serde_json::{Value, json};
