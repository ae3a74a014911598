//! Diffs the published actors against the reference, guided by the coverage of both.
#![no_main]

use std::error::Error;
use std::sync::LazyLock;

use refstep::{Answer, Case, Check, FuzzTarget, Value, json};

/// 7.5.1 has a real fault, which `REFSTEP_ONLY=datacap/actors-v7/` finds.
static TARGET: LazyLock<FuzzTarget> = LazyLock::new(|| {
    let only = std::env::var("REFSTEP_ONLY").unwrap_or("datacap/actors-v8/".into());
    Check::new().only(only).with(["messages", "actors"]).max_size(300).fuzz_target()
});

fn actors(case: &Case) -> Result<Answer, Box<dyn Error>> {
    let Case { ruleset, version, pre, steps, .. } = case;
    let request = json!({"type": "case", "id": 1, "ruleset": ruleset, "version": version, "pre": pre, "steps": steps});
    let mut line = Vec::new();
    refstep_adapter_filecoin::serve(request.to_string().as_bytes(), &mut line)?;
    let mut reply: Value = serde_json::from_slice(&line)?;
    match (reply["results"].take(), reply["reason"].take()) {
        (Value::Array(results), _) => Ok(Answer::new(results, reply["post"].take())),
        (_, Value::String(reason)) => Ok(Answer::unsupported(reason)),
        _ => Err(reply["message"].to_string().into()),
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| TARGET.assert(bytes, actors));
