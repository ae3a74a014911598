//! How pledges begin, change and end.

use super::ledger::Machine;
use super::op::{Exception, Terms};
use super::params::UnapprovedEnd;
use super::rules::*;
use super::state::{Phase, Pledge};
use super::units::{MEAD, show, whole};
use crate::data::Amount;
use crate::kit::ethereum::Address;
use crate::kit::{Stop, not_in_version_if};

impl Machine<'_> {
    /// A patron offers a pledge, with a gift that lets the agent pay to approve it.
    pub(super) fn request_pledge(&mut self, patron: Address, terms: &Terms) -> Result<(), Stop> {
        self.check_roles(patron, terms.agent)?;
        self.trace.require(
            &NO_PLEDGE_YET,
            !self.state.pledges.contains_key(&terms.agent),
            Exception::AlreadyContracted,
        )?;
        self.check_transfer(MEAD, patron, &self.params.pledge_gift)?;

        if self.trace.applies(&REQUEST_PLEDGE) {
            self.shift(MEAD, patron, terms.agent, &self.params.pledge_gift);
            self.offer(patron, terms);
        }
        Ok(())
    }

    pub(super) fn approve_pledge(&mut self, agent: Address, patron: Address) -> Result<(), Stop> {
        let pledge = self.pledge_between(patron, agent)?;
        self.trace.require(&NOT_APPROVED_YET, !pledge.approved, Exception::AlreadyContracted)?;
        self.join_guild(&APPROVE_PLEDGE_GUILD, agent, patron, agent)?;

        if self.trace.applies(&APPROVE_PLEDGE) {
            self.set_pledge(agent, Some(Pledge { approved: true, ..pledge }));
        }
        Ok(())
    }

    pub(super) fn end_pledge(&mut self, patron: Address, agent: Address) -> Result<(), Stop> {
        let pledge = self.pledge_between(patron, agent)?;
        let is_left_open = !pledge.approved && self.params.unapproved_end == UnapprovedEnd::Undefined;
        not_in_version_if(is_left_open, "this version leaves open how a pledge that was never approved ends")?;

        let mut returned = self.state.balance(MEAD, &agent);
        if !pledge.approved && self.params.unapproved_end == UnapprovedEnd::Gift {
            self.trace.boundary(&END_PLEDGE, returned, &self.params.pledge_gift);
            returned = returned.min(&self.params.pledge_gift);
        }
        let returned = returned.clone();
        if self.trace.saw(|| format!("{} goes to {patron}", show(MEAD, &returned))).applies(&END_PLEDGE) {
            self.shift(MEAD, agent, patron, &returned);
            self.set_pledge(agent, None);
        }
        Ok(())
    }

    pub(super) fn amend_pledge(&mut self, patron: Address, terms: &Terms) -> Result<(), Stop> {
        self.trace.require(&AMEND_IN_MARKET, self.state.phase == Some(Phase::Market), Exception::InvalidOperation)?;
        self.pledge_between(patron, terms.agent)?;

        if self.trace.applies(&AMEND_PLEDGE) {
            self.offer(patron, terms);
        }
        Ok(())
    }

    /// The admin makes pledges that need no approval, with the patron's Mead.
    pub(super) fn create_pledge(
        &mut self,
        signer: Address,
        patron: Address,
        agents: &[Address],
        refill: i32,
        threshold: Option<&Amount>,
    ) -> Result<(), Stop> {
        self.check_admin(signer)?;
        for agent in agents {
            self.check_roles(patron, *agent)?;
            self.join_guild(&CREATE_PLEDGE_GUILD, signer, patron, *agent)?;
            self.check_transfer(MEAD, patron, &whole(refill))?;
            if self.trace.saw(|| format!("{refill} Mead to {agent}")).applies(&CREATE_PLEDGE) {
                self.shift(MEAD, patron, *agent, &whole(refill));
                self.set_pledge(*agent, Some(Pledge { patron, approved: true, refill, threshold: threshold.cloned() }));
            }
        }
        Ok(())
    }

    fn check_roles(&mut self, patron: Address, agent: Address) -> Result<(), Stop> {
        let Some(phase) = self.state.phase else { return Ok(()) };
        self.trace.require(&PLEDGES_BEGUN, phase != Phase::Activation, Exception::InvalidOperation)?;
        if phase != Phase::FillIn {
            return Ok(());
        }
        let has_both = patron == agent || self.state.pledges.contains_key(&patron) || self.state.is_patron(&agent);
        self.trace.require(&ONE_ROLE, !has_both, Exception::InvalidOperation)
    }

    fn pledge_between(&mut self, patron: Address, agent: Address) -> Result<Pledge, Stop> {
        let pledge = self.trace.present(&PLEDGE_EXISTS, self.state.pledges.get(&agent), Exception::FailedLoadState)?;
        self.trace.require(&PLEDGE_PATRON, pledge.patron == patron, Exception::InvalidAddress)?;
        Ok(pledge.clone())
    }

    fn offer(&mut self, patron: Address, terms: &Terms) {
        self.set_pledge(
            terms.agent,
            Some(Pledge { patron, approved: false, refill: terms.refill, threshold: terms.threshold.clone() }),
        );
    }
}
