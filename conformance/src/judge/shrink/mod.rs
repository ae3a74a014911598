//! Makes a case small while something stays true of it. It knows no rule set: it edits the script,
//! and the reference refuses what is no longer valid and signs the rest anew.

mod halves;

use refstep_engine::data::{Mode, Segment, Value};
use refstep_engine::{Detail, Play, Script, Setup, Signatures};
use refstep_vectors::Version;

use self::halves::Bulk;
use crate::error::Result;

/// The most edits that are tried on one case.
const MAX_EDITS: usize = 6000;
/// Up to this many steps, entries or items are tried one by one.
const FEW: usize = 16;
/// A part that keeps more pieces than any small case has is something that the test needs.
const USUAL: usize = 12;
/// Once nothing can be halved, a case that is still large gets about this many edits.
const LAST_EDITS_OF_LARGE: usize = 250;

/// The smallest case found.
pub struct Shrunk {
    pub play: Play,
    /// Its large parts that could not lose one more piece, the largest first, in words.
    pub needs: Vec<String>,
}

/// What a test says of a smaller case.
pub enum Holds {
    Yes,
    No,
    /// No, and try no more.
    Enough,
}

impl From<bool> for Holds {
    fn from(holds: bool) -> Self {
        if holds { Self::Yes } else { Self::No }
    }
}

pub struct Shrinker<'a, T> {
    version: &'a Version,
    signatures: &'a mut Signatures,
    test: T,
    script: Script,
    edits_left: usize,
    /// The parts that have been found to be as small as they can be, in words.
    least: Vec<String>,
}

impl<'a, T: FnMut(&Play) -> Result<Holds>> Shrinker<'a, T> {
    /// The smallest case found of which `test` holds, as it must of `script`.
    pub fn shrink(
        version: &'a Version,
        signatures: &'a mut Signatures,
        script: Script,
        test: T,
    ) -> Result<Option<Shrunk>> {
        let mut shrinker = Self { version, signatures, test, script, edits_left: MAX_EDITS, least: Vec::new() };
        for round in 0..4 {
            let before = shrinker.script.clone();
            if round == 0 && shrinker.script.steps.len() > FEW {
                shrinker.shorten_history()?;
            }
            shrinker.fewer_steps()?;
            shrinker.halve_all()?;
            // A table may have been needed only by one that has shrunk since.
            if Bulk::all(&shrinker.script, FEW).len() > 1 && shrinker.script != before {
                shrinker.least.clear();
                shrinker.halve_all()?;
            }
            if !Bulk::all(&shrinker.script, FEW * FEW).is_empty() {
                shrinker.edits_left = shrinker.edits_left.min(LAST_EDITS_OF_LARGE);
            }
            shrinker.each_part(&mut Vec::new(), Self::remove_from)?;
            shrinker.each_part(&mut Vec::new(), Self::simplify)?;
            if shrinker.script == before || shrinker.edits_left == 0 {
                break;
            }
        }
        // With edits left, every small part has been tried piece by piece.
        let is_least =
            |bulk: &&Bulk| shrinker.least.contains(&bulk.describe()) || (bulk.length <= FEW && shrinker.edits_left > 0);
        let mut needs: Vec<String> =
            Bulk::all(&shrinker.script, USUAL).iter().filter(is_least).map(Bulk::describe).collect();
        needs.dedup();
        needs.truncate(3);
        Ok(shrinker.play(&shrinker.script.clone()).map(|play| Shrunk { play, needs }))
    }

    fn play(&mut self, script: &Script) -> Option<Play> {
        let setup = Setup { mode: Mode::Symbolic(None), detail: Detail::Boundaries, signatures: self.signatures };
        self.version.reference.play(&script.pre, &script.steps, setup).ok()
    }

    /// Keeps an edit if the test still holds.
    fn attempt(&mut self, edit: impl FnOnce(&mut Script)) -> Result<bool> {
        if self.edits_left == 0 {
            return Ok(false);
        }
        let mut script = self.script.clone();
        edit(&mut script);
        if script == self.script {
            return Ok(false);
        }
        self.edits_left -= 1;
        let Some(play) = self.play(&script) else { return Ok(false) };
        match (self.test)(&play)? {
            Holds::Yes => self.script = script,
            Holds::No => return Ok(false),
            Holds::Enough => self.edits_left = 0,
        }
        Ok(self.edits_left > 0)
    }

    /// Lets the reference play the first steps of `original`, and starts from the state after them.
    fn start_later(&mut self, original: &Script, skipped: usize) -> Result<bool> {
        let mut start = original.clone();
        let rest = start.steps.split_off(skipped);
        let Some(Play { post, .. }) = self.play(&start) else { return Ok(false) };
        self.attempt(|script| (script.pre, script.steps) = (post, rest))
    }

