//! A bundle: the Wasm of each built-in actor, and a manifest that names them.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};
use cid::Cid;
use fvm_ipld_encoding::from_slice;

use crate::car::Car;
use crate::store::Blocks;

// The actors' names in a manifest.
pub const ACCOUNT: &str = "account";
pub const ETH_ACCOUNT: &str = "ethaccount";
pub const INIT: &str = "init";
pub const MARKET: &str = "storagemarket";
pub const MULTISIG: &str = "multisig";
pub const PLACEHOLDER: &str = "placeholder";
pub const REGISTRY: &str = "verifiedregistry";
pub const SYSTEM: &str = "system";
pub const TOKEN: &str = "datacap";

pub struct Bundle {
    pub root: Cid,
    pub manifest: Manifest,
    pub blocks: Blocks,
}

#[derive(Clone)]
pub struct Manifest {
    /// The block that lists the actors. The system actor's state points to it.
    pub list: Cid,
    codes: BTreeMap<String, Cid>,
}

impl Bundle {
    /// The one bundle that a file holds.
    pub fn parse(file: &[u8]) -> Result<Self> {
        let car = Car::parse(file)?;
        let [root] = car.roots.as_slice() else {
            bail!("it has {} roots, and a bundle has one: its manifest", car.roots.len());
        };
        Self::at(&car, *root)
    }

    /// The bundle under `root`. Every block of it is checked against its hash.
    pub fn at(car: &Car<'_>, root: Cid) -> Result<Self> {
        let header = car.block(&root).context("cannot read its manifest")?;
        let (format, list): (u64, Cid) = from_slice(header).ok().context("its root is not a manifest of actors")?;
        ensure!(format == 1, "its manifest has version {format}, and the FVM reads version 1");
        let listed = car.block(&list).context("cannot read its manifest")?;
        let actors: Vec<(String, Cid)> = from_slice(listed).ok().context("its manifest is not a list of actors")?;

        let mut blocks = Blocks::from([(list, listed.to_vec())]);
        for (name, code) in &actors {
            let wasm = car.block(code).with_context(|| format!("cannot read the actor `{name}`"))?;
            blocks.insert(*code, wasm.to_vec());
        }
        Ok(Self { root, manifest: Manifest { list, codes: actors.into_iter().collect() }, blocks })
    }
}

impl Manifest {
    pub fn code(&self, name: &str) -> Result<Cid> {
        self.codes.get(name).copied().with_context(|| format!("its manifest has no actor `{name}`"))
    }

    pub fn name(&self, code: &Cid) -> Option<&str> {
        self.codes.iter().find(|(_, listed)| *listed == code).map(|(name, _)| name.as_str())
    }
}
