//! A smallest case for each mutant that a suite leaves alive.

use std::collections::BTreeMap;

use refstep_engine::data::{Amount, Mode, Value};
use refstep_engine::kit::{Flaw, Mutant};
use refstep_engine::{Detail, Play, Script, Setup, Signatures};
use refstep_vectors::{Case, Version};

use crate::campaign::cases::{Cases, Drawing};
use crate::campaign::strength::Strength;
use crate::error::Result;
use crate::judge::Shrinker;

/// For a narrowed number: how many cases that come to its rule have their numbers made wider.
const WIDENED: usize = 40;

pub struct Hunt<'a> {
    pub version: &'a Version,
    pub strength: Strength,
    /// Where the new cases go.
    pub cases: &'a mut Vec<Case>,
    pub signatures: &'a mut Signatures,
}

impl Hunt<'_> {
    /// Looks among this many random cases.
    pub fn among(mut self, count: u64) -> Result<Strength> {
        let drawn = Cases::of(self.version)?;
        let mut widened = BTreeMap::<Mutant, usize>::new();
        for number in 0..count {
            let drawing = drawn.drawing(number);
            let play = drawing.play(Detail::Boundaries, &mut Signatures::off())?;
            for mutant in self.strength.caught_by_unsigned(&play) {
                let script = drawing.script(self.signatures)?;
                self.keep(mutant, script)?;
            }
            for mutant in self.strength.survivors.clone() {
                let Flaw::Narrowed(bits) = mutant.flaw else { continue };
                let comes_to_it =
                    play.steps.iter().flat_map(|step| step.events()).any(|entry| entry.rule.index == mutant.rule.index);
                let tries = widened.entry(mutant).or_default();
                if comes_to_it && *tries < WIDENED {
                    *tries += 1;
                    self.widen(mutant, bits, &drawing)?;
                }
            }
        }
        Ok(self.strength)
    }

    /// Random numbers seldom lie just past a power of two, so each number of a case is moved there in turn.
    fn widen(&mut self, mutant: Mutant, bits: u32, drawing: &Drawing) -> Result<()> {
        let script = drawing.script(self.signatures)?;
        let whole = Value::List([script.pre].into_iter().chain(script.steps).collect());
        for place in 0.. {
            let mut wider = whole.clone();
            if !add_at(&mut wider, &mut { place }, &Amount::power_of_two(bits as usize)) {
                break;
            }
            let Some((pre, steps)) = wider.items().split_first() else { break };
            let setup = Setup { mode: Mode::Symbolic(None), detail: Detail::None, signatures: &mut Signatures::off() };
            let play = self.version.reference.play(pre, steps, setup);
            if play.is_ok_and(|play| self.strength.caught_by_unsigned(&play).contains(&mutant)) {
                return self.keep(mutant, Script::new(pre.clone(), steps.to_vec()));
            }
        }
        Ok(())
    }

    fn keep(&mut self, mutant: Mutant, script: Script) -> Result<()> {
        let Self { version, strength, cases, signatures } = self;
        if !strength.survivors.contains(&mutant) {
            return Ok(());
        }
        let test = |play: &Play| Ok(strength.is_caught_by(mutant, play).into());
        let smallest = Shrinker::shrink(version, signatures, script, test)?.map(|shrunk| shrunk.play);
        if let Some(smallest) = smallest.filter(|play| strength.is_caught_by(mutant, play)) {
            let case = Case::from_play(&mutant.slug(), &format!("Generated for the mutant: {mutant}."), smallest);
            strength.add(&case);
            cases.retain(|earlier| earlier.name != case.name);
            cases.push(case);
        }
        Ok(())
    }
}

/// Adds `more` to the number that has this many `before` it, and tells whether there is one.
fn add_at(value: &mut Value, before: &mut usize, more: &Amount) -> bool {
    let number: Option<Amount> = match value {
        Value::Map(entries) => return entries.iter_mut().any(|(_, value)| add_at(value, before, more)),
        Value::List(items) => return items.iter_mut().any(|item| add_at(item, before, more)),
        Value::Number(number) => Some((*number).into()),
        Value::Text(text) => text.parse().ok(),
        _ => None,
    };
    let Some(number) = number else { return false };
    let Some(fewer) = before.checked_sub(1) else {
        let sum = number + more;
        *value = sum.to().map_or_else(|| sum.to_string().as_str().into(), Value::integer);
        return true;
    };
    *before = fewer;
    false
}
