//! Fills in the nonces that a scenario leaves out.

use std::collections::BTreeMap;

use super::block::is_ignored;
use super::op::Op;
use super::params::Params;
use super::state::State;

pub fn seal(params: &Params, state: &State, op: &mut Op) {
    let runs_all = matches!(op, Op::Evaluate { .. });
    let transactions = match op {
        Op::Evaluate { transactions, .. } | Op::Block { transactions, .. } | Op::ValidateBlock { transactions } => {
            transactions
        }
        Op::Propose { pending } => pending.as_mut_slice(),
        Op::Admit { transaction } => std::slice::from_mut(transaction),
        _ => return,
    };
    let mut next = BTreeMap::new();
    for transaction in transactions {
        let next = next.entry(transaction.signer).or_insert_with(|| state.nonce(&transaction.signer));
        transaction.nonce.get_or_insert(*next);
        *next += u64::from(runs_all || !is_ignored(params, state, transaction));
    }
}
