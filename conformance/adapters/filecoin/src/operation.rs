//! The operations of the rule set as method numbers and CBOR parameters.

use anyhow::{Context, Result};
use ciborium::Value as Cbor;
use serde_json::Value as Json;

use crate::wire::Kind::{self, Address, Amount, Bare, Bytes, Flag, Number, Tuple};
use crate::wire::{self, field, with_field};

/// The actor that a step is sent to.
#[derive(Clone, Copy)]
pub enum Target {
    Registry,
    Root,
}

/// What a method gives back when it succeeds.
#[derive(Clone, Copy)]
pub enum Returns {
    Nothing,
    Removal,
    Proposal,
    Approval,
}

pub struct Operation {
    name: &'static str,
    pub target: Target,
    pub method: u64,
    parameters: Kind,
    pub returns: Returns,
}

const ALLOWANCE: Kind = Tuple(&[("address", Address), ("allowance", Amount)]);
const DEAL: Kind = Tuple(&[("address", Address), ("size", Amount)]);
const REQUEST: Kind = Tuple(&[("verifier", Address), ("signature", Bytes)]);
const REMOVAL: Kind = Tuple(&[("client", Address), ("amount", Amount), ("first", REQUEST), ("second", REQUEST)]);
const TRANSACTION: Kind = Tuple(&[("txn", Number), ("hash", Bytes)]);

/// These are followed by the method number and the parameters of the proposed `call`.
const PROPOSAL: Kind = Tuple(&[("to", Address), ("value", Amount)]);

#[rustfmt::skip]
static OPERATIONS: [Operation; 13] = [
    registry(2, "add_verifier", ALLOWANCE),
    registry(3, "remove_verifier", Bare("address", &Address)),
    registry(4, "add_client", ALLOWANCE),
    registry(5, "use_bytes", DEAL),
    registry(6, "restore_bytes", DEAL),
    registry(7, "remove_datacap", REMOVAL).returning(Returns::Removal),
    multisig(2, "propose", PROPOSAL).returning(Returns::Proposal),
    multisig(3, "approve", TRANSACTION).returning(Returns::Approval),
    multisig(4, "cancel", TRANSACTION),
    multisig(5, "add_signer", Tuple(&[("signer", Address), ("increase", Flag)])),
    multisig(6, "remove_signer", Tuple(&[("signer", Address), ("decrease", Flag)])),
    multisig(7, "swap_signer", Tuple(&[("old", Address), ("new", Address)])),
    multisig(8, "change_threshold", Tuple(&[("threshold", Number)])),
];

const fn registry(method: u64, name: &'static str, parameters: Kind) -> Operation {
    Operation { name, target: Target::Registry, method, parameters, returns: Returns::Nothing }
}

const fn multisig(method: u64, name: &'static str, parameters: Kind) -> Operation {
    Operation { target: Target::Root, ..registry(method, name, parameters) }
}

impl Operation {
    const fn returning(self, returns: Returns) -> Self {
        Self { returns, ..self }
    }
}

/// Finds the operation of a step or of a proposed call, and encodes its parameters.
pub fn encode(call: &Json) -> Result<(&'static Operation, Vec<u8>)> {
    let name = field(call, "op")?;
    let operation = OPERATIONS
        .iter()
        .find(|operation| name == operation.name)
        .with_context(|| format!("unknown operation {name}"))?;
    let mut parameters = operation.parameters.encode(call)?;
    if let (Returns::Proposal, Cbor::Array(items)) = (operation.returns, &mut parameters) {
        let (proposed, bytes) = encode(field(call, "call")?).context("in `call`")?;
        items.extend([proposed.method.into(), Cbor::Bytes(bytes)]);
    }
    Ok((operation, wire::to_bytes(&parameters)?))
}

/// Recovers the call of a pending transaction.
///
/// The two actors use the same method numbers, and a transaction may be addressed to neither. The
/// shape of the parameters tells them apart.
pub fn decode(method: u64, parameters: &[u8]) -> Result<Json> {
    let cbor = wire::from_bytes(parameters)?;
    OPERATIONS
        .iter()
        .filter(|operation| operation.method == method)
        .find_map(|operation| {
            let fields = operation.parameters.decode(&cbor).ok()?;
            Some(with_field(fields, "op", operation.name))
        })
        .with_context(|| format!("the parameters of a pending call fit no method {method}"))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn calls_that_share_a_method_number_or_are_malformed_come_back_unchanged() {
        let calls = [
            json!({"op": "remove_verifier", "address": "f01"}),
            json!({"op": "use_bytes", "address": "f01", "size": "0"}),
            json!({"op": "add_signer", "signer": "f01", "increase": false}),
            json!({"op": "restore_bytes", "address": "f01", "size": "-1"}),
            json!({"op": "remove_signer", "signer": "f01", "decrease": true}),
            json!({"op": "swap_signer", "old": "f01", "new": "f02"}),
            json!({"op": "change_threshold", "threshold": 0}),
            json!({
                "op": "remove_datacap", "client": "f01", "amount": "9".repeat(400),
                "first": {"verifier": "f02", "signature": "0x"},
                "second": {"verifier": "f03", "signature": "0xff00"},
            }),
        ];
        for call in calls {
            let (operation, bytes) = encode(&call).unwrap();
            assert_eq!(decode(operation.method, &bytes).unwrap(), call);
        }
    }
}
