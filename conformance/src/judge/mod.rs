//! Compares a reply with a vector.

mod alignment;
mod blame;
mod diagnosis;
mod diff;
mod difference;
mod failing;
mod failure;
mod first_step;
mod history;
mod known;
mod leak;
mod leeway;
mod marks;
mod policy;
pub mod revisions;
mod shrink;
mod sides;
mod variants;
mod words;

use std::collections::BTreeSet;

use refstep_engine::data::{DataError, Mode, Value};
use refstep_vectors::{Step, Version};

pub use self::blame::{Doubt, Proof, Replays, Sameness};
pub use self::diagnosis::Sample;
pub use self::diff::diff_lines;
pub use self::failing::Failing;
pub use self::history::{Leaks, Recall, Sent};
pub use self::known::{Entry, KnownFailures, Outdated, Resemblance};
use self::leeway::{add_omitted, forgive, take_messages, takes_any_refusal};
pub use self::policy::Policy;
pub use self::shrink::{Holds, Shrinker, Shrunk};
pub use self::sides::PERHAPS;
pub use self::variants::variants;
use crate::adapter::protocol::{Fault, Greeting, Reply, Request};
use crate::error::Result;

pub enum Verdict {
    Passed,
    Skipped(String),
    Failed(Box<Mismatch>),
}

/// The first way in which a reply is wrong.
#[derive(Clone, Debug)]
pub struct Mismatch {
    /// The step, if it is known.
    pub step: Option<usize>,
    pub what: What,
    /// The whole reply, in canonical form where it has one.
    pub reply: Value,
    /// What a reply held that cannot be judged, such as one with no `post`.
    pub unjudged: Option<Value>,
    /// For a wrong result: the fields of the state that are wrong after that step.
    pub wrong_after: BTreeSet<String>,
    /// The `message` of each refusal of that step.
    pub said: Vec<String>,
    /// What the adapter logged for this case.
    pub log: String,
    /// For a crash, a hang or an error: what had gone wrong at an earlier step.
    pub earlier: Option<Box<Mismatch>>,
    /// Another failure, which came when only this many steps were sent.
    pub shorter: Option<(usize, Box<Mismatch>)>,
    /// What is large in a shrunk case, and could not be made smaller.
    pub needs: Vec<String>,
}

impl Mismatch {
    pub fn new(step: Option<usize>, what: What, reply: Value) -> Self {
        let log = if let What::Fault(fault) = &what { fault.log.clone() } else { String::new() };
        Self {
            step,
            what,
            reply,
            unjudged: None,
            wrong_after: BTreeSet::new(),
            said: Vec::new(),
            log,
            earlier: None,
            shorter: None,
            needs: Vec::new(),
        }
    }

    pub fn of_fault(fault: Fault) -> Self {
        Self::new(None, What::Fault(fault), Value::Null)
    }

    fn of_malformed(error: DataError, mut results: Value, post: Value) -> Self {
        if let Value::List(results) = &mut results {
            results.iter_mut().for_each(|result| drop(take_messages(result)));
        }
        let unjudged = Some(Value::map([("results", results), ("post", post)]));
        Self { unjudged, ..Self::new(None, What::Malformed(error), Value::Null) }
    }

    /// Whether a whole reply came, in which a result or the state is wrong.
    pub fn is_difference(&self) -> bool {
        matches!(self.what, What::Result { .. } | What::State { .. })
    }

    /// The fault, if no usable reply came.
    pub fn fault(&self) -> Option<&Fault> {
        if let What::Fault(fault) = &self.what { Some(fault) } else { None }
    }
}

impl Verdict {
    pub fn mismatch(self) -> Option<Mismatch> {
        if let Self::Failed(mismatch) = self { Some(*mismatch) } else { None }
    }
}

#[derive(Clone, Debug)]
pub enum What {
    Result {
        expected: Value,
        got: Value,
    },
    State {
        expected: Value,
        got: Value,
    },
    /// A result or the state cannot be read.
    Malformed(DataError),
    /// The adapter replied `error`.
    Error(String),
    Fault(Fault),
}

