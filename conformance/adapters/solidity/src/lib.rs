//! Runs the Trusted Meta contracts on an EVM as a refstep adapter. Every rule is in the contracts: this host loads
//! state, sends transactions and reads state back.

pub mod abi;
pub mod artifacts;
mod case;
pub mod chain;
mod deployment;
mod params;
pub mod protocol;
mod state;
mod step;
mod text;

/// A case that is well formed, but that the contracts cannot take.
#[derive(Debug)]
struct Unsupported(String);

impl std::fmt::Display for Unsupported {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for Unsupported {}
