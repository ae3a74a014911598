//! Versions: named sets of a rule set's parameters.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};

use refstep_engine::data::{DataError, Value};
use refstep_engine::{Family, RULE_SETS, Reference, rule_set};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::id::check_name;
use crate::{Document, FileError, json};

/// A rule set with all its parameters chosen.
#[derive(Clone)]
#[non_exhaustive]
pub struct Version {
    /// The rule set.
    pub family: &'static Family,
    /// The version's name.
    pub name: String,
    /// The shipped version that this one is, or comes from.
    pub base: Option<String>,
    /// The rules with these parameters.
    pub reference: Arc<dyn Reference>,
    params_as_json: Arc<[u8]>,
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

#[expect(clippy::expect_used, reason = "the files are part of the engine, and every test loads them")]
static SHIPPED: LazyLock<Vec<Version>> = LazyLock::new(|| {
    let mut shipped: Vec<Version> = Vec::new();
    for text in RULE_SETS.iter().flat_map(|family| family.version_files) {
        let document = Document::parse("a shipped version", *text).expect("valid YAML");
        let earlier = |_: &Family, name: &str| {
            Ok(shipped.iter().find(|version| version.name == name).expect("an earlier version").clone())
        };
        let version = Version::read(&document, earlier).expect("a valid version");
        shipped.push(Version { base: Some(version.name.clone()), ..version });
    }
    shipped
});

impl Version {
    /// The versions of every rule set that come with refstep.
    pub fn shipped() -> &'static [Version] {
        &SHIPPED
    }

    /// The shipped versions of one rule set.
    pub fn all_of(family: &Family) -> impl Iterator<Item = &'static Version> + Clone + use<> {
        let name = family.name;
        SHIPPED.iter().filter(move |version| version.family.name == name)
    }

    /// A shipped version of `family`.
    pub fn find(family: &Family, name: &str) -> Result<&'static Version, DataError> {
        let found = Self::all_of(family).find(|version| version.name == name);
        found.ok_or_else(|| {
            DataError::unknown("version", name, Self::all_of(family).map(|version| version.name.as_str()))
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
        Self::new(self.family, name, self.base.clone(), &params)
    }

    /// The version that a vector or a request names, with the parameters that it gives. Those that
    /// it leaves out are the shipped ones of `extends`, or else of `name`.
    pub fn stated(
        family: &'static Family,
        name: &str,
        extends: Option<&str>,
        params: &Value,
    ) -> Result<Self, DataError> {
        check_name(name).map_err(|error| error.under("version"))?;
        let known = match extends {
            Some(base) => Ok(Self::find(family, base).map_err(|error| error.under("extends"))?),
            None => Self::find(family, name).map_err(|error| error.under("version")),
        };
        match known {
            Ok(known) if known.name == name && known.params() == params => Ok(known.clone()),
            Ok(known) => known.extend(name, params).map_err(|error| error.under("params")),
            Err(unknown) if params.entries().is_empty() => Err(unknown),
            Err(unknown) => {
                let own = Self::new(family, name, None, params).map_err(|error| error.under("params"))?;
                // A new name for parameters that are not new is a slip, unless `extends` says otherwise.
                if Self::all_of(family).any(|version| version.params() == own.params()) {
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

    /// The same as JSON, which every request repeats.
    pub fn params_as_json(&self) -> &[u8] {
        &self.params_as_json
    }

    /// Whether this has a shipped version's name but not its parameters.
    pub fn is_altered(&self) -> bool {
        Self::find(self.family, &self.name).is_ok_and(|shipped| shipped.params() != self.params())
    }

    /// `<ruleset>/<version>`, with which the IDs of its cases start.
    pub fn id(&self) -> String {
        format!("{}/{}", self.family.name, self.name)
    }

    fn new(family: &'static Family, name: &str, base: Option<String>, params: &Value) -> Result<Self, DataError> {
        let (reference, mut text) = (family.configure(params)?, Vec::new());
        json::write(reference.params(), &mut text);
        Ok(Self { family, name: name.to_owned(), base, reference, params_as_json: text.into() })
    }

    fn open_in_chain(path: &Path, chain: &mut Vec<PathBuf>) -> Result<Self, FileError> {
        let document = Document::open(path)?;
        chain.push(path.canonicalize().map_err(|error| FileError::new(path, error))?);
        let version = Self::read(&document, |family, name| {
            let unknown = match Self::find(family, name) {
                Ok(shipped) => return Ok(shipped.clone()),
                Err(unknown) => unknown,
            };
            let refuse = |error: DataError| document.locate(error.under("extends"));
            let sibling = |ending| path.with_file_name(format!("{name}{ending}"));
            let parent = match ["", ".yaml", ".yml", ".json"].map(sibling).into_iter().find(|path| path.is_file()) {
                Some(parent) => parent,
                None if document.value.text("name") == Some(name) => path.to_owned(),
                None => return Err(refuse(unknown)),
            };
            if parent.canonicalize().is_ok_and(|parent| chain.contains(&parent)) {
                return Err(refuse(DataError::new(format!(
                    "`{name}` makes a cycle of `extends`; the chain must end at a shipped version"
                ))));
            }
            Self::open_in_chain(&parent, chain)
        })?;
        if Self::find(version.family, &version.name).is_ok() {
            return Err(
                document.locate(DataError::new("a shipped version has this name; choose another").under("name"))
            );
        }
        Ok(version)
    }

    fn read(
        document: &Document,
        parent: impl FnOnce(&Family, &str) -> Result<Version, FileError>,
    ) -> Result<Self, FileError> {
        let VersionFile { ruleset, name, extends, params, .. } = document.read()?;
        let refuse = |field: &'static str| move |error: DataError| document.locate(error.under(field));
        let family = rule_set(&ruleset).map_err(refuse("ruleset"))?;
        check_name(&name).map_err(refuse("name"))?;
        let Some(extends) = extends else {
            return Self::new(family, &name, None, &params).map_err(refuse("params"));
        };
        let parent = parent(family, &extends)?;
        if parent.family.name != family.name {
            return Err(refuse("extends")(DataError::new(format!(
                "it is a version of `{}`, not of `{ruleset}`",
                parent.family.name
            ))));
        }
        parent.extend(&name, &params).map_err(refuse("params"))
    }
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
