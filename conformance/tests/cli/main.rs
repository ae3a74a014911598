//! The `refstep` program, run as a user runs it.
#![allow(clippy::unwrap_used, clippy::indexing_slicing, clippy::panic, reason = "a test fails by panicking")]

mod bad_files;
mod commands;
mod false_green;
mod fuzzing;
mod sandbox;
mod versions;
