//! The extension `keys`: the private key of each account that signs in a case.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use super::crowd::NAMES;
use super::params::{BencodexReader, TransactionReader};
use super::wire_reader::Reading;
use crate::data::{Bytes, Fixed, Value, write};
use crate::kit::ethereum::Address;
use crate::kit::{CROWD, Key, Payload, crowd_key};

static NAMED: LazyLock<[Key; 5]> = LazyLock::new(|| NAMES.map(Key::of_name));

static NUMBERED: LazyLock<BTreeMap<Address, &Key>> =
    LazyLock::new(|| (0..CROWD).map(crowd_key).map(|key| (key.address(), key)).collect());

/// Whether a generated case may have this account sign, for an adapter that asks for keys.
pub fn has_key(account: &Address) -> bool {
    NAMED.iter().any(|key| key.address() == *account) || NUMBERED.contains_key(account)
}

/// `names` has each address before its name.
pub fn add_keys(names: &[(String, String)], request: &mut Payload) -> Result<(), String> {
    let transactions = request.steps.iter().flat_map(|step| match step.text("op") {
        Some("admit") => step.get("transaction").map_or(&[][..], std::slice::from_ref),
        _ => step.get("transactions").or(step.get("pending")).map_or(&[][..], Value::items),
    });
    let votes = request.steps.iter().filter_map(|step| step.get("votes")).flat_map(Value::items);
    let signers = transactions.filter_map(|transaction| transaction.text("signer"));
    let submitters: Vec<String> =
        request.steps.iter().filter_map(submitter).filter(|signer| key_of(signer, names).is_some()).collect();
    let signers = signers.chain(submitters.iter().map(String::as_str));
    let signers: BTreeSet<&str> = signers.chain(votes.filter_map(|vote| vote.text("validator"))).collect();
    let keys = signers.into_iter().map(|signer| {
        let key = key_of(signer, names).ok_or_else(|| format!("nobody has the key of {signer}, which signs"))?;
        Ok((signer, write(&Fixed(key.secret()))))
    });
    request.keys = Some(Value::map(keys.collect::<Result<Vec<_>, String>>()?));
    Ok(())
}

/// Who signed the bytes of a `submit`. The step needs no key, but making that account a validator does.
fn submitter(step: &Value) -> Option<String> {
    let bytes: Bytes = step.text("bytes").filter(|_| step.text("op") == Some("submit"))?.parse().ok()?;
    let value = BencodexReader::Dotnet016.decode(&bytes).ok()?;
    Some(Reading::new(TransactionReader::Libplanet5).transaction(&value).ok()?.signer.to_string())
}

fn key_of(signer: &str, names: &[(String, String)]) -> Option<Key> {
    let address: Address = signer.parse().ok()?;
    let declared = || {
        let (_, name) = names.iter().find(|(named, _)| named == signer)?;
        Key::named(name).ok().filter(|key| key.address() == address)
    };
    let named = NAMED.iter().find(|key| key.address() == address).cloned();
    named.or_else(|| NUMBERED.get(&address).copied().cloned()).or_else(declared)
}
