//! Fill: runs the reference on a scenario, holds it to what the author stated, and gives vectors.

mod post;

use itertools::Itertools;
use refstep_engine::data::{DataError, Mode, Names, Segment, Value, read};
use refstep_engine::kit::UPGRADE;
use refstep_engine::{Detail, Event, Kind, OK, PlayError, Played, Rule, Setup, Signatures};

use crate::formula::{Bindings, Term};
use crate::repeat::{at_written_item, expand};
use crate::scenario::{WrittenCase, choose};
use crate::steps::check_step_count;
use crate::vector::{check_outcomes, read_rules, suggest_own_field};
use crate::{Case, FileError, Scenario, Suite, Version};

/// A scenario file, filled for one version.
#[derive(Debug)]
#[non_exhaustive]
pub struct Filled {
    /// The vectors of the cases that apply and hold. There may be none.
    pub suite: Suite,
    /// The cases that apply but do not hold.
    pub rejected: Vec<Rejected>,
}

/// A case that gave no vector.
#[derive(Debug)]
#[non_exhaustive]
pub struct Rejected {
    /// The ID that the vector would have had.
    pub id: String,
    /// Whether the case could not be read, as against the reference disagreeing with it.
    pub malformed: bool,
    /// Where and why.
    pub error: FileError,
}

enum Problem {
    Malformed(DataError),
    Disagrees(DataError),
}

impl From<DataError> for Problem {
    fn from(error: DataError) -> Self {
        Self::Malformed(error)
    }
}

impl Problem {
    fn within(self, place: impl FnOnce(DataError) -> DataError) -> Self {
        match self {
            Self::Malformed(error) => Self::Malformed(place(error)),
            Self::Disagrees(error) => Self::Disagrees(place(error)),
        }
    }
}

/// What the author says of one step.
struct Stated {
    expect: Value,
    rules: Vec<&'static Rule>,
    /// Parts of the state after it.
    post: Value,
}

impl Scenario {
    /// Fills the cases that apply to `version`, which must be of this scenario's rule set.
    pub fn fill(&self, version: &Version, signatures: &mut Signatures) -> Filled {
        self.fill_as(version, Version::clone, signatures)
    }

    /// The same, but the cases are played by the version that `player` makes of the one to fill.
    pub fn fill_as(
        &self,
        version: &Version,
        player: impl FnOnce(&Version) -> Version,
        signatures: &mut Signatures,
    ) -> Filled {
        let upgraded = if self.is_upgrade { version.upgraded() } else { Ok(version.clone()) };
        let reason = match upgraded {
            Ok(version) => return self.fill_cases(&player(&version), signatures),
            Err(reason) => reason,
        };
        let suite = Suite::new(version, &self.document.stem(), [], Vec::new());
        let named = self.cases.iter().enumerate().filter(|(_, case)| case.names(version));
        let rejected = named.map(|(index, case)| Rejected {
            id: format!("{}/{}", suite.id(), case.name),
            malformed: false,
            error: self.document.locate(DataError::new(&reason).at(index).under("cases")),
        });
        Filled { rejected: rejected.collect(), suite }
    }

    fn fill_cases(&self, version: &Version, signatures: &mut Signatures) -> Filled {
        let suite = self.document.stem();
        let mut cases = Vec::new();
        let mut rejected = Vec::new();
        let names = self.names_in(version);
        let filler = Filler { names: names.as_deref().unwrap_or(&self.names) };
        let of_file = names.as_ref().map_err(Clone::clone).and_then(|_| self.bindings(version));
        for (index, case) in self.cases.iter().enumerate().filter(|(_, case)| case.applies_to(version)) {
            let filled = match &of_file {
                Ok(bindings) => filler.fill_case(case, bindings, version, signatures),
                Err(error) => Err(Problem::Malformed(error.clone())),
            };
            let (error, malformed) = match filled {
                Ok(case) => {
                    cases.extend(case);
                    continue;
                }
                Err(Problem::Malformed(error)) => (error, true),
                Err(Problem::Disagrees(mut error)) => {
                    let names: Vec<_> =
                        filler.names.iter().map(|(name, address)| (address.into(), name.into())).collect();
                    error.cause = crate::with_names(&error.cause, &names);
                    (error, false)
                }
            };
            let error = self.document.locate(if of_file.is_ok() { error.at(index).under("cases") } else { error });
            rejected.push(Rejected { id: format!("{}/{suite}/{}", version.id(), case.name), malformed, error });
        }
        let names = filler.names.iter().filter(|(name, _)| !self.is_of_crowd(name));
        Filled { suite: Suite::new(version, &suite, names, cases), rejected }
    }

