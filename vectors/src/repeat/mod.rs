//! A scenario's loops: `for n from 1 to 300` in place of 300 entries, items or steps.

mod arithmetic;
mod text;

use refstep_engine::data::{DataError, Path, Segment, Text, Value};

use self::arithmetic::{Bindings, evaluate};
use crate::limits::{FILE_BYTES, VALUES};

/// What the key of a loop looks like, for schemas.
pub const KEY_PATTERN: &str = "^for [a-z_]+ from ";

/// `value` with every loop written out.
pub fn expand(value: &Value) -> Result<Value, DataError> {
    Expander::default().value(value)
}

/// An error about the item `index` of a list that was written out, as one about the place that it came from.
pub fn at_written_item(list: &Value, index: usize, mut error: DataError) -> DataError {
    let mut origins = Vec::new();
    let mut note = |expander: &Expander, _| origins.push((expander.path.clone(), expander.bindings.to_string()));
    let origin = Expander::default().items(list, &mut note).ok().and_then(|()| origins.into_iter().nth(index));
    let Some((path, bindings)) = origin else { return error.at(index) };
    error.path.0.splice(0..0, path);
    if !bindings.is_empty() {
        error.cause += &format!(" (with {bindings})");
    }
    error
}

/// Whether `key` starts a loop.
fn is_loop(key: &str) -> bool {
    key.strip_prefix("for ").is_some_and(|rest| rest.contains(" from "))
}

/// The key and the body of a loop that stands for items of a list.
fn list_loop(value: &Value) -> Option<(&Text, &Value)> {
    match value.entries() {
        [(key, body @ Value::List(_))] if is_loop(key) => Some((key, body)),
        _ => None,
    }
}

#[derive(Default)]
struct Expander {
    bindings: Bindings,
    /// The written place that is being expanded.
    path: Vec<Segment>,
    /// The values and rounds so far.
    values: usize,
    /// The bytes of the text that was worked out.
    bytes: usize,
}

impl Expander {
    fn value(&mut self, value: &Value) -> Result<Value, DataError> {
        self.count()?;
        match value {
            Value::Text(text) => self.text(text),
            _ if matches!(value, Value::List(_)) || list_loop(value).is_some() => {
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
        if let Some((key, body)) = list_loop(list) {
            return self.each_round(key, &mut |expander| expander.items(body, add));
        }
        for (index, item) in list.items().iter().enumerate() {
            self.path.push(Segment::Index(index));
            if list_loop(item).is_some() {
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
            if !is_loop(key) {
                self.path.push(Segment::Key(key.clone()));
                let key = match self.text(key)? {
                    Value::Text(key) => key,
                    number => number.to_string().into(),
                };
                entries.push((key, self.value(value)?));
                self.path.pop();
            } else if matches!(value, Value::Map(_)) {
                self.each_round(key, &mut |expander| expander.entries(value, entries))?;
            } else {
                self.path.push(Segment::Key(key.clone()));
                return Err(self.error("a loop holds a map of entries, or stands alone and holds a list of items"));
            }
        }
        Ok(())
    }

    fn each_round(
        &mut self,
        key: &Text,
        round: &mut dyn FnMut(&mut Self) -> Result<(), DataError>,
    ) -> Result<(), DataError> {
        self.path.push(Segment::Key(key.clone()));
        let (name, first, last) = self.header(key).map_err(|cause| self.error(cause))?;
        let stride = if last < first { -1 } else { 1 };
        for number in std::iter::successors(Some(first), |number| (*number != last).then(|| number + stride)) {
            self.count()?;
            self.bindings.0.push((name.to_owned(), number));
            round(self)?;
            self.bindings.0.pop();
        }
        self.path.pop();
        Ok(())
    }

    /// The name that a loop counts with, and its first and last value.
    fn header<'k>(&self, key: &'k str) -> Result<(&'k str, i128, i128), String> {
        let parts = key.strip_prefix("for ").and_then(|rest| rest.split_once(" from "));
        let parts = parts.and_then(|(name, range)| Some((name, range.split_once(" to ")?)));
        let (name, (first, last)) = parts
            .filter(|(name, _)| !name.is_empty() && name.chars().all(arithmetic::is_of_name))
            .ok_or("write a loop as `for n from 1 to 9` or `for n from 9 down to 1`, with a name in lower case")?;
        if self.bindings.0.iter().any(|(other, _)| other == name) {
            return Err(format!("a loop around this one counts with `{name}` too; take another name"));
        }
        let (first, goes_down) = first.strip_suffix(" down").map_or((first, false), |first| (first, true));
        let (first, last) = (evaluate(first, &self.bindings)?, evaluate(last, &self.bindings)?);
        match first.cmp(&last) {
            std::cmp::Ordering::Less if goes_down => Err(format!("{first} is under {last}; take `down` out")),
            std::cmp::Ordering::Greater if !goes_down => Err(format!("{first} is over {last}; write `down to`")),
            _ => Ok((name, first, last)),
        }
    }

    fn text(&mut self, written: &str) -> Result<Value, DataError> {
        let value = text::work_out(written, &self.bindings).map_err(|cause| self.error(cause))?;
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