    fn fewer_steps(&mut self) -> Result<()> {
        if self.script.steps.len() > FEW {
            return Ok(());
        }
        for length in 0..self.script.steps.len() {
            if self.attempt(|script| script.steps.truncate(length))? {
                break;
            }
        }
        let original = self.script.clone();
        for skipped in (1..original.steps.len()).rev() {
            if self.start_later(&original, skipped)? {
                break;
            }
        }
        for index in (0..self.script.steps.len()).rev() {
            self.attempt(|script| drop(script.steps.remove(index)))?;
        }
        Ok(())
    }

    /// Calls `visit` with the path of each part, outermost first. Index 0 is `pre`, the others are steps.
    /// Of many parts of one kind, it takes the first and the last few.
    fn each_part(&mut self, path: &mut Vec<Segment>, visit: fn(&mut Self, &[Segment]) -> Result<()>) -> Result<()> {
        visit(self, path)?;
        let mut children: Vec<Segment> = match part(&mut self.script, path) {
            _ if path.is_empty() => (0..=self.script.steps.len()).map(Segment::Index).collect(),
            Some(Value::Map(entries)) => entries.iter().map(|(key, _)| Segment::Key(key.clone())).collect(),
            Some(list) => (0..list.items().len()).map(Segment::Index).collect(),
            None => Vec::new(),
        };
        if children.len() > FEW {
            children.drain(2..children.len() - 2);
        }
        for child in children {
            path.push(child);
            self.each_part(path, visit)?;
            path.pop();
        }
        Ok(())
    }

    /// Takes entries or items out of a few, in ever smaller runs.
    fn remove_from(&mut self, path: &[Segment]) -> Result<()> {
        let length =
            |script: &mut Script| part(script, path).map_or(0, |value| value.entries().len() + value.items().len());
        let mut run = Some(length(&mut self.script)).filter(|length| *length <= FEW).unwrap_or(0);
        while run > 0 {
            let mut start = 0;
            while start < length(&mut self.script) {
                let range = start..(start + run).min(length(&mut self.script));
                let removed = self.attempt(|script| match part(script, path) {
                    Some(Value::Map(entries)) => drop(entries.drain(range)),
                    Some(Value::List(items)) => drop(items.drain(range)),
                    _ => {}
                })?;
                start += if removed { 0 } else { run };
            }
            run /= 2;
        }
        Ok(())
    }

    /// Makes a value smaller, alone or together with every other that equals it.
    fn simplify(&mut self, path: &[Segment]) -> Result<()> {
        'smaller: for _ in 0..40 {
            let Some(old) =
                part(&mut self.script, path).filter(|value| !matches!(value, Value::Map(_) | Value::List(_))).cloned()
            else {
                break;
            };
            for new in smaller(&old) {
                let everywhere = |script: &mut Script| {
                    [&mut script.pre].into_iter().chain(&mut script.steps).for_each(|value| replace(value, &old, &new))
                };
                if self.attempt(|script| part(script, path).into_iter().for_each(|value| *value = new.clone()))?
                    || (old.to_string().len() > 2 && self.attempt(everywhere)?)
                {
                    continue 'smaller;
                }
            }
            break;
        }
        Ok(())
    }
}

fn part<'a>(script: &'a mut Script, path: &[Segment]) -> Option<&'a mut Value> {
    let (root, rest) = match path.split_first()? {
        (Segment::Index(0), rest) => (&mut script.pre, rest),
        (Segment::Index(step), rest) => (script.steps.get_mut(step - 1)?, rest),
        _ => return None,
    };
    rest.iter().try_fold(root, Value::child_mut)
}

fn replace(value: &mut Value, old: &Value, new: &Value) {
    match value {
        Value::Map(entries) => entries.iter_mut().for_each(|(_, value)| replace(value, old, new)),
        Value::List(items) => items.iter_mut().for_each(|item| replace(item, old, new)),
        _ if value == old => *value = new.clone(),
        _ => {}
    }
}

/// Plainer values of the same kind, the plainest first.
fn smaller(value: &Value) -> Vec<Value> {
    let text = value.to_string();
    let (sign, digits) = text.split_at(usize::from(text.starts_with('-')));
    match value {
        Value::Bool(true) => vec![Value::Bool(false)],
        Value::Number(_) | Value::Text(_)
            if !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit()) =>
        {
            let start = |length: usize| digits.get(..length).unwrap_or_default();
            let round = |length: usize| format!("{:0<width$}", start(length), width = digits.len());
            let mut options = vec![
                "0".to_owned(),
                "1".to_owned(),
                start(digits.len() / 2).to_owned(),
                start(digits.len() - 1).to_owned(),
                round(1),
                round(2),
            ];
            options.dedup();
            options.retain(|option| !option.is_empty() && (option.len(), option.as_str()) < (digits.len(), digits));
            let signed =
                options.iter().map(|option| if option == "0" { option.clone() } else { format!("{sign}{option}") });
            signed
                .map(|option| {
                    option
                        .parse()
                        .ok()
                        .filter(|_| matches!(value, Value::Number(_)))
                        .map_or(option.as_str().into(), Value::Number)
                })
                .collect()
        }
        Value::Text(_) if text.starts_with("0x") && text.len() > 2 => vec!["0x".into()],
        _ => Vec::new(),
    }
}
