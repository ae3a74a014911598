//! Verifiers, grants, and the market's use of DataCap.

use super::Machine;
use super::address::{Address, Id, MARKET};
use super::extensions::CORNERS;
use super::invariants::MAX_BALANCE_BITS;
use super::message::Occupant;
use super::op::Exit;
use super::rules::*;
use super::wire::{MAX_AMOUNT_BYTES, token_len};
use crate::data::Amount;
use crate::kit::{Stop, undefined_if};

impl Machine<'_> {
    /// Method 2: the root makes a verifier, or sets its allowance anew.
    pub(super) fn add_verifier(&mut self, from: Id, address: &Address, allowance: &Amount) -> Result<(), Stop> {
        self.trace.at_least(&VERIFIER_MIN_SIZE, allowance, &self.params.min_size, Exit::IllegalArgument)?;
        let verifier = self.resolve_actor(address)?;
        self.trace.require(&ROOT_ONLY, from == self.state.root, self.params.wrong_caller)?;
        self.trace.require(&VERIFIER_NOT_ROOT, verifier != self.state.root, Exit::IllegalArgument)?;
        self.trace.require(&VERIFIER_NOT_CLIENT, !self.state.clients.contains_key(&verifier), Exit::IllegalArgument)?;

        if self.trace.saw(|| format!("{verifier} may grant {allowance}")).applies(&ADD_VERIFIER) {
            self.state.verifiers.insert(verifier, allowance.clone());
        }
        Ok(())
    }

    /// Method 3: the root deletes a verifier.
    pub(super) fn remove_verifier(&mut self, from: Id, address: &Address) -> Result<(), Stop> {
        let verifier = self.resolve(address)?;
        self.trace.require(&ROOT_ONLY, from == self.state.root, self.params.wrong_caller)?;
        self.trace.require(&VERIFIER_KNOWN, self.state.verifiers.contains_key(&verifier), Exit::IllegalArgument)?;

        if self.trace.applies(&REMOVE_VERIFIER) {
            self.state.verifiers.remove(&verifier);
        }
        Ok(())
    }

    /// Method 4: a verifier grants part of its allowance to a client.
    pub(super) fn add_client(&mut self, from: Id, address: &Address, grant: &Amount) -> Result<(), Stop> {
        self.trace.at_least(&GRANT_MIN_SIZE, grant, &self.params.min_size, Exit::IllegalArgument)?;
        let client = self.resolve_actor(address)?;
        self.trace.require(&GRANT_NOT_ROOT, client != self.state.root, Exit::IllegalArgument)?;
        let allowance = self.trace.present(&GRANT_BY_VERIFIER, self.state.verifiers.get(&from), Exit::NotFound)?;
        self.trace.require(&GRANT_NOT_VERIFIER, !self.state.verifiers.contains_key(&client), Exit::IllegalArgument)?;
        self.trace.at_most(&GRANT_WITHIN_ALLOWANCE, grant, allowance, Exit::IllegalArgument)?;
        if self.params.token_actor {
            self.trace.at_most(&GRANT_TOKENS_ENCODE, &token_len(grant), &MAX_AMOUNT_BYTES, Exit::Serialization)?;
            undefined_if(grant.bits() > MAX_BALANCE_BITS, "a balance would reach 2^900")?;
            self.check_takes_tokens(client)?;
        }

        let allowance = self.state.verifiers.get(&from).cloned().unwrap_or_default();
        let left = &allowance - grant;
        self.trace.saw(|| format!("allowance {allowance} - {grant} = {left}, and {client} gets {grant} more"));
        if self.trace.applies(&GRANT) {
            self.state.verifiers.insert(from, left);
            self.credit(client, grant)?;
        }
        Ok(())
    }

    /// The token tells the receiver of a grant, which may refuse it.
    fn check_takes_tokens(&mut self, client: Id) -> Result<(), Stop> {
        let receiver = self.occupant(client)?;
        let receiver = self.trace.present(&GRANT_RECEIVER_EXISTS, receiver, self.params.unknown_receiver)?;
        let is_built_in = matches!(receiver, Occupant::Market | Occupant::Registry | Occupant::Token);
        // The registry takes tokens only with a request for allocations, which a grant lacks.
        let refusal = if receiver == Occupant::Registry { Exit::Serialization } else { self.params.unknown_method };
        self.trace.needs_if(is_built_in, &CORNERS);
        self.trace.require(&GRANT_RECEIVER_TAKES_TOKENS, !is_built_in, refusal)
    }

    /// Method 5: the market spends a client's DataCap on a deal.
    pub(super) fn use_bytes(&mut self, from: Id, address: &Address, size: &Amount) -> Result<(), Stop> {
        self.trace.require(&MARKET_ONLY, from == MARKET, self.params.wrong_caller)?;
        let client = self.resolve(address)?;
        self.trace.at_least(&USE_MIN_SIZE, size, &self.params.min_size, Exit::IllegalArgument)?;
        let balance = self.trace.present(&USE_CLIENT_KNOWN, self.state.clients.get_mut(&client), Exit::NotFound)?;
        self.trace.at_most(&USE_WITHIN_BALANCE, size, balance, Exit::IllegalArgument)?;

        if self.trace.saw(|| format!("{balance} - {size} = {}", &*balance - size)).applies(&USE) {
            *balance -= size;
        }
        if self.trace.is_under(&USE_DROPS_REST, balance, &self.params.min_size)
            && self.trace.saw(|| format!("{balance} < {}", self.params.min_size)).applies(&USE_DROPS_REST)
        {
            self.state.clients.swap_remove(&client);
        }
        Ok(())
    }

    /// Method 6: the market gives back the DataCap of a deal that failed.
    pub(super) fn restore_bytes(&mut self, from: Id, address: &Address, size: &Amount) -> Result<(), Stop> {
        self.trace.require(&MARKET_ONLY, from == MARKET, self.params.wrong_caller)?;
        self.trace.at_least(&RESTORE_MIN_SIZE, size, &self.params.min_size, Exit::IllegalArgument)?;
        let client = self.resolve(address)?;
        self.trace.require(&RESTORE_NOT_ROOT, client != self.state.root, Exit::IllegalArgument)?;
        self.trace.require(
            &RESTORE_NOT_VERIFIER,
            !self.state.verifiers.contains_key(&client),
            Exit::IllegalArgument,
        )?;

        if self.trace.saw(|| format!("{client} gets {size}")).applies(&RESTORE) {
            self.credit(client, size)?;
        }
        Ok(())
    }

    pub(super) fn credit(&mut self, client: Id, amount: &Amount) -> Result<(), Stop> {
        let balance = self.state.clients.entry(client).or_default();
        *balance += amount;
        undefined_if(balance.bits() > MAX_BALANCE_BITS, "a balance would reach 2^900")
    }
}
