//! Draws Bencodex and transactions, right or slightly damaged.

use std::sync::LazyLock;

use secp256k1::ecdsa::Signature;
use secp256k1::{PublicKey, SECP256K1, SecretKey};

use super::bencodex::{Bencodex, Entry};
use super::codec::{encode, sign};
use super::op::Op;
use super::params::Params;
use super::units::{Gas, MEAD, whole};
use super::wire::{MaximumSupply, WireCurrency, WirePrice, WireTransaction};
use super::wire_growth;
use super::wire_reader::Reading;
use crate::data::{Bytes, Fixed};
use crate::kit::ethereum::Address;
use crate::kit::{Dice, negate_s};

type Signer = (SecretKey, [u8; 65], Address);

static KEYS: LazyLock<[Option<Signer>; 3]> = LazyLock::new(|| {
    [1, 2, 3].map(|byte| {
        let key = SecretKey::from_byte_array([byte; 32]).ok()?;
        let public_key = key.public_key(SECP256K1).serialize_uncompressed();
        Some((key, public_key, Address::of(&public_key)))
    })
});

/// A step of `op`. With a `size`, one part of it is that large.
pub fn op(params: &Params, op: &str, size: Option<usize>, dice: &mut Dice) -> Option<Op> {
    Some(match (op, size) {
        ("decode_bencodex", None) => Op::DecodeBencodex { bytes: damaged(bencodex_bytes(params, dice), 60, dice) },
        ("decode_bencodex", Some(size)) => {
            Op::DecodeBencodex { bytes: damaged(encode(params, &wire_growth::value(size, 0, dice)), 25, dice) }
        }
        ("encode_bencodex", None) => Op::EncodeBencodex { value: value(3, dice) },
        ("encode_bencodex", Some(size)) => Op::EncodeBencodex { value: wire_growth::value(size, 0, dice) },
        ("currency_hash", _) => {
            let mut currency = currency(dice);
            size.into_iter().for_each(|size| wire_growth::enlarge_currency(&mut currency, size, dice));
            Op::CurrencyHash { currency }
        }
        ("encode_transaction", _) => Op::EncodeTransaction { transaction: Box::new(transaction(size, dice)?.0) },
        ("sign_transaction", _) => {
            let (transaction, key) = transaction(size, dice)?;
            let key = if dice.chance(10) { dice.pick(&KEYS)?.0 } else { key };
            Op::SignTransaction { transaction: Box::new(transaction), private_key: Fixed(key.secret_bytes()) }
        }
        ("decode_transaction", _) => Op::DecodeTransaction { bytes: signed_bytes(params, size, dice)? },
        _ => Op::VerifyTransaction { bytes: signed_bytes(params, size, dice)? },
    })
}

fn value(depth: usize, dice: &mut Dice) -> Bencodex {
    match dice.below(if depth == 0 { 5 } else { 9 }) {
        0 => dice.pick(&[Bencodex::Nil {}, Bencodex::Boolean { value: true }, Bencodex::Boolean { value: false }]),
        1 => Bencodex::Integer { value: dice.pick(&[0, 1, -1, 10, -305]).into() },
        2 => Bencodex::Integer { value: dice.edge(256) },
        3 | 4 => key(dice),
        5 | 6 => Bencodex::List { items: dice.some(3, |dice| value(depth - 1, dice)) },
        _ => Bencodex::Dictionary {
            entries: dice.some(3, |dice| Entry { key: key(dice), value: value(depth - 1, dice) }),
        },
    }
}

/// The last two texts are in another order by UTF-16 than by UTF-8.
fn key(dice: &mut Dice) -> Bencodex {
    let text = dice.pick(&["a", "b", "", "aa", "B", "e", "0123456789", "é", "\u{ff5e}", "\u{1f600}"]);
    if dice.chance(40) { Bencodex::binary(text.as_bytes()) } else { Bencodex::text(text) }
}

/// A value's encoding, or a dictionary whose keys stand as they were drawn.
fn bencodex_bytes(params: &Params, dice: &mut Dice) -> Bytes {
    if !dice.chance(15) {
        return encode(params, &value(3, dice));
    }
    let entries = dice.some(3, |dice| [key(dice), value(0, dice)]).concat();
    let entries = entries.iter().flat_map(|part| encode(params, part).0);
    Bytes([b'd'].into_iter().chain(entries).chain([b'e']).collect())
}

fn damaged(Bytes(mut bytes): Bytes, percent: u32, dice: &mut Dice) -> Bytes {
    if dice.chance(percent) {
        let at = if bytes.len() > 2000 { dice.far(bytes.len()) } else { dice.below(bytes.len()) };
        let byte = dice.pick(b"00-e:19lduian\xff\0;+z");
        match dice.below(4) {
            0 => bytes.insert((at + 1).min(bytes.len()), byte),
            1 => bytes.iter_mut().skip(at).take(1).for_each(|old| *old = byte),
            2 => bytes.truncate(at),
            _ => drop(bytes.drain(at..bytes.len().min(at + 1))),
        }
    }
    Bytes(bytes)
}

