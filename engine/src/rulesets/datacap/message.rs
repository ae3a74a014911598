//! What the VM does around every method: decoding, address resolution and rollback.

use super::actors::Kind;
use super::address::{
    ActorAddress, Address, ETHEREUM, FIRST_ACCOUNT, Id, KeyAddress, MARKET, REGISTRY, TOKEN, ZERO_KEY,
};
use super::extensions::{ACTORS, CORNERS, has_actor_address};
use super::op::{Call, Exit, Message, Output, Request};
use super::rules::*;
use super::{Machine, signature, wire};
use crate::data::MAX_NUMBER;
use crate::kit::{Stop, undefined_if};

/// The longest signature that every version decodes.
pub const PORTABLE_SIGNATURE_BYTES: usize = 200;

/// What stands at an ID.
#[derive(Clone, Copy, PartialEq)]
pub enum Occupant {
    Account(KeyAddress),
    Root,
    Multisig,
    Placeholder,
    EthAccount,
    Market,
    Registry,
    Token,
}

impl Machine<'_> {
    pub(super) fn apply(&mut self, message: &Message) -> Result<Output, Stop> {
        let Message { from, call } = message;
        match self.occupant(*from)? {
            Some(Occupant::Placeholder) => {
                return Err(Stop::Undefined("a placeholder that sends becomes an Ethereum account first"));
            }
            None | Some(Occupant::Registry | Occupant::Token) => {
                return Err(Stop::Undefined("the caller does not exist, or never sends such a message"));
            }
            Some(_) => {}
        }
        undefined_if(!call.is_for_registry() && self.state.multisig.is_none(), "the root is not a multisig")?;
        self.trace.needs_if(has_actor_address(call), &ACTORS);
        self.atomically(|machine| machine.dispatch(*from, call, &[]))
    }

    /// Runs a message. Each method checks before it writes, so only new actors need rolling back.
    pub(super) fn atomically(&mut self, send: impl FnOnce(&mut Self) -> Result<Output, Stop>) -> Result<Output, Stop> {
        let next_id = self.state.next_id;
        let mark = self.trace.mark();
        send(self).inspect_err(|_| {
            if self.trace.undoes(&NEW_ACCOUNT) {
                self.state.drop_actors_since(next_id);
            }
            self.trace.roll_back(mark);
        })
    }

    /// Runs a call in the actor that has its method. `executing` has the root's transactions that are under way.
    pub(super) fn dispatch(&mut self, from: Id, call: &Call, executing: &[u64]) -> Result<Output, Stop> {
        if call.is_for_registry() {
            self.check_registry_has(call.method())?;
        }
        self.check_decodes(call)?;
        self.trace.enabled(&ENABLED, call.into(), &self.params.disabled, Exit::Forbidden)?;
        match call {
            Call::RemoveDatacap(removal) => return self.remove_datacap(from, removal),
            Call::Propose { to, value, call } => return self.propose(from, to, value, call, executing),
            Call::Approve { txn, hash } => return self.approve(from, *txn, hash.bytes(), executing),
            Call::Cancel { txn, hash } => self.cancel(from, *txn, hash.bytes(), executing),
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

    /// With the token, the registry has a method 8 for allocations.
    pub(super) fn check_registry_has(&mut self, method: u64) -> Result<(), Stop> {
        let exists = match method {
            5 | 6 => self.params.deal_methods,
            7 => self.params.removal,
            8 => self.params.token_actor,
            _ => true,
        };
        self.trace.require(&METHOD_EXISTS, exists, self.params.unknown_method)
    }

    pub(super) fn check_decodes(&mut self, call: &Call) -> Result<(), Stop> {
        if !self.params.delegated_addresses {
            let is_known = !call.addresses().any(Address::is_delegated);
            self.trace.require(&NEW_ACCOUNT_PROTOCOL, is_known, Exit::Serialization)?;
        }
        if let Some(amount) = call.amount() {
            let length = wire::amount_len(amount);
            self.trace.at_most(&AMOUNT_DECODES, &length, &wire::MAX_AMOUNT_BYTES, Exit::Serialization)?;
        }
        if let Call::RemoveDatacap(removal) = call {
            self.check_signature_decodes(&removal.first)?;
            self.check_signature_decodes(&removal.second)?;
        }
        Ok(())
    }

    fn check_signature_decodes(&mut self, request: &Request) -> Result<(), Stop> {
        let bytes = request.signature.bytes();
        self.trace.needs_if(bytes.len() > PORTABLE_SIGNATURE_BYTES, &CORNERS);
        if let Some(most) = self.params.max_signature_bytes {
            self.trace.at_most(&SIGNATURE_DECODES, &bytes.len(), &most, Exit::Serialization)?;
        }
        let has_type = matches!(bytes.first(), Some(&(signature::SECP256K1 | signature::BLS)));
        self.trace.require(&SIGNATURE_DECODES, has_type, Exit::Serialization)
    }

    /// An ID address is taken as it is. Any other gives its actor's ID, or a new actor's.
    pub(super) fn resolve(&mut self, address: &Address) -> Result<Id, Stop> {
        let known = self.state.id_of(address);
        undefined_if(known.is_none() && self.state.next_id >= MAX_NUMBER, "`next_id` would reach 2^53")?;
        if let Address::Actor(address) = address {
            let is_ethereum = matches!(address, ActorAddress::Delegated { namespace: ETHEREUM, .. });
            self.trace.require(&NEW_ACCOUNT_ADDRESS, known.is_some() || is_ethereum, self.params.unknown_receiver)?;
        }
        match (address, known) {
            (Address::Id(id), _) => Ok(*id),
            (_, Some(id)) => {
                self.trace.saw(|| format!("{address} is {id}")).effect(&RESOLVE_KEY);
                Ok(id)
            }
            (Address::Key(key), None) => self.create_account(*key),
            (Address::Actor(address), None) => Ok(self.create_placeholder(address)),
        }
    }

    fn create_account(&mut self, key: KeyAddress) -> Result<Id, Stop> {
        self.trace.needs_if(key == ZERO_KEY, &CORNERS);
        self.trace.require(&NEW_ACCOUNT_KEY, key != ZERO_KEY, self.params.zero_key)?;

        let id = self.state.new_account(key);
        self.trace.saw(|| format!("{key} becomes {id}")).effect(&NEW_ACCOUNT);
        Ok(id)
    }

    fn create_placeholder(&mut self, address: &ActorAddress) -> Id {
        let id = self.state.new_placeholder(address.clone());
        self.trace.saw(|| format!("{address} becomes {id}")).effect(&NEW_PLACEHOLDER);
        id
    }

    /// Resolves an address at which some versions want an actor to exist.
    pub(super) fn resolve_actor(&mut self, address: &Address) -> Result<Id, Stop> {
        let id = self.resolve(address)?;
        if self.params.actors_must_exist {
            let exists = self.occupant(id)?.is_some();
            self.trace.saw(|| id.to_string());
            self.trace.require(&ACTOR_EXISTS, exists, Exit::NotFound)?;
        }
        Ok(id)
    }

    pub(super) fn occupant(&mut self, id: Id) -> Result<Option<Occupant>, Stop> {
        if let Some(key) = self.state.accounts.key(id) {
            return Ok(Some(Occupant::Account(*key)));
        }
        self.trace.needs_if(id == TOKEN, &CORNERS);
        Ok(match id {
            MARKET => Some(Occupant::Market),
            REGISTRY => Some(Occupant::Registry),
            TOKEN if self.params.token_actor => Some(Occupant::Token),
            _ if id == self.state.root => Some(Occupant::Root),
            _ if id < FIRST_ACCOUNT => return Err(Stop::Undefined("this built-in actor is not modelled")),
            _ => self.state.actors.get(id).map(|actor| match actor.kind {
                Kind::Multisig => Occupant::Multisig,
                Kind::Placeholder => Occupant::Placeholder,
                Kind::EthAccount => Occupant::EthAccount,
            }),
        })
    }
}
