//! Every sequence of a few moves up to a depth, breadth first, with each state expanded once.

use std::collections::{HashSet, VecDeque};
use std::fmt;
use std::sync::{Arc, Mutex};

use refstep_engine::data::Value;
use refstep_engine::{Detail, PlayError, Script, Setup, Signatures};
use refstep_vectors::{Case, Scenario, Suite, Version};
use sha2::{Digest, Sha256};

use super::findings::{Findings, Origin};
use super::pipeline::Worker;
use super::select::Audience;
use crate::adapter::Job;
use crate::adapter::protocol::{Fault, Reply, line};
use crate::error::{Error, Result};
use crate::judge::{Doubt, Failing, Judge, Mismatch, Replays, Verdict};
use crate::report::Status;
use crate::threads::lock;

pub struct Exploration<'a> {
    scenario: &'a Scenario,
    suite: Arc<Suite>,
    moves: Vec<Value>,
    depth: usize,
    signatures: Signatures,
    /// States yet to be expanded, each with its depth.
    frontier: VecDeque<(Value, usize)>,
    /// The next move of the first of them.
    next_move: usize,
    seen: HashSet<[u8; 32]>,
    transitions: u64,
    undefined: u64,
}

impl<'a> Exploration<'a> {
    pub fn new(scenario: &'a Scenario, version: &Version, depth: usize) -> Result<Self> {
        let (suite, start, moves) = scenario.moves(version)?;
        let mut exploration = Self {
            scenario,
            suite: Arc::new(suite),
            moves,
            depth,
            signatures: Signatures::remembered(),
            frontier: VecDeque::new(),
            next_move: 0,
            seen: HashSet::new(),
            transitions: 0,
            undefined: 0,
        };
        exploration.reach(&start, 0);
        Ok(exploration)
    }

    /// The next transition, as a case of one step. The reference checks its invariants.
    pub fn next_job(&mut self) -> Result<Option<Job>> {
        while let Some((state, depth)) = self.frontier.front() {
            let Some(op) = self.moves.get(self.next_move) else {
                self.frontier.pop_front();
                self.next_move = 0;
                continue;
            };
            self.next_move += 1;
            let setup = Setup { mode: self.scenario.mode(), detail: Detail::Rules, signatures: &mut self.signatures };
            match self.suite.version.reference.play(state, std::slice::from_ref(op), setup) {
                Err(PlayError::Undefined { .. }) => self.undefined += 1,
                Err(error) => return Err(Error::new(format!("{} from {state}: {error}", op))),
                Ok(play) => {
                    if play.post != play.pre {
                        self.reach(&play.post, depth + 1);
                    }
                    self.transitions += 1;
                    let case = Case::from_play(
                        &format!("transition-{}", self.transitions),
                        "A transition that `explore` reached.",
                        play,
                    );
                    return Ok(Some(Job { index: self.transitions, suite: Arc::clone(&self.suite), case }));
                }
            }
        }
        Ok(None)
    }

    fn reach(&mut self, state: &Value, depth: usize) {
        if self.seen.insert(Sha256::digest(line(state)).into()) && depth < self.depth {
            self.frontier.push_back((state.clone(), depth));
        }
    }
}

impl fmt::Display for Exploration<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { transitions, depth, undefined, .. } = self;
        let version = self.suite.version.id();
        let states = self.seen.len();
        write!(
            f,
            "{version}: {states} states and {transitions} transitions to depth {depth}, and {undefined} undefined"
        )
    }
}

/// The transitions of some explorations that are for one adapter.
pub struct Transitions<'a> {
    pub explorations: Vec<Exploration<'a>>,
    pub audience: Audience,
    chosen: u64,
}

impl<'a> Transitions<'a> {
    pub fn new(explorations: Vec<Exploration<'a>>, audience: Audience) -> Self {
        Self { explorations, audience, chosen: 0 }
    }

    fn next_job(&mut self) -> Result<Option<Job>> {
        for exploration in &mut self.explorations {
            while let Some(job) = exploration.next_job()? {
                if self.audience.chooses_case(job.request()) {
                    self.chosen += 1;
                    return Ok(Some(Job { index: self.chosen - 1, ..job }));
                }
            }
        }
        Ok(None)
    }
}

impl Origin for Mutex<Transitions<'_>> {
    fn recall(&self, indexes: &[u64]) -> Result<Vec<Job>> {
        let mut again = {
            let Transitions { explorations, audience, .. } = &*lock(self);
            let restarted =
                explorations.iter().map(|one| Exploration::new(one.scenario, &one.suite.version, one.depth));
            Transitions::new(restarted.collect::<Result<_>>()?, audience.clone())
        };
        Job::pick(indexes, || again.next_job())
    }

    /// A transition has one step, from a state that few moves reach.
    fn script(&self, _: &Job) -> Result<Option<Script>> {
        Ok(None)
    }

    fn name(&self, job: &Job) -> String {
        format!("{}-{}", job.suite.version.name, job.case.name)
    }

    fn place(&self, index: u64) -> u64 {
        index
    }
}

/// Checks transitions against an adapter.
pub struct Checker<'a, 'b> {
    pub transitions: &'a Mutex<Transitions<'b>>,
    pub findings: &'a Findings<'a>,
}

impl Worker for Checker<'_, '_> {
    type Kept = Job;

    const DOUBTS: usize = 1;

    fn judge(&self) -> &Judge {
        &self.findings.policy.judge
    }

    fn next_job(&mut self) -> Result<Option<Job>> {
        lock(self.transitions).next_job()
    }

    fn keep(&mut self, job: Job) -> Job {
        job
    }

    fn job(&mut self, job: &Job) -> Result<Job> {
        Ok(job.clone())
    }

    fn recall(&self, indexes: &[u64]) -> Result<Vec<Job>> {
        self.transitions.recall(indexes)
    }

    fn take_reply(&mut self, job: &Job, reply: Reply) -> Result<Option<Mismatch>> {
        match self.judge().verdict(job.request(), reply) {
            Verdict::Failed(mismatch) => return Ok(Some(*mismatch)),
            Verdict::Passed => self.findings.count(job.index, Status::Passed, ""),
            Verdict::Skipped(reason) => self.findings.count(job.index, Status::Skipped, &reason),
        }
        Ok(None)
    }

    fn sighted(&mut self, failing: &Failing) -> Result<()> {
        self.findings.sighted(failing)
    }

    fn explained(&mut self, failing: &Failing) -> Result<()> {
        self.findings.withdraw(failing)
    }

    fn settle(&mut self, doubt: &Doubt, replays: &mut Replays) -> Result<()> {
        self.findings.settle(doubt, replays).map(drop)
    }

    fn record(&mut self, failing: &Failing) -> Result<()> {
        self.findings.record(failing)
    }

    fn record_bad_exit(&mut self, fault: &Fault) -> Result<()> {
        self.findings.record_bad_exit(fault)
    }

    fn record_unchecked(&mut self, what: String) {
        lock(&self.findings.journal).unchecked.insert(what);
    }
}
