//! An exit code and the returned bytes as the result of a step.

use anyhow::{Context, Result, bail};
use ciborium::Value as Cbor;
use serde_json::{Value as Json, json};

use crate::host::{Exit, Receipt};
use crate::operation::Returns;
use crate::wire::{self, Kind, with_field};

const REMOVED: Kind = Kind::Tuple(&[("client", Kind::Address), ("removed", Kind::Amount)]);

pub fn describe(returns: Returns, receipt: &Receipt) -> Result<Json> {
    match receipt {
        Err(Exit(code)) => Ok(json!({"outcome": name(*code)})),
        // Outputs that an actor does not return are left out, for the harness to miss.
        Ok(bytes) if bytes.is_empty() => Ok(json!({"outcome": "ok"})),
        Ok(bytes) => {
            let cbor = wire::from_bytes(bytes)?;
            let outputs = outputs(returns, &cbor).context("in what the actor returned")?;
            Ok(with_field(outputs, "outcome", "ok"))
        }
    }
}

fn outputs(returns: Returns, cbor: &Cbor) -> Result<Json> {
    match (returns, cbor.as_array().map(Vec::as_slice)) {
        (Returns::Removal, _) => REMOVED.decode(cbor),
        (Returns::Approval, Some(items)) => execution(items),
        (Returns::Proposal, Some([txn, items @ ..])) => {
            Ok(with_field(execution(items)?, "txn", Kind::Number.decode(txn)?))
        }
        _ => bail!("unexpected value {cbor:?}"),
    }
}

/// The multisig's report on the call that it sent, or did not send.
fn execution(items: &[Cbor]) -> Result<Json> {
    let [Cbor::Bool(applied), Cbor::Integer(code), Cbor::Bytes(returned)] = items else {
        bail!("unexpected values {items:?}");
    };
    let receipt = match u32::try_from(*code)? {
        0 => Ok(returned.clone()),
        code => Err(Exit(code)),
    };
    // Of the calls that can be proposed, only a removal returns anything.
    Ok(json!({"applied": applied, "inner": describe(Returns::Removal, &receipt)?}))
}

fn name(code: u32) -> String {
    let name = match code {
        3 => "sys_invalid_method",
        5 => "sys_invalid_receiver",
        8 => "sys_forbidden",
        16 => "illegal_argument",
        17 => "not_found",
        18 => "forbidden",
        19 => "insufficient_funds",
        20 => "illegal_state",
        21 => "serialization",
        22 => "unhandled_message",
        23 => "unspecified",
        _ => return format!("exit_{code}"),
    };
    name.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_inner_code_without_a_name_is_given_by_number() {
        let applied_with_24 = Ok(vec![0x83, 0xf5, 0x18, 24, 0x40]);
        assert_eq!(
            describe(Returns::Approval, &applied_with_24).unwrap(),
            json!({"outcome": "ok", "applied": true, "inner": {"outcome": "exit_24"}})
        );
    }
}
