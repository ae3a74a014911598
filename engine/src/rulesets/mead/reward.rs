//! Block rewards: collected at a block's end, and shared out at the next one's start.

use std::collections::BTreeMap;

use super::ledger::Machine;
use super::op::{Reward, Vote};
use super::params::GuildJoining;
use super::rules::*;
use super::state::Phase;
use super::units::{MEAD, show};
use crate::data::Amount;
use crate::kit::ethereum::Address;
use crate::kit::{Rule, Stop, undefined_if};

pub const MAX_COMMISSION: u64 = 20;

impl<'a> Machine<'a> {
    /// What a block mints, while block rewards run.
    pub(super) fn block_reward(&self) -> Option<&'a Amount> {
        self.params.block_reward.as_ref().filter(|_| self.state.phase.is_none_or(|phase| phase >= Phase::Validator))
    }

    pub(super) fn share_rewards(&mut self, votes: &[Vote]) -> Result<Vec<Reward>, Stop> {
        let out_of_range = votes.iter().any(|vote| vote.power.is_negative() || vote.commission > MAX_COMMISSION);
        undefined_if(out_of_range, "a power is negative, or a commission is over 20")?;
        if self.params.guild_joining != GuildJoining::Never {
            undefined_if(has_two_terms(votes), "a validator votes twice, with two commissions or two pools")?;
            let is_reward_pool = votes.iter().any(|vote| vote.delegators == self.params.reward_pool);
            undefined_if(is_reward_pool, "a validator's pool is the reward pool")?;
        }
        let mut paid = Vec::new();
        let lacks_proposer = self.params.rewards_need_proposer && self.state.previous_proposer.is_none();
        if self.block_reward().is_none() || lacks_proposer {
            return Ok(paid);
        }
        self.trace.enter("rewards", None);
        let total: Amount = votes.iter().map(|vote| &vote.power).sum();
        let signed = || votes.iter().filter(|vote| vote.signed);
        if !total.is_zero() {
            if let Some(proposer) = self.state.previous_proposer {
                let pool = self.reward_pool();
                let signed_power = signed().map(|vote| &vote.power).sum::<Amount>();
                let base = self.trace.divide(&PROPOSER_REWARD, &(&pool * self.params.proposer_percent), &100.into());
                let bonus = &pool * self.params.proposer_bonus_percent * &signed_power;
                let bonus = self.trace.divide(&PROPOSER_REWARD, &bonus, &(&total * 100));
                self.pay_reward(&PROPOSER_REWARD, proposer, base + &bonus, &mut paid);
            }
            let rest = self.reward_pool();
            for vote in signed() {
                let share = self.trace.divide(&VALIDATOR_REWARD, &(&rest * &vote.power), &total);
                let commission = self.trace.divide(&VALIDATOR_REWARD, &(&share * vote.commission), &100.into());
                let for_delegators = share - &commission;
                self.pay_reward(&VALIDATOR_REWARD, vote.validator, commission, &mut paid);
                self.pay_reward(&VALIDATOR_REWARD, vote.delegators, for_delegators, &mut paid);
            }
        }
        self.pay_reward(&COMMUNITY_REWARD, self.params.community_pool, self.reward_pool(), &mut paid);
        Ok(paid)
    }

    /// Returns what was minted and what was burned.
    pub(super) fn collect_reward(&mut self, proposer: Address) -> (Amount, Amount) {
        self.trace.enter("burned", None);
        let Some(minted) = self.block_reward() else { return (Amount::ZERO, Amount::ZERO) };
        let fees = self.state.balance(MEAD, &self.params.gas_pool).clone();
        let kept = self.trace.divide(&BLOCK_REWARD, &fees, &2.into());
        let burned = &fees - &kept;
        if self
            .trace
            .saw(|| format!("of {}, {} is burned", show(MEAD, &fees), show(MEAD, &burned)))
            .applies(&BLOCK_REWARD)
        {
            self.adjust(MEAD, self.params.gas_pool, -fees);
            self.adjust(MEAD, self.params.reward_pool, kept + minted);
            self.state.previous_proposer = Some(proposer);
        }
        (minted.clone(), burned)
    }

    fn reward_pool(&self) -> Amount {
        self.state.balance(MEAD, &self.params.reward_pool).clone()
    }

    fn pay_reward(&mut self, rule: &'static Rule, to: Address, amount: Amount, paid: &mut Vec<Reward>) {
        if !amount.is_zero() {
            if self.trace.saw(|| format!("{} to {to}", show(MEAD, &amount))).applies(rule) {
                self.shift(MEAD, self.params.reward_pool, to, &amount);
            }
            paid.push(Reward { to, amount });
        }
    }
}

/// A registered validator has one commission and one pool.
fn has_two_terms(votes: &[Vote]) -> bool {
    let mut terms = BTreeMap::new();
    votes.iter().any(|vote| {
        let own = (vote.commission, vote.delegators);
        *terms.entry(vote.validator).or_insert(own) != own
    })
}
