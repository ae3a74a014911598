//! The JSON Schema of the protocol's messages.

use refstep_engine::data::{Table, Value};
use refstep_engine::kit::UPGRADE;
use refstep_engine::rule_sets;
use refstep_vectors::schema::{Form, by_ruleset, file};
use schemars::transform::{RecursiveTransform, Transform};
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
    Case {
        id: u64,
        ruleset: String,
        version: String,
        params: Value,
        /// With the extension `upgrades`, the `version` and the `params` that the case starts in.
        from: Option<Value>,
        /// With the extension `keys`, the private key of each signer.
        keys: Option<Table<String, String>>,
        pre: Value,
        steps: Vec<Value>,
    },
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
    Form::CHANGED.define(&mut schema);
    RecursiveTransform(allow_requested_fields).transform(&mut schema);
    by_ruleset(&mut schema, |rule_set| {
        let [state, op] = ["state", "op"].map(|name| Form::CONCRETE.part(rule_set, name));
        // An adapter gets only the parameters that it knows.
        json!({"params": Form::CHANGED.part(rule_set, "params"), "pre": state, "steps": {"items": {"anyOf": [op, {"const": {"op": UPGRADE}}]}}})
    });
    let receipt = json!({
        "description": "With the extension `messages`, a result as the VM gives it.",
        "type": "object",
        "properties": {"exit_code": {"type": "integer"}, "return": {"type": ["string", "null"]}, "message": text()},
        "required": ["exit_code"],
        "additionalProperties": false,
    });
    // A reply does not name its rule set.
    let replies = rule_sets().iter().map(|rule_set| {
        let [result, state] = ["result", "state"].map(|name| Form::CONCRETE.part(rule_set, name));
        json!({"properties": {"results": {"items": {"anyOf": [result, receipt]}}, "post": state}})
    });
    schema.insert("anyOf".into(), replies.collect());
    schema
}

/// Opens results, Filecoin's messages and its pending transactions to what a greeting may ask for.
fn allow_requested_fields(node: &mut Schema) {
    let has = |field: &str| node.pointer(&format!("/properties/{field}")).is_some();
    let encoded = json!({"method": {"type": "integer"}, "params": {"type": "string"}});
    let (more, required) = if has("outcome") {
        (json!({"message": text()}), Some(json!(["outcome"])))
    } else if has("from") && has("op") {
        (json!({"message": {"type": "object", "properties": encoded, "required": ["to", "method", "params"]}}), None)
    } else if has("approved") && has("call") {
        (encoded, Some(json!(["id", "to", "approved"])))
    } else {
        return;
    };
    if let Some(fields) = node.get_mut("properties").and_then(|fields| fields.as_object_mut()) {
        fields.extend(more.as_object().cloned().unwrap_or_default());
    }
    if let Some(required) = required {
        node.insert("required".into(), required);
    }
}

fn text() -> serde_json::Value {
    json!({"type": ["string", "null"]})
}
