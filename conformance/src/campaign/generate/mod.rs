//! A full suite for a version: its scenarios, and generated cases for what they leave out.

mod answers;
mod mutants;
mod transition;

use refstep_engine::{Coverage, Detail, Event, Kind, Play, Rule, Signatures};
use refstep_vectors::{Case, Rejected, Scenario, Source, Suite, Version};

use self::mutants::Hunt;
use super::cases::Cases;
use super::compare::changes;
use super::strength::Strength;
use crate::error::Result;
use crate::judge::Shrinker;

/// The sides of a comparison's boundary, each with its name.
const SIDES: [(Event, &str); 3] = [(Event::Under, "just-under"), (Event::On, "on"), (Event::Over, "just-over")];

#[derive(Default)]
pub struct Generation {
    pub suites: Vec<Suite>,
    /// The scenarios that do not hold in this version.
    pub rejected: Vec<Rejected>,
    /// How many do.
    pub held: usize,
    pub coverage: Coverage,
    /// The changed parameters for which no vector fails the version that this one extends.
    pub unshown: Vec<String>,
    /// Why there is no suite `transition`, if there is none.
    pub no_transition: Option<String>,
}

impl Generation {
    /// Draws `count` cases for what the scenarios leave out.
    pub fn new(version: &Version, count: u64) -> Result<(Self, Strength)> {
        let mut made = Self::default();
        let signatures = &mut Signatures::remembered();
        let folder = format!("scenarios/{}/", version.rule_set.name);
        for source in
            Source::scenarios().iter().filter(|source| source.suite_id().is_some_and(|id| id.starts_with(&folder)))
        {
            let filled = Scenario::read(source.open()?)?.fill(version, signatures);
            made.rejected.extend(filled.rejected);
            made.held += filled.suite.cases.len();
            made.add(filled.suite);
        }
        let mut generated = made.close_gaps(version, count, signatures)?;
        let base = version.base.as_deref().and_then(|base| Version::find(version.rule_set, base).ok());
        if let Some(base) = base.filter(|base| base.params() != version.params()) {
            let changes = changes(base, version, count / 2)?;
            let unshown = changes.iter().filter(|change| change.differences.iter().all(|found| !found.is_of_new));
            made.unshown = unshown.map(|change| change.parameter.clone()).collect();
            let differences = changes.into_iter().flat_map(|change| {
                let of_new = change.differences.into_iter().filter(|difference| difference.is_of_new);
                of_new.enumerate().map(move |(index, difference)| {
                    difference.case.named(&format!("{}-{}", change.parameter, index + 1))
                })
            });
            made.add(named_suite(version, "changes", differences.collect()));
        }
        let strength = Strength::of(version, made.suites.iter().flat_map(|suite| &suite.cases).chain(&generated))?;
        let strength = Hunt { version, strength, cases: &mut generated, signatures }.among(count)?;
        generated.sort_by(|a, b| a.name.cmp(&b.name));
        made.add(named_suite(version, "generated", generated));
        made.add_transition(version, count / 5, signatures)?;
        Ok((made, strength))
    }

    /// The boundary sides that no case has hit, of rules that compare.
    pub fn missed_sides(&self, version: &Version) -> Vec<String> {
        let compares = |rule: &&&Rule| {
            [Event::Compared, Event::Under, Event::On, Event::Over].iter().any(|event| self.coverage.has(rule, *event))
        };
        let rules = version
            .rule_set
            .rules()
            .iter()
            .filter(compares)
            .filter(|rule| version.reference.unreachable(rule).is_none());
        rules
            .flat_map(|rule| {
                SIDES
                    .iter()
                    .filter(|(side, _)| !self.coverage.has(rule, *side))
                    .map(|(_, name)| format!("{} ({name})", rule.id))
            })
            .collect()
    }

    fn add(&mut self, suite: Suite) {
        let plays = suite
            .cases
            .iter()
            .filter(|_| suite.version.upgrade_from.is_none())
            .filter_map(|case| case.replay(&suite.version, case.steps.len(), Detail::Boundaries).ok());
        plays.flat_map(|play| play.steps).for_each(|step| self.coverage.add(step.events()));
        self.suites.extend((!suite.cases.is_empty()).then_some(suite));
    }

    /// A shipped version's generated cases keep their IDs and steps, whatever the generator draws today.
    fn released_cases(&mut self, version: &Version) -> Result<Vec<Case>> {
        let id = format!("{}/generated", version.id());
        let source =
            Source::vectors().into_iter().find(|source| version.is_shipped() && source.suite_id() == Some(&id));
        let Some(source) = source else { return Ok(Vec::new()) };
        let mut cases = Vec::new();
        for case in Suite::read(&source.open()?)?.cases {
            let Ok(play) = case.replay(version, case.steps.len(), Detail::Boundaries) else { continue };
            play.steps.iter().for_each(|step| self.coverage.add(step.events()));
            cases.push(Case::from_play(&case.name, &case.about, play));
        }
        Ok(cases)
    }

    /// A shrunk case for each thing that can happen to a rule, and has not.
    fn close_gaps(&mut self, version: &Version, count: u64, signatures: &mut Signatures) -> Result<Vec<Case>> {
        let drawn = Cases::of(version)?;
        let mut cases = self.released_cases(version)?;
        for number in 0..count {
            let drawing = drawn.drawing(number);
            let play = drawing.play(Detail::Boundaries, &mut Signatures::off())?;
            for entry in play.steps.iter().flat_map(|step| step.events()) {
                let rule = entry.rule;
                let event = entry.event;
                let name = match event {
                    _ if self.coverage.has(rule, event) || rule.kind == Kind::Invariant => continue,
                    Event::Passed => "passes",
                    Event::Failed => "fails",
                    Event::Applied => "applies",
                    _ => match SIDES.iter().find(|(side, _)| *side == event) {
                        Some((_, name)) => name,
                        None => continue,
                    },
                };
                let hits = |play: &Play| {
                    play.steps
                        .iter()
                        .flat_map(|step| step.events())
                        .any(|entry| entry.rule.index == rule.index && entry.event == event)
                };
                let script = drawing.script(signatures)?;
                let smallest = Shrinker::shrink(version, signatures, script, |play: &Play| Ok(hits(play).into()))?;
                let Some(smallest) = smallest.map(|shrunk| shrunk.play).filter(hits) else { continue };
                smallest.steps.iter().for_each(|step| self.coverage.add(step.events()));
                let short = rule.id.split_once('-').map_or(rule.id, |(_, rest)| rest).to_lowercase();
                let about = format!("Generated for {}: {}.", rule.id, name.replace('-', " "));
                let case = Case::from_play(&format!("{short}-{name}"), &about, smallest);
                cases.retain(|earlier| earlier.name != case.name);
                cases.push(case);
            }
        }
        Ok(cases)
    }
}

/// A suite of generated cases, with the generator's named accounts.
pub fn named_suite(version: &Version, name: &str, cases: Vec<Case>) -> Suite {
    let accounts = version.reference.named_accounts();
    Suite::new(version, name, accounts.iter().map(|(name, address)| (name.as_str(), address.as_str())), cases)
}
