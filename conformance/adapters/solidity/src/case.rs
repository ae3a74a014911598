//! One case: load, apply the steps, read back.

use std::time::Duration;

use anyhow::{Context, Result};

use crate::abi;
use crate::chain::Sender;
use crate::deployment::Deployment;
use crate::state::State;
use crate::step::{Step, StepResult};

pub struct Case<'a> {
    pub deployment: &'a mut Deployment,
    pub pre: State,
    pub steps: Vec<Step>,
}

impl Case<'_> {
    pub fn run(mut self) -> Result<(Vec<StepResult>, State)> {
        let mut keys = self.pre.keys();
        for step in &self.steps {
            step.add_keys(&mut keys);
        }
        self.load()?;
        let results = self.apply_steps()?;
        let Deployment { chain, trusted_meta, .. } = self.deployment;
        let post = chain.query(*trusted_meta, &keys.into_dump_call()).context("reading `post`")?;
        Ok((results, State::from_contract(post, chain.time)?))
    }

    /// The number of steps, and the time inside their transactions.
    pub fn time(mut self) -> Result<(usize, Duration)> {
        self.load()?;
        self.deployment.chain.stopwatch = Some(Duration::ZERO);
        let results = self.apply_steps();
        let elapsed = self.deployment.chain.stopwatch.take().unwrap_or_default();
        Ok((results?.len(), elapsed))
    }

    fn load(&mut self) -> Result<()> {
        let Deployment { chain, trusted_meta, .. } = self.deployment;
        chain.time = self.pre.time;
        let call = abi::loadCall { state: self.pre.to_contract()? };
        chain.send(Sender::default(), *trusted_meta, &call).context("loading `pre`")?;
        Ok(())
    }

    fn apply_steps(&mut self) -> Result<Vec<StepResult>> {
        let apply =
            |(step, number): (Step, usize)| step.apply(self.deployment).with_context(|| format!("step {number}"));
        self.steps.drain(..).zip(1..).map(apply).collect()
    }
}
