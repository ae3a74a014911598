//! Generated cases by number: the same seed and number always give the same case, unless there is a corpus.

use std::path::Path;
use std::sync::Arc;

use itertools::Itertools;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};
use refstep_engine::kit::{Dice, Profile, SMALL};
use refstep_engine::{Detail, Draw, Features, Play, PlayError, Scope, Script, Signatures, Transcript};
use refstep_vectors::{Case, Suite, Version};

use super::corpus::{Corpus, Input};
use super::evidence;
use super::oracle::Oracle;
use super::select::Pattern;
use crate::adapter::Job;
use crate::adapter::protocol::{Greeting, Support};
use crate::checksum::Checksum;
use crate::error::{Error, Result};
use crate::report::Shard;

/// How many cases stand for the generator in a checksum.
const SAMPLE: u64 = 32;

/// A version and a theme to draw cases from.
#[derive(Clone)]
pub struct Target {
    /// The version and the named accounts, with the theme as its name.
    pub suite: Arc<Suite>,
    /// The same for each target of one version.
    pub version_number: usize,
    scope: Scope,
}

pub struct Cases {
    pub seed: u64,
    pub targets: Vec<Target>,
    pub corpus: Option<Corpus>,
    max_size: usize,
    /// The input of every case, where another fuzzer has given one.
    only: Option<Input>,
}

/// One case's target and random bytes.
pub struct Drawing<'a> {
    pub target: &'a Target,
    pub input: Input,
    seed: u64,
    pub number: u64,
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
        let mut targets: Vec<Target> = Vec::new();
        let mut skip_reason = "the adapter declares none of their operations".to_owned();
        for (version, theme, _) in
            themes.filter(|(.., id)| only.is_empty() || only.iter().any(|pattern| pattern.matches(id)))
        {
            let scope = greeting.support(version).map(|support| {
                let scope = Scope::new(theme, |op| support.takes(op), support.has_signatures());
                let scope = scope.filter(|_| theme.extension.is_none_or(|extension| support.asks(extension)))?;
                Some(scope.with(support.extensions(version.rule_set)).with_actions(support.actions.clone()))
            });
            let Some(scope) = scope.map_err(|reason| skip_reason = reason).ok().flatten() else { continue };
            let mut suite = Suite::new(version, theme.name, [], Vec::new());
            suite.names =
                version.reference.named_accounts().into_iter().map(|(name, address)| (address, name)).collect();
            let version_number = targets.iter().take_while(|other| other.suite.version.id() != version.id()).count();
            targets.push(Target { suite: Arc::new(suite), version_number, scope });
        }
        if targets.is_empty() {
            return Err(Error::new(format!("no case can be generated: {skip_reason}")));
        }
        Ok(Self { seed, targets, corpus: None, max_size: SMALL, only: None })
    }

    /// The same, with cases of up to this size among them. Without it, all are small.
    #[must_use]
    pub fn up_to(mut self, max_size: usize) -> Self {
        self.targets.iter_mut().for_each(|target| target.scope = target.scope.clone().with_max_size(max_size));
        Self { max_size, ..self }
    }

    /// Has `oracle` answer the cases, in its version `named`. Returns why each version that it lacks is left out.
    pub fn answer_by(&mut self, oracle: &Arc<Oracle>, named: Option<&str>) -> Result<Vec<String>> {
        let mut lacking = Vec::new();
        self.targets.retain_mut(|target| {
            let mut suite = Suite::clone(&target.suite);
            let theirs = oracle.own_version(&suite.version, named).map_err(|reason| lacking.push(reason));
            let Ok(theirs) = theirs else { return false };
            suite.version = oracle.version(&suite.version, &theirs, suite.names.clone());
            target.suite = suite.into();
            true
        });
        lacking.dedup();
        if self.targets.is_empty() {
            let remedy = "give --only and --against-version, so that each adapter has a version";
            return Err(Error::new(format!("no case can be generated: {}; {remedy}", lacking.join("; "))));
        }
        Ok(lacking)
    }

    /// From the place `first` of the shard on, draws with the corpus in `folder`. Returns notices.
    pub fn learn_from(&mut self, folder: &Path, shard: Shard, first: u64) -> Result<Vec<String>> {
        let (corpus, notices) = Corpus::open(folder, self.suites(), shard, first)?;
        self.corpus = Some(corpus);
        Ok(notices)
    }

    /// The version of each target.
    pub fn versions(&self) -> impl Iterator<Item = &Version> + Clone {
        self.targets.iter().map(|target| &target.suite.version)
    }

    /// The ID of each target.
    pub fn suites(&self) -> Vec<String> {
        self.targets.iter().map(|target| target.suite.id()).collect()
    }

    /// The case of another fuzzer's input. Its first byte picks the target.
    pub fn of_input(&self, bytes: &[u8]) -> Drawing<'_> {
        let (target, bytes) = bytes.split_first().unwrap_or((&0, &[]));
        self.with(Input { target: usize::from(*target), bytes: bytes.into() }, 0)
    }

    /// Cases that are all the one of this input, under a seed that tells it from others.
    pub fn only(&self, input: Input) -> Self {
        let checksum = Checksum::of([const_hex::encode(&input.bytes), input.target.to_string()]);
        let seed = u64::from_str_radix(checksum.get(..8).unwrap_or_default(), 16).unwrap_or_default();
        Self { seed, targets: self.targets.clone(), corpus: None, max_size: self.max_size, only: Some(input) }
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
        checksum.add(self.max_size.to_string());
        for number in 0..SAMPLE {
            checksum.add(evidence::checksum(&self.drawing(number).job(&mut Signatures::off())?.case));
        }
        Ok(checksum.finish())
    }

    pub fn drawing(&self, number: u64) -> Drawing<'_> {
        self.with(self.only.clone().unwrap_or_else(|| self.input(number)), number)
    }

    #[expect(clippy::indexing_slicing, reason = "there is a target, and the index is taken modulo their number")]
    pub fn with(&self, mut input: Input, number: u64) -> Drawing<'_> {
        input.target %= self.targets.len();
        Drawing { target: &self.targets[input.target], input, seed: self.seed, number }
    }

    fn input(&self, number: u64) -> Input {
        let mut random = ChaCha8Rng::seed_from_u64(self.seed);
        random.set_stream(number);
        let mut target = random.next_u32() as usize;
        let mut bytes = [0; 2048];
        random.fill_bytes(&mut bytes);
        // There are few large cases, so those of each size go through the targets and their stories in turn.
        if let Some(place) = (self.max_size > SMALL).then(|| Profile::schedule(&mut bytes, self.seed, number)).flatten()
        {
            let turn = (place + Dice::endless(self.seed ^ u64::from(Profile::tier(&bytes))).range(0, 9999)) as usize;
            let targets = self.targets.len();
            // A stride that shares no factor with their number passes the themes and the versions evenly.
            let is_coprime = |stride: &usize| {
                (2..=*stride).all(|factor| !stride.is_multiple_of(factor) || !targets.is_multiple_of(factor))
            };
            target = turn % targets * (targets * 3 / 8 + 1..).find(is_coprime).unwrap_or(1);
            Profile::set_story(&mut bytes, (turn / targets + target % targets) as u16);
        }
        let from_corpus =
            self.corpus.as_ref().and_then(|corpus| corpus.input(number, &bytes, &mut Dice::endless(random.next_u64())));
        from_corpus.unwrap_or_else(|| Input { target, bytes: bytes.into() })
    }
}

