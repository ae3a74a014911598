//! A real transaction in words: what it says, who signed it, and the most that it can cost.

use super::bencodex::Bencodex;
use super::codec::encode;
use super::fee::{cost, gas};
use super::ledger::Machine;
use super::op::{Action, Op, Transaction};
use super::params::Params;
use super::state::{Currency, Phase, Pledge, State};
use super::submit::without_actions;
use super::units::{Gas, MEAD, humanize, show, whole};
use super::wire::{WireCurrency, WireTransaction};
use super::wire_action::{Loader, type_of};
use super::wire_reader::{Reading, Unfit, as_integer, as_text, key_of};
use crate::data::{Amount, Bytes, DataError, write};
use crate::kit::ethereum::Address;
use crate::kit::{Detail, Event, Explanation, Fact, Sealed, Signatures, Stop, Trace};

/// The bytes do not say who proposed their block.
const PROPOSER: Address = Address([0xdd; 20]);

pub fn transaction(params: &Params, given: Option<State>, bytes: &[u8]) -> Result<Explanation<State, Op>, DataError> {
    let signed = decode(params, bytes)?;
    let mut facts = header(params, &signed, bytes);
    let mut transaction = without_actions(&signed);
    let mut loader = Loader::new(params);
    let mut described = Vec::new();
    for value in &signed.actions {
        let loaded = loader.action(value);
        described.push(describe(value, &loaded));
        transaction.actions.push(loaded.unwrap_or(Action::Game { gas: Gas(1), fails: false }));
    }
    loader.currencies.extend(signed.max_gas_price.iter().map(|price| price.currency.clone()));
    let pre = given.unwrap_or_else(|| fitting_state(params, &transaction, &loader.currencies));
    facts.extend(described.iter().map(|text| Fact::new("action", text)));
    facts.extend(costs(params, &pre, &transaction));

    let submitted = Machine::new(params, &mut pre.clone(), &mut Trace::new(Detail::None)).submit(
        PROPOSER,
        bytes,
        &mut Signatures::real(),
    );
    let Err(Stop::Undefined(reason) | Stop::NotInVersion(reason)) = submitted else {
        let submit = Op::Submit { proposer: PROPOSER, bytes: Sealed::Bytes(Bytes(bytes.to_vec())) };
        return Ok(Explanation::new(facts, pre, vec![submit]));
    };
    let stand_in = "a `game` action stands for any other, with the 1 gas that NCIP-15 gives it, and succeeds";
    facts.push(Fact::new("as a step", format!("the fields stand for the bytes, since {reason}; {stand_in}")));
    let is_admitted = Machine::new(params, &mut pre.clone(), &mut Trace::new(Detail::None)).admit(&transaction).is_ok();
    let run = is_admitted.then(|| Op::Evaluate { proposer: PROPOSER, transactions: vec![transaction.clone()] });
    Ok(Explanation::new(facts, pre, [Op::Admit { transaction }].into_iter().chain(run).collect()))
}

fn decode(params: &Params, bytes: &[u8]) -> Result<WireTransaction, DataError> {
    let value =
        params.bencodex_reader.decode(bytes).map_err(|flaw| DataError::new(format!("is no Bencodex {flaw}")))?;
    Reading::new(params.transaction_reader).transaction(&value).map_err(|unfit| {
        DataError::new(match unfit {
            Unfit::NotModelled(reason) => format!("is a transaction that this version leaves undefined: {reason}"),
            Unfit::Wrong(part) | Unfit::WrongType(part) => {
                format!("is no transaction {}", place(params, bytes, &value, part))
            }
        })
    })
}

/// The offset of the field that holds `part`, and what is wrong there.
fn place(params: &Params, bytes: &[u8], value: &Bencodex, part: &str) -> String {
    let (Bencodex::Dictionary { entries }, Some(key)) = (value, key_of(part)) else {
        return format!("at offset 0: {part}");
    };
    let Some(entry) = entries.iter().find(|entry| entry.key == Bencodex::binary(key.as_bytes())) else {
        return format!("at offset 0: it lacks the key `{key}`, {part}");
    };
    let written = [encode(params, &entry.key).0, encode(params, &entry.value).0].concat();
    let offset = bytes.windows(written.len()).position(|window| window == written).unwrap_or(0);
    format!("at offset {offset}: under the key `{key}`, wrong: {part}")
}

