//! What upstream's state migrations do to the parts of the state that this rule set has.

use super::actors::{Actor, Kind};
use super::address::{ActorAddress, ETHEREUM, Id, REGISTRY};
use super::params::Params;
use super::state::State;
use crate::data::MAX_NUMBER;
use crate::kit::{Stop, undefined_if};

#[rustfmt::skip]
pub const UNSTATED: &[(&str, &str)] = &[
    ("fip-0028", "it is a text, to which no network upgraded"),
    ("fip-0118", "the FIP clears the verifiers and replaces the root key, and no migration that we have seen does"),
];

/// Each migration belongs to the parameter that its release switched on. All others change only the actors' code.
pub fn upgrade(old: &Params, new: &Params, state: &mut State) -> Result<(), Stop> {
    undefined_if(old.token_actor && !new.token_actor, "no migration turns tokens back into a table of clients")?;
    undefined_if(old.delegated_addresses && !new.delegated_addresses, "no migration takes f4 addresses away")?;
    // specs-actors, `nv15/verifreg.go`: the counters start empty.
    if new.removal && !old.removal {
        state.counters.clear();
    }
    // go-state-types, `v9/migration/datacap.go`: each client gets its bytes as tokens. The registry's own balance is
    // then set to the size of the pending deals, and there are none here.
    if new.token_actor && !old.token_actor {
        state.clients.swap_remove(&REGISTRY);
    }
    // go-state-types, `v10/migration/init.go` and `top.go`: Ethereum's zero address gets an account, at the next ID.
    if new.delegated_addresses && !old.delegated_addresses {
        undefined_if(state.next_id >= MAX_NUMBER, "`next_id` would reach 2^53")?;
        let address = Some(ActorAddress::Delegated { namespace: ETHEREUM, subaddress: vec![0; 20] });
        state.actors.insert(Id(state.next_id), Actor { kind: Kind::EthAccount, address });
        state.next_id += 1;
    }
    Ok(())
}
