//! Adapters in process: the reference, or any function.

use std::collections::{BTreeSet, VecDeque};
use std::time::Instant;

use refstep_engine::data::Value;
use refstep_engine::{PlayError, Reference, Signatures, rule_sets};

use super::config::REFERENCE;
use super::protocol::{Greeting, Reply, Request, Support};
use super::{Adapter, Event, Link};
use crate::error::{Error, Result};
use crate::signals;

pub struct ReferenceAdapter;

/// The reference takes every case, and needs no further fields.
pub fn reference_greeting() -> Greeting {
    let extensions =
        rule_sets().iter().flat_map(|rule_set| rule_set.offered()).filter(|extension| !extension.adds_fields);
    let names: BTreeSet<String> = extensions.map(|extension| extension.name.to_owned()).collect();
    let all = Support { with: names.into_iter().collect(), ..Support::default() };
    Greeting::of_every_version(REFERENCE, env!("CARGO_PKG_VERSION"), &all).unwrap_or_default()
}

impl ReferenceAdapter {
    pub fn answer(reference: &dyn Reference, pre: &Value, steps: &[Value]) -> Reply {
        match reference.answer(pre, steps, &mut Signatures::real()) {
            Ok((results, post)) => Reply::Result { results: Some(Value::List(results)), post: Some(post) },
            Err(error @ PlayError::Undefined { .. }) => Reply::Unsupported(error.to_string()),
            Err(error) => Reply::Error(error.to_string()),
        }
    }
}

impl Adapter for ReferenceAdapter {
    fn connect(&self, _: Option<Instant>) -> Result<Box<dyn Link + '_>> {
        let answer = |request: Request| {
            let steps: Vec<Value> = request.ops().cloned().collect();
            Self::answer(&*request.suite.version.own_reference(), &request.case.pre, &steps)
        };
        Ok(Box::new(LocalLink::new(reference_greeting(), answer)))
    }
}

/// A link to a function.
pub struct LocalLink<F> {
    greeting: Greeting,
    answer: F,
    replies: VecDeque<Event>,
}

impl<F> LocalLink<F> {
    pub fn new(greeting: Greeting, answer: F) -> Self {
        Self { greeting, answer, replies: VecDeque::new() }
    }
}

impl<F: FnMut(Request) -> Reply> Link for LocalLink<F> {
    fn greeting(&self) -> &Greeting {
        &self.greeting
    }

    fn send(&mut self, id: u64, request: Request) {
        self.replies.push_back(Event::Reply(id, (self.answer)(request)));
    }

    fn receive(&mut self, deadline: Option<Instant>) -> Result<Event> {
        signals::check(deadline)?;
        self.replies.pop_front().ok_or_else(|| Error::new("no request is outstanding"))
    }
}
