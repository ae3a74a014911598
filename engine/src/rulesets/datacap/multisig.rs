//! The root multisig's transactions: propose, approve, cancel.

use super::Machine;
use super::address::{Address, Id, MARKET};
use super::extensions::CORNERS;
use super::op::{Call, Exit, Output};
use super::params::MultisigCaller;
use super::rules::*;
use super::state::{Multisig, State, Transaction};
use super::wire::proposal_hash;
use crate::data::{Amount, MAX_NUMBER};
use crate::kit::{Outcome, Stop, Trace, undefined_if};

/// The most transactions that execute one inside another. The VM's own limit hangs on gas.
pub const MAX_EXECUTING: usize = 16;

pub fn multisig(state: &mut State) -> Result<&mut Multisig, Stop> {
    state.multisig.as_mut().ok_or(Stop::Undefined("the root is not a multisig"))
}

impl Machine<'_> {
    /// Method 2.
    pub(super) fn propose(
        &mut self,
        from: Id,
        to: &Address,
        value: &Amount,
        call: &Call,
        executing: &[u64],
    ) -> Result<Output, Stop> {
        self.trace.needs_if(call.is_vote(), &CORNERS);
        self.check_caller_type(from)?;
        self.trace.at_least(&PROPOSE_VALUE, value, &Amount::ZERO, Exit::IllegalArgument)?;
        let root = multisig(self.state)?;
        self.trace.require(&MULTISIG_SIGNER, root.signers.contains(&from), Exit::Forbidden)?;
        check_funds(value, 1, root.threshold, self.trace)?;

        let id = root.next_txn;
        let index = root.pending.len();
        undefined_if(id >= MAX_NUMBER, "`next_txn` would reach 2^53")?;
        if self.trace.saw(|| format!("id {id}")).applies(&PROPOSE) {
            root.next_txn += 1;
            let (to, value, call) = (to.clone(), value.clone(), call.clone());
            root.pending.push(Transaction { id, to, value, call, approved: vec![from] });
        }
        Ok(Output { txn: Some(id), ..self.execute_if_approved(index, 1, executing)? })
    }

    /// Method 3.
    pub(super) fn approve(&mut self, from: Id, txn: u64, hash: &[u8], executing: &[u64]) -> Result<Output, Stop> {
        self.check_caller_type(from)?;
        let root = multisig(self.state)?;
        self.trace.require(&MULTISIG_SIGNER, root.signers.contains(&from), Exit::Forbidden)?;
        check_not_executing(txn, executing)?;
        let (index, transaction) = self.trace.present(&TXN_PENDING, root.find(txn), Exit::NotFound)?;
        self.trace.saw(|| describe_hash(transaction));
        self.trace.require(&APPROVE_HASH, hash_fits(hash, transaction), Exit::IllegalArgument)?;
        let approvals = transaction.approved.len();
        if !self.trace.is_under(&APPROVE_ALREADY_MET, &approvals, &root.threshold) {
            check_funds(&transaction.value, approvals, root.threshold, self.trace)?;
            self.trace.effect(&APPROVE_ALREADY_MET);
            return self.execute_if_approved(index, approvals, executing);
        }
        self.trace.require(&APPROVE_ONCE, !transaction.approved.contains(&from), Exit::Forbidden)?;
        check_funds(&transaction.value, approvals + 1, root.threshold, self.trace)?;

        if self.trace.saw(|| format!("{} of {}", approvals + 1, root.threshold)).applies(&APPROVE)
            && let Some(transaction) = root.pending.get_mut(index)
        {
            transaction.approved.push(from);
        }
        self.execute_if_approved(index, approvals + 1, executing)
    }

    /// Method 4.
    pub(super) fn cancel(&mut self, from: Id, txn: u64, hash: &[u8], executing: &[u64]) -> Result<(), Stop> {
        self.check_caller_type(from)?;
        let root = multisig(self.state)?;
        self.trace.require(&MULTISIG_SIGNER, root.signers.contains(&from), Exit::Forbidden)?;
        check_not_executing(txn, executing)?;
        let (index, transaction) = self.trace.present(&TXN_PENDING, root.find(txn), Exit::NotFound)?;
        self.trace.require(&CANCEL_BY_PROPOSER, transaction.approved.first() == Some(&from), Exit::Forbidden)?;
        self.trace.saw(|| describe_hash(transaction));
        self.trace.require(&CANCEL_HASH, hash_fits(hash, transaction), Exit::IllegalState)?;

        if self.trace.applies(&CANCEL) {
            root.pending.remove(index);
        }
        Ok(())
    }

    /// Only the market is neither an account nor a multisig, where there are no Ethereum accounts.
    fn check_caller_type(&mut self, from: Id) -> Result<(), Stop> {
        match self.params.multisig_caller {
            MultisigCaller::Signable => {
                self.trace.require(&MULTISIG_CALLER_TYPE, from != MARKET, self.params.wrong_caller)
            }
            MultisigCaller::Any => Ok(()),
        }
    }

    fn execute_if_approved(&mut self, index: usize, approvals: usize, executing: &[u64]) -> Result<Output, Stop> {
        let root = multisig(self.state)?;
        let applied = !self.trace.is_under(&EXECUTE, &approvals, &root.threshold);
        let mut inner = Output::default();
        if applied && self.trace.saw(|| format!("{approvals} of {}", root.threshold)).applies(&EXECUTE) {
            let transaction = root.pending.remove(index);
            undefined_if(executing.len() >= MAX_EXECUTING, "transactions execute too deep inside each other")?;
            let executing = [executing, &[transaction.id]].concat();
            self.trace.enter("inner", None);
            inner = match self.atomically(|machine| machine.deliver(&transaction.to, &transaction.call, &executing)) {
                Err(Stop::Refused(refusal)) => {
                    self.trace.effect(&INNER_FAILURE);
                    Outcome::from(refusal).into()
                }
                other => other?,
            };
        }
        Ok(Output { applied: Some(applied), inner: Some(Box::new(inner)), ..Output::default() })
    }
}

/// The root holds no FIL, so it cannot execute a transaction that sends any.
fn check_funds(value: &Amount, approvals: usize, threshold: usize, trace: &mut Trace) -> Result<(), Stop> {
    if approvals < threshold {
        return Ok(());
    }
    trace.needs_if(!value.is_zero(), &CORNERS);
    trace.require(&EXECUTE_FUNDED, value.is_zero(), Exit::InsufficientFunds)
}

fn check_not_executing(txn: u64, executing: &[u64]) -> Result<(), Stop> {
    undefined_if(executing.contains(&txn), "a vote on the transaction that is executing hangs on gas and the release")
}

fn hash_fits(hash: &[u8], transaction: &Transaction) -> bool {
    hash.is_empty() || hash == proposal_hash(transaction)
}

fn describe_hash(transaction: &Transaction) -> String {
    format!("its hash is {}", const_hex::encode_prefixed(proposal_hash(transaction)))
}
