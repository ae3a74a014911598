//! Applies one step.

use anyhow::{Context, Result, ensure};
use fil_actors_runtime::runtime::Policy;
use fvm_ipld_encoding::CBOR;
use fvm_ipld_encoding::ipld_block::IpldBlock;
use fvm_shared::econ::TokenAmount;
use fvm_shared::error::ExitCode;
use serde_json::{Value, json};
use test_vm::{InternalMessage, InvocationCtx, TestVM, TopCtx};
use vm_api::VM;

use crate::wire::{Hex, Step, Text};

/// `from` is the immediate caller, so the step enters the VM as a call between actors does.
/// `execute_message` would take it for the signer of a message, and turn a placeholder into an account.
pub fn apply(vm: &TestVM, step: &Step) -> Result<Value> {
    let Text(from) = step.from;
    let caller = from.id().context("`from` must be an ID address")?;
    ensure!(vm.actor(&from).is_some(), "there is no actor at {from}");

    let data = step.message.params.0.clone();
    let mut invocation = InvocationCtx {
        v: vm,
        top: TopCtx {
            originator_stable_addr: from,
            originator_call_seq: 0,
            new_actor_addr_count: 0.into(),
            circ_supply: TokenAmount::default(),
        },
        msg: InternalMessage {
            from: caller,
            to: step.message.to.0,
            value: TokenAmount::default(),
            method: step.message.method,
            params: (!data.is_empty()).then_some(IpldBlock { codec: CBOR, data }),
        },
        allow_side_effects: true.into(),
        caller_validated: false.into(),
        read_only: false,
        policy: &Policy::default(),
        subinvocations: Vec::new().into(),
        events: Vec::new().into(),
    };
    Ok(match invocation.invoke() {
        Ok(returned) => {
            let bytes = returned.map(|block| block.data).unwrap_or_default();
            json!({"exit_code": ExitCode::OK.value(), "return": Hex(bytes)})
        }
        Err(refusal) => json!({"exit_code": refusal.exit_code().value(), "message": refusal.msg()}),
    })
}
