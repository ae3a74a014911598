//! A user's function as an adapter.

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

use refstep_vectors::Version;
use serde_json::json;

use super::{Answer, Answered, Case};
use crate::adapter::protocol::{Greeting, Line, Reply, Request};
use crate::adapter::{Adapter, Link, LocalLink};
use crate::error::Result;

pub type Boxed<'a> = Box<dyn FnMut(&Case) -> Answered + 'a>;

pub struct Function<'a> {
    pub greeting: Greeting,
    /// Gives the function at each start.
    pub make: RefCell<Box<dyn FnMut() -> Boxed<'a> + 'a>>,
    /// Whether each that it gives has a state of its own.
    pub is_fresh: bool,
}

impl Adapter for Function<'_> {
    fn connect(&self, _: Option<Instant>) -> Result<Box<dyn Link + '_>> {
        let mut implementation = self.make.borrow_mut()();
        let answer = move |request: Request| ask(&mut implementation, request, &self.greeting);
        Ok(Box::new(LocalLink::new(self.greeting.clone(), answer)))
    }

    fn starts_afresh(&self) -> bool {
        self.is_fresh
    }
}

pub fn ask(implementation: &mut dyn FnMut(&Case) -> Answered, request: Request, greeting: &Greeting) -> Reply {
    let version = &request.suite.version;
    let support = greeting.of(version.rule_set);
    let payload = request.with_fields(support).ok().flatten().unwrap_or_else(|| request.plain());
    let params = |version: &Version| {
        let mut params = Vec::new();
        version.write_params(|extension| support.asks(extension), &mut params);
        serde_json::from_slice::<serde_json::Value>(&params).unwrap_or_default()
    };
    let case = Case {
        ruleset: version.rule_set.name.to_owned(),
        version: version.name.clone(),
        params: params(version),
        from: json!(version.upgrade_from.as_ref().map(|old| json!({"version": old.name, "params": params(old)}))),
        pre: json!(payload.pre),
        steps: payload.steps.iter().map(|op| json!(op)).collect(),
        keys: json!(payload.keys),
    };
    match catch_unwind(AssertUnwindSafe(|| implementation(&case))) {
        // An answer is read as an adapter's line is, so that the same flaws get the same words.
        Ok(Ok(Answer(message))) => match Line::parse(&message.to_string()) {
            Line::Reply(_, reply) => reply,
            Line::Malformed(message) => Reply::breach(message),
            _ => Reply::breach("the answer cannot be read"),
        },
        Ok(Err(error)) => Reply::Error(error.to_string()),
        Err(panic) => {
            let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref().copied());
            Reply::Error(format!("it panicked: {}", message.unwrap_or("with no message")))
        }
    }
}
