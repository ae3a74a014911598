//! The actors that are no accounts: multisigs, placeholders and Ethereum accounts.

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::address::{ActorAddress, Id};
use crate::data::Table;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Actor {
    pub kind: Kind,
    /// Its f2 or f4 address. A multisig need not have one.
    pub address: Option<ActorAddress>,
}

crate::kit::readings! {
    Kind { Multisig, Placeholder, EthAccount }
}

/// To be looked up by ID or by address.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Actors {
    by_id: Table<Id, Actor>,
    ids: Table<ActorAddress, Id>,
}

impl Actors {
    pub fn get(&self, id: Id) -> Option<&Actor> {
        self.by_id.get(&id)
    }

    pub fn id_of(&self, address: &ActorAddress) -> Option<Id> {
        self.ids.get(address).copied()
    }

    /// By ascending ID.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (Id, &Actor)> + ExactSizeIterator + Clone {
        self.by_id.iter().map(|(id, actor)| (*id, actor))
    }

    pub fn is_empty(&self) -> bool {
        self.by_id.is_empty()
    }

    pub fn insert(&mut self, id: Id, actor: Actor) {
        self.ids.extend(actor.address.clone().map(|address| (address, id)));
        self.by_id.insert(id, actor);
    }

    pub fn remove(&mut self, id: Id) {
        if let Some(Actor { address: Some(address), .. }) = self.by_id.remove(&id) {
            self.ids.remove(&address);
        }
    }
}

impl Serialize for Actors {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.by_id.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Actors {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut actors = Self::default();
        Table::deserialize(deserializer)?.0.into_iter().for_each(|(id, actor)| actors.insert(id, actor));
        Ok(actors)
    }
}
