//! The versions next to one.

use refstep_engine::data::Value;
use refstep_vectors::Version;

/// `version` with one parameter read otherwise, or set as another shipped version has it. Each comes
/// with that setting, such as `eviction: single_pass`.
pub fn variants(version: &Version) -> Vec<(Version, String)> {
    let mut all = Vec::new();
    for (name, value) in version.params().entries() {
        let mut values = version.rule_set.readings(version.params(), name);
        for other in Version::all_of(version.rule_set).filter_map(|other| other.params().get(name)) {
            values.extend((!values.contains(other)).then(|| other.clone()));
        }
        for other in values.into_iter().filter(|other| other != value) {
            let setting = format!("{name}: {other}");
            let changed = version.extend(&version.name, &Value::map([(name.as_str(), other)]));
            all.extend(changed.ok().map(|changed| (changed, setting)));
        }
    }
    all
}
