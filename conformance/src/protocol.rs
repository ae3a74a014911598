//! The messages between the harness and an adapter.

use refstep_engine::data::{DataError, Mode, Table, Value, read};
use refstep_engine::rule_set;
use refstep_vectors::{Case, Version, json};
use serde::{Deserialize, Serialize};

use crate::text::clip;

pub const PROTOCOL: u64 = 1;

/// The harness's first line.
pub const HELLO: &str = "{\"type\":\"hello\",\"protocol\":1}\n";

/// The one thing that an adapter may do `without`.
const SIGNATURES: &str = "signatures";

/// An adapter's first line. Other fields are ignored.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Greeting {
    pub name: String,
    pub version: String,
    pub rulesets: Table<String, Support>,
}

/// How much of a rule set an adapter implements.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Support {
    /// Version names, or `*` for an adapter that follows `params`.
    pub versions: Vec<String>,
    /// The only operations that it takes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ops: Option<Vec<String>>,
    /// `signatures`, if it takes every signature for valid and makes none.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub without: Vec<String>,
}

impl Greeting {
    pub fn read(message: &Value) -> Result<Self, DataError> {
        let field = |key: &str| message.get(key).filter(|value| **value != Value::Null);
        if field("protocol").map(Value::to_string) != Some(PROTOCOL.to_string()) {
            let spoken = field("protocol").map_or("missing".into(), Value::to_string);
            return Err(
                DataError::new(format!("is {spoken}, but this refstep speaks protocol {PROTOCOL}")).under("protocol")
            );
        }
        let rulesets = field("rulesets").ok_or_else(|| DataError::new("the field `rulesets` is missing"))?;
        let rulesets: Table<String, Support> =
            read(rulesets, Mode::Concrete).map_err(|error| error.under("rulesets"))?;
        for (name, support) in rulesets.iter() {
            support.check(name).map_err(|error| error.under(name).under("rulesets"))?;
        }
        let text = |key, default: &str| field(key).map_or(default.to_owned(), |value| clip(&value.to_string(), 80));
        Ok(Self { name: text("name", "adapter"), version: text("version", ""), rulesets })
    }

    /// What the adapter declares for `version`, or why it does not take it.
    pub fn support(&self, version: &Version) -> Result<&Support, String> {
        let undeclared = || format!("the adapter does not declare {}", version.id());
        let support = self
            .rulesets
            .get(version.family.name)
            .ok_or_else(|| format!("the adapter does not declare {}", version.family.name))?;
        let declares = |name: &str| support.versions.iter().any(|declared| declared == name);
        if declares("*") {
            Ok(support)
        } else if !declares(&version.name) {
            Err(undeclared())
        } else if version.is_altered() {
            Err(format!("the file changes the parameters of {}, and the adapter does not declare \"*\"", version.id()))
        } else {
            Ok(support)
        }
    }

    /// Why the adapter cannot be asked this case.
    pub fn excuse(&self, version: &Version, case: &Case) -> Option<String> {
        let support = match self.support(version) {
            Ok(support) => support,
            Err(reason) => return Some(reason),
        };
        let mut lacking = None;
        if support.ops.is_some() {
            for value in case.steps.iter().map(|step| &step.op).chain([&case.pre]) {
                value.each_entry(&mut |key, value| {
                    lacking = lacking.or(value.as_str().filter(|op| key == "op" && !support.takes(op)))
                });
            }
        }
        if let Some(op) = lacking {
            return Some(format!("the adapter does not declare the operation {op}"));
        }
        (!support.has_signatures() && case.needs_signatures(version))
            .then(|| "the adapter does without signatures".to_owned())
    }
}

impl Support {
    pub fn takes(&self, op: &str) -> bool {
        self.ops.as_ref().is_none_or(|ops| ops.iter().any(|declared| declared == op))
    }

    pub fn has_signatures(&self) -> bool {
        self.without.is_empty()
    }

