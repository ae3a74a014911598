//! The protocol's state into a release's own state types and HAMTs, and back.

use anyhow::{Context, Result};
use cid::Cid;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::actors::fvm_ipld_hamt::BytesKey;
use super::actors::{make_empty_map, make_map_with_root, parse_uint_key};
use super::multisig::{Transaction, TxnID};
use super::runtime::{from_native, to_native};
use super::shared::HAMT_BIT_WIDTH;
use super::shared::address::Address;
use super::shared::bigint::bigint_ser::BigIntDe;
use super::verifreg::AddrPairKey;
use super::{clients, dialect, multisig, verifreg};
use crate::address::Id;
use crate::host::{ActorKind, Host, REGISTRY, Store};
use crate::state::{Amount, Balances, Bytes, Counters, Multisig, Pending, State};

/// The only signer of every multisig but the root. It never sends a message.
const NOBODY: Id = Id(99);

pub fn load(host: &Host, state: &State) -> Result<()> {
    let store = &host.store;
    let mut registry = verifreg::State::new(store, Address::new_id(state.root.0))?;
    registry.verifiers = write_balances(store, state.verifiers.iter())?;
    registry.remove_data_cap_proposal_ids = write_counters(store, &state.counters)?;
    let holders = state.clients.iter().filter(|(_, balance)| balance.0 != 0.into());
    clients::load(host, &mut registry, holders)?;
    host.set_state(REGISTRY, &registry)?;
    if let Some(multisig) = &state.multisig {
        host.set_state(state.root, &write_multisig(store, multisig)?)?;
    }
    for id in state.actors.keys() {
        let idle = Multisig { signers: vec![NOBODY.into()], threshold: 1, next_txn: 0, pending: Vec::new() };
        host.set_state(*id, &write_multisig(store, &idle)?)?;
    }
    Ok(())
}

pub fn read(host: &Host) -> Result<State> {
    let store = &host.store;
    let registry: verifreg::State = host.state(REGISTRY)?;
    let multisig = match host.kind(host.root) {
        Some(ActorKind::Multisig) => Some(read_multisig(store, &host.state(host.root)?)?),
        _ => None,
    };
    Ok(State {
        next_id: host.next_id(),
        accounts: host.accounts(),
        actors: host.other_actors.clone(),
        root: Id(registry.root_key.id()?),
        multisig,
        verifiers: read_balances(store, &registry.verifiers)?,
        clients: clients::read(host, &registry)?,
        counters: read_counters(store, &registry.remove_data_cap_proposal_ids)?,
    })
}

pub fn write_balances<'a>(store: &Store, balances: impl Iterator<Item = (&'a Id, &'a Amount)>) -> Result<Cid> {
    let entries = balances.map(|(holder, balance)| {
        let key = Address::new_id(holder.0).to_bytes();
        Ok((key.into(), BigIntDe(balance.0.clone())))
    });
    write_map(store, entries)
}

pub fn read_balances(store: &Store, root: &Cid) -> Result<Balances> {
    let mut balances = Balances::new();
    read_map(store, root, |key, balance: &BigIntDe| {
        balances.insert(id_in_key(key)?, Amount(balance.0.clone()));
        Ok(())
    })?;
    Ok(balances)
}

fn write_counters(store: &Store, counters: &Counters) -> Result<Cid> {
    let entries = counters.iter().flat_map(|(verifier, by_client)| {
        let used = by_client.iter().filter(|(_, count)| **count > 0);
        used.map(|(client, count)| {
            let pair = AddrPairKey::new(Address::new_id(verifier.0), Address::new_id(client.0));
            Ok((pair.to_bytes().into(), dialect::counter(*count)))
        })
    });
    write_map(store, entries)
}

fn read_counters(store: &Store, root: &Cid) -> Result<Counters> {
    let mut counters = Counters::new();
    read_map(store, root, |key, counter| {
        // The key is two ID addresses. The first ends with its first LEB128 byte under 0x80.
        let last = key.iter().skip(1).position(|byte| *byte < 0x80);
        let (verifier, client) = last
            .and_then(|last| key.split_at_checked(last + 2))
            .context("a counter's key is not a pair of ID addresses")?;
        let by_client = counters.entry(id_in_key(verifier)?).or_default();
        by_client.insert(id_in_key(client)?, dialect::count(counter));
        Ok(())
    })?;
    Ok(counters)
}

fn write_multisig(store: &Store, wallet: &Multisig) -> Result<multisig::State> {
    let transactions = wallet.pending.iter().map(|pending| {
        let transaction = Transaction {
            to: to_native(pending.to)?,
            value: dialect::tokens(pending.value.0.clone()),
            method: pending.method,
            params: pending.params.0.clone().into(),
            approved: pending.approved.iter().copied().map(to_native).collect::<Result<_>>()?,
        };
        Ok((TxnID(pending.id).key(), transaction))
    });
    Ok(multisig::State {
        signers: wallet.signers.iter().copied().map(to_native).collect::<Result<_>>()?,
        num_approvals_threshold: wallet.threshold,
        next_tx_id: TxnID(wallet.next_txn),
        initial_balance: Default::default(),
        start_epoch: 0,
        unlock_duration: 0,
        pending_txs: write_map(store, transactions)?,
    })
}

fn read_multisig(store: &Store, state: &multisig::State) -> Result<Multisig> {
    let mut pending = Vec::new();
    read_map(store, &state.pending_txs, |key, transaction: &Transaction| {
        // The key is the id in zigzag LEB128.
        let zigzag = parse_uint_key(key)?;
        pending.push(Pending {
            id: (zigzag >> 1).cast_signed() ^ -(zigzag & 1).cast_signed(),
            to: from_native(&transaction.to)?,
            value: Amount(dialect::units(&transaction.value)),
            method: transaction.method,
            params: Bytes(transaction.params.to_vec()),
            approved: transaction.approved.iter().map(from_native).collect::<Result<_>>()?,
        });
        Ok(())
    })?;
    pending.sort_by_key(|transaction| transaction.id);
    Ok(Multisig {
        signers: state.signers.iter().map(from_native).collect::<Result<_>>()?,
        threshold: state.num_approvals_threshold,
        next_txn: state.next_tx_id.0,
        pending,
    })
}

fn id_in_key(key: &[u8]) -> Result<Id> {
    from_native(&Address::from_bytes(key)?)?.try_into()
}

fn write_map<V>(store: &Store, entries: impl Iterator<Item = Result<(BytesKey, V)>>) -> Result<Cid>
where
    V: Serialize + DeserializeOwned + PartialEq,
{
    let mut map = make_empty_map(store, HAMT_BIT_WIDTH);
    for entry in entries {
        let (key, value) = entry?;
        map.set(key, value)?;
    }
    Ok(map.flush()?)
}

fn read_map<V>(store: &Store, root: &Cid, mut visit: impl FnMut(&[u8], &V) -> Result<()>) -> Result<()>
where
    V: Serialize + DeserializeOwned,
{
    Ok(make_map_with_root(root, store)?.for_each(|key, value| visit(key, value))?)
}
