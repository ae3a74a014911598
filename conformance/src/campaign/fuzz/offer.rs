//! The versions that a fuzzing run offers to an adapter, and what the run then leaves out.

use refstep_vectors::Version;

use crate::adapter::protocol::Greeting;
use crate::campaign::cases::Cases;
use crate::campaign::findings::Journal;
use crate::campaign::select::{Audience, Pattern, as_asked, check_declared};
use crate::error::Result;
use crate::report::Report;

pub struct Offer<'a> {
    pub only: &'a [Pattern],
    pub greeting: &'a Greeting,
    pub no_skips: bool,
    /// A version in place of the shipped ones.
    pub own: Option<&'a Version>,
    /// The run that this one goes on from.
    pub earlier: Option<&'a Journal>,
}

/// What a run's report says beside its verdicts.
#[derive(Clone)]
pub struct Caveats {
    not_chosen: Vec<String>,
    pub not_checked: Vec<String>,
    pub notices: Vec<String>,
}

impl Offer<'_> {
    pub fn cases(&self, seed: u64, max_size: usize) -> Result<(Cases, Caveats)> {
        let mut audience = Audience::new(self.greeting);
        let shipped = self.shipped_versions(&mut audience);
        let offered = self.own.map_or(&shipped[..], std::slice::from_ref);
        let cases = Cases::new(seed, offered, self.only, self.greeting)?.up_to(max_size);
        cases.versions().for_each(|version| audience.draws_from(version));
        let selected = offered.iter().filter(|version| self.selects(version));
        let mut not_checked = Vec::from_iter(self.greeting.undeclared(selected));
        not_checked.extend(check_declared(self.only, &shipped, self.greeting, self.no_skips)?);
        Ok((cases, Caveats { not_chosen: audience.left_out(), not_checked, notices: Vec::new() }))
    }

    fn selects(&self, version: &Version) -> bool {
        self.only.is_empty() || self.only.iter().any(|only| only.may_match_under(&version.id()))
    }

    /// A run goes on with the later versions that it began with.
    fn shipped_versions(&self, audience: &mut Audience) -> Vec<Version> {
        let was_drawn = |version: &Version| {
            let start = format!("{}/", version.id());
            self.earlier.is_none_or(|earlier| earlier.suites.iter().any(|suite| suite.starts_with(&start)))
        };
        let mut shipped: Vec<_> = Version::shipped().iter().map(|version| as_asked(version, self.only)).collect();
        shipped.retain(|version| {
            let is_wanted = self.own.is_none() && self.selects(version);
            let is_named = self.only.iter().any(|only| only.names(version));
            !version.is_later()
                || (is_wanted && (is_named || was_drawn(version)) && audience.chooses_version(version, self.only))
        });
        shipped
    }
}

impl Caveats {
    pub fn add_to(self, report: &mut Report) {
        report.not_chosen.extend(self.not_chosen);
        report.not_checked.extend(self.not_checked);
        report.notices.extend(self.notices);
    }
}
