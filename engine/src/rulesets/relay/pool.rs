//! The relays and their weights, with the sum and the lightest at hand.

use std::collections::BTreeSet;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::data::Table;
use crate::kit::ethereum::Address;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pool {
    weights: Table<Address, u64>,
    by_weight: BTreeSet<(u64, Address)>,
    sum: u128,
}

impl Pool {
    pub fn weight(&self, relay: &Address) -> Option<u64> {
        self.weights.get(relay).copied()
    }

    pub fn sum(&self) -> u128 {
        self.sum
    }

    pub fn size(&self) -> usize {
        self.weights.len()
    }

    /// By ascending address.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (Address, u64)> + ExactSizeIterator + Clone {
        self.weights.iter().map(|(relay, weight)| (*relay, *weight))
    }

    pub fn lightest(&self) -> Option<(u64, Address)> {
        self.by_weight.first().copied()
    }

    pub fn heaviest(&self) -> Option<Address> {
        self.by_weight.last().map(|(_, relay)| *relay)
    }

    pub fn set(&mut self, relay: Address, weight: u64) {
        if let Some(old) = self.weights.insert(relay, weight) {
            self.forget(relay, old);
        }
        self.by_weight.insert((weight, relay));
        self.sum += u128::from(weight);
    }

    pub fn remove(&mut self, relay: Address) {
        if let Some(weight) = self.weights.remove(&relay) {
            self.forget(relay, weight);
        }
    }

    fn forget(&mut self, relay: Address, weight: u64) {
        self.by_weight.remove(&(weight, relay));
        self.sum -= u128::from(weight);
    }
}

impl FromIterator<(Address, u64)> for Pool {
    fn from_iter<I: IntoIterator<Item = (Address, u64)>>(relays: I) -> Self {
        let mut pool = Self::default();
        relays.into_iter().for_each(|(relay, weight)| pool.set(relay, weight));
        pool
    }
}

impl Serialize for Pool {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.weights.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Pool {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Table::<Address, u64>::deserialize(deserializer)?.0.into_iter().collect())
    }
}
