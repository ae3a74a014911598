//! A mismatch put into words: enough to fix the bug without opening the vector.

use itertools::Itertools;
use refstep_engine::data::{Segment, Value};
use refstep_engine::{Detail, Event, OK, RuleEvent};
use refstep_vectors::{Case, Suite};
use sha2::{Digest, Sha256};

use super::diff::diff_lines;
use super::difference::{Difference, changed_lines, differing_fields, lines, shape};
use super::marks::{bearing, marks};
use super::sides::take_sides;
use super::words::Words;
use super::{Mismatch, Verdict, What};
use crate::adapter::Job;
use crate::adapter::protocol::FaultKind;
use crate::report::{CaseReport, Failure, Kind, Note, Status};
use crate::summary::{WHOLE, history, large_tables};
use crate::text::{clip, count, last_lines, operation, with_names};

const MAX_DIFF_LINES: usize = 20;
/// Of more steps than these, a failure lists only the last.
const LONG_HISTORY: usize = 64;
const MAX_MESSAGES: usize = 5;

impl CaseReport {
    pub fn new(job: &Job, verdict: Verdict) -> Self {
        let mut case = Self::passed(job.id());
        match verdict {
            Verdict::Passed => {}
            Verdict::Skipped(reason) => (case.status, case.reason) = (Status::Skipped, Some(reason)),
            Verdict::Failed(mismatch) => {
                let failure = Failure::new(&job.suite, &job.case, &mismatch);
                case.rules = failure.notes.iter().map(|note| note.rule.clone().into()).collect();
                case.step = mismatch.earlier.as_ref().map_or(mismatch.step, |earlier| earlier.step);
                case.fail(failure);
            }
        }
        if case.rules.is_empty() {
            let steps =
                job.case.steps.iter().enumerate().filter(|(index, _)| case.step.is_none_or(|step| step == *index));
            case.rules = steps.flat_map(|(_, step)| &step.rules).map(|rule| rule.id.into()).sorted().dedup().collect();
        }
        case
    }
}

impl Note {
    /// A note for each rule of `events`, in order.
    pub fn all<'a>(events: impl IntoIterator<Item = &'a RuleEvent>, suite: &Suite) -> Vec<Self> {
        let mut notes: Vec<Self> = Vec::new();
        for entry in events {
            let rule = entry.rule;
            if notes.iter().all(|note| note.rule != rule.id) {
                let sentence = rule.sentence(Some(suite.version.params()));
                notes.push(Self {
                    rule: rule.id.into(),
                    sentence,
                    source: rule.source.into(),
                    suspected: entry.event == Event::Passed,
                    arithmetic: Vec::new(),
                });
            }
            if let Some(note) = notes.iter_mut().find(|note| note.rule == rule.id && note.arithmetic.len() < 4) {
                note.arithmetic.extend(entry.note.as_deref().map(|numbers| with_names(numbers, &suite.names)));
            }
        }
        notes
    }
}

