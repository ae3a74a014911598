//! What becomes of the call that the root sends, by the actor that it reaches.

use super::Machine;
use super::address::{Address, KeyAddress};
use super::extensions::CORNERS;
use super::message::Occupant;
use super::op::{Call, Exit, Output};
use super::rules::*;
use crate::kit::Stop;

impl Machine<'_> {
    pub(super) fn deliver(&mut self, to: &Address, call: &Call, executing: &[u64]) -> Result<Output, Stop> {
        self.trace.needs_if(!matches!(to, Address::Id(_)), &CORNERS);
        let receiver = self.resolve(to)?;
        let receiver = self.occupant(receiver)?;
        let receiver = self.trace.present(&RECEIVER_EXISTS, receiver, self.params.unknown_receiver)?;
        let owner = if call.is_for_registry() { Occupant::Registry } else { Occupant::Root };
        self.trace.needs_if(receiver != owner, &CORNERS);
        let method = call.method();
        let refusal = match receiver {
            _ if receiver == owner => None,
            Occupant::Market if method == 8 => {
                return Err(Stop::Undefined("the market's method 8 reads a threshold as a list, and is gone from v12"));
            }
            Occupant::Account(_) if self.params.numbered_methods && matches!(call, Call::Approve { .. }) => {
                return Err(Stop::Undefined("an account's method 3 reads a transaction's id as a length"));
            }
            Occupant::Placeholder => {
                self.trace.effect(&PLACEHOLDER_TAKES_ALL);
                return Ok(Output::default());
            }
            Occupant::Account(key) if method == 2 => return self.tell_key(key),
            Occupant::Multisig if owner == Occupant::Root => Some(self.refusal_of_other_multisig(call)?),
            Occupant::Registry => self.check_registry_has(method).map(|()| Some(Exit::Serialization))?,
            Occupant::Root | Occupant::Multisig | Occupant::Market => Some(Exit::Serialization),
            Occupant::Account(_) | Occupant::Token if self.params.numbered_methods && method <= 3 => {
                Some(Exit::Serialization)
            }
            Occupant::Account(_) | Occupant::Token | Occupant::EthAccount => Some(self.params.unknown_method),
        };
        self.trace.require(&RECEIVER_TAKES_CALL, refusal.is_none(), refusal.unwrap_or(Exit::Serialization))?;
        self.dispatch(self.state.root, call, executing)
    }

    /// An account's method 2 takes no parameters, and some versions do not mind getting any.
    fn tell_key(&mut self, key: KeyAddress) -> Result<Output, Stop> {
        if let Some(refusal) = self.params.pubkey_call {
            self.trace.require(&RECEIVER_TAKES_CALL, false, refusal)?;
        }
        self.trace.effect(&ACCOUNT_TELLS_KEY);
        Ok(Output { address: Some(key), ..Output::default() })
    }

    /// Another multisig decodes the call, and finds that the root is neither its signer nor itself.
    fn refusal_of_other_multisig(&mut self, call: &Call) -> Result<Exit, Stop> {
        self.check_decodes(call)?;
        Ok(match call {
            Call::Propose { value, .. } if value.is_negative() => Exit::IllegalArgument,
            _ if call.is_vote() => Exit::Forbidden,
            _ => self.params.wrong_caller,
        })
    }
}
