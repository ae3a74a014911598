//! refstep checks an implementation of published state-transition rules against a reference.
//!
//! Most people use the `refstep` program, which is [`main`].

mod adapter;
mod commands;
mod config;
mod error;
mod explore;
mod fuzz;
mod interrupt;
mod judge;
mod known;
mod pipeline;
mod protocol;
mod report;
mod run;
mod select;
#[doc(hidden)]
pub mod targets;
mod text;
mod versions;

pub use commands::main;
