//! Scenarios: cases as a person writes them, for every version that they apply to.

use std::borrow::Cow;

use itertools::Itertools;
use refstep_engine::data::{DataError, Mode, Names, Value, read};
use refstep_engine::kit::CROWD;
use refstep_engine::{AnyRuleSet, find_rule_set};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::formula::Bindings;
use crate::id::{check_case_names, check_name};
use crate::repeat::expand;
use crate::{Document, FileError, Version};

/// A scenario file.
pub struct Scenario {
    pub(crate) document: Document,
    /// Its rule set.
    pub rule_set: &'static AnyRuleSet,
    /// The same, by its old name.
    #[deprecated(note = "use `rule_set`")]
    pub family: &'static AnyRuleSet,
    pub(crate) names: Names,
    /// The names as written, if an address depends on the version.
    names_by_version: Option<Value>,
    /// Whether a loop declares names.
    has_crowd: bool,
    /// Whether its cases cross from one version to the next.
    pub(crate) is_upgrade: bool,
    /// The file's `let`.
    values: Option<Value>,
    pub(crate) cases: Vec<WrittenCase>,
}

/// A file of scenarios, which `refstep fill` turns into vectors.
#[derive(Deserialize, JsonSchema)]
pub(crate) struct ScenarioFile {
    #[serde(rename = "format")]
    _format: u64,
    ruleset: String,
    /// The versions that the cases apply to; those of the first release, if it is left out.
    versions: Option<Vec<String>>,
    /// Later versions, each of which gets the cases of the version that it extends.
    #[serde(default)]
    inherited_by: Vec<String>,
    /// Every name that the file uses, with its address or with null; or a list of names.
    #[serde(default)]
    names: Value,
    /// Whether each case starts in the version that the filled one extends, and crosses at its step `upgrade`.
    #[serde(default)]
    upgrade: bool,
    /// Names for the formulas of every case, each with a number or a formula.
    #[serde(rename = "let")]
    values: Option<Value>,
    /// Ignored: a place for YAML anchors.
    #[serde(default, rename = "defs")]
    _defs: Value,
    cases: Vec<WrittenCase>,
}

#[derive(Deserialize, JsonSchema)]
#[schemars(inline)]
pub(crate) struct WrittenCase {
    pub name: String,
    /// What the case shows, in one sentence.
    pub about: Value,
    versions: Option<Vec<String>>,
    /// Later versions that do not inherit this case.
    #[serde(default)]
    except: Vec<String>,
    #[serde(skip)]
    inherited_by: Vec<String>,
    /// Names for the formulas of this case, each with a number or a formula.
    #[serde(rename = "let")]
    values: Option<Value>,
    /// A formula. The case applies only to versions in which it is true.
    pub only_if: Option<String>,
    pub pre: Value,
    pub steps: Value,
    #[serde(default)]
    pub post: Value,
}

impl Scenario {
    /// Reads a scenario file. Its states and steps are checked when it is filled.
    pub fn read(document: Document) -> Result<Self, FileError> {
        let mut file: ScenarioFile = document.read()?;
        let written_names = std::mem::take(&mut file.names);
        let names = expand(&written_names, &mut Bindings::default());
        file.names = names.map_err(|error| document.locate(error.under("names")))?;
        let (values, is_upgrade) = (file.values.take(), file.upgrade);
        let stem = check_name(&document.stem());
        stem.map_err(|error| {
            FileError::new(document.file().as_ref(), format!("the file's name is the suite's, and {error}"))
        })?;
        let names_by_version = has_branches(&file.names).then(|| file.names.clone());
        let has_crowd = file.names != written_names;
        match Self::check(file) {
            #[expect(deprecated, reason = "the field has its old name too")]
            Ok((rule_set, names, cases)) => Ok(Self {
                document,
                rule_set,
                family: rule_set,
                names,
                names_by_version,
                has_crowd,
                is_upgrade,
                values,
                cases,
            }),
            Err(error) => Err(document.locate(error)),
        }
    }

    /// Each address that it names, before its name.
    pub fn addresses(&self) -> Vec<(String, String)> {
        self.names.iter().map(|(name, address)| (address.into(), name.into())).collect()
    }

    /// The names with the addresses that they have in `version`.
    pub(crate) fn names_in(&self, version: &Version) -> Result<Cow<'_, Names>, DataError> {
        let Some(written) = &self.names_by_version else { return Ok(Cow::Borrowed(&self.names)) };
        let names = choose(written, version).and_then(|chosen| declare(&chosen, self.rule_set));
        names.map(Cow::Owned).map_err(|error| error.under("names"))
    }

    /// The names of the file's `let`, with the values that they have in `version`.
    pub(crate) fn bindings<'v>(&self, version: &'v Version) -> Result<Bindings<'v>, DataError> {
        bind(self.values.as_ref(), Bindings::default(), version)
    }

    /// Whether `name` is one of many numbered keys, such as `key700`, that would only fill a vector's `names`.
    pub(crate) fn is_of_crowd(&self, name: &str) -> bool {
        let number = name.split('.').next().and_then(|key| key.strip_prefix("key")?.parse().ok());
        self.has_crowd && number.is_some_and(|number| (1..=CROWD).contains(&number))
    }

    fn check(mut file: ScenarioFile) -> Result<(&'static AnyRuleSet, Names, Vec<WrittenCase>), DataError> {
        let rule_set = find_rule_set(&file.ruleset).map_err(|error| error.under("ruleset"))?;
        let in_any_version = Version::all_of(rule_set).find_map(|version| choose(&file.names, version).ok());
        let names =
            declare(in_any_version.as_ref().unwrap_or(&file.names), rule_set).map_err(|error| error.under("names"))?;
        check_later(&file.inherited_by, rule_set).map_err(|error| error.under("inherited_by"))?;
        check_case_names(file.cases.iter().map(|case| case.name.as_str()))?;
        check_versions(file.versions.as_deref(), rule_set)?;
        for (index, case) in file.cases.iter_mut().enumerate() {
            check_versions(case.versions.as_deref(), rule_set).map_err(|error| error.at(index).under("cases"))?;
            check_later(&case.except, rule_set).map_err(|error| error.under("except").at(index).under("cases"))?;
            case.versions = case.versions.take().or_else(|| file.versions.clone());
            case.inherited_by = file.inherited_by.iter().filter(|name| !case.except.contains(name)).cloned().collect();
        }
        Ok((rule_set, names, file.cases))
    }
}

