//! Turns a drawn transaction into a signed one, whose bytes or actions may be slightly damaged.

use super::bencodex::{Bencodex, Entry};
use super::crowd::NAMES;
use super::op::{Fault, Transaction, TransactionIntent};
use super::params::Params;
use super::state::State;
use super::wire::{integer, list};
use super::wire_action::{MAX_MEMO, encode_action};
use crate::kit::{Dice, Key};
use std::sync::LazyLock;

static KEYS: LazyLock<[Key; 5]> = LazyLock::new(|| NAMES.map(Key::of_name));

/// `None` if nobody has the signer's key.
pub fn intent(params: &Params, state: &State, drawn: Transaction, dice: &mut Dice) -> Option<TransactionIntent> {
    let Transaction { signer, max_gas_price, gas_limit, mut actions, .. } = drawn;
    // The second character takes two UTF-16 units.
    let memo = dice.chance(30).then(|| {
        let (character, units) = dice.pick(&[("m", 1), ("\u{1f600}", 2), ("é", 1)]);
        character.repeat(dice.near_number((MAX_MEMO / units) as u64) as usize)
    });
    let mut encoded_actions = Vec::new();
    if dice.chance(25) {
        encoded_actions.extend(actions.pop().and_then(|last| encode_action(params, state, &last, memo.as_deref())));
        encoded_actions.iter_mut().for_each(|action| damage(action, dice));
    }
    Some(TransactionIntent {
        signed_by: KEYS.iter().find(|key| key.address() == signer)?.clone(),
        nonce: dice.chance(8).then(|| dice.near_number(state.nonce(&signer))),
        max_gas_price,
        gas_limit,
        actions,
        memo,
        encoded_actions,
        fault: dice.chance(8).then(|| dice.pick(&[Fault::FlippedBit, Fault::Unsigned, Fault::Truncated])),
    })
}

/// Changes one part of a value, at any depth.
fn damage(value: &mut Bencodex, dice: &mut Dice) {
    let goes_deeper = !dice.chance(20);
    match value {
        Bencodex::Dictionary { entries } if goes_deeper && !entries.is_empty() => {
            let place = if dice.chance(50) { entries.len() - 1 } else { dice.below(entries.len()) };
            entries.get_mut(place).into_iter().for_each(|entry| damage(&mut entry.value, dice));
        }
        Bencodex::List { items } if goes_deeper && !items.is_empty() => {
            let place = dice.below(items.len());
            items.get_mut(place).into_iter().for_each(|item| damage(item, dice));
        }
        Bencodex::Dictionary { entries } if dice.chance(40) => {
            entries.push(Entry { key: Bencodex::text("x"), value: Bencodex::Nil {} });
        }
        Bencodex::Dictionary { entries } if !entries.is_empty() => drop(entries.remove(dice.below(entries.len()))),
        Bencodex::List { items } if dice.chance(40) => items.push(Bencodex::Nil {}),
        Bencodex::List { items } if !items.is_empty() => drop(items.pop()),
        Bencodex::Text { value } if goes_deeper => {
            let (before, after) = dice.pick(&[
                ("+", ""),
                (" 0", "\n"),
                ("", " \0"),
                ("", "\0 "),
                ("", ".0"),
                ("- ", ""),
                ("\u{a0}", ""),
                ("214748364", ""),
            ]);
            *value = format!("{before}{value}{after}");
        }
        Bencodex::Binary { value } if goes_deeper => value.0.resize(dice.near_number(value.len() as u64) as usize, 0),
        Bencodex::Integer { value } if goes_deeper => *value = dice.edge(32),
        _ => *value = dice.pick(&[Bencodex::Nil {}, integer(4), Bencodex::text("4"), list([])]),
    }
}
