//! What holds in every Mead state, and across every step.

use super::Mead;
use super::fee::cost;
use super::op::{Action, Op, Receipt, Transaction};
use super::params::{FeeSteps, GuildJoining, Params};
use super::rules::*;
use super::state::{Phase, State};
use super::units::{MEAD, whole};
use crate::data::Amount;
use crate::kit::{Transition, Violations};

pub fn check_state(params: &Params, state: &State, found: &mut Violations) {
    let others = state.currencies.values().flat_map(|currency| currency.balances.iter());
    for (owner, balance) in state.balances.iter().chain(others) {
        found.require(&NO_NEGATIVE_BALANCE, !balance.is_negative(), || format!("{owner} holds {balance}"));
    }
    found.require(&VALID_CURRENCIES, !state.currencies.contains_key(MEAD), || {
        "it is; its balances belong in `balances`".into()
    });
    found.require(&VALID_PHASE, state.phase.is_some() == params.phases, || {
        format!("`phase` must {}be null", if params.phases { "not " } else { "" })
    });
    if let Some(guild) = &state.guild {
        let has_guild = params.guild_joining != GuildJoining::Never;
        found.require(&VALID_GUILD, has_guild, || "there is a `guild`".into());
        let may_have_paid = |agent| params.guild_pays_gas && guild.members.contains(agent);
        found.require(&VALID_GUILD, guild.paid_for.iter().all(may_have_paid), || "see `paid_for`".into());
    }
    for (agent, pledge) in state.pledges.iter() {
        let fits_phase = match state.phase {
            Some(Phase::Activation) => false,
            Some(Phase::FillIn) => !state.pledges.contains_key(&pledge.patron),
            _ => true,
        };
        found.require(&VALID_PLEDGES, fits_phase && (params.thresholds || pledge.threshold.is_none()), || {
            format!("the pledge of {agent}")
        });
    }
}

pub fn check_step(step: &Transition<Mead>, found: &mut Violations) {
    let Transition { before, after, op, output, .. } = step;
    let ran: Vec<(&Transaction, &Receipt)> =
        output.transactions_of(op).iter().zip(output.transactions.iter().flatten()).collect();
    for currency in before.currencies.keys().map(|ticker| ticker.as_str()).chain([MEAD]) {
        let supply = |state: &State| state.holdings(currency).map_or(Amount::ZERO, |balances| balances.values().sum());
        let mut expected = supply(before) + &minted_by_actions(&ran, currency);
        if let (MEAD, Some(minted), Some(burned)) = (currency, &output.minted, &output.burned) {
            expected = expected + minted - burned;
        }
        found.require(&SUPPLY, supply(after) == expected, || {
            format!("there is {} of {currency}, not {expected}", supply(after))
        });
    }
    for (transaction, Receipt { fee, .. }) in &ran {
        let most = transaction.max_gas_price.as_ref().map_or(Amount::ZERO, |price| cost(price, transaction.limit()));
        let is_capped = fee.amount.is_zero() || (!fee.amount.is_negative() && fee.amount <= most);
        found.require(&FEE_CAPPED, is_capped, || format!("{} paid {}", transaction.signer, fee.amount));
    }
    for refill in output.refills.iter().flatten() {
        let is_its_patron = after.approved_pledge(&refill.to).is_some_and(|pledge| pledge.patron == refill.from);
        let is_allowed = after
            .approved_pledge(&refill.agent)
            .is_some_and(|pledge| refill.amount > Amount::ZERO && refill.amount <= whole(pledge.refill));
        found.require(&REFILL_CAPPED, is_its_patron && is_allowed, || format!("{} got {}", refill.to, refill.amount));
    }
    if let Op::Evaluate { proposer, .. } | Op::Submit { proposer, .. } = op
        && ran.iter().all(|(_, receipt)| receipt.succeeded.is_empty())
    {
        check_only_fees(step, *proposer, &ran, found);
    }
}

fn minted_by_actions(ran: &[(&Transaction, &Receipt)], currency: &str) -> Amount {
    let succeeded = ran.iter().flat_map(|(transaction, receipt)| {
        receipt.succeeded.iter().filter_map(|index| transaction.actions.get(*index))
    });
    let assets = succeeded.flat_map(|action| {
        if let Action::PrepareRewardAssets { assets, .. } = action { assets.as_slice() } else { &[] }
    });
    assets.filter(|asset| asset.currency == currency).map(|asset| &asset.amount).sum()
}

/// Taking the fees and nonces back must give the state before.
fn check_only_fees(
    step: &Transition<Mead>,
    proposer: crate::kit::ethereum::Address,
    ran: &[(&Transaction, &Receipt)],
    found: &mut Violations,
) {
    let Transition { params, before, after, .. } = step;
    let by_pool = params.fee_steps == FeeSteps::PerTransaction;
    let has_rewards = params.block_reward.is_some() && before.phase.is_none_or(|phase| phase >= Phase::Validator);
    let collector = if by_pool || has_rewards { params.gas_pool } else { proposer };
    let mut expected = (*before).clone();
    expected.unstated = after.unstated.clone();
    for (transaction, Receipt { fee, guild, .. }) in ran {
        // A signer also gets whatever lay in the mortgage pool.
        if by_pool && !before.balance(&fee.currency, &params.mortgage_pool).is_zero() {
            return;
        }
        expected.adjust(&fee.currency, guild.unwrap_or(transaction.signer), &-fee.amount.clone());
        expected.guild_mut().paid_for.extend(guild.map(|_| transaction.signer));
        expected.adjust(&fee.currency, collector, &fee.amount);
        *expected.nonces.entry(transaction.signer).or_default() += 1;
    }
    found.require(&FAILURE_LEAVES_FEE, expected == **after, || "something else changed".into());
}
