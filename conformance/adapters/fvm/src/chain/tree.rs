//! The state tree, with the two actors that the FVM itself reads: the system actor and the init actor.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use cid::Cid;
use fvm_shared4::address::{Address, Protocol};
use fvm_shared4::econ::TokenAmount;

use super::{INIT, SYSTEM};
use crate::bundle::{self, Manifest};
use crate::state::Id;
use crate::store::{BIT_WIDTH, Store};
use crate::version::Version;

/// An actor's entry in a tree of version 4: code, state, nonce and balance.
type EntryV4 = (Cid, Cid, u64, TokenAmount);

/// Version 5 adds the actor's f4 address.
type EntryV5 = (Cid, Cid, u64, TokenAmount, Option<Address>);

/// The init actor's state: the IDs by address, the next ID and the network's name.
type InitState = (Cid, u64, String);

pub struct Tree {
    pub next_id: u64,
    pub actors: BTreeMap<Id, Actor>,
}

/// An actor with no FIL.
pub struct Actor {
    pub code: Cid,
    /// The root of its state.
    pub head: Cid,
    /// The address that the init actor resolves to it.
    pub address: Option<Address>,
}

impl Actor {
    fn delegated_address(&self) -> Option<Address> {
        self.address.filter(|address| address.protocol() == Protocol::Delegated)
    }
}

impl Tree {
    pub fn new(next_id: u64) -> Self {
        Self { next_id, actors: BTreeMap::new() }
    }

    pub fn insert(&mut self, id: Id, actor: Actor) -> Result<()> {
        ensure!(self.actors.insert(id, actor).is_none(), "two actors have the ID {}", id.address());
        Ok(())
    }

    pub fn head(&self, id: Id) -> Result<Cid> {
        Ok(self.actors.get(&id).with_context(|| format!("no actor is at {}", id.address()))?.head)
    }

    /// Adds the system and init actors, and returns the root.
    pub fn write(mut self, store: &Store, version: Version, manifest: &Manifest) -> Result<Cid> {
        let ids = self.actors.iter().filter_map(|(id, actor)| Some((actor.address?.to_bytes(), id.0)));
        let init: InitState = (store.write_map(BIT_WIDTH, ids)?, self.next_id, "refstep".into());
        let system = (manifest.list,);
        self.insert(INIT, Actor { code: manifest.code(bundle::INIT)?, head: store.write(&init)?, address: None })?;
        self.insert(
            SYSTEM,
            Actor { code: manifest.code(bundle::SYSTEM)?, head: store.write(&system)?, address: None },
        )?;

        let actors = self.actors.iter().map(|(id, actor)| (id.key(), actor));
        let (tree_version, entries) = if version.has_delegated_addresses() {
            let entry = |actor: &Actor| (actor.code, actor.head, 0, TokenAmount::default(), actor.delegated_address());
            (5, store.write_map::<EntryV5>(BIT_WIDTH, actors.map(|(key, actor)| (key, entry(actor))))?)
        } else {
            let entry = |actor: &Actor| (actor.code, actor.head, 0, TokenAmount::default());
            (4, store.write_map::<EntryV4>(BIT_WIDTH, actors.map(|(key, actor)| (key, entry(actor))))?)
        };
        let no_information = store.write(&[(); 0])?;
        store.write(&(tree_version, entries, no_information))
    }

    pub fn read(store: &Store, version: Version, root: &Cid) -> Result<Self> {
        let (_, entries, _): (u64, Cid, Cid) = store.read(root)?;
        let entries: Vec<(_, EntryV5)> = if version.has_delegated_addresses() {
            store.read_map(BIT_WIDTH, &entries)?
        } else {
            let widen = |(code, head, nonce, balance): EntryV4| (code, head, nonce, balance, None);
            store.read_map(BIT_WIDTH, &entries)?.into_iter().map(|(key, entry)| (key, widen(entry))).collect()
        };
        let mut tree = Self::new(0);
        for (key, (code, head, ..)) in &entries {
            tree.insert(Id::from_key(key)?, Actor { code: *code, head: *head, address: None })?;
        }
        tree.read_init_state(store)?;
        for (key, (.., delegated_address)) in &entries {
            let id = Id::from_key(key)?;
            let resolved = tree.actors.get(&id).and_then(Actor::delegated_address);
            ensure!(*delegated_address == resolved, "{} and the init actor differ on its f4 address", id.address());
        }
        Ok(tree)
    }

    fn read_init_state(&mut self, store: &Store) -> Result<()> {
        let (ids, next_id, _): InitState = store.read(&self.head(INIT)?)?;
        self.next_id = next_id;
        for (key, id) in store.read_map(BIT_WIDTH, &ids)? {
            let address = Address::from_bytes(&key)?;
            let actor = self.actors.get_mut(&Id(id)).with_context(|| format!("{address} resolves to no actor"))?;
            ensure!(actor.address.replace(address).is_none(), "two addresses resolve to f0{id}");
        }
        Ok(())
    }
}
