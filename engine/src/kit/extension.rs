//! What a rule set has gained since its first release. An adapter gets each part only if it asks.

use crate::data::Value;

/// A named addition to a rule set: further cases, or further fields in every request.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Extension {
    /// The name by which a greeting asks for it.
    pub name: &'static str,
    /// The parameters that came with it.
    pub params: &'static [&'static str],
    /// Whether it adds fields to every request. If not, it adds cases.
    pub adds_fields: bool,
}

/// The extension, in every rule set, for cases that cross from one version to the next.
pub static UPGRADES: Extension = Extension::of_cases("upgrades", &[]);

/// The operation at which such a case crosses.
pub const UPGRADE: &str = "upgrade";

impl Extension {
    /// An extension that adds cases, and these parameters.
    pub const fn of_cases(name: &'static str, params: &'static [&'static str]) -> Self {
        Self { name, params, adds_fields: false }
    }

    /// An extension that adds fields to every request.
    pub const fn of_fields(name: &'static str) -> Self {
        Self { name, params: &[], adds_fields: true }
    }
}

/// Some extensions of one rule set, by ascending name.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Extensions(Vec<&'static Extension>);

impl Extensions {
    /// Whether `extension` is one of them.
    pub fn has(&self, extension: &Extension) -> bool {
        self.iter().any(|other| other.name == extension.name)
    }

    /// Adds `extension`, unless it is there.
    pub fn add(&mut self, extension: &'static Extension) {
        if let Err(place) = self.0.binary_search_by_key(&extension.name, |other| other.name) {
            self.0.insert(place, extension);
        }
    }

    /// Each of them.
    pub fn iter(&self) -> impl Iterator<Item = &'static Extension> + Clone {
        self.0.iter().copied()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The first of them that `others` lack.
    pub fn first_not_in(&self, others: &Self) -> Option<&'static Extension> {
        self.iter().find(|extension| !others.has(extension))
    }
}

impl Extend<&'static Extension> for Extensions {
    fn extend<I: IntoIterator<Item = &'static Extension>>(&mut self, extensions: I) {
        extensions.into_iter().for_each(|extension| self.add(extension));
    }
}

impl FromIterator<&'static Extension> for Extensions {
    fn from_iter<I: IntoIterator<Item = &'static Extension>>(extensions: I) -> Self {
        let mut all = Self::default();
        all.extend(extensions);
        all
    }
}

/// The parts of a request to which an extension may add fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Payload {
    /// The starting state.
    pub pre: Value,
    /// The operations.
    pub steps: Vec<Value>,
    /// Private keys by address, if they were asked for.
    pub keys: Option<Value>,
}

impl Payload {
    /// A case as it is, with nothing added.
    pub fn new(pre: Value, steps: Vec<Value>) -> Self {
        Self { pre, steps, keys: None }
    }
}
