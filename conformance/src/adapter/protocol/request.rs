//! A case as one adapter gets it.

use std::io::Write;
use std::sync::Arc;

use refstep_engine::Payload;
use refstep_engine::data::Value;
use refstep_vectors::{Case, Suite, Version, json};

use super::Support;

/// A case, or its first steps, without any expectation.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    /// Its version and names.
    pub suite: &'a Suite,
    pub case: &'a Case,
    pub steps: usize,
}

impl<'a> Request<'a> {
    pub fn new(suite: &'a Suite, case: &'a Case) -> Self {
        Self { suite, case, steps: case.steps.len() }
    }

    pub fn ops(&self) -> impl Iterator<Item = &'a Value> + use<'a> {
        self.case.steps.iter().take(self.steps).map(|step| &step.op)
    }

    /// The state and the steps as they are.
    pub fn plain(&self) -> Payload {
        Payload::new(self.case.pre.clone(), self.ops().cloned().collect())
    }

    /// The state and the steps with the further fields that the adapter asks for, if it asks for any.
    /// An error says why the case cannot have them.
    pub fn with_fields(&self, support: &Support) -> Result<Option<Payload>, String> {
        let rule_set = self.suite.version.rule_set;
        if !support.asks_for_fields(rule_set) {
            return Ok(None);
        }
        let mut payload = self.plain();
        rule_set.add_fields(&support.extensions(rule_set), &self.suite.names, &mut payload).map(|()| Some(payload))
    }

    /// The request as one line of JSON. The case must be one that is chosen for this adapter.
    pub fn line(&self, id: u64, support: &Support) -> Vec<u8> {
        let mut line = start_line(id, &self.suite.version, support);
        match self.with_fields(support) {
            Ok(Some(Payload { pre, steps, keys, .. })) => {
                if let Some(keys) = keys {
                    line.extend_from_slice(br#","keys":"#);
                    json::write(&keys, &mut line);
                }
                write_case(&pre, steps.iter(), &mut line);
            }
            _ => write_case(&self.case.pre, self.ops(), &mut line),
        }
        line.extend_from_slice(b"}\n");
        line
    }
}

/// A case whose state and steps are JSON already, for an adapter that asks for no further fields.
pub struct Written {
    pub suite: Arc<Suite>,
    /// `"pre":…,"steps":[…]`.
    pub text: String,
}

impl Written {
    pub fn line(&self, id: u64, support: &Support) -> Vec<u8> {
        let mut line = start_line(id, &self.suite.version, support);
        [b",", self.text.as_bytes(), b"}\n"].into_iter().for_each(|part| line.extend_from_slice(part));
        line
    }
}

fn start_line(id: u64, version: &Version, support: &Support) -> Vec<u8> {
    let name = support.name_for(version).unwrap_or(&version.name);
    let ruleset = version.rule_set.name;
    let mut line = Vec::with_capacity(8192);
    // Names need no escapes, and writing to a vector cannot fail.
    let _ = write!(line, r#"{{"type":"case","id":{id},"ruleset":"{ruleset}","version":"{name}","params":"#);
    version.write_params(|extension| support.asks(extension), &mut line);
    if let Some(old) = &version.upgrade_from {
        let name = support.name_for(old).unwrap_or(&old.name);
        let _ = write!(line, r#","from":{{"version":"{name}","params":"#);
        old.write_params(|extension| support.asks(extension), &mut line);
        line.push(b'}');
    }
    line
}

fn write_case<'a>(pre: &Value, steps: impl Iterator<Item = &'a Value>, line: &mut Vec<u8>) {
    line.extend_from_slice(br#","pre":"#);
    json::write(pre, line);
    line.extend_from_slice(br#","steps":["#);
    for (index, op) in steps.enumerate() {
        line.extend((index > 0).then_some(b','));
        json::write(op, line);
    }
    line.push(b']');
}
