//! What changes between two versions: each changed parameter alone, with smallest cases that show it.

use std::collections::BTreeSet;

use refstep_engine::data::{Mode, Value};
use refstep_engine::{Detail, Event, Play, PlayError, Played, RuleEvent, Script, Setup, Signatures};
use refstep_vectors::{Case, Source, Suite, Version};

use super::cases::Cases;
use crate::error::Result;
use crate::judge::{Shrinker, Shrunk, variants};

/// How many of the smallest differences of a change are shrunk further.
const RESHRUNK: usize = 4;

/// One parameter that differs.
pub struct Change {
    /// Its name; `gas.end_pledge` for an entry of a table.
    pub parameter: String,
    pub old: Value,
    pub new: Value,
    /// One for each rule at which the two versions part.
    pub differences: Vec<Difference>,
    /// One that is smaller than all those.
    pub smallest: Option<Difference>,
    /// If the differences are of neither version: the setting, such as `removal: false`, that they need.
    pub condition: Option<String>,
}

/// A case on which a change shows.
pub struct Difference {
    /// Whether `case` is of the new version, so that `other` is the old one's behaviour.
    pub is_of_new: bool,
    pub case: Case,
    pub parting: Parting,
}

/// Where another version leaves a case.
pub struct Parting {
    /// The rules at which the two part, or why the other has no result.
    pub symptoms: Vec<&'static str>,
    /// The other version's play of the case, or why it is undefined there.
    pub other: Result<Play, &'static str>,
    /// Whether the other version comes to a step that no version defines.
    is_undefined_in_all: bool,
}

/// The changed parameters of one rule set, each tried on `count` cases of either version.
pub fn changes(old: &Version, new: &Version, count: u64) -> Result<Vec<Change>> {
    let mut changes = Vec::new();
    list(old.params(), new.params(), "", &mut changes);
    for (from, is_of_new) in [(new, true), (old, false)] {
        Search::new(from, is_of_new, changes.iter_mut()).among_random(count)?;
        let unseen =
            changes.iter_mut().filter(|change| change.differences.iter().all(|found| found.parting.other.is_err()));
        Search::new(from, is_of_new, unseen).among_shipped()?;
    }
    // Any change can lead a case into what neither version defines. That says nothing of the change.
    for Change { differences, .. } in &mut changes {
        if differences.iter().any(|difference| difference.parting.other.is_ok()) {
            differences.retain(|difference| !difference.parting.is_undefined_in_all);
        }
    }
    Ok(changes)
}

fn list(old: &Value, new: &Value, prefix: &str, changes: &mut Vec<Change>) {
    let added = new.entries().iter().filter(|(key, _)| old.get(key).is_none());
    for (key, _) in old.entries().iter().chain(added) {
        match (old.get(key).cloned().unwrap_or_default(), new.get(key).cloned().unwrap_or_default()) {
            (old, new) if old == new => {}
            (old @ Value::Map(_), new @ Value::Map(_)) => list(&old, &new, &format!("{key}."), changes),
            (old, new) => changes.push(Change {
                parameter: format!("{prefix}{key}"),
                old,
                new,
                differences: Vec::new(),
                smallest: None,
                condition: None,
            }),
        }
    }
}

impl Change {
    /// Finds a smallest case: one in which the change shows at any rule, with results in both versions if it can.
    pub fn find_smallest(&mut self, old: &Version, new: &Version) -> Result<()> {
        let size = |difference: &Difference| {
            let case = &difference.case;
            let values = case.steps.iter().map(|step| &step.op).chain([&case.pre]);
            (difference.parting.other.is_err(), values.map(|value| value.to_string().len()).sum::<usize>())
        };
        self.differences.sort_by_cached_key(size);
        let (signatures, others) = (&mut Signatures::remembered(), &mut Signatures::remembered());
        for place in 0..if self.condition.is_none() { self.differences.len().min(RESHRUNK) } else { 0 } {
            let Some(found) = self.differences.get(place) else { break };
            let from = if found.is_of_new { new } else { old };
            let Some(other) = self.hybrid(from, found.is_of_new) else { continue };
            let mut shows = |play: &Play| {
                let parting = part(from, &other, &self.parameter, play, others);
                parting.filter(|parting| parting.other.is_ok() == found.parting.other.is_ok())
            };
            let script = Script::new(found.case.pre.clone(), found.case.ops());
            let shrunk = Shrinker::shrink(from, signatures, script, |play: &Play| Ok(shows(play).is_some().into()))?;
            let Some((parting, play)) = shrunk.and_then(|shrunk| Some((shows(&shrunk.play)?, shrunk.play))) else {
                continue;
            };
            let smaller = Difference::new(&self.parameter, found.is_of_new, play, parting);
            if self.smallest.iter().chain(self.differences.first()).all(|known| size(&smaller) < size(known)) {
                self.smallest = Some(smaller);
            }
        }
        Ok(())
    }