impl Failure {
    pub fn new(suite: &Suite, case: &Case, mismatch: &Mismatch) -> Self {
        let shown = mismatch.step.map_or(case.steps.len(), |step| step + 1);
        let said = mismatch.said.iter().take(MAX_MESSAGES).cloned().collect();
        let mut failure = Self { said, needs: mismatch.needs.clone(), ..Self::default() };
        failure.show_case(suite, case, shown);
        (failure.kind, failure.cause, failure.message) = match &mismatch.what {
            What::Result { expected, got } | What::State { expected, got } => {
                failure.compare(suite, case, mismatch, expected, got)
            }
            What::Malformed(error) => {
                let cause = if error.path.0.is_empty() {
                    without_digits(&error.cause)
                } else {
                    format!("unreadable {}", shape(&error.path))
                };
                (Kind::Protocol, cause, error.to_string())
            }
            What::Error(message) => (
                Kind::Error,
                format!("error reply: {}", without_digits(message)),
                format!("the adapter replied with an error: {message}"),
            ),
            What::Fault(fault) => {
                let (kind, cause) = match fault.kind {
                    FaultKind::Crash => (Kind::Crash, "the adapter exits".to_owned()),
                    FaultKind::Hang => (Kind::Hang, "the adapter hangs".to_owned()),
                    FaultKind::Protocol => (Kind::Protocol, without_digits(&fault.message)),
                };
                (kind, cause, fault.message.clone())
            }
        };
        take_sides(&mut failure, suite, case, mismatch);
        failure.marks.extend(mismatch.needs.iter().take(1).cloned());
        failure.log = last_lines(&mismatch.log);
        failure.set_fingerprint(&lines(&mismatch.reply).iter().sorted().join("\n"));
        if mismatch.reply == Value::Null {
            failure.tell_by_words(suite, case, mismatch);
        }
        failure.likeness.whole_fingerprint = failure.fingerprint.clone();
        if let Some(seen) = seen_with_fewer_steps(case, mismatch) {
            failure.set_fingerprint(&format!("{}\n{seen}", failure.checksum()));
        }
        if let Some((length, shorter)) = &mismatch.shorter {
            failure.add_shorter(*length, &Self::new(suite, case, shorter));
        }
        if failure.symptoms.is_empty() {
            failure.symptoms.push(failure.cause.clone());
        }
        failure
    }

    /// Takes in the first `length` steps. Of a long history it keeps the end, and of what is large it tells the size.
    fn show_case(&mut self, suite: &Suite, case: &Case, length: usize) {
        let steps = case.steps.get(..length).unwrap_or(&case.steps);
        let is_long = steps.len() > LONG_HISTORY;
        self.steps_left_out = if is_long { steps.len() - WHOLE } else { 0 };
        self.steps = steps.iter().skip(self.steps_left_out).map(|step| operation(&step.op, suite)).collect();
        self.size = Vec::from_iter(large_tables(&case.pre).map(|tables| format!("the state starts with {tables}")));
        self.size.extend((steps.len() > WHOLE).then(|| format!("it takes {}", history(steps))));
    }

    fn set_fingerprint(&mut self, what_came: &str) {
        let checksum: String = const_hex::encode(Sha256::digest(what_came)).chars().take(8).collect();
        self.fingerprint = format!("{} #{checksum}", self.cause);
    }

    /// Takes in another failure, of the case's first `length` steps, so that no entry for this one alone excuses it.
    fn add_shorter(&mut self, length: usize, other: &Self) {
        self.remark(&format!("cut to {}, the case fails in another way: {}", count(length, "step"), other.cause));
        self.likeness.has_shorter = true;
        self.set_fingerprint(&format!("{}\n{length}\n{}", self.checksum(), other.checksum()));
        self.likeness.fields.insert(format!("with fewer steps, {}", other.cause));
    }

