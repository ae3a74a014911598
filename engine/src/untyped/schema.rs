//! JSON Schemas of a rule set's types.

use schemars::generate::SchemaSettings;
use schemars::{Schema, json_schema};

use crate::kit::RuleSet;

/// See [`AnyRuleSet::schemas`](super::AnyRuleSet::schemas).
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
