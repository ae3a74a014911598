//! FVM 2, for network versions 16 and 17.

#[path = "each.rs"]
mod each;

use anyhow::{Result, anyhow};
use cid::Cid;
use {fvm_shared2 as shared, fvm2 as fvm};

use self::fvm::DefaultKernel;
use self::fvm::call_manager::DefaultCallManager;
use self::fvm::executor::DefaultExecutor;
use self::fvm::machine::{DefaultMachine, Engine, Machine, MultiEngine, NetworkConfig};
use super::NoChain;
use crate::store::Store;

type Kernel = DefaultKernel<DefaultCallManager<DefaultMachine<Store, NoChain>>>;

pub struct Fvm {
    network: NetworkConfig,
    engine: Engine,
}

impl Fvm {
    pub fn new(network_version: u32) -> Result<Self> {
        let version = network_version.try_into().map_err(|_| anyhow!("no network version {network_version}"))?;
        let network = NetworkConfig::new(version);
        let engine = MultiEngine::default().get(&network)?;
        Ok(Self { network, engine })
    }

    fn executor(&self, store: Store, root: Cid) -> Result<DefaultExecutor<Kernel>> {
        let machine = DefaultMachine::new(&self.engine, &self.network.for_epoch(0, root), store, NoChain)?;
        // Later releases compile an actor when it is first called. This one runs only what it was given beforehand.
        machine.state_tree().for_each(|_, actor| self.engine.preload(machine.blockstore(), [&actor.code]))?;
        Ok(DefaultExecutor::new(machine))
    }
}
