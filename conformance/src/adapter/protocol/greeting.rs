//! What an adapter declares, and which cases that lets it take.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use itertools::Itertools;
use refstep_engine::data::{DataError, Mode, Table, Value, read};
use refstep_engine::kit::UPGRADE;
use refstep_engine::{AnyRuleSet, Extension, Extensions, find_rule_set, rule_sets};
use refstep_vectors::{Case, Version};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::PROTOCOL;
use crate::report::{CaseReport, Identity, Report, Shard};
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
        all.check_names(&rule_sets().iter().collect::<Vec<_>>())?;
        let support = |rule_set: &AnyRuleSet| {
            let own = |names: &[String], known: Vec<&str>| -> Vec<String> {
                names.iter().filter(|name| known.contains(&name.as_str())).cloned().collect()
            };
            Support {
                versions: vec![ANY_VERSION.into()],
                with: own(&all.with, rule_set.offered().map(|extension| extension.name).collect()),
                omits: own(&all.omits, rule_set.outputs().collect()),
                ..all.clone()
            }
        };
        let rulesets = rule_sets().iter().map(|rule_set| (rule_set.name.to_owned(), support(rule_set))).collect();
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

    /// The report of this adapter's run.
    pub fn report(&self, shard: Shard, cases: Vec<CaseReport>) -> Report {
        let adapter = Identity { name: self.name.clone(), version: self.version.clone(), build: String::new() };
        let omitting = self.rulesets.iter().filter(|(_, support)| !support.omits.is_empty());
        let not_checked = omitting.map(|(ruleset, support)| {
            format!("the outputs of {ruleset} that the adapter omits: {}", support.omits.join(", "))
        });
        Report { not_checked: not_checked.collect(), ..Report::new(adapter, shard, cases) }
    }

    /// What no generated case of these versions has, since the adapter does not declare it.
    pub fn undeclared<'a>(&self, versions: impl IntoIterator<Item = &'a Version>) -> Option<String> {
        let rule_sets = versions.into_iter().map(|version| version.rule_set).unique_by(|rule_set| rule_set.name);
        let lacking = rule_sets.filter_map(|rule_set| {
            let Some(support) = self.rulesets.get(rule_set.name) else { return Some(rule_set.name.to_owned()) };
            let ops = rule_set.operations.iter().map(|op| op.name).filter(|op| !support.takes(op));
            let actions = rule_set.actions.iter().copied().filter(|action| !support.takes_action(action));
            let parts = ops.chain(actions).chain(support.without.iter().map(String::as_str)).unique().join(", ");
            (!parts.is_empty()).then(|| format!("{parts} in {}", rule_set.name))
        });
        let lacking = lacking.collect_vec();
        (!lacking.is_empty()).then(|| format!("what the adapter does not declare: {}", lacking.join("; ")))
    }

    /// What the adapter declares for a rule set. For one that it does not have, that is nothing.
    pub fn of(&self, rule_set: &AnyRuleSet) -> &Support {
        static NOTHING: LazyLock<Support> = LazyLock::new(Support::default);
        self.rulesets.get(rule_set.name).unwrap_or(&NOTHING)
    }

    /// What the adapter declares for `version`, or why it does not take it.
    pub fn support(&self, version: &Version) -> Result<&Support, String> {
        let support = self
            .rulesets
            .get(version.rule_set.name)
            .ok_or_else(|| format!("the adapter does not declare {}", version.rule_set.name))?;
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
        let support = self.of(version.rule_set);
        let knows_all = || version.rule_set.case_extensions().iter().all(|extension| support.asks(extension));
        support.name_for(version).is_some() || (support.follows_params() && knows_all())
    }

    /// Why the adapter cannot be asked this case.
    pub fn skip_reason(&self, version: &Version, case: &Case) -> Option<String> {
        let support = match self.support(version) {
            Ok(support) => support,
            Err(reason) => return Some(reason),
        };
        let mut lacking = None;
        if support.ops.is_some() || support.actions.is_some() {
            for value in case.steps.iter().map(|step| &step.op).chain([&case.pre]) {
                value.each_entry(&mut |key, value| match (key, value.as_str()) {
                    ("op", Some(op)) if op != UPGRADE && !support.takes(op) => {
                        _ = lacking.get_or_insert(("operation", op))
                    }
                    ("type", Some(action))
                        if version.rule_set.actions.contains(&action) && !support.takes_action(action) =>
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

    pub fn asks_for_fields(&self, rule_set: &AnyRuleSet) -> bool {
        rule_set.extensions.iter().any(|extension| extension.adds_fields && self.asks(extension))
    }

    pub fn has_signatures(&self) -> bool {
        self.without.is_empty()
    }

    pub fn asks(&self, extension: &Extension) -> bool {
        self.with.iter().any(|name| name == extension.name)
    }

    pub fn extensions(&self, rule_set: &AnyRuleSet) -> Extensions {
        rule_set.extensions.iter().copied().filter(|extension| self.asks(extension)).collect()
    }

    /// The name under which it lists `version`.
    pub fn name_for<'a>(&self, version: &'a Version) -> Option<&'a str> {
        version.names().find(|name| self.versions.iter().any(|declared| declared == name))
    }

    /// What two adapters can both be asked, in the versions of this one.
    #[must_use]
    pub fn shared_with(&self, other: &Self, rule_set: &AnyRuleSet) -> Self {
        let both = |ours: &Option<Vec<String>>, theirs: &Option<Vec<String>>| match (ours, theirs) {
            (Some(ours), Some(theirs)) => Some(ours.iter().filter(|name| theirs.contains(name)).cloned().collect()),
            _ => ours.clone().or(theirs.clone()),
        };
        // A case must be able to have the fields that either asks for.
        let is_asked = |one: &&Extension| match one.adds_fields {
            true => self.asks(one) || other.asks(one),
            false => self.asks(one) && other.asks(one),
        };
        let either = |ours: &[String], theirs: &[String]| ours.iter().chain(theirs).unique().cloned().collect();
        Self {
            versions: self.versions.clone(),
            ops: both(&self.ops, &other.ops),
            actions: both(&self.actions, &other.actions),
            with: rule_set.offered().filter(is_asked).map(|one| one.name.to_owned()).collect(),
            without: either(&self.without, &other.without),
            omits: either(&self.omits, &other.omits),
        }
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
        find_rule_set(ruleset).map_or(Ok(()), |rule_set| self.check_names(&[rule_set]))
    }

    /// A misspelt name would quietly leave cases out.
    fn check_names(&self, rule_sets: &[&AnyRuleSet]) -> Result<(), DataError> {
        let check = |field, what, names: &[String], of: fn(&AnyRuleSet) -> Vec<&'static str>| {
            let known: BTreeSet<&str> = rule_sets.iter().flat_map(|rule_set| of(rule_set)).collect();
            match names.iter().find(|name| !known.contains(name.as_str())) {
                Some(name) => Err(DataError::unknown(what, name, known).under(field)),
                None => Ok(()),
            }
        };
        let ops = self.ops.as_deref().unwrap_or_default();
        let actions = self.actions.as_deref().unwrap_or_default();
        check("ops", "operation", ops, |rule_set| rule_set.operations.iter().map(|op| op.name).collect())?;
        check("with", "extension", &self.with, |rule_set| rule_set.offered().map(|one| one.name).collect())?;
        check("omits", "output", &self.omits, |rule_set| rule_set.outputs().collect())?;
        check("actions", "action", actions, |rule_set| rule_set.actions.to_vec())
    }
}
