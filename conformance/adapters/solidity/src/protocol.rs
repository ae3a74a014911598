//! The exchange of JSON lines that docs/adapters.md describes.

use std::io::{BufRead, BufReader, BufWriter, Read, Write};
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use serde_json::{Value, json};

use crate::Unsupported;
use crate::case::Case;
use crate::deployment::Deployments;
use crate::state::State;
use crate::step::StepResult;

const BUFFER_BYTES: usize = 1 << 16;

/// A line of input. A case's parts stay text until its `id` is known, so that a fault in one can be answered.
#[derive(Deserialize)]
struct Message<'a> {
    r#type: MessageType,
    id: Option<u64>,
    ruleset: Option<String>,
    #[serde(borrow)]
    params: Option<&'a RawValue>,
    #[serde(borrow)]
    pre: Option<&'a RawValue>,
    #[serde(borrow)]
    steps: Option<&'a RawValue>,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "snake_case")]
enum MessageType {
    Hello,
    Case,
}

#[derive(Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
enum Reply {
    Hello { protocol: u32, name: &'static str, version: &'static str, rulesets: Value },
    Result { id: Option<u64>, results: Vec<StepResult>, post: State },
    Unsupported { id: Option<u64>, reason: String },
    Error { id: Option<u64>, message: String },
}

impl Message<'_> {
    fn case<'a>(&self, deployments: &'a mut Deployments) -> Result<Case<'a>> {
        ensure!(self.ruleset.as_deref() == Some("relay"), Unsupported("the rule set is not `relay`".into()));
        Ok(Case {
            deployment: deployments.fresh(self.params.context("no `params`")?.get())?,
            pre: serde_json::from_str(self.pre.context("no `pre`")?.get()).context("pre")?,
            steps: serde_json::from_str(self.steps.context("no `steps`")?.get()).context("steps")?,
        })
    }
}

fn reply(line: &[u8], deployments: &mut Deployments) -> Reply {
    let message: Message = match serde_json::from_slice(line) {
        Ok(message) => message,
        Err(error) => return Reply::Error { id: None, message: error.to_string() },
    };
    if message.r#type == MessageType::Hello {
        let rulesets = json!({"relay": {"versions": ["*"]}});
        return Reply::Hello { protocol: 1, name: "solidity", version: env!("CARGO_PKG_VERSION"), rulesets };
    }
    let id = message.id;
    match message.case(deployments).and_then(Case::run) {
        Ok((results, post)) => Reply::Result { id, results, post },
        Err(error) if error.is::<Unsupported>() => Reply::Unsupported { id, reason: format!("{error:#}") },
        Err(error) => Reply::Error { id, message: format!("{error:#}") },
    }
}

/// Answers every request until `input` ends.
pub fn serve(artifacts: &Path, input: impl Read, output: impl Write) -> Result<()> {
    let mut deployments = Deployments::new(artifacts, true)?;
    let mut input = BufReader::with_capacity(BUFFER_BYTES, input);
    let mut output = BufWriter::with_capacity(BUFFER_BYTES, output);
    let mut line = Vec::new();
    while input.read_until(b'\n', &mut line)? > 0 {
        if !line.trim_ascii().is_empty() {
            serde_json::to_writer(&mut output, &reply(&line, &mut deployments))?;
            output.write_all(b"\n")?;
        }
        line.clear();
        // Without a whole line at hand the next read may block, and the sender may be waiting for these replies.
        if !input.buffer().contains(&b'\n') {
            output.flush()?;
        }
    }
    Ok(())
}

/// Takes every signature for valid, and reports how long the transactions of all steps took.
pub fn time_steps(artifacts: &Path, input: impl Read, mut output: impl Write) -> Result<()> {
    let mut deployments = Deployments::new(artifacts, false)?;
    let (mut steps, mut elapsed, mut unsupported) = (0, Duration::ZERO, 0);
    for (line, number) in BufReader::with_capacity(BUFFER_BYTES, input).lines().zip(1_u64..) {
        match time_line(&line?, &mut deployments) {
            Ok((more_steps, more_time)) => (steps, elapsed) = (steps + more_steps, elapsed + more_time),
            Err(error) if error.is::<Unsupported>() => unsupported += 1,
            Err(error) => return Err(error.context(format!("line {number}"))),
        }
    }
    if unsupported > 0 {
        eprintln!("unsupported cases left out: {unsupported}");
    }
    Ok(writeln!(output, r#"{{"steps":{steps},"seconds":{}}}"#, elapsed.as_secs_f64())?)
}

fn time_line(line: &str, deployments: &mut Deployments) -> Result<(usize, Duration)> {
    if line.trim().is_empty() {
        return Ok(Default::default());
    }
    let message: Message = serde_json::from_str(line)?;
    match message.r#type {
        MessageType::Hello => Ok(Default::default()),
        MessageType::Case => message.case(deployments)?.time(),
    }
}