    /// `from`, with this parameter as the other version has it.
    fn hybrid(&self, from: &Version, is_of_new: bool) -> Option<Version> {
        let value = if is_of_new { &self.old } else { &self.new };
        let setting = self.parameter.rsplit('.').fold(value.clone(), |value, key| Value::map([(key, value)]));
        from.extend(&from.name, &setting).ok()
    }

    /// For a change that shows in neither version: a setting of another parameter under which it would.
    pub fn find_condition(&mut self, new: &Version, count: u64) -> Result<()> {
        if !self.differences.is_empty() {
            return Ok(());
        }
        let own = format!("{}:", self.parameter);
        for (variant, setting) in variants(new).into_iter().filter(|(_, setting)| !setting.starts_with(&own)) {
            Search::new(&variant, true, [&mut *self]).among_random(count / 10)?;
            self.differences.retain(|found| found.parting.other.is_ok());
            if !self.differences.is_empty() {
                self.condition = Some(setting);
                break;
            }
        }
        Ok(())
    }
}

/// Plays cases of `from` with one parameter at a time set as the other version has it.
struct Search<'a> {
    from: &'a Version,
    is_of_new: bool,
    hybrids: Vec<(Version, &'a mut Change)>,
    signatures: Signatures,
    /// Those of the hybrids.
    others: Signatures,
}

impl<'a> Search<'a> {
    fn new(from: &'a Version, is_of_new: bool, changes: impl IntoIterator<Item = &'a mut Change>) -> Self {
        let hybrids =
            changes.into_iter().filter_map(|change| Some((change.hybrid(from, is_of_new)?, change))).collect();
        Self { from, is_of_new, hybrids, signatures: Signatures::remembered(), others: Signatures::remembered() }
    }

    fn among_random(mut self, count: u64) -> Result<()> {
        let cases = Cases::of(self.from)?;
        for number in 0..if self.hybrids.is_empty() { 0 } else { count } {
            let drawing = cases.drawing(number);
            let play = drawing.play(Detail::Rules, &mut self.signatures)?;
            self.examine(&play, |signatures| drawing.script(signatures))?;
        }
        Ok(())
    }

    /// The shipped vectors hold corners that random cases seldom reach.
    fn among_shipped(mut self) -> Result<()> {
        let base = self.from.base.as_ref().filter(|_| !self.hybrids.is_empty());
        let Some(folder) = base.map(|base| format!("{}/{base}/", self.from.rule_set.name)) else { return Ok(()) };
        let mut sources = Source::vectors();
        sources.retain(|source| source.suite_id().is_some_and(|id| id.starts_with(&folder)));
        let is_large = |source: &Source| source.suite_id().is_some_and(|id| id.ends_with("/scale"));
        sources.sort_by_key(is_large);
        for source in sources {
            // Large cases are slow to shrink, so they serve only where no other shows a change.
            self.hybrids.retain(|(_, change)| !is_large(&source) || change.differences.is_empty());
            if self.hybrids.is_empty() {
                break;
            }
            for case in Suite::read(&source.open()?)?.cases {
                if let Ok(play) = case.replay(self.from, case.steps.len(), Detail::Rules) {
                    self.examine(&play, |_| Ok(Script::new(case.pre.clone(), case.ops())))?;
                }
            }
        }
        Ok(())
    }

    /// Shrinks and keeps `play` for each change that it shows at a rule not seen before.
    fn examine(&mut self, play: &Play, script: impl Fn(&mut Signatures) -> Result<Script>) -> Result<()> {
        let Self { from, is_of_new, hybrids, signatures, others } = self;
        for (other, change) in hybrids {
            let mut part = |play: &Play| part(from, other, &change.parameter, play, others);
            let is_new = |found: &Parting| !change.differences.iter().any(|known| found.shows(&known.parting));
            let Some(found) = part(play).filter(is_new) else { continue };
            let script = script(signatures)?;
            let alike =
                |smaller: &Play| Ok(part(smaller).is_some_and(|parting| parting.symptoms == found.symptoms).into());
            let Some(Shrunk { play: smallest, .. }) = Shrinker::shrink(from, signatures, script, alike)? else {
                continue;
            };
            let Some(parting) = part(&smallest) else { continue };
            change.differences.retain(|known| !known.parting.shows(&parting));
            change.differences.push(Difference::new(&change.parameter, *is_of_new, smallest, parting));
        }
        Ok(())
    }
}

