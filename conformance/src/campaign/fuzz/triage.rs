//! From a failing case to a small vector.

use refstep_engine::{Detail, Play, Script, Signatures};
use refstep_vectors::{Case, Suite};

use crate::adapter::protocol::Request;
use crate::campaign::pipeline::Asker;
use crate::campaign::select::Unfit;
use crate::error::Result;
use crate::judge::{Holds, Judge, Mismatch, Shrinker, Verdict};
use crate::report::{Failure, Kind};

/// What shrinking one finding may cost. A reply costs 1, and a restart or a timeout far more.
const BUDGET: u32 = 1500;

/// A case that fails, and how.
pub struct Failing {
    pub case: Case,
    pub mismatch: Mismatch,
    pub failure: Failure,
}

pub struct Triage<'a, 'b> {
    pub suite: &'a Suite,
    pub judge: &'a Judge,
    pub asker: &'a mut Asker<'b>,
}

impl Triage<'_, '_> {
    /// Finds the first place where the adapter leaves the reference, which may be a state that goes
    /// wrong some steps before a result does.
    pub fn examine(&mut self, case: &Case, mut mismatch: Mismatch) -> Result<Failing> {
        let version = &self.suite.version;
        let mut case = case.clone();
        if let Some(play) =
            mismatch.step.filter(|step| *step > 0).and_then(|step| case.replay(version, step, Detail::Rules).ok())
        {
            let start = Case::from_play(&case.name, &case.about, play);
            let request = Request::new(self.suite, &start);
            if let Verdict::Failed(earlier) = self.judge.verdict(request, self.asker.ask(request)?) {
                case = start;
                mismatch = *earlier;
            }
        }
        self.judge.find_step(Request::new(self.suite, &case), &mut mismatch, |request| self.asker.ask(request))?;
        Ok(Failing { failure: Failure::new(self.suite, &case, &mismatch), case, mismatch })
    }

    /// Sends a case, and tells how it fails if it does.
    pub fn try_case(&mut self, case: &Case) -> Result<Option<Failing>> {
        let request = Request::new(self.suite, case);
        let greeting = self.asker.greeting();
        if greeting.skip_reason(&self.suite.version, case).is_some() || Unfit::of(request, greeting).is_some() {
            return Ok(None);
        }
        match self.judge.verdict(request, self.asker.ask(request)?) {
            Verdict::Failed(mismatch) => self.examine(case, *mismatch).map(Some),
            _ => Ok(None),
        }
    }

    /// The smallest case found that fails as `failing` does.
    pub fn shrink(&mut self, script: Script, mut failing: Failing, signatures: &mut Signatures) -> Result<Failing> {
        let suite = self.suite;
        let mut spent = 0;
        Shrinker::shrink(&suite.version, signatures, script, |play: &Play| {
            if spent >= BUDGET {
                return Ok(Holds::Enough);
            }
            let found = self.try_case(&Case::from_play(&failing.case.name, "", play.clone()))?;
            spent += match found.as_ref().map(|found| found.failure.kind) {
                Some(Kind::Hang) => BUDGET / 8,
                Some(Kind::Crash) => BUDGET / 60,
                _ => 1,
            };
            let alike = found.filter(|found| found.failure.symptoms == failing.failure.symptoms);
            Ok(alike.map(|smaller| failing = smaller).map_or(Holds::No, |()| Holds::Yes))
        })?;
        Ok(failing)
    }
}
