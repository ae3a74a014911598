//! FVM 4, for network versions from 21.

#[path = "each.rs"]
mod each;

use anyhow::{Result, bail};
use cid::Cid;
use {fvm_shared4 as shared, fvm4 as fvm};

use self::fvm::call_manager::DefaultCallManager;
use self::fvm::engine::{EnginePool, MultiEngine};
use self::fvm::executor::DefaultExecutor;
use self::fvm::kernel::filecoin::DefaultFilecoinKernel;
use self::fvm::machine::{DefaultMachine, NetworkConfig};
use super::NoChain;
use crate::store::Store;

type Kernel = DefaultFilecoinKernel<DefaultCallManager<DefaultMachine<Store, NoChain>>>;

pub struct Fvm {
    network: NetworkConfig,
    engine: EnginePool,
}

impl Fvm {
    pub fn new(network_version: u32) -> Result<Self> {
        let network = NetworkConfig::new(network_version.into());
        let engine = MultiEngine::default().get(&network)?;
        Ok(Self { network, engine })
    }

    fn executor(&self, store: Store, root: Cid) -> Result<DefaultExecutor<Kernel>> {
        let machine = DefaultMachine::new(&self.network.for_epoch(0, 0, root), store, NoChain)?;
        DefaultExecutor::new(self.engine.clone(), machine)
    }
}

impl fvm::externs::Chain for NoChain {
    fn get_tipset_cid(&self, _: i64) -> Result<Cid> {
        bail!("the adapter has no chain to find a tipset in")
    }
}
