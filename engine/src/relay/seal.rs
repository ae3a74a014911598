//! Turns a scenario's symbolic signatures into bytes.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::op::{Call, Op};
use super::params::Params;
use super::signature::{Signed, V_OFFSET};
use crate::Signatures;
use crate::data::{Bytes, Fixed};
use crate::ethereum::Address;
use crate::signing::{Key, negate_s};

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

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Fault {
    HighS,
    VZeroOrOne,
    FlippedBit,
    Truncated,
    Extended,
}

pub fn seal(params: &Params, op: &mut Op, signatures: &mut Signatures) {
    let (Op::Call(Call { target, method, args, call_id, client, signature, .. })
    | Op::DirectCall { target, method, args, call_id, client, signature }) = op
    else {
        return;
    };
    signature.seal(|intent| {
        let signed = Signed {
            chain_id: intent.chain_id.unwrap_or(params.chain_id),
            contract: intent.contract.unwrap_or(params.contract),
            target: intent.target.unwrap_or(*target),
            method: intent.method.as_ref().unwrap_or(method),
            args: intent.args.as_ref().unwrap_or(args),
            call_id: intent.call_id.unwrap_or(*call_id).0,
            client: intent.client.unwrap_or(*client),
        };
        let mut bytes = signed.sign(&intent.signed_by, signatures);
        match (intent.fault, bytes.as_mut_slice()) {
            (Some(Fault::HighS), [compact @ .., v]) => {
                negate_s(compact);
                *v = if *v == V_OFFSET { V_OFFSET + 1 } else { V_OFFSET };
            }
            (Some(Fault::VZeroOrOne), [.., v]) => *v = v.wrapping_sub(V_OFFSET),
            (Some(Fault::FlippedBit), [_, second, ..]) => *second ^= 1,
            (Some(Fault::Truncated), _) => bytes.truncate(64),
            (Some(Fault::Extended), _) => bytes.push(0),
            _ => {}
        }
        bytes
    });
}
