//! The test contracts, deployed once for each set of parameters.

use std::collections::HashMap;
use std::path::Path;

use alloy_sol_types::{SolError, SolValue};
use anyhow::{Context, Result, ensure};
use revm::database::InMemoryDB;
use revm::primitives::Address;

use crate::chain::{Chain, Reverted};
use crate::params::Params;
use crate::{Unsupported, abi, artifacts};

/// Keeps memory flat when every case brings parameters of its own.
const MOST_CACHED: usize = 64;

pub struct Deployment {
    pub chain: Chain,
    pub trusted_meta: Address,
    pub scripted_target: Address,
    as_deployed: InMemoryDB,
}

impl Deployment {
    fn new(creation_code: &[u8], params: &Params, checks_signatures: bool) -> Result<Self> {
        let mut chain = Chain::new(params.chain_id);
        let trusted_meta = params.contract.0;
        ensure!(!chain.is_precompile(trusted_meta), Unsupported("params: `contract` is a precompile".into()));
        let arguments = (params.for_constructor()?, checks_signatures).abi_encode_params();
        chain.deploy_at(trusted_meta, [creation_code, &arguments].concat()).map_err(explain_refusal)?;
        let scripted_target = chain.query(trusted_meta, &abi::scriptedTargetCall {})?;
        let as_deployed = chain.accounts().clone();
        Ok(Self { chain, trusted_meta, scripted_target, as_deployed })
    }
}

fn explain_refusal(error: anyhow::Error) -> anyhow::Error {
    match error.downcast_ref() {
        Some(Reverted(data)) if data.as_ref() == abi::InvalidParameters::SELECTOR => {
            Unsupported("params: the constructor refuses them".into()).into()
        }
        _ => error.context("deploying"),
    }
}

pub struct Deployments {
    creation_code: Vec<u8>,
    checks_signatures: bool,
    by_params: HashMap<String, Deployment>,
}

impl Deployments {
    pub fn new(artifacts: &Path, checks_signatures: bool) -> Result<Self> {
        let creation_code = artifacts::creation_code(artifacts, "ScriptedTrustedMeta")?;
        Ok(Self { creation_code, checks_signatures, by_params: HashMap::new() })
    }

    /// The contracts for `params`, which is JSON, as their constructors left them.
    pub fn fresh(&mut self, params: &str) -> Result<&mut Deployment> {
        if !self.by_params.contains_key(params) {
            let deployment = Deployment::new(&self.creation_code, &Params::parse(params)?, self.checks_signatures)?;
            if self.by_params.len() == MOST_CACHED {
                self.by_params.clear();
            }
            self.by_params.insert(params.to_owned(), deployment);
        }
        let deployment = self.by_params.get_mut(params).context("the deployment left the cache")?;
        *deployment.chain.accounts() = deployment.as_deployed.clone();
        Ok(deployment)
    }
}
