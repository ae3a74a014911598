//! Fills in the nonces that a scenario leaves out, and signs the transactions that it asks for.

use std::collections::BTreeMap;

use super::bencodex::Bencodex;
use super::block::is_ignored;
use super::codec::{digest, encode};
use super::op::{Action, Fault, Op, TransactionIntent};
use super::params::Params;
use super::signature::sign_as;
use super::state::State;
use super::wire::{WireTransaction, record};
use super::wire_action::{encode_action, wire_asset};
use super::wire_reader::Reading;
use crate::data::{Bytes, Fixed};
use crate::kit::Signatures;

/// That of the main network, Odin.
const GENESIS_HASH: &str = "0x4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce";
const TIMESTAMP: &str = "2023-07-01T00:00:00.000000Z";

pub fn seal(params: &Params, state: &State, op: &mut Op, signatures: &mut Signatures) {
    let runs_all = matches!(op, Op::Evaluate { .. });
    let transactions = match op {
        Op::Evaluate { transactions, .. } | Op::Block { transactions, .. } | Op::ValidateBlock { transactions } => {
            transactions
        }
        Op::Propose { pending } => pending.as_mut_slice(),
        Op::Admit { transaction } => std::slice::from_mut(transaction),
        Op::Submit { bytes, .. } => return bytes.seal(|intent| signed_bytes(params, state, intent, signatures)),
        _ => return,
    };
    let mut next = BTreeMap::new();
    for transaction in transactions {
        let next = next.entry(transaction.signer).or_insert_with(|| state.nonce(&transaction.signer));
        transaction.nonce.get_or_insert(*next);
        *next += u64::from(runs_all || !is_ignored(params, state, transaction));
    }
}

fn signed_bytes(params: &Params, state: &State, intent: &TransactionIntent, signatures: &mut Signatures) -> Vec<u8> {
    let signer = intent.signed_by.address();
    // An action with no encoding gets a type that no release has, which leaves its step undefined.
    let encoded = |action: &Action| {
        encode_action(params, state, action, intent.memo.as_deref())
            .unwrap_or_else(|| record([("type_id", Bencodex::text("not_encoded"))]))
    };
    let written = WireTransaction {
        signature: None,
        actions: intent.actions.iter().map(encoded).chain(intent.encoded_actions.iter().cloned()).collect(),
        genesis_hash: GENESIS_HASH.parse().ok(),
        gas_limit: intent.gas_limit,
        max_gas_price: intent.max_gas_price.as_ref().map(|price| wire_asset(state, price)),
        nonce: intent.nonce.unwrap_or(state.nonce(&signer)),
        public_key: Fixed(*intent.signed_by.public()),
        signer,
        timestamp: TIMESTAMP.to_owned(),
        updated_addresses: Vec::new(),
    };
    // What is signed is the transaction as the reader holds it.
    let mut held = Reading::new(params.transaction_reader).transaction(&written.to_bencodex()).unwrap_or(written);
    if intent.fault != Some(Fault::Unsigned) {
        held.signature = sign_as(digest(params, &held), &intent.signed_by, signatures).map(Bytes);
    }
    if let Some(last) = held.signature.as_mut().and_then(|signature| signature.0.last_mut()) {
        *last ^= u8::from(intent.fault == Some(Fault::FlippedBit));
    }
    let mut bytes = encode(params, &held.to_bencodex()).0;
    bytes.truncate(bytes.len() - usize::from(intent.fault == Some(Fault::Truncated)));
    bytes
}
