//! The refill of agents after a block's transactions.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Bound;

use super::extensions::CORNERS;
use super::ledger::Machine;
use super::op::{Refill, Transaction};
use super::params::{Candidates, RefillAmount, RefillCycle};
use super::rules::*;
use super::units::{Asset, MEAD, show, whole};
use super::wire::hash_code;
use crate::data::Amount;
use crate::kit::ethereum::Address;
use crate::kit::{Stop, undefined_if};

/// Upstream asks each short patron's patron by recursion. lib9c v200030 overflows a stack of 8 MB at about 1,000 of
/// them, and a node's threads may have an eighth of that.
pub const MAX_RECURSION: usize = 128;

/// How an agent that is due would be refilled.
struct Plan {
    agent: Address,
    /// Its refill, in raw units.
    full: Amount,
    /// Its patron, that one's patron, and so on, as far as they were asked.
    patrons: Vec<Address>,
    end: End,
}

#[derive(Clone, Copy, PartialEq)]
enum End {
    Funded,
    Unfunded,
    Cycle,
}

impl Machine<'_> {
    pub(super) fn refill_agents(&mut self, transactions: &[&Transaction]) -> Result<Vec<Refill>, Stop> {
        self.trace.enter("refills", None);
        let mut refills = Vec::new();
        if !self.params.refills {
            return Ok(refills);
        }
        let mut agents = self.candidates(transactions);
        let is_in_hash_order = self.params.refill_candidates == Candidates::Written && self.order_may_matter(&agents);
        self.trace.needs_if(is_in_hash_order, &CORNERS);
        if is_in_hash_order {
            agents.sort_by_key(hash_code);
            let has_tie = agents.chunk_by(|one, other| hash_code(one) == hash_code(other)).count() < agents.len();
            undefined_if(has_tie, "two agents have one hash code, and the order of their refills matters")?;
        }
        agents.into_iter().try_for_each(|agent| self.refill(agent, &mut refills))?;
        // A refill may make a later agent due, as a patron that has paid.
        let mut after = Bound::Unbounded;
        while let Some(agent) = self.next_of_all(after) {
            self.refill(agent, &mut refills)?;
            after = Bound::Excluded(agent);
        }
        if is_in_hash_order {
            refills.sort_by_key(|refill| refill.agent);
        }
        Ok(refills)
    }

    fn refill(&mut self, agent: Address, refills: &mut Vec<Refill>) -> Result<(), Stop> {
        let is_high = self.trace.is_over(&REFILL, self.state.balance(MEAD, &agent), &threshold(self.state, &agent));
        let Some(plan) = (!is_high).then(|| self.plan(agent)).flatten() else { return Ok(()) };
        undefined_if(
            self.params.refill_cycle == RefillCycle::Undefined && plan.patrons.len() > MAX_RECURSION,
            "with so long a chain of short patrons, upstream may end with a stack overflow",
        )?;
        match plan.end {
            End::Funded => self.pay(&plan, refills),
            End::Unfunded => self.trace.saw(|| format!("for {agent}")).effect(&REFILL_UNFUNDED),
            End::Cycle => {
                undefined_if(
                    self.params.refill_cycle == RefillCycle::Undefined,
                    "in a cycle of short patrons, upstream ends with a stack overflow",
                )?;
                self.trace.saw(|| format!("for {agent}")).effect(&REFILL_CYCLE);
            }
        }
        Ok(())
    }

    /// Where all agents are looked at: the next by address that may be due. It is watched no longer unless it is.
    fn next_of_all(&mut self, after: Bound<Address>) -> Option<Address> {
        while self.params.refill_candidates == Candidates::All {
            let agent = *self.state.watched.0.range((after, Bound::Unbounded)).next()?;
            let is_agent = self.state.approved_pledge(&agent).is_some();
            if !is_agent || !self.is_low(agent) || self.full_if_needed(agent).is_none() {
                self.state.watched.0.remove(&agent);
            }
            if is_agent {
                return Some(agent);
            }
        }
        None
    }

    /// The approved agents that are looked at, in order, unless all are.
    fn candidates(&self, transactions: &[&Transaction]) -> Vec<Address> {
        let is_agent = |account: &Address| self.state.approved_pledge(account).is_some();
        match self.params.refill_candidates {
            Candidates::All => Vec::new(),
            Candidates::Written => self.written().filter(is_agent).collect::<BTreeSet<_>>().into_iter().collect(),
            Candidates::Signers => {
                let mut seen = BTreeSet::new();
                let in_mead = transactions
                    .iter()
                    .filter(|transaction| transaction.max_gas_price.as_ref().is_some_and(Asset::is_mead));
                in_mead
                    .map(|transaction| transaction.signer)
                    .filter(|signer| is_agent(signer) && seen.insert(*signer))
                    .collect()
            }
        }
    }

    fn is_low(&self, agent: Address) -> bool {
        *self.state.balance(MEAD, &agent) <= threshold(self.state, &agent)
    }

    /// An agent's refill in raw units, if a refill would give it anything.
    fn full_if_needed(&self, agent: Address) -> Option<Amount> {
        let full = whole(self.state.approved_pledge(&agent)?.refill);
        let plan = Plan { agent, full, patrons: Vec::new(), end: End::Funded };
        (self.need(&plan, agent) > Amount::ZERO).then_some(plan.full)
    }

    /// How an agent that is low would be refilled. `None` if it would get nothing.
    fn plan(&self, agent: Address) -> Option<Plan> {
        let mut pledge = self.state.approved_pledge(&agent)?;
        let mut plan = Plan { agent, full: self.full_if_needed(agent)?, patrons: Vec::new(), end: End::Funded };
        let mut waiting = agent;
        let mut asked = BTreeSet::new();
        plan.end = loop {
            let patron = pledge.patron;
            let is_waiting = patron == agent || asked.contains(&patron);
            plan.patrons.push(patron);
            if patron != waiting && *self.state.balance(MEAD, &patron) >= self.need(&plan, waiting) {
                break End::Funded;
            }
            match self.state.approved_pledge(&patron) {
                _ if is_waiting => break End::Cycle,
                Some(next) => (waiting, pledge) = (patron, next),
                None => break End::Unfunded,
            }
            asked.insert(patron);
        };
        Some(plan)
    }

    /// What an account of the chain is to get.
    fn need(&self, plan: &Plan, account: Address) -> Amount {
        if account == plan.agent && self.params.refill_amount == RefillAmount::Whole {
            return plan.full.clone();
        }
        &plan.full - self.state.balance(MEAD, &account)
    }

    /// Pays down the chain, from the patron with funds to the agent.
    fn pay(&mut self, plan: &Plan, refills: &mut Vec<Refill>) {
        let receivers = plan.patrons.iter().rev().skip(1).chain([&plan.agent]);
        for (from, to) in plan.patrons.iter().rev().zip(receivers) {
            let amount = self.need(plan, *to);
            let rule = if *to == plan.agent { &REFILL } else { &REFILL_CHAIN };
            let held = self.state.balance(MEAD, to);
            self.trace.saw(|| format!("{to} holds {}, and gets {} from {from}", show(MEAD, held), show(MEAD, &amount)));
            if self.trace.applies(rule) {
                self.shift(MEAD, *from, *to, &amount);
            }
            refills.push(Refill { agent: plan.agent, from: *from, to: *to, amount });
        }
    }

    /// False only if every order of these agents surely gives the same transfers.
    fn order_may_matter(&self, agents: &[Address]) -> bool {
        let plans: Vec<Plan> =
            agents.iter().filter(|agent| self.is_low(**agent)).filter_map(|agent| self.plan(*agent)).collect();
        let mut askers: BTreeMap<Address, Vec<&Plan>> = BTreeMap::new();
        for plan in &plans {
            plan.patrons
                .iter()
                .filter(|patron| **patron != plan.agent)
                .for_each(|patron| askers.entry(*patron).or_default().push(plan));
        }
        askers.iter().any(|(patron, plans)| {
            let asked = plans.iter().fold(Amount::ZERO, |sum, plan| sum + &self.need(plan, plan.agent));
            let pays_all =
                plans.iter().all(|plan| plan.patrons.len() == 1) && asked <= *self.state.balance(MEAD, patron);
            let helps_none = plans.iter().all(|plan| plan.end != End::Funded);
            agents.binary_search(patron).is_ok() || !(plans.len() == 1 || pays_all || helps_none)
        })
    }
}

/// The highest balance at which an agent is due.
fn threshold(state: &super::State, agent: &Address) -> Amount {
    state
        .pledges
        .get(agent)
        .map_or(Amount::ZERO, |pledge| pledge.threshold.clone().unwrap_or_else(|| whole(pledge.refill) - 1))
}
