//! Compares a reply with a vector.

mod difference;
mod expected;
mod failure;

use refstep_engine::data::{DataError, Mode, Value};
use refstep_engine::{Detail, OK};
use refstep_vectors::{Case, Version};

pub use self::difference::changed_lines;
pub use self::expected::Expected;
pub use self::failure::{Failure, Kind, Note};
use crate::error::Result;
use crate::protocol::{Fault, Reply, Request};

/// Past this many steps, the first that went wrong is found by halving.
const TRY_EVERY_PREFIX: usize = 32;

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

#[derive(Clone, Copy, Debug, Default)]
pub struct Judge {
    /// Whether any refusal passes for another.
    pub loose_errors: bool,
}

impl Judge {
    pub fn verdict(self, version: &Version, case: &Case, reply: Reply) -> Verdict {
        let failed = |step, what, reply| Verdict::Failed(Box::new(Mismatch { step, what, reply }));
        let only_step = (case.steps.len() == 1).then_some(0);
        let (results, post) = match reply {
            Reply::Result { results, post } => (results, post),
            Reply::Unsupported(reason) => return Verdict::Skipped(reason),
            Reply::Error(message) => return failed(only_step, What::Error(message), Value::Null),
            Reply::Fault(fault) => return failed(None, What::Fault(fault), Value::Null),
        };
        let malformed = |cause: String| failed(None, What::Malformed(DataError::new(cause)), Value::Null);
        let mut results = match results {
            Some(Value::List(results)) => results,
            Some(Value::Null) => Vec::new(),
            _ => return malformed("the reply has no list of `results`".into()),
        };
        if results.len() != case.steps.len() {
            let word = if results.len() < case.steps.len() { "few" } else { "many" };
            return malformed(format!("too {word} results: {} for {} steps", results.len(), case.steps.len()));
        }
        let Some(mut post) = post.filter(|post| *post != Value::Null) else {
            return malformed("the reply has no `post`".into());
        };

        let mut first = None;
        for (index, (got, step)) in
            results.iter_mut().zip(&case.steps).enumerate().filter(|(_, (got, step))| **got != step.expect)
        {
            let what = match self.read_result(version, got, &step.expect) {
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
        match first {
            None => Verdict::Passed,
            Some((step, what)) => failed(step, what, Value::map([("results", Value::List(results)), ("post", post)])),
        }
    }

    /// Where only the final state differs, asks for shorter prefixes to find the first step after
    /// which it does. With no step found, the starting state did not come back as it was sent.
    pub fn find_step(
        version: &Version,
        case: &Case,
        mismatch: &mut Mismatch,
        mut ask: impl FnMut(Request) -> Result<Reply>,
    ) -> Result<()> {
        if !matches!(mismatch.what, What::State { .. }) {
            return Ok(());
        }
        let (mut unknown, mut wrong) = (0, case.steps.len());
        while unknown < wrong {
            let steps = if case.steps.len() <= TRY_EVERY_PREFIX { unknown } else { unknown.midpoint(wrong) };
            let Ok(play) = case.replay(version, steps, Detail::None) else { return Ok(()) };
            let Reply::Result { post: Some(post), .. } = ask(Request { version, case, steps })? else { return Ok(()) };
            let Ok(got) = version.reference.state(&post, Mode::Concrete) else { return Ok(()) };
            if got == play.post {
                unknown = steps + 1;
            } else {
                (wrong, mismatch.what) = (steps, What::State { expected: play.post, got });
            }
        }
        mismatch.step = wrong.checked_sub(1);
        Ok(())
    }

    fn read_result(self, version: &Version, got: &Value, expected: &Value) -> Result<Value, DataError> {
        let mut got = version.reference.result(got, Mode::Concrete)?;
        if self.loose_errors {
            forgive(&mut got, expected);
        }
        Ok(got)
    }
}

/// Makes each refusal in `got` the one that `expected` has in its place, if it has one.
fn forgive(got: &mut Value, expected: &Value) {
    // Another spelling of success is not a refusal.
    let is_refusal = |outcome: &Value| {
        outcome.as_str().is_some_and(|outcome| {
            ![OK, "", "0", "success"].iter().any(|word| word.eq_ignore_ascii_case(outcome.trim()))
        })
    };
    match got {
        Value::Map(entries) => {
            for (key, got) in entries {
                match expected.get(key) {
                    Some(expected) if key == "outcome" && is_refusal(got) && is_refusal(expected) => {
                        *got = expected.clone()
                    }
                    Some(expected) => forgive(got, expected),
                    None => {}
                }
            }
        }
        Value::List(items) => items.iter_mut().zip(expected.items()).for_each(|(got, expected)| forgive(got, expected)),
        _ => {}
    }
}