#[derive(Clone, Debug, Default)]
pub struct Judge {
    /// Whether any refusal passes for another.
    pub loose_errors: bool,
    /// What the adapter has declared.
    pub greeting: Greeting,
}

impl Judge {
    pub fn verdict(&self, request: Request, reply: Reply) -> Verdict {
        let version = &request.suite.version;
        let case = request.case;
        let failed = |step, what, reply| Verdict::Failed(Box::new(Mismatch::new(step, what, reply)));
        let only_step = (case.steps.len() == 1).then_some(0);
        let (mut results, post) = match reply {
            Reply::Result { results, post } => (results, post),
            Reply::AsExpected => return Verdict::Passed,
            Reply::Unsupported(reason) => return Verdict::Skipped(reason),
            Reply::Error(message) => return failed(only_step, What::Error(message), Value::Null),
            Reply::Fault(fault) => return failed(None, What::Fault(fault), Value::Null),
        };
        let mut post = post.unwrap_or_default();
        if let Err(error) = self.check_form(request, results.as_mut(), &mut post) {
            return Verdict::Failed(Box::new(Mismatch::of_malformed(error, results.unwrap_or_default(), post)));
        }
        let mut results = if let Some(Value::List(results)) = results { results } else { Vec::new() };
        let mut said: Vec<Vec<String>> = results.iter_mut().map(take_messages).collect();

        let mut first = None;
        for (index, (got, step)) in
            results.iter_mut().zip(&case.steps).enumerate().filter(|(_, (got, step))| **got != step.expect)
        {
            let what = match self.read_result(version, got, step) {
                Ok(canonical) => {
                    *got = canonical;
                    (*got != step.expect).then(|| What::Result { expected: step.expect.clone(), got: got.clone() })
                }
                Err(error) => Some(What::Malformed(error.at(index).under("results"))),
            };
            first = first.or(what.map(|what| (Some(index), what)));
        }
        if post != case.post {
            let what = match version.reference.state(&post, Mode::Concrete) {
                Ok(canonical) => {
                    post = canonical;
                    (post != case.post).then(|| What::State { expected: case.post.clone(), got: post.clone() })
                }
                Err(error) => Some(What::Malformed(error.under("post"))),
            };
            first = first.or(what.map(|what| (only_step, what)));
        }
        let Some((step, what)) = first else { return Verdict::Passed };
        let said = step.and_then(|step| said.get_mut(step)).map(std::mem::take).unwrap_or_default();
        let reply = Value::map([("results", Value::List(results)), ("post", post)]);
        Verdict::Failed(Box::new(Mismatch { said, ..Mismatch::new(step, what, reply) }))
    }

    /// Checks that a reply has all its parts. An adapter that asks for further fields may answer in their raw
    /// form, which is read here.
    fn check_form(&self, request: Request, results: Option<&mut Value>, post: &mut Value) -> Result<(), DataError> {
        let results = match results {
            Some(Value::List(results)) => results.as_mut_slice(),
            Some(Value::Null) => &mut [],
            _ => return Err(DataError::new("the reply has no list of `results`")),
        };
        let steps = request.case.steps.len();
        if results.len() != steps {
            let word = if results.len() < steps { "few" } else { "many" };
            return Err(DataError::new(format!("too {word} results: {} for {steps} steps", results.len())));
        }
        if *post == Value::Null {
            return Err(DataError::new("the reply has no `post`"));
        }
        let rule_set = request.suite.version.rule_set;
        let asks_for_fields = self.greeting.of(rule_set).asks_for_fields(rule_set);
        if asks_for_fields { rule_set.read_raw(&request.plain(), results, post) } else { Ok(()) }
    }

    fn read_result(&self, version: &Version, got: &mut Value, step: &Step) -> Result<Value, DataError> {
        add_omitted(got, &step.expect, &self.greeting.of(version.rule_set).omits);
        let mut got = version.reference.result(got, Mode::Concrete)?;
        version.rule_set.accept_second_names(&mut got, &step.expect);
        if self.loose_errors || takes_any_refusal(version, step) {
            forgive(&mut got, &step.expect);
        }
        Ok(got)
    }
}
