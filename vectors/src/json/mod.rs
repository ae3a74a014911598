//! JSON with exact integers of any size.
//!
//! `serde_json` takes an integer past 64 bits for a float, unless a feature is on that changes how
//! every other crate of the build sees numbers. And a fuzzing run spends much of its time here. So
//! `serde_json` is left only the escapes in strings.

mod parse;
mod write;

pub use parse::parse;
pub(crate) use parse::without_comments;
pub use write::write;
