//! Each operation as a transaction.

use anyhow::{Result, ensure};
use revm::primitives::{Address, B256, Bytes, U256};
use serde::{Deserialize, Serialize};

use crate::chain::{Reverted, Sender};
use crate::deployment::Deployment;
use crate::state::{Keys, plain_weight};
use crate::text::{Amount, Hex};
use crate::{Unsupported, abi};

/// The rules define nothing from this time on.
const END_OF_TIME: u64 = 1 << 40;

#[derive(Deserialize)]
#[serde(tag = "op", rename_all = "snake_case")]
pub enum Step {
    Advance { seconds: u64 },
    RegisterRelay { relay: Hex<Address> },
    RegisterTarget { target: Hex<Address>, reward: Amount },
    Fund { target: Hex<Address>, amount: Amount },
    Call(Call),
    DirectCall(Request),
    Result { target: Hex<Address>, client: Hex<Address>, call_id: Hex<B256> },
    Suspect { target: Hex<Address>, relay: Hex<Address> },
    Select { seed: Hex<B256>, count: u64 },
}

#[derive(Deserialize)]
pub struct Call {
    relay: Hex<Address>,
    #[serde(flatten)]
    request: Request,
    gas_used: u64,
    gas_price: Amount,
    effect: Effect,
}

#[derive(Deserialize)]
pub struct Request {
    target: Hex<Address>,
    method: String,
    args: Hex<Bytes>,
    call_id: Hex<B256>,
    client: Hex<Address>,
    signature: Hex<Bytes>,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Effect {
    Return,
    Convert,
    Revert,
}

#[derive(Serialize)]
pub struct StepResult {
    outcome: &'static str,
    #[serde(flatten)]
    output: Option<Output>,
}

#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum Output {
    Weight(u64),
    Paid(Amount),
    Returns(Hex<Bytes>),
    Relays(Vec<Hex<Address>>),
}

impl Step {
    /// Adds the keys that this step may write under.
    pub fn add_keys(&self, keys: &mut Keys) {
        match self {
            Self::RegisterRelay { relay } => {
                keys.relays.insert(relay.0);
            }
            Self::RegisterTarget { target, .. } => {
                keys.targets.entry(target.0).or_default();
            }
            Self::Call(Call { relay, request, .. }) => {
                keys.relays.insert(relay.0);
                keys.targets.entry(request.target.0).or_default().insert((request.client.0, request.call_id.0));
            }
            _ => {}
        }
    }

    /// A revert with one of the contracts' refusals is an outcome. Any other, such as a panic, is an error.
    pub fn apply(self, deployment: &mut Deployment) -> Result<StepResult> {
        match self.send(deployment) {
            Ok(output) => Ok(StepResult { outcome: "ok", output }),
            Err(error) => match error.downcast_ref().and_then(|Reverted(data)| abi::outcome(data)) {
                Some(outcome) => Ok(StepResult { outcome, output: None }),
                None => Err(error),
            },
        }
    }

    fn send(self, deployment: &mut Deployment) -> Result<Option<Output>> {
        let &mut Deployment { ref mut chain, trusted_meta, scripted_target, .. } = deployment;
        Ok(match self {
            Self::Advance { seconds } => {
                chain.time = chain.time.saturating_add(seconds);
                ensure!(chain.time < END_OF_TIME, Unsupported("the time reaches 2^40".into()));
                None
            }
            Self::RegisterRelay { relay } => {
                let weight = chain.send(relay.0, trusted_meta, &abi::registerRelayCall {})?;
                Some(Output::Weight(plain_weight(weight)?))
            }
            Self::RegisterTarget { target, reward } => {
                chain.send(target.0, trusted_meta, &abi::registerTargetCall { reward: reward.0 })?;
                None
            }
            Self::Fund { target, amount } => {
                let call = abi::fundStatedCall { target: target.0, amount: amount.0 };
                chain.send(Sender::default(), trusted_meta, &call)?;
                None
            }
            Self::Call(call) => {
                let paid = chain.send(call.relay.0, trusted_meta, &call.into_contract())?;
                Some(Output::Paid(Amount(paid)))
            }
            Self::DirectCall(request) => {
                let client = request.client.0;
                chain.send(client, scripted_target, &abi::callDirectlyCall { request: request.into_contract() })?;
                None
            }
            Self::Result { target, client, call_id } => {
                let call = abi::resultOfCall { target: target.0, client: client.0, callId: call_id.0 };
                Some(Output::Returns(Hex(chain.query(trusted_meta, &call)?)))
            }
            Self::Suspect { target, relay } => {
                let weight = chain.send(target.0, trusted_meta, &abi::suspectCall { relay: relay.0 })?;
                Some(Output::Weight(plain_weight(weight)?))
            }
            Self::Select { seed, count } => {
                let relays = chain.query(trusted_meta, &abi::selectCall { seed: seed.0, count: U256::from(count) })?;
                Some(Output::Relays(relays.into_iter().map(Hex).collect()))
            }
        })
    }
}

impl Call {
    fn into_contract(self) -> abi::relayCallStatedCall {
        abi::relayCallStatedCall {
            request: self.request.into_contract(),
            gasUsed: U256::from(self.gas_used),
            gasPrice: self.gas_price.0,
            effect: match self.effect {
                Effect::Return => abi::Effect::Return,
                Effect::Convert => abi::Effect::Convert,
                Effect::Revert => abi::Effect::Revert,
            },
        }
    }
}

impl Request {
    fn into_contract(self) -> abi::Request {
        abi::Request {
            target: self.target.0,
            method: self.method,
            args: self.args.0,
            callId: self.call_id.0,
            client: self.client.0,
            signature: self.signature.0,
        }
    }
}
