//! NCIP-15's phases, and the migrations between them.

use super::ledger::Machine;
use super::op::{Exception, Output};
use super::rules::*;
use super::state::{Phase, Pledge};
use super::units::{MEAD, show};
use crate::data::Amount;
use crate::kit::Stop;

impl Machine<'_> {
    pub(super) fn advance_phase(&mut self) -> Result<Output, Stop> {
        let phase = self.state.phase.ok_or(Stop::NotInVersion("this version has no phases"))?;
        self.trace.require(&PHASE_LEFT, phase != Phase::Market, Exception::InvalidOperation)?;
        if let Some(first) = self.next_phase_height() {
            self.trace.at_least(&PHASE_DUE, &self.height(), &first, Exception::InvalidOperation)?;
        }

        let (phase, minted, burned) = match phase {
            Phase::Activation => (Phase::FillIn, self.begin_fill_in(), Amount::ZERO),
            Phase::FillIn => (Phase::Validator, Amount::ZERO, self.remove_all_mead()),
            Phase::Validator | Phase::Market => {
                self.trace.effect(&TO_MARKET);
                (Phase::Market, Amount::ZERO, Amount::ZERO)
            }
        };
        self.state.phase = Some(phase);
        Ok(Output { phase: Some(phase), minted: Some(minted), burned: Some(burned), ..Output::default() })
    }

    /// The migration must have run before the next phase's first block.
    pub(super) fn check_phase_not_overdue(&mut self) -> Result<(), Stop> {
        let Some(first) = self.next_phase_height() else { return Ok(()) };
        self.trace.at_most(&PHASE_NOT_OVERDUE, &self.height(), &(first - 1), Exception::InvalidOperation)
    }

    fn next_phase_height(&self) -> Option<u64> {
        self.params.phase_heights.as_ref()?.after(self.state.phase?)
    }

    fn begin_fill_in(&mut self) -> Amount {
        let patron = self.params.migrator;
        let refill = self.params.migration_refill;
        let agents: Vec<_> =
            self.state.activated.union(&self.state.listed).copied().filter(|agent| *agent != patron).collect();
        self.trace
            .saw(|| format!("{} to {patron}; pledges: {}", show(MEAD, &self.params.migration_mint), agents.len()));
        if self.trace.applies(&TO_FILL_IN) {
            self.adjust(MEAD, patron, self.params.migration_mint.clone());
            for agent in agents {
                self.set_pledge(agent, Some(Pledge { patron, approved: true, refill, threshold: None }));
            }
        }
        self.params.migration_mint.clone()
    }

    fn remove_all_mead(&mut self) -> Amount {
        let burned = self.state.balances.values().sum();
        if self.trace.saw(|| show(MEAD, &burned)).applies(&TO_VALIDATOR) {
            self.state.balances.clear();
            self.state.watch_all();
        }
        burned
    }
}
