//! Time, registration and prefunding.

use super::Machine;
use super::op::{Output, Refusal};
use super::rules::*;
use super::state::{AMOUNT_BITS, LIMIT, Target};
use crate::data::Amount;
use crate::kit::ethereum::Address;
use crate::kit::{Stop, Trace, undefined_if};

impl Machine<'_> {
    pub(super) fn advance(&mut self, seconds: u64) -> Result<Output, Stop> {
        let time = self.state.time + seconds;
        undefined_if(time >= LIMIT, "the time would reach 2^40")?;
        if self.trace.saw(|| format!("{} + {seconds} = {time}", self.state.time)).applies(&ADVANCE) {
            self.state.time = time;
        }
        Ok(Output::default())
    }

    pub(super) fn register_relay(&mut self, relay: Address) -> Result<Output, Stop> {
        let pool = &mut self.state.relays;
        let time = self.state.time;
        self.trace.require(&NEW_RELAY, pool.weight(&relay).is_none(), Refusal::AlreadyRegistered)?;
        self.trace.require(&NOT_EVICTED, !self.state.evicted.contains(&relay), Refusal::Evicted)?;
        if let Some(last) = self.state.last_registration {
            check_interval(time, last + self.params.registration_interval, self.trace)?;
        }

        let (rule, weight) = if pool.size() == 0 {
            (&FIRST_WEIGHT, self.params.first_weight)
        } else {
            let average = self.trace.divide(&AVERAGE_WEIGHT, &pool.sum(), &(pool.size() as u128));
            self.trace.saw(|| format!("{} / {} = {average}", pool.sum(), pool.size()));
            (&AVERAGE_WEIGHT, average as u64)
        };
        if self.trace.applies(rule) {
            pool.set(relay, weight);
            self.state.last_registration = Some(time);
        }
        Ok(Output { weight: Some(weight), ..Output::default() })
    }

    pub(super) fn register_target(&mut self, target: Address, reward: &Amount) -> Result<Output, Stop> {
        self.trace.require(&NEW_TARGET, !self.state.targets.contains_key(&target), Refusal::AlreadyRegistered)?;

        if self.trace.applies(&REGISTER_TARGET) {
            self.state.targets.insert(target, Target { reward: reward.clone(), ..Target::default() });
        }
        Ok(Output::default())
    }

    pub(super) fn fund(&mut self, target: &Address, amount: &Amount) -> Result<Output, Stop> {
        let target = self.trace.present(&TARGET_KNOWN, self.state.targets.get_mut(target), Refusal::UnknownTarget)?;
        let funds = &self.state.funds + amount;
        check_funds_fit(&self.state.funds, amount, &funds, self.trace)?;

        if self.trace.saw(|| format!("{} + {amount} = {}", target.balance, &target.balance + amount)).applies(&FUND) {
            target.balance += amount;
            self.state.funds = funds;
        }
        Ok(Output::default())
    }
}

fn check_interval(time: u64, earliest: u64, trace: &mut Trace) -> Result<(), Stop> {
    trace.saw(|| format!("the time is {time}, and the earliest is {earliest}"));
    trace.at_least(&REGISTRATION_INTERVAL, &time, &earliest, Refusal::TooSoon)
}

fn check_funds_fit(before: &Amount, amount: &Amount, after: &Amount, trace: &mut Trace) -> Result<(), Stop> {
    let bound = || (after.clone(), Amount::power_of_two(AMOUNT_BITS));
    let fits = trace.is_under_as(&FUNDS_FIT, after.fits(AMOUNT_BITS), bound);
    trace.saw(|| format!("{before} + {amount} = {after}"));
    trace.require(&FUNDS_FIT, fits, Refusal::Overflow)
}
