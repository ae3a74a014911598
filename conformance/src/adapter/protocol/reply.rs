//! An adapter's replies, and the other lines that it may print.

use refstep_engine::data::Value;
use refstep_vectors::json;

use crate::text::clip;

/// How many characters are kept at either end of a long message.
const END: usize = 2000;

/// What came of asking for a case.
#[derive(Clone, Debug, PartialEq)]
pub enum Reply {
    /// A `result`, whose parts are not checked yet.
    Result {
        results: Option<Value>,
        post: Option<Value>,
    },
    /// The `result` that the link was told to [expect](crate::adapter::Link::expect).
    AsExpected,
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
            Self::AsExpected => Value::Null,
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
    /// An `error` with no `id`: a reply that lacks it, or an entry of a structured log.
    StrayError(String),
    Log,
    Blank,
}

impl Line {
    /// The number that an `id` stands for.
    pub fn number_of(id: &Value) -> Option<u64> {
        match id {
            Value::Number(number) => u64::try_from(*number).ok(),
            _ => id.as_str()?.parse().ok(),
        }
    }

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
        let text = |key| message.get(key).map_or("(none given)".to_owned(), |value| both_ends(&value.to_string()));
        let reply = match message.text("type") {
            Some("hello") => return Self::Hello(message),
            Some("result") => Reply::Result { results: message.remove("results"), post: message.remove("post") },
            Some("unsupported") => Reply::Unsupported(text("reason")),
            Some("error") if message.get("id").is_none() => return Self::StrayError(text("message")),
            Some("error") => Reply::Error(text("message")),
            _ if message.get("id").is_some() && message.get("results").is_some() => {
                Reply::breach("the reply lacks \"type\":\"result\"")
            }
            _ => return Self::Log,
        };
        Self::Reply(message.remove("id").unwrap_or_default(), reply)
    }
}

/// Some stack traces start with their cause, and some end with it.
fn both_ends(message: &str) -> String {
    match message.char_indices().nth_back(END).filter(|_| message.chars().count() > 2 * END) {
        Some((start, _)) => format!("{}\n{}", clip(message, END), message.get(start..).unwrap_or_default()),
        None => message.to_owned(),
    }
}