impl Drawing<'_> {
    pub fn play(&self, detail: Detail, signatures: &mut Signatures) -> Result<Play> {
        let draw = Draw { bytes: &self.input.bytes, scope: &self.target.scope, signatures };
        self.target.suite.version.reference.draw(draw, detail).map_err(|error| self.blame(&error))
    }

    pub fn job(&self, signatures: &mut Signatures) -> Result<Job> {
        Ok(self.job_of(self.play(Detail::Decisions, signatures)?))
    }

    /// The same, and adds what it reaches to `features`.
    pub fn job_noting(&self, signatures: &mut Signatures, features: &mut Features) -> Result<Job> {
        let draw = Draw { bytes: &self.input.bytes, scope: &self.target.scope, signatures };
        let play = self.target.suite.version.reference.draw_noting(draw, features);
        Ok(self.job_of(play.map_err(|error| self.blame(&error))?))
    }

    /// The same as text.
    pub fn transcribe(&self, signatures: &mut Signatures, features: &mut Features) -> Result<Transcript> {
        let draw = Draw { bytes: &self.input.bytes, scope: &self.target.scope, signatures };
        self.target.suite.version.reference.transcribe(draw, features).map_err(|error| self.blame(&error))
    }

    /// Only adds what it reaches to `features`.
    pub fn note(&self, features: &mut Features) -> Result<()> {
        let draw = Draw { bytes: &self.input.bytes, scope: &self.target.scope, signatures: &mut Signatures::off() };
        self.target.suite.version.reference.note(draw, features).map_err(|error| self.blame(&error))
    }

    fn job_of(&self, play: Play) -> Job {
        Job { index: self.number, suite: Arc::clone(&self.target.suite), case: Case::from_play("case", "", play) }
    }

    pub fn script(&self, signatures: &mut Signatures) -> Result<Script> {
        let draw = Draw { bytes: &self.input.bytes, scope: &self.target.scope, signatures };
        let mut script = Script::default();
        self.target.suite.version.reference.draw_script(draw, &mut script).map_err(|error| self.blame(&error))?;
        Ok(script)
    }

    fn blame(&self, error: &PlayError) -> Error {
        let case = format!("case {} of seed {} in {}", self.number, self.seed, self.target.suite.id());
        match error {
            PlayError::Unanswered(reason) => Error::Unanswered(reason.clone()),
            PlayError::Oracle(cause) => Error::new(format!("at {case}, {cause}")),
            _ => Error::new(format!("the reference failed on {case}: {error}")),
        }
    }
}
