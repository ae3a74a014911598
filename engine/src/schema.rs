//! JSON Schemas of a rule set's types.

use std::str::FromStr;

use schemars::generate::SchemaSettings;
use schemars::{Schema, json_schema};

use crate::data::hint;
use crate::ruleset::RuleSet;

/// See [`Family::schemas`](crate::Family::schemas).
pub fn definitions<R: RuleSet>(pointer: &str) -> Schema {
    let settings =
        SchemaSettings::draft2020_12().with(|settings| settings.definitions_path = format!("{pointer}/$defs").into());
    let mut generator = settings.into_generator();
    let roots = [
        ("params", generator.subschema_for::<R::Params>()),
        ("state", generator.subschema_for::<R::State>()),
        ("op", generator.subschema_for::<R::Op>()),
        ("result", generator.subschema_for::<R::Output>()),
    ];
    let mut definitions = generator.take_definitions(false);
    definitions.extend(roots.map(|(name, schema)| (name.to_owned(), schema.to_value())));
    json_schema!({"$defs": definitions})
}

/// The schema of a type that is written as text. One that takes digits takes a plain number too.
pub fn text<T: FromStr>(hint: &str, pattern: &str) -> Schema {
    let mut schema = json_schema!({"type": "string", "pattern": format!("^({pattern})$")});
    if "1".parse::<T>().is_ok() {
        schema.insert("type".into(), ["string", "integer"].into());
    }
    if hint == hint::ADDRESS {
        schema.insert("x-named".into(), true.into());
    }
    schema
}
