//! The state of the verified registry.

use anyhow::{Context, Result};
use cid::Cid;
use fvm_ipld_encoding::tuple::*;
use fvm_shared4::address::Address;
use fvm_shared4::bigint::Zero;
use fvm_shared4::bigint::bigint_ser::BigIntDe;

use crate::state::{self, Amount, Balances, Counters, Id, State};
use crate::store::{BIT_WIDTH, Store};

/// An empty registry. Its variant is its layout.
pub enum Registry {
    WithClients,
    WithAllocations(Box<WithAllocations>),
}

/// The layout of v8, where a counter is a number.
#[derive(Serialize_tuple, Deserialize_tuple)]
struct WithClients {
    root: Address,
    verifiers: Cid,
    clients: Cid,
    counters: Cid,
}

/// The layout from v9, where a counter is a list of one number.
#[derive(Serialize_tuple, Deserialize_tuple)]
pub struct WithAllocations {
    root: Address,
    verifiers: Cid,
    counters: Cid,
    allocations: Cid,
    next_allocation: u64,
    claims: Cid,
}

/// The registry's part of the protocol's state.
pub struct Tables {
    pub root: Id,
    pub verifiers: Balances,
    /// None where the token keeps them.
    pub clients: Option<Balances>,
    pub counters: Counters,
}

impl Registry {
    pub fn load(store: &Store, token_actor: bool, head: &Cid) -> Result<Self> {
        if token_actor {
            return Ok(Self::WithAllocations(store.read(head)?));
        }
        store.read::<WithClients>(head)?;
        Ok(Self::WithClients)
    }

    /// Writes this state with the tables of `state`.
    pub fn write(&self, store: &Store, state: &State) -> Result<Cid> {
        let root = state.root.address();
        let verifiers = write_balances(store, state.verifiers.iter())?;
        let counters = counter_entries(&state.counters);
        match self {
            Self::WithClients => {
                let clients = write_balances(store, state.clients.iter().filter(|(_, bytes)| !bytes.0.is_zero()))?;
                store.write(&WithClients { root, verifiers, clients, counters: store.write_map(BIT_WIDTH, counters)? })
            }
            Self::WithAllocations(empty) => {
                let counters = store.write_map(BIT_WIDTH, counters.map(|(key, count)| (key, (count,))))?;
                store.write(&WithAllocations { root, verifiers, counters, ..**empty })
            }
        }
    }

    /// Reads a state that has the layout of this one.
    pub fn read(&self, store: &Store, head: &Cid) -> Result<Tables> {
        let (root, verifiers, clients, counters) = match self {
            Self::WithClients => {
                let WithClients { root, verifiers, clients, counters } = store.read(head)?;
                (root, verifiers, Some(read_balances(store, &clients)?), store.read_map(BIT_WIDTH, &counters)?)
            }
            Self::WithAllocations(_) => {
                let WithAllocations { root, verifiers, counters, .. } = store.read(head)?;
                let counters = store.read_map(BIT_WIDTH, &counters)?.into_iter().map(|(key, (count,))| (key, count));
                (root, verifiers, None, counters.collect())
            }
        };
        Ok(Tables {
            root: state::Address(root).try_into()?,
            verifiers: read_balances(store, &verifiers)?,
            clients,
            counters: counters_of_entries(counters)?,
        })
    }
}

fn write_balances<'a>(store: &Store, balances: impl Iterator<Item = (&'a Id, &'a Amount)>) -> Result<Cid> {
    store.write_map(BIT_WIDTH, balances.map(|(holder, bytes)| (holder.key(), BigIntDe(bytes.0.clone()))))
}

fn read_balances(store: &Store, root: &Cid) -> Result<Balances> {
    let entries = store.read_map(BIT_WIDTH, root)?.into_iter();
    entries.map(|(key, BigIntDe(bytes))| Ok((Id::from_key(&key)?, Amount(bytes)))).collect()
}

/// A counter's key is the verifier's ID address, then the client's.
fn counter_entries(counters: &Counters) -> impl Iterator<Item = (Vec<u8>, u64)> {
    counters.iter().flat_map(|(verifier, by_client)| {
        let used = by_client.iter().filter(|(_, count)| **count > 0);
        used.map(|(client, count)| ([verifier.key(), client.key()].concat(), *count))
    })
}

fn counters_of_entries(entries: Vec<(Vec<u8>, u64)>) -> Result<Counters> {
    let mut counters = Counters::new();
    for (key, count) in entries {
        let pair = key.strip_prefix(&[0]).and_then(|rest| unsigned_varint::decode::u64(rest).ok());
        let (verifier, client) = pair.context("a counter's key does not start with an ID address")?;
        counters.entry(Id(verifier)).or_default().insert(Id::from_key(client)?, count);
    }
    Ok(counters)
}
