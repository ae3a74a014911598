//! The messages between the harness and an adapter.

mod greeting;
mod reply;
mod schema;

use refstep_engine::data::Value;
use refstep_vectors::{Case, Version};
use schemars::JsonSchema;
use serde::Serialize;

pub use self::greeting::{Greeting, SIGNATURES, Support};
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

/// A case to answer. It holds no expectation.
#[derive(Serialize, JsonSchema)]
#[serde(tag = "type", rename = "case")]
struct CaseMessage<'a> {
    id: u64,
    ruleset: &'a str,
    version: &'a str,
    params: &'a Value,
    pre: &'a Value,
    steps: Vec<&'a Value>,
}

impl<'a> Request<'a> {
    pub fn new(version: &'a Version, case: &'a Case) -> Self {
        Self { version, case, steps: case.steps.len() }
    }

    pub fn ops(&self) -> impl Iterator<Item = &'a Value> + use<'a> {
        self.case.steps.iter().take(self.steps).map(|step| &step.op)
    }

    pub fn line(&self, id: u64) -> Vec<u8> {
        let Version { family, name, .. } = self.version;
        line(&CaseMessage {
            id,
            ruleset: family.name,
            version: name,
            params: self.version.params(),
            pre: &self.case.pre,
            steps: self.ops().collect(),
        })
    }
}

/// A message as one line of JSON.
pub fn line(message: &impl Serialize) -> Vec<u8> {
    let mut line = Vec::with_capacity(2048);
    // Neither a vector nor a map with text for keys can fail here.
    let _ = serde_json::to_writer(&mut line, message);
    line.push(b'\n');
    line
}
