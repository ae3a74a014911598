//! One version of a rule set with its types erased: all that the rest of refstep sees of it.

use std::sync::Arc;

use crate::data::{DataError, Mode, Value, read, write};
use crate::rehearsal::{Rehearsal, Typed};
use crate::ruleset::{Context, Outcome, RuleSet, Stop, Transition, Violations};
use crate::trace::Trace;
use crate::{Detail, Draw, Play, PlayError, Played, Reach, Rule, Script, Setup, Signatures};

/// The reference for one set of parameters.
pub trait Reference: Send + Sync {
    /// All parameters, in canonical form.
    fn params(&self) -> &Value;

    /// Why a check cannot fail, or an effect cannot take place, in this version.
    fn unreachable(&self, rule: &Rule) -> Option<&'static str>;

    /// The canonical form of a state, valid or not.
    fn state(&self, state: &Value, mode: Mode) -> Result<Value, DataError>;

    /// The canonical form of a starting state, which must keep the invariants.
    fn start(&self, state: &Value) -> Result<Value, DataError>;

    /// A state of another version, with the fields that this one needs. It may still be invalid here.
    fn adopt(&self, state: &Value) -> Result<Value, DataError>;

    /// The canonical form of an operation.
    fn op(&self, op: &Value) -> Result<Value, DataError>;

    /// The canonical form of a result.
    fn result(&self, result: &Value, mode: Mode) -> Result<Value, DataError>;

    /// Whether any other refusal of the operation `op` stands for `refusal`.
    fn takes_any_refusal(&self, _op: &str, _refusal: &str) -> bool {
        false
    }

    /// Plays a case, and checks the invariants after every step.
    fn play(&self, pre: &Value, steps: &[Value], setup: Setup) -> Result<Play, PlayError>;

    /// The names that generated addresses go by, each before its address.
    fn cast(&self) -> Vec<(String, String)>;

    /// Draws a case and plays it, checking the invariants. An error is a bug in the engine.
    fn draw(&self, draw: Draw, detail: Detail) -> Result<Play, PlayError>;

    /// Draws the same case into `script`. After an error, that ends with the step at fault.
    fn draw_script(&self, draw: Draw, script: &mut Script) -> Result<(), PlayError>;

    /// Plays the same case, but keeps only what it reached. This is the quickest way to fuzz.
    fn exercise(&self, draw: Draw, reach: &mut Reach) -> Result<(), PlayError>;

    /// Reads cases once, for a benchmark to play them many times.
    fn rehearse(&self, scripts: &[Script]) -> Result<Box<dyn Rehearsal + '_>, PlayError>;

    /// The results and the final state of a case, as an adapter gives them.
    fn answer(
        &self,
        pre: &Value,
        steps: &[Value],
        signatures: &mut Signatures,
    ) -> Result<(Vec<Value>, Value), PlayError>;
}

pub(crate) struct Configured<R: RuleSet> {
    pub params: R::Params,
    canonical: Value,
}

impl<R: RuleSet> Configured<R> {
    pub fn load(params: &Value) -> Result<Arc<dyn Reference>, DataError> {
        let params: R::Params = read(params, Mode::Concrete)?;
        R::check_params(&params)?;
        let (canonical, operations) = (write(&params), R::OPERATIONS.iter().map(|operation| operation.name));
        let mut disabled = canonical.get("disabled").into_iter().flat_map(Value::items).filter_map(Value::as_str);
        if let Some(unknown) = disabled.find(|name| operations.clone().all(|known| known != *name)) {
            return Err(DataError::unknown("operation", unknown, operations).under("disabled"));
        }
        Ok(Arc::new(Self { canonical, params }))
    }

    fn read_state(state: &Value, mode: Mode) -> Result<R::State, DataError> {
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

    fn describe(&self, found: &Violations) -> Option<String> {
        let each = found.0.iter().take(5).map(|(rule, how)| {
            format!("breaks the invariant {}: {how} ({})", rule.id, rule.sentence(Some(&self.canonical)))
        });
        each.reduce(|all, next| format!("{all}; it {next}"))
    }

    /// Applies one step, and tells whether it was refused. An error says what is undefined.
    pub fn apply(context: &mut Context<R>, op: &R::Op) -> Result<(R::Output, bool), &'static str> {
        context.trace.clear();
        match R::apply(context, op) {
            Ok(output) => Ok((output, false)),
            Err(Stop::Refused(refusal)) => {
                context.trace.roll_back(0);
                Ok((Outcome::from(refusal).into(), true))
            }
            Err(Stop::Undefined(reason)) => Err(reason),
        }
    }

