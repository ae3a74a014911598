//! What an adapter declares, and which cases that lets it take.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use refstep_engine::data::{DataError, Mode, Table, Value, read};
use refstep_engine::{Extension, Extensions, Family, RULE_SETS, rule_set};
use refstep_vectors::{Case, Version};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::PROTOCOL;
use crate::text::clip;

/// The one thing that an adapter may do `without`.
pub const SIGNATURES: &str = "signatures";

/// In `versions`: the adapter follows each case's `params`.
const ANY_VERSION: &str = "*";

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
    /// The extensions that it asks for.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub with: Vec<String>,
    /// The outputs that it leaves out, which are then not checked.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub omits: Vec<String>,
    /// The only types of action that it takes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub actions: Option<Vec<String>>,
}

impl Greeting {
    /// The greeting of an implementation that follows `params` in every rule set. Of the names in
    /// `all`, each rule set gets those that it has. An error tells of a name that none has.
    pub fn of_every_version(name: &str, version: &str, all: &Support) -> Result<Self, DataError> {
        all.check_names(&RULE_SETS.iter().collect::<Vec<_>>())?;
        let support = |family: &Family| {
            let own = |names: &[String], known: Vec<&str>| -> Vec<String> {
                names.iter().filter(|name| known.contains(&name.as_str())).cloned().collect()
            };
            Support {
                versions: vec![ANY_VERSION.into()],
                with: own(&all.with, family.extensions.iter().map(|extension| extension.name).collect()),
                omits: own(&all.omits, family.outputs().collect()),
                ..all.clone()
            }
        };
        let rulesets = RULE_SETS.iter().map(|family| (family.name.to_owned(), support(family))).collect();
        Ok(Self { name: name.into(), version: version.into(), rulesets })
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

    /// What the adapter declares for a rule set. For one that it does not have, that is nothing.
    pub fn of(&self, family: &Family) -> &Support {
        static NOTHING: LazyLock<Support> = LazyLock::new(Support::default);
        self.rulesets.get(family.name).unwrap_or(&NOTHING)
    }

    /// What the adapter declares for `version`, or why it does not take it.
    pub fn support(&self, version: &Version) -> Result<&Support, String> {
        let support = self
            .rulesets
            .get(version.family.name)
            .ok_or_else(|| format!("the adapter does not declare {}", version.family.name))?;
        let is_listed = support.name_for(version).is_some();
        if is_listed && !version.is_altered() {
            Ok(support)
        } else if support.follows_params() {
            match version.changed_extensions().iter().find(|extension| !support.asks(extension)) {
                Some(Extension { name, .. }) => {
                    Err(format!("{} has parameters that only an adapter with `{name}` gets", version.id()))
                }
                None => Ok(support),
            }
        } else if is_listed {
            Err(format!("the file changes the parameters of {}, and the adapter does not declare \"*\"", version.id()))
        } else {
            Err(format!("the adapter does not declare {}", version.id()))
        }
    }

    /// Whether the adapter has asked for a version that came after the first release: by its name,
    /// or with `"*"` and every extension that adds cases.
    pub fn declares_later(&self, version: &Version) -> bool {
        let support = self.of(version.family);
        let knows_all = || version.family.case_extensions().iter().all(|extension| support.asks(extension));
        support.name_for(version).is_some() || (support.follows_params() && knows_all())
    }

    /// Why the adapter cannot be asked this case.
    pub fn excuse(&self, version: &Version, case: &Case) -> Option<String> {
        let support = match self.support(version) {
            Ok(support) => support,
            Err(reason) => return Some(reason),
        };
        let mut lacking = None;
        if support.ops.is_some() || support.actions.is_some() {
            for value in case.steps.iter().map(|step| &step.op).chain([&case.pre]) {
                value.each_entry(&mut |key, value| match (key, value.as_str()) {
                    ("op", Some(op)) if !support.takes(op) => _ = lacking.get_or_insert(("operation", op)),
                    ("type", Some(action))
                        if version.family.actions.contains(&action) && !support.takes_action(action) =>
                    {
                        _ = lacking.get_or_insert(("action", action))
                    }
                    _ => {}
                });
            }
        }
        if let Some((kind, name)) = lacking {
            return Some(format!("the adapter does not declare the {kind} {name}"));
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

    pub fn asks(&self, extension: &Extension) -> bool {
        self.with.iter().any(|name| name == extension.name)
    }

    pub fn extensions(&self, family: &Family) -> Extensions {
        family.extensions.iter().copied().filter(|extension| self.asks(extension)).collect()
    }

    /// The name under which it lists `version`.
    pub fn name_for<'a>(&self, version: &'a Version) -> Option<&'a str> {
        version.names().find(|name| self.versions.iter().any(|declared| declared == name))
    }

    pub fn follows_params(&self) -> bool {
        self.versions.iter().any(|declared| declared == ANY_VERSION)
    }

    fn takes_action(&self, action: &str) -> bool {
        self.actions.as_ref().is_none_or(|actions| actions.iter().any(|declared| declared == action))
    }

    fn check(&self, ruleset: &str) -> Result<(), DataError> {
        if let Some(other) = self.without.iter().find(|feature| *feature != SIGNATURES) {
            return Err(DataError::unknown("feature", other, [SIGNATURES]).under("without"));
        }
        // An adapter may know a rule set that this release does not.
        rule_set(ruleset).map_or(Ok(()), |family| self.check_names(&[family]))
    }

    /// A misspelt name would quietly leave cases out.
    fn check_names(&self, families: &[&Family]) -> Result<(), DataError> {
        let check = |field, what, names: &[String], of: fn(&Family) -> Vec<&'static str>| {
            let known: BTreeSet<&str> = families.iter().flat_map(|family| of(family)).collect();
            match names.iter().find(|name| !known.contains(name.as_str())) {
                Some(name) => Err(DataError::unknown(what, name, known).under(field)),
                None => Ok(()),
            }
        };
        let ops = self.ops.as_deref().unwrap_or_default();
        let actions = self.actions.as_deref().unwrap_or_default();
        check("ops", "operation", ops, |family| family.operations.iter().map(|op| op.name).collect())?;
        check("with", "extension", &self.with, |family| family.extensions.iter().map(|one| one.name).collect())?;
        check("omits", "output", &self.omits, |family| family.outputs().collect())?;
        check("actions", "action", actions, |family| family.actions.to_vec())
    }
}
