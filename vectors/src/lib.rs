//! The files of refstep: vectors, scenarios and versions, and the shipped ones, embedded.
//!
//! A [`Scenario`] is filled for a [`Version`] to give a [`Suite`] of vectors. Every file is read as
//! a [`Document`], whose errors name the file, line, field and cause.
//!
//! This crate is a part of `refstep`, and is released with it. The stable API is that crate's.

mod deprecated;
mod document;
mod error;
mod fill;
mod formula;
mod id;
pub mod json;
pub mod limits;
mod moves;
mod names;
pub mod output;
mod params;
mod repeat;
mod roles;
mod scenario;
pub mod schema;
mod source;
mod steps;
mod vector;
mod version;
pub mod yaml;

pub use document::{Document, decode};
pub use error::{FileError, SyntaxError};
pub use fill::{Filled, Rejected};
pub use names::with_names;
pub use scenario::Scenario;
pub use source::Source;
pub use vector::{Case, Step, Suite};
pub use version::Version;

/// The `format` of every file that this release writes.
pub const FORMAT: u64 = 1;
