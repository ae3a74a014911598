//! One version of a rule set with its types erased: all that the rest of refstep sees of it.

use super::audit::Audit;
use super::drawing::Decided;
use super::loaded::{LoadedCases, Typed};
use super::mutation::Trial;
use super::typed_version::TypedVersion;
use super::{Draw, Features, Play, PlayError, Played, Reach, Script, Setup, Transcript};
use crate::data::{DataError, Mode, Value, read, write};
use crate::kit::{Context, Detail, Explanation, Mutant, NO_WIRE_FORMAT, Rule, RuleSet, Signatures, Trace};

/// What [`Reference::each_state`] calls.
pub type StateVisitor<'a> = dyn FnMut(usize, &dyn Fn() -> Value) + 'a;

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

    /// Plays a case, and checks the invariants.
    fn play(&self, pre: &Value, steps: &[Value], setup: Setup) -> Result<Play, PlayError>;

    /// The names that generated addresses go by, each before its address.
    fn named_accounts(&self) -> Vec<(String, String)> {
        #[expect(deprecated, reason = "an implementation from before has only that")]
        self.cast()
    }

    /// The same, by its old name.
    #[deprecated(note = "use `named_accounts`")]
    fn cast(&self) -> Vec<(String, String)> {
        self.named_accounts()
    }

    /// Draws a case and plays it, checking the invariants. An error is a bug in the engine.
    fn draw(&self, draw: Draw, detail: Detail) -> Result<Play, PlayError>;

    /// Draws and plays the same case with [`Detail::Decisions`], and adds what it reaches to `features`.
    fn draw_noting(&self, draw: Draw, _features: &mut Features) -> Result<Play, PlayError> {
        self.draw(draw, Detail::Decisions)
    }

    /// The same, but as text.
    fn transcribe(&self, draw: Draw, features: &mut Features) -> Result<Transcript, PlayError> {
        self.draw_noting(draw, features).map(|play| Transcript::of(&play))
    }

    /// The same, but keeps only the features.
    fn note(&self, draw: Draw, features: &mut Features) -> Result<(), PlayError> {
        self.draw_noting(draw, features).map(drop)
    }

    /// Draws the same case into `script`. After an error, that ends with the step at fault.
    fn draw_script(&self, draw: Draw, script: &mut Script) -> Result<(), PlayError>;

    /// Plays the same case, but keeps only what it reached. This is the quickest way to fuzz.
    fn exercise(&self, draw: Draw, reach: &mut Reach) -> Result<(), PlayError>;

    /// Reads cases once, for a benchmark to play them many times.
    fn load(&self, scripts: &[Script]) -> Result<Box<dyn LoadedCases + '_>, PlayError> {
        #[expect(deprecated, reason = "an implementation from before has only that")]
        self.rehearse(scripts)
    }

    /// The same, by its old name.
    #[deprecated(note = "use `load`")]
    fn rehearse(&self, scripts: &[Script]) -> Result<Box<dyn LoadedCases + '_>, PlayError> {
        self.load(scripts)
    }

    /// Whether a case is undefined because this version lacks one of its steps, which other versions have.
    fn lacks_a_step(&self, _pre: &Value, _steps: &[Value], _signatures: &mut Signatures) -> bool {
        false
    }

    /// Plays a concrete case, and calls `visit` after each step, with its index and a way to get the state.
    fn each_state(
        &self,
        pre: &Value,
        steps: &[Value],
        signatures: &mut Signatures,
        visit: &mut StateVisitor,
    ) -> Result<(), PlayError> {
        let mut state = pre.clone();
        for (index, step) in steps.iter().enumerate() {
            state = self.answer(&state, std::slice::from_ref(step), signatures)?.1;
            visit(index, &|| state.clone());
        }
        Ok(())
    }

    /// The mutants whose place a concrete case comes to.
    fn mutants(&self, _pre: &Value, _steps: &[Value], _signatures: &mut Signatures) -> Vec<Mutant> {
        Vec::new()
    }

    /// Those of `suspects` that a concrete case catches. One may panic, so the caller silences the panic hook.
    fn catch(&self, _suspects: &[Mutant], _pre: &Value, _steps: &[Value], _signatures: &mut Signatures) -> Vec<Mutant> {
        Vec::new()
    }

    /// What a state of the version with the parameters `old` becomes in this one, or why nothing says.
    fn upgrade(&self, _old: &Value, _state: &Value) -> Result<Value, &'static str> {
        Err("this version has no upgrade")
    }

    /// Which invariants another implementation's step breaks, from the state `before` to the one `after`.
    fn breach(&self, _before: &Value, _op: &Value, _result: &Value, _after: &Value) -> Option<String> {
        None
    }

    /// Explains a transaction or a message from a real network, in `state` if one is given.
    fn explain(&self, _state: Option<&Value>, _input: &Value) -> Result<Explanation<Value, Value>, DataError> {
        Err(DataError::new(NO_WIRE_FORMAT))
    }

    /// The results and the final state of a case, as an adapter gives them.
    fn answer(
        &self,
        pre: &Value,
        steps: &[Value],
        signatures: &mut Signatures,
    ) -> Result<(Vec<Value>, Value), PlayError>;
}

