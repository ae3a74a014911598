//! An adapter that answers in the reference's place. The reference still draws, reads and signs the cases.

mod line;
mod stand_in;

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock};

use refstep_engine::data::{Mode, Value};
use refstep_engine::{Overlay, PlayError, find_rule_set};
use refstep_vectors::{Case, Step, Suite, Version};

use self::line::Line;
use self::stand_in::StandIn;
use super::evidence;
use super::select::Unfit;
use crate::adapter::Adapter;
use crate::adapter::protocol::{Greeting, Reply, Request};
use crate::error::{Error, Result};
use crate::judge::{Judge, Verdict, What};
use crate::text::{clip, last_lines, operation};
use crate::threads::lock;

/// How many answers a fuzzing run keeps, to compare with a second one.
const REMEMBERED: usize = 4096;

/// What the answers are for.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// They become vectors, so a fresh process must give each again.
    Vectors,
    /// Another adapter's are compared with them.
    Fuzzing,
}

/// The results and the final state.
type Answer = (Vec<Value>, Value);

pub struct Oracle {
    line: Line,
    judge: Judge,
    role: Role,
    /// A checksum of its code.
    pub build: String,
    /// Each answer's checksum, by the version and the case's.
    answers: Mutex<HashMap<String, String>>,
    /// For [`Role::Vectors`], all that it has been asked.
    asked: Mutex<Vec<(Arc<Suite>, Case)>>,
    /// The first thing that it has done wrong. After it, no answer counts.
    failure: OnceLock<Error>,
}

impl Oracle {
    pub fn start(adapter: Arc<dyn Adapter + Send + Sync>, role: Role) -> Result<Arc<Self>> {
        let build = adapter.build();
        let (line, greeting) = Line::start(adapter).map_err(|error| match error {
            Error::Other(cause) => Error::new(format!("the oracle does not start: {cause}")),
            other => other,
        })?;
        let judge = Judge { loose_errors: false, greeting };
        let (answers, asked, failure) = Default::default();
        Ok(Arc::new(Self { line, judge, role, build, answers, asked, failure }))
    }

    pub fn greeting(&self) -> &Greeting {
        &self.judge.greeting
    }

    /// `version`, with this oracle's answers. It is asked in `theirs`, and `names` has each address before its name.
    pub fn version(self: &Arc<Self>, version: &Version, theirs: &Version, names: Vec<(String, String)>) -> Version {
        let Greeting { name, version: release, .. } = self.greeting();
        let mut source = format!("{name} {release}").trim().to_owned();
        if theirs.name != version.name {
            source += &format!(" as {}", theirs.names().next().unwrap_or_default());
        }
        let omits = &self.greeting().of(version.rule_set).omits;
        if !omits.is_empty() {
            source += &format!(", and the reference for {}", omits.join(", "));
        }
        let mut suite = Suite::new(&theirs.answered_by(&source, theirs.reference.clone()), "oracle", [], Vec::new());
        suite.names = names;
        let stand_in = StandIn { oracle: Arc::clone(self), reference: version.reference.clone(), suite: suite.into() };
        version.answered_by(&source, stand_in.into_reference())
    }

    /// The version in which it is asked for cases of `version`: the same, or else the only one that it has.
    pub fn own_version(&self, version: &Version, named: Option<&str>) -> Result<Version, String> {
        let rule_set = version.rule_set;
        let find = |name: &str| {
            let found = Version::find(rule_set, name).map_err(|error| format!("--against-version: {error}"))?;
            Ok::<_, String>(found.asked_as(found.names().find(|own| *own == name)))
        };
        let own = match (named, self.greeting().of(rule_set).versions.as_slice()) {
            (Some(name), _) => find(name)?,
            (None, [only]) if self.greeting().support(version).is_err() => find(only).unwrap_or(version.clone()),
            _ => version.clone(),
        };
        self.greeting().support(&own).map_err(|reason| reason.replace("the adapter", "the oracle"))?;
        Ok(own)
    }

