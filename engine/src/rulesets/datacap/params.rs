//! What differs between versions.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::op::Exit;
use super::rules::*;
use crate::data::{Amount, DataError};
use crate::kit::Rule;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Params {
    /// The smallest allowance, grant or deal, in bytes.
    pub min_size: Amount,
    /// The most signers of the multisig.
    pub max_signers: usize,
    /// Whether `remove_datacap` exists.
    pub removal: bool,
    /// Whether `use_bytes` and `restore_bytes` exist.
    pub deal_methods: bool,
    /// The outcome when the caller is not allowed.
    pub wrong_caller: Exit,
    /// The outcome of a method that does not exist.
    pub unknown_method: Exit,
    /// The outcome of sending to an actor that does not exist.
    pub unknown_receiver: Exit,
    /// The outcome when a signer of a removal is not a verifier.
    pub signer_not_verifier: Exit,
    /// The counter in the signed bytes: `tuple` is `[n]`, `bare` is `n`.
    pub counter_encoding: CounterEncoding,
    /// What the target of a removal must be: a `client`, or anything but f06 (`not_registry`).
    pub removal_target: RemovalTarget,
    /// Whether removing a negative amount `grows` the balance or is `refused`.
    pub negative_removal: NegativeRemoval,
    /// Whether a removal returns the address `as_given` or as an `id`.
    pub returned_address: ReturnedAddress,
    /// The multisig threshold that a removal needs; 0 if any root will do.
    pub removal_root_threshold: usize,
    /// Whether DataCap is a token, which a grant mints to an actor and a removal destroys.
    pub token_actor: bool,
    /// Whether an ID that gets a role must have an actor.
    pub actors_must_exist: bool,
    /// Whether the `type_byte` or the `account` picks the signature scheme.
    pub signature_scheme: SignatureScheme,
    /// Who may call the multisig: `signable` actors (accounts and multisigs) or `any`.
    pub multisig_caller: MultisigCaller,
    /// The outcome when an account would be made for the BLS zero address.
    #[serde(default = "illegal_argument")]
    pub zero_key: Exit,
    /// The longest signature that decodes, with its type byte; null for any.
    pub max_signature_bytes: Option<usize>,
    /// The outcome of a call with parameters to an account's method 2; null if it answers with its key address.
    pub pubkey_call: Option<Exit>,
    /// Whether an account has a method 3, and the token methods 2 and 3.
    #[serde(default)]
    pub numbered_methods: bool,
    /// Whether there are f4 addresses, placeholders and Ethereum accounts.
    #[serde(default)]
    pub delegated_addresses: bool,
    /// Whether a multisig takes any exported method, and returns nothing.
    #[serde(default)]
    pub multisig_fallback: bool,
    /// The operations that are switched off.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub disabled: Vec<String>,
}

fn illegal_argument() -> Exit {
    Exit::IllegalArgument
}

crate::kit::readings! {
    CounterEncoding { Tuple, Bare }
    RemovalTarget { Client, NotRegistry }
    NegativeRemoval { Grows, Refused }
    ReturnedAddress { AsGiven, Id }
    SignatureScheme { TypeByte, Account }
    MultisigCaller { Signable, Any }
}

impl Params {
    pub fn check(&self) -> Result<(), DataError> {
        DataError::unless_within("min_size", &self.min_size, &1.into(), &u128::MAX.into())?;
        DataError::unless_within("max_signers", &self.max_signers, &1, &1024)?;
        DataError::unless_within("removal_root_threshold", &self.removal_root_threshold, &0, &self.max_signers)
    }

    pub fn unreachable(&self, rule: &Rule) -> Option<&'static str> {
        let is = |other: &Rule| rule.index == other.index;
        let within = |first: &Rule, last: &Rule| (first.index..=last.index).contains(&rule.index);
        let removal = is(&SIGNATURE_DECODES) || within(&REMOVE_TWO_VERIFIERS, &REMOVE_COUNTERS);
        let is_off = |op: &str| self.disabled.iter().any(|disabled| disabled == op);
        let is_disabled = match () {
            () if is(&ROOT_ONLY) => is_off("add_verifier") && is_off("remove_verifier"),
            () if within(&VERIFIER_MIN_SIZE, &ADD_VERIFIER) => is_off("add_verifier"),
            () if within(&VERIFIER_KNOWN, &REMOVE_VERIFIER) => is_off("remove_verifier"),
            () if within(&GRANT_MIN_SIZE, &GRANT) => is_off("add_client"),
            () => within(&REMOVE_TWO_VERIFIERS, &REMOVE_COUNTERS) && is_off("remove_datacap"),
        };
        let reasons = [
            (is_disabled, "the operation is `disabled`"),
            (is(&NEW_ACCOUNT_PROTOCOL) && self.delegated_addresses, "`delegated_addresses` is on"),
            (
                (is(&NEW_PLACEHOLDER) || is(&PLACEHOLDER_TAKES_ALL)) && !self.delegated_addresses,
                "`delegated_addresses` is off",
            ),
            (is(&ACCOUNT_TELLS_KEY) && self.pubkey_call.is_some(), "an account refuses such a call"),
            (*rule == ENABLED && self.disabled.is_empty(), "nothing is `disabled`"),
            (removal && !self.removal, "`removal` is off"),
            (within(&MARKET_ONLY, &RESTORE) && !self.deal_methods, "`deal_methods` is off"),
            (is(&METHOD_EXISTS) && self.removal && self.deal_methods && self.token_actor, "every method exists"),
            (
                is(&REMOVE_SIGNER_IS_ACCOUNT) && self.signature_scheme == SignatureScheme::TypeByte,
                "the registry checks signatures itself",
            ),
            (is(&ACTOR_EXISTS) && !self.actors_must_exist, "`actors_must_exist` is off"),
            (
                (within(&GRANT_TOKENS_ENCODE, &GRANT_RECEIVER_TAKES_TOKENS) || is(&REMOVE_TOKENS_ENCODE))
                    && !self.token_actor,
                "`token_actor` is off",
            ),
            (is(&GRANT_RECEIVER_EXISTS) && self.actors_must_exist, "DATACAP-ACTOR-EXISTS fails first"),
            (is(&REMOVE_ROOT_THRESHOLD) && self.removal_root_threshold == 0, "`removal_root_threshold` is 0"),
            (
                is(&REMOVE_TARGET_IS_CLIENT) && self.removal_target != RemovalTarget::Client,
                "the target need not be a client",
            ),
            (is(&REMOVE_TARGET_NOT_REGISTRY) && self.removal_target == RemovalTarget::Client, "the target may be f06"),
            (
                is(&REMOVE_NOT_NEGATIVE) && self.negative_removal == NegativeRemoval::Grows,
                "a negative amount is allowed",
            ),
            (is(&MULTISIG_CALLER_TYPE) && self.multisig_caller == MultisigCaller::Any, "any actor may call"),
        ];
        reasons.into_iter().find_map(|(applies, reason)| applies.then_some(reason))
    }
}
