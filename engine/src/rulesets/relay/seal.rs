//! Turns a scenario's symbolic signatures into bytes.

use super::intent::Fault;
use super::op::{Call, Op};
use super::params::Params;
use super::signature::{Signed, V_OFFSET};
use crate::kit::{Signatures, negate_s};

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
