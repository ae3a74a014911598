//! What the VM does around every method: decoding, address resolution and rollback.

use super::Machine;
use super::address::{Address, FIRST_ACCOUNT, Id, MARKET, REGISTRY};
use super::op::{Call, Exit, Message, Output};
use super::rules::*;
use super::{signature, wire};
use crate::data::MAX_NUMBER;
use crate::ruleset::{Stop, undefined_if};

/// The Go actors refuse to decode a longer signature, and the Rust ones do not.
const MAX_SIGNATURE_BYTES: usize = 200;

impl Machine<'_> {
    pub(super) fn apply(&mut self, message: &Message) -> Result<Output, Stop> {
        let from = message.from;
        let exists = from == MARKET || from == self.state.root || self.state.accounts.key(from).is_some();
        undefined_if(!exists, "the caller is not an account, the market or the root")?;
        self.send(from, &message.call)
    }

    /// Runs a call. Each method checks before it writes, so only new accounts need rolling back.
    pub(super) fn send(&mut self, from: Id, call: &Call) -> Result<Output, Stop> {
        let (next_id, mark) = (self.state.next_id, self.trace.mark());
        self.dispatch(from, call).inspect_err(|_| {
            self.state.drop_accounts_since(next_id);
            self.trace.roll_back(mark);
        })
    }

    fn dispatch(&mut self, from: Id, call: &Call) -> Result<Output, Stop> {
        self.check_method(call)?;
        self.trace.enabled(&ENABLED, call.into(), &self.params.disabled, Exit::Forbidden)?;
        self.check_decodes(call)?;
        match call {
            Call::RemoveDatacap(removal) => return self.remove_datacap(from, removal),
            Call::Propose { to, value, call } => return self.propose(from, to, value, call),
            Call::Approve { txn, hash } => return self.approve(from, *txn, hash.bytes()),
            Call::Cancel { txn, hash } => self.cancel(from, *txn, hash.bytes()),
            Call::AddVerifier { address, allowance } => self.add_verifier(from, address, allowance),
            Call::RemoveVerifier { address } => self.remove_verifier(from, address),
            Call::AddClient { address, allowance } => self.add_client(from, address, allowance),
            Call::UseBytes { address, size } => self.use_bytes(from, address, size),
            Call::RestoreBytes { address, size } => self.restore_bytes(from, address, size),
            Call::AddSigner { signer, increase } => self.add_signer(from, signer, *increase),
            Call::RemoveSigner { signer, decrease } => self.remove_signer(from, signer, *decrease),
            Call::SwapSigner { old, new } => self.swap_signer(from, old, new),
            Call::ChangeThreshold { threshold } => self.change_threshold(from, *threshold),
        }?;
        Ok(Output::default())
    }

    fn check_method(&mut self, call: &Call) -> Result<(), Stop> {
        let exists = match call {
            Call::RemoveDatacap(_) => self.params.removal,
            Call::UseBytes { .. } | Call::RestoreBytes { .. } => self.params.deal_methods,
            _ if call.is_for_registry() => true,
            _ => return undefined_if(self.state.multisig.is_none(), "the root is not a multisig"),
        };
        self.trace.require(&METHOD_EXISTS, exists, self.params.unknown_method)
    }

    fn check_decodes(&mut self, call: &Call) -> Result<(), Stop> {
        if let Some(amount) = call.amount() {
            self.trace.at_most(
                &AMOUNT_DECODES,
                &wire::amount_len(amount),
                &wire::MAX_AMOUNT_BYTES,
                Exit::Serialization,
            )?;
        }
        if let Call::RemoveDatacap(removal) = call {
            for request in [&removal.first, &removal.second] {
                let bytes = request.signature.bytes();
                undefined_if(
                    bytes.len() > MAX_SIGNATURE_BYTES,
                    "implementations differ on a signature over 200 bytes",
                )?;
                let decodes = matches!(bytes.first(), Some(&(signature::SECP256K1 | signature::BLS)));
                self.trace.require(&SIGNATURE_DECODES, decodes, Exit::Serialization)?;
            }
        }
        Ok(())
    }

    /// An ID address is taken as it is. A key address gives its account's ID, or a new account's.
    pub(super) fn resolve(&mut self, address: &Address) -> Result<Id, Stop> {
        let key = match address {
            Address::Id(id) => return Ok(*id),
            Address::Key(key) => key,
        };
        if let Some(id) = self.state.id_of(address) {
            self.trace.saw(|| format!("{key} is {id}")).effect(&RESOLVE_KEY);
            return Ok(id);
        }
        undefined_if(self.state.next_id >= MAX_NUMBER, "`next_id` would reach 2^53")?;
        let id = self.state.new_account(*key);
        self.trace.saw(|| format!("{key} becomes {id}")).effect(&NEW_ACCOUNT);
        Ok(id)
    }

    /// Resolves an address at which some versions want an actor to exist.
    pub(super) fn resolve_actor(&mut self, address: &Address) -> Result<Id, Stop> {
        let id = self.resolve(address)?;
        if self.params.actors_must_exist {
            let exists = self.exists(id)?;
            self.trace.saw(|| id.to_string()).require(&ACTOR_EXISTS, exists, Exit::NotFound)?;
        }
        Ok(id)
    }

    pub(super) fn exists(&self, id: Id) -> Result<bool, Stop> {
        let exists = [MARKET, REGISTRY, self.state.root].contains(&id) || self.state.accounts.key(id).is_some();
        undefined_if(!exists && id < FIRST_ACCOUNT, "this built-in actor is not modelled")?;
        Ok(exists)
    }
}
