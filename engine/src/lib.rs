//! The reference engine of refstep: published state-transition rules, stated exactly.
//!
//! Each rule set is a folder with the same layout: `rules.rs` is its catalogue, `params.rs` and
//! `versions/` its versions, `state.rs` and `op.rs` its shapes, `invariants.rs` what always holds,
//! `generator.rs` its random cases,
//! and the other files the rules themselves. The rest of refstep sees a rule set only as a
//! [`Family`], and one of its versions as a [`Reference`].
//!
//! This crate is a part of `refstep`, and is released with it. The stable API is that crate's.
//!
//! The engine does no I/O and uses no clock, floats or hash order.

mod catalogue;
mod coverage;
pub mod data;
mod datacap;
mod dice;
mod drawing;
mod ethereum;
mod extension;
mod family;
mod mead;
mod play;
mod reference;
mod rehearsal;
mod relay;
mod ruleset;
mod schema;
mod signing;
#[cfg(test)]
mod testing;
mod trace;

pub use catalogue::{Kind, Rule};
pub use coverage::Coverage;
pub use dice::{Scope, Theme};
pub use drawing::{Draw, Reach, Script};
pub use extension::{Extension, Extensions, Payload};
pub use family::Family;
pub use play::{Play, PlayError, Played, Setup};
pub use reference::Reference;
pub use rehearsal::Rehearsal;
pub use ruleset::{OK, Operation};
pub use signing::Signatures;
pub use trace::{Detail, Event, Touch};

/// Every rule set.
pub static RULE_SETS: &[Family] =
    &[Family::of::<datacap::DataCap>(), Family::of::<mead::Mead>(), Family::of::<relay::Relay>()];

/// Finds a rule set by name.
pub fn rule_set(name: &str) -> Result<&'static Family, data::DataError> {
    let found = RULE_SETS.iter().find(|family| family.name == name);
    found.ok_or_else(|| data::DataError::unknown("rule set", name, RULE_SETS.iter().map(|family| family.name)))
}
