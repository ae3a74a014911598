//! Plays a case with mutants of the rules, to see which of them it catches.

use std::panic::{AssertUnwindSafe, catch_unwind};

use super::typed_version::TypedVersion;
use crate::data::{Mode, Value, read, write};
use crate::kit::{Context, Detail, Flaw, Mutant, OK, RuleSet, Sabotage, Signatures, Trace};

/// A case in its typed form.
pub struct Trial<'a, R: RuleSet> {
    version: &'a TypedVersion<R>,
    steps: &'a [Value],
    start: R::State,
    ops: Vec<R::Op>,
}

/// The results and the final state, unless a step was undefined or the rules panicked.
type Answer = Option<(Vec<Value>, Value)>;

impl<'a, R: RuleSet> Trial<'a, R> {
    pub fn new(version: &'a TypedVersion<R>, pre: &Value, steps: &'a [Value]) -> Option<Self> {
        let start = TypedVersion::<R>::read_state(pre, Mode::Concrete).ok()?;
        let ops = steps.iter().map(|op| read(op, Mode::Concrete).ok()).collect::<Option<_>>()?;
        Some(Self { version, steps, start, ops })
    }

    /// The mutants whose place the case comes to, of rules that this version can reach.
    pub fn survey(&self, signatures: &mut Signatures) -> Vec<Mutant> {
        let is_reached = |rule| R::unreachable(&self.version.params, rule).is_none();
        let met = self.play(Sabotage::default(), signatures).1.met.into_iter();
        met.filter(|mutant| is_reached(mutant.rule.0))
            .filter(|mutant| if let Flaw::After(other) = mutant.flaw { is_reached(other.0) } else { true })
            .collect()
    }

    /// Those of `suspects` that give another answer than the rules do.
    pub fn catch(&self, suspects: &[Mutant], signatures: &mut Signatures) -> Vec<Mutant> {
        let (Some(right), notes) = self.play(Sabotage::default(), signatures) else {
            return Vec::new();
        };
        let stirred = notes.stirred;
        let may_act = |mutant: &Mutant| {
            let has_failed = stirred.contains(&Mutant::new(mutant.rule.0, Flaw::Skipped));
            stirred.contains(mutant) || (has_failed && matches!(mutant.flaw, Flaw::After(_) | Flaw::KeepsWrites))
        };
        let is_caught = |mutant: &Mutant| match (self.play(Sabotage::of(*mutant), signatures), mutant.flaw) {
            ((_, Sabotage { is_moot: true, .. }), _) | ((None, _), Flaw::After(_) | Flaw::KeepsWrites) => false,
            ((None, _), _) => true,
            // It gives the right refusal, so only the state can tell.
            ((Some((_, post)), _), Flaw::KeepsWrites) => post != right.1,
            ((Some((results, post)), _), _) => post != right.1 || !self.pass_for(&results, &right.0),
        };
        suspects.iter().copied().filter(may_act).filter(is_caught).collect()
    }

    /// Whether the judge would take `results` for the `right` ones.
    fn pass_for(&self, results: &[Value], right: &[Value]) -> bool {
        results.iter().zip(right).zip(self.steps).all(|((result, right), step)| {
            let (op, refusal) = (step.text("op").unwrap_or_default(), right.text("outcome").unwrap_or_default());
            result == right
                || (result.text("outcome") != Some(OK) && R::takes_any_refusal(&self.version.params, op, refusal))
        })
    }

    fn play(&self, sabotage: Sabotage, signatures: &mut Signatures) -> (Answer, Sabotage) {
        let trace = &mut Trace::new(Detail::None);
        trace.sabotage = Some(sabotage.into());
        let answer = catch_unwind(AssertUnwindSafe(|| {
            let state = &mut self.start.clone();
            let context = &mut Context::<R> { params: &self.version.params, state, trace, signatures };
            let results = self.ops.iter().map(|op| Some(write(&TypedVersion::apply(context, op).ok()?.0)));
            let results = results.collect::<Option<_>>()?;
            R::normalize(state);
            Some((results, write(state)))
        }));
        let mut sabotage: Sabotage = *trace.sabotage.take().unwrap_or_default();
        sabotage.settle();
        (answer.ok().flatten(), sabotage)
    }
}
