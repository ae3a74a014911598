//! Added to the copy of the Filecoin adapter: what a bug remembers during one case, and a decoder of calls.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, VecDeque};

use fvm_ipld_encoding::{RawBytes, from_slice};
use num_bigint::{BigInt, Sign};
use serde_bytes::ByteBuf;
use serde_json::{Value as Json, json};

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

/// A call's `op`, and those of its fields that the bugs read. The shape tells apart two methods of one number.
pub fn decode(method: u64, parameters: &RawBytes) -> Option<Json> {
    type Request = (ByteBuf, ByteBuf);
    let bytes = parameters.bytes();
    if let (2, Ok(_)) = (method, from_slice::<(ByteBuf, ByteBuf, u64, ByteBuf)>(bytes)) {
        return Some(json!({"op": "propose"}));
    }
    if let (7, Ok((client, asked, first, second))) = (method, from_slice::<(ByteBuf, ByteBuf, Request, Request)>(bytes))
    {
        return Some(json!({
            "op": "remove_datacap",
            "client": address(&client)?,
            "amount": amount(&asked),
            "first": {"verifier": address(&first.0)?},
            "second": {"verifier": address(&second.0)?},
        }));
    }
    // The decoder is lax about major types, so the first item's is looked at here: an integer's.
    if let (3 | 4, [0x82, ..0x40, ..]) = (method, bytes) {
        let (txn, hash) = from_slice::<(i64, ByteBuf)>(bytes).ok()?;
        let op = if method == 3 { "approve" } else { "cancel" };
        return Some(json!({"op": op, "txn": txn, "hash": crate::state::Bytes(hash.into_vec())}));
    }
    if let Ok((first, second)) = from_slice::<(ByteBuf, ByteBuf)>(bytes) {
        let first = address(&first)?;
        return Some(match method {
            2 => json!({"op": "add_verifier", "address": first, "allowance": amount(&second)}),
            4 => json!({"op": "add_client", "address": first, "allowance": amount(&second)}),
            5 => json!({"op": "use_bytes", "address": first, "size": amount(&second)}),
            6 => json!({"op": "restore_bytes", "address": first, "size": amount(&second)}),
            7 => json!({"op": "swap_signer", "old": first, "new": address(&second)?}),
            _ => return None,
        });
    }
    if let Ok((signer, flag)) = from_slice::<(ByteBuf, bool)>(bytes) {
        return Some(match method {
            5 => json!({"op": "add_signer", "signer": address(&signer)?, "increase": flag}),
            6 => json!({"op": "remove_signer", "signer": address(&signer)?, "decrease": flag}),
            _ => return None,
        });
    }
    match method {
        3 => Some(json!({"op": "remove_verifier", "address": address(&from_slice::<ByteBuf>(bytes).ok()?)?})),
        8 => Some(json!({"op": "change_threshold", "threshold": from_slice::<(u64,)>(bytes).ok()?.0})),
        _ => None,
    }
}

/// Whether the registry, and not the multisig, has this operation.
pub fn is_of_registry(op: &str) -> bool {
    matches!(op, "add_verifier" | "remove_verifier" | "add_client" | "use_bytes" | "restore_bytes" | "remove_datacap")
}

fn address(bytes: &[u8]) -> Option<Address> {
    Address::from_bytes(bytes).ok()
}

fn amount(bytes: &[u8]) -> String {
    match bytes {
        [] => BigInt::ZERO,
        [0, magnitude @ ..] => BigInt::from_bytes_be(Sign::Plus, magnitude),
        [_, magnitude @ ..] => BigInt::from_bytes_be(Sign::Minus, magnitude),
    }
    .to_string()
}