impl Difference {
    fn new(parameter: &str, is_of_new: bool, play: Play, parting: Parting) -> Self {
        let about = format!("It depends on `{parameter}`, at {}.", parting.symptoms.join(" and "));
        Self { is_of_new, case: Case::from_play("change", &about, play), parting }
    }
}

impl Parting {
    /// Whether this has every symptom of `other`.
    fn shows(&self, other: &Self) -> bool {
        other.symptoms.iter().all(|symptom| self.symptoms.contains(symptom))
    }
}

/// Where `other` leaves a play of `from`, if it does.
fn part(from: &Version, other: &Version, parameter: &str, play: &Play, signatures: &mut Signatures) -> Option<Parting> {
    let ops: Vec<Value> = play.steps.iter().map(|step| step.op.clone()).collect();
    let pre = other.reference.adopt(&play.pre).ok()?;
    let post = other.reference.adopt(&play.post).ok()?;
    match other.reference.answer(&pre, &ops, signatures) {
        Ok((results, theirs)) if theirs == post && results.iter().eq(play.steps.iter().map(|step| &step.result)) => {
            return None;
        }
        Err(PlayError::Undefined { reason, .. }) => {
            let is_undefined_in_all = !other.reference.lacks_a_step(&pre, &ops, signatures);
            return Some(Parting { symptoms: vec![reason], other: Err(reason), is_undefined_in_all });
        }
        Err(_) => return None,
        Ok(_) => {}
    }
    let mut traced = |version: &Version, pre: &Value| {
        version.reference.play(pre, &ops, Setup { mode: Mode::Concrete, detail: Detail::Arithmetic, signatures }).ok()
    };
    let ours = traced(from, &play.pre)?;
    let theirs = traced(other, &pre)?;
    let symptoms = ours.steps.iter().zip(&theirs.steps).find_map(|(ours, theirs)| symptoms(ours, theirs, parameter));
    let last = || ours.steps.last().and_then(|step| step.rules().last().map(|rule| vec![rule.id]));
    Some(Parting { symptoms: symptoms.or_else(last)?, other: Ok(theirs), is_undefined_in_all: false })
}

/// The first rule that decides a step in one version only, or with other numbers. A failed check
/// comes before any effect, since it explains those that it stops.
fn symptoms(ours: &Played, theirs: &Played, parameter: &str) -> Option<Vec<&'static str>> {
    let decided =
        |step: &Played| step.events().iter().filter(|entry| entry.decided()).cloned().collect::<Vec<RuleEvent>>();
    let left = decided(ours);
    let right = decided(theirs);
    let alone = |is_same: fn(&RuleEvent, &RuleEvent) -> bool, event: Event| -> Vec<&'static str> {
        let first = |these: &[RuleEvent], those: &[RuleEvent]| {
            let lacking =
                these.iter().find(|entry| entry.event == event && !those.iter().any(|other| is_same(entry, other)));
            lacking.map(|entry| entry.rule.id)
        };
        let ids: BTreeSet<_> = first(&left, &right).into_iter().chain(first(&right, &left)).collect();
        ids.into_iter().collect()
    };
    let same_rule: fn(&RuleEvent, &RuleEvent) -> bool =
        |a, b| (a.rule.index, a.refusal, a.part) == (b.rule.index, b.refusal, b.part);
    let same_numbers: fn(&RuleEvent, &RuleEvent) -> bool = |a, b| (a.rule.index, &a.note) == (b.rule.index, &b.note);
    let tries = [(same_rule, Event::Failed), (same_rule, Event::Applied), (same_numbers, Event::Applied)];
    let found = tries.into_iter().map(|(is_same, event)| alone(is_same, event)).find(|ids| !ids.is_empty());
    let naming = left.iter().find(|entry| entry.rule.text.contains(parameter)).or(left.last());
    found.or_else(|| naming.filter(|_| ours.result != theirs.result).map(|entry| vec![entry.rule.id]))
}