    /// Where no whole reply came, only what the adapter said and the step tell one fault from another.
    fn tell_by_words(&mut self, suite: &Suite, case: &Case, mismatch: &Mismatch) {
        self.likeness.vague_fingerprint = Some(self.fingerprint.clone());
        let op = mismatch.step.and_then(|step| case.steps.get(step)).map_or("", |step| step.name());
        // The message of a crash has its exit status.
        let (words, status) = match &mismatch.what {
            What::Error(message) => (Words::of_error(message), ""),
            What::Fault(fault) if self.kind == Kind::Crash => (Words::of_crash(&fault.log), fault.message.as_str()),
            _ if self.kind == Kind::Hang => (Words::default(), ""),
            _ => (Words::of_error(&self.message), ""),
        };
        let headline = words.for_any_case();
        match self.kind {
            Kind::Error => self.cause = format!("error reply: {headline}"),
            Kind::Crash if !headline.is_empty() => self.cause = format!("the adapter exits: {headline}"),
            Kind::Protocol => self.cause = self.cause.split_whitespace().join(" "),
            _ => {}
        }
        if self.kind != Kind::Protocol {
            let place = if headline.is_empty() { op } else { &words.place };
            let status = status.split(['(', ')']).nth(1).unwrap_or_default();
            self.symptoms.push([&self.cause, place, status.trim()].iter().filter(|part| !part.is_empty()).join("; "));
        }
        let is_cut = self.log.trim() != mismatch.log.trim();
        if self.kind == Kind::Crash && is_cut && !self.log.contains(&words.headline) {
            self.log = format!("{}\n…\n{}", words.headline, self.log);
        }
        self.likeness.variant = op.to_owned();
        let earlier = mismatch.earlier.as_ref().map(|earlier| Self::new(suite, case, earlier));
        let before = earlier.as_ref().map_or("", |earlier| &earlier.fingerprint);
        let held = mismatch.unjudged.iter().flat_map(lines).sorted().join("\n");
        self.set_fingerprint(&format!("{}\n{status}\n{:?}\n{before}{held}", words.for_one_case(), mismatch.step));
        if let Some((earlier, step)) = earlier.zip(mismatch.step) {
            self.message =
                format!("this is the first to go wrong: {}\nthen, at step {step}, {}", earlier.cause, self.message);
            self.likeness.variant += &earlier.cause;
            (self.steps, self.steps_left_out) = (earlier.steps, earlier.steps_left_out);
            self.notes = earlier.notes;
            self.diff = earlier.diff;
        }
    }

    /// Fills in the diff and the notes, and returns the kind, the cause and the message.
    fn compare(
        &mut self,
        suite: &Suite,
        case: &Case,
        mismatch: &Mismatch,
        expected: &Value,
        got: &Value,
    ) -> (Kind, String, String) {
        let is_state = matches!(mismatch.what, What::State { .. });
        let rule_set = suite.version.rule_set;
        let changed = diff_lines(&rule_set.humanize(expected), &rule_set.humanize(got));
        self.diff =
            changed.iter().take(MAX_DIFF_LINES).map(|line| clip(&with_names(line, &suite.names), 400)).collect();
        if changed.len() > MAX_DIFF_LINES {
            self.diff.push(format!("… and {} more lines", changed.len() - MAX_DIFF_LINES));
        }
        let difference = Difference::first(expected, got);
        let place = shape(&difference.path);
        let play = case.replay(&suite.version, self.length(), Detail::Arithmetic).ok();
        let played = play.as_ref().and_then(|play| play.steps.get(mismatch.step?));
        let events = played.map_or(Vec::new(), |played| bearing(played.events(), &difference, is_state));
        self.notes = Note::all(events.iter().copied(), suite);
        self.marks = marks(&difference, is_state, played.map_or(&[], |played| played.events()), &events);
        self.likeness.error = difference.size();
        self.likeness.variant = if difference.is_outcome() {
            sides(played.map_or(&[], |played| played.events()), &events)
        } else {
            let magnitude = self.likeness.error.map(|(by, _)| (by > 0.0, by.abs().log10() as u32));
            self.likeness.fields = differing_fields(expected, got);
            format!("{} {magnitude:?}", self.likeness.fields.iter().join(" "))
        };

        let wrong_after = mismatch.wrong_after.iter().join(", ");
        self.likeness.variant += &wrong_after;
        self.likeness.variant += &later_difference(case, mismatch).unwrap_or_default();

        let op = mismatch
            .step
            .and_then(|step| case.steps.get(step))
            .map_or(String::new(), |step| format!("{}: ", step.name()));
        let show = |value: Option<&Value>| value.map_or("nothing".to_owned(), |value| clip(&value.to_string(), 40));
        let is_field = matches!(difference.path.0.last(), Some(Segment::Key(_)));
        let (cause, mut message) = if is_state && mismatch.step.is_none() && *expected == case.pre {
            (
                format!("wrong state in {place}"),
                "`post` differs where it should equal `pre`: check how the state is loaded and read back".to_owned(),
            )
        } else if is_state {
            (format!("{op}wrong state in {place}"), "the state differs".to_owned())
        } else if difference.is_outcome() {
            let failed =
                events.iter().find(|entry| entry.event == Event::Failed).filter(|_| show(difference.expected) != OK);
            self.symptoms.extend(failed.map(|entry| format!("skips {}", entry.rule.id)));
            if show(difference.got) != OK {
                let suspect = events
                    .iter()
                    .rfind(|entry| entry.event == Event::Passed)
                    .map_or(op.as_str(), |entry| entry.rule.id);
                self.symptoms.push(format!("makes up {} at {suspect}", show(difference.got)));
            }
            let by = failed.map_or(String::new(), |entry| format!(" ({})", entry.rule.id));
            (
                format!("{op}{place} {} in place of {}{by}", show(difference.got), show(difference.expected)),
                String::new(),
            )
        } else if difference.got.is_none() && is_field {
            (format!("{op}missing {place}"), format!("the output `{}` is missing", difference.path))
        } else if difference.expected.is_none() && is_field {
            (format!("{op}extra {place}"), format!("`{}` is not an output of this result", difference.path))
        } else {
            (format!("{op}wrong {place}"), String::new())
        };
        // After a wrong outcome, any state may follow.
        if !is_state && !difference.is_outcome() && !wrong_after.is_empty() {
            self.likeness.fields.extend(mismatch.wrong_after.iter().map(|field| format!("post.{field}")));
            message += if message.is_empty() { "" } else { "; " };
            message += &format!("the state after this step is wrong too, in {wrong_after}");
        }
        let by_reference =
            if is_state { play.as_ref().map(|play| &play.post) } else { played.map(|played| &played.result) };
        let is_off = by_reference.is_none_or(|by_reference| by_reference != expected && *expected != case.pre);
        if is_off && suite.version.answers_from.is_none() {
            message += if message.is_empty() { "" } else { "; " };
            message += "the vector itself does not agree with the reference: `refstep explain` shows where";
        }
        (if is_state { Kind::State } else { Kind::Result }, cause, message)
    }
}

