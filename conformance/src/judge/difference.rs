//! Where two values differ.

use std::collections::{BTreeSet, HashMap};
use std::time::Duration;

use itertools::Itertools;
use refstep_engine::data::{Amount, Path, Segment, Text, Value};
use similar::{ChangeTag, TextDiff};

use super::alignment::{Pair, differing_items};
use crate::summary::is_field;

/// The first place at which two values differ, and what each has there.
pub struct Difference<'a> {
    pub path: Path,
    pub expected: Option<&'a Value>,
    pub got: Option<&'a Value>,
}

impl<'a> Difference<'a> {
    /// With the items of lists aligned. The index in the path is that of `expected`, if it has the item.
    pub fn first(expected: &'a Value, got: &'a Value) -> Self {
        Self::find(expected, got, |left, right| differing_items(left, right).into_iter().next())
    }

    /// With the items of lists paired by their index, as a fingerprint has them.
    pub fn first_by_index(expected: &'a Value, got: &'a Value) -> Self {
        let by_index = |left: &[Value], right: &[Value]| {
            let index = (0..left.len().max(right.len())).find(|index| left.get(*index) != right.get(*index))?;
            Some(Pair::Both(index, index))
        };
        Self::find(expected, got, by_index)
    }

    fn find(expected: &'a Value, got: &'a Value, first_pair: impl Fn(&[Value], &[Value]) -> Option<Pair>) -> Self {
        let mut found = Self { path: Path::default(), expected: Some(expected), got: Some(got) };
        loop {
            let next = match (found.expected, found.got) {
                (Some(left @ Value::Map(_)), Some(right @ Value::Map(_))) => {
                    let differing = entries_by_key(left, right).into_iter().filter(|(_, left, right)| left != right);
                    let first = differing.min_by_key(|(_, left, _)| left.is_none());
                    first.map(|(key, left, right)| (Segment::Key(key.clone()), left, right))
                }
                (Some(Value::List(left)), Some(Value::List(right))) => first_pair(left, right).map(|pair| {
                    let (one, other) = pair.left_and_right();
                    let index = Segment::Index(one.or(other).unwrap_or_default());
                    (index, one.and_then(|index| left.get(index)), other.and_then(|index| right.get(index)))
                }),
                _ => None,
            };
            let Some((segment, expected, got)) = next else { return found };
            found.path.0.push(segment);
            found.expected = expected;
            found.got = got;
        }
    }

    /// For two numbers: how far `got` is off, and that as a share of `expected`. A missing entry is 0.
    pub fn size(&self) -> Option<(f64, f64)> {
        let amount = |value: Option<&Value>| value.map_or(Some(Amount::ZERO), |value| value.to_string().parse().ok());
        let roughly = |amount: &Amount| amount.to_string().parse::<f64>().ok();
        let expected = amount(self.expected)?;
        let by = roughly(&(amount(self.got)? - &expected))?;
        Some((by, by.abs() / roughly(&expected)?.abs().max(1.0)))
    }

    pub fn is_outcome(&self) -> bool {
        matches!(self.path.0.last(), Some(Segment::Key(key)) if key == "outcome")
    }
}

/// Each key of two maps, with what each has under it. The keys of each map keep their order where they can.
pub fn entries_by_key<'a>(left: &'a Value, right: &'a Value) -> Vec<(&'a Text, Option<&'a Value>, Option<&'a Value>)> {
    let index = |map: &'a Value| map.entries().iter().map(|(key, value)| (key, value)).collect::<HashMap<_, _>>();
    let (in_left, in_right) = (index(left), index(right));
    let mut rights = right.entries().iter().peekable();
    let mut entries = Vec::new();
    for (key, value) in left.entries() {
        while let Some((key, value)) = rights.next_if(|(key, _)| !in_left.contains_key(key)) {
            entries.push((key, None, Some(value)));
        }
        rights.next_if(|(other, _)| other == key);
        entries.push((key, Some(value), in_right.get(key).copied()));
    }
    entries.extend(rights.filter(|(key, _)| !in_left.contains_key(key)).map(|(key, value)| (key, None, Some(value))));
    entries
}

/// The [`shape`] of every place at which two values differ.
pub fn differing_fields(expected: &Value, got: &Value) -> BTreeSet<String> {
    let fields = |line: &String| {
        let path = line.get(2..).and_then(|rest| rest.split(": ").next()).unwrap_or_default();
        shape(&Path(path.split(['.', '[']).map(|key| Segment::Key(key.into())).collect()))
    };
    changed_lines(expected, got).iter().map(fields).collect()
}

/// A path without its indexes and addresses, which is the same for every case of one bug.
pub fn shape(path: &Path) -> String {
    let mut fields = path.0.iter().filter_map(|segment| match segment {
        Segment::Key(key) if is_field(key) => Some(key.as_str()),
        _ => None,
    });
    fields.join(".")
}

/// The lines `path: value` that only `old` has, marked `-`, and that only `new` has, marked `+`. Lists go by
/// index, and must go on doing so: the fingerprints of known failures hold these lines.
pub fn changed_lines(old: &Value, new: &Value) -> Vec<String> {
    let old = lines(old);
    let new = lines(new);
    let (old, new): (Vec<&str>, Vec<&str>) =
        (old.iter().map(String::as_str).collect(), new.iter().map(String::as_str).collect());
    let diff = TextDiff::configure().timeout(Duration::from_secs(1)).diff_slices(&old, &new);
    let changes = diff.iter_all_changes().filter(|change| change.tag() != ChangeTag::Equal);
    changes.map(|change| format!("{} {}", change.tag(), change.value())).collect()
}

/// One line for each leaf. A list of plain values is a leaf.
pub fn lines(value: &Value) -> Vec<String> {
    lines_under(&Path::default(), value)
}

/// The [`lines`] of a value that stands at `path`.
pub fn lines_under(path: &Path, value: &Value) -> Vec<String> {
    fn walk(value: &Value, path: &mut Path, lines: &mut Vec<String>) {
        let children: Vec<(Segment, &Value)> = match value {
            // An empty table has no entries to show, but an empty entry of a table is one.
            Value::Map(entries) if !entries.is_empty() || path.0.len() <= 1 => {
                entries.iter().map(|(key, value)| (Segment::Key(key.clone()), value)).collect()
            }
            Value::List(items) if items.iter().any(|item| matches!(item, Value::Map(_))) => {
                items.iter().enumerate().map(|(index, item)| (Segment::Index(index), item)).collect()
            }
            _ => return lines.push(format!("{path}: {value}")),
        };
        for (segment, child) in children {
            path.0.push(segment);
            walk(child, path, lines);
            path.0.pop();
        }
    }

    let mut lines = Vec::new();
    walk(value, &mut path.clone(), &mut lines);
    lines
}
