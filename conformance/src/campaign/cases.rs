//! Generated cases by number: the same seed and number always give the same case.

use std::sync::Arc;

use itertools::Itertools;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};
use refstep_engine::{Detail, Draw, Play, PlayError, Scope, Script, Signatures};
use refstep_vectors::{Case, Suite, Version};

use super::evidence;
use super::select::Pattern;
use crate::adapter::Job;
use crate::adapter::protocol::{Greeting, Support};
use crate::checksum::Checksum;
use crate::error::{Error, Result};

/// How many cases stand for the generator in a checksum.
const SAMPLE: u64 = 32;

/// A version and a theme to draw cases from.
pub struct Target {
    /// The version and the named accounts, with the theme as its name.
    pub suite: Arc<Suite>,
    scope: Scope,
}

pub struct Cases {
    pub seed: u64,
    pub targets: Vec<Target>,
}

/// One case's target and random bytes.
pub struct Drawing<'a> {
    pub target: &'a Target,
    seed: u64,
    number: u64,
    bytes: [u8; 2048],
}

impl Cases {
    /// The cases of `versions` that `only` selects and the adapter declares.
    pub fn new(seed: u64, versions: &[Version], only: &[Pattern], greeting: &Greeting) -> Result<Self> {
        let themes = versions.iter().flat_map(|version| {
            version
                .rule_set
                .themes
                .iter()
                .map(move |theme| (version, theme, format!("{}/{}/case", version.id(), theme.name)))
        });
        if let Some(pattern) = only.iter().find(|pattern| !themes.clone().any(|(.., id)| pattern.matches(&id))) {
            let suites = themes.map(|(version, theme, _)| format!("{}/*/{}", version.rule_set.name, theme.name));
            return Err(Error::new(format!(
                "--only `{}` matches no case that can be generated; their suites are {}",
                pattern.text,
                suites.sorted().dedup().join(", ")
            )));
        }
        let mut targets = Vec::new();
        let mut skip_reason = "the adapter declares none of their operations".to_owned();
        for (version, theme, _) in
            themes.filter(|(.., id)| only.is_empty() || only.iter().any(|pattern| pattern.matches(id)))
        {
            let scope = greeting.support(version).map(|support| {
                let scope = Scope::new(theme, |op| support.takes(op), support.has_signatures())?;
                Some(scope.with(support.extensions(version.rule_set)).with_actions(support.actions.clone()))
            });
            let Some(scope) = scope.map_err(|reason| skip_reason = reason).ok().flatten() else { continue };
            let mut suite = Suite::new(version, theme.name, [], Vec::new());
            suite.names =
                version.reference.named_accounts().into_iter().map(|(name, address)| (address, name)).collect();
            targets.push(Target { suite: Arc::new(suite), scope });
        }
        if targets.is_empty() {
            return Err(Error::new(format!("no case can be generated: {skip_reason}")));
        }
        Ok(Self { seed, targets })
    }

    /// The cases of one version, always the same. They are those that real code can take: all, with keys.
    pub fn of(version: &Version) -> Result<Self> {
        let with = version.rule_set.extensions.iter().map(|extension| extension.name.to_owned()).collect();
        let greeting = Greeting::of_every_version("", "", &Support { with, ..Support::default() })?;
        Self::new(0, std::slice::from_ref(version), &[], &greeting)
    }

    /// A checksum that differs for another seed, version or generator.
    pub fn checksum(&self) -> Result<String> {
        let mut checksum = Checksum::default();
        for target in &self.targets {
            checksum.add(target.suite.id());
            checksum.add(target.suite.version.params_as_json());
        }
        for number in 0..SAMPLE {
            checksum.add(evidence::checksum(&self.drawing(number).job(&mut Signatures::off())?.case));
        }
        Ok(checksum.finish())
    }

    #[expect(clippy::indexing_slicing, reason = "there is a target, and the index is taken modulo their number")]
    pub fn drawing(&self, number: u64) -> Drawing<'_> {
        let mut random = ChaCha8Rng::seed_from_u64(self.seed);
        random.set_stream(number);
        let target = &self.targets[random.next_u32() as usize % self.targets.len()];
        let mut bytes = [0; 2048];
        random.fill_bytes(&mut bytes);
        Drawing { target, seed: self.seed, number, bytes }
    }
}

impl Drawing<'_> {
    pub fn play(&self, detail: Detail, signatures: &mut Signatures) -> Result<Play> {
        let draw = Draw { bytes: &self.bytes, scope: &self.target.scope, signatures };
        self.target.suite.version.reference.draw(draw, detail).map_err(|error| self.blame(&error))
    }

    pub fn job(&self, signatures: &mut Signatures) -> Result<Job> {
        let case = Case::from_play("case", "", self.play(Detail::Decisions, signatures)?);
        Ok(Job { index: self.number, suite: Arc::clone(&self.target.suite), case })
    }

    pub fn script(&self, signatures: &mut Signatures) -> Result<Script> {
        let draw = Draw { bytes: &self.bytes, scope: &self.target.scope, signatures };
        let mut script = Script::default();
        self.target.suite.version.reference.draw_script(draw, &mut script).map_err(|error| self.blame(&error))?;
        Ok(script)
    }

    fn blame(&self, error: &PlayError) -> Error {
        Error::new(format!(
            "the reference failed on case {} of seed {} in {}: {error}",
            self.number,
            self.seed,
            self.target.suite.id()
        ))
    }
}
