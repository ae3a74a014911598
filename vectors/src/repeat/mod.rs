//! Writes a scenario out: its loops, its `if`s and its formulas.

mod text;

use refstep_engine::data::{Amount, DataError, Path, Segment, Text, Value};

use crate::formula::{Bindings, Term};
use crate::limits::{FILE_BYTES, VALUES};

/// What the key of a loop, of an `if` or of a `set` looks like, for schemas.
pub const KEY_PATTERN: &str = "^(for [a-z][a-z0-9_]* from |if |set$)";

/// `value`, written out. A `set` in it changes `bindings`.
pub fn expand(value: &Value, bindings: &mut Bindings) -> Result<Value, DataError> {
    Expander::new(bindings).value(value)
}

/// An error about the item `index` of a list that was written out, as one about the place that it came from.
pub fn at_written_item(list: &Value, bindings: &Bindings, index: usize, mut error: DataError) -> DataError {
    let mut origins = Vec::new();
    let mut note = |expander: &Expander, _| origins.push((expander.path.clone(), expander.bindings.round()));
    let expanded = Expander::new(&mut bindings.clone()).items(list, &mut note);
    let Some((path, round)) = expanded.ok().and_then(|()| origins.into_iter().nth(index)) else {
        return error.at(index);
    };
    error.path.0.splice(0..0, path);
    if !round.is_empty() {
        error.cause += &format!(" (with {round})");
    }
    error
}

