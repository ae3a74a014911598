//! Shrinks what is large, by halves: a history, a table, a list or a string. Each takes a few tries for each
//! halving, where entry by entry it would take one for each entry.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::ops::Range;

use itertools::Itertools;
use refstep_engine::data::{Path, Segment, Text, Value};
use refstep_engine::{Play, Script};

use super::{FEW, Holds, Shrinker, part};
use crate::error::Result;
use crate::judge::difference::shape;
use crate::summary::is_field;

/// Text of up to this many characters is left whole: it may be an address or a hash.
const SHORT_TEXT: usize = 66;
/// The tries of single pieces, times the pieces, come to about this.
const SCATTERED: usize = 3000;

/// A part of a script that has many pieces.
#[derive(Clone, Debug, PartialEq)]
pub struct Bulk {
    /// Its place, as for [`part`]. The steps have the empty one.
    path: Vec<Segment>,
    pub length: usize,
    unit: &'static str,
}

impl Bulk {
    /// The parts of `script` that have over `least` pieces, the largest first.
    pub fn all(script: &Script, least: usize) -> Vec<Self> {
        let mut all = vec![Self { path: Vec::new(), length: script.steps.len(), unit: "steps" }];
        for (index, value) in [&script.pre].into_iter().chain(&script.steps).enumerate() {
            Self::collect(value, &mut vec![Segment::Index(index)], least, &mut all);
        }
        all.retain(|bulk| bulk.length > least);
        all.sort_by_key(|bulk| Reverse(bulk.length));
        all
    }

    fn collect(value: &Value, path: &mut Vec<Segment>, least: usize, all: &mut Vec<Self>) {
        // The fields of a record are not many of a kind.
        let is_record = path.len() == 1 || value.entries().iter().all(|(key, _)| is_field(key));
        let (length, unit) = match value {
            Value::Map(_) if is_record => (0, ""),
            Value::Map(_) | Value::List(_) => (length(value), "entries"),
            Value::Text(text) if text.starts_with("0x") => (length(value), "bytes"),
            _ => (length(value), "characters"),
        };
        if length > least && value.as_str().is_none_or(|text| text.len() > SHORT_TEXT && !is_number(text)) {
            all.push(Self { path: path.clone(), length, unit });
        }
        let keyed = value.entries().iter().map(|(key, child)| (Segment::Key(key.clone()), child));
        for (segment, child) in keyed.chain((0..).map(Segment::Index).zip(value.items())) {
            path.push(segment);
            Self::collect(child, path, least, all);
            path.pop();
        }
    }

    /// Its size and its place in words that stay when other parts shrink: "49 entries in `earnings`".
    pub fn describe(&self) -> String {
        let place = shape(&Path(self.path.clone()));
        let place = if place.is_empty() { place } else { format!(" in `{place}`") };
        format!("{} {}{place}", self.length, self.unit)
    }
}

