//! The three releases of the FVM. Each runs a range of network versions, and a node holds them all.
//!
//! Their types are distinct to the compiler but nearly the same in source. So `vm/each.rs` is compiled once a release,
//! against the crates and the few definitions of its parent module.

#![expect(clippy::duplicate_mod, reason = "vm/each.rs is compiled once a release")]

mod v2;
mod v3;
mod v4;

use anyhow::Result;
use cid::Cid;

use crate::state::{Receipt, Step};
use crate::store::Store;

#[derive(Clone, Copy, PartialEq)]
pub enum Release {
    Fvm2 = 2,
    Fvm3 = 3,
    Fvm4 = 4,
}

/// An FVM at one network version. It keeps the actors that it has compiled.
pub trait Vm {
    /// Applies `steps` to the state tree under `root`. Returns their receipts and the new root.
    fn apply(&self, store: &Store, root: Cid, steps: &[Step]) -> Result<(Vec<Receipt>, Cid)>;
}

/// The chain around the FVM. There is none, and the methods under test ask nothing of it.
struct NoChain;

impl Release {
    pub fn start(self, network_version: u32) -> Result<Box<dyn Vm>> {
        Ok(match self {
            Self::Fvm2 => Box::new(v2::Fvm::new(network_version)?),
            Self::Fvm3 => Box::new(v3::Fvm::new(network_version)?),
            Self::Fvm4 => Box::new(v4::Fvm::new(network_version)?),
        })
    }
}
