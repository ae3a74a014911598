//! Every sequence of a few moves up to a depth, breadth first, with each state expanded once.

use std::collections::{HashSet, VecDeque};
use std::fmt;
use std::sync::{Arc, Mutex};

use refstep_engine::data::Value;
use refstep_engine::{Detail, PlayError, Setup, Signatures};
use refstep_vectors::{Case, Scenario, Suite, Version};
use sha2::{Digest, Sha256};

use super::pipeline::{Asker, Worker};
use super::select::Audience;
use crate::adapter::Job;
use crate::adapter::protocol::{Reply, line};
use crate::error::{Error, Result};
use crate::judge::{Policy, Verdict};
use crate::report::{CaseReport, Status, Summary};
use crate::threads::lock;

/// Failures past this many causes are only counted.
const MAX_CAUSES: usize = 100;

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

/// Checks the transitions of explorations against an adapter.
pub struct Checker<'a> {
    pub explorations: Mutex<Vec<Exploration<'a>>>,
    pub policy: &'a Policy,
    pub audience: Mutex<Audience>,
    /// All verdicts, and the first failure of each cause with its case.
    pub found: Mutex<(Summary, Vec<(CaseReport, Job)>)>,
}

impl Worker for &Checker<'_> {
    type Kept = Job;

    fn next_job(&mut self) -> Result<Option<Job>> {
        for exploration in lock(&self.explorations).iter_mut() {
            while let Some(job) = exploration.next_job()? {
                if lock(&self.audience).chooses_case(job.request()) {
                    return Ok(Some(job));
                }
            }
        }
        Ok(None)
    }

    fn keep(&mut self, job: Job) -> Job {
        job
    }

    fn judge(&mut self, job: &Job, reply: Reply, asker: &mut Asker) -> Result<()> {
        let version = &job.suite.version;
        let mut verdict = self.policy.judge.verdict(job.request(), reply);
        if let Verdict::Failed(mismatch) = &mut verdict {
            self.policy.judge.find_step(job.request(), mismatch, |request| asker.ask(request))?;
        }
        let mut case = CaseReport::new(job, verdict);
        if case.failure.as_ref().is_some_and(|failure| self.policy.known.explains(version, failure)) {
            case.status = Status::Known;
        } else if self.policy.no_skips {
            case.forbid_skip();
        }
        let (summary, failures) = &mut *lock(&self.found);
        summary.add(case.status);
        if case.status == Status::Failed
            && failures.len() < MAX_CAUSES
            && failures.iter().all(|(earlier, _)| earlier.cause() != case.cause())
        {
            failures.push((case, job.clone()));
        }
        Ok(())
    }
}
