//! JSON Schemas of the files, from the types that read them.
//!
//! A schema checks shapes. It cannot check invariants, ranges or checksums, as reading a file does.

use refstep_engine::data::MAX_NUMBER;
use refstep_engine::kit::UPGRADE;
use refstep_engine::{AnyRuleSet, rule_sets};
use schemars::transform::{RecursiveTransform, Transform};
use schemars::{JsonSchema, Schema, schema_for};
use serde_json::{Map, Value, json};

use crate::FORMAT;
use crate::repeat::KEY_PATTERN;
use crate::scenario::ScenarioFile;
use crate::vector::VectorFile;
use crate::version::VersionFile;

/// One way to write a rule set's values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Form {
    name: &'static str,
    /// Whether names, symbolic signatures, loops and `by_version` are allowed.
    symbolic: bool,
    /// Whether any field may be left out.
    partial: bool,
}

impl Form {
    /// As in a vector or a message.
    pub const CONCRETE: Self = Self { name: "concrete", symbolic: false, partial: false };
    /// The same, but any field may be left out.
    pub const CHANGED: Self = Self { name: "changed", symbolic: false, partial: true };
    const SYMBOLIC: Self = Self { name: "symbolic", symbolic: true, partial: false };
    const EXPECTED: Self = Self { name: "expected", symbolic: true, partial: true };

    /// A reference to the `params`, `state`, `op` or `result` of a rule set in this form.
    pub fn part(self, rule_set: &AnyRuleSet, name: &str) -> Value {
        json!({"$ref": format!("#/$defs/{}.{}/$defs/{name}", rule_set.name, self.name)})
    }

    /// Adds the definitions that [`part`](Self::part) refers to.
    pub fn define(self, schema: &mut Schema) {
        self.define_with_step(schema, |_| None);
    }

    /// Also defines `step`: an operation with the fields of the schema `beside`.
    fn define_with_step(self, schema: &mut Schema, beside: impl Fn(&AnyRuleSet) -> Option<Value>) {
        for rule_set in rule_sets() {
            let name = format!("{}.{}", rule_set.name, self.name);
            let mut own = rule_set.schemas(&format!("/$defs/{name}"));
            let raw = own.clone();
            RecursiveTransform(|node: &mut Schema| flatten(node, &raw)).transform(&mut own);
            let op = own.pointer("/$defs/op").and_then(|op| referent(op.get("$ref")?, &own)).cloned();
            if let Some((mut step, beside)) = op.zip(beside(rule_set)) {
                add_upgrade(&mut step);
                add_fields(&mut step, &beside);
                add_definition(&mut own, "step", step);
            }
            RecursiveTransform(|node: &mut Schema| self.adapt(node)).transform(&mut own);
            add_definition(schema, &name, own.to_value());
        }
    }

    fn adapt(self, node: &mut Schema) {
        close(node);
        if node.remove("x-named").is_some() && self.symbolic {
            node.remove("pattern");
        }
        if node.remove("x-symbolic").is_some()
            && let Some(Value::Array(choices)) = node.get_mut("anyOf").filter(|_| !self.symbolic)
        {
            choices.truncate(1);
        }
        if self.partial {
            node.remove("required");
        }
        if !self.symbolic {
            return;
        }
        // A loop's key fits any table.
        if let Some(key) = node.get_mut("propertyNames") {
            *key = json!({"anyOf": [key, {"pattern": KEY_PATTERN}, {"$ref": "#/$defs/worked_out"}]});
        }
        if node.get("additionalProperties").is_some() {
            node.insert("patternProperties".into(), json!({KEY_PATTERN: {"type": "object"}}));
        }
        // A field that must be there may stand under an `if`.
        if node.get("properties").is_some()
            && let Some(required) = node.remove("required")
        {
            node.insert("if".into(), json!({"patternProperties": {KEY_PATTERN: false}}));
            node.insert("then".into(), json!({"required": required}));
        }
        // `by_version` in place of a tag fits every variant.
        if let Some(variants) = node.remove("oneOf") {
            node.insert("anyOf".into(), variants);
        }
        for (keyword, child) in node.as_object_mut().into_iter().flatten().filter(|(_, child)| child.is_object()) {
            match keyword.as_str() {
                "items" | "additionalProperties" => *child = or_shorthand(child),
                "properties" => fields(child).for_each(|field| *field = or_shorthand(field)),
                _ => {}
            }
        }
    }
}

/// The schema of a vector file.
pub fn vector() -> Schema {
    let mut schema = file::<VectorFile>("refstep vectors");
    Form::CHANGED.define(&mut schema);
    Form::CONCRETE.define_with_step(&mut schema, |rule_set| {
        let fields = json!({"expect": Form::CONCRETE.part(rule_set, "result"), "rules": rules(rule_set)});
        Some(json!({"properties": fields, "required": ["expect"]}))
    });
    by_ruleset(&mut schema, |rule_set| {
        let [state, step] = ["state", "step"].map(|name| Form::CONCRETE.part(rule_set, name));
        let case = json!({"properties": {"pre": state, "steps": {"items": step}, "post": state}});
        json!({"params": Form::CHANGED.part(rule_set, "params"), "cases": {"items": case}})
    });
    schema
}