    /// Those of `versions` that it declares. It is an error if there is none.
    pub fn declared<'v>(&self, versions: &'v [Version]) -> Result<Vec<&'v Version>> {
        let (declared, others): (Vec<_>, Vec<_>) =
            versions.iter().partition(|one| self.greeting().support(one).is_ok());
        match others.first().and_then(|other| self.greeting().support(other).err()) {
            Some(reason) if declared.is_empty() => Err(Error::new(reason.replace("the adapter", "the oracle"))),
            _ => Ok(declared),
        }
    }

    /// What it and the adapter with this greeting can both be asked.
    pub fn shared_with(&self, greeting: &Greeting) -> Greeting {
        let mut shared = greeting.clone();
        for (name, support) in shared.rulesets.iter_mut() {
            if let Ok(rule_set) = find_rule_set(name) {
                *support = support.shared_with(self.greeting().of(rule_set), rule_set);
            }
        }
        shared
    }

    /// Why its greeting rules a case out, if it does.
    pub fn declines(&self, suite: &Suite, case: &Case) -> Option<String> {
        let unfit = Unfit::of(Request::new(suite, case), self.greeting()).map(|unfit| match unfit {
            Unfit::Needs(name) => format!("the oracle does not ask for `{name}`"),
            Unfit::NoEarlier => "the oracle does not declare the version before the upgrade".to_owned(),
            Unfit::NoKey => "the oracle asks for keys, and an address without one signs".to_owned(),
        });
        let skipped = || Some(self.greeting().skip_reason(&suite.version, case)?.replace("the adapter", "the oracle"));
        unfit.or_else(skipped)
    }

    /// Ends the oracle, and fails if it has done anything wrong. For vectors, a fresh process is asked all again.
    pub fn finish(&self) -> Result<()> {
        let end = || match self.line.end() {
            Ok(Some(Reply::Fault(fault))) => drop(self.fail(&format!("ends badly: {}", fault.message), None)),
            Err(error) => drop(self.failure.set(error)),
            Ok(_) => {}
        };
        end();
        let asked = std::mem::take(&mut *lock(&self.asked));
        let _ = asked.iter().rev().try_for_each(|(suite, case)| self.ask(suite, case).map(drop));
        end();
        self.check()
    }

    /// Fails if it has done anything wrong so far.
    pub fn check(&self) -> Result<()> {
        self.failure.get().cloned().map_or(Ok(()), Err)
    }

    /// Its answer to a case that holds the reference's.
    fn ask(&self, suite: &Arc<Suite>, case: &Case) -> Result<Answer, PlayError> {
        self.check().map_err(|error| PlayError::Oracle(error.to_string()))?;
        if let Some(reason) = self.declines(suite, case) {
            return Err(PlayError::Unanswered(reason));
        }
        let reply = self.line.ask(suite, case);
        let reply = reply.map_err(|error| PlayError::Oracle(self.failure.get_or_init(|| error).to_string()))?;
        let fail = |what: String| self.fail(&what, Some((suite, case)));
        let answer = match self.judge.verdict(Request::new(suite, case), reply) {
            Verdict::Passed => (case.steps.iter().map(|step| step.expect.clone()).collect(), case.post.clone()),
            Verdict::Skipped(reason) if self.role == Role::Vectors => {
                return Err(fail(format!("skips a case: {reason}")));
            }
            Verdict::Skipped(reason) => return Err(PlayError::Unanswered(format!("the oracle skips it: {reason}"))),
            Verdict::Failed(mismatch) => match mismatch.what {
                What::Error(message) => Err(format!("replies with an error: {message}")),
                What::Fault(fault) => Err(format!("fails: {}\n{}", fault.message, last_lines(&fault.log))),
                What::Malformed(error) => Err(format!("gives a reply that cannot be read: {error}")),
                _ => read(&mismatch.reply, case, &suite.version),
            }
            .map_err(fail)?,
        };
        if !self.remember(suite, case, &answer) {
            return Err(fail("answers one case in two ways".to_owned()));
        }
        Ok(answer)
    }

    /// Whether any earlier answer to the case was the same.
    fn remember(&self, suite: &Arc<Suite>, case: &Case, (results, post): &Answer) -> bool {
        let mut answers = lock(&self.answers);
        if self.role == Role::Fuzzing && answers.len() >= REMEMBERED {
            answers.clear();
        }
        let answer = evidence::checksum_of(results.iter().chain([post]));
        let question = evidence::checksum_of([&case.pre].into_iter().chain(case.steps.iter().map(|step| &step.op)));
        let is_crossing = suite.version.upgrade_from.is_some();
        let earlier = answers.insert(format!("{} {is_crossing} {question}", suite.version.id()), answer.clone());
        if earlier.is_none() && self.role == Role::Vectors {
            lock(&self.asked).push((Arc::clone(suite), case.clone()));
        }
        earlier.is_none_or(|earlier| earlier == answer)
    }

    fn fail(&self, what: &str, at: Option<(&Suite, &Case)>) -> PlayError {
        let mut message = format!("the oracle `{}` {}", self.greeting().name, what.trim_end());
        if let Some((suite, case)) = at {
            message += &format!("\nin {}, from the state {}", suite.version.id(), clip(&case.pre.to_string(), 400));
            let steps = case.steps.iter().enumerate().skip(case.steps.len().saturating_sub(8));
            message.extend(steps.map(|(index, step)| format!("\nstep {index}: {}", operation(&step.op, suite))));
        }
        message += "\nno vector is made of this; mend the oracle, or leave such cases out of its greeting";
        PlayError::Oracle(self.failure.get_or_init(|| Error::new(message)).to_string())
    }
}

/// The parts of a judged reply, each as a vector may hold it.
fn read(reply: &Value, case: &Case, version: &Version) -> Result<Answer, String> {
    let results = reply.get("results").map_or(&[][..], Value::items).iter().zip(&case.steps).enumerate();
    let results = results.map(|(index, (result, step))| {
        Step::check_expect(result, &step.op, version).map_err(|error| error.at(index).under("results"))
    });
    let post = version.reference.state(reply.get("post").unwrap_or(&Value::Null), Mode::Concrete);
    let answer =
        results.collect::<Result<_, _>>().and_then(|results| Ok((results, post.map_err(|error| error.under("post"))?)));
    answer.map_err(|error| format!("gives a reply that cannot be read: {error}"))
}
