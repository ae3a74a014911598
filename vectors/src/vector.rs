//! Vectors: cases with everything that must come out.

use std::collections::{HashMap, HashSet};

use refstep_engine::data::{DataError, Mode, Table, Text, Value, read};
use refstep_engine::kit::UPGRADES;
use refstep_engine::{AnyRuleSet, Detail, Extensions, OK, Play, PlayError, Rule, Setup, Signatures, find_rule_set};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::id::check_case_names;
use crate::roles::Earlier;
use crate::steps::check_step_count;
use crate::{Document, FORMAT, FileError, Version};

/// In a case of more steps than this, a step leaves `rules` out if the last one of its kind has the same.
const SHORT: usize = 64;

/// The cases of one vector file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Suite {
    /// The version that they are for.
    pub version: Version,
    /// The file's name, without its ending.
    pub name: String,
    /// Addresses, each with the name to show for it.
    pub names: Vec<(String, String)>,
    /// The cases.
    pub cases: Vec<Case>,
}

/// One vector, with every value in canonical form.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Case {
    /// The last part of its ID.
    pub name: String,
    /// What it shows, in one sentence.
    pub about: String,
    /// The starting state.
    pub pre: Value,
    /// The steps.
    pub steps: Vec<Step>,
    /// The final state.
    pub post: Value,
    /// The extensions that an adapter must ask for to get this case.
    pub needs: Extensions,
}

/// One step of a vector.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// The operation and its fields.
    pub op: Value,
    /// The outcome and outputs.
    pub expect: Value,
    /// The checks that fail and the effects that take place.
    pub rules: Vec<&'static Rule>,
}

/// A file of vectors: cases with everything that must come out.
#[derive(Deserialize, JsonSchema)]
pub(crate) struct VectorFile {
    #[serde(rename = "format")]
    _format: u64,
    ruleset: String,
    version: String,
    /// For a version of your own, the shipped one that it comes from.
    extends: Option<String>,
    #[serde(default)]
    params: Value,
    from: Option<Earlier>,
    /// The implementation whose answers these are, if that is not the reference.
    answers_from: Option<String>,
    /// Addresses, each with the name that reports show for it.
    #[serde(default)]
    names: Table<String, String>,
    cases: Vec<WrittenCase>,
}

#[derive(Deserialize, JsonSchema)]
#[schemars(inline)]
struct WrittenCase {
    name: String,
    about: Option<String>,
    /// The extensions that an adapter must ask for to get this case.
    #[serde(default)]
    needs: Vec<String>,
    pre: Value,
    steps: Vec<Value>,
    post: Value,
}

