//! What may go into a block: upstream's policy, and the proposer's choice.

use std::collections::BTreeMap;

use super::block::is_ignored;
use super::extensions::CORNERS;
use super::fee::cost;
use super::ledger::Machine;
use super::op::Exception::{self, TxPolicyViolation};
use super::op::{Action, Output, Transaction};
use super::params::{BadGasFields, OldAdmission};
use super::rules::*;
use super::state::Phase;
use super::units::{MEAD, show, whole};
use crate::data::Amount;
use crate::kit::{Detail, Stop, Trace, not_in_version_if, undefined_if};

impl Machine<'_> {
    pub(super) fn admit(&mut self, transaction: &Transaction) -> Result<(), Stop> {
        self.check_price_and_limit(transaction)?;
        self.trace.require(
            &ADMIT_NOT_IGNORED,
            !is_ignored(self.params, self.state, transaction),
            Exception::Ignored,
        )?;
        self.trace.at_most(&ADMIT_ONE_ACTION, &transaction.actions.len(), &1, TxPolicyViolation)?;
        if let (Some(until), [Action::ActivateAccount { .. }]) =
            (self.params.activation_until, transaction.actions.as_slice())
        {
            self.trace.at_most(&ADMIT_NOT_OBSOLETE, &self.height(), &(until + 1), TxPolicyViolation)?;
        }
        if self.old_rules_decide() { self.check_activated(transaction) } else { self.check_gas(transaction) }?;
        self.trace.effect(&ADMIT);
        Ok(())
    }

    /// Where a transaction with such a price and limit cannot be built, it gets nowhere.
    pub(super) fn check_price_and_limit(&mut self, transaction: &Transaction) -> Result<(), Stop> {
        if self.params.bad_gas_fields != BadGasFields::Unbuildable {
            return Ok(());
        }
        let has_both_or_neither = transaction.max_gas_price.is_some() == transaction.gas_limit.is_some();
        self.trace.require(&ADMIT_GAS_FIELDS, has_both_or_neither, Exception::Argument)?;
        self.trace.require(&ADMIT_NOT_NEGATIVE, !transaction.has_negative_gas_field(), Exception::Argument)
    }

    /// At a block's start: from now on, admission sees the state as it is before this block.
    pub(super) fn advance_admission_state(&mut self) {
        if self.params.admission_lags {
            self.state.set_was_funded(self.is_migrator_funded());
        }
    }

    /// Transactions outside a block do not move what admission sees.
    pub(super) fn keep_admission_state(&mut self) {
        if self.state.was_funded().is_none() {
            self.advance_admission_state();
        }
    }

    fn is_migrator_funded(&self) -> bool {
        *self.state.balance(MEAD, &self.params.migrator) >= whole(1)
    }

    /// Shipped code has no activation height: fees begin when the Migrator is funded.
    fn old_rules_decide(&mut self) -> bool {
        let decide = match self.state.phase {
            Some(phase) => phase == Phase::Activation,
            None => {
                let held = self.state.balance(MEAD, &self.params.migrator);
                let is_funded = !self.trace.is_under(&OLD_RULES, held, &whole(1));
                let was_funded = self.state.was_funded().filter(|_| self.params.admission_lags).unwrap_or(is_funded);
                self.trace.needs_if(was_funded != is_funded, &CORNERS);
                !was_funded
            }
        };
        if decide {
            self.trace.effect(&OLD_RULES);
        }
        decide
    }

    fn check_activated(&mut self, transaction: &Transaction) -> Result<(), Stop> {
        let state = &*self.state;
        let signer = &transaction.signer;
        if self.params.old_admission == OldAdmission::Everyone {
            return Ok(());
        }
        if let [Action::ActivateAccount { pending, code }] = transaction.actions.as_slice() {
            let is_right = transaction.nonce == Some(0) && state.pending_activations.get(pending) == Some(code);
            return self.trace.require(&ADMIT_ACTIVATION, is_right, TxPolicyViolation);
        }
        let is_admin = state.admin.as_ref().is_some_and(|admin| admin.address == *signer);
        let is_open = self.params.old_admission == OldAdmission::ListedIfAny && state.listed.is_empty();
        self.trace.require(
            &ADMIT_ACTIVATED,
            is_admin || state.activated.contains(signer) || state.listed.contains(signer) || is_open,
            TxPolicyViolation,
        )
    }

    fn check_gas(&mut self, transaction: &Transaction) -> Result<(), Stop> {
        let price = transaction.max_gas_price.as_ref().filter(|_| transaction.gas_limit.is_some());
        let price = self.trace.present(&ADMIT_GAS_FIELDS, price, TxPolicyViolation)?;
        if !self.params.admission_checks_balance {
            return Ok(());
        }
        self.trace.require(&ADMIT_MEAD_PRICE, price.is_mead(), Exception::Argument)?;
        let most = cost(price, transaction.limit());
        let balance = self.state.balance(MEAD, &transaction.signer);
        self.trace.saw(|| format!("it may cost {}, and the signer holds {}", show(MEAD, &most), show(MEAD, balance)));
        self.trace.at_most(&ADMIT_BALANCE, &most, balance, TxPolicyViolation)
    }

    fn check_block_bytes(&self, height: u64, transactions: &[Transaction]) -> Result<(), Stop> {
        let begun = self.params.max_block_bytes.iter().filter(|limit| limit.from <= height);
        let limit = begun.max_by_key(|limit| limit.from);
        let may_be_too_long = limit.is_some_and(|limit| most_bytes(transactions) > limit.bytes);
        undefined_if(
            may_be_too_long,
            "the block may have more bytes than its height allows, and bytes are not modelled",
        )
    }

    fn check_may_be_empty(&mut self, height: u64) -> Result<(), Stop> {
        let Some(heights) = &self.params.nonempty_blocks else { return Ok(()) };
        let may_be_empty = !(heights.from..=heights.until).contains(&height);
        self.trace.saw(|| format!("it is empty at the height {height}"));
        self.trace.require(&BLOCK_SIZE, may_be_empty, Exception::InvalidBlockTxCount)
    }

    pub(super) fn validate_block(&mut self, transactions: &[Transaction]) -> Result<(), Stop> {
        transactions.iter().try_for_each(|transaction| self.check_price_and_limit(transaction))?;
        let mut included = self.included(transactions);
        let by_signer = self.check_nonces(&included)?;
        let height = self.height();
        self.check_block_bytes(height, transactions)?;
        if included.is_empty() {
            self.check_may_be_empty(height)?;
        }
        self.trace.at_most(
            &BLOCK_SIZE,
            &included.len(),
            &self.params.max_transactions,
            Exception::InvalidBlockTxCount,
        )?;
        if let Some(most) = self.params.max_per_signer.filter(|_| height >= self.params.max_per_signer_from) {
            self.trace.at_most(
                &BLOCK_PER_SIGNER,
                &by_signer.into_values().max().unwrap_or(0),
                &most,
                Exception::InvalidBlockTxCountPerSigner,
            )?;
        }
        // Nonces are checked in their own order, but admission goes by the list.
        included.sort_by_key(|(index, _)| *index);
        included.iter().try_for_each(|(_, transaction)| self.admit(transaction))
    }

    pub(super) fn propose(&mut self, pending: &[Transaction]) -> Result<Output, Stop> {
        not_in_version_if(!self.params.propose_by_price, "this version does not say how a block is proposed")?;
        let untraced = &mut Trace::new(Detail::None);
        let mut gate = Machine::new(self.params, self.state, untraced);
        let mut left: Vec<(usize, &Transaction)> =
            pending.iter().enumerate().filter(|(_, transaction)| gate.admit(transaction).is_ok()).collect();
        let bid = |transaction: &Transaction| {
            transaction
                .max_gas_price
                .as_ref()
                .filter(|price| price.is_mead())
                .map_or(Amount::ZERO, |price| price.amount.clone())
        };
        // The sort is stable, so the earlier wins a tie.
        left.sort_by_cached_key(|(_, transaction)| std::cmp::Reverse(bid(transaction)));

        let mut picked = Vec::new();
        let mut taken = BTreeMap::new();
        while picked.len() < self.params.max_transactions {
            let is_ready = |(_, transaction): &(usize, &Transaction)| {
                let count = taken.get(&transaction.signer).copied().unwrap_or(0);
                transaction.nonce == Some(self.state.nonce(&transaction.signer) + count as u64)
                    && self.params.max_per_signer.is_none_or(|most| count < most)
            };
            let Some(best) = left.iter().position(is_ready) else { break };
            let (index, transaction) = left.remove(best);
            *taken.entry(transaction.signer).or_insert(0) += 1;
            picked.push(index);
        }
        self.trace.effect(&PROPOSE);
        Ok(Output { picked: Some(picked), ..Output::default() })
    }
}

/// More bytes than a block of these transactions takes, if its amounts fit 256 bits.
fn most_bytes(transactions: &[Transaction]) -> usize {
    const HEADER: usize = 2000;
    const TRANSACTION: usize = 520;
    const ACTION_OR_ITEM: usize = 240;
    let items = |action: &Action| match action {
        Action::Transfer { recipients, .. } => recipients.len(),
        Action::CreatePledge { agents, .. } => agents.len(),
        Action::PrepareRewardAssets { assets, .. } => assets.len(),
        _ => 0,
    };
    let actions = transactions.iter().flat_map(|transaction| &transaction.actions);
    HEADER
        + transactions.len() * TRANSACTION
        + actions.map(|action| (1 + items(action)) * ACTION_OR_ITEM).sum::<usize>()
}
