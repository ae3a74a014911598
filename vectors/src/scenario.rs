//! Scenarios: cases as a person writes them, for every version that they apply to.

use refstep_engine::data::{DataError, Mode, Names, Value, read};
use refstep_engine::{Family, rule_set};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::id::{check_case_names, check_name};
use crate::{Document, FileError, Version};

/// A scenario file.
pub struct Scenario {
    pub(crate) document: Document,
    /// Its rule set.
    pub family: &'static Family,
    pub(crate) names: Names,
    pub(crate) cases: Vec<WrittenCase>,
}

/// A file of scenarios, which `refstep fill` turns into vectors.
#[derive(Deserialize, JsonSchema)]
pub(crate) struct ScenarioFile {
    #[serde(rename = "format")]
    _format: u64,
    ruleset: String,
    /// The versions that the cases apply to; all, if it is left out.
    versions: Option<Vec<String>>,
    /// Every name that the file uses, with its address or with null; or a list of names.
    #[serde(default)]
    names: Value,
    /// Ignored: a place for YAML anchors.
    #[serde(default, rename = "defs")]
    _defs: Value,
    cases: Vec<WrittenCase>,
}

#[derive(Deserialize, JsonSchema)]
#[schemars(inline)]
pub(crate) struct WrittenCase {
    pub name: String,
    pub about: String,
    versions: Option<Vec<String>>,
    pub pre: Value,
    pub steps: Value,
    #[serde(default)]
    pub post: Value,
}

impl Scenario {
    /// Reads a scenario file. Its states and steps are checked when it is filled.
    pub fn read(document: Document) -> Result<Self, FileError> {
        let file: ScenarioFile = document.read()?;
        let stem = check_name(&document.stem());
        stem.map_err(|error| {
            FileError::new(document.file().as_ref(), format!("the file's name is the suite's, and {error}"))
        })?;
        match Self::check(file) {
            Ok((family, names, cases)) => Ok(Self { document, family, names, cases }),
            Err(error) => Err(document.locate(error)),
        }
    }

    fn check(mut file: ScenarioFile) -> Result<(&'static Family, Names, Vec<WrittenCase>), DataError> {
        let family = rule_set(&file.ruleset).map_err(|error| error.under("ruleset"))?;
        let names = declare(&file.names, family).map_err(|error| error.under("names"))?;
        check_case_names(file.cases.iter().map(|case| case.name.as_str()))?;
        check_versions(file.versions.as_deref(), family)?;
        for (index, case) in file.cases.iter_mut().enumerate() {
            check_versions(case.versions.as_deref(), family).map_err(|error| error.at(index).under("cases"))?;
            case.versions = case.versions.take().or_else(|| file.versions.clone());
        }
        Ok((family, names, file.cases))
    }
}

impl WrittenCase {
    pub fn applies_to(&self, version: &Version) -> bool {
        self.versions.as_ref().is_none_or(|versions| version.base.as_ref().is_some_and(|base| versions.contains(base)))
    }
}

fn declare(written: &Value, family: &Family) -> Result<Names, DataError> {
    let mut names = Names::default();
    if let Value::Map(entries) = written {
        for (name, address) in entries {
            let address = read::<Option<String>>(address, Mode::Concrete);
            address
                .and_then(|address| family.declare(&mut names, name, address.as_deref()))
                .map_err(|error| error.under(name))?;
        }
    } else {
        for (index, name) in read::<Vec<String>>(written, Mode::Concrete)?.iter().enumerate() {
            family.declare(&mut names, name, None).map_err(|error| error.at(index))?;
        }
    }
    Ok(names)
}

fn check_versions(versions: Option<&[String]>, family: &Family) -> Result<(), DataError> {
    let checked = match versions {
        Some([]) => Err(DataError::new("this applies to no version; name one, or leave the field out")),
        _ => versions.into_iter().flatten().try_for_each(|name| Version::find(family, name).map(drop)),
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

fn branch<'a>(branches: &'a Value, version: &Version) -> Result<&'a Value, DataError> {
    let mut chosen = None;
    for (key, value) in branches.entries().iter().filter(|(key, _)| key != "else") {
        for name in key.split_whitespace() {
            Version::find(version.family, name).map_err(|error| error.under(key))?;
            if version.base.as_deref() == Some(name) && chosen.replace(value).is_some() {
                return Err(DataError::new(format!("`{name}` has two branches; keep one")).under(key));
            }
        }
    }
    chosen
        .or(branches.get("else"))
        .ok_or_else(|| DataError::new(format!("there is no branch for `{}`; add one, or `else`", version.name)))
}
