//! The three releases of the actors.
//!
//! Each has its own `Runtime` trait, address type and state types, which are distinct to the compiler
//! but nearly the same in source. So the files under `each/` are compiled once a release, against
//! the crates and the few definitions that `v7.rs`, `v8.rs` or `v9.rs` puts in their parent module.

#![expect(clippy::duplicate_mod, reason = "the files under each/ are compiled once a release")]

#[macro_use]
mod syscalls;

mod v7;
mod v8;
#[cfg(feature = "v9")]
mod v9;

use anyhow::Result;
use fvm_ipld_encoding::RawBytes;

use crate::host::{Exit, Frame, Host, Receipt};
use crate::state::State;

pub static RELEASES: &[&Release] = &[
    &v7::RELEASE,
    &v8::RELEASE,
    #[cfg(feature = "v9")]
    &v9::RELEASE,
];

/// An actor's entry point: it takes a method number and CBOR parameters.
pub type Invoke = fn(&mut Frame<'_>, u64, &RawBytes) -> Receipt;

pub struct Release {
    /// The version of the rule set that these crates are judged as.
    pub version: &'static str,
    pub wrong_caller: Exit,
    pub unknown_receiver: Exit,
    pub account: Invoke,
    pub registry: Invoke,
    pub multisig: Invoke,
    pub token: Option<Invoke>,
    /// Builds the actors' states.
    pub load: fn(&Host, &State) -> Result<()>,
    pub read: fn(&Host) -> Result<State>,
}
