//! A mismatch put into words: enough to fix the bug without opening the vector.

use refstep_engine::data::{Segment, Value};
use refstep_engine::{Detail, Event, OK, Touch};
use refstep_vectors::{Case, Suite};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::difference::{Difference, changed_lines, lines, shape};
use super::{Mismatch, What};
use crate::protocol::FaultKind;
use crate::text::{clip, operation, with_names};

const MAX_DIFF_LINES: usize = 20;
const MAX_MESSAGES: usize = 5;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Failure {
    pub kind: Kind,
    /// What went wrong, in words that are the same for every case of one bug.
    pub cause: String,
    /// `cause` and a checksum of the whole reply: how a known failure must fail.
    pub fingerprint: String,
    /// What the bug may be, more broadly than `cause`: a check that the adapter skips, a refusal
    /// that it makes up, or the cause itself. With two signs, either bug would explain the failure.
    pub signs: Vec<String>,
    /// The case's steps, up to the one that failed.
    pub steps: Vec<String>,
    /// What is wrong, where `diff` does not say it all.
    pub message: String,
    /// What the adapter said beside its refusals at that step.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub said: Vec<String>,
    /// The rules that bear on the difference.
    pub notes: Vec<Note>,
    /// Lines that only the reference has, after `-`, and that only the adapter has, after `+`.
    pub diff: Vec<String>,
    /// The end of the adapter's log.
    pub log: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    /// A step's outcome or outputs differ.
    Result,
    /// The state differs.
    State,
    /// The adapter replied `error`.
    Error,
    Crash,
    Hang,
    /// The reply is missing or malformed.
    Protocol,
    /// The reply may be right, but the run's flags or known failures do not allow it.
    #[default]
    Expectation,
}

/// A rule as one step saw it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Note {
    pub rule: String,
    pub sentence: String,
    pub source: String,
    /// Whether it is a check that the reference passed, and whose refusal the adapter gave.
    pub suspected: bool,
    pub arithmetic: Vec<String>,
}

impl Note {
    /// A note for each rule of `touches`, in order.
    pub fn all<'a>(touches: impl IntoIterator<Item = &'a Touch>, suite: &Suite) -> Vec<Self> {
        let mut notes: Vec<Self> = Vec::new();
        for touch in touches {
            let rule = touch.rule;
            if notes.iter().all(|note| note.rule != rule.id) {
                let sentence = rule.sentence(Some(suite.version.params()));
                notes.push(Self {
                    rule: rule.id.into(),
                    sentence,
                    source: rule.source.into(),
                    suspected: touch.event == Event::Passed,
                    arithmetic: Vec::new(),
                });
            }
            if let Some(note) = notes.iter_mut().find(|note| note.rule == rule.id && note.arithmetic.len() < 4) {
                note.arithmetic.extend(touch.note.as_deref().map(|numbers| with_names(numbers, &suite.names)));
            }
        }
        notes
    }
}

impl Failure {
    /// A failure that no reply explains.
    pub fn of_expectation(cause: &str, message: String) -> Self {
        Self { cause: cause.into(), message, ..Self::default() }
    }