impl WrittenCase {
    /// The names of the file's `let`, and of this case's.
    pub fn bindings<'v>(&self, of_file: &Bindings<'v>, version: &'v Version) -> Result<Bindings<'v>, DataError> {
        let none = self.only_if.as_ref().map(|_| Value::Map(Vec::new()));
        bind(self.values.as_ref().or(none.as_ref()), of_file.clone(), version)
    }

    /// Whether `versions` names this very version.
    pub fn names(&self, version: &Version) -> bool {
        self.versions.iter().flatten().any(|name| version.names().contains(name.as_str()))
    }

    pub fn applies_to(&self, version: &Version) -> bool {
        let Some(versions) = &self.versions else {
            // A user's own version gets every case that names none, unless its base is excepted.
            let is_excepted = version.base.as_ref().is_some_and(|base| self.except.contains(base));
            return !is_excepted && (!version.is_later() || self.inherited_by.contains(&version.name));
        };
        for ancestor in version.lineage() {
            if versions.iter().any(|name| ancestor.names().any(|own| own == name)) {
                return true;
            }
            if !self.inherited_by.contains(&ancestor.name) {
                break;
            }
        }
        false
    }
}

fn bind<'v>(values: Option<&Value>, mut outer: Bindings<'v>, version: &'v Version) -> Result<Bindings<'v>, DataError> {
    let Some(values) = values else { return Ok(outer) };
    let declared = choose(values, version).and_then(|chosen| outer.declare(version, &chosen));
    declared.map(|()| outer).map_err(|error| error.under("let"))
}

fn has_branches(names: &Value) -> bool {
    names.entries().iter().any(|(_, address)| address.get("by_version").is_some())
}

fn check_later(names: &[String], rule_set: &AnyRuleSet) -> Result<(), DataError> {
    match names.iter().find(|name| !rule_set.later_versions.contains(&name.as_str())) {
        Some(name) => Err(DataError::unknown("later version", name, rule_set.later_versions.iter().copied())),
        None => Ok(()),
    }
}

fn declare(written: &Value, rule_set: &AnyRuleSet) -> Result<Names, DataError> {
    let mut names = Names::default();
    if let Value::Map(entries) = written {
        for (name, address) in entries {
            let address = read::<Option<String>>(address, Mode::Concrete);
            address
                .and_then(|address| rule_set.declare(&mut names, name, address.as_deref()))
                .map_err(|error| error.under(name))?;
        }
    } else {
        for (index, name) in read::<Vec<String>>(written, Mode::Concrete)?.iter().enumerate() {
            rule_set.declare(&mut names, name, None).map_err(|error| error.at(index))?;
        }
    }
    Ok(names)
}

fn check_versions(versions: Option<&[String]>, rule_set: &AnyRuleSet) -> Result<(), DataError> {
    let checked = match versions {
        Some([]) => Err(DataError::new("this applies to no version; name one, or leave the field out")),
        _ => versions.into_iter().flatten().try_for_each(|name| Version::find(rule_set, name).map(drop)),
    };
    checked.map_err(|error| error.under("versions"))
}

/// `value` with each `{by_version: …}` replaced by its branch for `version`.
pub(crate) fn choose(value: &Value, version: &Version) -> Result<Value, DataError> {
    match value {
        Value::Map(entries) => match entries.as_slice() {
            [(key, branches)] if key == "by_version" => {
                choose(branch(branches, version).map_err(|error| error.under(key))?, version)
            }
            _ => {
                let chosen = entries
                    .iter()
                    .map(|(key, value)| Ok((key.clone(), choose(value, version).map_err(|error| error.under(key))?)));
                chosen.collect::<Result<_, _>>().map(Value::Map)
            }
        },
        Value::List(items) => {
            let chosen =
                items.iter().enumerate().map(|(index, item)| choose(item, version).map_err(|error| error.at(index)));
            chosen.collect::<Result<_, _>>().map(Value::List)
        }
        scalar => Ok(scalar.clone()),
    }
}

/// A later version without a branch of its own takes that of the version that it extends.
fn branch<'a>(branches: &'a Value, version: &Version) -> Result<&'a Value, DataError> {
    let mut named: Vec<(&str, &Value)> = Vec::new();
    for (key, value) in branches.entries().iter().filter(|(key, _)| key != "else") {
        for name in key.split_whitespace() {
            let own = Version::find(version.rule_set, name).map_err(|error| error.under(key))?.name.as_str();
            if version.base.as_deref() == Some(own) && named.iter().any(|(other, _)| *other == own) {
                return Err(DataError::new(format!("`{own}` has two branches; keep one")).under(key));
            }
            named.push((own, value));
        }
    }
    let chosen = version.lineage().find_map(|ancestor| named.iter().find(|(name, _)| *name == ancestor.name));
    chosen
        .map(|(_, value)| *value)
        .or(branches.get("else"))
        .ok_or_else(|| DataError::new(format!("there is no branch for `{}`; add one, or `else`", version.name)))
}
