//! Large values for the wire: long lists, dictionaries, strings and numbers, and deep nests.

use super::bencodex::{Bencodex, Entry};
use super::bencodex_reader::MAX_DEPTH;
use super::crowd;
use super::wire::{WireCurrency, WireTransaction};
use crate::data::{Amount, Bytes};
use crate::kit::Dice;

/// The most bits of a number, which then has under 1,000 digits.
const MAX_BITS: usize = 3300;

/// A value of `size` parts, which stands `depth` deep already.
pub fn value(size: usize, depth: usize, dice: &mut Dice) -> Bencodex {
    let number = |number: usize| Bencodex::Integer { value: number.into() };
    match dice.below(7) {
        0 => Bencodex::List { items: (0..size).map(number).collect() },
        1 | 2 => {
            let binary = dice.pick(&[0, size / 2, size]);
            let stem = "k".repeat(dice.pick(&[0, 1, 40]));
            let entry = |index: usize| {
                let key = format!("{stem}{index}");
                let key = if index < binary { Bencodex::binary(key.as_bytes()) } else { Bencodex::text(&key) };
                Entry { key, value: number(index) }
            };
            Bencodex::Dictionary { entries: (0..size).rev().map(entry).collect() }
        }
        3 => Bencodex::Binary { value: bytes(size, dice) },
        4 => {
            // A character of several bytes lies across each place where a buffer might end.
            let wide = dice.pick(&["a", "é", "\u{ff5e}", "\u{1f600}"]);
            Bencodex::text(&format!("a{}", wide.repeat(size)))
        }
        5 => {
            let magnitude = dice.near(&Amount::power_of_two((size * 4).min(MAX_BITS)));
            Bencodex::Integer { value: if dice.chance(30) { -magnitude } else { magnitude } }
        }
        _ => (depth..size.min(MAX_DEPTH - dice.below(2))).fold(number(size), |inner, level| match level % 3 {
            0 => Bencodex::Dictionary { entries: vec![Entry { key: Bencodex::text("a"), value: inner }] },
            _ => Bencodex::List { items: vec![inner, number(level)] },
        }),
    }
}

pub fn enlarge_transaction(transaction: &mut WireTransaction, size: usize, dice: &mut Dice) {
    match dice.below(4) {
        0 => transaction.actions = (0..size).map(|index| Bencodex::Integer { value: index.into() }).collect(),
        1 => transaction.updated_addresses = (0..size).map(crowd::link).collect(),
        2 => transaction.actions.push(value(size, 2, dice)),
        // Any length, so that the bytes end at every place in a hash's block.
        _ => transaction.actions.push(Bencodex::Binary { value: bytes(size + dice.below(64), dice) }),
    }
}

pub fn enlarge_currency(currency: &mut WireCurrency, size: usize, dice: &mut Dice) {
    if dice.chance(70) {
        currency.minters = Some((0..size).map(crowd::link).collect());
    } else {
        currency.ticker = "T".repeat(size);
    }
}

fn bytes(length: usize, dice: &mut Dice) -> Bytes {
    Bytes((0..length).map(|_| dice.byte()).collect())
}
