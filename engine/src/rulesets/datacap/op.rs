//! Messages, their results, and exit codes.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::address::{Address, Id, KeyAddress};
use super::intent::{HashIntent, SignatureIntent};
use crate::data::Amount;
use crate::kit::{Operation, Outcome, Sealed};

pub const OPERATIONS: &[Operation] = &[
    Operation::new("add_verifier", &[]),
    Operation::new("remove_verifier", &[]),
    Operation::new("add_client", &[]),
    Operation::new("use_bytes", &[]),
    Operation::new("restore_bytes", &[]),
    Operation::new("remove_datacap", &["client", "removed"]),
    Operation::new("propose", &["txn", "applied", "inner"]),
    Operation::new("approve", &["applied", "inner"]),
    Operation::new("cancel", &[]),
    Operation::new("add_signer", &[]),
    Operation::new("remove_signer", &[]),
    Operation::new("swap_signer", &[]),
    Operation::new("change_threshold", &[]),
];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Message {
    /// The immediate caller.
    pub from: Id,
    #[serde(rename = "$rest")]
    #[schemars(flatten)]
    pub call: Call,
}

/// A method and its parameters.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema, strum::IntoStaticStr)]
#[serde(rename = "op", rename_all = "snake_case")]
#[schemars(rename = "Call", tag = "op")]
#[strum(serialize_all = "snake_case")]
pub enum Call {
    AddVerifier { address: Address, allowance: Amount },
    RemoveVerifier { address: Address },
    AddClient { address: Address, allowance: Amount },
    UseBytes { address: Address, size: Amount },
    RestoreBytes { address: Address, size: Amount },
    RemoveDatacap(Box<Removal>),
    Propose { to: Address, value: Amount, call: Box<Call> },
    Approve { txn: u64, hash: Sealed<HashIntent> },
    Cancel { txn: u64, hash: Sealed<HashIntent> },
    AddSigner { signer: Address, increase: bool },
    RemoveSigner { signer: Address, decrease: bool },
    SwapSigner { old: Address, new: Address },
    ChangeThreshold { threshold: usize },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Removal {
    pub client: Address,
    pub amount: Amount,
    pub first: Request,
    pub second: Request,
}

/// A verifier's consent to a removal.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Request {
    pub verifier: Address,
    /// The type byte, then the signature.
    pub signature: Sealed<SignatureIntent>,
}

impl Call {
    /// Whether the method is the registry's, not the multisig's.
    pub fn is_for_registry(&self) -> bool {
        use Call::*;
        matches!(
            self,
            AddVerifier { .. }
                | RemoveVerifier { .. }
                | AddClient { .. }
                | UseBytes { .. }
                | RestoreBytes { .. }
                | RemoveDatacap(_)
        )
    }

    /// Whether the call is a signer's vote.
    pub fn is_vote(&self) -> bool {
        matches!(self, Call::Propose { .. } | Call::Approve { .. } | Call::Cancel { .. })
    }

    /// The number of its method in the actor that has it.
    pub fn method(&self) -> u64 {
        match self {
            Call::AddVerifier { .. } | Call::Propose { .. } => 2,
            Call::RemoveVerifier { .. } | Call::Approve { .. } => 3,
            Call::AddClient { .. } | Call::Cancel { .. } => 4,
            Call::UseBytes { .. } | Call::AddSigner { .. } => 5,
            Call::RestoreBytes { .. } | Call::RemoveSigner { .. } => 6,
            Call::RemoveDatacap(_) | Call::SwapSigner { .. } => 7,
            Call::ChangeThreshold { .. } => 8,
        }
    }

    /// The addresses among the parameters. A proposed call is only bytes, so its own are not.
    pub fn addresses(&self) -> impl Iterator<Item = &Address> {
        let addresses = match self {
            Call::AddVerifier { address, .. }
            | Call::RemoveVerifier { address }
            | Call::AddClient { address, .. }
            | Call::UseBytes { address, .. }
            | Call::RestoreBytes { address, .. }
            | Call::Propose { to: address, .. }
            | Call::AddSigner { signer: address, .. }
            | Call::RemoveSigner { signer: address, .. } => [Some(address), None, None],
            Call::RemoveDatacap(removal) => {
                [Some(&removal.client), Some(&removal.first.verifier), Some(&removal.second.verifier)]
            }
            Call::SwapSigner { old, new } => [Some(old), Some(new), None],
            Call::Approve { .. } | Call::Cancel { .. } | Call::ChangeThreshold { .. } => [None; 3],
        };
        addresses.into_iter().flatten()
    }

    /// The amount among the parameters, if there is one.
    pub fn amount(&self) -> Option<&Amount> {
        match self {
            Call::AddVerifier { allowance, .. } | Call::AddClient { allowance, .. } => Some(allowance),
            Call::UseBytes { size, .. } | Call::RestoreBytes { size, .. } => Some(size),
            Call::RemoveDatacap(removal) => Some(&removal.amount),
            Call::Propose { value, .. } => Some(value),
            _ => None,
        }
    }
}

#[serde_with::skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Output {
    pub outcome: Outcome,
    pub client: Option<Address>,
    pub removed: Option<Amount>,
    pub txn: Option<u64>,
    pub applied: Option<bool>,
    pub inner: Option<Box<Output>>,
    /// What an account answers to its method 2.
    pub address: Option<KeyAddress>,
}

impl From<Outcome> for Output {
    fn from(outcome: Outcome) -> Self {
        Self { outcome, ..Self::default() }
    }
}

crate::kit::refusals! {
    /// The exit codes other than 0.
    Exit {
        SysInvalidMethod "sys_invalid_method",
        SysInvalidReceiver "sys_invalid_receiver",
        SysForbidden "sys_forbidden",
        IllegalArgument "illegal_argument",
        NotFound "not_found",
        Forbidden "forbidden",
        InsufficientFunds "insufficient_funds",
        IllegalState "illegal_state",
        Serialization "serialization",
        UnhandledMessage "unhandled_message",
        Unspecified "unspecified",
        AssertionFailed "assertion_failed",
    }
}

/// The outcome that an exit code stands for.
pub fn outcome_of(exit_code: u64) -> Outcome {
    let exit = match exit_code {
        0 => return Outcome::default(),
        3 => Exit::SysInvalidMethod,
        5 => Exit::SysInvalidReceiver,
        8 => Exit::SysForbidden,
        16 => Exit::IllegalArgument,
        17 => Exit::NotFound,
        18 => Exit::Forbidden,
        19 => Exit::InsufficientFunds,
        20 => Exit::IllegalState,
        21 => Exit::Serialization,
        22 => Exit::UnhandledMessage,
        23 => Exit::Unspecified,
        24 => Exit::AssertionFailed,
        other => return Outcome(format!("exit_{other}").into()),
    };
    <&str>::from(exit).into()
}
