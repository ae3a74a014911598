//! Makes a DataCap state large: its accounts, roles and counters, and the root's signers and transactions.

use super::address::{Address, Id, REGISTRY};
use super::crowd::{self, FIRST_ID};
use super::op::Call;
use super::params::Params;
use super::state::{Multisig, State, Transaction};
use crate::data::Amount;
use crate::kit::{Dice, Scope, Turn};

/// An allowance, in smallest sizes, that serves any story.
pub const PLENTY: u64 = 1 << 20;

fn verifier(member: usize) -> Id {
    Id(FIRST_ID + 2 * member as u64)
}

fn client(member: usize) -> Id {
    Id(FIRST_ID + 2 * member as u64 + 1)
}

pub fn grow(params: &Params, state: &mut State, scope: &Scope, entries: usize, turn: &Turn) {
    if entries == 0 {
        return;
    }
    let dice = &mut turn.setting(0);
    for member in 0..entries {
        state.accounts.insert(verifier(member), crowd::verifier(member).address);
        state.accounts.insert(client(member), crowd::client(member));
    }
    state.next_id = state.next_id.max(verifier(entries).0);
    let mut extent = |had: usize| if dice.chance(75) { entries.saturating_sub(had).max(2) } else { 2 };
    let [verifiers, clients, counted, counting] = [state.verifiers.len(), state.clients.len(), 0, 0].map(&mut extent);
    state.verifiers.extend((0..verifiers).map(|member| (verifier(member), &params.min_size * PLENTY + member as u64)));
    state.clients.extend((0..clients).map(|member| (client(member), &params.min_size * 8 + member as u64)));
    if params.removal && scope.theme != "multisig" {
        for (by, of) in (0..counted).map(|member| (0, member)).chain((1..counting).map(|member| (member, 0))) {
            state.counters.entry(verifier(by)).or_default().insert(client(of), 1 + (by + of) as u64 % 300);
        }
    }
    if let Some(root) = state.multisig.as_mut().filter(|_| scope.ops.iter().any(|(_, op)| *op == "approve")) {
        grow_root(params, root, entries, dice);
    }
}

fn grow_root(params: &Params, root: &mut Multisig, entries: usize, dice: &mut Dice) {
    if dice.chance(75) {
        let signers = entries.min(params.max_signers - dice.below(2));
        root.signers.extend((0..signers.saturating_sub(root.signers.len())).map(verifier));
    }
    let signers = root.signers.len();
    root.threshold = dice.pick(&[2, 2, signers, signers - 1, signers / 2 + 1]).clamp(1, signers);
    let pending = if dice.chance(75) { entries.saturating_sub(root.pending.len()).max(2) } else { 2 };
    let proposers = dice.pick(&[1, signers]);
    for member in 0..pending {
        // The first and the last few lack one approval.
        let is_ripe = member == 0 || member + 3 >= pending;
        let approvals = if is_ripe { root.threshold - 1 } else { 1 + member % 2 }.clamp(1, signers);
        let approved = root.signers.iter().copied().cycle().skip(member % proposers).take(approvals).collect();
        let call =
            Call::AddVerifier { address: Address::Id(verifier(member)), allowance: &params.min_size + member as u64 };
        root.pending.push(Transaction {
            id: root.next_txn,
            to: Address::Id(REGISTRY),
            value: Amount::ZERO,
            call,
            approved,
        });
        root.next_txn += 1;
    }
}
