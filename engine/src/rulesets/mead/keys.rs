//! The extension `keys`: the private key of each account that signs in a case.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use crate::data::{Fixed, Value, write};
use crate::kit::ethereum::Address;
use crate::kit::{Key, Payload};

/// The accounts that the generator names.
pub const NAMES: [&str; 5] = ["alice", "bob", "carol", "dave", "erin"];

/// One more than the largest block.
const CROWD_SIZE: usize = 1001;

/// The keys 1, 2, 3 and so on, for blocks with many signers.
pub static CROWD: LazyLock<Vec<Key>> =
    LazyLock::new(|| (1..=CROWD_SIZE).filter_map(|number| Key::named(&format!("key{number}")).ok()).collect());

static KNOWN: LazyLock<BTreeMap<Address, Key>> = LazyLock::new(|| {
    let keys = NAMES.map(Key::of_name).into_iter().chain(CROWD.iter().cloned());
    keys.map(|key| (key.address(), key)).collect()
});

/// `names` has each address before its name.
pub fn add_keys(names: &[(String, String)], request: &mut Payload) -> Result<(), String> {
    let transactions = request.steps.iter().flat_map(|step| match step.text("op") {
        Some("admit") => step.get("transaction").map_or(&[][..], std::slice::from_ref),
        _ => step.get("transactions").or(step.get("pending")).map_or(&[][..], Value::items),
    });
    let votes = request.steps.iter().filter_map(|step| step.get("votes")).flat_map(Value::items);
    let signers = transactions.filter_map(|transaction| transaction.text("signer"));
    let signers: BTreeSet<&str> = signers.chain(votes.filter_map(|vote| vote.text("validator"))).collect();
    let keys = signers.into_iter().map(|signer| {
        let key = key_of(signer, names).ok_or_else(|| format!("nobody has the key of {signer}, which signs"))?;
        Ok((signer, write(&Fixed(key.secret()))))
    });
    request.keys = Some(Value::map(keys.collect::<Result<Vec<_>, String>>()?));
    Ok(())
}

fn key_of(signer: &str, names: &[(String, String)]) -> Option<Key> {
    let address: Address = signer.parse().ok()?;
    KNOWN.get(&address).cloned().or_else(|| {
        let (_, name) = names.iter().find(|(named, _)| named == signer)?;
        Key::named(name).ok().filter(|key| key.address() == address)
    })
}
