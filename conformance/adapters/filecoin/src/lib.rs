//! Filecoin's published actor crates as an implementation under test for the rule set `datacap`.
//!
//! A case is loaded into the actors' own structures, each step enters through `invoke_method` as
//! CBOR, and the final state is read back. Nothing that the crates do is corrected.

mod address;
mod case;
mod host;
mod operation;
mod outcome;
mod protocol;
mod releases;
mod signature;
mod state;
mod wire;

pub use protocol::{serve, time_steps};
