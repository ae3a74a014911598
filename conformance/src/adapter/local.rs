//! The reference as an adapter, in process.

use std::collections::{BTreeSet, VecDeque};

use refstep_engine::data::Value;
use refstep_engine::{PlayError, Reference, Signatures, rule_sets};

use super::config::REFERENCE;
use super::protocol::{Greeting, Reply, Request, Support};
use super::{Adapter, Event, Link};
use crate::error::{Error, Result};
use crate::threads;

pub struct ReferenceAdapter;

/// The reference takes every case, and needs no further fields.
pub fn reference_greeting() -> Greeting {
    let extensions =
        rule_sets().iter().flat_map(|rule_set| rule_set.extensions).filter(|extension| !extension.adds_fields);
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
    fn connect(&self) -> Result<Box<dyn Link + '_>> {
        Ok(Box::new(ReferenceLink { greeting: reference_greeting(), last_id: 0, replies: VecDeque::new() }))
    }
}

struct ReferenceLink {
    greeting: Greeting,
    last_id: u64,
    replies: VecDeque<Event>,
}

impl Link for ReferenceLink {
    fn greeting(&self) -> &Greeting {
        &self.greeting
    }

    fn send(&mut self, request: Request) -> u64 {
        let steps: Vec<Value> = request.ops().cloned().collect();
        let reply = ReferenceAdapter::answer(&*request.suite.version.reference, &request.case.pre, &steps);
        self.last_id += 1;
        self.replies.push_back(Event::Reply(self.last_id, reply));
        self.last_id
    }

    fn receive(&mut self) -> Result<Event> {
        if threads::is_interrupted() {
            return Err(Error::Interrupted);
        }
        self.replies.pop_front().ok_or_else(|| Error::new("no request is outstanding"))
    }

    fn finish(&mut self) -> Vec<Event> {
        Vec::new()
    }
}
