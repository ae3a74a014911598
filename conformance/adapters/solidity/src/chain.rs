//! An EVM with its accounts in memory.

use std::fmt;
use std::time::{Duration, Instant};

use alloy_sol_types::SolCall;
use anyhow::{Context as _, Result, anyhow, bail};
use revm::context::TxEnv;
use revm::context::result::{ExecutionResult, Output};
use revm::database::InMemoryDB;
use revm::handler::MainnetContext;
use revm::primitives::hardfork::SpecId;
use revm::primitives::{Address, Bytes, TxKind, U256};
use revm::state::{AccountInfo, Bytecode};
use revm::{Context, ExecuteCommitEvm, ExecuteEvm, MainBuilder, MainnetEvm};

use crate::abi;

/// Far more than a block holds, since one transaction loads a whole state. It still ends an endless loop.
const GAS_LIMIT: u64 = 10_000_000_000;

/// Who sends a transaction, and with what.
#[derive(Clone, Copy, Default)]
pub struct Sender {
    pub address: Address,
    pub value: U256,
    pub gas_price: u128,
}

impl From<Address> for Sender {
    fn from(address: Address) -> Self {
        Self { address, ..Self::default() }
    }
}

/// The error of a transaction that reverted, with its data.
#[derive(Debug)]
pub struct Reverted(pub Bytes);

impl fmt::Display for Reverted {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match abi::outcome(&self.0) {
            Some(outcome) => formatter.write_str(outcome),
            None => write!(formatter, "the contract reverted with {}", self.0),
        }
    }
}

impl std::error::Error for Reverted {}

pub struct Chain {
    evm: MainnetEvm<MainnetContext<InMemoryDB>>,
    /// The time of the block that the next transaction is in.
    pub time: u64,
    /// What the latest transaction was charged.
    pub gas_used: u64,
    /// When set, the time inside transactions adds up here.
    pub stopwatch: Option<Duration>,
}

impl Chain {
    pub fn new(chain_id: u64) -> Self {
        let context: MainnetContext<_> = Context::new(InMemoryDB::default(), SpecId::OSAKA);
        let context = context.modify_cfg_chained(|config| {
            config.chain_id = chain_id;
            config.tx_gas_limit_cap = Some(GAS_LIMIT);
            config.disable_nonce_check = true;
            // A case may name any address as a relay or a target, also one with code.
            config.disable_eip3607 = true;
        });
        Self { evm: context.build_mainnet(), time: 0, gas_used: 0, stopwatch: None }
    }

    pub fn accounts(&mut self) -> &mut InMemoryDB {
        &mut self.evm.ctx.journaled_state.database
    }

    pub fn is_precompile(&self, address: Address) -> bool {
        self.evm.precompiles.contains(&address)
    }

    /// Creates a contract by a transaction.
    pub fn deploy(&mut self, sender: Address, creation_code: Vec<u8>) -> Result<Address> {
        let output = self.commit(sender.into(), TxKind::Create, creation_code)?;
        output.address().copied().context("the transaction created no contract")
    }

    /// Creates a contract at an address of the caller's choice, by running its constructor there.
    pub fn deploy_at(&mut self, address: Address, creation_code: Vec<u8>) -> Result<()> {
        self.set_code(address, creation_code.into());
        let output = self.commit(Sender::default(), TxKind::Call(address), Vec::new())?;
        self.set_code(address, output.into_data());
        Ok(())
    }

    /// Sends a transaction. A revert is a [`Reverted`] error.
    pub fn send<C: SolCall>(&mut self, sender: impl Into<Sender>, to: Address, call: &C) -> Result<C::Return> {
        let output = self.commit(sender.into(), TxKind::Call(to), call.abi_encode())?;
        decode::<C>(&output)
    }

    /// Runs a call for free and keeps none of its changes, as `eth_call` does.
    pub fn query<C: SolCall>(&mut self, to: Address, call: &C) -> Result<C::Return> {
        let transaction = self.transaction(Sender::default(), TxKind::Call(to), call.abi_encode());
        let ended = self.timed(|chain| chain.evm.transact(transaction))?;
        decode::<C>(&output(ended.result)?)
    }

    fn commit(&mut self, sender: Sender, kind: TxKind, data: Vec<u8>) -> Result<Output> {
        let transaction = self.transaction(sender, kind, data);
        let result = self.timed(|chain| chain.evm.transact_commit(transaction))?;
        self.gas_used = result.tx_gas_used();
        output(result)
    }

    fn transaction(&mut self, sender: Sender, kind: TxKind, data: Vec<u8>) -> TxEnv {
        self.evm.ctx.block.timestamp = U256::from(self.time);
        TxEnv {
            caller: sender.address,
            value: sender.value,
            gas_price: sender.gas_price,
            gas_limit: GAS_LIMIT,
            chain_id: Some(self.evm.ctx.cfg.chain_id),
            kind,
            data: data.into(),
            ..TxEnv::default()
        }
    }

    fn timed<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let Some(before) = self.stopwatch else { return work(self) };
        let start = Instant::now();
        let result = work(self);
        self.stopwatch = Some(before + start.elapsed());
        result
    }

    fn set_code(&mut self, address: Address, code: Bytes) {
        let account = AccountInfo::default().with_nonce(1).with_code(Bytecode::new_legacy(code));
        self.accounts().insert_account_info(address, account);
    }
}

fn output(result: ExecutionResult) -> Result<Output> {
    match result {
        ExecutionResult::Success { output, .. } => Ok(output),
        ExecutionResult::Revert { output, .. } => Err(Reverted(output).into()),
        ExecutionResult::Halt { reason, .. } => bail!("the EVM halted: {reason:?}"),
    }
}

fn decode<C: SolCall>(output: &Output) -> Result<C::Return> {
    C::abi_decode_returns(output.data())
        .map_err(|error| anyhow!("cannot decode the output of {}: {error}", C::SIGNATURE))
}