fn currency(dice: &mut Dice) -> WireCurrency {
    let minters = dice.chance(40).then(|| (0..dice.pick(&[1, 1, 1, 2, 2, 3, 0])).map(|_| address(dice)).collect());
    let tracked = dice.chance(10);
    let maximum_supply = (tracked && dice.chance(50)).then(|| MaximumSupply {
        major: dice.pick(&[0, 1000, (1_u64 << 31) - 1, 1 << 31]).into(),
        minor: dice.pick(&[0, 99, 101]).into(),
    });
    let ticker = (if dice.chance(4) { dice.pick(&[" NCG", " "]) } else { dice.pick(&[MEAD, "NCG"]) }).into();
    let decimals = dice.pick(&[18, 2, 0, 255]);
    WireCurrency { ticker, decimals, minters, tracked, maximum_supply }
}

/// Now and then the same as another.
fn address(dice: &mut Dice) -> Address {
    Address([if dice.chance(20) { 0x32 } else { dice.byte() }; 20])
}

fn transaction(size: Option<usize>, dice: &mut Dice) -> Option<(WireTransaction, SecretKey)> {
    let (key, public_key, signer) = dice.pick(&KEYS)?;
    let (has_price, has_limit) =
        dice.pick(&[(true, true), (true, true), (true, true), (false, false), (true, false), (false, true)]);
    let mut transaction = WireTransaction {
        signature: None,
        actions: dice.some(2, |dice| value(2, dice)),
        genesis_hash: dice.chance(50).then_some(Fixed([0x45; 32])),
        gas_limit: has_limit.then(|| Gas(dice.pick(&[1, 4, 0, -1, i64::MAX]))),
        max_gas_price: has_price
            .then(|| WirePrice { currency: currency(dice), amount: whole(dice.pick(&[1, 1, 0, 100, -1])) }),
        nonce: dice.pick(&[0, 1, 1 << 32]),
        public_key: Fixed(public_key),
        signer: if dice.chance(10) { Address([7; 20]) } else { signer },
        timestamp: dice
            .pick(&["2023-07-01T00:00:00.000000Z", "2024-02-29T23:59:59.999000Z", "2023-06-22T12:28:55.484240Z"])
            .into(),
        updated_addresses: dice.some(2, address),
    };
    size.into_iter().for_each(|size| wire_growth::enlarge_transaction(&mut transaction, size, dice));
    Some((transaction, key))
}

fn signed_bytes(params: &Params, size: Option<usize>, dice: &mut Dice) -> Option<Bytes> {
    let (mut transaction, key) = transaction(size, dice)?;
    // What is signed is the transaction as the reader holds it.
    let held = Reading::new(params.transaction_reader).transaction(&transaction.to_bencodex());
    let Bytes(signature) = sign(params, held.as_ref().unwrap_or(&transaction), &key).signature?;
    transaction.signature = Some(Bytes(if dice.chance(15) { respelt(signature, dice)? } else { signature }));
    transaction.nonce += u64::from(dice.chance(10));
    let mut encoded = transaction.to_bencodex();
    if let Bencodex::Dictionary { entries } = &mut encoded
        && dice.chance(30)
    {
        change_field(entries, &transaction, dice)?;
    }
    Some(damaged(encode(params, &encoded), 20, dice))
}

/// The same signature with a high `s`, or in one of BER's further forms.
fn respelt(der: Vec<u8>, dice: &mut Dice) -> Option<Vec<u8>> {
    let [tag, length, content @ ..] = der.as_slice() else { return None };
    Some(match dice.below(5) {
        0 => [&[*tag, 0x81, *length], content].concat(),
        1 => [&[*tag, 0x80], content, &[0, 0]].concat(),
        2 => [&[*tag, length + 3], content, &[2, 1, 7]].concat(),
        3 => [&der[..], &[0]].concat(),
        _ => {
            let mut compact = Signature::from_der(&der).ok()?.serialize_compact();
            negate_s(&mut compact);
            Signature::from_compact(&compact).ok()?.serialize_der().to_vec()
        }
    })
}

/// Takes a field out, adds one, or gives one another value or form.
fn change_field(entries: &mut Vec<Entry>, transaction: &WireTransaction, dice: &mut Dice) -> Option<()> {
    let (key, new) = match dice.below(6) {
        0 => (Bencodex::binary(b"x"), Some(value(1, dice))),
        1 => {
            let compressed = PublicKey::from_slice(&transaction.public_key.0).ok()?.serialize();
            (Bencodex::binary(b"p"), Some(Bencodex::binary(&compressed)))
        }
        2 => {
            let zoned = transaction.timestamp.replace('Z', dice.pick(&["z", "GMT", "+00:00", ""]));
            (Bencodex::binary(b"t"), Some(Bencodex::text(&zoned)))
        }
        _ => (dice.any(entries.iter())?.key.clone(), dice.chance(50).then(|| value(1, dice))),
    };
    entries.retain(|entry| entry.key != key);
    entries.extend(new.map(|value| Entry { key, value }));
    Some(())
}