    /// A misspelt name would quietly skip cases.
    fn check(&self, ruleset: &str) -> Result<(), DataError> {
        if let Some(other) = self.without.iter().find(|feature| *feature != SIGNATURES) {
            return Err(DataError::unknown("feature", other, [SIGNATURES]).under("without"));
        }
        // An adapter may know a rule set that this release does not.
        let Ok(family) = rule_set(ruleset) else { return Ok(()) };
        let names = family.operations.iter().map(|operation| operation.name);
        match self.ops.iter().flatten().find(|op| names.clone().all(|name| name != *op)) {
            Some(op) => Err(DataError::unknown("operation", op, names).under("ops")),
            None => Ok(()),
        }
    }
}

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

    pub fn line(&self, id: u64) -> Vec<u8> {
        #[derive(Serialize)]
        #[serde(tag = "type", rename = "case")]
        struct Message<'a> {
            id: u64,
            ruleset: &'a str,
            version: &'a str,
            params: &'a Value,
            pre: &'a Value,
            steps: Vec<&'a Value>,
        }

        let Version { family, name, .. } = self.version;
        line(&Message {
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

/// What came of asking for a case.
#[derive(Clone, Debug, PartialEq)]
pub enum Reply {
    /// A `result`, whose parts are not checked yet.
    Result {
        results: Option<Value>,
        post: Option<Value>,
    },
    Unsupported(String),
    Error(String),
    /// No usable reply came.
    Fault(Fault),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub kind: FaultKind,
    pub message: String,
    /// The end of the adapter's log.
    pub log: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FaultKind {
    Crash,
    Hang,
    Protocol,
}

impl Reply {
    pub fn breach(message: impl Into<String>) -> Self {
        Self::Fault(Fault { kind: FaultKind::Protocol, message: message.into(), log: String::new() })
    }

    /// The reply as an adapter writes it.
    pub fn into_message(self, id: Value) -> Value {
        let message = |kind: &str, key, value| Value::map([("type", kind.into()), ("id", id), (key, value)]);
        match self {
            Self::Result { results, post } => {
                let mut message = message("result", "results", results.unwrap_or_default());
                message.set("post", post.unwrap_or_default());
                message
            }
            Self::Unsupported(reason) => message("unsupported", "reason", reason.as_str().into()),
            Self::Error(text) | Self::Fault(Fault { message: text, .. }) => {
                message("error", "message", text.as_str().into())
            }
        }
    }
}

/// A line from an adapter.
#[derive(Debug)]
pub enum Line {
    Hello(Value),
    /// A reply, with its `id` as written.
    Reply(Value, Reply),
    /// Meant as a reply, but not readable.
    Malformed(String),
    Log,
    Blank,
}

impl Line {
    pub fn parse(text: &str) -> Self {
        let text = text.trim_start_matches('\u{feff}').trim();
        if !text.starts_with('{') {
            return if text.is_empty() { Self::Blank } else { Self::Log };
        }
        let mut message = match json::parse(text) {
            Ok(message) => message,
            Err(error)
                if text.contains("\"type\"")
                    && ["\"result\"", "\"hello\"", "\"unsupported\"", "\"error\""]
                        .iter()
                        .any(|kind| text.contains(kind)) =>
            {
                let column = error.place.map_or(String::new(), |(_, column)| format!(" at column {column}"));
                return Self::Malformed(format!("the reply is not valid JSON{column}: {error}"));
            }
            Err(_) => return Self::Log,
        };
        let text = |key| message.get(key).map_or("(none given)".to_owned(), |value| clip(&value.to_string(), 2000));
        let reply = match message.text("type") {
            Some("hello") => return Self::Hello(message),
            Some("result") => Reply::Result { results: message.remove("results"), post: message.remove("post") },
            Some("unsupported") => Reply::Unsupported(text("reason")),
            // A structured log may have entries of this type too, but they have no `id`.
            Some("error") if message.get("id").is_some() => Reply::Error(text("message")),
            _ if message.get("id").is_some() && message.get("results").is_some() => {
                Reply::breach("the reply lacks \"type\":\"result\"")
            }
            _ => return Self::Log,
        };
        Self::Reply(message.remove("id").unwrap_or_default(), reply)
    }
}
