//! Gas metering, and the fee steps around a transaction's actions.

use super::ledger::Machine;
use super::op::{Action, Exception, Receipt, Transaction};
use super::params::{FeeSteps, Params, ZeroPrice};
use super::rules::*;
use super::state::{Phase, State};
use super::units::{Asset, show};
use crate::data::Amount;
use crate::kit::ethereum::Address;
use crate::kit::{OK, Stop, undefined_if};

impl Machine<'_> {
    pub(super) fn charge_and_act(&mut self, proposer: Address, transaction: &Transaction) -> Result<Receipt, Stop> {
        let price = transaction.max_gas_price.as_ref().filter(|price| self.is_charged(price));
        if price.is_none() {
            self.trace.effect(&FREE);
        }
        let mut receipt = Receipt::blank(transaction);
        match self.params.fee_steps {
            FeeSteps::PerAction => self.per_action(proposer, transaction, price, &mut receipt)?,
            FeeSteps::PerTransaction => self.per_transaction(transaction, price, &mut receipt)?,
        }
        Ok(receipt)
    }

    fn is_charged(&self, price: &Asset) -> bool {
        self.state.phase != Some(Phase::Activation)
            && match self.params.fee_steps {
                FeeSteps::PerAction => !price.amount.is_zero() || self.params.zero_price == ZeroPrice::Charged,
                FeeSteps::PerTransaction => price.amount > Amount::ZERO,
            }
    }

    /// Each action burns the price of all the gas that is left, and mints back what it did not use.
    fn per_action(
        &mut self,
        proposer: Address,
        transaction: &Transaction,
        price: Option<&Asset>,
        receipt: &mut Receipt,
    ) -> Result<(), Stop> {
        let signer = transaction.signer;
        let collector = if self.block_reward().is_some() { self.params.gas_pool } else { proposer };
        for (index, action) in transaction.actions.iter().enumerate() {
            let left = transaction.limit() - receipt.gas_used.0;
            let mortgaged = price.map_or(Ok(()), |price| self.burn_mortgage(signer, price, left));
            match mortgaged {
                Ok(()) => self.act(transaction, index, action, false, receipt)?,
                Err(stop) => fail(receipt, stop)?,
            }
            if let Some(price) = price.filter(|_| mortgaged.is_ok()) {
                let unused = transaction.limit() - receipt.gas_used.0;
                let refund = cost(price, unused);
                let fee = cost(price, left - unused);
                receipt.fee.amount += &fee;
                if self.refunds(&price.currency, &refund) {
                    self.adjust(&price.currency, signer, refund);
                }
                if self.collects(&price.currency, &fee, collector) {
                    self.adjust(&price.currency, collector, fee);
                }
            }
            if receipt.outcome.0 != OK && index + 1 < transaction.actions.len() && self.trace.applies(&REST_SKIPPED) {
                break;
            }
        }
        Ok(())
    }

    fn burn_mortgage(&mut self, signer: Address, price: &Asset, gas: i64) -> Result<(), Stop> {
        let currency = &price.currency;
        let mortgage = cost(price, gas);
        let balance = self.state.balance(currency, &signer);
        self.trace.saw(|| describe_mortgage(price, gas, signer, balance));
        self.trace.at_most(&FEE_COVERED, &mortgage, balance, Exception::InsufficientBalance)?;
        self.trace.at_least(&FEE_POSITIVE, &mortgage, &1.into(), Exception::ArgumentOutOfRange)?;
        let may_burn = self.state.minters(currency).is_none_or(|minters| minters.contains(&signer));
        self.trace.require(&FEE_PERMITTED, may_burn, Exception::CurrencyPermission)?;

        if self.trace.saw(|| product(price, gas)).applies(&MORTGAGE) {
            self.adjust(currency, signer, -mortgage);
        }
        Ok(())
    }

    /// The mortgage waits in a pool while all actions run, and what the signer lacks fails them.
    fn per_transaction(
        &mut self,
        transaction: &Transaction,
        price: Option<&Asset>,
        receipt: &mut Receipt,
    ) -> Result<(), Stop> {
        let signer = transaction.signer;
        let mortgage_pool = self.params.mortgage_pool;
        let gas_pool = self.params.gas_pool;
        let mut payer = signer;
        let mut is_underfunded = false;
        if let Some(price) = price {
            let wanted = cost(price, transaction.limit());
            payer = self.paying_guild(signer, price, &wanted)?.unwrap_or(signer);
            let balance = self.state.balance(&price.currency, &payer);
            is_underfunded = self.trace.is_over(&MORTGAGE_FULL, &wanted, balance);
            let mortgage = wanted.min(balance.clone()).max(Amount::ZERO);
            if self.trace.saw(|| describe_mortgage(price, transaction.limit(), payer, balance)).applies(&MORTGAGE) {
                self.shift(&price.currency, payer, mortgage_pool, &mortgage);
            }
        }
        for (index, action) in transaction.actions.iter().enumerate() {
            self.act(transaction, index, action, is_underfunded, receipt)?;
        }
        if let Some(price) = price {
            let currency = &price.currency;
            let held = self.state.balance(currency, &mortgage_pool).clone();
            let fee = cost(price, receipt.gas_used.0).min(held.clone());
            let refund = if gas_pool == mortgage_pool { held } else { held - &fee };
            let has_payer_changed = payer == signer && self.state.guild().paid_for.contains(&signer);
            undefined_if(
                has_payer_changed && !refund.is_zero(),
                "a refund is due after the agent's payer has changed",
            )?;
            if self.refunds(currency, &refund) {
                self.shift(currency, mortgage_pool, payer, &refund);
            }
            if self.collects(currency, &fee, gas_pool) {
                self.shift(currency, mortgage_pool, gas_pool, &fee);
            }
            receipt.fee.amount = fee;
            receipt.guild = (payer != signer).then_some(payer);
        }
        Ok(())
    }

    /// Meters and runs one action. Its failure goes into the receipt.
    fn act(
        &mut self,
        transaction: &Transaction,
        index: usize,
        action: &Action,
        is_underfunded: bool,
        receipt: &mut Receipt,
    ) -> Result<(), Stop> {
        let gas = gas(self.params, self.state, action);
        let left = transaction.limit() - receipt.gas_used.0;
        // A meter whose total would overflow keeps its old value. With `per_action`, each action has a meter of its own.
        let overflows =
            self.params.fee_steps == FeeSteps::PerTransaction && receipt.gas_used.0.checked_add(gas).is_none();
        if !overflows {
            receipt.gas_used.0 += gas.min(left).max(0);
        }
        let ran = self.atomically(|machine| {
            machine.trace.require(&GAS_NOT_NEGATIVE, gas >= 0, Exception::GasUseNegative)?;
            machine.trace.saw(|| format!("it needs {gas}, and {left} is left"));
            machine.trace.at_most(
                &GAS_LIMIT,
                &gas,
                &left,
                if overflows { Exception::Overflow } else { Exception::GasLimitExceeded },
            )?;
            if machine.params.fee_steps == FeeSteps::PerTransaction {
                machine.trace.require(&MORTGAGE_FULL, !is_underfunded, Exception::InvalidOperation)?;
            }
            machine.execute(transaction.signer, action)
        });
        match ran {
            Ok(()) => receipt.succeeded.push(index),
            Err(stop) => {
                self.trace.effect(&ACTION_DROPPED);
                fail(receipt, stop)?;
            }
        }
        Ok(())
    }

    fn refunds(&mut self, currency: &str, refund: &Amount) -> bool {
        !refund.is_zero() && self.trace.saw(|| show(currency, refund)).applies(&REFUND)
    }

    fn collects(&mut self, currency: &str, fee: &Amount, collector: Address) -> bool {
        !fee.is_zero() && self.trace.saw(|| format!("{} to {collector}", show(currency, fee))).applies(&FEE)
    }
}

