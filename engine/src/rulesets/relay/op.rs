//! Operations, their results, and refusals.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::intent::SignatureIntent;
use super::state::AMOUNT_BITS;
use crate::data::{Amount, Bytes, Fixed};
use crate::kit::ethereum::Address;
use crate::kit::{Operation, Outcome, Sealed};

pub const OPERATIONS: &[Operation] = &[
    Operation::new("advance", &[]),
    Operation::new("register_relay", &["weight"]),
    Operation::new("register_target", &[]),
    Operation::new("fund", &[]),
    Operation::new("call", &["paid"]),
    Operation::new("direct_call", &[]),
    Operation::new("result", &["returns"]),
    Operation::new("suspect", &["weight"]),
    Operation::new("select", &["relays"]),
];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema, strum::IntoStaticStr)]
#[serde(rename = "op", rename_all = "snake_case")]
#[schemars(rename = "Op", tag = "op")]
#[strum(serialize_all = "snake_case")]
pub enum Op {
    Advance {
        seconds: u64,
    },
    RegisterRelay {
        relay: Address,
    },
    RegisterTarget {
        target: Address,
        reward: Word,
    },
    Fund {
        target: Address,
        amount: Word,
    },
    Call(Call),
    DirectCall {
        target: Address,
        method: String,
        args: Bytes,
        call_id: Fixed<32>,
        client: Address,
        signature: Sealed<SignatureIntent>,
    },
    Result {
        target: Address,
        client: Address,
        call_id: Fixed<32>,
    },
    Suspect {
        target: Address,
        relay: Address,
    },
    Select {
        seed: Fixed<32>,
        count: usize,
    },
}

/// A client's signed call, as a relay delivers it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Call {
    pub relay: Address,
    pub target: Address,
    pub method: String,
    pub args: Bytes,
    pub call_id: Fixed<32>,
    pub client: Address,
    pub signature: Sealed<SignatureIntent>,
    pub gas_used: u64,
    pub gas_price: Word,
    /// What the target's method does.
    pub effect: Effect,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Effect {
    Return,
    Convert,
    Revert,
}

/// An amount from 0 up to but not including 2^256.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(try_from = "Amount")]
pub struct Word(pub Amount);

impl TryFrom<Amount> for Word {
    type Error = String;

    fn try_from(amount: Amount) -> Result<Self, String> {
        if amount.fits(AMOUNT_BITS) {
            Ok(Self(amount))
        } else {
            Err(format!("{amount} is out of range; use 0 to 2^256 - 1"))
        }
    }
}

#[serde_with::skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Output {
    pub outcome: Outcome,
    pub weight: Option<u64>,
    pub paid: Option<Amount>,
    pub returns: Option<Bytes>,
    pub relays: Option<Vec<Address>>,
}

impl From<Outcome> for Output {
    fn from(outcome: Outcome) -> Self {
        Self { outcome, ..Self::default() }
    }
}

crate::kit::refusals! {
    Refusal {
        AlreadyRegistered "already_registered",
        Evicted "evicted",
        TooSoon "too_soon",
        UnknownRelay "unknown_relay",
        UnknownTarget "unknown_target",
        Overflow "overflow",
        DuplicateCall "duplicate_call",
        RateLimited "rate_limited",
        Underfunded "underfunded",
        BadSignature "bad_signature",
        TargetReverted "target_reverted",
        OutsidePipeline "outside_pipeline",
        UnknownCall "unknown_call",
        Disabled "disabled",
    }
}
