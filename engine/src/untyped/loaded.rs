//! Cases held in their typed form, so that a benchmark can time the rules and nothing else.

use super::typed_version::TypedVersion;
use super::{PlayError, Script};
use crate::data::{Mode, read};
use crate::kit::{Context, Detail, RuleSet, Signatures, Trace};

/// Cases that can be played again and again, with no cryptography and no invariants.
pub trait LoadedCases {
    /// Puts every case back at its start.
    fn rewind(&mut self);

    /// Applies every step, and returns how many were not refused.
    fn apply(&mut self) -> u64;
}

pub struct Typed<'a, R: RuleSet> {
    params: &'a R::Params,
    cases: Vec<(R::State, Vec<R::Op>)>,
    states: Vec<R::State>,
}

impl<'a, R: RuleSet> Typed<'a, R> {
    pub fn new(reference: &'a TypedVersion<R>, scripts: &[Script]) -> Result<Self, PlayError> {
        let params = &reference.params;
        let mode = Mode::Symbolic(None);
        let signatures = &mut Signatures::off();
        let mut cases = Vec::new();
        for script in scripts {
            let mut start = reference.read_start(&script.pre, mode)?;
            R::seal_state(params, &mut start, signatures);
            let state = &mut start.clone();
            let trace = &mut Trace::new(Detail::None);
            let context = &mut Context::<R> { params, state, trace, signatures };
            let mut ops = Vec::new();
            for (step, op) in script.steps.iter().enumerate() {
                let mut op = read(op, mode)?;
                R::seal(params, context.state, &mut op, context.signatures);
                TypedVersion::apply(context, &op).map_err(|gap| gap.at(step))?;
                ops.push(op);
            }
            cases.push((start, ops));
        }
        Ok(Self { params, cases, states: Vec::new() })
    }
}

impl<R: RuleSet> LoadedCases for Typed<'_, R> {
    fn rewind(&mut self) {
        self.states = self.cases.iter().map(|(start, _)| start.clone()).collect();
    }

    fn apply(&mut self) -> u64 {
        let params = self.params;
        let trace = &mut Trace::new(Detail::None);
        let signatures = &mut Signatures::off();
        let mut succeeded = 0;
        for (state, (_, ops)) in self.states.iter_mut().zip(&self.cases) {
            let context = &mut Context::<R> { params, state, trace, signatures };
            for op in ops {
                succeeded +=
                    u64::from(matches!(std::hint::black_box(TypedVersion::apply(context, op)), Ok((_, false))));
            }
        }
        succeeded
    }
}