/// The gas that an action uses.
pub fn gas(params: &Params, state: &State, action: &Action) -> i64 {
    let table = params.validator_gas.as_ref().filter(|_| state.phase >= Some(Phase::Validator)).unwrap_or(&params.gas);
    i64::from(match action {
        Action::Game { gas, .. } => return gas.0,
        Action::Transfer { recipients, .. } if recipients.iter().any(|recipient| recipient.asset.is_mead()) => {
            table.transfer_mead
        }
        Action::Transfer { .. } => table.transfer_other,
        Action::RequestPledge(_) => table.request_pledge,
        Action::ApprovePledge { .. } => table.approve_pledge,
        Action::EndPledge { .. } => table.end_pledge,
        Action::AmendPledge(_) => table.amend_pledge,
        Action::CreatePledge { .. } => table.create_pledge,
        Action::PrepareRewardAssets { .. } => table.prepare_reward_assets,
        Action::ActivateAccount { .. } => table.activate_account,
    })
}

/// The first failure names the transaction's outcome.
fn fail(receipt: &mut Receipt, stop: Stop) -> Result<(), Stop> {
    let Stop::Refused(exception) = stop else { return Err(stop) };
    if receipt.outcome.0 == OK {
        receipt.outcome = exception.into();
    }
    Ok(())
}

pub fn cost(price: &Asset, gas: i64) -> Amount {
    &price.amount * &Amount::from(gas)
}

fn product(price: &Asset, gas: i64) -> String {
    format!("{} * {gas} = {}", show(&price.currency, &price.amount), show(&price.currency, &cost(price, gas)))
}

fn describe_mortgage(price: &Asset, gas: i64, payer: Address, balance: &Amount) -> String {
    format!("{}, and {payer} holds {}", product(price, gas), show(&price.currency, balance))
}
