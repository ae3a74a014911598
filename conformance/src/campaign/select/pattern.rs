//! `--only`: which cases and versions a pattern selects.

use std::path::Path;
use std::str::FromStr;

use globset::{GlobBuilder, GlobSet, GlobSetBuilder};
use itertools::Itertools;
use refstep_engine::data::nearest;
use refstep_engine::rule_sets;
use refstep_vectors::Version;

use crate::adapter::protocol::Greeting;
use crate::error::{Error, Result};
use crate::text::notice;

/// A value of `--only`: the start of an ID, or a glob.
#[derive(Clone, Debug)]
pub struct Pattern {
    pub text: String,
    /// What an error calls it.
    given_as: &'static str,
    glob: Option<GlobSet>,
    /// If it has another name of a shipped version: that name, before the version's own.
    other_name: Option<(&'static str, &'static str)>,
    /// The same pattern with the version's own name.
    by_own_name: Option<Box<Pattern>>,
}

impl FromStr for Pattern {
    type Err = String;

    /// `*` stays within one part of the ID, unless the pattern starts with it.
    fn from_str(text: &str) -> Result<Self, String> {
        let mut set = GlobSetBuilder::new();
        let is_glob = text.contains(['*', '?', '[', '{']);
        for glob in [text.to_owned(), format!("{}/**", text.trim_end_matches('/'))].iter().filter(|_| is_glob) {
            set.add(
                GlobBuilder::new(glob)
                    .literal_separator(!text.starts_with('*'))
                    .build()
                    .map_err(|error| error.to_string())?,
            );
        }
        let mut other_names = rule_sets().iter().flat_map(|rule_set| rule_set.other_names).copied();
        let other_name = other_names.find(|(other, _)| text.split('/').nth(1) == Some(other));
        Ok(Self {
            text: text.to_owned(),
            given_as: "--only",
            glob: is_glob.then(|| set.build()).transpose().map_err(|error| error.to_string())?,
            other_name,
            by_own_name: other_name
                .map(|(other, own)| text.replacen(other, own, 1).parse().map(Box::new))
                .transpose()?,
        })
    }
}

/// The version by the name that a pattern calls it.
pub fn as_asked<'a>(version: &Version, only: impl IntoIterator<Item = &'a Pattern>) -> Version {
    let mut names = only.into_iter().filter_map(|pattern| pattern.other_name);
    version.asked_as(names.find(|(_, own)| *own == version.name).map(|(other, _)| other))
}

/// The ID, if a pattern calls its version by another name, with that name.
pub fn id_as_asked(id: &str, only: &[Pattern]) -> Option<String> {
    let mut names = only.iter().filter_map(|pattern| pattern.other_name);
    names.find(|(_, own)| id.split('/').nth(1) == Some(own)).map(|(other, own)| id.replacen(own, other, 1))
}

impl Pattern {
    #[must_use]
    pub fn given_as(self, given_as: &'static str) -> Self {
        Self { given_as, ..self }
    }

    pub fn matches(&self, id: &str) -> bool {
        self.glob.as_ref().map_or_else(|| id.starts_with(&self.text), |glob| glob.is_match(id))
            || self.by_own_name.as_ref().is_some_and(|pattern| pattern.matches(id))
    }

    /// Whether the pattern is this whole ID.
    pub fn is(&self, id: &str) -> bool {
        self.text == id || self.by_own_name.as_ref().is_some_and(|pattern| pattern.is(id))
    }

    /// Whether the pattern asks for this later version: it spells its name, or its version part fits no earlier one.
    pub fn names(&self, version: &Version) -> bool {
        let Ok(start) = self.start() else { return false };
        let fits_earlier = || Version::shipped().iter().any(|other| !other.is_later() && start.matches_version(other));
        self.text.contains(&version.name) || (start.matches_version(version) && !fits_earlier())
    }

    /// The part for the rule set and the version.
    fn start(&self) -> Result<Self, String> {
        self.text.split('/').take(2).join("/").parse()
    }

    /// Whether the pattern selects a version as a whole.
    pub fn matches_version(&self, version: &Version) -> bool {
        self.matches(&version.id()) || self.matches(&format!("{}/", version.id()))
    }

    /// Whether an ID under `parent` can match.
    pub fn may_match_under(&self, parent: &str) -> bool {
        let literal = self.text.split(['*', '?', '[', '{']).next().unwrap_or_default();
        let folder = format!("{parent}/");
        folder.starts_with(literal)
            || literal.starts_with(&folder)
            || self.by_own_name.as_ref().is_some_and(|pattern| pattern.may_match_under(parent))
    }

    pub(super) fn matched_nothing(&self) -> Error {
        let versions: Vec<String> = Version::shipped().iter().map(Version::id).collect();
        let near =
            nearest(&self.text.split('/').take(2).join("/"), versions.iter().map(String::as_str)).unwrap_or_default();
        Error::new(format!(
            "{} `{}` matches no case; IDs are <ruleset>/<version>/<suite>/<name>, such as {near}/…",
            self.given_as, self.text
        ))
    }
}

/// Generated cases stay within what an adapter declares. That must not quietly undo a filter: each
/// pattern needs a declared version, and with `no_skips` every version that it selects must be one.
/// Returns what is then not checked.
pub fn check_declared(
    only: &[Pattern],
    versions: &[Version],
    greeting: &Greeting,
    no_skips: bool,
) -> Result<Vec<String>> {
    let mut not_checked = Vec::new();
    for pattern in only {
        let start = pattern.start().map_err(Error::new)?;
        let selected: Vec<_> = versions.iter().filter(|version| start.matches_version(version)).collect();
        let lacking: Vec<_> = selected.iter().filter_map(|version| greeting.support(version).err()).collect();
        match lacking.first() {
            Some(reason) if no_skips || lacking.len() == selected.len() => {
                return Err(Error::new(format!("--only `{}`: {reason}", pattern.text)));
            }
            Some(reason) => {
                notice("warning", &format!("--only `{}` is not covered in full: {reason}", pattern.text));
                let ids =
                    selected.iter().filter(|version| greeting.support(version).is_err()).map(|version| version.id());
                not_checked.push(format!("what --only selects and the adapter does not declare: {}", ids.format(", ")));
            }
            None => {}
        }
    }
    Ok(not_checked)
}

/// The version in `file`, or else the shipped ones that `only` selects; all, if it is empty.
pub fn chosen_versions(file: Option<&Path>, only: &[Pattern]) -> Result<Vec<Version>> {
    if let Some(path) = file {
        return Ok(vec![Version::open(path)?]);
    }
    let shipped = Version::shipped();
    if let Some(pattern) = only.iter().find(|pattern| !shipped.iter().any(|version| pattern.matches_version(version))) {
        let ids = shipped.iter().map(Version::id).join(", ");
        return Err(Error::new(format!("--only `{}` matches no version; there are {ids}", pattern.text)));
    }
    Ok(shipped
        .iter()
        .filter(|version| only.is_empty() || only.iter().any(|pattern| pattern.matches_version(version)))
        .map(|version| as_asked(version, only))
        .collect())
}
