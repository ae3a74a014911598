//! A release's `Runtime`, as a thin translation to the host.

use std::borrow::Borrow;
use std::sync::LazyLock;

use cid::Cid;
use fvm_ipld_encoding::{Cbor, RawBytes};

use super::actors::ActorError;
use super::actors::runtime::{ActorCode, DomainSeparationTag, MessageInfo, Policy, Runtime, RuntimePolicy};
use super::dialect::{self, Randomness, Recipient, Resolved, Type};
use super::shared::address::Address;
use super::shared::econ::TokenAmount;
use super::shared::error::ExitCode;
use super::shared::version::NetworkVersion;
use crate::address::{self, Id};
use crate::host::{ActorKind, Exit, Frame, Receipt, Store};

/// What a real runtime exits with when it cannot read or write an actor's state.
const UNUSABLE_STATE: Exit = Exit(16);

pub fn invoke<A: ActorCode>(frame: &mut Frame<'_>, method: u64, parameters: &RawBytes) -> Receipt {
    match A::invoke_method::<Store, _>(frame, method, parameters) {
        Ok(returned) => Ok(returned.into()),
        Err(error) => Err(Exit(error.exit_code().value())),
    }
}

pub fn to_native(address: address::Address) -> anyhow::Result<Address> {
    Ok(Address::from_bytes(&address.to_bytes())?)
}

pub fn from_native(address: &Address) -> anyhow::Result<address::Address> {
    match address.id() {
        Ok(id) => Ok(Id(id).into()),
        Err(_) => address::Address::from_bytes(&address.to_bytes()),
    }
}

fn abort(Exit(code): Exit) -> ActorError {
    super::actor_error(ExitCode::new(code), String::new())
}

fn require_caller(frame: &Frame<'_>, allowed: bool) -> Result<(), ActorError> {
    if allowed { Ok(()) } else { Err(abort(frame.host.release.wrong_caller)) }
}

impl MessageInfo for Frame<'_> {
    fn caller(&self) -> Address {
        Address::new_id(self.caller.0)
    }

    fn receiver(&self) -> Address {
        Address::new_id(self.receiver.0)
    }

    fn value_received(&self) -> TokenAmount {
        TokenAmount::default()
    }
}

impl RuntimePolicy for Frame<'_> {
    fn policy(&self) -> &Policy {
        static MAINNET: LazyLock<Policy> = LazyLock::new(Policy::default);
        &MAINNET
    }
}

impl Runtime<Store> for Frame<'_> {
    fn network_version(&self) -> NetworkVersion {
        super::NETWORK_VERSION
    }

    fn message(&self) -> &dyn MessageInfo {
        self
    }

    fn curr_epoch(&self) -> i64 {
        0
    }

    /// Nobody holds FIL, so the multisig itself refuses to send a positive value.
    fn current_balance(&self) -> TokenAmount {
        TokenAmount::default()
    }

    fn charge_gas(&mut self, _: &'static str, _: i64) {}

    fn validate_immediate_caller_accept_any(&mut self) -> Result<(), ActorError> {
        Ok(())
    }

    fn validate_immediate_caller_is<'a, I>(&mut self, addresses: I) -> Result<(), ActorError>
    where
        I: IntoIterator<Item = &'a Address>,
    {
        let caller = self.caller();
        require_caller(self, addresses.into_iter().any(|address| *address == caller))
    }

    fn validate_immediate_caller_type<'a, I>(&mut self, types: I) -> Result<(), ActorError>
    where
        I: IntoIterator<Item = &'a Type>,
    {
        let caller = match self.host.kind(self.caller) {
            Some(ActorKind::Account) => Type::Account,
            Some(ActorKind::Market) => Type::Market,
            Some(ActorKind::Multisig) => Type::Multisig,
            Some(ActorKind::Registry) => Type::VerifiedRegistry,
            // No method that checks the caller's type admits the token.
            Some(ActorKind::Token) | None => return require_caller(self, false),
        };
        require_caller(self, types.into_iter().any(|allowed| *allowed == caller))
    }

    fn resolve_address(&self, address: &Address) -> Option<Resolved> {
        self.host.resolve(from_native(address).ok()?).map(dialect::resolved)
    }

    fn store(&self) -> &Store {
        &self.host.store
    }

    fn create<C: Cbor>(&mut self, state: &C) -> Result<(), ActorError> {
        self.host.set_state(self.receiver, state).map_err(|_| abort(UNUSABLE_STATE))
    }

    fn state<C: Cbor>(&self) -> Result<C, ActorError> {
        self.host.state(self.receiver).map_err(|_| abort(UNUSABLE_STATE))
    }

    fn transaction<C, T, F>(&mut self, change: F) -> Result<T, ActorError>
    where
        C: Cbor,
        F: FnOnce(&mut C, &mut Self) -> Result<T, ActorError>,
    {
        let mut state = self.state()?;
        self.in_transaction = true;
        let changed = change(&mut state, self);
        self.in_transaction = false;
        let output = changed?;
        self.create(&state)?;
        Ok(output)
    }

    fn send(
        &self,
        to: Recipient<'_>,
        method: u64,
        parameters: RawBytes,
        _: TokenAmount,
    ) -> Result<RawBytes, ActorError> {
        if self.in_transaction {
            return Err(abort(self.host.give_up("a send inside a transaction")));
        }
        let to =
            from_native(Borrow::<Address>::borrow(&to)).map_err(|_| abort(self.host.give_up("such an address")))?;
        let receipt = self.host.send(self.receiver, to, method, &parameters);
        receipt.map(RawBytes::new).map_err(abort)
    }

    // The methods under test call nothing below. If one does, its case is reported as unsupported.

    fn get_actor_code_cid(&self, _: &Resolved) -> Option<Cid> {
        self.host.give_up("code CIDs");
        None
    }

    fn resolve_builtin_actor_type(&self, _: &Cid) -> Option<Type> {
        self.host.give_up("code CIDs");
        None
    }

    fn get_code_cid_for_type(&self, _: Type) -> Cid {
        self.host.give_up("code CIDs");
        Cid::default()
    }

    fn get_randomness_from_tickets(&self, _: DomainSeparationTag, _: i64, _: &[u8]) -> Result<Randomness, ActorError> {
        Err(abort(self.host.give_up("randomness")))
    }

    fn get_randomness_from_beacon(&self, _: DomainSeparationTag, _: i64, _: &[u8]) -> Result<Randomness, ActorError> {
        Err(abort(self.host.give_up("randomness")))
    }

    fn new_actor_address(&mut self) -> Result<Address, ActorError> {
        Err(abort(self.host.give_up("creating actors")))
    }

    fn create_actor(&mut self, _: Cid, _: u64) -> Result<(), ActorError> {
        Err(abort(self.host.give_up("creating actors")))
    }

    fn delete_actor(&mut self, _: &Address) -> Result<(), ActorError> {
        Err(abort(self.host.give_up("deleting actors")))
    }

    fn total_fil_circ_supply(&self) -> TokenAmount {
        self.host.give_up("the supply of FIL");
        TokenAmount::default()
    }

    fn base_fee(&self) -> TokenAmount {
        self.host.give_up("gas");
        TokenAmount::default()
    }
}
