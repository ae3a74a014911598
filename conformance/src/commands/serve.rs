//! `refstep serve`.

use std::io::{BufRead, BufReader, ErrorKind};
use std::sync::Arc;

use refstep_engine::data::{DataError, Value, write};
use refstep_engine::{AnyRuleSet, Crossing, Overlay, Reference, find_rule_set};
use refstep_vectors::limits::LINE_BYTES;
use refstep_vectors::{Version, json};

use crate::adapter::protocol::{PROTOCOL, Reply, line};
use crate::adapter::{Lines, Piece, ReferenceAdapter, reference_greeting};
use crate::error::{Error, Exit, Result};
use crate::text::print;

/// Replies are written at the latest when this many bytes have gathered, or the input runs dry.
const FLUSH_BYTES: usize = 8 << 10;

/// Be an adapter: answer requests on stdin with the reference, in any version
#[derive(clap::Args)]
#[command(after_help = "Example:\n  refstep export --only datacap/actors-v8/story | refstep serve")]
pub struct Args {}

impl Args {
    pub fn run(self) -> Result<Exit> {
        let mut stdin = BufReader::with_capacity(64 << 10, std::io::stdin());
        let mut lines = Lines::default();
        let mut server = Server::default();
        let mut replies = Vec::new();
        loop {
            let chunk = match stdin.fill_buf() {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                other => other.map_err(|error| Error::new(format!("cannot read stdin: {error}")))?,
            };
            let length = chunk.len();
            if length == 0 {
                lines.close()
            } else {
                lines.push(chunk)
            }
            stdin.consume(length);
            while let Some(piece) = lines.next() {
                replies.extend(server.answer(piece).map(|message| line(&message)).unwrap_or_default());
                if replies.len() >= FLUSH_BYTES && !print(std::mem::take(&mut replies))? {
                    return Ok(Exit::Passed);
                }
            }
            if !print(std::mem::take(&mut replies))? || length == 0 {
                return Ok(Exit::Passed);
            }
        }
    }
}

#[derive(Default)]
struct Server {
    /// The rule set and parameters of recent cases, with their reference.
    recent: Vec<(&'static str, Value, Arc<dyn Reference>)>,
}

impl Server {
    fn answer(&mut self, piece: Piece) -> Option<Value> {
        let refuse = |cause: String| Some(Reply::Error(cause).into_message(Value::Null));
        let text = match piece {
            Piece::TooLong(_) => {
                return refuse(format!("the request is longer than the limit of {} MB", LINE_BYTES >> 20));
            }
            Piece::Line(bytes) => std::str::from_utf8(bytes).map(|text| text.trim_start_matches('\u{feff}').trim()),
        };
        let mut request = match text.map(|text| (text.is_empty(), json::parse(text))) {
            Ok((true, _)) => return None,
            Ok((_, Ok(request))) => request,
            Ok((_, Err(error))) => return refuse(format!("the request is not valid JSON: {error}")),
            Err(_) => return refuse("the request is not UTF-8".into()),
        };
        let reply = match request.text("type") {
            Some("hello") => {
                let mut hello = Value::map([("type", "hello".into()), ("protocol", Value::integer(PROTOCOL.into()))]);
                write(&reference_greeting()).entries().iter().for_each(|(key, value)| hello.set(key, value.clone()));
                return Some(hello);
            }
            Some("case") => self.case(&mut request).unwrap_or_else(|error| Reply::Error(error.to_string())),
            other => Reply::Error(DataError::unknown("type", other.unwrap_or_default(), ["hello", "case"]).to_string()),
        };
        Some(reply.into_message(request.remove("id").unwrap_or_default()))
    }

    fn case(&mut self, request: &mut Value) -> Result<Reply, DataError> {
        if let Some(rule_set) = request.text("ruleset").and_then(|name| find_rule_set(name).ok()) {
            rule_set.remove_fields(request);
        }
        let field = |key: &str| request.get(key).ok_or_else(|| DataError::new(format!("the field `{key}` is missing")));
        let rule_set = match find_rule_set(field("ruleset")?.as_str().unwrap_or_default()) {
            Ok(rule_set) => rule_set,
            Err(unknown) => return Ok(Reply::Unsupported(unknown.to_string())),
        };
        let mut reference = self.reference(rule_set, request)?;
        if let Some(from) = request.get("from").filter(|from| **from != Value::Null) {
            let old = self.reference(rule_set, from).map_err(|error| error.under("from"))?;
            reference = Crossing { old, new: reference }.into_reference();
        }
        let Value::List(steps) = field("steps")? else { return Err(DataError::new("expected a list").under("steps")) };
        Ok(ReferenceAdapter::answer(&*reference, field("pre")?, steps))
    }

    /// The reference for the `params` of `named`, or else for its `version`.
    fn reference(&mut self, rule_set: &'static AnyRuleSet, named: &Value) -> Result<Arc<dyn Reference>, DataError> {
        let params = named.get("params").unwrap_or(&Value::Null);
        if let Some((.., reference)) =
            self.recent.iter().find(|(name, known, _)| *name == rule_set.name && known == params)
        {
            return Ok(Arc::clone(reference));
        }
        let Ok(Version { reference, .. }) = Version::standing_alone(rule_set, "", params) else {
            let name = named.get("version").ok_or_else(|| DataError::new("the field `version` is missing"))?;
            return Ok(Version::stated(rule_set, &name.to_string(), None, params)?.reference);
        };
        self.recent.truncate(31);
        self.recent.insert(0, (rule_set.name, params.clone(), Arc::clone(&reference)));
        Ok(reference)
    }
}
