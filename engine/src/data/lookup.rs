//! A map for what a chain has millions of, in which a lookup costs the same at any size.

use std::fmt::Display;
use std::hash::Hash;

use derive_more::{Deref, DerefMut};
use foldhash::fast::FixedState;
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Table;

/// It is read and written as a [`Table`]. Its own order is never that of a hash, but depends on its
/// history, so a rule that needs an order takes [`sorted`](Self::sorted).
#[derive(Clone, Debug, Deref, DerefMut, JsonSchema)]
#[schemars(with = "Table<K, V>", inline, description = "")]
pub struct Lookup<K, V>(IndexMap<K, V, FixedState>);

impl<K: Ord, V> Lookup<K, V> {
    /// By ascending key.
    pub fn sorted(&self) -> Vec<(&K, &V)> {
        let mut entries = Vec::from_iter(&self.0);
        entries.sort_unstable_by_key(|(key, _)| *key);
        entries
    }
}

impl<K, V> Default for Lookup<K, V> {
    fn default() -> Self {
        Self(IndexMap::default())
    }
}

impl<K: Hash + Eq, V: PartialEq> PartialEq for Lookup<K, V> {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_slice() == other.0.as_slice() || self.0 == other.0
    }
}

impl<K: Hash + Eq, V> FromIterator<(K, V)> for Lookup<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        Self(entries.into_iter().collect())
    }
}

impl<K: Ord + Serialize, V: Serialize> Serialize for Lookup<K, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.sorted())
    }
}

impl<'de, K: Deserialize<'de> + Hash + Ord + Display, V: Deserialize<'de>> Deserialize<'de> for Lookup<K, V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Table::deserialize(deserializer)?.0.into_iter().collect())
    }
}
