//! The messages between the harness and an adapter.

mod greeting;
mod reply;
mod schema;

use std::io::Write;

use refstep_engine::data::Value;
use refstep_vectors::{Case, Version, json};

pub use self::greeting::{Greeting, SIGNATURES};
pub use self::reply::{Fault, FaultKind, Line, Reply};
pub use self::schema::schema;

pub const PROTOCOL: u64 = 1;

/// The harness's first line.
pub const HELLO: &str = "{\"type\":\"hello\",\"protocol\":1}\n";

/// A case, or its first steps, without any expectation.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub version: &'a Version,
    pub case: &'a Case,
    pub steps: usize,
}

impl<'a> Request<'a> {
    pub fn new(version: &'a Version, case: &'a Case) -> Self {
        Self { version, case, steps: case.steps.len() }
    }

    pub fn ops(&self) -> impl Iterator<Item = &'a Value> + use<'a> {
        self.case.steps.iter().take(self.steps).map(|step| &step.op)
    }

    /// The request as one line of JSON.
    pub fn line(&self, id: u64) -> Vec<u8> {
        let Version { family, name, .. } = self.version;
        let mut line = Vec::with_capacity(8192);
        // Names need no escapes, and writing to a vector cannot fail.
        let _ = write!(line, r#"{{"type":"case","id":{id},"ruleset":"{}","version":"{name}","params":"#, family.name);
        line.extend_from_slice(self.version.params_as_json());
        line.extend_from_slice(br#","pre":"#);
        json::write(&self.case.pre, &mut line);
        line.extend_from_slice(br#","steps":["#);
        for (index, op) in self.ops().enumerate() {
            line.extend((index > 0).then_some(b','));
            json::write(op, &mut line);
        }
        line.extend_from_slice(b"]}\n");
        line
    }
}

/// A message as one line of JSON.
pub fn line(message: &Value) -> Vec<u8> {
    let mut line = Vec::with_capacity(2048);
    json::write(message, &mut line);
    line.push(b'\n');
    line
}
