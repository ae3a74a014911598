//! The JSON lines that refstep exchanges with an adapter.

use std::io::{BufRead, BufReader, BufWriter, Read, Write};
use std::panic::{UnwindSafe, catch_unwind};
use std::time::Duration;

use anyhow::{Context, Result, anyhow};
use serde::{Deserialize, Serialize};
use serde_json::{Value as Json, json};

use crate::case::{Case, Finished, Unsupported};
use crate::host::Signatures;
use crate::releases::RELEASES;
use crate::state::State;

const RULESET: &str = "datacap";
const BUFFER_SIZE: usize = 1 << 16;

/// The part of a request that is read first, so that a malformed case still gets its reply.
#[derive(Deserialize)]
struct Envelope {
    r#type: RequestType,
    id: Option<u64>,
    #[serde(default)]
    ruleset: String,
    #[serde(default)]
    version: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum RequestType {
    Hello,
    Case,
}

#[derive(Serialize)]
#[serde(tag = "type", rename_all = "snake_case")]
enum Reply {
    Hello { protocol: u32, name: &'static str, version: &'static str, rulesets: Json },
    Result { id: Option<u64>, results: Vec<Json>, post: State },
    Unsupported { id: Option<u64>, reason: String },
    Error { id: Option<u64>, message: String },
}

/// Answers each request of `input` until it ends. It fails only if reading or writing does.
pub fn serve(input: impl Read, output: impl Write) -> Result<()> {
    let mut input = BufReader::with_capacity(BUFFER_SIZE, input);
    let mut output = BufWriter::with_capacity(BUFFER_SIZE, output);
    let mut line = Vec::new();
    while input.read_until(b'\n', &mut line)? > 0 {
        if !line.trim_ascii().is_empty() {
            serde_json::to_writer(&mut output, &answer(&line))?;
            output.write_all(b"\n")?;
        }
        line.clear();
        // Without a whole line at hand the next read may block, and refstep may be waiting too.
        if !input.buffer().contains(&b'\n') {
            output.flush()?;
        }
    }
    Ok(output.flush()?)
}

/// Runs the cases of `input` with every signature taken for valid, and writes one line with the
/// number of steps and the time that the actors took over them.
///
/// An unsupported case is left out, with a note on stderr. A broken one is an error.
pub fn time_steps(input: impl BufRead, mut output: impl Write) -> Result<()> {
    let (mut steps, mut elapsed, mut skipped) = (0, Duration::ZERO, 0_u64);
    for (number, line) in (1_u64..).zip(input.split(b'\n')) {
        let line = line?;
        if line.trim_ascii().is_empty() {
            continue;
        }
        let place = || format!("line {number}");
        let envelope: Envelope = serde_json::from_slice(&line).with_context(place)?;
        if let RequestType::Hello = envelope.r#type {
            continue;
        }
        match catching_panics(|| run(&envelope, &line, Signatures::TakenForValid)) {
            Ok(finished) => {
                steps += finished.steps();
                elapsed += finished.elapsed;
            }
            Err(error) if error.is::<Unsupported>() => skipped += 1,
            Err(error) => return Err(error.context(place())),
        }
    }
    if skipped > 0 {
        eprintln!("unsupported cases left out: {skipped}");
    }
    let seconds = elapsed.as_secs_f64();
    Ok(writeln!(output, r#"{{"steps":{steps},"seconds":{seconds}}}"#)?)
}

fn answer(line: &[u8]) -> Reply {
    match serde_json::from_slice::<Envelope>(line) {
        Err(error) => Reply::Error { id: None, message: format!("not a request: {error}") },
        Ok(envelope) => match envelope.r#type {
            RequestType::Hello => greeting(),
            RequestType::Case => answer_case(&envelope, line),
        },
    }
}

fn greeting() -> Reply {
    let versions: Vec<_> = RELEASES.iter().map(|release| release.version).collect();
    Reply::Hello {
        protocol: 1,
        name: "builtin-actors",
        version: "7.5.1, 8.0.0, 9.0.1",
        rulesets: json!({RULESET: {"versions": versions, "with": ["messages", "actors"]}}),
    }
}

fn answer_case(envelope: &Envelope, line: &[u8]) -> Reply {
    let id = envelope.id;
    let reply = catching_panics(|| {
        let finished = run(envelope, line, Signatures::Verified)?;
        Ok(Reply::Result { id, results: finished.results(), post: finished.post()? })
    });
    reply.unwrap_or_else(|error| match error.downcast() {
        Ok(Unsupported(reason)) => Reply::Unsupported { id, reason },
        Err(error) => Reply::Error { id, message: format!("{error:#}") },
    })
}

fn run(envelope: &Envelope, line: &[u8], signatures: Signatures) -> Result<Finished> {
    let Envelope { ruleset, version, .. } = envelope;
    let release = RELEASES
        .iter()
        .find(|release| ruleset == RULESET && version == release.version)
        .ok_or_else(|| Unsupported(format!("no crates for {ruleset}/{version}")))?;
    let case: Case = serde_json::from_slice(line).context("malformed case")?;
    case.run(release, signatures)
}

/// Cases share nothing, so a panic in an actor need not cost more than its case.
fn catching_panics<T>(work: impl FnOnce() -> Result<T> + UnwindSafe) -> Result<T> {
    catch_unwind(work).unwrap_or_else(|panic| {
        let formatted = panic.downcast_ref::<String>().map(String::as_str);
        let message = formatted.or_else(|| panic.downcast_ref::<&str>().copied());
        Err(anyhow!("panic: {}", message.unwrap_or("no message")))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_an_error() {
        let error = catching_panics::<()>(|| panic!("in the actor")).unwrap_err();
        assert_eq!(error.to_string(), "panic: in the actor");
    }
}