impl<R: RuleSet> Reference for TypedVersion<R> {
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
        let mut audit = Audit::new(self, &state);
        let trace = &mut Trace::new(detail);
        let mut context = Context::<R> { params: &self.params, state: &mut state, trace, signatures };
        let mut played = Vec::with_capacity(steps.len());
        for (step, op) in steps.iter().enumerate() {
            let mut op: R::Op = read(op, mode).map_err(|error| error.at(step).under("steps"))?;
            R::seal(&self.params, context.state, &mut op, context.signatures);
            let (output, refused) = Self::apply(&mut context, &op).map_err(|gap| gap.at(step))?;
            audit
                .step((&op, &output, refused), context.state, context.signatures)
                .map_err(|how| PlayError::Broken { step, how })?;
            needs.extend(context.trace.needs().iter());
            played.push(Played::new(write(&op), write(&output), context.trace.events()));
        }
        audit.settle(&state).map_err(|how| PlayError::Broken { step: steps.len().saturating_sub(1), how })?;
        Ok(Play { pre, steps: played, post: write(&state), needs })
    }

    fn named_accounts(&self) -> Vec<(String, String)> {
        R::named_accounts(&self.params)
    }

    fn draw(&self, draw: Draw, detail: Detail) -> Result<Play, PlayError> {
        let mut play = Play::default();
        self.draw_for(draw, detail.max(Detail::Decisions), &mut play, None).map(|()| play)
    }

    fn draw_noting(&self, draw: Draw, features: &mut Features) -> Result<Play, PlayError> {
        let mut play = Decided::default();
        self.draw_for(draw, Detail::Boundaries, &mut play, Some(features)).map(|()| play.0)
    }

    fn transcribe(&self, draw: Draw, features: &mut Features) -> Result<Transcript, PlayError> {
        let mut transcript = Transcript::default();
        self.draw_for(draw, Detail::Boundaries, &mut transcript, Some(features)).map(|()| transcript)
    }

    fn note(&self, draw: Draw, features: &mut Features) -> Result<(), PlayError> {
        self.draw_for(draw, Detail::Boundaries, &mut (), Some(features))
    }

    fn draw_script(&self, draw: Draw, script: &mut Script) -> Result<(), PlayError> {
        *script = Script::default();
        self.draw_for(draw, Detail::Decisions, script, None)
    }

    fn exercise(&self, draw: Draw, reach: &mut Reach) -> Result<(), PlayError> {
        self.draw_for(draw, Detail::Rules, reach, None)
    }

    fn load(&self, scripts: &[Script]) -> Result<Box<dyn LoadedCases + '_>, PlayError> {
        Ok(Box::new(Typed::new(self, scripts)?))
    }

    fn mutants(&self, pre: &Value, steps: &[Value], signatures: &mut Signatures) -> Vec<Mutant> {
        Trial::new(self, pre, steps).map_or(Vec::new(), |trial| trial.survey(signatures))
    }

    fn catch(&self, suspects: &[Mutant], pre: &Value, steps: &[Value], signatures: &mut Signatures) -> Vec<Mutant> {
        Trial::new(self, pre, steps).map_or(Vec::new(), |trial| trial.catch(suspects, signatures))
    }

    fn upgrade(&self, old: &Value, state: &Value) -> Result<Value, &'static str> {
        self.upgraded(old, state).map(|state| write(&state))
    }

    fn breach(&self, before: &Value, op: &Value, result: &Value, after: &Value) -> Option<String> {
        self.breach_of(before, op, result, after).unwrap_or_else(|error| Some(format!("cannot be read: {error}")))
    }

    fn explain(&self, state: Option<&Value>, input: &Value) -> Result<Explanation<Value, Value>, DataError> {
        let state = state.map(|state| self.read_start(state, Mode::Concrete)).transpose()?;
        let Explanation { facts, pre, steps } = R::explain(&self.params, state, input)?;
        Ok(Explanation::new(facts, write(&pre), steps.iter().map(write).collect()))
    }

    fn lacks_a_step(&self, pre: &Value, steps: &[Value], signatures: &mut Signatures) -> bool {
        self.apply_all(pre, steps, signatures, |_, _| ())
            .is_ok_and(|applied| applied.is_err_and(|(_, gap)| gap.is_of_version))
    }

    fn answer(
        &self,
        pre: &Value,
        steps: &[Value],
        signatures: &mut Signatures,
    ) -> Result<(Vec<Value>, Value), PlayError> {
        self.apply_all(pre, steps, signatures, |_, _| ())?.map_err(|(step, gap)| gap.at(step))
    }

    fn each_state(
        &self,
        pre: &Value,
        steps: &[Value],
        signatures: &mut Signatures,
        visit: &mut StateVisitor,
    ) -> Result<(), PlayError> {
        let applied = self.apply_all(pre, steps, signatures, |step, state| visit(step, &|| write(state)))?;
        applied.map(drop).map_err(|(step, gap)| gap.at(step))
    }
}