    /// Checks the invariants across a step, and tells whether it changed the state. An error says how they broke.
    pub fn check_step(
        &self,
        before: &R::State,
        op: &R::Op,
        output: &R::Output,
        refused: bool,
        after: &R::State,
    ) -> Result<bool, String> {
        let (has_changed, mut found) = (before != after, Violations::default());
        if refused {
            return if has_changed { Err("was refused but changed the state".to_owned()) } else { Ok(false) };
        }
        if has_changed {
            R::check_state(&self.params, after, &mut found);
        }
        R::check_step(&Transition { params: &self.params, before, op, output, after }, &mut found);
        self.describe(&found).map_or(Ok(has_changed), Err)
    }
}

impl<R: RuleSet> Reference for Configured<R> {
    fn params(&self) -> &Value {
        &self.canonical
    }

    fn unreachable(&self, rule: &Rule) -> Option<&'static str> {
        R::unreachable(&self.params, rule)
    }

    fn state(&self, state: &Value, mode: Mode) -> Result<Value, DataError> {
        Ok(write(&Self::read_state(state, mode)?))
    }

    fn start(&self, state: &Value) -> Result<Value, DataError> {
        Ok(write(&self.read_start(state, Mode::Concrete)?))
    }

    fn adopt(&self, state: &Value) -> Result<Value, DataError> {
        let mut state = Self::read_state(state, Mode::Concrete)?;
        R::adopt(&self.params, &mut state);
        Ok(write(&state))
    }

    fn op(&self, op: &Value) -> Result<Value, DataError> {
        Ok(write(&read::<R::Op>(op, Mode::Concrete)?))
    }

    fn result(&self, result: &Value, mode: Mode) -> Result<Value, DataError> {
        Ok(write(&read::<R::Output>(result, mode)?))
    }

    fn takes_any_refusal(&self, op: &str, refusal: &str) -> bool {
        R::takes_any_refusal(&self.params, op, refusal)
    }

    fn play(&self, pre: &Value, steps: &[Value], setup: Setup) -> Result<Play, PlayError> {
        let Setup { mode, detail, signatures } = setup;
        let mut state = self.read_start(pre, mode).map_err(|error| error.under("pre"))?;
        R::seal_state(&self.params, &mut state, signatures);
        let pre = write(&state);
        let mut needs = R::needs(&state);
        let trace = &mut Trace::new(detail);
        let mut context = Context::<R> { params: &self.params, state: &mut state, trace, signatures };
        let mut played = Vec::with_capacity(steps.len());
        for (step, op) in steps.iter().enumerate() {
            let mut op: R::Op = read(op, mode).map_err(|error| error.at(step).under("steps"))?;
            R::seal(&self.params, context.state, &mut op, context.signatures);
            let before = context.state.clone();
            let (output, refused) =
                Self::apply(&mut context, &op).map_err(|reason| PlayError::Undefined { step, reason })?;
            self.check_step(&before, &op, &output, refused, context.state)
                .map_err(|how| PlayError::Broken { step, how })?;
            needs.extend(context.trace.needs().iter());
            played.push(Played { op: write(&op), result: write(&output), touches: context.trace.touches().to_vec() });
        }
        Ok(Play { pre, steps: played, post: write(&state), needs })
    }

    fn cast(&self) -> Vec<(String, String)> {
        R::cast(&self.params)
    }

    fn draw(&self, draw: Draw, detail: Detail) -> Result<Play, PlayError> {
        let mut play = Play::default();
        self.draw_for(draw, detail.max(Detail::Decisions), &mut play).map(|()| play)
    }

    fn draw_script(&self, draw: Draw, script: &mut Script) -> Result<(), PlayError> {
        *script = Script::default();
        self.draw_for(draw, Detail::Decisions, script)
    }

    fn exercise(&self, draw: Draw, reach: &mut Reach) -> Result<(), PlayError> {
        self.draw_for(draw, Detail::Rules, reach)
    }

    fn rehearse(&self, scripts: &[Script]) -> Result<Box<dyn Rehearsal + '_>, PlayError> {
        Ok(Box::new(Typed::new(self, scripts)?))
    }

    fn answer(
        &self,
        pre: &Value,
        steps: &[Value],
        signatures: &mut Signatures,
    ) -> Result<(Vec<Value>, Value), PlayError> {
        let mut state = self.read_start(pre, Mode::Concrete).map_err(|error| error.under("pre"))?;
        let trace = &mut Trace::new(Detail::None);
        let mut context = Context::<R> { params: &self.params, state: &mut state, trace, signatures };
        let mut results = Vec::with_capacity(steps.len());
        for (step, op) in steps.iter().enumerate() {
            let op: R::Op = read(op, Mode::Concrete).map_err(|error| error.at(step).under("steps"))?;
            results.push(write(
                &Self::apply(&mut context, &op).map_err(|reason| PlayError::Undefined { step, reason })?.0,
            ));
        }
        Ok((results, write(&state)))
    }
}