impl<T: FnMut(&Play) -> Result<Holds>> Shrinker<'_, T> {
    /// Cuts a long history at both ends, and takes out each kind of operation that it can do without.
    pub(super) fn shorten_history(&mut self) -> Result<()> {
        let all = self.script.steps.len();
        self.most_that_can_go(all, |shrinker, original, gone| {
            shrinker.attempt(|script| script.steps = original.steps.iter().take(all - gone).cloned().collect())
        })?;
        if !self.start_later(&self.script.clone(), self.script.steps.len().saturating_sub(1))? {
            self.most_that_can_go(self.script.steps.len(), Self::start_later)?;
        }
        let name = |step: &Value| step.text("op").map(Text::from);
        for op in self.script.steps.iter().map(name).unique().collect_vec() {
            self.attempt(|script| {
                let last = script.steps.pop();
                script.steps.retain(|step| name(step) != op);
                script.steps.extend(last);
            })?;
        }
        Ok(())
    }

    /// Finds by bisection how many of `all` can go. `without` tries the script as it is now with that many gone.
    fn most_that_can_go(
        &mut self,
        all: usize,
        without: impl Fn(&mut Self, &Script, usize) -> Result<bool>,
    ) -> Result<()> {
        let original = self.script.clone();
        let mut open = 1..all;
        while !open.is_empty() && self.edits_left > 0 {
            // Often none can go, which one try shows.
            let gone = if open == (1..all) { 1 } else { open.start.midpoint(open.end) };
            open = if without(self, &original, gone)? { gone + 1..open.end } else { open.start..gone };
        }
        Ok(())
    }

    /// Halves every large part. First it tries each without any piece, since most have no part in a failure.
    pub(super) fn halve_all(&mut self) -> Result<()> {
        for bulk in Bulk::all(&self.script, FEW).iter().filter(|bulk| !bulk.path.is_empty()).take(FEW * 2) {
            if !self.cut(bulk, 0..bulk.length)? {
                self.cut(bulk, FEW / 4..bulk.length - FEW / 4)?;
            }
        }
        let is_open = |bulk: &Bulk, least: &[String]| !least.contains(&bulk.describe());
        while let Some(mut bulk) = Bulk::all(&self.script, FEW).into_iter().find(|bulk| is_open(bulk, &self.least)) {
            let mut run = bulk.length / 2;
            while run > 0 && bulk.length > FEW {
                let spare = bulk.length - run;
                // Needless pieces may lie scattered among the others, so single ones are tried all over.
                let scattered = if run > 1 { 0 } else { (SCATTERED / spare).clamp(4, 24) };
                let scattered = (1..=scattered).map(|attempt| (attempt * 7919 + spare * 31) % spare);
                // What matters is mostly at an end, and the very last piece most of all.
                let mut starts = scattered.chain([spare / 2, 0, spare - 1, spare]).unique();
                let cut =
                    starts.find_map(|start| self.cut(&bulk, start..start + run).map(|is| is.then_some(())).transpose());
                match cut.transpose()? {
                    Some(()) => (bulk.length, run) = (spare, run.min(spare / 2)),
                    None => run /= 2,
                }
            }
            if self.edits_left == 0 {
                break;
            }
            self.least.extend((bulk.length > FEW).then(|| bulk.describe()));
        }
        Ok(())
    }

    fn cut(&mut self, bulk: &Bulk, range: Range<usize>) -> Result<bool> {
        self.attempt(|script| match part(script, &bulk.path) {
            None if bulk.path.is_empty() => drop(script.steps.drain(range)),
            Some(value) if length(value) == bulk.length => remove(value, range),
            _ => {}
        })
    }
}

/// How many entries, items, bytes or characters a value has.
fn length(value: &Value) -> usize {
    match value.as_str() {
        Some(text) => text.strip_prefix("0x").map_or_else(|| text.chars().count(), |digits| digits.len() / 2),
        None => value.entries().len() + value.items().len(),
    }
}

/// Takes the pieces in `range` out of a value that has them.
fn remove(value: &mut Value, range: Range<usize>) {
    match value {
        Value::List(items) => drop(items.drain(range)),
        Value::Map(entries) => {
            let gone: HashMap<Text, Value> = entries.drain(range).collect();
            entries.iter_mut().for_each(|(_, entry)| bridge(entry, &gone));
        }
        Value::Text(text) => {
            let range = if text.starts_with("0x") { 2 + range.start * 2..2 + range.end * 2 } else { range };
            *text = text.chars().enumerate().filter(|(at, _)| !range.contains(at)).map(|(_, kept)| kept).collect();
        }
        _ => {}
    }
}

/// Where a field of `entry` names an entry that is `gone`, gives it what that one named. A chain thus gets shorter,
/// where it would break.
fn bridge(entry: &mut Value, gone: &HashMap<Text, Value>) {
    let Value::Map(fields) = entry else { return };
    for (field, value) in fields {
        let next = |link: &&Value| gone.get(link.as_str()?)?.get(field);
        if let Some(end) = std::iter::successors(next(&&*value), next).take(gone.len()).last() {
            *value = end.clone();
        }
    }
}

fn is_number(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-')
}
