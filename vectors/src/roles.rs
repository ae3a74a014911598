//! A version in its other roles: as the end of an upgrade, and with answers from another implementation.

use std::sync::Arc;

use refstep_engine::data::{DataError, Value};
use refstep_engine::{AnyRuleSet, Crossing, Overlay, Reference};
use schemars::JsonSchema;
use serde::Deserialize;

use crate::Version;

/// The version in which the cases of a file start, before their step `upgrade`.
#[derive(Deserialize, JsonSchema)]
#[schemars(inline)]
pub(crate) struct Earlier {
    version: String,
    /// For a version of your own, the shipped one that it comes from.
    extends: Option<String>,
    #[serde(default)]
    params: Value,
}

impl Earlier {
    pub fn check(&self, rule_set: &'static AnyRuleSet) -> Result<Version, DataError> {
        Version::stated(rule_set, &self.version, self.extends.as_deref(), &self.params)
    }
}

impl Version {
    /// This version for cases that start in the one that it extends. An error says why there are none.
    pub fn upgraded(&self) -> Result<Self, String> {
        let parent = self.parent().ok_or_else(|| format!("{} extends no version, so it has no upgrade", self.name))?;
        let unstated = self.rule_set.unstated_upgrades.iter().find(|(name, _)| self.is_shipped() && *name == self.name);
        match unstated {
            Some((_, reason)) => Err(format!("no upgrade from {} to {} is stated: {reason}", parent.name, self.name)),
            None => Ok(self.upgraded_from(parent.clone())),
        }
    }

    /// This version for cases that start in `old`.
    #[must_use]
    pub fn upgraded_from(&self, old: Self) -> Self {
        let mut version = self.clone();
        version.reference = Crossing { old: old.reference.clone(), new: self.reference.clone() }.into_reference();
        version.upgrade_from = Some(old.into());
        version
    }

    /// This version for cases whose answers are those of the implementation `source`, as `reference` gives them.
    #[must_use]
    pub fn answered_by(&self, source: &str, reference: Arc<dyn Reference>) -> Self {
        let mut version = self.clone();
        version.reference = reference;
        version.answers_from = Some(source.to_owned());
        version
    }

    /// The reference's own rules, whoever answers in this version.
    pub fn own_reference(&self) -> Arc<dyn Reference> {
        if self.answers_from.is_none() {
            return self.reference.clone();
        }
        let new = self.rule_set.configure(self.params()).unwrap_or_else(|_| self.reference.clone());
        match &self.upgrade_from {
            Some(old) => Crossing { old: old.reference.clone(), new }.into_reference(),
            None => new,
        }
    }

    /// The fields by which a vector file names it.
    pub(crate) fn header(&self) -> Vec<(&'static str, Value)> {
        let base = self.base.as_deref().filter(|_| !self.is_shipped()).map(|base| ("extends", base.into()));
        [("version", self.name.as_str().into())]
            .into_iter()
            .chain(base)
            .chain([("params", self.params().clone())])
            .collect()
    }
}
