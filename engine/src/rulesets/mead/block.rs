//! A block from start to end.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use super::extensions::CORNERS;
use super::ledger::Machine;
use super::op::{Action, Exception, Output, Receipt, Transaction, Vote};
use super::params::{BadGasFields, NonceOrder, Params};
use super::rules::*;
use super::state::{Phase, State};
use super::units::Asset;
use crate::data::MAX_NUMBER;
use crate::kit::ethereum::Address;
use crate::kit::{Stop, not_in_version_if, undefined_if};

/// Whether a block leaves the transaction out.
pub fn is_ignored(params: &Params, state: &State, transaction: &Transaction) -> bool {
    params.bad_gas_fields == BadGasFields::Ignored
        && state.phase != Some(Phase::Activation)
        && (!transaction.has_both_gas_fields() || transaction.has_negative_gas_field())
}

impl Machine<'_> {
    /// The transactions alone, whatever they are.
    pub(super) fn evaluate(&mut self, proposer: Address, transactions: &[Transaction]) -> Result<Output, Stop> {
        self.check_all_buildable(transactions)?;
        transactions.iter().try_for_each(|transaction| self.check_limit(transaction))?;

        self.keep_admission_state();
        let receipts =
            transactions.iter().enumerate().map(|(index, transaction)| self.run(index, proposer, transaction));
        Ok(Output { transactions: Some(receipts.collect::<Result<_, _>>()?), ..Output::default() })
    }

    pub(super) fn block(
        &mut self,
        proposer: Address,
        votes: &[Vote],
        transactions: &[Transaction],
        listed: Option<&[usize]>,
    ) -> Result<Output, Stop> {
        undefined_if(self.state.height >= MAX_NUMBER, "the height would reach 2^53")?;
        let as_listed = self.in_listed_order(transactions, listed)?;
        self.check_all_buildable(transactions)?;
        self.check_phase_not_overdue()?;
        let included = self.included(transactions);
        self.check_nonces(&included)?;
        included.iter().try_for_each(|(_, transaction)| self.check_limit(transaction))?;

        self.advance_admission_state();
        self.register_validators(votes);
        let rewards = self.share_rewards(votes)?;
        let receipts = self.run_all(proposer, transactions, &included)?;
        let refills = self.refill_agents(&as_listed)?;
        let (minted, burned) = self.collect_reward(proposer);
        if self.trace.applies(&NEXT_HEIGHT) {
            self.state.height += 1;
        }
        Ok(Output {
            rewards: Some(rewards),
            transactions: Some(receipts),
            refills: Some(refills),
            minted: Some(minted),
            burned: Some(burned),
            ..Output::default()
        })
    }

    /// The transactions that the block does not leave out, as it lists them.
    fn in_listed_order<'t>(
        &mut self,
        transactions: &'t [Transaction],
        listed: Option<&[usize]>,
    ) -> Result<Vec<&'t Transaction>, Stop> {
        self.trace.needs_if(listed.is_some(), &CORNERS);
        let mut ordered: Vec<&Transaction> = transactions.iter().collect();
        if let Some(listed) = listed {
            let has_each_once = listed.len() == transactions.len()
                && listed.iter().copied().collect::<BTreeSet<_>>().into_iter().eq(0..transactions.len());
            undefined_if(!has_each_once, "`listed` does not hold the index of each transaction once")?;
            ordered = listed.iter().filter_map(|index| transactions.get(*index)).collect();
        }
        ordered.retain(|transaction| !is_ignored(self.params, self.state, transaction));
        Ok(ordered)
    }

    /// The transactions that a block does not leave out, each after its index, in the order in which they run.
    pub(super) fn included<'t>(&self, transactions: &'t [Transaction]) -> Vec<(usize, &'t Transaction)> {
        let mut included: Vec<_> = transactions.iter().enumerate().collect();
        included.retain(|(_, transaction)| !is_ignored(self.params, self.state, transaction));
        if self.params.nonce_order == NonceOrder::Listed || included.len() < 2 {
            return included;
        }
        // Each signer keeps its places, and fills them by rising nonce.
        let mut by_nonce = included.clone();
        by_nonce.sort_by_key(|(_, transaction)| transaction.nonce);
        let mut queues: BTreeMap<Address, VecDeque<_>> = BTreeMap::new();
        for entry @ (_, transaction) in by_nonce {
            queues.entry(transaction.signer).or_default().push_back(entry);
        }
        included.iter().filter_map(|(_, transaction)| queues.get_mut(&transaction.signer)?.pop_front()).collect()
    }

    /// Returns how many transactions each signer has.
    pub(super) fn check_nonces(
        &mut self,
        included: &[(usize, &Transaction)],
    ) -> Result<BTreeMap<Address, usize>, Stop> {
        let mut counts = BTreeMap::new();
        for (_, Transaction { signer, nonce, .. }) in included {
            let earlier = counts.entry(*signer).or_default();
            let nonce = nonce.unwrap_or_default();
            let next = self.state.nonce(signer) + *earlier as u64;
            self.trace.boundary(&NONCE, &nonce, &next);
            self.trace.saw(|| format!("{signer} has {nonce}, and its next is {next}"));
            self.trace.require(&NONCE, nonce == next, Exception::InvalidTxNonce)?;
            *earlier += 1;
        }
        Ok(counts)
    }

    /// Stops at what the version does not have.
    pub(super) fn check_defined(&mut self, transaction: &Transaction) -> Result<(), Stop> {
        let uses_negative_gas = |action: &Action| matches!(action, Action::Game { gas, .. } if gas.0 < 0);
        self.trace.needs_if(transaction.actions.iter().any(uses_negative_gas), &CORNERS);
        let known = |asset: &Asset| {
            undefined_if(self.state.holdings(&asset.currency).is_none(), "the state has no such currency")
        };
        let allowed =
            |threshold: bool| not_in_version_if(threshold && !self.params.thresholds, "this version has no thresholds");
        undefined_if(transaction.nonce.is_none(), "a transaction has no nonce")?;
        transaction.max_gas_price.iter().try_for_each(known)?;
        transaction.actions.iter().try_for_each(|action| match action {
            Action::Transfer { recipients, .. } => recipients.iter().try_for_each(|recipient| known(&recipient.asset)),
            Action::PrepareRewardAssets { assets, .. } => assets.iter().try_for_each(known),
            Action::AmendPledge(_) if !self.params.phases => {
                Err(Stop::NotInVersion("this version has no `amend_pledge`"))
            }
            Action::RequestPledge(terms) | Action::AmendPledge(terms) => allowed(terms.threshold.is_some()),
            Action::CreatePledge { threshold, .. } => allowed(threshold.is_some()),
            Action::ActivateAccount { .. } => {
                not_in_version_if(!self.params.activation, "this version has no `activate_account`")
            }
            Action::Game { .. } | Action::ApprovePledge { .. } | Action::EndPledge { .. } => Ok(()),
        })
    }

    fn check_all_buildable(&mut self, transactions: &[Transaction]) -> Result<(), Stop> {
        let checked = transactions.iter().try_for_each(|transaction| self.check_price_and_limit(transaction));
        self.trace.needs_if(checked.is_err(), &CORNERS);
        checked
    }

    fn check_limit(&mut self, transaction: &Transaction) -> Result<(), Stop> {
        if transaction.actions.is_empty() || self.params.bad_gas_fields == BadGasFields::Unbuildable {
            return Ok(());
        }
        self.trace.at_least(&LIMIT_NOT_NEGATIVE, &transaction.limit(), &0, Exception::GasLimitNegative)
    }

    /// Gives the receipts in the order of `transactions`.
    fn run_all(
        &mut self,
        proposer: Address,
        transactions: &[Transaction],
        included: &[(usize, &Transaction)],
    ) -> Result<Vec<Receipt>, Stop> {
        let mut receipts = Vec::with_capacity(transactions.len());
        let mut included = included.iter();
        for (place, transaction) in transactions.iter().enumerate() {
            if is_ignored(self.params, self.state, transaction) {
                receipts.push((place, self.ignore(place, transaction)));
            } else if let Some((index, next)) = included.next() {
                receipts.push((*index, self.run(*index, proposer, next)?));
            }
        }
        receipts.sort_by_key(|(index, _)| *index);
        Ok(receipts.into_iter().map(|(_, receipt)| receipt).collect())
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
        if self.trace.applies(&USE_NONCE) {
            *nonce += 1;
        }
        Ok(receipt)
    }
}
