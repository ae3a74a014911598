//! The ways in which a result may differ from the vector's, and still be right.

use refstep_engine::OK;
use refstep_engine::data::Value;
use refstep_vectors::{Step, Version};

use crate::text::clip;

const OUTCOME: &str = "outcome";

/// Whether the version lets any refusal stand for the one that this step expects.
pub fn takes_any_refusal(version: &Version, step: &Step) -> bool {
    version.reference.takes_any_refusal(step.name(), step.expect.text(OUTCOME).unwrap_or_default())
}

/// Makes each refusal in `got` the one that `expected` has in its place, if it has one.
pub fn forgive(got: &mut Value, expected: &Value) {
    got.each_result(expected, &mut |got, expected| {
        if let Some(outcome) = expected.get(OUTCOME).filter(|_| is_refusal(got) && is_refusal(expected)) {
            got.set(OUTCOME, outcome.clone());
        }
    });
}

/// Gives `got` the outputs that the adapter `omits`, as `expected` has them. One that is there is compared.
pub fn add_omitted(got: &mut Value, expected: &Value, omits: &[String]) {
    if omits.is_empty() || got.get(OUTCOME) != expected.get(OUTCOME) {
        return;
    }
    got.each_result(expected, &mut |got, expected| {
        for (name, value) in expected.entries().iter().filter(|(name, _)| omits.iter().any(|omitted| omitted == name)) {
            if got.get(name).is_none_or(|given| *given == Value::Null) {
                got.set(name, value.clone());
            }
        }
    });
}

/// Takes the `message` out of each refusal, at any depth.
pub fn take_messages(result: &mut Value) -> Vec<String> {
    let mut messages = Vec::new();
    result.each_result(&Value::Null, &mut |result, _| {
        let message = is_refusal(result).then(|| result.remove("message")).flatten();
        messages.extend(message.filter(|message| *message != Value::Null).map(|text| clip(&text.to_string(), 400)));
    });
    messages
}

/// Another spelling of success is not a refusal.
fn is_refusal(result: &Value) -> bool {
    let is_success =
        |outcome: &str| [OK, "", "0", "success"].iter().any(|word| word.eq_ignore_ascii_case(outcome.trim()));
    result.text(OUTCOME).is_some_and(|outcome| !is_success(outcome))
}
