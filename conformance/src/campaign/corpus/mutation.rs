//! A new input from one or two that were good. An input is the generator's choices, and then its profile.

use refstep_engine::kit::{Dice, Profile};

/// A change of `parent`, or its start with the end of `mate`. What it needs beyond them comes from `fresh`.
pub fn child(parent: &[u8], mate: &[u8], fresh: &[u8], dice: &mut Dice) -> Vec<u8> {
    let [(choices, profile), (mates_choices, mates_profile), (filler, fresh_profile)] =
        [parent, mate, fresh].map(|bytes| bytes.split_at(bytes.len().saturating_sub(Profile::BYTES)));
    let mut choices = choices.to_vec();
    for _ in 0..dice.pick(&[1, 1, 2, 4]) {
        change(&mut choices, mates_choices, dice);
    }
    choices.extend(filler.iter().skip(choices.len()));
    // Nearly all of a large case comes from its profile's seed, so with the same seed it would be the same case.
    let is_large = Profile::tier(fresh) != 0;
    choices.extend(if is_large { fresh_profile } else { dice.pick(&[profile, profile, mates_profile]) });
    if is_large {
        Profile::set_story(&mut choices, Profile::of(parent, usize::MAX).story as u16);
    }
    choices
}

fn change(choices: &mut Vec<u8>, mate: &[u8], dice: &mut Dice) {
    let at = dice.below(choices.len());
    let run = (1 + dice.below(24)).min(choices.len() - at);
    match (dice.below(10), choices.get_mut(at)) {
        (0..=2, Some(byte)) => *byte = dice.byte(),
        (3, Some(byte)) => *byte = byte.wrapping_add_signed(dice.pick(&[1, -1])),
        // The rarer options are at the ends of a byte's range.
        (4, Some(byte)) => *byte = dice.pick(&[0, 255, 254]),
        (5, _) => drop(choices.drain(at..at + run)),
        (6, _) => {
            let part: Vec<u8> = mate.iter().skip(dice.below(mate.len())).take(run).copied().collect();
            choices.splice(at..at, part);
        }
        (7, _) => {
            choices.truncate(at);
            choices.extend(mate.iter().skip(dice.below(mate.len())));
        }
        // The same start, with other steps after it. The first byte says how many there are.
        _ => {
            choices.truncate(at.max(dice.below(choices.len())));
            choices.iter_mut().take(1).for_each(|steps| *steps = u8::MAX);
        }
    }
}
