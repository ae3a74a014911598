//! Added to the copy of the Filecoin adapter: the switch, and a wrapper in which a bug can act as an actor's.

use std::sync::LazyLock;

use fvm_ipld_encoding::RawBytes;
use num_bigint::BigInt;
use serde_json::Value as Json;

use crate::address::Id;
use crate::host::{Exit, Frame, Host, Receipt};
use crate::operation;
use crate::releases::Invoke;
use crate::state::{Amount, Multisig, State};

const MIN_SIZE: u64 = 1 << 20;
const ILLEGAL_ARGUMENT: Exit = Exit(16);
const NOT_FOUND: Exit = Exit(17);
const FORBIDDEN: Exit = Exit(18);
const ILLEGAL_STATE: Exit = Exit(20);

/// Whether `REFSTEP_PLANTED` names this bug.
pub fn planted(name: &str) -> bool {
    static ACTIVE: LazyLock<String> = LazyLock::new(|| std::env::var("REFSTEP_PLANTED").unwrap_or_default());
    *ACTIVE == name
}

/// A message on its way to an actor, from outside or from the multisig.
pub struct Call<'a> {
    host: &'a Host,
    caller: Id,
    receiver: Id,
    invoke: Invoke,
    method: u64,
    parameters: &'a RawBytes,
    /// As in a step; null for `propose`.
    fields: Json,
}

pub fn invoke(invoke: Invoke, frame: &mut Frame<'_>, method: u64, parameters: &RawBytes) -> Receipt {
    wrapper(&Call {
        host: frame.host,
        caller: frame.caller,
        receiver: frame.receiver,
        invoke,
        method,
        parameters,
        fields: operation::decode(method, parameters).unwrap_or_default(),
    })
}

fn wrapper(call: &Call<'_>) -> Receipt {
    // No bug applies.
    call.run()
}

impl Call<'_> {
    fn run(&self) -> Receipt {
        self.run_as(self.caller)
    }

    fn run_as(&self, caller: Id) -> Receipt {
        let mut frame = Frame { host: self.host, caller, receiver: self.receiver, in_transaction: false };
        (self.invoke)(&mut frame, self.method, self.parameters)
    }

    /// Runs the call. If it succeeds, `change` gets the state before it, and may alter the state after it.
    fn run_then(&self, change: impl FnOnce(&State, &mut State) -> Option<()>) -> Receipt {
        let before = self.state();
        let returned = self.run()?;
        let mut after = self.state();
        if change(&before, &mut after).is_some() {
            (self.host.release.load)(self.host, &after).expect("the state can be written");
        }
        Ok(returned)
    }

    fn is(&self, op: &str) -> bool {
        self.fields["op"] == op
    }

    /// The address at a JSON pointer into the fields, as it resolves now.
    fn id(&self, pointer: &str) -> Option<Id> {
        let address = self.fields.pointer(pointer)?.as_str()?.parse().ok()?;
        self.host.resolve(address)
    }

    fn amount(&self, pointer: &str) -> Option<BigInt> {
        self.fields.pointer(pointer)?.as_str()?.parse().ok()
    }

    fn state(&self) -> State {
        (self.host.release.read)(self.host).expect("the state can be read")
    }

    fn multisig(&self) -> Option<Multisig> {
        self.state().multisig
    }

    /// Who has approved the transaction that the call names, if it is pending.
    fn approvers(&self) -> Option<Vec<Id>> {
        let pending = self.multisig()?.pending;
        let transaction = pending.iter().find(|each| self.fields["txn"] == each.id)?;
        let approved = transaction.approved.iter();
        approved.map(|address| self.host.resolve(*address)).collect()
    }
}
