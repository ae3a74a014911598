//! The numbered verifiers and clients of a large case.

use super::address::{Address, Id, KeyAddress};
use super::intent::Signer;
use super::state::State;
use crate::kit::{crowd_bytes, crowd_key};

/// In a large state, the verifiers and the clients take the IDs from here on in turn.
pub const FIRST_ID: u64 = 20_000;

/// A verifier, who may also be a signer of the root.
pub fn verifier(member: usize) -> Signer {
    Signer::secp256k1(crowd_key(member).clone())
}

pub fn client(member: usize) -> KeyAddress {
    KeyAddress::Secp256k1(crowd_bytes(1, member))
}

/// The key of the verifier at `id` in a large state.
pub fn verifier_at(state: &State, id: Id) -> Option<Signer> {
    let signer = verifier((id.0.checked_sub(FIRST_ID)? / 2) as usize);
    (state.accounts.key(id) == Some(&signer.address)).then_some(signer)
}

/// The ID of the key's account, or the key if it has none yet.
pub fn address(state: &State, key: KeyAddress) -> Address {
    state.id_of(&Address::Key(key)).map_or(Address::Key(key), Address::Id)
}
