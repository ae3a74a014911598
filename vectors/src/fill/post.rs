//! Holds a state to what a scenario's `post` states, at the end of a case or after a step.

use refstep_engine::data::{DataError, Value, clip};

use super::{Filler, Problem, source};
use crate::Version;

/// The most characters of a value in a message.
const SHOWN: usize = 1000;

impl Filler<'_> {
    pub(super) fn check_state(&self, stated: &Value, state: &Value, version: &Version) -> Result<(), Problem> {
        if !matches!(stated, Value::Map(_) | Value::Null) {
            return Err(DataError::new("expected a map of fields or paths").under("post").into());
        }
        let mut unsettled = stated.entries().iter().filter(|(path, value)| !self.plainly_has(state, path, value));
        unsettled.try_for_each(|(path, value)| {
            self.check_post(path, value, state, version)
                .map_err(|problem| problem.within(|error| error.under(path).under("post")))
        })
    }

    /// Whether `state` has this very value at `path`, which is quick to tell in a large state.
    fn plainly_has(&self, state: &Value, path: &str, value: &Value) -> bool {
        let actual = path.split('/').try_fold(state, |parent, part| match parent {
            Value::List(items) => items.get(part.parse::<usize>().ok()?),
            map => map.get(part).or_else(|| map.get(self.names.address(part)?.as_str()?)),
        });
        actual == Some(value)
    }

    /// Puts the stated value at `path` in the real state, and checks that this changes nothing.
    fn check_post(&self, path: &str, value: &Value, post: &Value, version: &Version) -> Result<(), Problem> {
        let mut keys: Vec<String> = Vec::new();
        let mut expected = post.clone();
        let mut parent = &mut expected;
        let mut parts = path.split('/').peekable();
        while let Some(part) = parts.next() {
            let is_field = parent.get(part).is_some();
            let key = self.names.address(part).filter(|_| !is_field).and_then(Value::as_str).unwrap_or(part);
            let respelt = (!is_field).then(|| self.respell(&keys, key, post, version)).flatten();
            let key = respelt.as_deref().unwrap_or(key);
            keys.push(key.to_owned());
            let is_missing = parent.get(key).is_none() && matches!(parent, Value::Map(_));
            if is_missing && *value == Value::Null {
                // A misspelt field or name must not pass for an entry that is absent.
                self.check_key(&keys, post, version)?;
            }
            if is_missing && (parts.peek().is_some() || *value != Value::Null) {
                parent.set(key, Value::Map(Vec::new()));
            } else if is_missing && keys.len() > 1 && (key != part || part.contains(|c: char| c.is_ascii_digit())) {
                return Ok(());
            } else if is_missing {
                let present = parent.entries().iter().map(|(key, _)| key.as_str());
                return Err(DataError::unknown("field or name", part, present).into());
            }
            let absent = || Problem::Disagrees(DataError::new(format!("the state has nothing at {}", keys.join("/"))));
            parent = child(parent, key).ok_or_else(absent)?;
        }
        let actual = std::mem::replace(parent, value.clone());
        let agrees = match value {
            Value::Null => actual == Value::Null,
            _ => {
                version.reference.state(&expected, self.mode()).map_err(|error| DataError::new(error.to_string()))?
                    == *post
            }
        };
        if agrees {
            return Ok(());
        }
        Err(Problem::Disagrees(DataError::new(format!(
            "the scenario expects {}, but {} gives {}",
            clip(&value.to_string(), SHOWN),
            source(version),
            clip(&actual.to_string(), SHOWN)
        ))))
    }

    /// How the table at `keys` spells `key`, such as an address in lower case. `None` if that table is empty.
    fn respell(&self, keys: &[String], key: &str, post: &Value, version: &Version) -> Option<String> {
        let mut state = post.clone();
        let table = keys.iter().try_fold(&mut state, |parent, key| child(parent, key))?;
        *table = Value::map([(key, table.entries().first()?.1.clone())]);
        let mut state = version.reference.state(&state, self.mode()).ok()?;
        match keys.iter().try_fold(&mut state, |parent, key| child(parent, key))?.entries() {
            [(spelling, _)] => Some(spelling.to_string()),
            _ => None,
        }
    }

    /// Refuses the last of `keys` if no state could have it. The reader then has the same complaint, whatever the value.
    fn check_key(&self, keys: &[String], post: &Value, version: &Version) -> Result<(), DataError> {
        let complaint = |value: Value| {
            let mut state = post.clone();
            let place = keys.iter().try_fold(&mut state, |parent, key| {
                if matches!(parent, Value::Map(_)) && parent.get(key).is_none() {
                    parent.set(key, Value::Map(Vec::new()));
                }
                child(parent, key)
            });
            *place? = value;
            version.reference.state(&state, self.mode()).err()
        };
        match (complaint(Value::Bool(true)), complaint(Value::List(Vec::new()))) {
            (Some(one), Some(other)) if one == other => Err(DataError::new(one.cause)),
            _ => Ok(()),
        }
    }
}

fn child<'a>(parent: &'a mut Value, key: &str) -> Option<&'a mut Value> {
    match parent {
        Value::List(items) => key.parse().ok().and_then(|index: usize| items.get_mut(index)),
        map => map.get_mut(key),
    }
}
