//! Filecoin's published actor crates as an implementation under test for the rule set `datacap`.
//!
//! A case is loaded into the actors' own structures, each step's message enters through
//! `invoke_method`, and the final state is read back. Nothing that the crates do is corrected.

mod address;
mod case;
mod host;
mod protocol;
mod releases;
mod signature;
mod state;

pub use protocol::{serve, time_steps};
