//! The `refstep` program, run as a user runs it.
#![allow(clippy::unwrap_used, clippy::indexing_slicing, clippy::panic, reason = "a test fails by panicking")]

mod bad_files;
mod blame;
mod builds;
mod commands;
mod corpus;
mod evidence;
mod extensions;
mod false_green;
mod frozen;
mod fuzzing;
mod in_process;
mod keeping;
mod known;
mod limits;
mod oracle;
mod real;
mod reports;
mod revisions;
mod sandbox;
mod saved_forms;
mod scale;
mod setup;
mod strength;
mod unix;
mod upgrades;
mod versions;
