//! The part of a large state that one message may touch.

use super::DataCap;
use super::address::Id;
use super::invariants::calls;
use super::op::Call;
use super::state::{Multisig, State};
use crate::kit::Transition;

pub fn sizes(state: &State, note: &mut dyn FnMut(usize)) {
    let root = state.multisig.as_ref();
    let pending = root.map_or(&[][..], |root| &root.pending);
    note(state.accounts.ids().len());
    note(state.actors.iter().len());
    note(state.verifiers.len());
    note(state.clients.len());
    note(state.counters.len());
    note(state.counters.values().map(|by_client| by_client.len()).sum());
    note(root.map_or(0, |root| root.signers.len()));
    note(pending.len());
    note(pending.iter().map(|transaction| transaction.approved.len()).max().unwrap_or(0));
}

pub fn excerpts(step: &Transition<DataCap>) -> [State; 2] {
    let addresses = calls(step).flat_map(Call::addresses);
    let ids: Vec<Id> = addresses.filter_map(|address| step.after.id_of(address)).chain([step.op.from]).collect();
    let voted = calls(step).filter_map(|call| match call {
        Call::Approve { txn, .. } | Call::Cancel { txn, .. } => Some(*txn),
        _ => None,
    });
    let mut txns: Vec<u64> = voted.chain(step.before.multisig.iter().map(|root| root.next_txn)).collect();
    txns.sort_unstable();
    [step.before, step.after].map(|state| {
        let mut part = State::bare(state.next_id, state.root);
        part.multisig = state.multisig.as_ref().map(|root| Multisig {
            signers: root.signers.clone(),
            pending: txns.iter().filter_map(|txn| Some(root.find(*txn)?.1.clone())).collect(),
            ..*root
        });
        for id in &ids {
            part.verifiers.extend(state.verifiers.get(id).map(|allowance| (*id, allowance.clone())));
            part.clients.extend(state.clients.get(id).map(|balance| (*id, balance.clone())));
            for client in ids.iter().filter(|client| state.counter(*id, **client) > 0) {
                part.counters.entry(*id).or_default().insert(*client, state.counter(*id, *client));
            }
        }
        part
    })
}