impl Suite {
    /// A suite of these cases, showing those of `names` (each a name and its address) that they use.
    pub fn new<'a>(
        version: &Version,
        name: &str,
        names: impl IntoIterator<Item = (&'a str, &'a str)>,
        cases: Vec<Case>,
    ) -> Self {
        let mut used = HashSet::new();
        for case in &cases {
            for value in [&case.pre, &case.post].into_iter().chain(case.steps.iter().map(|step| &step.op)) {
                value.each_entry(&mut |key, value| {
                    used.extend(
                        [key].into_iter().chain(value.as_str()).chain(value.items().iter().filter_map(Value::as_str)),
                    );
                });
            }
        }
        let names = names.into_iter().filter(|(_, address)| used.remove(address));
        let names = names.map(|(name, address)| (address.to_owned(), name.to_owned())).collect();
        Self { version: version.clone(), name: name.to_owned(), names, cases }
    }

    /// A suite of one case, with this suite's version and names.
    #[must_use]
    pub fn with_case(&self, name: &str, case: Case) -> Self {
        let names = self.names.iter().map(|(address, name)| (name.as_str(), address.as_str()));
        Self::new(&self.version, name, names, vec![case])
    }

    /// Reads a vector file, and checks all of it.
    pub fn read(document: &Document) -> Result<Self, FileError> {
        if document.value.get("cases").is_some() && document.value.get("version").is_none() {
            let cause = "the field `version` is missing; if this is a scenario, `refstep fill` turns it into vectors";
            return Err(document.locate(DataError::new(cause)));
        }
        Self::assemble(document.read()?, document.stem(), check_cases).map_err(|error| document.locate(error))
    }

    /// The same, but a shipped file gives up its cases, which are in canonical form already and are not checked again.
    pub fn take(document: &mut Document) -> Result<Self, FileError> {
        let is_shipped = document.is_shipped;
        let Some(Value::List(cases)) = document.value.get_mut("cases").filter(|_| is_shipped) else {
            return Self::read(document);
        };
        let cases = std::mem::take(cases);
        let taken = |_, version: &Version| cases.into_iter().map(|case| Case::take(case, version)).collect();
        Self::assemble(document.read()?, document.stem(), taken).map_err(|error| document.locate(error))
    }

    /// `<ruleset>/<version>/<suite>`.
    pub fn id(&self) -> String {
        format!("{}/{}", self.version.id(), self.name)
    }

    /// What the vector file holds.
    pub fn to_value(&self) -> Value {
        let version = &self.version;
        let start = [("format", Value::integer(FORMAT.into())), ("ruleset", version.rule_set.name.into())];
        let from = version.upgrade_from.as_ref().map(|old| ("from", Value::map(old.header())));
        let source = version.answers_from.as_deref().map(|source| ("answers_from", source.into()));
        let mut file = Value::map(start.into_iter().chain(version.header()).chain(from).chain(source));
        file.set(
            "names",
            Value::map(self.names.iter().map(|(address, name)| (address.as_str(), name.as_str().into()))),
        );
        file.set("cases", Value::List(self.cases.iter().map(Case::to_value).collect()));
        file
    }

    fn assemble(
        file: VectorFile,
        name: String,
        read_cases: impl FnOnce(Vec<WrittenCase>, &Version) -> Result<Vec<Case>, DataError>,
    ) -> Result<Self, DataError> {
        let rule_set = find_rule_set(&file.ruleset).map_err(|error| error.under("ruleset"))?;
        let mut version = Version::stated(rule_set, &file.version, file.extends.as_deref(), &file.params)?;
        if let Some(earlier) = file.from {
            version = version.upgraded_from(earlier.check(rule_set).map_err(|error| error.under("from"))?);
        }
        version.answers_from = file.answers_from;
        let names = file.names.0.into_iter().map(|(address, name)| (address.to_ascii_lowercase(), name)).collect();
        Ok(Self { cases: read_cases(file.cases, &version)?, version, name, names })
    }
}

fn check_cases(cases: Vec<WrittenCase>, version: &Version) -> Result<Vec<Case>, DataError> {
    check_case_names(cases.iter().map(|case| case.name.as_str()))?;
    let checked = |(index, case)| Case::check(case, version).map_err(|error| error.at(index).under("cases"));
    cases.into_iter().enumerate().map(checked).collect()
}

impl Case {
    /// The vector of what the reference played.
    pub fn from_play(name: &str, about: &str, play: Play) -> Self {
        let steps = play.steps.into_iter().map(|step| Step { rules: step.rules(), op: step.op, expect: step.result });
        let name = name.to_owned();
        let about = about.to_owned();
        Self { name, about, pre: play.pre, steps: steps.collect(), post: play.post, needs: play.needs }
    }

    /// The same case under another name.
    #[must_use]
    pub fn named(self, name: &str) -> Self {
        Self { name: name.to_owned(), ..self }
    }

    /// The operation of each step.
    pub fn ops(&self) -> Vec<Value> {
        self.steps.iter().map(|step| step.op.clone()).collect()
    }

    /// Whether the reference of `version` gives exactly what this case expects.
    pub fn holds_in(&self, version: &Version, signatures: &mut Signatures) -> Result<bool, PlayError> {
        let (results, post) = version.reference.answer(&self.pre, &self.ops(), signatures)?;
        Ok(post == self.post && results.iter().eq(self.steps.iter().map(|step| &step.expect)))
    }

    /// Has the reference play the first `steps` steps.
    pub fn replay(&self, version: &Version, steps: usize, detail: Detail) -> Result<Play, PlayError> {
        let ops: Vec<Value> = self.steps.iter().take(steps).map(|step| step.op.clone()).collect();
        thread_local! {
            /// A failing case is played again and again, each time with the same signatures.
            static SIGNATURES: std::cell::RefCell<Signatures> = Signatures::remembered().into();
        }
        SIGNATURES.with_borrow_mut(|signatures| {
            version.reference.play(&self.pre, &ops, Setup { mode: Mode::Concrete, detail, signatures })
        })
    }

