//! The protocol's state as the blocks of a state tree, and back.

mod genesis;
mod multisig;
mod registry;
mod token;
mod tree;

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};
use cid::Cid;
use fvm_shared4::address::Address as Native;

pub use self::genesis::Genesis;
use self::tree::{Actor, Tree};
use crate::bundle;
use crate::state::{Address, Id, Kind, OtherActor, State};
use crate::store::Store;

const SYSTEM: Id = Id(0);
const INIT: Id = Id(1);
const MARKET: Id = Id(5);
const REGISTRY: Id = Id(6);
const TOKEN: Id = Id(7);

/// The blocks of one case, on top of those that all cases share.
pub struct Chain<'genesis> {
    pub store: Store,
    genesis: &'genesis Genesis,
}

impl Chain<'_> {
    /// Returns the root of the state tree.
    pub fn write(&self, state: &State) -> Result<Cid> {
        let Self { store, genesis } = self;
        let mut tree = Tree::new(state.next_id);
        tree.insert(MARKET, genesis.actor(bundle::MARKET, genesis.market)?)?;
        tree.insert(REGISTRY, genesis.actor(bundle::REGISTRY, genesis.registry.write(store, state)?)?)?;
        if let Some(token) = &genesis.token {
            tree.insert(TOKEN, genesis.actor(bundle::TOKEN, token.write(store, &state.clients)?)?)?;
        }
        if let Some(wallet) = &state.multisig {
            tree.insert(state.root, genesis.actor(bundle::MULTISIG, multisig::write(store, wallet)?)?)?;
        }
        for (id, Address(key)) in &state.accounts {
            let account = genesis.actor(bundle::ACCOUNT, store.write(&(key,))?)?;
            tree.insert(*id, Actor { address: Some(*key), ..account })?;
        }
        for (id, other) in &state.actors {
            let actor = match other.kind {
                Kind::Multisig => genesis.actor(bundle::MULTISIG, genesis.idle_multisig)?,
                Kind::Placeholder => genesis.actor(bundle::PLACEHOLDER, genesis.no_state)?,
                Kind::EthAccount => genesis.actor(bundle::ETH_ACCOUNT, genesis.no_state)?,
            };
            tree.insert(*id, Actor { address: other.address.map(|address| address.0), ..actor })?;
        }
        tree.write(store, genesis.version, &genesis.manifest)
    }

    /// Fails where the protocol's state would hide a change.
    pub fn read(&self, root: &Cid) -> Result<State> {
        let Self { store, genesis } = self;
        let tree = Tree::read(store, genesis.version, root)?;
        let registry = genesis.registry.read(store, &tree.head(REGISTRY)?)?;
        let clients = match registry.clients {
            Some(table) => table,
            None => token::read(store, &tree.head(TOKEN)?)?,
        };
        let mut state = State {
            next_id: tree.next_id,
            accounts: BTreeMap::new(),
            actors: BTreeMap::new(),
            root: registry.root,
            multisig: None,
            verifiers: registry.verifiers,
            clients,
            counters: registry.counters,
        };
        for (id, actor) in &tree.actors {
            self.read_actor(*id, actor, &mut state).with_context(|| format!("the actor {}", id.address()))?;
        }
        Ok(state)
    }

    fn read_actor(&self, id: Id, actor: &Actor, state: &mut State) -> Result<()> {
        let Self { store, genesis } = self;
        let other = |kind| OtherActor { kind, address: actor.address.map(Address) };
        match (id, genesis.manifest.name(&actor.code).context("its code is not in the bundle")?) {
            (SYSTEM | INIT | REGISTRY | TOKEN, _) => {}
            (MARKET, _) => ensure!(actor.head == genesis.market, "its state has changed"),
            (_, bundle::ACCOUNT) => {
                let (key,): (Native,) = store.read(&actor.head)?;
                ensure!(actor.address == Some(key), "its key {key} does not resolve to it");
                state.accounts.insert(id, Address(key));
            }
            (_, bundle::MULTISIG) if id == state.root => state.multisig = Some(multisig::read(store, &actor.head)?),
            (_, bundle::MULTISIG) => {
                ensure!(actor.head == genesis.idle_multisig, "its state has changed");
                state.actors.insert(id, other(Kind::Multisig));
            }
            (_, bundle::PLACEHOLDER) => _ = state.actors.insert(id, other(Kind::Placeholder)),
            (_, bundle::ETH_ACCOUNT) => _ = state.actors.insert(id, other(Kind::EthAccount)),
            (_, name) => bail!("the rule set has no actor of its kind, `{name}`"),
        }
        Ok(())
    }
}