/// The schema of a scenario file.
pub fn scenario() -> Schema {
    let mut schema = file::<ScenarioFile>("refstep scenarios");
    let branches = json!({"by_version": {"type": "object"}});
    let by_version = json!({"type": "object", "properties": branches, "required": ["by_version"], "maxProperties": 1});
    let list_loop = json!({
        "type": "object",
        "patternProperties": {KEY_PATTERN: {"anyOf": [{"type": "array"}, {"type": "object"}]}},
        "additionalProperties": false,
        "minProperties": 1,
        "maxProperties": 1,
    });
    add_definition(&mut schema, "by_version", by_version);
    add_definition(&mut schema, "worked_out", json!({"type": "string", "pattern": r"\$(hex[0-9]+|repeat[0-9]*)?\("}));
    let forms = json!([{"$ref": "#/$defs/by_version"}, {"$ref": "#/$defs/worked_out"}, list_loop]);
    add_definition(&mut schema, "shorthand", json!({"anyOf": forms}));
    Form::EXPECTED.define(&mut schema);
    Form::SYMBOLIC.define_with_step(&mut schema, |rule_set| {
        let expect = Form::EXPECTED.part(rule_set, "result");
        Some(json!({"properties": {"expect": expect, "rule": rules(rule_set), "post": {"type": "object"}}}))
    });
    by_ruleset(&mut schema, |rule_set| {
        let [state, step] = ["state", "step"].map(|name| or_shorthand(&Form::SYMBOLIC.part(rule_set, name)));
        let steps = or_shorthand(&json!({"type": "array", "items": step}));
        let about = or_shorthand(&json!({"type": "string"}));
        let case = json!({"about": about, "pre": state, "steps": steps, "post": {"type": "object"}});
        json!({"cases": {"items": {"properties": case}}})
    });
    schema
}

/// The schema of a version file.
pub fn version() -> Schema {
    let mut schema = file::<VersionFile>("refstep version");
    Form::CHANGED.define(&mut schema);
    by_ruleset(&mut schema, |rule_set| json!({"params": Form::CHANGED.part(rule_set, "params")}));
    schema
}

/// The schema of a file that is read as a `T`.
pub fn file<T: JsonSchema>(title: &str) -> Schema {
    let mut schema = schema_for!(T);
    RecursiveTransform(close).transform(&mut schema);
    schema.insert("title".into(), title.into());
    if let Some(format) = schema.pointer_mut("/properties/format") {
        *format = json!({"const": FORMAT});
    }
    schema
}

/// Makes an object's fields depend on its `ruleset`.
pub fn by_ruleset(schema: &mut Schema, fields: impl Fn(&AnyRuleSet) -> Value) {
    let cases = rule_sets().iter().map(|rule_set| {
        let is_rule_set = json!({"properties": {"ruleset": {"const": rule_set.name}}, "required": ["ruleset"]});
        json!({"if": is_rule_set, "then": {"properties": fields(rule_set)}})
    });
    let names: Vec<&str> = rule_sets().iter().map(|rule_set| rule_set.name).collect();
    schema.insert("allOf".into(), cases.chain([json!({"properties": {"ruleset": {"enum": names}}})]).collect());
}

/// Refuses unknown fields and numbers from 2^53, as the reader does.
fn close(node: &mut Schema) {
    if node.get("properties").is_some() && node.get("additionalProperties").is_none() {
        node.insert("additionalProperties".into(), false.into());
    }
    // Only integers have a `format`, and no validator knows those.
    if node.remove("format").is_some() && node.get("maximum").is_none() {
        node.insert("maximum".into(), MAX_NUMBER.into());
    }
}

/// Gathers each object's fields in one place, so that it can be closed.
fn flatten(node: &mut Schema, definitions: &Schema) {
    if node.get("properties").is_none() {
        return;
    }
    let inner = node.remove("$ref").and_then(|reference| referent(&reference, definitions).cloned());
    if let Some(mut inner) = inner.or_else(|| Some(json!({"oneOf": node.remove("oneOf")?}))) {
        add_fields(&mut inner, node.as_value());
        *node = inner.try_into().unwrap_or_default();
    }
}

/// Lets an operation be `{op: upgrade}` too.
fn add_upgrade(op: &mut Value) {
    let upgrade = json!({"type": "object", "properties": {"op": {"const": UPGRADE}}, "required": ["op"]});
    if let Some(Value::Array(variants)) = op.get_mut("oneOf") {
        variants.push(upgrade);
    }
}

/// Adds the fields of the schema `more` to an object, or to each variant of an enum.
fn add_fields(target: &mut Value, more: &Value) {
    let Some(target) = target.as_object_mut() else { return };
    if let Some(Value::Array(variants)) = target.get_mut("oneOf") {
        return variants.iter_mut().for_each(|variant| add_fields(variant, more));
    }
    if let Value::Object(own) = target.entry("properties").or_insert(json!({})) {
        own.extend(more.get("properties").and_then(Value::as_object).cloned().unwrap_or_default());
    }
    if let Value::Array(own) = target.entry("required").or_insert(json!([])) {
        own.extend(more.get("required").and_then(Value::as_array).cloned().unwrap_or_default());
    }
}

fn add_definition(schema: &mut Schema, name: &str, definition: Value) {
    if let Value::Object(all) = schema.ensure_object().entry("$defs").or_insert(json!({})) {
        all.insert(name.to_owned(), definition);
    }
}

fn referent<'a>(reference: &Value, definitions: &'a Schema) -> Option<&'a Value> {
    definitions.get("$defs")?.get(reference.as_str()?.rsplit('/').next()?)
}

fn fields(properties: &mut Value) -> impl Iterator<Item = &mut Value> {
    properties.as_object_mut().into_iter().flat_map(Map::values_mut)
}

/// The value, or what a scenario may write in its place.
fn or_shorthand(schema: &Value) -> Value {
    json!({"anyOf": [schema, {"$ref": "#/$defs/shorthand"}]})
}

/// One of a rule set's IDs, or a list of them.
fn rules(rule_set: &AnyRuleSet) -> Value {
    let id = json!({"type": "string", "pattern": format!("^{}(-[A-Z]+)+$", rule_set.name.to_uppercase())});
    json!({"anyOf": [id, {"type": "array", "items": id}]})
}