/// A key that stands for no entry of its own.
enum Control<'k> {
    /// What follows `for`.
    Loop(&'k str),
    If(&'k str),
    Set,
}

type Round<'r, 'b, 'p> = dyn FnMut(&mut Expander<'b, 'p>) -> Result<(), DataError> + 'r;

struct Expander<'b, 'p> {
    bindings: &'b mut Bindings<'p>,
    /// The written place that is being expanded.
    path: Vec<Segment>,
    /// The values and rounds so far.
    values: usize,
    /// The bytes of the text that was worked out.
    bytes: usize,
}

impl<'b, 'p> Expander<'b, 'p> {
    fn new(bindings: &'b mut Bindings<'p>) -> Self {
        Self { bindings, path: Vec::new(), values: 0, bytes: 0 }
    }

    fn control<'k>(&self, key: &'k str) -> Option<Control<'k>> {
        if let Some(header) = key.strip_prefix("for ").filter(|header| header.contains(" from ")) {
            return Some(Control::Loop(header));
        }
        let other = key.strip_prefix("if ").map(Control::If).or((key == "set").then_some(Control::Set));
        other.filter(|_| self.bindings.has_formulas())
    }

    /// The key and the body of a control that stands for items of a list.
    fn list_control<'v>(&self, value: &'v Value) -> Option<(&'v Text, &'v Value)> {
        let [(key, body)] = value.entries() else { return None };
        (matches!(self.control(key)?, Control::Set) || matches!(body, Value::List(_))).then_some((key, body))
    }

    fn value(&mut self, value: &Value) -> Result<Value, DataError> {
        self.count()?;
        match value {
            Value::Text(text) => self.text(text),
            _ if matches!(value, Value::List(_)) || self.list_control(value).is_some() => {
                let mut items = Vec::new();
                self.items(value, &mut |_, item| items.push(item)).map(|()| Value::List(items))
            }
            Value::Map(_) => {
                let mut entries = Vec::new();
                self.entries(value, &mut entries)?;
                match Value::repeated_key(&entries) {
                    Some(key) => Err(self.error(format!("the key `{key}` comes twice; let it depend on the loop"))),
                    None => Ok(Value::Map(entries)),
                }
            }
            scalar => Ok(scalar.clone()),
        }
    }

    fn items(&mut self, list: &Value, add: &mut dyn FnMut(&Self, Value)) -> Result<(), DataError> {
        if let Some((key, body)) = self.list_control(list) {
            return self.follow(key, body, &mut |expander| expander.items(body, add));
        }
        for (index, item) in list.items().iter().enumerate() {
            self.path.push(Segment::Index(index));
            if self.list_control(item).is_some() {
                self.items(item, add)?;
            } else {
                let item = self.value(item)?;
                add(self, item);
            }
            self.path.pop();
        }
        Ok(())
    }

    fn entries(&mut self, map: &Value, entries: &mut Vec<(Text, Value)>) -> Result<(), DataError> {
        for (key, value) in map.entries() {
            if self.control(key).is_none() {
                self.path.push(Segment::Key(key.clone()));
                let key = match self.text(key)? {
                    Value::Text(key) => key,
                    number => number.to_string().into(),
                };
                entries.push((key, self.value(value)?));
                self.path.pop();
            } else if matches!(value, Value::Map(_)) {
                self.follow(key, value, &mut |expander| expander.entries(value, entries))?;
            } else {
                self.path.push(Segment::Key(key.clone()));
                return Err(self.error("a loop or an `if` holds a map of entries, or stands alone and holds a list"));
            }
        }
        Ok(())
    }

    /// Does what the control `key` says: calls `round` any number of times, or sets the names in `body`.
    fn follow(&mut self, key: &Text, body: &Value, round: &mut Round<'_, 'b, 'p>) -> Result<(), DataError> {
        self.path.push(Segment::Key(key.clone()));
        match self.control(key) {
            Some(Control::Loop(header)) => self.each_round(header, round)?,
            Some(Control::If(condition)) => {
                if self.bindings.evaluate(condition).and_then(Term::truth).map_err(|cause| self.error(cause))? {
                    round(self)?;
                }
            }
            _ => self.bindings.set(body).map_err(|mut error| {
                error.path.0.splice(0..0, self.path.clone());
                error
            })?,
        }
        self.path.pop();
        Ok(())
    }

    fn each_round(&mut self, header: &str, round: &mut Round<'_, 'b, 'p>) -> Result<(), DataError> {
        let (name, mut number, end) = self.range(header).map_err(|cause| self.error(cause))?;
        let stride = Amount::from(if end < number { -1 } else { 1 });
        while number != end {
            self.count()?;
            self.bindings.enter(name, number.clone());
            round(self)?;
            self.bindings.leave();
            number += &stride;
        }
        Ok(())
    }

    /// The name that a loop counts with, its first value, and the one after its last.
    fn range<'k>(&mut self, header: &'k str) -> Result<(&'k str, Amount, Amount), String> {
        let parts = header.split_once(" from ").and_then(|(name, range)| Some((name, range.split_once(" to ")?)));
        let (name, (first, last)) = parts.ok_or("write a loop as `for n from 1 to 9` or `for n from 9 down to 1`")?;
        self.bindings.check_new(name)?;
        let (first, goes_down) = first.strip_suffix(" down").map_or((first, false), |first| (first, true));
        // Between two plain numbers, a loop with no round is a slip.
        let may_be_empty = first.parse::<Amount>().is_err() || last.parse::<Amount>().is_err();
        let first = self.bindings.evaluate(first)?.number()?;
        let last = self.bindings.evaluate(last)?.number()?;
        let end = if goes_down { &last - 1 } else { &last + 1 };
        match first.cmp(&last) {
            _ if may_be_empty && first == end => Ok((name, first, end)),
            std::cmp::Ordering::Less if goes_down => Err(format!("{first} is under {last}; take `down` out")),
            std::cmp::Ordering::Greater if !goes_down => Err(format!("{first} is over {last}; write `down to`")),
            _ => Ok((name, first, end)),
        }
    }

    fn text(&mut self, written: &str) -> Result<Value, DataError> {
        let value = text::work_out(written, self.bindings).map_err(|cause| self.error(cause))?;
        self.bytes += value.as_str().map_or(0, str::len);
        if self.bytes > FILE_BYTES {
            return Err(self.error(format!("written out, this is over the limit of {} MB", FILE_BYTES >> 20)));
        }
        Ok(value)
    }

    fn count(&mut self) -> Result<(), DataError> {
        self.values += 1;
        if self.values > VALUES {
            return Err(self.error(format!("written out, this is over the limit of {VALUES} values")));
        }
        Ok(())
    }

    fn error(&self, cause: impl Into<String>) -> DataError {
        let mut error = DataError::new(cause);
        error.path = Path(self.path.clone());
        error
    }
}
