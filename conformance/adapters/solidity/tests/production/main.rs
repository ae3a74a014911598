//! The contracts as they would be deployed: no subclass, real ether and real gas.
#![expect(clippy::unwrap_used, reason = "in a test, a panic is the way to fail")]

mod gas;
mod network;
mod whole_path;
