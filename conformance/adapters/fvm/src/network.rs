//! One bundle on its FVM, ready to run cases.

use std::panic::{AssertUnwindSafe, catch_unwind};

use anyhow::{Context, Result, anyhow};

use crate::bundle::Bundle;
use crate::chain::Genesis;
use crate::state::{Case, Receipt, State};
use crate::version::Version;
use crate::vm::Vm;

pub struct Network {
    vm: Box<dyn Vm>,
    genesis: Genesis,
}

impl Network {
    /// Compiles and constructs the actors. It fails if the bundle is not one that `version` can run.
    pub fn start(version: Version, bundle: &Bundle) -> Result<Self> {
        let vm = version.fvm.start(version.network).context("the FVM does not start")?;
        let genesis = catching_panics(|| Genesis::construct(&*vm, version, bundle))?;
        Ok(Self { vm, genesis })
    }

    pub fn run(&self, case: &Case) -> Result<(Vec<Receipt>, State)> {
        let chain = self.genesis.fork();
        let before = chain.write(&case.pre).context("cannot load `pre`")?;
        let (receipts, after) = self.vm.apply(&chain.store, before, &case.steps)?;
        Ok((receipts, chain.read(&after).context("cannot read the state back")?))
    }
}

/// The FVM is written to compile the built-in actors, and a bundle may hold any Wasm.
fn catching_panics<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| Err(anyhow!("the FVM breaks down on its Wasm")))
}
