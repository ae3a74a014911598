//! A message as Lotus prints it in JSON, signed or not.

use data_encoding::{BASE32_NOPAD, BASE64};
use serde::de::DeserializeOwned;

use super::address::{Address, blake2b};
use super::wire::Cbor;
use crate::data::{Amount, DataError, Mode, Value, read};

/// A CID of version 1 for DAG-CBOR, before its 32 bytes of BLAKE2b.
const CID_PREFIX: [u8; 6] = [0x01, 0x71, 0xa0, 0xe4, 0x02, 0x20];

pub struct LotusMessage {
    pub to: Address,
    pub from: Address,
    pub value: Amount,
    pub method: u64,
    pub params: Vec<u8>,
    /// What its sender signs. `None` if the JSON lacks the nonce or a field of the gas.
    pub cid: Option<Vec<u8>>,
    /// The type byte, then the signature.
    pub signature: Option<Vec<u8>>,
    /// The keys that lead to the message in the JSON.
    path: Vec<&'static str>,
}

impl LotusMessage {
    /// Also takes the `result` of a JSON-RPC reply.
    pub fn read(json: &Value) -> Result<Self, DataError> {
        if let Some((key, inner)) = ["result", "Message"].into_iter().find_map(|key| Some((key, json.get(key)?))) {
            let mut message = Self::read(inner).map_err(|error| error.under(key))?;
            message.path.push(key);
            if let Some(signature) = json.get("Signature").filter(|signature| **signature != Value::Null) {
                message.signature = Some(read_signature(signature).map_err(|error| error.under("Signature"))?);
            }
            return Ok(message);
        }
        let mut message = Self {
            to: field(json, "To")?,
            from: field(json, "From")?,
            value: optional(json, "Value")?.unwrap_or_default(),
            method: field(json, "Method")?,
            params: base64(json, "Params")?,
            cid: None,
            signature: None,
            path: Vec::new(),
        };
        message.cid = message.cid(json)?;
        Ok(message)
    }

    /// An error in one of its fields, with that field's place in the JSON.
    pub fn error(&self, field: &str, cause: String) -> DataError {
        self.path.iter().fold(DataError::new(cause).under(field), |error, key| error.under(key))
    }

    pub fn cid_text(&self) -> Option<String> {
        Some(format!("b{}", BASE32_NOPAD.encode(self.cid.as_ref()?).to_lowercase()))
    }

    fn cid(&self, json: &Value) -> Result<Option<Vec<u8>>, DataError> {
        let numbers = optional(json, "Nonce")?.zip(optional(json, "GasLimit")?);
        let prices = optional(json, "GasFeeCap")?.zip(optional(json, "GasPremium")?);
        let Some(((nonce, gas_limit), (fee_cap, premium))) = numbers.zip(prices) else { return Ok(None) };
        let mut cbor = Cbor(Vec::new());
        cbor.array(10).number(optional(json, "Version")?.unwrap_or(0)).address(&self.to).address(&self.from);
        cbor.number(nonce).amount(&self.value).number(gas_limit).amount(&fee_cap).amount(&premium);
        cbor.number(self.method).bytes(&self.params);
        Ok(Some([&CID_PREFIX[..], &blake2b::<32>(&cbor.0)].concat()))
    }
}

fn read_signature(json: &Value) -> Result<Vec<u8>, DataError> {
    Ok([vec![field(json, "Type")?], base64(json, "Data")?].concat())
}

fn base64(json: &Value, key: &str) -> Result<Vec<u8>, DataError> {
    let text: String = optional(json, key)?.unwrap_or_default();
    BASE64.decode(text.as_bytes()).map_err(|error| DataError::new(format!("is not base64: {error}")).under(key))
}

fn field<T: DeserializeOwned>(json: &Value, key: &str) -> Result<T, DataError> {
    let missing = || {
        DataError::new(format!("the field `{key}` is missing; give a message as `lotus chain getmessage` prints it"))
    };
    optional(json, key)?.ok_or_else(missing)
}

fn optional<T: DeserializeOwned>(json: &Value, key: &str) -> Result<Option<T>, DataError> {
    read(json.get(key).unwrap_or(&Value::Null), Mode::Concrete).map_err(|error| error.under(key))
}
