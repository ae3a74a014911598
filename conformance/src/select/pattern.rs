//! `--only`: which cases and versions a pattern selects.

use crate::error::{Error, Result};
use crate::protocol::Greeting;
use crate::text::notice;
use globset::{GlobBuilder, GlobSet, GlobSetBuilder};
use refstep_engine::data::nearest;
use refstep_vectors::Version;
use std::path::Path;
use std::str::FromStr;

/// A value of `--only`: the start of an ID, or a glob.
#[derive(Clone, Debug)]
pub struct Pattern {
    pub text: String,
    glob: Option<GlobSet>,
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
        Ok(Self {
            text: text.to_owned(),
            glob: is_glob.then(|| set.build()).transpose().map_err(|error| error.to_string())?,
        })
    }
}

impl Pattern {
    pub fn matches(&self, id: &str) -> bool {
        self.glob.as_ref().map_or_else(|| id.starts_with(&self.text), |glob| glob.is_match(id))
    }

    /// Whether the pattern selects a version as a whole.
    pub fn matches_version(&self, version: &Version) -> bool {
        self.matches(&version.id()) || self.matches(&format!("{}/", version.id()))
    }

    /// Whether an ID under `parent` can match.
    pub(super) fn may_match_under(&self, parent: &str) -> bool {
        let literal = self.text.split(['*', '?', '[', '{']).next().unwrap_or_default();
        let parent = format!("{parent}/");
        parent.starts_with(literal) || literal.starts_with(&parent)
    }

    pub(super) fn matched_nothing(&self) -> Error {
        let versions: Vec<String> = Version::shipped().iter().map(Version::id).collect();
        let start: Vec<&str> = self.text.split('/').take(2).collect();
        let near = nearest(&start.join("/"), versions.iter().map(String::as_str)).unwrap_or_default();
        Error::new(format!(
            "--only `{}` matches no case; IDs are <ruleset>/<version>/<suite>/<name>, such as {near}/…",
            self.text
        ))
    }
}

/// Generated cases stay within what an adapter declares. That must not quietly undo a filter: each
/// pattern needs a declared version, and with `no_skips` every version that it selects must be one.
pub fn check_declared(only: &[Pattern], versions: &[Version], greeting: &Greeting, no_skips: bool) -> Result<()> {
    for pattern in only {
        let start: Pattern =
            pattern.text.split('/').take(2).collect::<Vec<_>>().join("/").parse().map_err(Error::new)?;
        let selected: Vec<_> = versions.iter().filter(|version| start.matches_version(version)).collect();
        let lacking: Vec<_> = selected.iter().filter_map(|version| greeting.support(version).err()).collect();
        match lacking.first() {
            Some(reason) if no_skips || lacking.len() == selected.len() => {
                return Err(Error::new(format!("--only `{}`: {reason}", pattern.text)));
            }
            Some(reason) => notice("warning", &format!("--only `{}` is not covered in full: {reason}", pattern.text)),
            None => {}
        }
    }
    Ok(())
}

/// The version in `file`, or else the shipped ones that `only` selects; all, if it is empty.
pub fn chosen_versions(file: Option<&Path>, only: &[Pattern]) -> Result<Vec<Version>> {
    if let Some(path) = file {
        return Ok(vec![Version::open(path)?]);
    }
    let shipped = Version::shipped();
    if let Some(pattern) = only.iter().find(|pattern| !shipped.iter().any(|version| pattern.matches_version(version))) {
        let ids: Vec<String> = shipped.iter().map(Version::id).collect();
        return Err(Error::new(format!("--only `{}` matches no version; there are {}", pattern.text, ids.join(", "))));
    }
    Ok(shipped
        .iter()
        .filter(|version| only.is_empty() || only.iter().any(|pattern| pattern.matches_version(version)))
        .cloned()
        .collect())
}
