//! The root multisig's changes to its own signers and threshold.

use super::Machine;
use super::address::{Address, Id};
use super::multisig::multisig;
use super::op::Exit;
use super::rules::*;
use super::state::Multisig;
use crate::kit::{Stop, Trace};

impl Machine<'_> {
    /// Method 5.
    pub(super) fn add_signer(&mut self, from: Id, signer: &Address, increase: bool) -> Result<(), Stop> {
        self.check_self_call(from)?;
        let signer = self.resolve_actor(signer)?;
        let root = multisig(self.state)?;
        self.trace.at_most(&SIGNERS_MAX, &(root.signers.len() + 1), &self.params.max_signers, Exit::Forbidden)?;
        self.trace.require(&ADD_SIGNER_NEW, !root.signers.contains(&signer), Exit::Forbidden)?;

        if self.trace.applies(&ADD_SIGNER) {
            root.signers.push(signer);
            root.threshold += usize::from(increase);
        }
        Ok(())
    }

    /// Method 6.
    pub(super) fn remove_signer(&mut self, from: Id, signer: &Address, decrease: bool) -> Result<(), Stop> {
        self.check_self_call(from)?;
        let signer = self.resolve(signer)?;
        let root = multisig(self.state)?;
        self.trace.require(&SIGNER_KNOWN, root.signers.contains(&signer), Exit::Forbidden)?;
        let staying = root.signers.len() - 1;
        self.trace.at_least(&LAST_SIGNER, &staying, &1, Exit::Forbidden)?;
        if decrease {
            self.trace.at_least(&DECREASE_LEAVES_ONE, &root.threshold, &2, Exit::IllegalArgument)?;
        } else {
            self.trace.at_least(&SIGNERS_COVER_THRESHOLD, &staying, &root.threshold, Exit::IllegalArgument)?;
        }

        if self.trace.applies(&REMOVE_SIGNER) {
            root.threshold -= usize::from(decrease);
            dismiss(root, signer, self.trace);
        }
        Ok(())
    }

    /// Method 7.
    pub(super) fn swap_signer(&mut self, from: Id, old: &Address, new: &Address) -> Result<(), Stop> {
        self.check_self_call(from)?;
        let old = self.resolve(old)?;
        let new = self.resolve_actor(new)?;
        let root = multisig(self.state)?;
        self.trace.require(&SIGNER_KNOWN, root.signers.contains(&old), Exit::Forbidden)?;
        self.trace.require(&SWAP_SIGNER_NEW, !root.signers.contains(&new), Exit::IllegalArgument)?;

        if self.trace.applies(&SWAP_SIGNER) {
            root.signers.push(new);
            dismiss(root, old, self.trace);
        }
        Ok(())
    }

    /// Method 8.
    pub(super) fn change_threshold(&mut self, from: Id, threshold: usize) -> Result<(), Stop> {
        self.check_self_call(from)?;
        let root = multisig(self.state)?;
        let signers = root.signers.len();
        let is_too_high = self.trace.is_over(&THRESHOLD_RANGE, &threshold, &signers);
        self.trace.saw(|| format!("{threshold} of {signers}"));
        self.trace.require(&THRESHOLD_RANGE, threshold > 0 && !is_too_high, Exit::IllegalArgument)?;

        if self.trace.applies(&CHANGE_THRESHOLD) {
            root.threshold = threshold;
        }
        Ok(())
    }

    fn check_self_call(&mut self, from: Id) -> Result<(), Stop> {
        self.trace.require(&MULTISIG_SELF_ONLY, from == self.state.root, self.params.wrong_caller)
    }
}

/// Takes a signer off the list and out of every pending transaction.
fn dismiss(root: &mut Multisig, signer: Id, trace: &mut Trace) {
    root.signers.retain(|other| *other != signer);
    root.pending.retain_mut(|transaction| {
        let rule = if transaction.approved == [signer] { &PURGE_TXN } else { &PURGE_APPROVALS };
        if transaction.approved.contains(&signer) && trace.saw(|| format!("id {}", transaction.id)).applies(rule) {
            transaction.approved.retain(|other| *other != signer);
        }
        !transaction.approved.is_empty()
    });
}
