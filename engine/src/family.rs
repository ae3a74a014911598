//! A rule set with its types erased, before a version is chosen.

use crate::data::{DataError, Names, Value};
use crate::reference::{Configured, Reference};
use crate::ruleset::RuleSet;
use crate::signing::Key;
use crate::{Operation, Rule, Theme};
use std::sync::Arc;

type Aliases = fn(&Key, Option<&str>) -> Result<Vec<(String, String)>, DataError>;

/// A rule set, before a version is chosen.
pub struct Family {
    /// The name that files and messages use.
    pub name: &'static str,
    /// The text of each shipped version file, each after the one that it extends.
    pub version_files: &'static [&'static str],
    /// Its operations.
    pub operations: &'static [Operation],
    /// Every outcome but `ok`.
    pub refusals: &'static [&'static str],
    /// The kinds of case that its generator draws.
    pub themes: &'static [Theme],
    rules: &'static &'static [&'static Rule],
    configure: fn(&Value) -> Result<Arc<dyn Reference>, DataError>,
    aliases: Aliases,
    humanize: fn(&mut Value),
    schemas: fn(&str) -> schemars::Schema,
}

impl Family {
    pub(crate) const fn of<R: RuleSet>() -> Self {
        Self {
            name: R::NAME,
            version_files: R::VERSIONS,
            operations: R::OPERATIONS,
            refusals: R::REFUSALS,
            themes: R::THEMES,
            rules: R::RULES,
            configure: Configured::<R>::load,
            aliases: R::aliases,
            humanize: R::humanize,
            schemas: crate::schema::definitions::<R>,
        }
    }

    /// The catalogue: checks, effects and invariants.
    pub fn rules(&self) -> &'static [&'static Rule] {
        self.rules
    }

    /// Finds a rule by its ID.
    pub fn rule(&self, id: &str) -> Result<&'static Rule, DataError> {
        let mut rules = self.rules().iter().copied();
        rules
            .clone()
            .find(|rule| rule.id == id)
            .ok_or_else(|| DataError::unknown("rule", id, rules.by_ref().map(|rule| rule.id)))
    }

    /// The reference for a full set of parameters.
    pub fn configure(&self, params: &Value) -> Result<Arc<dyn Reference>, DataError> {
        (self.configure)(params)
    }

    /// Every value that the parameter `name` can have, if it is a flag or a choice between names.
    pub fn readings(&self, params: &Value, name: &str) -> Vec<Value> {
        if let Some(Value::Bool(_)) = params.get(name) {
            return vec![Value::Bool(false), Value::Bool(true)];
        }
        // The refusal of a name that no choice has lists those that it has.
        let mut probe = params.clone();
        probe.set(name, "?".into());
        self.configure(&probe)
            .err()
            .map_or(Vec::new(), |error| error.choices.iter().map(|choice| (*choice).into()).collect())
    }

    /// A state, an operation or a result as people read it, with amounts in their usual unit.
    pub fn humanize(&self, value: &Value) -> Value {
        let mut value = value.clone();
        (self.humanize)(&mut value);
        value
    }

    /// A JSON Schema, to stand at the JSON `pointer`, whose `$defs` have `params`, `state`, `op` and `result`.
    /// `x-named` marks an address, for which a scenario may give a name. `x-symbolic` marks a choice
    /// between bytes and what only a scenario may give.
    pub fn schemas(&self, pointer: &str) -> schemars::Schema {
        (self.schemas)(pointer)
    }

    /// Adds a scenario's `name` to `names`, at `address` or else at the address of its key.
    pub fn declare(&self, names: &mut Names, name: &str, address: Option<&str>) -> Result<(), DataError> {
        let key = Key::named(name).map_err(DataError::new)?;
        (self.aliases)(&key, address)?.into_iter().try_for_each(|(alias, address)| names.insert(alias, address))
    }
}
