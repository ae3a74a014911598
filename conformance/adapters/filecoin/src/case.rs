//! Running one case: load, send each step, read back.

use std::fmt;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use serde::Deserialize;
use serde_json::{Value as Json, json};

use crate::address::{Address, Id};
use crate::host::{Exit, Host, Receipt, Signatures};
use crate::releases::Release;
use crate::state::{Bytes, State};

#[derive(Deserialize)]
pub struct Case {
    pre: State,
    #[serde(default)]
    steps: Vec<Step>,
}

/// The error of a case that is beyond this adapter, though nothing broke.
#[derive(Debug)]
pub struct Unsupported(pub String);

/// A case whose steps have all been sent.
pub struct Finished {
    host: Host,
    receipts: Vec<Receipt>,
    /// The time from the first message's start to the last one's end.
    pub elapsed: Duration,
}

#[derive(Deserialize)]
struct Step {
    from: Id,
    message: Message,
}

#[derive(Deserialize)]
struct Message {
    to: Address,
    method: u64,
    params: Bytes,
}

impl Case {
    pub fn run(self, release: &'static Release, signatures: Signatures) -> Result<Finished> {
        let host = Host::new(release, &self.pre, signatures);
        (release.load)(&host, &self.pre).context("cannot load `pre`")?;

        let start = Instant::now();
        let receipts = self.steps.into_iter().map(|step| step.send(&host)).collect();
        let elapsed = start.elapsed();

        if let Some(reason) = host.unmodelled() {
            return Err(Unsupported(reason.into()).into());
        }
        Ok(Finished { host, receipts, elapsed })
    }
}

impl Step {
    fn send(self, host: &Host) -> Receipt {
        let Self { from, message } = self;
        if host.kind(from).is_none() {
            return Err(host.give_up(&format!("a message from {from}, where no actor is")));
        }
        host.send(from, message.to, message.method, &message.params.0.into())
    }
}

impl Finished {
    pub fn steps(&self) -> usize {
        self.receipts.len()
    }

    pub fn results(&self) -> Vec<Json> {
        let describe = |receipt: &Receipt| match receipt {
            Ok(returned) => json!({"exit_code": 0, "return": Bytes(returned.clone())}),
            Err(Exit(code)) => json!({"exit_code": code}),
        };
        self.receipts.iter().map(describe).collect()
    }

    pub fn post(&self) -> Result<State> {
        (self.host.release.read)(&self.host).context("cannot read the state back")
    }
}

impl fmt::Display for Unsupported {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Unsupported {}
