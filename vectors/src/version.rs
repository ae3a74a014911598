//! Versions: named sets of a rule set's parameters.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use refstep_engine::data::{DataError, Value};
use refstep_engine::{AnyRuleSet, Extension, Extensions, Reference, find_rule_set, rule_sets};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::id::check_name;
use crate::params::{ParamsAsJson, extension_of};
use crate::{Document, FileError};

/// A rule set with all its parameters chosen.
#[derive(Clone)]
#[non_exhaustive]
pub struct Version {
    /// The rule set.
    pub rule_set: &'static AnyRuleSet,
    /// The same, by its old name.
    #[deprecated(note = "use `rule_set`")]
    pub family: &'static AnyRuleSet,
    /// The version's name.
    pub name: String,
    /// The shipped version that this one is, or comes from.
    pub base: Option<String>,
    /// The rules with these parameters.
    pub reference: Arc<dyn Reference>,
    /// For cases that cross into this version, the one that they start in.
    pub upgrade_from: Option<Arc<Version>>,
    /// The implementation whose answers its cases hold, if that is not the reference.
    pub answers_from: Option<String>,
    /// The version that its file extends.
    parent: Option<Arc<Version>>,
    /// The one of its other names by which the user has asked for it.
    asked_as: Option<&'static str>,
    params_as_json: Arc<ParamsAsJson>,
}

/// A version: a named set of a rule set's parameters.
#[derive(Deserialize, JsonSchema)]
pub(crate) struct VersionFile {
    #[serde(rename = "format")]
    _format: u64,
    ruleset: String,
    name: String,
    /// A shipped version, or another version file in the same folder.
    extends: Option<String>,
    #[serde(default)]
    params: Value,
}

static SHIPPED: LazyLock<Result<Vec<Version>, FileError>> = LazyLock::new(|| {
    let mut shipped: Vec<Version> = Vec::new();
    for rule_set in rule_sets() {
        for (number, text) in (1..).zip(rule_set.version_files) {
            let document = Document::parse(&format!("version file {number} of {}", rule_set.name), *text)?;
            let earlier = |_: &AnyRuleSet, name: &str| {
                let found = shipped.iter().find(|version| version.name == name).cloned();
                found
                    .ok_or_else(|| document.locate(DataError::new("no earlier version has this name").under("extends")))
            };
            let alone = |rule_set, name: &str, params: &Value| Version::new(rule_set, name, None, params);
            let version = Version::read(&document, alone, earlier)?;
            shipped.push(Version { base: Some(version.name.clone()), ..version });
        }
    }
    Ok(shipped)
});

