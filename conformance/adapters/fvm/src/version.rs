//! The versions of the actors, and what running each takes.

use anyhow::{Context, Result};

use crate::vm::Release::{self, Fvm2, Fvm3, Fvm4};

#[derive(Clone, Copy)]
pub struct Version {
    /// Its name in the rule set.
    pub name: &'static str,
    /// The first network version that ran it.
    pub network: u32,
    pub fvm: Release,
    /// Whether clients hold the token f07. Before, they were a table in the registry.
    pub token_actor: bool,
}

const VERSIONS: [Version; 12] = [
    Version { token_actor: false, ..Version::new("actors-v8", 16, Fvm2) },
    Version::new("actors-v9", 17, Fvm2),
    Version::new("actors-v10", 18, Fvm3),
    Version::new("actors-v11", 19, Fvm3),
    Version::new("actors-v12", 21, Fvm4),
    Version::new("actors-v13", 22, Fvm4),
    Version::new("actors-v14", 23, Fvm4),
    Version::new("actors-v15", 24, Fvm4),
    Version::new("actors-v16", 25, Fvm4),
    Version::new("actors-v17", 27, Fvm4),
    Version::new("actors-v18", 28, Fvm4),
    Version::new("fip-0118", 29, Fvm4),
];

impl Version {
    const fn new(name: &'static str, network: u32, fvm: Release) -> Self {
        Self { name, network, fvm, token_actor: true }
    }

    pub fn named(name: &str) -> Result<Self> {
        let version = VERSIONS.into_iter().find(|version| version.name == name);
        version.with_context(|| format!("no FVM runs the version `{name}`\nGive one of {}.", Self::names()))
    }

    /// Every name, for an error message.
    pub fn names() -> String {
        VERSIONS.map(|version| version.name).join(", ")
    }

    /// Whether there are f4 addresses, placeholders and Ethereum accounts.
    pub fn has_delegated_addresses(self) -> bool {
        self.fvm != Fvm2
    }
}
