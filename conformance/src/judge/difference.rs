//! Where two values differ.

use std::collections::BTreeSet;
use std::time::Duration;

use itertools::Itertools;
use refstep_engine::data::{Amount, Path, Segment, Value};
use similar::{ChangeTag, TextDiff};

/// The first place at which two values differ, and what each has there.
pub struct Difference<'a> {
    pub path: Path,
    pub expected: Option<&'a Value>,
    pub got: Option<&'a Value>,
}

impl<'a> Difference<'a> {
    pub fn first(expected: &'a Value, got: &'a Value) -> Self {
        let mut found = Self { path: Path::default(), expected: Some(expected), got: Some(got) };
        loop {
            let next = match (found.expected, found.got) {
                (Some(left @ Value::Map(_)), Some(right @ Value::Map(_))) => {
                    let mut keys = left.entries().iter().chain(right.entries()).map(|(key, _)| key);
                    keys.find(|key| left.get(key) != right.get(key))
                        .map(|key| (Segment::Key(key.clone()), left.get(key), right.get(key)))
                }
                (Some(Value::List(left)), Some(Value::List(right))) => {
                    let index = (0..left.len().max(right.len())).find(|index| left.get(*index) != right.get(*index));
                    index.map(|index| (Segment::Index(index), left.get(index), right.get(index)))
                }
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
        Segment::Key(key) if key.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_') => Some(key.as_str()),
        _ => None,
    });
    fields.join(".")
}

/// The lines `path: value` that only `old` has, marked `-`, and that only `new` has, marked `+`.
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
    walk(value, &mut Path::default(), &mut lines);
    lines
}
