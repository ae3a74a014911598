//! Turns a scenario's symbolic signatures and hashes into bytes.

use super::address::{Address, Id};
use super::intent::{Fault, Signer};
use super::message::PORTABLE_SIGNATURE_BYTES;
use super::op::{Call, Removal};
use super::params::{CounterEncoding, Params};
use super::state::State;
use super::{signature, wire};
use crate::kit::Signatures;

pub fn seal_state(params: &Params, state: &mut State, signatures: &mut Signatures) {
    let Some(mut multisig) = state.multisig.take() else { return };
    for transaction in &mut multisig.pending {
        seal(params, state, &mut transaction.call, signatures);
    }
    state.multisig = Some(multisig);
}

pub fn seal(params: &Params, state: &State, call: &mut Call, signatures: &mut Signatures) {
    match call {
        Call::RemoveDatacap(removal) => seal_removal(params, state, removal, signatures),
        Call::Propose { call, .. } => seal(params, state, call, signatures),
        Call::Approve { txn, hash } | Call::Cancel { txn, hash } => hash.seal(|intent| {
            let pending = state.multisig.as_ref().and_then(|multisig| multisig.find(*txn));
            let mut hash = pending.map_or([0; 32], |(_, transaction)| wire::proposal_hash(transaction));
            hash[31] ^= u8::from(!intent.matches);
            hash.to_vec()
        }),
        _ => {}
    }
}

fn seal_removal(params: &Params, state: &State, removal: &mut Removal, signatures: &mut Signatures) {
    // An unknown client is resolved first, so it gets the next ID.
    let client = state.id_of(&removal.client).unwrap_or(Id(state.next_id));
    for request in [&mut removal.first, &mut removal.second] {
        let current = state.id_of(&request.verifier).map_or(0, |verifier| state.counter(verifier, client));
        request.signature.seal(|intent| {
            let counter = intent.counter.unwrap_or(current).wrapping_add_signed(intent.counter_shift.unwrap_or(0));
            let encoding = match (params.counter_encoding, intent.fault) {
                (CounterEncoding::Tuple, Some(Fault::OtherEncoding)) => CounterEncoding::Bare,
                (CounterEncoding::Bare, Some(Fault::OtherEncoding)) => CounterEncoding::Tuple,
                (encoding, _) => encoding,
            };
            let client = intent.client.clone().unwrap_or(Address::Id(client));
            let mut message =
                wire::removal_message(&client, intent.amount.as_ref().unwrap_or(&removal.amount), counter, encoding);
            if intent.fault == Some(Fault::NoTag) {
                message.drain(..wire::REMOVAL_TAG.len());
            }
            let Signer { key, address } = &intent.signed_by;
            let mut bytes = signature::sign(key, address, &message, signatures);
            damage(&mut bytes, intent.fault);
            bytes.insert(0, intent.type_byte.unwrap_or(signature::type_byte(address)));
            bytes
        });
    }
}

fn damage(signature: &mut Vec<u8>, fault: Option<Fault>) {
    match (fault, signature.as_mut_slice()) {
        (Some(Fault::FlippedBit), [_, second, ..]) => *second ^= 1,
        (Some(Fault::RecoveryPlus27), [.., last]) => *last = last.wrapping_add(27),
        (Some(Fault::Truncated), _) => signature.truncate(signature.len() - 1),
        (Some(Fault::Extended), _) => signature.push(0),
        (Some(Fault::HighS), _) => signature::make_twin(signature),
        (Some(Fault::Overlong), _) => signature.resize(PORTABLE_SIGNATURE_BYTES, 0),
        _ => {}
    }
}
