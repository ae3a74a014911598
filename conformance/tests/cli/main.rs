//! The `refstep` program, run as a user runs it.
#![allow(clippy::unwrap_used, clippy::indexing_slicing, clippy::panic, reason = "a test fails by panicking")]

mod bad_files;
mod commands;
mod evidence;
mod extensions;
mod false_green;
mod frozen;
mod fuzzing;
mod in_process;
mod limits;
mod reports;
mod revisions;
mod sandbox;
mod saved_forms;
mod setup;
mod versions;