    /// How this file's names and symbolic signatures are read.
    pub fn mode(&self) -> Mode<'_> {
        Mode::Symbolic(Some(&self.names))
    }
}

/// Fills cases with the names that they have in one version.
struct Filler<'a> {
    names: &'a Names,
}

impl Filler<'_> {
    fn mode(&self) -> Mode<'_> {
        Mode::Symbolic(Some(self.names))
    }

    /// `None` if the case's `only_if` is false.
    fn fill_case<'v>(
        &self,
        case: &WrittenCase,
        of_file: &Bindings<'v>,
        version: &'v Version,
        signatures: &mut Signatures,
    ) -> Result<Option<Case>, Problem> {
        let chosen = |field: &str, value: &Value| choose(value, version).map_err(|error| error.under(field));
        let expanded = |field: &str, value: &Value, bindings: &mut Bindings| {
            expand(value, bindings).map_err(|error| error.under(field))
        };
        let bindings = &mut case.bindings(of_file, version)?;
        let applies =
            case.only_if.as_ref().map_or(Ok(true), |only_if| bindings.evaluate(only_if).and_then(Term::truth));
        if !applies.map_err(|cause| DataError::new(cause).under("only_if"))? {
            return Ok(None);
        }
        let about = expanded("about", &chosen("about", &case.about)?, bindings)?;
        let about: String = read(&about, Mode::Concrete).map_err(|error| error.under("about"))?;
        let pre = expanded("pre", &chosen("pre", &case.pre)?, bindings)?;
        let steps = chosen("steps", &case.steps)?;
        let before_steps = bindings.clone();
        let in_step =
            |index: usize, error: DataError| at_written_item(&steps, &before_steps, index, error).under("steps");
        let mut ops: Vec<Value> =
            read(&expanded("steps", &steps, bindings)?, Mode::Concrete).map_err(|error| error.under("steps"))?;
        let post = expanded("post", &chosen("post", &case.post)?, bindings)?;
        check_step_count(ops.len())?;
        let stated = ops
            .iter_mut()
            .enumerate()
            .map(|(index, op)| Stated::take(op, version).map_err(|error| in_step(index, error)));
        let stated: Vec<Stated> = stated.collect::<Result<_, _>>()?;

        let setup = Setup { mode: self.mode(), detail: Detail::Rules, signatures };
        let play = version.reference.play(&pre, &ops, setup).map_err(|error| match error {
            PlayError::Data(mut error) => match error.path.0.as_slice() {
                [Segment::Key(field), Segment::Index(index), ..] if field == "steps" => {
                    let index = *index;
                    error.path.0.drain(..2);
                    Problem::Malformed(in_step(index, suggest_own_field(error, &["expect", "rule", "post"])))
                }
                _ => Problem::Malformed(error),
            },
            PlayError::Undefined { step, .. } => Problem::Disagrees(in_step(step, DataError::new(error.to_string()))),
            _ => Problem::Disagrees(DataError::new(error.to_string())),
        })?;
        if version.upgrade_from.is_some() && play.steps.iter().all(|step| step.op.text("op") != Some(UPGRADE)) {
            return Err(DataError::new("a case of this file needs the step `{op: upgrade}`").under("steps").into());
        }
        let may_lack_rules = version.answers_from.is_some() || version.upgrade_from.is_some();
        if stated.iter().all(|step| step.rules.is_empty()) && !may_lack_rules {
            return Err(DataError::new("no step says which `rule` the case is about").into());
        }
        for (index, (stated, played)) in stated.iter().zip(&play.steps).enumerate() {
            self.check_step(stated, played, version)
                .map_err(|problem| problem.within(|error| in_step(index, error)))?;
        }
        let case = Case::from_play(&case.name, &about, play);
        self.check_states_between(&stated, &case, version, signatures)
            .map_err(|(index, problem)| problem.within(|error| in_step(index, error)))?;
        self.check_state(&post, &case.post, version)?;
        Ok(Some(case))
    }

    /// Holds the state after each step to that step's `post`. An error comes after its step.
    fn check_states_between(
        &self,
        stated: &[Stated],
        case: &Case,
        version: &Version,
        signatures: &mut Signatures,
    ) -> Result<(), (usize, Problem)> {
        let Some(last) = stated.iter().rposition(|step| step.post != Value::Null) else { return Ok(()) };
        let ops: Vec<Value> = case.steps.iter().take(last + 1).map(|step| step.op.clone()).collect();
        let mut checked = Ok(());
        let played = version.reference.each_state(&case.pre, &ops, signatures, &mut |index, state| {
            if let Some(step) = stated.get(index).filter(|step| step.post != Value::Null && checked.is_ok()) {
                checked = self.check_state(&step.post, &state(), version).map_err(|problem| (index, problem));
            }
        });
        played.map_err(|error| (last, Problem::Disagrees(DataError::new(error.to_string())))).and(checked)
    }

    fn check_step(&self, stated: &Stated, played: &Played, version: &Version) -> Result<(), Problem> {
        let ids = |rules: &[&Rule]| rules.iter().map(|rule| rule.id).join(", ");
        let mut expected = overlay(&played.result, &stated.expect);
        version.rule_set.accept_second_names(&mut expected, &played.result);
        let expected = version.reference.result(&expected, self.mode());
        let stands_for_it = stated.expect.text("outcome") != Some(OK)
            && version.reference.takes_any_refusal(
                played.op.text("op").unwrap_or_default(),
                played.result.text("outcome").unwrap_or_default(),
            );
        if expected.map_err(|error| error.under("expect"))? != played.result && !stands_for_it {
            let (source, result) = (source(version), version.rule_set.humanize(&played.result));
            let by = if played.rules().is_empty() { String::new() } else { format!(" by {}", ids(&played.rules())) };
            let cause = format!("the scenario expects {}, but {source} gives {result}{by}", stated.expect);
            return Err(Problem::Disagrees(DataError::new(cause).under("expect")));
        }
        // Another implementation's own rules have no IDs.
        if version.answers_from.is_some() && (played.events().is_empty() || stated.rules.is_empty()) {
            return Ok(());
        }
        let touched = |rule: &Rule, events: &[Event]| {
            played.events().iter().any(|entry| entry.rule == rule && events.contains(&entry.event))
        };
        let failed: Vec<_> = played.rules().into_iter().filter(|rule| touched(rule, &[Event::Failed])).collect();
        let mut states_refusal = false;
        stated.expect.each_entry(&mut |key, value| states_refusal |= key == "outcome" && value.as_str() != Some(OK));
        if states_refusal && stated.rules.is_empty() {
            return Err(DataError::new("a refusal needs the `rule` that fails").into());
        }
        // An effect also stands for the checks that carry its name: MEAD-TRANSFER for MEAD-TRANSFER-MINTER.
        let stands_for_failed = |rule: &Rule| {
            let is_its_check = |check: &&Rule| check.id.strip_prefix(rule.id).is_some_and(|rest| rest.starts_with('-'));
            failed.contains(&rule) || (states_refusal && rule.kind == Kind::Effect && failed.iter().any(is_its_check))
        };
        let cause = if states_refusal && !failed.is_empty() && !stated.rules.iter().any(|rule| stands_for_failed(rule))
        {
            format!("the check that failed is {}, not {}", ids(&failed), ids(&stated.rules))
        } else if let Some(rule) = stated
            .rules
            .iter()
            .find(|rule| !touched(rule, &[Event::Passed, Event::Applied]) && !stands_for_failed(rule))
        {
            format!("the step does not reach {}; it is decided by {}", rule.id, ids(&played.rules()))
        } else {
            return Ok(());
        };
        Err(Problem::Disagrees(DataError::new(cause).under("rule")))
    }
}

