//! The shipped rule sets.
//!
//! Each is a folder with the same layout: `rules.rs` is its catalogue, `params.rs` and `versions/` its
//! versions, `state.rs` and `op.rs` its shapes, `invariants.rs` what always holds, `generator.rs` its
//! random cases, and the other files the rules themselves.

pub mod datacap;
pub mod mead;
pub mod relay;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;
