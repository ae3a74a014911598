//! What an adapter may ask for, beyond the first release of this rule set.

use super::op::Call;
use super::state::State;
use crate::kit::{Extension, Extensions};

/// f2 and f4 addresses, and actors that are no accounts.
pub static ACTORS: Extension = Extension::of_cases("actors", &["delegated_addresses", "multisig_fallback"]);

/// Steps whose result is the VM's or another actor's: odd keys and signatures, and calls that go astray.
pub static CORNERS: Extension =
    Extension::of_cases("corners", &["zero_key", "max_signature_bytes", "pubkey_call", "numbered_methods"]);

/// Each call as `to`, `method` and `params`.
pub static MESSAGES: Extension = Extension::of_fields("messages");

pub fn of_state(state: &State) -> Extensions {
    let mut needs = Extensions::default();
    if !state.actors.is_empty() {
        needs.add(&ACTORS);
    }
    for transaction in state.multisig.iter().flat_map(|root| &root.pending) {
        if transaction.to.is_of_actor() || has_actor_address(&transaction.call) {
            needs.add(&ACTORS);
        }
        if transaction.call.is_vote() {
            needs.add(&CORNERS);
        }
    }
    needs
}

/// Whether the call, or one that it proposes, holds an f2 or f4 address.
pub fn has_actor_address(call: &Call) -> bool {
    call.addresses().any(|address| address.is_of_actor())
        || matches!(call, Call::Propose { call, .. } if has_actor_address(call))
}
