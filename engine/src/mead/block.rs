//! A block from start to end.

use std::collections::BTreeMap;

use super::ledger::Machine;
use super::op::{Action, Exception, Output, Receipt, Transaction, Vote};
use super::params::{BadGasFields, Params};
use super::rules::*;
use super::state::{Phase, State};
use super::units::Asset;
use crate::data::MAX_NUMBER;
use crate::ethereum::Address;
use crate::ruleset::{Stop, undefined_if};

/// Whether a block leaves the transaction out.
pub fn is_ignored(params: &Params, state: &State, transaction: &Transaction) -> bool {
    params.bad_gas_fields == BadGasFields::Ignored
        && state.phase != Some(Phase::Activation)
        && (!transaction.has_both_gas_fields() || transaction.has_negative_gas_field())
}

impl Machine<'_> {
    /// The transactions alone, whatever they are.
    pub(super) fn evaluate(&mut self, proposer: Address, transactions: &[Transaction]) -> Result<Output, Stop> {
        transactions.iter().try_for_each(|transaction| self.check_runnable(transaction))?;
        let receipts =
            transactions.iter().enumerate().map(|(index, transaction)| self.run(index, proposer, transaction));
        Ok(Output { transactions: Some(receipts.collect::<Result<_, _>>()?), ..Output::default() })
    }

    pub(super) fn block(
        &mut self,
        proposer: Address,
        votes: &[Vote],
        transactions: &[Transaction],
    ) -> Result<Output, Stop> {
        undefined_if(self.state.height >= MAX_NUMBER, "the height would reach 2^53")?;
        let included = self.included(transactions);
        self.check_nonces(&included)?;
        included.iter().try_for_each(|transaction| self.check_runnable(transaction))?;

        let rewards = self.share_rewards(votes)?;
        let mut receipts = Vec::with_capacity(transactions.len());
        for (index, transaction) in transactions.iter().enumerate() {
            receipts.push(if is_ignored(self.params, self.state, transaction) {
                self.ignore(index, transaction)
            } else {
                self.run(index, proposer, transaction)?
            });
        }
        let refills = self.refill_agents(&included)?;
        let (minted, burned) = self.collect_reward(proposer);
        self.state.height += 1;
        self.trace.effect(&NEXT_HEIGHT);
        Ok(Output {
            rewards: Some(rewards),
            transactions: Some(receipts),
            refills: Some(refills),
            minted: Some(minted),
            burned: Some(burned),
            ..Output::default()
        })
    }

    pub(super) fn included<'t>(&self, transactions: &'t [Transaction]) -> Vec<&'t Transaction> {
        transactions.iter().filter(|transaction| !is_ignored(self.params, self.state, transaction)).collect()
    }

    /// Returns how many transactions each signer has.
    pub(super) fn check_nonces(&mut self, transactions: &[&Transaction]) -> Result<BTreeMap<Address, usize>, Stop> {
        let mut counts = BTreeMap::new();
        for Transaction { signer, nonce, .. } in transactions {
            let earlier = counts.entry(*signer).or_default();
            let (nonce, next) = (nonce.unwrap_or_default(), self.state.nonce(signer) + *earlier as u64);
            self.trace.boundary(&NONCE, &nonce, &next);
            self.trace.saw(|| format!("{signer} has {nonce}, and its next is {next}")).require(
                &NONCE,
                nonce == next,
                Exception::InvalidTxNonce,
            )?;
            *earlier += 1;
        }
        Ok(counts)
    }

    /// Stops at what the version does not have.
    pub(super) fn check_defined(&self, transaction: &Transaction) -> Result<(), Stop> {
        let known = |asset: &Asset| {
            undefined_if(self.state.holdings(&asset.currency).is_none(), "the state has no such currency")
        };
        let allowed =
            |threshold: bool| undefined_if(threshold && !self.params.thresholds, "this version has no thresholds");
        undefined_if(transaction.nonce.is_none(), "a transaction has no nonce")?;
        transaction.max_gas_price.iter().try_for_each(known)?;
        transaction.actions.iter().try_for_each(|action| match action {
            Action::Game { gas, .. } => undefined_if(gas.0 < 0, "an action uses negative gas"),
            Action::Transfer { recipients, .. } => recipients.iter().try_for_each(|recipient| known(&recipient.asset)),
            Action::PrepareRewardAssets { assets, .. } => assets.iter().try_for_each(known),
            Action::AmendPledge(_) if !self.params.phases => Err(Stop::Undefined("this version has no `amend_pledge`")),
            Action::RequestPledge(terms) | Action::AmendPledge(terms) => allowed(terms.threshold.is_some()),
            Action::CreatePledge { threshold, .. } => allowed(threshold.is_some()),
            Action::ActivateAccount { .. } => {
                undefined_if(!self.params.activation, "this version has no `activate_account`")
            }
            Action::ApprovePledge { .. } | Action::EndPledge { .. } => Ok(()),
        })
    }

    fn check_runnable(&mut self, transaction: &Transaction) -> Result<(), Stop> {
        if self.params.bad_gas_fields == BadGasFields::Unbuildable {
            let lopsided = transaction.max_gas_price.is_some() != transaction.gas_limit.is_some();
            return undefined_if(
                lopsided || transaction.has_negative_gas_field(),
                "this version cannot build such a price and limit",
            );
        }
        if transaction.actions.is_empty() {
            return Ok(());
        }
        self.trace.at_least(&LIMIT_NOT_NEGATIVE, &transaction.limit(), &0, Exception::GasLimitNegative)
    }

    fn ignore(&mut self, index: usize, transaction: &Transaction) -> Receipt {
        self.trace.enter("transactions", Some(index));
        self.trace.effect(&IGNORED);
        Receipt { outcome: <&str>::from(Exception::Ignored).into(), ..Receipt::blank(transaction) }
    }

    fn run(&mut self, index: usize, proposer: Address, transaction: &Transaction) -> Result<Receipt, Stop> {
        self.trace.enter("transactions", Some(index));
        let receipt = self.charge_and_act(proposer, transaction)?;
        let nonce = self.state.nonces.entry(transaction.signer).or_default();
        undefined_if(*nonce >= MAX_NUMBER, "a nonce would reach 2^53")?;
        *nonce += 1;
        self.trace.effect(&USE_NONCE);
        Ok(receipt)
    }
}