impl Version {
    /// The versions of every rule set that come with refstep.
    pub fn shipped() -> &'static [Version] {
        SHIPPED.as_deref().unwrap_or_default()
    }

    /// Tells of an error in the file of a shipped version. With one, there are none.
    pub fn check_shipped() -> Result<(), FileError> {
        SHIPPED.as_ref().map(drop).map_err(Clone::clone)
    }

    /// The shipped versions of one rule set.
    pub fn all_of(rule_set: &AnyRuleSet) -> impl Iterator<Item = &'static Version> + Clone + use<> {
        let name = rule_set.name;
        Self::shipped().iter().filter(move |version| version.rule_set.name == name)
    }

    /// A shipped version of `rule_set`, by any of its names.
    pub fn find(rule_set: &AnyRuleSet, name: &str) -> Result<&'static Version, DataError> {
        let own = rule_set.other_names.iter().find(|(other, _)| *other == name).map_or(name, |(_, own)| own);
        let found = Self::all_of(rule_set).find(|version| version.name == own);
        found.ok_or_else(|| {
            DataError::unknown("version", name, Self::all_of(rule_set).map(|version| version.name.as_str()))
        })
    }

    /// Reads a version file.
    pub fn open(path: &Path) -> Result<Self, FileError> {
        Self::open_in_chain(path, &mut Vec::new())
    }

    /// This version with some parameters changed, under another name.
    pub fn extend(&self, name: &str, changes: &Value) -> Result<Self, DataError> {
        let mut params = self.params().clone();
        if !matches!(changes, Value::Map(_) | Value::Null) {
            return Err(DataError::new("expected a map of parameters"));
        }
        change(&mut params, changes);
        Self::new(self.rule_set, name, self.base.clone(), &params)
    }

    /// The version that a vector or a request names, with the parameters that it gives. Those that
    /// it leaves out are the shipped ones of `extends`, or else of `name`.
    pub fn stated(
        rule_set: &'static AnyRuleSet,
        name: &str,
        extends: Option<&str>,
        params: &Value,
    ) -> Result<Self, DataError> {
        check_name(name).map_err(|error| error.under("version"))?;
        let known = match extends {
            Some(base) => Ok(Self::find(rule_set, base).map_err(|error| error.under("extends"))?),
            None => Self::find(rule_set, name).map_err(|error| error.under("version")),
        };
        match known {
            Ok(known) if known.name == name && known.params() == params => Ok(known.clone()),
            // A user's version from before refstep had this name.
            Ok(known) if extends.is_none() && is_free(rule_set, name) && known.lacks_new_params(params) => {
                let own = Self::standing_alone(rule_set, name, params).map_err(|error| error.under("params"))?;
                Ok(if known.name == name && own.params() == known.params() { known.clone() } else { own })
            }
            Ok(known) => known.extend(name, params).map_err(|error| error.under("params")),
            Err(unknown) if params.entries().is_empty() => Err(unknown),
            Err(unknown) => {
                let own = Self::standing_alone(rule_set, name, params).map_err(|error| error.under("params"))?;
                // A new name for parameters that are not new is a slip, unless `extends` says otherwise.
                if Self::all_of(rule_set).any(|version| !version.is_later() && version.params() == own.params()) {
                    return Err(unknown);
                }
                Ok(own)
            }
        }
    }

    /// All parameters.
    pub fn params(&self) -> &Value {
        self.reference.params()
    }

    /// The same as JSON.
    pub fn params_as_json(&self) -> &[u8] {
        self.params_as_json.whole()
    }

    /// Writes the parameters that an adapter knows, which `asks` for some extensions, as JSON.
    pub fn write_params(&self, asks: impl Fn(&Extension) -> bool, text: &mut Vec<u8>) {
        self.params_as_json.write(asks, text);
    }

    /// Whether `given` has every parameter of the first release, but not all that came later.
    pub fn lacks_new_params(&self, given: &Value) -> bool {
        let names = self.params().entries().iter().map(|(name, _)| name.as_str());
        let mut lacking = names.filter(|name| *name != "disabled" && given.get(name).is_none()).peekable();
        lacking.peek().is_some() && lacking.all(|name| extension_of(self.rule_set, name).is_some())
    }

    /// Whether this is a shipped version that came after the first release.
    pub fn is_later(&self) -> bool {
        self.is_shipped() && self.rule_set.later_versions.contains(&self.name.as_str())
    }

    /// The same version, with `name` as the first of its [names](Self::names) if it goes by that.
    #[must_use]
    pub fn asked_as(&self, name: Option<&'static str>) -> Self {
        Self { asked_as: name.filter(|name| self.names().any(|own| own == *name)), ..self.clone() }
    }

    /// Its own name and, if it is shipped, the others that it goes by.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let others = self.rule_set.other_names.iter().filter(|(_, own)| *own == self.name && self.is_shipped());
        self.asked_as.into_iter().chain([self.name.as_str()]).chain(others.map(|(other, _)| *other))
    }

    /// Its `base`, and as long as that is a later version, the one that it extends.
    pub fn lineage(&self) -> impl Iterator<Item = &'static Version> + use<> {
        let base = self.base.as_deref().and_then(|base| Self::find(self.rule_set, base).ok());
        std::iter::successors(base, |version| version.parent.as_deref().filter(|_| version.is_later()))
    }

    /// The extensions whose parameters this version changes. An adapter that follows `params` must know those.
    pub fn changed_extensions(&self) -> Extensions {
        let Some(usual) = self.lineage().last().or_else(|| Self::nearest(self.rule_set, self.params())) else {
            return Extensions::default();
        };
        let changed = self.params().entries().iter().filter(|(name, value)| usual.params().get(name) != Some(value));
        changed.filter_map(|(name, _)| extension_of(self.rule_set, name)).collect()
    }

    /// Whether this has a shipped version's name but not its parameters.
    pub fn is_altered(&self) -> bool {
        let is_namesake = self.is_shipped() || !is_free(self.rule_set, &self.name);
        is_namesake && Self::find(self.rule_set, &self.name).is_ok_and(|shipped| shipped.params() != self.params())
    }

    /// The version that this one's file extends.
    pub fn parent(&self) -> Option<&Version> {
        self.parent.as_deref()
    }

    /// Whether it comes with refstep.
    pub fn is_shipped(&self) -> bool {
        self.base.as_deref() == Some(&self.name)
    }

    /// `<ruleset>/<version>`, with which the IDs of its cases start.
    pub fn id(&self) -> String {
        format!("{}/{}", self.rule_set.name, self.name)
    }

    fn new(rule_set: &'static AnyRuleSet, name: &str, base: Option<String>, params: &Value) -> Result<Self, DataError> {
        let reference = rule_set.configure(params)?;
        let params_as_json = Arc::new(ParamsAsJson::new(rule_set, reference.params()));
        #[expect(deprecated, reason = "the field has its old name too")]
        Ok(Self {
            rule_set,
            family: rule_set,
            name: name.to_owned(),
            base,
            reference,
            upgrade_from: None,
            answers_from: None,
            parent: None,
            asked_as: None,
            params_as_json,
        })
    }

    /// A version that extends none. A parameter that came with an extension may be left out, and
    /// is then that of the most similar version of the first release.
    pub fn standing_alone(rule_set: &'static AnyRuleSet, name: &str, params: &Value) -> Result<Self, DataError> {
        let mut all = params.clone();
        for (key, value) in Self::nearest(rule_set, params).iter().flat_map(|nearest| nearest.params().entries()) {
            if params.get(key).is_none() && extension_of(rule_set, key).is_some() {
                all.set(key, value.clone());
            }
        }
        Self::new(rule_set, name, None, &all)
    }

    fn nearest(rule_set: &AnyRuleSet, params: &Value) -> Option<&'static Version> {
        let differences = |version: &&Version| {
            let first = version.params().entries().iter().filter(|(name, _)| extension_of(rule_set, name).is_none());
            first.filter(|(name, value)| params.get(name) != Some(value)).count()
        };
        Self::all_of(rule_set).filter(|version| !version.is_later()).min_by_key(differences)
    }

    fn open_in_chain(path: &Path, chain: &mut Vec<PathBuf>) -> Result<Self, FileError> {
        let document = Document::open(path)?;
        chain.push(path.canonicalize().map_err(|error| FileError::new(path, error))?);
        let version = Self::read(&document, Self::standing_alone, |rule_set, name| {
            let refuse = |error: DataError| document.locate(error.under("extends"));
            let sibling = |ending| path.with_file_name(format!("{name}{ending}"));
            let sibling = ["", ".yaml", ".yml", ".json"].map(sibling).into_iter().find(|path| path.is_file());
            let parent = match (sibling.filter(|_| is_free(rule_set, name)), Self::find(rule_set, name)) {
                (Some(parent), _) => parent,
                (None, _) if document.value.text("name") == Some(name) && is_free(rule_set, name) => path.to_owned(),
                (None, found) => return found.cloned().map_err(refuse),
            };
            if parent.canonicalize().is_ok_and(|parent| chain.contains(&parent)) {
                return Err(refuse(DataError::new(format!(
                    "`{name}` makes a cycle of `extends`; the chain must end at a shipped version"
                ))));
            }
            Self::open_in_chain(&parent, chain)
        })?;
        if !is_free(version.rule_set, &version.name) {
            return Err(
                document.locate(DataError::new("a shipped version has this name; choose another").under("name"))
            );
        }
        Ok(version)
    }

    fn read(
        document: &Document,
        alone: fn(&'static AnyRuleSet, &str, &Value) -> Result<Self, DataError>,
        parent: impl FnOnce(&AnyRuleSet, &str) -> Result<Version, FileError>,
    ) -> Result<Self, FileError> {
        let VersionFile { ruleset, name, extends, params, .. } = document.read()?;
        let refuse = |field: &'static str| move |error: DataError| document.locate(error.under(field));
        let rule_set = find_rule_set(&ruleset).map_err(refuse("ruleset"))?;
        check_name(&name).map_err(refuse("name"))?;
        let Some(extends) = extends else {
            return alone(rule_set, &name, &params).map_err(refuse("params"));
        };
        let parent = parent(rule_set, &extends)?;
        if parent.rule_set.name != rule_set.name {
            return Err(refuse("extends")(DataError::new(format!(
                "it is a version of `{}`, not of `{ruleset}`",
                parent.rule_set.name
            ))));
        }
        let version = parent.extend(&name, &params).map_err(refuse("params"))?;
        Ok(Self { parent: Some(parent.into()), ..version })
    }
}

/// Whether a user's version may have this name. Only those of the first release are taken, since a
/// user may have given a version any other before refstep did.
fn is_free(rule_set: &AnyRuleSet, name: &str) -> bool {
    Version::all_of(rule_set).all(|version| version.name != name || version.is_later())
}

/// Sets each entry of `changes`. Of a table, only the entries that are given change.
fn change(params: &mut Value, changes: &Value) {
    for (key, value) in changes.entries() {
        match (params.get_mut(key), value) {
            (Some(table @ Value::Map(_)), Value::Map(_)) => change(table, value),
            _ => params.set(key, value.clone()),
        }
    }
}

impl fmt::Debug for Version {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.id())
    }
}
