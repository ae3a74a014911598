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

        root.signers.push(signer);
        root.threshold += usize::from(increase);
        self.trace.effect(&ADD_SIGNER);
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

        root.threshold -= usize::from(decrease);
        self.trace.effect(&REMOVE_SIGNER);
        dismiss(root, signer, self.trace);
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

        root.signers.push(new);
        self.trace.effect(&SWAP_SIGNER);
        dismiss(root, old, self.trace);
        Ok(())
    }

    /// Method 8.
    pub(super) fn change_threshold(&mut self, from: Id, threshold: usize) -> Result<(), Stop> {
        self.check_self_call(from)?;
        let root = multisig(self.state)?;
        let signers = root.signers.len();
        self.trace.boundary(&THRESHOLD_RANGE, &threshold, &signers);
        self.trace.saw(|| format!("{threshold} of {signers}"));
        self.trace.require(&THRESHOLD_RANGE, (1..=signers).contains(&threshold), Exit::IllegalArgument)?;

        root.threshold = threshold;
        self.trace.effect(&CHANGE_THRESHOLD);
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
        if transaction.approved.contains(&signer) {
            transaction.approved.retain(|other| *other != signer);
            let rule = if transaction.approved.is_empty() { &PURGE_TXN } else { &PURGE_APPROVALS };
            trace.saw(|| format!("id {}", transaction.id)).effect(rule);
        }
        !transaction.approved.is_empty()
    });
}
