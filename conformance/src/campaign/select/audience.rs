//! What is newer than an adapter is not chosen for it, unless it asks.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use refstep_vectors::Version;

use super::Pattern;
use crate::adapter::protocol::{Greeting, Request};
use crate::text::count;

/// Why a case is not for an adapter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unfit {
    /// It needs this extension.
    Needs(&'static str),
    /// An account signs whose key nobody has.
    NoKey,
    /// It starts in an earlier version, which the adapter does not have.
    NoEarlier,
}

impl Unfit {
    pub fn of(request: Request, greeting: &Greeting) -> Option<Self> {
        let support = greeting.of(request.suite.version.rule_set);
        let unasked = request.case.needs.iter().find(|extension| !support.asks(extension));
        unasked
            .map(|extension| Self::Needs(extension.name))
            .or_else(|| greeting.support(request.suite.version.upgrade_from.as_ref()?).err().map(|_| Self::NoEarlier))
            .or_else(|| request.with_fields(support).err().map(|_| Self::NoKey))
    }
}

/// An adapter's greeting, and what has been left out for it so far.
#[derive(Clone, Default)]
pub struct Audience {
    greeting: Greeting,
    cases: BTreeMap<Unfit, usize>,
    /// The extensions without which cases are generated.
    undrawn: BTreeSet<&'static str>,
    versions: BTreeSet<String>,
    /// By version: the name under which it is sent, and those that are asked for or declared, and are not.
    unsent_names: BTreeMap<String, (String, BTreeSet<String>)>,
}

impl Audience {
    pub fn new(greeting: &Greeting) -> Self {
        Self { greeting: greeting.clone(), ..Self::default() }
    }

    /// A version that came after the first release is chosen where the adapter declares it, or a pattern names it.
    pub fn chooses_version(&mut self, version: &Version, only: &[Pattern]) -> bool {
        let is_chosen = !version.is_later()
            || self.greeting.declares_later(version)
            || only.iter().any(|pattern| pattern.names(version));
        // To an adapter that lists its versions, another one is no news.
        if !is_chosen && self.greeting.of(version.rule_set).follows_params() {
            self.versions.insert(version.id());
        }
        is_chosen
    }

    /// A user's own files of a later version are also chosen for any adapter that can take them.
    pub fn takes_version(&self, version: &Version) -> bool {
        self.greeting.support(version).is_ok()
    }

    pub fn chooses_case(&mut self, request: Request) -> bool {
        self.note_names(&request.suite.version);
        let Some(unfit) = Unfit::of(request, &self.greeting) else { return true };
        // The cases of a version that it does not have are of no interest to the adapter.
        if self.takes_version(&request.suite.version) {
            *self.cases.entry(unfit).or_default() += 1;
        }
        false
    }

    /// Takes note that cases of this version are generated, within what the adapter asks for.
    pub fn draws_from(&mut self, version: &Version) {
        self.note_names(version);
        let support = self.greeting.of(version.rule_set);
        let unasked = version.rule_set.case_extensions();
        self.undrawn
            .extend(unasked.iter().filter(|extension| !support.asks(extension)).map(|extension| extension.name));
    }

    /// Releases that share a version get its cases once, under one name.
    fn note_names(&mut self, version: &Version) {
        let support = self.greeting.of(version.rule_set);
        let Some(sent) = support.name_for(version) else { return };
        let asked = version.names().next().filter(|name| *name != version.name);
        let declared = version.names().filter(|name| support.versions.iter().any(|declared| declared == name));
        let unsent: BTreeSet<String> = declared.chain(asked).filter(|name| *name != sent).map(str::to_owned).collect();
        if !unsent.is_empty() {
            self.unsent_names.insert(version.id(), (sent.to_owned(), unsent));
        }
    }

    /// What has been left out, in parts of a sentence.
    pub fn left_out(&self) -> Vec<String> {
        let cases = self.cases.iter().map(|(unfit, cases)| match unfit {
            Unfit::Needs(name) => format!("{} for adapters with `{name}`", count(*cases, "case")),
            Unfit::NoEarlier => format!("{} of an upgrade from a version that is not declared", count(*cases, "case")),
            Unfit::NoKey => format!("{} in which an address without a key signs", count(*cases, "case")),
        });
        let cases = cases.chain(self.undrawn.iter().map(|name| format!("cases for adapters with `{name}`")));
        let versions = self.versions.iter().join(", ");
        let names = self.unsent_names.values().map(|(sent, unsent)| {
            let unsent = unsent.iter().join(", ");
            format!(
                "{unsent}, whose cases were sent as {sent}; --only picks one of the names that the adapter declares"
            )
        });
        cases
            .chain(names)
            .chain((!versions.is_empty()).then(|| format!("{versions}, unless declared or named by --only")))
            .collect()
    }
}
