//! Added to the copy of the Filecoin adapter: what a bug remembers during one case.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, VecDeque};

use num_bigint::BigInt;

use crate::address::{Address, Id};

/// One or two IDs.
pub type Key = (u64, u64);

/// It belongs to a case's host, and no rollback touches it. Only one bug is on, so all share its fields.
#[derive(Default)]
pub struct Memory {
    /// How many steps have begun.
    pub clock: Cell<u64>,
    pub count: Cell<u64>,
    pub numbers: RefCell<BTreeMap<Key, u64>>,
    pub amounts: RefCell<VecDeque<(Key, BigInt)>>,
    pub addresses: RefCell<Vec<(Address, Id)>>,
}

impl Memory {
    /// Counts an event, and returns how many there have been.
    pub fn tick(&self) -> u64 {
        self.count.set(self.count.get() + 1);
        self.count.get()
    }

    /// The same, with a count for each key.
    pub fn tick_for(&self, key: Key) -> u64 {
        *self.numbers.borrow_mut().entry(key).and_modify(|count| *count += 1).or_insert(1)
    }

    /// Notes that `key` is used now.
    pub fn touch(&self, key: Key) {
        self.numbers.borrow_mut().insert(key, self.clock.get());
    }

    /// The steps since `key` was touched, or else since the case began.
    pub fn age(&self, key: Key) -> u64 {
        self.clock.get() - self.numbers.borrow().get(&key).unwrap_or(&0)
    }

    /// Enters `key` in a first-in, first-out cache unless it is there. Returns the entry that makes room for it.
    pub fn admit(&self, key: Key, amount: BigInt, capacity: usize) -> Option<(Key, BigInt)> {
        let mut cache = self.amounts.borrow_mut();
        if cache.iter().all(|(each, _)| *each != key) {
            cache.push_back((key, amount));
        }
        if cache.len() > capacity { cache.pop_front() } else { None }
    }
}

/// Whether the registry, and not the multisig, has this operation.
pub fn is_of_registry(op: &str) -> bool {
    matches!(op, "add_verifier" | "remove_verifier" | "add_client" | "use_bytes" | "restore_bytes" | "remove_datacap")
}
