//! Large states and long histories in a few words.

use std::cmp::Reverse;

use itertools::Itertools;
use refstep_engine::data::Value;
use refstep_vectors::Step;

/// A table or a list of up to this many is shown whole, and so is a history.
pub const WHOLE: usize = 16;
/// Of a longer one, this many are shown at each end.
const AT_EACH_END: usize = 2;

/// `value` with the middle of each large table and list left out, and counted.
pub fn abridged(value: &Value) -> Value {
    fn ends<T>(all: &[T], shown: impl Fn(&T) -> T, gap: impl Fn(String) -> T) -> Vec<T> {
        if all.len() <= WHOLE {
            return all.iter().map(shown).collect();
        }
        let mut ends = all.iter().take(AT_EACH_END).chain(all.iter().tail(AT_EACH_END)).map(shown).collect_vec();
        ends.insert(AT_EACH_END, gap(format!("{} more", all.len() - 2 * AT_EACH_END)));
        ends
    }
    match value {
        Value::List(items) => Value::List(ends(items, abridged, |more| format!("… {more}").as_str().into())),
        Value::Map(entries) => {
            let shown = |(key, value): &(_, Value)| (Clone::clone(key), abridged(value));
            Value::Map(ends(entries, shown, |more| ("…".into(), more.as_str().into())))
        }
        plain => plain.clone(),
    }
}

/// "300 steps: 200 call, 100 result".
pub fn history(steps: &[Step]) -> String {
    let names =
        steps.iter().map(Step::name).counts().into_iter().sorted_by_key(|(name, times)| (Reverse(*times), *name));
    format!("{} steps: {}", steps.len(), names.map(|(name, times)| format!("{times} {name}")).join(", "))
}

/// The largest tables of a state that are not shown whole: "300 in `earnings`, 20 in `targets.results`".
pub fn large_tables(state: &Value) -> Option<String> {
    fn collect<'a>(value: &'a Value, fields: &mut Vec<&'a str>, tables: &mut Vec<(Reverse<usize>, String)>) {
        let size = value.entries().len() + value.items().len();
        if size > WHOLE && !fields.is_empty() {
            tables.push((Reverse(size), fields.join(".")));
        }
        for (key, child) in value.entries() {
            let depth = fields.len();
            fields.extend(is_field(key).then_some(key.as_str()));
            collect(child, fields, tables);
            fields.truncate(depth);
        }
        value.items().iter().for_each(|item| collect(item, fields, tables));
    }
    let mut tables = Vec::new();
    collect(state, &mut Vec::new(), &mut tables);
    let largest = tables.iter().sorted().unique_by(|(_, place)| place).take(6);
    (!tables.is_empty()).then(|| largest.map(|(Reverse(size), place)| format!("{size} in `{place}`")).join(", "))
}

/// Whether a key is the name of a field, as against an address or a ticker.
pub fn is_field(key: &str) -> bool {
    key.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'_')
}
