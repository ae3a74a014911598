//! A transaction from its signed bytes to its fee, as a node takes it.

use super::ledger::Machine;
use super::op::{Exception, Output, Transaction};
use super::rules::*;
use super::wire::WireTransaction;
use super::wire_action::{Loader, UNKNOWN_CURRENCY, by_ticker, is_known};
use super::wire_reader::Unfit;
use crate::kit::ethereum::Address;
use crate::kit::{Signatures, Stop, undefined_if};

impl Machine<'_> {
    pub(super) fn submit(
        &mut self,
        proposer: Address,
        bytes: &[u8],
        signatures: &mut Signatures,
    ) -> Result<Output, Stop> {
        let signed = self.read_signed(bytes, signatures)?;
        let mut transaction = without_actions(&signed);
        self.check_nonces(&[(0, &transaction)])?;
        self.load_actions(&signed, &mut transaction)?;
        self.admit(&transaction)?;

        let evaluated = self.evaluate(proposer, std::slice::from_ref(&transaction))?;
        let submitted = Some(Box::new(transaction));
        Ok(Output { signer: Some(signed.signer), id: Some(self.id(&signed)), submitted, ..evaluated })
    }

    fn load_actions(&mut self, signed: &WireTransaction, transaction: &mut Transaction) -> Result<(), Stop> {
        let mut loader = Loader::new(self.params);
        let loaded: Result<Vec<_>, _> = signed.actions.iter().map(|action| loader.action(action)).collect();
        match loaded {
            Err(Unfit::NotModelled(reason)) => return Err(Stop::Undefined(reason)),
            Err(Unfit::Wrong(part) | Unfit::WrongType(part)) => _ = self.trace.saw(|| format!("wrong: {part}")),
            Ok(_) => {}
        }
        transaction.actions = self.trace.present(&ADMIT_LOADS, loaded.ok(), Exception::TxPolicyViolation)?;
        let mut currencies = loader.currencies.iter().chain(signed.max_gas_price.iter().map(|price| &price.currency));
        undefined_if(!currencies.all(|currency| is_known(self.state, currency)), UNKNOWN_CURRENCY)
    }
}

pub fn without_actions(signed: &WireTransaction) -> Transaction {
    Transaction {
        signer: signed.signer,
        nonce: Some(signed.nonce),
        max_gas_price: signed.max_gas_price.as_ref().map(by_ticker),
        gas_limit: signed.gas_limit,
        actions: Vec::new(),
    }
}
