//! Applying messages with one release of the FVM.

use anyhow::{Result, bail};
use cid::Cid;

use super::Fvm;
use super::fvm::executor::{ApplyKind, Executor};
use super::fvm::externs::{Consensus, Externs, Rand};
use super::shared::address::Address;
use super::shared::consensus::ConsensusFault;
use super::shared::econ::TokenAmount;
use super::shared::message::Message;
use crate::state::{Bytes, Receipt, Step};
use crate::store::Store;
use crate::vm::{NoChain, Vm};

impl Vm for Fvm {
    fn apply(&self, store: &Store, root: Cid, steps: &[Step]) -> Result<(Vec<Receipt>, Cid)> {
        let mut executor = self.executor(store.clone(), root)?;
        let receipts = steps.iter().map(|step| send(&mut executor, step)).collect::<Result<_>>()?;
        Ok((receipts, executor.flush()?))
    }
}

/// The message is implicit, so it pays no fee and any actor can be its sender.
fn send(executor: &mut impl Executor, step: &Step) -> Result<Receipt> {
    let message = Message {
        version: 0,
        from: Address::new_id(step.from.0),
        to: Address::from_bytes(&step.message.to.0.to_bytes())?,
        sequence: 0,
        value: TokenAmount::default(),
        method_num: step.message.method,
        params: step.message.params.0.clone().into(),
        // All that a block may use.
        gas_limit: 10_000_000_000,
        gas_fee_cap: TokenAmount::default(),
        gas_premium: TokenAmount::default(),
    };
    let applied = executor.execute_message(message, ApplyKind::Implicit, 0)?;
    Ok(Receipt {
        exit_code: applied.msg_receipt.exit_code.value(),
        returned: Bytes(applied.msg_receipt.return_data.into()),
        message: applied.failure_info.map(|failure| one_line(&failure.to_string())),
    })
}

/// A backtrace has a heading, one line a call and a cause. After a fatal error, the FVM's own stack follows.
fn one_line(backtrace: &str) -> String {
    let calls = backtrace.split_once(", Backtrace:").map_or(backtrace, |(calls, _)| calls);
    calls.trim_start_matches("message failed with backtrace:").trim().replace('\n', " ")
}

impl Externs for NoChain {}

impl Rand for NoChain {
    fn get_chain_randomness(&self, _: i64) -> Result<[u8; 32]> {
        bail!("the adapter has no chain to draw randomness from")
    }

    fn get_beacon_randomness(&self, _: i64) -> Result<[u8; 32]> {
        bail!("the adapter has no beacon to draw randomness from")
    }
}

impl Consensus for NoChain {
    fn verify_consensus_fault(&self, _: &[u8], _: &[u8], _: &[u8]) -> Result<(Option<ConsensusFault>, i64)> {
        bail!("the adapter has no chain to find a consensus fault in")
    }
}