    pub fn new(suite: &Suite, case: &Case, mismatch: &Mismatch) -> Self {
        let shown = mismatch.step.map_or(case.steps.len(), |step| step + 1);
        let steps = case.steps.iter().take(shown).map(|step| operation(&step.op, suite)).collect();
        let mut failure =
            Self { steps, said: mismatch.said.iter().take(MAX_MESSAGES).cloned().collect(), ..Self::default() };
        let in_general = |message: &str| {
            clip(&message.lines().next().unwrap_or_default().replace(|c: char| c.is_ascii_digit(), ""), 80)
        };
        (failure.kind, failure.cause, failure.message) = match &mismatch.what {
            What::Result { expected, got } | What::State { expected, got } => {
                failure.compare(suite, case, mismatch, expected, got)
            }
            What::Malformed(error) => {
                let cause = if error.path.0.is_empty() {
                    in_general(&error.cause)
                } else {
                    format!("unreadable {}", shape(&error.path))
                };
                (Kind::Protocol, cause, error.to_string())
            }
            What::Error(message) => (
                Kind::Error,
                format!("error reply: {}", in_general(message)),
                format!("the adapter replied with an error: {message}"),
            ),
            What::Fault(fault) => {
                failure.log.clone_from(&fault.log);
                let (kind, cause) = match fault.kind {
                    FaultKind::Crash => (Kind::Crash, "the adapter exits".to_owned()),
                    FaultKind::Hang => (Kind::Hang, "the adapter hangs".to_owned()),
                    FaultKind::Protocol => (Kind::Protocol, in_general(&fault.message)),
                };
                (kind, cause, fault.message.clone())
            }
        };
        if failure.signs.is_empty() {
            // Crashes differ by their last words.
            let last_words = failure.log.lines().next_back().filter(|_| failure.kind == Kind::Crash);
            failure.signs.push(
                format!("{} {}", failure.cause, in_general(last_words.unwrap_or_default())).trim_end().to_owned(),
            );
        }
        let mut reply = lines(&mismatch.reply);
        reply.sort();
        let checksum: String = const_hex::encode(Sha256::digest(reply.join("\n"))).chars().take(8).collect();
        failure.fingerprint = format!("{} #{checksum}", failure.cause);
        failure
    }

    /// Whether a bug with these signs would explain this failure.
    pub fn shows(&self, signs: &[String]) -> bool {
        signs.iter().all(|sign| self.signs.contains(sign))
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
        let family = suite.version.family;
        let changed = changed_lines(&family.humanize(expected), &family.humanize(got));
        self.diff =
            changed.iter().take(MAX_DIFF_LINES).map(|line| clip(&with_names(line, &suite.names), 400)).collect();
        if changed.len() > MAX_DIFF_LINES {
            self.diff.push(format!("… and {} more lines", changed.len() - MAX_DIFF_LINES));
        }
        let difference = Difference::first(expected, got);
        let place = shape(&difference.path);
        let play = case.replay(&suite.version, self.steps.len(), Detail::Arithmetic).ok();
        let played = play.as_ref().and_then(|play| play.steps.get(mismatch.step?));
        let touches = played.map_or(Vec::new(), |played| bearing(&played.touches, &difference, is_state));
        self.notes = Note::all(touches.iter().copied(), suite);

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
                touches.iter().find(|touch| touch.event == Event::Failed).filter(|_| show(difference.expected) != OK);
            self.signs.extend(failed.map(|touch| format!("skips {}", touch.rule.id)));
            if show(difference.got) != OK {
                let suspect = touches
                    .iter()
                    .rfind(|touch| touch.event == Event::Passed)
                    .map_or(op.as_str(), |touch| touch.rule.id);
                self.signs.push(format!("makes up {} at {suspect}", show(difference.got)));
            }
            let by = failed.map_or(String::new(), |touch| format!(" ({})", touch.rule.id));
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
        let by_reference =
            if is_state { play.as_ref().map(|play| &play.post) } else { played.map(|played| &played.result) };
        if by_reference.is_none_or(|by_reference| by_reference != expected && *expected != case.pre) {
            message += if message.is_empty() { "" } else { "; " };
            message += "the vector itself does not agree with the reference: `refstep explain` shows where";
        }
        (if is_state { Kind::State } else { Kind::Result }, cause, message)
    }
}

/// The touches that bear on a difference: checks that failed, checks that the adapter seems to have
/// failed, and effects.
fn bearing<'a>(touches: &'a [Touch], difference: &Difference, is_state: bool) -> Vec<&'a Touch> {
    let is_here = |touch: &&Touch| match (touch.part, difference.path.0.as_slice()) {
        (Some((output, None)), [Segment::Key(key), ..]) => key == output,
        (Some((output, Some(index))), [Segment::Key(key), Segment::Index(at), ..]) => key == output && index == *at,
        _ => false,
    };
    let narrow = !is_state && touches.iter().any(|touch| is_here(&touch));
    let refusal = difference.got.and_then(Value::as_str).filter(|_| difference.is_outcome());
    let of = |event| touches.iter().filter(move |touch| touch.event == event && (!narrow || is_here(touch)));
    of(Event::Failed)
        .chain(of(Event::Passed).filter(|touch| Some(touch.refusal) == refusal))
        .chain(of(Event::Applied))
        .collect()
}
