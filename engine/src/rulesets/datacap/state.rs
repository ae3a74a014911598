//! The registry, its root multisig, and the accounts that exist.

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::actors::{Actor, Actors, Kind};
use super::address::{ActorAddress, Address, Id, KeyAddress};
use super::op::Call;
use crate::data::{Amount, Lookup, Table};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct State {
    /// The ID that the next new account gets.
    pub next_id: u64,
    #[serde(default)]
    #[schemars(with = "Table<Id, KeyAddress>")]
    pub accounts: Accounts,
    /// The actors that are no accounts, but for the root and the built-in ones.
    #[serde(default, skip_serializing_if = "Actors::is_empty")]
    #[schemars(with = "Table<Id, Actor>")]
    pub actors: Actors,
    /// The registry's root key.
    pub root: Id,
    /// The actor at `root`, unless that is an account.
    pub multisig: Option<Multisig>,
    /// Allowances in bytes.
    #[serde(default)]
    pub verifiers: Table<Id, Amount>,
    /// Balances in bytes, none of them 0.
    #[serde(default)]
    pub clients: Lookup<Id, Amount>,
    /// Removal counters by verifier and client, none of them 0.
    #[serde(default)]
    pub counters: Table<Id, Lookup<Id, u64>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Multisig {
    pub signers: Vec<Id>,
    pub threshold: usize,
    #[serde(default)]
    pub next_txn: u64,
    /// By ascending id.
    #[serde(default)]
    pub pending: Vec<Transaction>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Transaction {
    pub id: u64,
    pub to: Address,
    #[serde(default)]
    pub value: Amount,
    pub call: Call,
    /// In the order of approval.
    pub approved: Vec<Id>,
}

impl State {
    /// A state with no actors and no roles.
    pub fn bare(next_id: u64, root: Id) -> Self {
        let (accounts, actors, multisig, verifiers, clients, counters) = Default::default();
        Self { next_id, accounts, actors, root, multisig, verifiers, clients, counters }
    }

    pub fn normalize(&mut self) {
        self.clients.retain(|_, balance| !balance.is_zero());
        self.counters.retain(|_, by_client| {
            by_client.retain(|_, counter| *counter != 0);
            !by_client.is_empty()
        });
        if let Some(multisig) = &mut self.multisig {
            multisig.pending.sort_by_key(|transaction| transaction.id);
        }
    }

    /// The ID of an address, unless no actor has that address.
    pub fn id_of(&self, address: &Address) -> Option<Id> {
        match address {
            Address::Id(id) => Some(*id),
            Address::Key(key) => self.accounts.ids.get(key).copied(),
            Address::Actor(address) => self.actors.id_of(address),
        }
    }

    pub fn counter(&self, verifier: Id, client: Id) -> u64 {
        self.counters.get(&verifier).and_then(|by_client| by_client.get(&client)).copied().unwrap_or(0)
    }

    pub fn new_account(&mut self, key: KeyAddress) -> Id {
        let id = Id(self.next_id);
        self.next_id += 1;
        self.accounts.insert(id, key);
        id
    }

    pub fn new_placeholder(&mut self, address: ActorAddress) -> Id {
        let id = Id(self.next_id);
        self.next_id += 1;
        self.actors.insert(id, Actor { kind: Kind::Placeholder, address: Some(address) });
        id
    }

    /// Deletes the actors that were made since `next_id` had this value.
    pub fn drop_actors_since(&mut self, next_id: u64) {
        for id in next_id..self.next_id {
            if let Some(key) = self.accounts.keys.swap_remove(&Id(id)) {
                self.accounts.ids.swap_remove(&key);
            }
            self.actors.remove(Id(id));
        }
        self.next_id = next_id;
    }
}

impl Multisig {
    /// The place of a pending transaction, and the transaction.
    pub fn find(&self, txn: u64) -> Option<(usize, &Transaction)> {
        let index = self.pending.binary_search_by_key(&txn, |transaction| transaction.id).ok()?;
        Some((index, self.pending.get(index)?))
    }
}

/// The account actors, to be looked up by ID or by key.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Accounts {
    keys: Lookup<Id, KeyAddress>,
    ids: Lookup<KeyAddress, Id>,
}

impl Accounts {
    pub fn key(&self, id: Id) -> Option<&KeyAddress> {
        self.keys.get(&id)
    }

    /// Ascending: accounts are read in that order, and a new one has the highest ID.
    pub fn ids(&self) -> impl DoubleEndedIterator<Item = Id> + ExactSizeIterator + Clone {
        self.keys.keys().copied()
    }

    pub fn keys_are_distinct(&self) -> bool {
        self.keys.len() == self.ids.len()
    }

    pub fn insert(&mut self, id: Id, key: KeyAddress) {
        self.keys.insert(id, key);
        self.ids.insert(key, id);
    }
}

impl Serialize for Accounts {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.keys.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Accounts {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let keys = Lookup::<Id, KeyAddress>::deserialize(deserializer)?;
        Ok(Self { ids: keys.iter().map(|(id, key)| (*key, *id)).collect(), keys })
    }
}
