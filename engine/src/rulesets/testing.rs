//! Loads shipped parameters and YAML values for the engine's own tests.

use serde::de::DeserializeOwned;

use crate::data::{Mode, Value, read};
use crate::kit::RuleSet;

pub fn yaml<T: DeserializeOwned>(text: &str) -> T {
    read(&serde_yaml::from_str(text).unwrap(), Mode::Symbolic(None)).unwrap()
}

/// The parameters of a shipped version.
pub fn params<R: RuleSet>(name: &str) -> R::Params {
    read(&params_value::<R>(name), Mode::Concrete).unwrap()
}

pub fn params_value<R: RuleSet>(name: &str) -> Value {
    let mut files = R::VERSIONS.iter().map(|text| yaml::<Value>(text));
    let file = files.find(|file| file.text("name") == Some(name)).unwrap();
    let mut params = file.text("extends").map_or(Value::Map(Vec::new()), params_value::<R>);
    for (key, value) in file.get("params").unwrap().entries() {
        match (params.get_mut(key), value) {
            (Some(table @ Value::Map(_)), Value::Map(changes)) => {
                changes.iter().for_each(|(key, value)| table.set(key, value.clone()));
            }
            _ => params.set(key, value.clone()),
        }
    }
    params
}