fn header(params: &Params, signed: &WireTransaction, bytes: &[u8]) -> Vec<Fact> {
    let (state, trace) = (&mut State::default(), &mut Trace::new(Detail::Arithmetic));
    let mut machine = Machine::new(params, state, trace);
    let id = machine.id(signed);
    let signature = match machine.read_signed(bytes, &mut Signatures::real()) {
        Ok(_) => "is the signer's".to_owned(),
        Err(Stop::Undefined(reason) | Stop::NotInVersion(reason)) => format!("has no verdict: {reason}"),
        Err(Stop::Refused(_)) if signed.signature.as_deref().is_none_or(<[u8]>::is_empty) => "is missing".to_owned(),
        Err(Stop::Refused(outcome)) => {
            let failed = trace.events().iter().find(|entry| entry.event == Event::Failed);
            let rule = failed.map_or("", |entry| entry.rule.id);
            let form = signed.signature.as_deref().and_then(wrong_length).unwrap_or_default();
            format!("is not taken: {rule} refuses the transaction with {outcome}{form}")
        }
    };
    vec![
        Fact::new("id", id),
        Fact::new("signer", signed.signer),
        Fact::new("signature", signature),
        Fact::new("nonce", signed.nonce),
        Fact::new("time", &signed.timestamp),
        Fact::new("genesis", signed.genesis_hash.map_or("none".to_owned(), |hash| hash.to_string())),
    ]
}

/// DER starts with the length of the rest.
fn wrong_length(signature: &[u8]) -> Option<String> {
    let [0x30, stated @ 0..0x80, rest @ ..] = signature else { return None };
    (usize::from(*stated) != rest.len()).then(|| format!("; its DER announces {stated} bytes, and has {}", rest.len()))
}

fn describe(value: &Bencodex, loaded: &Result<Action, Unfit>) -> String {
    let named = |id| as_text(id).map(str::to_owned).or_else(|| as_integer(id).map(Amount::to_string));
    let type_id = type_of(value).and_then(named).unwrap_or_else(|| "no type".to_owned());
    match loaded {
        Ok(action) => {
            let mut fields = write(action);
            fields.remove("type");
            fields.remove("threshold");
            humanize(&mut fields);
            format!("{type_id} {fields}")
        }
        Err(Unfit::NotModelled(reason)) => format!("{type_id}, which is not read: {reason}"),
        Err(Unfit::Wrong(part) | Unfit::WrongType(part)) => {
            format!("{type_id}, which does not load, so MEAD-ADMIT-LOADS refuses it; wrong: {part}")
        }
    }
}

fn costs(params: &Params, state: &State, transaction: &Transaction) -> Vec<Fact> {
    let needed = transaction.actions.iter().map(|action| gas(params, state, action)).sum::<i64>();
    let limit = transaction.gas_limit.map_or("none".to_owned(), |limit| limit.to_string());
    let too_low = if needed > transaction.limit() { ", so one fails and the whole limit is charged" } else { "" };
    let gas = Fact::new("gas limit", format!("{limit}; its actions need {needed}{too_low}"));
    let Some(price) = &transaction.max_gas_price else {
        return vec![gas, Fact::new("most it can cost", "nothing, since it has no gas price")];
    };
    let most = show(&price.currency, &cost(price, transaction.limit()).max(Amount::ZERO));
    vec![
        Fact::new("gas price", show(&price.currency, &price.amount)),
        gas,
        Fact::new("most it can cost", format!("{most}: price * limit, all of which the payer must hold")),
    ]
}

/// A state in which the nonce is the next, the signer can just pay, and the pledges that the actions need exist.
fn fitting_state(params: &Params, transaction: &Transaction, currencies: &[WireCurrency]) -> State {
    let signer = transaction.signer;
    let mut state = State::default();
    state.phase = params.phases.then_some(Phase::Validator);
    state.nonces.insert(signer, transaction.nonce.unwrap_or_default());
    for currency in currencies.iter().filter(|currency| currency.ticker != MEAD) {
        let mut known = Currency::default();
        known.minters.extend(currency.minters.iter().flatten().copied());
        state.currencies.insert(currency.ticker.as_str().into(), known);
    }
    let mut needs = vec![(MEAD, params.migrator, whole(1))];
    needs.extend(
        transaction
            .max_gas_price
            .iter()
            .map(|price| (price.currency.as_str(), signer, cost(price, transaction.limit()))),
    );
    let pledge = |patron, approved| Some(Pledge { patron, approved, refill: 4, threshold: None });
    for action in &transaction.actions {
        match action {
            Action::Transfer { recipients, .. } => {
                needs.extend(
                    recipients.iter().map(|each| (each.asset.currency.as_str(), signer, each.asset.amount.clone())),
                );
            }
            Action::RequestPledge(_) => needs.push((MEAD, signer, params.pledge_gift.clone())),
            Action::CreatePledge { patron, agents, refill, .. } => {
                needs.push((MEAD, *patron, whole(*refill) * agents.len() as u64))
            }
            Action::ApprovePledge { patron } => drop(state.replace_pledge(signer, pledge(*patron, false))),
            Action::EndPledge { agent } => drop(state.replace_pledge(*agent, pledge(signer, true))),
            _ => {}
        }
    }
    needs.into_iter().for_each(|(currency, owner, amount)| state.adjust(currency, owner, &amount.max(Amount::ZERO)));
    state.normalize();
    state
}
