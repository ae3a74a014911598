//! Added to the copy of the Filecoin adapter: a decoder of calls.

use fvm_ipld_encoding::{RawBytes, from_slice};
use num_bigint::{BigInt, Sign};
use serde_bytes::ByteBuf;
use serde_json::{Value as Json, json};

use crate::address::Address;

/// A call's `op`, and those of its fields that the bugs read. The shape tells apart two methods of one number.
pub fn decode(method: u64, parameters: &RawBytes) -> Option<Json> {
    type Request = (ByteBuf, ByteBuf);
    let bytes = parameters.bytes();
    if let (2, Ok(_)) = (method, from_slice::<(ByteBuf, ByteBuf, u64, ByteBuf)>(bytes)) {
        return Some(json!({"op": "propose"}));
    }
    if let (7, Ok((client, asked, first, second))) = (method, from_slice::<(ByteBuf, ByteBuf, Request, Request)>(bytes))
    {
        return Some(json!({
            "op": "remove_datacap",
            "client": address(&client)?,
            "amount": amount(&asked),
            "first": {"verifier": address(&first.0)?},
            "second": {"verifier": address(&second.0)?},
        }));
    }
    // The decoder is lax about major types, so the first item's is looked at here: an integer's.
    if let (3 | 4, [0x82, ..0x40, ..]) = (method, bytes) {
        let (txn, hash) = from_slice::<(i64, ByteBuf)>(bytes).ok()?;
        let op = if method == 3 { "approve" } else { "cancel" };
        return Some(json!({"op": op, "txn": txn, "hash": crate::state::Bytes(hash.into_vec())}));
    }
    if let Ok((first, second)) = from_slice::<(ByteBuf, ByteBuf)>(bytes) {
        let first = address(&first)?;
        return Some(match method {
            2 => json!({"op": "add_verifier", "address": first, "allowance": amount(&second)}),
            4 => json!({"op": "add_client", "address": first, "allowance": amount(&second)}),
            5 => json!({"op": "use_bytes", "address": first, "size": amount(&second)}),
            6 => json!({"op": "restore_bytes", "address": first, "size": amount(&second)}),
            7 => json!({"op": "swap_signer", "old": first, "new": address(&second)?}),
            _ => return None,
        });
    }
    if let Ok((signer, flag)) = from_slice::<(ByteBuf, bool)>(bytes) {
        return Some(match method {
            5 => json!({"op": "add_signer", "signer": address(&signer)?, "increase": flag}),
            6 => json!({"op": "remove_signer", "signer": address(&signer)?, "decrease": flag}),
            _ => return None,
        });
    }
    match method {
        3 => Some(json!({"op": "remove_verifier", "address": address(&from_slice::<ByteBuf>(bytes).ok()?)?})),
        8 => Some(json!({"op": "change_threshold", "threshold": from_slice::<(u64,)>(bytes).ok()?.0})),
        _ => None,
    }
}

fn address(bytes: &[u8]) -> Option<Address> {
    Address::from_bytes(bytes).ok()
}

fn amount(bytes: &[u8]) -> String {
    match bytes {
        [] => BigInt::ZERO,
        [0, magnitude @ ..] => BigInt::from_bytes_be(Sign::Plus, magnitude),
        [_, magnitude @ ..] => BigInt::from_bytes_be(Sign::Minus, magnitude),
    }
    .to_string()
}
