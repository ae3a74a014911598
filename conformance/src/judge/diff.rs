//! The lines by which two values differ, for people. Tables go by key, and lists by alignment.

use itertools::Itertools;
use refstep_engine::data::{Path, Segment, Value};

use super::alignment::differing_items;
use super::difference::{entries_by_key, lines_under};

/// A list of up to this many plain values stands on one line, and so does text of up to `LONG_TEXT` bytes.
const SHORT_LIST: usize = 8;
const LONG_TEXT: usize = 300;

/// The lines `path: value` that only `old` has, marked `-`, and that only `new` has, marked `+`.
pub fn diff_lines(old: &Value, new: &Value) -> Vec<String> {
    let mut diff = Diff::default();
    diff.compare(Some(old), Some(new));
    diff.end_run();
    diff.lines
}

#[derive(Default)]
struct Diff {
    path: Path,
    lines: Vec<String>,
    /// The `+` lines of a run of differences, which come after its `-` lines.
    added: Vec<String>,
}

impl Diff {
    fn compare(&mut self, old: Option<&Value>, new: Option<&Value>) {
        match (old, new) {
            _ if old == new => self.end_run(),
            (Some(old @ Value::Map(_)), Some(new @ Value::Map(_))) => {
                for (key, old, new) in entries_by_key(old, new) {
                    self.within(Segment::Key(key.clone()), old, new);
                }
            }
            (Some(Value::List(old)), Some(Value::List(new))) if !is_one_line(old) || !is_one_line(new) => {
                for pair in differing_items(old, new) {
                    let (one, other) = pair.left_and_right();
                    let index = Segment::Index(one.or(other).unwrap_or_default());
                    self.within(index, one.and_then(|index| old.get(index)), other.and_then(|index| new.get(index)));
                    self.end_run();
                }
            }
            (Some(Value::Text(old)), Some(Value::Text(new))) if old.len().max(new.len()) > LONG_TEXT => {
                let same = old.chars().zip(new.chars()).take_while(|(one, other)| one == other).count();
                let from = same.saturating_sub(8);
                let line = |text: &str| {
                    let (length, part) = (text.chars().count(), text.chars().skip(from).take(60).join(""));
                    format!("{}, from character {from} of {length}: {part}", self.path)
                };
                let (old, new) = (format!("- {}", line(old)), format!("+ {}", line(new)));
                self.lines.push(old);
                self.added.push(new);
            }
            _ => {
                let lines = |value: Option<&Value>| value.map_or(Vec::new(), |value| lines_under(&self.path, value));
                let (old, new) = (lines(old), lines(new));
                self.lines.extend(old.iter().map(|line| format!("- {line}")));
                self.added.extend(new.iter().map(|line| format!("+ {line}")));
            }
        }
    }

    fn within(&mut self, segment: Segment, old: Option<&Value>, new: Option<&Value>) {
        self.path.0.push(segment);
        self.compare(old, new);
        self.path.0.pop();
    }

    fn end_run(&mut self) {
        self.lines.append(&mut self.added);
    }
}

fn is_one_line(items: &[Value]) -> bool {
    items.len() <= SHORT_LIST && items.iter().all(|item| !matches!(item, Value::Map(_)))
}