/// What was wrong in the state after fewer steps. A listed fault is known by that too, so its entry has to hold it.
fn seen_with_fewer_steps(case: &Case, mismatch: &Mismatch) -> Option<String> {
    let post = mismatch.reply.get("post")?;
    let seen = match &mismatch.what {
        What::State { expected, got } if (expected, got) != (&case.post, post) => {
            changed_lines(expected, got).join("\n")
        }
        // After a wrong outcome, any state may follow.
        What::Result { expected, got } if Difference::first_by_index(expected, got).is_outcome() => return None,
        _ => mismatch.wrong_after.difference(&differing_fields(&case.post, post)).join("\n"),
    };
    Some(seen).filter(|seen| !seen.is_empty())
}

/// The operation and the output of the first wrong result after the step at fault. Another fault may have caused it.
fn later_difference(case: &Case, mismatch: &Mismatch) -> Option<String> {
    let mut later = case.steps.iter().zip(mismatch.reply.get("results")?.items()).skip(mismatch.step? + 1);
    let (step, got) = later.find(|(step, got)| step.expect != **got)?;
    Some(format!(", then {} {}", step.name(), shape(&Difference::first(&step.expect, got).path)))
}

/// The first line of a message. Lists of known failures hold causes in this form.
fn without_digits(message: &str) -> String {
    clip(&message.lines().next().unwrap_or_default().replace(|c: char| c.is_ascii_digit(), ""), 80)
}

/// How near to its limit each check among those `bearing` on a difference has come.
fn sides(all: &[RuleEvent], bearing: &[&RuleEvent]) -> String {
    let is_side = |entry: &&RuleEvent| !entry.decided() && entry.event != Event::Passed;
    let is_bearing =
        |entry: &&RuleEvent| bearing.iter().any(|other| other.event != Event::Applied && other.rule == entry.rule);
    all.iter()
        .filter(is_side)
        .filter(is_bearing)
        .map(|entry| format!("{} {:?}", entry.rule.id, entry.event))
        .sorted()
        .dedup()
        .join(" ")
}