impl Stated {
    /// Takes the author's fields out of a step, which leaves the operation.
    fn take(step: &mut Value, version: &Version) -> Result<Self, DataError> {
        let mut expect = step.remove("expect").unwrap_or(Value::Map(Vec::new()));
        if !matches!(expect, Value::Map(_)) {
            return Err(DataError::new("expected a map, such as {outcome: ok}").under("expect"));
        }
        if expect.get("outcome").is_none() {
            expect.set("outcome", OK.into());
        }
        check_outcomes(&expect, version).map_err(|error| error.under("expect"))?;
        let rules = read_rules(&step.remove("rule").unwrap_or_default(), version.rule_set)
            .map_err(|error| error.under("rule"))?;
        Ok(Self { expect, rules, post: step.remove("post").unwrap_or_default() })
    }
}

/// Who answers in a version.
fn source(version: &Version) -> &str {
    version.answers_from.as_deref().unwrap_or("the reference")
}

/// `actual` with every part that `stated` gives replaced by it.
fn overlay(actual: &Value, stated: &Value) -> Value {
    match (actual, stated) {
        (Value::Map(_), Value::Map(entries)) if !entries.is_empty() => {
            let mut merged = actual.clone();
            for (key, value) in entries {
                merged.set(key, actual.get(key).map_or_else(|| value.clone(), |actual| overlay(actual, value)));
            }
            merged
        }
        (Value::List(actual), Value::List(stated)) if actual.len() == stated.len() => {
            Value::List(actual.iter().zip(stated).map(|(actual, stated)| overlay(actual, stated)).collect())
        }
        _ => stated.clone(),
    }
}
