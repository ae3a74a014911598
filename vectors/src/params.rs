//! A version's parameters as each adapter gets them: without those of extensions that it does not ask for.

use refstep_engine::data::Value;
use refstep_engine::{AnyRuleSet, Extension};

use crate::json;

/// The extension with which a parameter came, unless it is of the first release.
pub fn extension_of(rule_set: &AnyRuleSet, param: &str) -> Option<&'static Extension> {
    rule_set.extensions.iter().copied().find(|extension| extension.params.contains(&param))
}

/// Every request repeats the parameters, so they are written once.
pub struct ParamsAsJson {
    whole: Vec<u8>,
    /// Each `"name":value`, after its extension.
    entries: Vec<(Option<&'static Extension>, Vec<u8>)>,
}

impl ParamsAsJson {
    pub fn new(rule_set: &AnyRuleSet, params: &Value) -> Self {
        let mut whole = Vec::new();
        json::write(params, &mut whole);
        let entries = params.entries().iter().map(|(name, value)| {
            let mut entry = format!("\"{name}\":").into_bytes();
            json::write(value, &mut entry);
            (extension_of(rule_set, name), entry)
        });
        Self { whole, entries: entries.collect() }
    }

    pub fn whole(&self) -> &[u8] {
        &self.whole
    }

    pub fn write(&self, asks: impl Fn(&Extension) -> bool, text: &mut Vec<u8>) {
        let known = self.entries.iter().filter(|(extension, _)| extension.is_none_or(&asks));
        text.push(b'{');
        for (place, (_, entry)) in known.enumerate() {
            text.extend((place > 0).then_some(b','));
            text.extend_from_slice(entry);
        }
        text.push(b'}');
    }
}
