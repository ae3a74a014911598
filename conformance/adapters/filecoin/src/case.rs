//! Running one case: load, send each step, read back.

use std::fmt;
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use fvm_ipld_encoding::RawBytes;
use serde::Deserialize;
use serde_json::Value as Json;

use crate::address::Id;
use crate::host::{Host, REGISTRY, Receipt, Signatures};
use crate::operation::{self, Operation, Target};
use crate::outcome;
use crate::releases::Release;
use crate::state::State;
use crate::wire::field;

#[derive(Deserialize)]
pub struct Case {
    pre: State,
    #[serde(default)]
    steps: Vec<Json>,
}

/// The error of a case that is beyond this adapter, though nothing broke.
#[derive(Debug)]
pub struct Unsupported(pub String);

/// A case whose steps have all been sent.
pub struct Finished {
    host: Host,
    messages: Vec<Message>,
    receipts: Vec<Receipt>,
    /// The time from the first message's start to the last one's end.
    pub elapsed: Duration,
}

struct Message {
    from: Id,
    operation: &'static Operation,
    parameters: RawBytes,
}

impl Case {
    pub fn run(&self, release: &'static Release, signatures: Signatures) -> Result<Finished> {
        let host = Host::new(release, &self.pre, signatures);
        (release.load)(&host, &self.pre).context("cannot load `pre`")?;
        let messages = (1..)
            .zip(&self.steps)
            .map(|(number, step)| Message::new(step).with_context(|| format!("step {number}")))
            .collect::<Result<Vec<_>>>()?;

        let start = Instant::now();
        let receipts = messages.iter().map(|message| message.send(&host)).collect();
        let elapsed = start.elapsed();

        if let Some(reason) = host.unmodelled() {
            return Err(Unsupported(reason.into()).into());
        }
        Ok(Finished { host, messages, receipts, elapsed })
    }
}

impl Message {
    fn new(step: &Json) -> Result<Self> {
        let from = Id::deserialize(field(step, "from")?)?;
        let (operation, parameters) = operation::encode(step)?;
        Ok(Self { from, operation, parameters: parameters.into() })
    }

    fn send(&self, host: &Host) -> Receipt {
        if host.kind(self.from).is_none() {
            return Err(host.give_up(&format!("a message from {}, where no actor is", self.from)));
        }
        let to = match self.operation.target {
            Target::Registry => REGISTRY,
            Target::Root => host.root,
        };
        host.send(self.from, to.into(), self.operation.method, &self.parameters)
    }
}

impl Finished {
    pub fn steps(&self) -> usize {
        self.receipts.len()
    }

    pub fn results(&self) -> Result<Vec<Json>> {
        self.messages
            .iter()
            .zip(&self.receipts)
            .map(|(message, receipt)| outcome::describe(message.operation.returns, receipt))
            .collect()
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