    /// Whether a result depends on a bad signature, or on signing.
    pub fn needs_signatures(&self, version: &Version) -> bool {
        if self.steps.iter().all(|step| !step.rules.is_empty()) {
            return self.steps.iter().flat_map(|step| &step.rules).any(|rule| rule.needs_signatures);
        }
        // A vector that a person wrote may leave `rules` out.
        let play = self.replay(version, self.steps.len(), Detail::Rules);
        play.is_ok_and(|play| play.steps.iter().flat_map(|step| step.rules()).any(|rule| rule.needs_signatures))
    }

    fn check(case: WrittenCase, version: &Version) -> Result<Self, DataError> {
        check_step_count(case.steps.len())?;
        let pre = version.reference.start(&case.pre).map_err(|error| error.under("pre"))?;
        let checked = Self::assemble(WrittenCase { pre, ..case }, version, Step::check)?;
        let post = version.reference.state(&checked.post, Mode::Concrete).map_err(|error| error.under("post"))?;
        Ok(Self { post, ..checked })
    }

    fn take(mut case: Value, version: &Version) -> Result<Self, DataError> {
        let mut take = |key| case.get_mut(key).map(std::mem::take).unwrap_or_default();
        let (pre, post) = (take("pre"), take("post"));
        let steps = if let Value::List(steps) = take("steps") { steps } else { Vec::new() };
        Self::assemble(WrittenCase { pre, steps, post, ..read(&case, Mode::Concrete)? }, version, Step::take)
    }

    fn assemble(
        case: WrittenCase,
        version: &Version,
        read_step: fn(Value, &Version) -> Result<Step, DataError>,
    ) -> Result<Self, DataError> {
        let is_long = case.steps.len() > SHORT;
        let mut steps: Vec<Step> = Vec::with_capacity(case.steps.len());
        let mut latest = Latest::default();
        for (index, written) in case.steps.into_iter().enumerate() {
            let inherits = written.get("rules").is_none();
            let mut step = read_step(written, version).map_err(|error| error.at(index).under("steps"))?;
            let earlier = is_long.then(|| latest.replace(&step, index)).flatten().and_then(|index| steps.get(index));
            if let Some(earlier) = earlier.filter(|_| inherits) {
                step.rules = earlier.rules.clone();
            }
            steps.push(step);
        }
        let needs =
            case.needs.iter().map(|name| version.rule_set.extension(name).map_err(|error| error.under("needs")));
        let needs = needs.chain(version.upgrade_from.iter().map(|_| Ok(&UPGRADES))).collect::<Result<_, _>>()?;
        Ok(Self {
            name: case.name,
            about: case.about.unwrap_or_default(),
            pre: case.pre,
            steps,
            post: case.post,
            needs,
        })
    }

    fn to_value(&self) -> Value {
        let mut latest = Latest::default();
        let steps = self.steps.iter().enumerate().map(|(index, step)| {
            let mut written = step.op.clone();
            written.set("expect", step.expect.clone());
            let earlier = latest.replace(step, index).and_then(|index| self.steps.get(index));
            if self.steps.len() <= SHORT || earlier.is_none_or(|earlier| earlier.rules != step.rules) {
                written.set("rules", Value::List(step.rules.iter().map(|rule| rule.id.into()).collect()));
            }
            written
        });
        let mut case = Value::map([("name", self.name.as_str().into()), ("about", self.about.as_str().into())]);
        if !self.needs.is_empty() {
            case.set("needs", Value::List(self.needs.iter().map(|extension| extension.name.into()).collect()));
        }
        case.set("pre", self.pre.clone());
        case.set("steps", Value::List(steps.collect()));
        case.set("post", self.post.clone());
        case
    }
}

/// The place of the latest step of each kind: each operation with each outcome.
#[derive(Default)]
struct Latest(HashMap<[Text; 2], usize>);

