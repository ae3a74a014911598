//! An adapter's replies, and the other lines that it may print.

use refstep_engine::data::Value;
use refstep_vectors::json;

use crate::text::clip;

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
