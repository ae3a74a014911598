//! FIP-0028: two verifiers and the root remove a client's DataCap.

use super::address::{Address, Id, REGISTRY};
use super::extensions::CORNERS;
use super::message::Occupant;
use super::op::{Exit, Output, Removal, Request};
use super::params::{NegativeRemoval, RemovalTarget, ReturnedAddress, SignatureScheme};
use super::rules::*;
use super::signature::{self, Verdict};
use super::{Machine, wire};
use crate::data::{Amount, MAX_NUMBER};
use crate::kit::{Rule, Stop, undefined_if};

impl Machine<'_> {
    /// Method 7.
    pub(super) fn remove_datacap(&mut self, from: Id, removal: &Removal) -> Result<Output, Stop> {
        let amount = &removal.amount;
        let client = self.resolve(&removal.client)?;
        let first = self.resolve_actor(&removal.first.verifier)?;
        let second = self.resolve_actor(&removal.second.verifier)?;
        self.trace.require(&REMOVE_TWO_VERIFIERS, first != second, Exit::IllegalArgument)?;
        self.trace.require(&REMOVE_ROOT_ONLY, from == self.state.root, self.params.wrong_caller)?;
        self.check_root_threshold()?;
        self.check_target(client)?;
        for (rule, verifier) in [(&REMOVE_FIRST_IS_VERIFIER, first), (&REMOVE_SECOND_IS_VERIFIER, second)] {
            self.trace.require(rule, self.state.verifiers.contains_key(&verifier), self.params.signer_not_verifier)?;
        }
        self.check_signature(&REMOVE_FIRST_SIGNATURE, &removal.first, first, client, amount)?;
        self.check_signature(&REMOVE_SECOND_SIGNATURE, &removal.second, second, client, amount)?;
        if self.params.token_actor && amount.is_negative() {
            let length = wire::token_len(amount);
            self.trace.at_most(&REMOVE_TOKENS_ENCODE, &length, &wire::MAX_AMOUNT_BYTES, Exit::Serialization)?;
        }
        if self.params.negative_removal == NegativeRemoval::Refused {
            self.trace.at_least(&REMOVE_NOT_NEGATIVE, amount, &Amount::ZERO, Exit::IllegalArgument)?;
        }

        let removed = self.take(client, amount)?;
        self.advance_counters([first, second], client)?;
        let client = match self.params.returned_address {
            ReturnedAddress::AsGiven => removal.client.clone(),
            ReturnedAddress::Id => Address::Id(client),
        };
        Ok(Output { client: Some(client), removed: Some(removed), ..Output::default() })
    }

    /// The FIP wants two root key holders. The shipped code leaves that to the root's own threshold.
    fn check_root_threshold(&mut self) -> Result<(), Stop> {
        if self.params.removal_root_threshold == 0 {
            return Ok(());
        }
        let threshold = self.state.multisig.as_ref().map_or(0, |multisig| multisig.threshold);
        self.trace.at_least(&REMOVE_ROOT_THRESHOLD, &threshold, &self.params.removal_root_threshold, Exit::Forbidden)
    }

    fn check_target(&mut self, client: Id) -> Result<(), Stop> {
        match self.params.removal_target {
            RemovalTarget::Client => {
                self.trace.require(&REMOVE_TARGET_IS_CLIENT, self.state.clients.contains_key(&client), Exit::NotFound)
            }
            RemovalTarget::NotRegistry => {
                self.trace.require(&REMOVE_TARGET_NOT_REGISTRY, client != REGISTRY, Exit::IllegalArgument)
            }
        }
    }

    fn check_signature(
        &mut self,
        rule: &'static Rule,
        request: &Request,
        verifier: Id,
        client: Id,
        amount: &Amount,
    ) -> Result<(), Stop> {
        let account_picks = self.params.signature_scheme == SignatureScheme::Account;
        if account_picks {
            self.check_authenticates(verifier)?;
        }
        let counter = self.state.counter(verifier, client);
        let message = wire::removal_message(&Address::Id(client), amount, counter, self.params.counter_encoding);
        let valid = match (self.state.accounts.key(verifier), request.signature.bytes().split_first()) {
            (Some(key), Some((type_byte, bytes))) if account_picks || *type_byte == signature::type_byte(key) => {
                let verdict = signature::verify(key, &message, bytes, self.signatures)?;
                self.trace.needs_if(verdict == Verdict::ValidWithHighS, &CORNERS);
                verdict != Verdict::Invalid
            }
            _ => false,
        };
        self.trace
            .saw(|| format!("{verifier} must sign, with counter {counter}: {}", const_hex::encode_prefixed(&message)));
        self.trace.require(rule, valid, Exit::IllegalArgument)
    }

    /// The registry asks the verifier's actor, and wants the answer `true`. An actor that takes any
    /// method and returns nothing has not answered (builtin-actors#1216).
    fn check_authenticates(&mut self, verifier: Id) -> Result<(), Stop> {
        let occupant = self.occupant(verifier)?;
        let refusal = match occupant {
            None => self.params.unknown_receiver,
            Some(Occupant::Placeholder | Occupant::EthAccount) => Exit::AssertionFailed,
            Some(Occupant::Multisig) if self.params.multisig_fallback => Exit::AssertionFailed,
            Some(_) => self.params.unknown_method,
        };
        let is_account = matches!(occupant, Some(Occupant::Account(_)));
        self.trace.needs_if(!is_account && self.state.actors.get(verifier).is_none(), &CORNERS);
        self.trace.saw(|| verifier.to_string());
        self.trace.require(&REMOVE_SIGNER_IS_ACCOUNT, is_account, refusal)
    }

    /// Removes the smaller of the balance and `amount`, and returns it.
    fn take(&mut self, client: Id, amount: &Amount) -> Result<Amount, Stop> {
        let held = self.state.clients.get(&client);
        let balance = &held.cloned().unwrap_or_default();
        let removed = balance.min(amount).clone();
        self.trace.boundary(&REMOVE, amount, balance);
        self.trace.saw(|| format!("min({balance}, {amount}) = {removed}, leaving {}", balance - &removed));
        if !self.trace.applies(&REMOVE) {
            return Ok(removed);
        }
        if removed != *balance {
            let is_no_client =
                held.is_none() && (client == self.state.root || self.state.verifiers.contains_key(&client));
            undefined_if(is_no_client, "a negative amount would make the root or a verifier a client")?;
            self.credit(client, &-removed.clone())?;
        } else if held.is_some() && self.trace.applies(&REMOVE_CLIENT) {
            self.state.clients.swap_remove(&client);
        }
        Ok(removed)
    }

    fn advance_counters(&mut self, verifiers: [Id; 2], client: Id) -> Result<(), Stop> {
        for verifier in verifiers {
            let counter = self.state.counters.entry(verifier).or_default().entry(client).or_default();
            undefined_if(*counter >= MAX_NUMBER, "a counter would reach 2^53")?;
            if self.trace.saw(|| format!("{verifier} for {client}: now {}", *counter + 1)).applies(&REMOVE_COUNTERS) {
                *counter += 1;
            }
        }
        Ok(())
    }
}
