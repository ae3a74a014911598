//! What each action does once its gas is paid, but for the pledge actions.

use super::ledger::Machine;
use super::op::{Action, Exception, Recipient};
use super::rules::*;
use super::state::Phase;
use super::units::{Asset, show};
use crate::data::Bytes;
use crate::kit::Stop;
use crate::kit::ethereum::Address;

impl Machine<'_> {
    pub(super) fn execute(&mut self, signer: Address, action: &Action) -> Result<(), Stop> {
        match action {
            Action::Game { fails, .. } => self.trace.require(&GAME, !fails, Exception::ActionFailed),
            Action::Transfer { sender, recipients } => self.transfer_assets(signer, *sender, recipients),
            Action::RequestPledge(terms) => self.request_pledge(signer, terms),
            Action::ApprovePledge { patron } => self.approve_pledge(signer, *patron),
            Action::EndPledge { agent } => self.end_pledge(signer, *agent),
            Action::AmendPledge(terms) => self.amend_pledge(signer, terms),
            Action::CreatePledge { patron, agents, refill, threshold } => {
                self.create_pledge(signer, *patron, agents, *refill, threshold.as_ref())
            }
            Action::PrepareRewardAssets { recipient, assets } => self.prepare_reward_assets(signer, *recipient, assets),
            Action::ActivateAccount { pending, code } => self.activate_account(signer, *pending, code),
        }
    }

    fn transfer_assets(&mut self, signer: Address, sender: Address, recipients: &[Recipient]) -> Result<(), Stop> {
        self.trace.at_most(
            &RECIPIENTS,
            &recipients.len(),
            &self.params.max_recipients,
            Exception::ArgumentOutOfRange,
        )?;
        for Recipient { recipient, asset: Asset { currency, amount } } in recipients {
            self.trace.require(&TRANSFER_SIGNER, sender == signer, Exception::InvalidTransferSigner)?;
            self.trace.require(&TRANSFER_RECIPIENT, sender != *recipient, Exception::InvalidTransferRecipient)?;
            let has_minter = self
                .state
                .minters(currency)
                .is_some_and(|minters| minters.contains(&sender) || minters.contains(recipient));
            self.trace.require(&TRANSFER_MINTER, !has_minter, Exception::InvalidTransferMinter)?;
            self.check_unlocked(sender, currency)?;
            self.check_transfer(currency, sender, amount)?;
            if self.trace.saw(|| format!("{} to {recipient}", show(currency, amount))).applies(&TRANSFER) {
                self.shift(currency, sender, *recipient, amount);
            }
        }
        Ok(())
    }

    /// A currency of that ticker with minters is another currency.
    fn check_unlocked(&mut self, sender: Address, currency: &str) -> Result<(), Stop> {
        let lock = self.params.transfer_lock.as_ref();
        let Some(lock) = lock.filter(|lock| lock.currency == currency && self.state.minters(currency).is_none()) else {
            return Ok(());
        };
        let height = self.height();
        let may_send = self.trace.is_under(&TRANSFER_CURRENCY, &height, &lock.from) || lock.senders.contains(&sender);
        self.trace.require(&TRANSFER_CURRENCY, may_send, Exception::InvalidTransferCurrency)
    }

    pub(super) fn check_admin(&mut self, signer: Address) -> Result<(), Stop> {
        let Some(admin) = &self.state.admin else { return Ok(()) };
        self.trace.at_most(&ADMIN_VALID, &self.height(), &admin.valid_until, Exception::PolicyExpired)?;
        self.trace.require(&ADMIN_SIGNER, signer == admin.address, Exception::PermissionDenied)
    }

    fn prepare_reward_assets(&mut self, signer: Address, recipient: Address, assets: &[Asset]) -> Result<(), Stop> {
        self.check_admin(signer)?;
        for asset in assets {
            self.trace.require(
                &MINT_UNRESTRICTED,
                self.state.minters(&asset.currency).is_none(),
                Exception::CurrencyPermission,
            )?;
            if let Some(phase) = self.state.phase.filter(|_| asset.is_mead()) {
                let is_migrator =
                    recipient == self.params.migrator || self.params.further_migrators.contains(&recipient);
                self.trace.require(
                    &MINT_FOR_MIGRATOR,
                    is_migrator && phase <= Phase::FillIn,
                    Exception::PermissionDenied,
                )?;
            }
            self.check_positive(&asset.amount)?;
            if self.trace.saw(|| format!("{} to {recipient}", show(&asset.currency, &asset.amount))).applies(&MINT) {
                self.adjust(&asset.currency, recipient, asset.amount.clone());
            }
        }
        Ok(())
    }

    fn activate_account(&mut self, signer: Address, pending: Address, code: &Bytes) -> Result<(), Stop> {
        if self.state.phase > Some(Phase::Activation) && self.trace.applies(&ACTIVATION_NO_OP) {
            return Ok(());
        }
        if let Some(until) = self.params.activation_until {
            self.trace.at_most(&ACTIVATION_OPEN, &self.height(), &until, Exception::ActionObsoleted)?;
        }
        self.trace.require(&NOT_ACTIVATED_YET, !self.state.activated.contains(&signer), Exception::AlreadyActivated)?;
        let right_code = self.trace.present(
            &ACTIVATION_PENDING,
            self.state.pending_activations.get(&pending),
            Exception::PendingActivationDoesNotExists,
        )?;
        self.trace.require(&ACTIVATION_CODE, code == right_code, Exception::InvalidSignature)?;

        if self.trace.applies(&ACTIVATE) {
            self.use_code(signer, pending);
        }
        Ok(())
    }
}
