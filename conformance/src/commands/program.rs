//! The whole `refstep` program, for rule sets of your own.

use std::process::ExitCode;
use std::sync::OnceLock;

use refstep_engine::kit::RuleSet;
use refstep_engine::{AnyRuleSet, choose_rule_sets};
use refstep_vectors::{Source, Version};

use crate::error::{Error, Result};

static NAME: OnceLock<&str> = OnceLock::new();

/// The name of the running program, for the commands that it suggests.
pub fn name() -> &'static str {
    NAME.get().unwrap_or(&"refstep")
}

/// A program with all of refstep's commands, and with its own rule sets in place of the shipped ones.
#[must_use]
pub struct Program {
    name: &'static str,
    rule_sets: Vec<AnyRuleSet>,
    scenarios: Vec<(&'static str, &'static str)>,
}

impl Program {
    /// A program of this name, with no rule set yet.
    pub fn new(name: &'static str) -> Self {
        Self { name, rule_sets: Vec::new(), scenarios: Vec::new() }
    }

    /// Adds a rule set, with the versions that it lists.
    pub fn rule_set<R: RuleSet>(mut self) -> Self {
        self.rule_sets.push(AnyRuleSet::of::<R>());
        self
    }

    /// Adds the `text` of a scenario file. Its vectors are the program's suite of this name.
    pub fn scenarios(mut self, suite: &'static str, text: &'static str) -> Self {
        self.scenarios.push((suite, text));
        self
    }

    /// Runs the program with the arguments of this process.
    pub fn main(self) -> ExitCode {
        super::exit_code(self.install().and_then(|()| super::dispatch(false)))
    }

    fn install(self) -> Result<()> {
        NAME.get_or_init(|| self.name);
        if !choose_rule_sets(self.rule_sets.leak()) {
            return Err(Error::new("this process has used other rule sets already; start the program first"));
        }
        Version::check_shipped()?;
        Ok(Source::ship(&self.scenarios)?)
    }
}