impl Latest {
    /// Notes that `step` has this place, and gives the one before of its kind.
    fn replace(&mut self, step: &Step, index: usize) -> Option<usize> {
        self.0.insert([step.name().into(), step.expect.text("outcome").unwrap_or_default().into()], index)
    }
}

impl Step {
    /// The name of the operation.
    pub fn name(&self) -> &str {
        self.op.text("op").unwrap_or_default()
    }

    /// Parts a written step into its operation, its expectation and its rules.
    fn take(mut written: Value, version: &Version) -> Result<Self, DataError> {
        let rules = read_rules(&written.remove("rules").unwrap_or_default(), version.rule_set)
            .map_err(|error| error.under("rules"))?;
        Ok(Self { expect: written.remove("expect").unwrap_or_default(), op: written, rules })
    }

    fn check(written: Value, version: &Version) -> Result<Self, DataError> {
        let has_expect = written.get("expect").is_some();
        let Self { op: written, expect, rules } = Self::take(written, version)?;
        let op = version.reference.op(&written).map_err(|error| suggest_own_field(error, &["expect", "rules"]))?;
        require_keys(&written, op.entries().iter().map(|(key, _)| key.as_str()))?;
        let expect = has_expect.then_some(expect).ok_or_else(|| DataError::new("the field `expect` is missing"))?;
        let expect = Self::check_expect(&expect, &op, version).map_err(|error| error.under("expect"))?;
        Ok(Self { op, expect, rules })
    }

    /// The canonical form of a result of `op`, which must have just that operation's outputs.
    pub fn check_expect(written: &Value, op: &Value, version: &Version) -> Result<Value, DataError> {
        let expect = version.reference.result(written, Mode::Concrete)?;
        check_outcomes(&expect, version)?;
        let operation = version.rule_set.operations.iter().find(|operation| op.text("op") == Some(operation.name));
        let outputs =
            operation.filter(|_| expect.text("outcome") == Some(OK)).map_or(&[][..], |operation| operation.outputs);
        require_keys(&expect, outputs.iter().copied())?;
        match expect.entries().iter().find(|(key, _)| key != "outcome" && !outputs.contains(&key.as_str())) {
            Some((key, _)) => {
                Err(DataError::new("this operation has no such output with this outcome; take it out").under(key))
            }
            None => Ok(expect),
        }
    }
}

fn require_keys<'a>(map: &Value, mut keys: impl Iterator<Item = &'a str>) -> Result<(), DataError> {
    let missing = keys.find(|key| map.get(key).is_none());
    missing.map_or(Ok(()), |key| Err(DataError::new(format!("the field `{key}` is missing; a vector leaves none out"))))
}

/// A step holds `own` fields beside its operation's, so a slip in one of them is not the operation's.
pub(crate) fn suggest_own_field(error: DataError, own: &[&str]) -> DataError {
    let field = error.path.to_string();
    let is_near = |own: &&str| field.starts_with(own.get(..3).unwrap_or(own)) && error.is_unknown_field();
    match own.iter().copied().find(is_near) {
        Some(own) if error.path.0.len() == 1 => DataError::unknown("field", &field, [own]).under(&field),
        _ => error,
    }
}

/// Refuses an `outcome`, at any depth, that the rule set does not have. Another implementation may have its own.
pub(crate) fn check_outcomes(result: &Value, version: &Version) -> Result<(), DataError> {
    if version.answers_from.is_some() {
        return Ok(());
    }
    let rule_set = version.rule_set;
    let mut checked = Ok(());
    result.each_entry(&mut |key, value| {
        let outcome =
            value.as_str().filter(|outcome| key == "outcome" && *outcome != OK && !rule_set.refusals.contains(outcome));
        if let Some(outcome) = outcome {
            checked =
                Err(DataError::unknown("outcome", outcome, rule_set.refusals.iter().copied().chain([OK]))
                    .under("outcome"));
        }
    });
    checked
}

/// One rule's ID, or a list of them.
pub(crate) fn read_rules(ids: &Value, rule_set: &AnyRuleSet) -> Result<Vec<&'static Rule>, DataError> {
    match ids.as_str() {
        Some(id) => Ok(vec![rule_set.rule(id)?]),
        None => read::<Vec<String>>(ids, Mode::Concrete)?.iter().map(|id| rule_set.rule(id)).collect(),
    }
}
