//! The refstep protocol: one JSON object a line on stdin, one reply a line on stdout.
//!
//! You need not change this file. Your code goes in `rules.rs`. Log to stderr.

mod rules;

use std::io::{self, Write};
use std::panic;

use num_bigint::BigInt;
use serde::{de, Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{json, Value};

use rules::State;

/// Why a step or a case did not succeed.
pub enum Stop {
    /// The rules refuse the step with this outcome. The case goes on.
    Refusal(&'static str),
    /// Your implementation cannot take the case, for this reason. refstep skips it.
    Unsupported(String),
    /// Something broke, so the case fails. `?` turns any error into this.
    Error(String),
}

impl<E: std::fmt::Display> From<E> for Stop {
    fn from(error: E) -> Self {
        Stop::Error(error.to_string())
    }
}

/// An integer of any size, which JSON holds as a decimal string.
#[derive(Clone, Default)]
pub struct Amount(pub BigInt);

impl Serialize for Amount {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

impl<'de> Deserialize<'de> for Amount {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map(Amount).map_err(de::Error::custom)
    }
}

fn run_case(case: &Value) -> Result<Value, Stop> {
    let mut state = State::load(case)?;
    let mut results = Vec::new();
    for step in case["steps"].as_array().ok_or("the case has no list of steps")? {
        let (outcome, mut result) = match state.apply(step) {
            Ok(outputs) => ("ok", outputs),
            Err(Stop::Refusal(outcome)) => (outcome, json!({})),
            Err(stop) => return Err(stop),
        };
        result["outcome"] = json!(outcome);
        results.push(result);
    }
    Ok(json!({"type": "result", "id": case["id"], "results": results, "post": state.dump()?}))
}

fn answer(request: &Value) -> Value {
    if request["type"] == "hello" {
        let mut hello = rules::greeting();
        hello["type"] = json!("hello");
        hello["protocol"] = json!(1);
        return hello;
    }
    let id = &request["id"];
    let message = match panic::catch_unwind(|| run_case(request)) {
        Ok(Ok(reply)) => return reply,
        Ok(Err(Stop::Unsupported(reason))) => return json!({"type": "unsupported", "id": id, "reason": reason}),
        Ok(Err(Stop::Refusal(outcome))) => format!("refused outside a step: {outcome}"),
        Ok(Err(Stop::Error(message))) => message,
        Err(cause) => {
            let text = cause.downcast_ref::<String>().map(String::as_str).or(cause.downcast_ref::<&str>().copied());
            format!("panic: {}", text.unwrap_or("see stderr"))
        }
    };
    json!({"type": "error", "id": id, "message": message})
}

fn main() -> io::Result<()> {
    let mut stdout = io::stdout();
    for request in serde_json::Deserializer::from_reader(io::stdin().lock()).into_iter() {
        writeln!(stdout, "{}", answer(&request?))?;
        stdout.flush()?;
    }
    Ok(())
}
