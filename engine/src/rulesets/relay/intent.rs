//! The symbolic signature that a scenario may write in place of bytes.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::data::{Bytes, Fixed};
use crate::kit::Key;
use crate::kit::ethereum::Address;

/// A signature for the call that holds it: right, unless a field gives another value or a fault.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SignatureIntent {
    pub signed_by: Key,
    pub target: Option<Address>,
    pub method: Option<String>,
    pub args: Option<Bytes>,
    pub call_id: Option<Fixed<32>>,
    pub client: Option<Address>,
    pub chain_id: Option<u64>,
    pub contract: Option<Address>,
    pub fault: Option<Fault>,
}

impl SignatureIntent {
    /// The right signature, by this key.
    pub fn by(signed_by: Key) -> Self {
        let (target, method, args, call_id, client, chain_id, contract, fault) = Default::default();
        Self { signed_by, target, method, args, call_id, client, chain_id, contract, fault }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Fault {
    HighS,
    VZeroOrOne,
    FlippedBit,
    Truncated,
    Extended,
}
