//! Draws Bencodex and transactions, right or slightly damaged.

use std::sync::LazyLock;

use secp256k1::{SECP256K1, SecretKey};

use super::bencodex::{Bencodex, Entry};
use super::codec::sign;
use super::op::Op;
use super::units::{Gas, MEAD, whole};
use super::wire::{WireCurrency, WirePrice, WireTransaction};
use crate::data::{Bytes, Fixed};
use crate::dice::Dice;
use crate::ethereum::Address;

type Signer = (SecretKey, [u8; 65], Address);

static KEYS: LazyLock<[Option<Signer>; 3]> = LazyLock::new(|| {
    [1, 2, 3].map(|byte| {
        let key = SecretKey::from_byte_array([byte; 32]).ok()?;
        let public_key = key.public_key(SECP256K1).serialize_uncompressed();
        Some((key, public_key, Address::of(&public_key)))
    })
});

pub fn op(op: &str, dice: &mut Dice) -> Option<Op> {
    Some(match op {
        "decode_bencodex" => Op::DecodeBencodex { bytes: damaged(value(3, dice).encode(), 60, dice) },
        "encode_bencodex" => Op::EncodeBencodex { value: value(3, dice) },
        "currency_hash" => Op::CurrencyHash { currency: currency(dice) },
        "encode_transaction" => Op::EncodeTransaction { transaction: Box::new(transaction(dice)?.0) },
        "sign_transaction" => {
            let (transaction, key) = transaction(dice)?;
            Op::SignTransaction { transaction: Box::new(transaction), private_key: Fixed(key.secret_bytes()) }
        }
        "decode_transaction" => Op::DecodeTransaction { bytes: signed_bytes(dice)? },
        _ => Op::VerifyTransaction { bytes: signed_bytes(dice)? },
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

fn damaged(mut bytes: Vec<u8>, percent: u32, dice: &mut Dice) -> Bytes {
    if dice.chance(percent) {
        let (at, byte) = (dice.below(bytes.len()), dice.pick(b"00-e:19lduian\xff"));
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
    let minters = dice.chance(40).then(|| (0..dice.range(1, 2)).map(|_| Address([dice.byte(); 20])).collect());
    WireCurrency { ticker: dice.pick(&[MEAD, "NCG"]).into(), decimals: dice.pick(&[18, 2, 0, 255]), minters }
}

fn transaction(dice: &mut Dice) -> Option<(WireTransaction, SecretKey)> {
    let (key, public_key, signer) = dice.pick(&KEYS)?;
    let (has_price, has_limit) =
        dice.pick(&[(true, true), (true, true), (true, true), (false, false), (true, false), (false, true)]);
    let transaction = WireTransaction {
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
        updated_addresses: dice.some(2, |dice| Address([dice.byte(); 20])),
    };
    Some((transaction, key))
}

fn signed_bytes(dice: &mut Dice) -> Option<Bytes> {
    let (transaction, key) = transaction(dice)?;
    let mut signed = sign(&transaction, &key);
    signed.nonce += u64::from(dice.chance(10));
    let mut encoded = signed.to_bencodex();
    if let Bencodex::Dictionary { entries } = &mut encoded
        && dice.chance(20)
    {
        let old = entries.remove(dice.below(entries.len()));
        entries.extend(dice.chance(50).then(|| Entry { key: old.key, value: value(1, dice) }));
    }
    Some(damaged(encoded.encode(), 20, dice))
}
