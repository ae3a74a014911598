//! How weights rise and fall, and who leaves the pool for it.

use super::Machine;
use super::op::{Output, Refusal};
use super::params::{Eviction, Params, Rounding};
use super::pool::Pool;
use super::rules::*;
use super::state::LIMIT;
use crate::kit::ethereum::Address;
use crate::kit::{Stop, undefined_if};

/// The lowest weight that stays: a relay goes if `weight * eviction_divisor * size < sum`.
pub fn line(params: &Params, pool: &Pool) -> u128 {
    pool.sum().div_ceil(u128::from(params.eviction_divisor) * pool.size().max(1) as u128)
}

/// Makes a drawn pool one that can be: where eviction repeats, nobody is under the line.
pub fn lift_to_line(params: &Params, pool: &mut Pool) {
    while let Some((_, relay)) = pool
        .lightest()
        .filter(|(weight, _)| params.eviction == Eviction::Cascade && u128::from(*weight) < line(params, pool))
    {
        pool.set(relay, line(params, pool) as u64);
    }
}

impl Machine<'_> {
    pub(super) fn convert(&mut self, relay: Address, weight: u64) -> Result<(), Stop> {
        let bonus = self.params.conversion_bonus;
        let raised = weight + self.params.conversion_bonus;
        undefined_if(raised >= LIMIT, "a weight would reach 2^40")?;
        if self.trace.saw(|| format!("{weight} + {bonus} = {raised}")).applies(&CONVERSION) {
            self.state.relays.set(relay, raised);
        }
        self.evict();
        Ok(())
    }

    pub(super) fn suspect(&mut self, target: &Address, relay: Address) -> Result<Output, Stop> {
        self.trace.require(&TARGET_KNOWN, self.state.targets.contains_key(target), Refusal::UnknownTarget)?;
        let weight = self.trace.present(&SUSPECT_IN_POOL, self.state.relays.weight(&relay), Refusal::UnknownRelay)?;

        let percent = self.params.suspicion_percent;
        let rounding = self.params.suspicion_rounding;
        let lowered = match rounding {
            Rounding::LossDown => weight - self.trace.divide(&SUSPICION, &(weight * percent), &100),
            Rounding::WeightDown => self.trace.divide(&SUSPICION, &(weight * (100 - percent)), &100).max(1),
        };
        self.trace.saw(|| match rounding {
            Rounding::LossDown => format!("{weight} - {weight} * {percent} / 100 = {lowered}"),
            Rounding::WeightDown => format!("max(1, {weight} * (100 - {percent}) / 100) = {lowered}"),
        });
        if self.trace.applies(&SUSPICION) {
            self.state.relays.set(relay, lowered);
        }
        self.evict();
        Ok(Output { weight: Some(lowered), ..Output::default() })
    }

    /// Each pass holds every relay to the line as it stood when the pass began.
    fn evict(&mut self) {
        let pool = &mut self.state.relays;
        let divisor = self.params.eviction_divisor;
        let mut rule = &EVICTION;
        loop {
            let line = line(self.params, pool);
            let size = pool.size();
            let sum = pool.sum();
            while let Some((weight, relay)) = pool.lightest()
                && self.trace.is_under(rule, &u128::from(weight), &line)
                && self.trace.saw(|| format!("{relay}: {weight} * {divisor} * {size} < {sum}")).applies(rule)
            {
                pool.remove(relay);
                self.state.evicted.insert(relay);
            }
            if pool.size() == size || self.params.eviction == Eviction::SinglePass {
                return;
            }
            rule = &CASCADE;
        }
    }
}
