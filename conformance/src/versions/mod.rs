//! Work on versions: what differs between two, a full suite for one, and which one an adapter follows.

pub mod compare;
pub mod describe;
pub mod diagnosis;
pub mod suite;

use refstep_engine::data::Value;
use refstep_vectors::Version;

/// `version` with one parameter read otherwise, or set as another shipped version has it. Each comes
/// with that setting, such as `eviction: single_pass`.
fn variants(version: &Version) -> Vec<(Version, String)> {
    let mut all = Vec::new();
    for (name, value) in version.params().entries() {
        let mut values = version.family.readings(version.params(), name);
        for other in Version::all_of(version.family).filter_map(|other| other.params().get(name)) {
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
