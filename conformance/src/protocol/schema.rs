//! The JSON Schema of the protocol's messages.

use refstep_engine::RULE_SETS;
use refstep_engine::data::Value;
use refstep_vectors::schema::{Form, by_ruleset, file};
use schemars::{JsonSchema, Schema};
use serde_json::json;

use super::{Greeting, PROTOCOL};

/// One line of the adapter protocol, in either direction.
#[derive(JsonSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
#[expect(
    dead_code,
    reason = "messages are written and read field by field, for speed and so that each flaw gets its own words"
)]
enum Message {
    /// The first line of each side. The harness sends only `protocol`.
    Hello {
        #[schemars(extend("const" = PROTOCOL))]
        protocol: u64,
        #[serde(flatten)]
        greeting: Option<Greeting>,
    },
    /// A case to answer. It holds no expectation.
    Case { id: u64, ruleset: String, version: String, params: Value, pre: Value, steps: Vec<Value> },
    /// A result for each step, and the final state.
    Result { id: u64, results: Vec<Value>, post: Value },
    /// The implementation cannot take this case, which is skipped.
    Unsupported { id: u64, reason: Option<String> },
    /// Something broke, and the case fails.
    Error { id: u64, message: Option<String> },
}

pub fn schema() -> Schema {
    let mut schema = file::<Message>("refstep protocol");
    // Other fields of a message are ignored.
    let variants = schema.get_mut("oneOf").and_then(|variants| variants.as_array_mut());
    for variant in variants.into_iter().flatten().filter_map(|variant| variant.as_object_mut()) {
        variant.remove("additionalProperties");
    }
    Form::CONCRETE.define(&mut schema);
    by_ruleset(&mut schema, |family| {
        let [params, state, op] = ["params", "state", "op"].map(|name| Form::CONCRETE.part(family, name));
        json!({"params": params, "pre": state, "steps": {"items": op}})
    });
    // A reply does not name its rule set.
    let replies = RULE_SETS.iter().map(|family| {
        let [result, state] = ["result", "state"].map(|name| Form::CONCRETE.part(family, name));
        json!({"properties": {"results": {"items": result}, "post": state}})
    });
    schema.insert("anyOf".into(), replies.collect());
    schema
}
