//! The extension `messages`: calls as a node sends them, and results as its receipts hold them.

use minicbor::Decoder;
use minicbor::data::Type;
use serde::Deserialize;

use super::address::{Address, Id, REGISTRY};
use super::op::{Call, Message, Output, outcome_of};
use super::wire;
use super::wire_reader::decode_amount;
use crate::data::{Bytes, DataError, Mode, Value, read, write};
use crate::kit::Payload;

/// A multisig's return holds that of its call, which may be a multisig's again.
const MAX_NESTING: usize = 64;

/// Gives each step its `message`, and each pending transaction its `method` and `params`.
pub fn add_messages(request: &mut Payload) -> Result<(), DataError> {
    let root: Id = field(&request.pre, "root")?;
    for step in &mut request.steps {
        let Message { call, .. } = read(step, Mode::Concrete)?;
        let mut message = Value::map([("to", write(&if call.is_for_registry() { REGISTRY } else { root }))]);
        add_encoding(&mut message, &call);
        step.set("message", message);
    }
    for transaction in pending(&mut request.pre) {
        let call = field(transaction, "call")?;
        add_encoding(transaction, &call);
    }
    Ok(())
}

pub fn remove_messages(request: &mut Value) {
    if let Some(Value::List(steps)) = request.get_mut("steps") {
        steps.iter_mut().for_each(|step| drop(step.remove("message")));
    }
    for transaction in request.get_mut("pre").map(pending).unwrap_or_default() {
        transaction.remove("method");
        transaction.remove("params");
    }
}

fn add_encoding(holder: &mut Value, call: &Call) {
    let (method, params) = wire::encode(call);
    holder.set("method", write(&method));
    holder.set("params", write(&Bytes(params)));
}

/// Turns receipts into results, and the bytes of pending transactions into their calls.
pub fn read_reply(case: &Payload, results: &mut [Value], post: &mut Value) -> Result<(), DataError> {
    for (index, result) in results.iter_mut().enumerate().filter(|(_, result)| result.get("exit_code").is_some()) {
        *result = read_receipt(result).map_err(|error| error.at(index).under("results"))?;
    }
    for (index, transaction) in pending(post).iter_mut().enumerate() {
        restore_call(transaction, case)
            .map_err(|error| error.at(index).under("pending").under("multisig").under("post"))?;
    }
    Ok(())
}

fn read_receipt(receipt: &Value) -> Result<Value, DataError> {
    #[derive(Deserialize)]
    struct Receipt {
        exit_code: u64,
        #[serde(rename = "return")]
        returned: Option<Bytes>,
        message: Option<String>,
    }

    let Receipt { exit_code, returned, message } = read(receipt, Mode::Concrete)?;
    let returned = returned.unwrap_or_default();
    let output = decode_output(exit_code, &returned, 0)
        .ok_or_else(|| DataError::new(format!("{returned} is not what any method returns")).under("return"))?;
    let mut result = write(&output);
    if let Some(message) = message.filter(|_| exit_code != 0) {
        result.set("message", message.as_str().into());
    }
    Ok(result)
}

/// Each method's return has a shape of its own. What a refused call returns is not looked at.
fn decode_output(exit_code: u64, returned: &[u8], nesting: usize) -> Option<Output> {
    let mut output = Output::from(outcome_of(exit_code));
    if exit_code != 0 || returned.is_empty() {
        return Some(output);
    }
    let mut cbor = Decoder::new(returned);
    let fields =
        if cbor.datatype().ok()? == Type::Bytes { 0 } else { cbor.array().ok()?.filter(|count| *count > 0)? };
    match fields {
        0 => match Address::from_bytes(cbor.bytes().ok()?)? {
            Address::Key(key) => output.address = Some(key),
            _ => return None,
        },
        2 => {
            output.client = Some(Address::from_bytes(cbor.bytes().ok()?)?);
            output.removed = Some(decode_amount(cbor.bytes().ok()?)?);
        }
        3 | 4 if nesting < MAX_NESTING => {
            output.txn = (fields == 4).then(|| cbor.u64()).transpose().ok()?;
            output.applied = Some(cbor.bool().ok()?);
            output.inner = Some(Box::new(decode_output(cbor.u64().ok()?, cbor.bytes().ok()?, nesting + 1)?));
        }
        _ => return None,
    }
    (cbor.position() == returned.len()).then_some(output)
}

/// A pending transaction holds a call of the case, so its bytes need no decoder.
fn restore_call(transaction: &mut Value, case: &Payload) -> Result<(), DataError> {
    if transaction.get("method").is_none() && transaction.get("params").is_none() {
        return Ok(());
    }
    let method: u64 = field(transaction, "method")?;
    let Bytes(params) = field(transaction, "params")?;
    let mut calls: Vec<&Value> = Vec::new();
    for part in case.steps.iter().chain([&case.pre]) {
        part.each_entry(&mut |key, value| calls.extend((key == "call").then_some(value)));
    }
    let encoded = (method, params);
    let is_it = |call: &&Value| read(call, Mode::Concrete).is_ok_and(|call| wire::encode(&call) == encoded);
    let call = calls.into_iter().find(is_it);
    let call = call.ok_or_else(|| DataError::new("no call of this case has this `method` and these `params`"))?;
    transaction.remove("method");
    transaction.remove("params");
    if transaction.get("call").is_none() {
        transaction.set("call", call.clone());
    }
    Ok(())
}

fn pending(state: &mut Value) -> &mut [Value] {
    match state.get_mut("multisig").and_then(|multisig| multisig.get_mut("pending")) {
        Some(Value::List(pending)) => pending,
        _ => &mut [],
    }
}

fn field<T: serde::de::DeserializeOwned>(map: &Value, key: &str) -> Result<T, DataError> {
    read(map.get(key).unwrap_or(&Value::Null), Mode::Concrete).map_err(|error| error.under(key))
}
