//! A rule set with its parameters: reads states, and applies steps.

use super::PlayError;
use crate::data::{DataError, Mode, Value, read, write};
use crate::kit::{Context, Detail, OK, Outcome, RuleSet, Signatures, Stop, Trace, Transition, Violations};

/// Why a step has no result.
pub struct Gap {
    reason: &'static str,
    /// Whether other versions have one.
    pub is_of_version: bool,
}

impl Gap {
    pub fn at(self, step: usize) -> PlayError {
        PlayError::Undefined { step, reason: self.reason }
    }
}

/// Each step's result and the final state; or else the first step that has none.
type Applied = Result<(Vec<Value>, Value), (usize, Gap)>;

pub struct TypedVersion<R: RuleSet> {
    pub params: R::Params,
    pub canonical: Value,
}

impl<R: RuleSet> TypedVersion<R> {
    pub fn load(params: &Value) -> Result<Self, DataError> {
        let params: R::Params = read(params, Mode::Concrete)?;
        R::check_params(&params)?;
        let canonical = write(&params);
        let operations = R::OPERATIONS.iter().map(|operation| operation.name);
        let mut disabled = canonical.get("disabled").into_iter().flat_map(Value::items).filter_map(Value::as_str);
        if let Some(unknown) = disabled.find(|name| operations.clone().all(|known| known != *name)) {
            return Err(DataError::unknown("operation", unknown, operations).under("disabled"));
        }
        Ok(Self { canonical, params })
    }

    pub fn read_state(state: &Value, mode: Mode) -> Result<R::State, DataError> {
        let mut state = read(state, mode)?;
        R::normalize(&mut state);
        Ok(state)
    }

    pub fn read_start(&self, state: &Value, mode: Mode) -> Result<R::State, DataError> {
        let state = Self::read_state(state, mode)?;
        self.check_start(&state).map(|()| state)
    }

    pub fn check_start(&self, state: &R::State) -> Result<(), DataError> {
        let mut found = Violations::default();
        R::check_state(&self.params, state, &mut found);
        self.describe(&found).map_or(Ok(()), |how| Err(DataError::new(format!("this state {how}"))))
    }

    pub fn describe(&self, found: &Violations) -> Option<String> {
        let each = found.0.iter().take(5).map(|(rule, how)| {
            format!("breaks the invariant {}: {how} ({})", rule.id, rule.sentence(Some(&self.canonical)))
        });
        each.reduce(|all, next| format!("{all}; it {next}"))
    }

    pub fn upgraded(&self, old: &Value, state: &Value) -> Result<R::State, &'static str> {
        let unreadable = |_| "the earlier version is of another rule set";
        let old = read(old, Mode::Concrete).map_err(unreadable)?;
        let mut state = Self::read_state(state, Mode::Concrete).map_err(unreadable)?;
        R::upgrade(&old, &self.params, &mut state)
            .map_err(|(Stop::Refused(reason) | Stop::Undefined(reason) | Stop::NotInVersion(reason))| reason)?;
        R::normalize(&mut state);
        let checked = self.check_start(&state);
        checked
            .map(|()| state)
            .map_err(|_| "the state breaks an invariant of the new version, and nothing says how it is mended")
    }

    pub fn breach_of(
        &self,
        before: &Value,
        op: &Value,
        result: &Value,
        after: &Value,
    ) -> Result<Option<String>, DataError> {
        if result.text("outcome") != Some(OK) {
            return Ok((before != after).then(|| "is refused, and yet changes the state".to_owned()));
        }
        let (params, op) = (&self.params, &read(op, Mode::Concrete)?);
        let (before, after) = (&Self::read_state(before, Mode::Concrete)?, &Self::read_state(after, Mode::Concrete)?);
        let mut found = Violations::default();
        R::check_state(params, after, &mut found);
        let (state, trace) = (&mut before.clone(), &mut Trace::new(Detail::None));
        let own = Self::apply(&mut Context { params, state, trace, signatures: &mut Signatures::real() }, op);
        let output = match own.ok().map(|(output, _)| output).filter(|output| write(output) == *result) {
            None if R::OUTPUTS_ARE_WHOLE => Some(read(result, Mode::Concrete)?),
            own => own,
        };
        output.iter().for_each(|output| R::check_step(&Transition { params, before, op, output, after }, &mut found));
        Ok(self.describe(&found))
    }

    /// Applies concrete steps, with no trace and no invariants across them. `after_step` sees each state.
    pub fn apply_all(
        &self,
        pre: &Value,
        steps: &[Value],
        signatures: &mut Signatures,
        mut after_step: impl FnMut(usize, &R::State),
    ) -> Result<Applied, DataError> {
        let mut state = self.read_start(pre, Mode::Concrete).map_err(|error| error.under("pre"))?;
        let trace = &mut Trace::new(Detail::None);
        let mut context = Context::<R> { params: &self.params, state: &mut state, trace, signatures };
        let mut results = Vec::with_capacity(steps.len());
        for (step, op) in steps.iter().enumerate() {
            let op: R::Op = read(op, Mode::Concrete).map_err(|error| error.at(step).under("steps"))?;
            match Self::apply(&mut context, &op) {
                Ok((output, _)) => results.push(write(&output)),
                Err(gap) => return Ok(Err((step, gap))),
            }
            after_step(step, context.state);
        }
        Ok(Ok((results, write(&state))))
    }

    /// Applies one step, and tells whether it was refused.
    pub fn apply(context: &mut Context<R>, op: &R::Op) -> Result<(R::Output, bool), Gap> {
        context.trace.clear();
        match R::apply(context, op) {
            Ok(output) => Ok((output, false)),
            Err(Stop::Refused(refusal)) => {
                context.trace.roll_back(0);
                Ok((Outcome::from(refusal).into(), true))
            }
            Err(Stop::Undefined(reason)) => Err(Gap { reason, is_of_version: false }),
            Err(Stop::NotInVersion(reason)) => Err(Gap { reason, is_of_version: true }),
        }
    }
}
