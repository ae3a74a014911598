//! Filecoin's actor bundles on the real FVM, as an implementation under test for the rule set `datacap`.
//!
//! A case's state is written as a state tree, the FVM applies each step's message to it, and the tree is read back.

mod bundle;
mod car;
mod chain;
mod mainnet;
mod network;
mod protocol;
mod state;
mod store;
mod version;
mod vm;

pub use car::Car;
pub use mainnet::mainnet_car;
pub use protocol::Adapter;
