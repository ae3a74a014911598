//! What an adapter declares, and which cases that lets it take.

use refstep_engine::data::{DataError, Mode, Table, Value, read};
use refstep_engine::{RULE_SETS, rule_set};
use refstep_vectors::{Case, Version};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::PROTOCOL;
use crate::text::clip;

/// The one thing that an adapter may do `without`.
pub const SIGNATURES: &str = "signatures";

/// An adapter's first line. Other fields are ignored.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Greeting {
    #[serde(default)]
    pub name: String,
    #[serde(default)]
    pub version: String,
    pub rulesets: Table<String, Support>,
}

/// How much of a rule set an adapter implements.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Support {
    /// Version names, or `*` for an adapter that follows `params`.
    pub versions: Vec<String>,
    /// The only operations that it takes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ops: Option<Vec<String>>,
    /// `signatures`, if it takes every signature for valid and makes none.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub without: Vec<String>,
}

impl Greeting {
    /// The greeting of an implementation that follows `params` in every rule set.
    pub fn of_every_version(name: &str, version: &str, ops: Option<Vec<String>>, without: Vec<String>) -> Self {
        let support = Support { versions: vec!["*".into()], ops, without };
        let rulesets = RULE_SETS.iter().map(|family| (family.name.to_owned(), support.clone())).collect();
        Self { name: name.into(), version: version.into(), rulesets }
    }

    pub fn read(message: &Value) -> Result<Self, DataError> {
        let field = |key: &str| message.get(key).filter(|value| **value != Value::Null);
        if field("protocol").map(Value::to_string) != Some(PROTOCOL.to_string()) {
            let spoken = field("protocol").map_or("missing".into(), Value::to_string);
            return Err(
                DataError::new(format!("is {spoken}, but this refstep speaks protocol {PROTOCOL}")).under("protocol")
            );
        }
        let rulesets = field("rulesets").ok_or_else(|| DataError::new("the field `rulesets` is missing"))?;
        let rulesets: Table<String, Support> =
            read(rulesets, Mode::Concrete).map_err(|error| error.under("rulesets"))?;
        for (name, support) in rulesets.iter() {
            support.check(name).map_err(|error| error.under(name).under("rulesets"))?;
        }
        let text = |key, default: &str| field(key).map_or(default.to_owned(), |value| clip(&value.to_string(), 80));
        Ok(Self { name: text("name", "adapter"), version: text("version", ""), rulesets })
    }

    /// What the adapter declares for `version`, or why it does not take it.
    pub fn support(&self, version: &Version) -> Result<&Support, String> {
        let undeclared = || format!("the adapter does not declare {}", version.id());
        let support = self
            .rulesets
            .get(version.family.name)
            .ok_or_else(|| format!("the adapter does not declare {}", version.family.name))?;
        let declares = |name: &str| support.versions.iter().any(|declared| declared == name);
        if declares("*") {
            Ok(support)
        } else if !declares(&version.name) {
            Err(undeclared())
        } else if version.is_altered() {
            Err(format!("the file changes the parameters of {}, and the adapter does not declare \"*\"", version.id()))
        } else {
            Ok(support)
        }
    }

    /// Why the adapter cannot be asked this case.
    pub fn excuse(&self, version: &Version, case: &Case) -> Option<String> {
        let support = match self.support(version) {
            Ok(support) => support,
            Err(reason) => return Some(reason),
        };
        let mut lacking = None;
        if support.ops.is_some() {
            for value in case.steps.iter().map(|step| &step.op).chain([&case.pre]) {
                value.each_entry(&mut |key, value| {
                    lacking = lacking.or(value.as_str().filter(|op| key == "op" && !support.takes(op)))
                });
            }
        }
        if let Some(op) = lacking {
            return Some(format!("the adapter does not declare the operation {op}"));
        }
        (!support.has_signatures() && case.needs_signatures(version))
            .then(|| "the adapter does without signatures".to_owned())
    }
}

impl Support {
    pub fn takes(&self, op: &str) -> bool {
        self.ops.as_ref().is_none_or(|ops| ops.iter().any(|declared| declared == op))
    }

    pub fn has_signatures(&self) -> bool {
        self.without.is_empty()
    }

    /// A misspelt name would quietly skip cases.
    fn check(&self, ruleset: &str) -> Result<(), DataError> {
        if let Some(other) = self.without.iter().find(|feature| *feature != SIGNATURES) {
            return Err(DataError::unknown("feature", other, [SIGNATURES]).under("without"));
        }
        // An adapter may know a rule set that this release does not.
        let Ok(family) = rule_set(ruleset) else { return Ok(()) };
        let names = family.operations.iter().map(|operation| operation.name);
        match self.ops.iter().flatten().find(|op| names.clone().all(|name| name != *op)) {
            Some(op) => Err(DataError::unknown("operation", op, names).under("ops")),
            None => Ok(()),
        }
    }
}
