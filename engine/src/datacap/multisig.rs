//! The root multisig's transactions: propose, approve, cancel.

use super::Machine;
use super::address::{Address, Id, MARKET, REGISTRY};
use super::op::{Call, Exit, Output};
use super::params::MultisigCaller;
use super::rules::*;
use super::state::{Multisig, State, Transaction};
use super::wire::proposal_hash;
use crate::data::{Amount, MAX_NUMBER};
use crate::ruleset::{Outcome, Stop, undefined_if};

pub fn multisig(state: &mut State) -> Result<&mut Multisig, Stop> {
    state.multisig.as_mut().ok_or(Stop::Undefined("the root is not a multisig"))
}

impl Machine<'_> {
    /// Method 2.
    pub(super) fn propose(&mut self, from: Id, to: &Address, value: &Amount, call: &Call) -> Result<Output, Stop> {
        undefined_if(call.is_vote(), "a multisig that votes in itself is not modelled")?;
        self.check_caller_type(from)?;
        self.trace.at_least(&PROPOSE_VALUE, value, &Amount::ZERO, Exit::IllegalArgument)?;
        let root = multisig(self.state)?;
        self.trace.require(&MULTISIG_SIGNER, root.signers.contains(&from), Exit::Forbidden)?;

        let (id, index) = (root.next_txn, root.pending.len());
        undefined_if(id >= MAX_NUMBER, "`next_txn` would reach 2^53")?;
        root.next_txn += 1;
        root.pending.push(Transaction { id, to: *to, value: value.clone(), call: call.clone(), approved: vec![from] });
        self.trace.saw(|| format!("id {id}")).effect(&PROPOSE);
        Ok(Output { txn: Some(id), ..self.execute_if_approved(index, 1)? })
    }

    /// Method 3.
    pub(super) fn approve(&mut self, from: Id, txn: u64, hash: &[u8]) -> Result<Output, Stop> {
        self.check_caller_type(from)?;
        let root = multisig(self.state)?;
        self.trace.require(&MULTISIG_SIGNER, root.signers.contains(&from), Exit::Forbidden)?;
        let (index, transaction) = self.trace.present(&TXN_PENDING, root.find(txn), Exit::NotFound)?;
        self.trace.saw(|| describe_hash(transaction)).require(
            &APPROVE_HASH,
            hash_fits(hash, transaction),
            Exit::IllegalArgument,
        )?;
        let approvals = transaction.approved.len();
        self.trace.boundary(&APPROVE_ALREADY_MET, &approvals, &root.threshold);
        if approvals >= root.threshold {
            self.trace.effect(&APPROVE_ALREADY_MET);
            return self.execute_if_approved(index, approvals);
        }
        self.trace.require(&APPROVE_ONCE, !transaction.approved.contains(&from), Exit::Forbidden)?;

        if let Some(transaction) = root.pending.get_mut(index) {
            transaction.approved.push(from);
        }
        self.trace.saw(|| format!("{} of {}", approvals + 1, root.threshold)).effect(&APPROVE);
        self.execute_if_approved(index, approvals + 1)
    }

    /// Method 4.
    pub(super) fn cancel(&mut self, from: Id, txn: u64, hash: &[u8]) -> Result<(), Stop> {
        self.check_caller_type(from)?;
        let root = multisig(self.state)?;
        self.trace.require(&MULTISIG_SIGNER, root.signers.contains(&from), Exit::Forbidden)?;
        let (index, transaction) = self.trace.present(&TXN_PENDING, root.find(txn), Exit::NotFound)?;
        self.trace.require(&CANCEL_BY_PROPOSER, transaction.approved.first() == Some(&from), Exit::Forbidden)?;
        self.trace.saw(|| describe_hash(transaction)).require(
            &CANCEL_HASH,
            hash_fits(hash, transaction),
            Exit::IllegalState,
        )?;

        root.pending.remove(index);
        self.trace.effect(&CANCEL);
        Ok(())
    }

    /// Of the callers that are modelled, only the market is neither an account nor a multisig.
    fn check_caller_type(&mut self, from: Id) -> Result<(), Stop> {
        match self.params.multisig_caller {
            MultisigCaller::Signable => {
                self.trace.require(&MULTISIG_CALLER_TYPE, from != MARKET, self.params.wrong_caller)
            }
            MultisigCaller::Any => Ok(()),
        }
    }

    fn execute_if_approved(&mut self, index: usize, approvals: usize) -> Result<Output, Stop> {
        let root = multisig(self.state)?;
        self.trace.boundary(&EXECUTE, &approvals, &root.threshold);
        let applied = approvals >= root.threshold;
        let mut inner = Output::default();
        if applied {
            self.trace.saw(|| format!("{approvals} of {}", root.threshold)).effect(&EXECUTE);
            let transaction = root.pending.remove(index);
            self.trace.enter("inner", None);
            inner = match self.execute(&transaction) {
                Err(Stop::Refused(refusal)) => {
                    self.trace.effect(&INNER_FAILURE);
                    Outcome::from(refusal).into()
                }
                other => other?,
            };
        }
        Ok(Output { applied: Some(applied), inner: Some(Box::new(inner)), ..Output::default() })
    }

    fn execute(&mut self, transaction: &Transaction) -> Result<Output, Stop> {
        undefined_if(!transaction.value.is_zero(), "FIL balances are not modelled")?;
        let Address::Id(to) = transaction.to else {
            return Err(Stop::Undefined("a call to an account is not modelled"));
        };
        let exists = self.exists(to)?;
        self.trace.require(&RECEIVER_EXISTS, exists, self.params.unknown_receiver)?;
        let owner = if transaction.call.is_for_registry() { REGISTRY } else { self.state.root };
        undefined_if(to != owner, "the call goes to an actor that does not have its method")?;
        self.send(self.state.root, &transaction.call)
    }
}

fn hash_fits(hash: &[u8], transaction: &Transaction) -> bool {
    hash.is_empty() || hash == proposal_hash(transaction)
}

fn describe_hash(transaction: &Transaction) -> String {
    format!("its hash is {}", const_hex::encode_prefixed(proposal_hash(transaction)))
}
