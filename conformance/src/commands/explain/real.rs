//! A transaction or a message from a real network.

use std::path::{Path, PathBuf};

use refstep_engine::data::{DataError, Mode, Value, write};
use refstep_engine::kit::{Explanation, Fact};
use refstep_engine::{Detail, Kind, Setup, Signatures};
use refstep_vectors::{Case, Document, FORMAT, FileError, Suite, Version, decode, yaml};
use serde::Serialize;

use super::case::ExplainedCase;
use super::input;
use crate::adapter::Job;
use crate::campaign::evidence::Records;
use crate::commands::compare;
use crate::commands::output::{is_stdout, write_json, write_out};
use crate::error::{Error, Result};
use crate::text::path_word;

#[derive(clap::Args)]
#[group(skip)]
pub struct Args {
    /// A Nine Chronicles transaction, as hex, base64 or raw bytes; `-` is stdin
    #[arg(long, value_name = "FILE", group = "input")]
    transaction: Option<PathBuf>,
    /// A Filecoin message, as Lotus prints it in JSON; `-` is stdin
    #[arg(long, value_name = "FILE", group = "input")]
    message: Option<PathBuf>,
    /// Run it in this state, which is written as a vector's `pre`
    #[arg(long, value_name = "FILE", requires = "input")]
    state: Option<PathBuf>,
    /// The version to judge it by, or a version file [default: lib9c-1.36, actors-v18]
    #[arg(long, value_name = "NAME", requires = "input")]
    version: Option<String>,
    /// Write it as a scenario to this new file; without --state, in a state that is made up to fit
    #[arg(long, value_name = "FILE", requires = "input")]
    pub out: Option<PathBuf>,
}

#[derive(Serialize)]
struct Explained {
    version: String,
    facts: Vec<Fact>,
    /// With `--state`.
    case: Option<ExplainedCase>,
}

impl Args {
    pub fn inputs(&self) -> Vec<PathBuf> {
        [&self.transaction, &self.message, &self.state].into_iter().flatten().cloned().collect()
    }

    pub fn explain(&self, json: Option<&Path>, is_full: bool) -> Result<Vec<String>> {
        if let Some(out) = self.out.as_ref().filter(|out| out.is_file() && !is_stdout(out)) {
            return Err(FileError::new(out, "exists; give --out another path, or delete the file").into());
        }
        let version = self.version()?;
        let state = self.state.as_deref().map(|path| read_state(path, &version)).transpose()?;
        let Explanation { facts, pre, steps, .. } = self.decode(&version, state.as_ref())?;
        let width = facts.iter().map(|fact| fact.subject.len()).max().unwrap_or(0);
        let mut lines = vec![format!("by the rules of {}:", version.id())];
        lines.extend(facts.iter().map(|Fact { subject, text, .. }| format!("  {subject:width$}  {text}")));

        let mut explained = Explained { version: version.id(), facts, case: None };
        if state.is_some() || self.out.is_some() {
            let job = self.play(&version, &pre, &steps)?;
            explained.case = state.map(|_| ExplainedCase::new(&job, &Records::default())).transpose()?;
            lines.extend(
                explained.case.iter().flat_map(|case| case.lines(&job, is_full)).filter(|line| !line.is_empty()),
            );
            if let Some(out) = &self.out {
                write_out(out, &yaml::write(&scenario(&version, &job.case)))?;
                lines.push(format!("wrote the scenario {}; `refstep fill` turns it into a vector", path_word(out)));
            }
        }
        json.map_or(Ok(()), |path| write_json(path, &explained)).map(|()| lines)
    }

    fn version(&self) -> Result<Version> {
        let (ruleset, latest) = if self.message.is_some() { ("datacap", "actors-v18") } else { ("mead", "lib9c-1.36") };
        let version = compare::find(self.version.as_deref().unwrap_or(latest))?;
        if version.rule_set.name != ruleset {
            return Err(Error::new(format!("--version {} is not of {ruleset}; try {latest}", version.id())));
        }
        Ok(version)
    }

    fn decode(&self, version: &Version, state: Option<&Value>) -> Result<Explanation<Value, Value>, FileError> {
        let path = self.transaction.as_deref().or(self.message.as_deref()).unwrap_or(Path::new("-"));
        let content = input::read(path)?;
        if self.transaction.is_some() {
            let bytes = input::transaction_bytes(&content).map_err(|cause| FileError::new(path, cause))?;
            let input = const_hex::encode_prefixed(bytes).as_str().into();
            return version.reference.explain(state, &input).map_err(|error| FileError::new(path, error));
        }
        let text = decode(&content).map_err(|error| FileError::new(path, error))?;
        let document = Document::parse(&path.display().to_string(), text.into_owned())?;
        version.reference.explain(state, &document.value).map_err(|error| document.locate(error))
    }

    fn play(&self, version: &Version, pre: &Value, steps: &[Value]) -> Result<Job> {
        let setup = Setup { mode: Mode::Concrete, detail: Detail::Decisions, signatures: &mut Signatures::real() };
        let play = version.reference.play(pre, steps, setup).map_err(|error| match &self.state {
            Some(path) => Error::new(format!("in the state of {}, {error}", path_word(path))),
            None => Error::new(format!("no state could be made up for it: {error}; give one with --state")),
        })?;
        let case = Case::from_play("from-the-network", "Bytes from a real network.", play);
        Ok(Job { index: 0, suite: Suite::new(version, "explained", [], Vec::new()).into(), case })
    }
}

fn read_state(path: &Path, version: &Version) -> Result<Value, FileError> {
    let document = Document::open(path)?;
    if !matches!(document.value, Value::Map(_)) {
        return Err(document.locate(DataError::new("holds no state; write a map as a vector's `pre`, or `{}`")));
    }
    version.reference.start(&document.value).map_err(|error| document.locate(error))
}

/// The expectations are the reference's. Each step states the check that failed, or else its last effect.
fn scenario(version: &Version, case: &Case) -> Value {
    let steps = case.steps.iter().map(|step| {
        let mut written = step.op.clone();
        written.set("expect", step.expect.clone());
        let failed = step.rules.iter().find(|rule| rule.kind == Kind::Check);
        failed.or(step.rules.last()).into_iter().for_each(|rule| written.set("rule", rule.id.into()));
        written
    });
    let case = Value::map([
        ("name", case.name.as_str().into()),
        ("about", case.about.as_str().into()),
        ("pre", case.pre.clone()),
        ("steps", Value::List(steps.collect())),
    ]);
    let shipped = version.base.as_deref().filter(|_| !version.is_shipped()).unwrap_or(&version.name);
    Value::map([
        ("format", write(&FORMAT)),
        ("ruleset", version.rule_set.name.into()),
        ("versions", Value::List(vec![shipped.into()])),
        ("cases", Value::List(vec![case])),
    ])
}
