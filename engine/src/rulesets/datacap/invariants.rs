//! What holds in every DataCap state, and across every step.

use super::DataCap;
use super::actors::{Actor, Kind};
use super::address::{ActorAddress, ETHEREUM, FIRST_ACCOUNT, Id};
use super::multisig::MAX_EXECUTING;
use super::op::Call;
use super::params::Params;
use super::rules::*;
use super::state::{Multisig, State};
use super::wire::{MAX_AMOUNT_BYTES, amount_len};
use crate::data::Amount;
use crate::kit::{Transition, Violations};

/// With room for the token's 10^18 units a byte, and for the sum of all balances, on the wire.
pub const MAX_BALANCE_BITS: usize = 900;

/// Mainnet's root, the lowest ID that a multisig has.
const FIRST_MULTISIG: u64 = 80;

pub fn check_state(params: &Params, state: &State, found: &mut Violations) {
    let State { next_id, accounts, root, .. } = state;
    found.require(&VALID_ACCOUNTS, *next_id >= FIRST_ACCOUNT.0, || format!("`next_id` is {next_id}"));
    found.require(&VALID_ACCOUNTS, accounts.keys_are_distinct(), || "two accounts have one key".into());
    for id in accounts.ids() {
        found.require(&VALID_ACCOUNTS, (FIRST_ACCOUNT.0..*next_id).contains(&id.0), || format!("{id} is an account"));
    }
    for (id, actor) in state.actors.iter() {
        let is_free = (FIRST_ACCOUNT.0..*next_id).contains(&id.0) && accounts.key(id).is_none() && id != *root;
        let is_only = actor.address.as_ref().is_none_or(|address| state.actors.id_of(address) == Some(id));
        found.require(&VALID_ACTORS, is_free && is_only && has_fitting_address(params, actor), || format!("{id}"));
    }

    let root_is_account = accounts.key(*root).is_some();
    let root_is_multisig = state.multisig.is_some();
    let placed = (FIRST_MULTISIG..*next_id).contains(&root.0);
    found.require(&VALID_ROOT, placed && root_is_account != root_is_multisig, || format!("the root is {root}"));
    if let Some(multisig) = &state.multisig {
        check_multisig(params, multisig, found);
    }

    for (id, allowance) in state.verifiers.iter() {
        let fits = !allowance.is_negative() && amount_len(allowance) <= MAX_AMOUNT_BYTES;
        found.require(&VALID_BALANCES, fits, || format!("{id} may grant {allowance}"));
        found.require(&DISTINCT_ROLES, id != root && !state.clients.contains_key(id), || format!("{id} is a verifier"));
    }
    for (id, balance) in state.clients.iter() {
        let fits = *balance > Amount::ZERO && balance.bits() <= MAX_BALANCE_BITS;
        found.require(&VALID_BALANCES, fits, || format!("{id} holds {balance}"));
        found.require(&DISTINCT_ROLES, id != root, || format!("{id} is a client"));
    }
}

fn has_fitting_address(params: &Params, actor: &Actor) -> bool {
    match (actor.kind, &actor.address) {
        (Kind::Multisig, address) => matches!(address, None | Some(ActorAddress::Created(_))),
        (kind, Some(ActorAddress::Delegated { namespace: ETHEREUM, subaddress })) => {
            params.delegated_addresses && (kind == Kind::Placeholder || subaddress.len() == 20)
        }
        _ => false,
    }
}

fn check_multisig(params: &Params, multisig: &Multisig, found: &mut Violations) {
    let Multisig { signers, threshold, next_txn, pending } = multisig;
    let valid = signers.len() <= params.max_signers && distinct(signers) && (1..=signers.len()).contains(threshold);
    found.require(&VALID_SIGNERS, valid, || format!("{} signers, threshold {threshold}", signers.len()));
    let mut previous = None;
    for transaction in pending {
        let id = transaction.id;
        let approved = &transaction.approved;
        let numbered = previous.replace(id) < Some(id) && id < *next_txn;
        let value_fits = !transaction.value.is_negative() && amount_len(&transaction.value) <= MAX_AMOUNT_BYTES;
        let approvals_fit = (1..=signers.len()).contains(&approved.len())
            && distinct(approved)
            && approved.iter().all(|id| signers.contains(id));
        let to_fits = params.delegated_addresses || !transaction.to.is_delegated();
        found.require(&VALID_PENDING, numbered && value_fits && to_fits && approvals_fit, || {
            format!("transaction {id}")
        });
    }
}

fn distinct(ids: &[Id]) -> bool {
    let mut sorted = ids.to_vec();
    sorted.sort_unstable();
    sorted.is_sorted_by(|a, b| a < b)
}

/// The message's call, the one that it proposes or approves, and so on.
pub fn calls<'a>(step: &Transition<'a, DataCap>) -> impl Iterator<Item = &'a Call> {
    let pending = step.before.multisig.as_ref();
    let calls = std::iter::successors(Some(&step.op.call), move |call| match call {
        Call::Propose { call, .. } => Some(call),
        Call::Approve { txn, .. } => pending?.find(*txn).map(|(_, transaction)| &transaction.call),
        _ => None,
    });
    calls.take(MAX_EXECUTING + 1)
}

pub fn check_step(step: &Transition<DataCap>, found: &mut Violations) {
    let Transition { before, after, .. } = step;
    let executed = calls(step).find(|call| !call.is_vote());
    let may_create = step.output.applied != Some(false)
        && match executed {
            Some(Call::AddVerifier { .. } | Call::RestoreBytes { .. }) => true,
            Some(Call::RemoveDatacap(removal)) => removal.amount.is_negative(),
            _ => false,
        };
    let total = |state: &State| state.verifiers.values().chain(state.clients.values()).sum::<Amount>();
    found.require(&GRANTS_CONSERVE, may_create || total(after) <= total(before), || {
        format!("{} became {}", total(before), total(after))
    });

    for (verifier, by_client) in before.counters.iter() {
        for (client, counter) in by_client.iter() {
            found.require(&COUNTERS_RISE, after.counter(*verifier, *client) >= *counter, || {
                format!("{verifier} for {client}")
            });
        }
    }
}
