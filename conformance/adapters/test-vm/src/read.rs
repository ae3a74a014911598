//! Reads `post` from the VM's state tree. Nothing here sees `pre` or the steps.

use anyhow::{Context, Result, ensure};
use fil_actor_multisig::{PENDING_TXN_CONFIG, PendingTxnMap};
use fil_actor_verifreg::RemoveDataCapProposalID;
use fil_actor_verifreg::state::REMOVE_DATACAP_PROPOSALS_CONFIG;
use fil_actors_runtime::runtime::builtins::Type;
use fil_actors_runtime::test_utils::ACTOR_TYPES;
use fil_actors_runtime::{
    DATACAP_TOKEN_ACTOR_ADDR, DEFAULT_HAMT_CONFIG, INIT_ACTOR_ADDR, Map2, MapKey, VERIFIED_REGISTRY_ACTOR_ADDR,
};
use fvm_shared::address::Address;
use fvm_shared::bigint::BigInt;
use fvm_shared::econ::TokenAmount;
use serde::de::DeserializeOwned;
use test_vm::TestVM;
use vm_api::VM;
use vm_api::util::get_state;

use crate::wire::{Actor, Hex, Kind, Multisig, Pending, State, Table, Text};

pub fn state(vm: &TestVM) -> Result<State> {
    let init: fil_actor_init::State = state_of(vm, &INIT_ACTOR_ADDR)?;
    let registry: fil_actor_verifreg::State = state_of(vm, &VERIFIED_REGISTRY_ACTOR_ADDR)?;
    let mut post = State {
        next_id: init.next_id,
        accounts: Table::new(),
        actors: Table::new(),
        root: Text(registry.root_key),
        multisig: None,
        verifiers: verifiers(vm, &registry)?,
        clients: clients(vm)?,
        counters: counters(vm, &registry)?,
    };

    let mut addresses = addresses(vm, &init)?;
    for (id, actor) in vm.actor_states() {
        let kind = match ACTOR_TYPES.get(&actor.code) {
            Some(Type::Account) => {
                let account: fil_actor_account::State = state_of(vm, &id)?;
                let key = Text(account.address);
                ensure!(addresses.remove(&Text(id)) == Some(key), "the init actor has another key for {id}");
                post.accounts.insert(Text(id), key);
                continue;
            }
            Some(Type::Multisig) if id == registry.root_key => {
                post.multisig = Some(multisig(vm, &id)?);
                continue;
            }
            Some(Type::Multisig) => Kind::Multisig,
            Some(Type::Placeholder) => Kind::Placeholder,
            Some(Type::EthAccount) => Kind::EthAccount,
            _ => continue,
        };
        post.actors.insert(Text(id), Actor { kind, address: addresses.remove(&Text(id)) });
    }
    ensure!(addresses.is_empty(), "the init actor maps an address to an ID that `post` cannot show");
    Ok(post)
}

fn state_of<T: DeserializeOwned>(vm: &TestVM, actor: &Address) -> Result<T> {
    get_state(vm, actor).with_context(|| format!("{actor} has no state"))
}

/// The init actor's map, turned round: each ID's other address.
fn addresses(vm: &TestVM, init: &fil_actor_init::State) -> Result<Table<Text<Address>>> {
    let mut entries = Vec::new();
    let ids = Map2::<_, Address, u64>::load(&vm.store, &init.address_map, DEFAULT_HAMT_CONFIG, "addresses")?;
    ids.for_each(|address, id| {
        entries.push((Text(Address::new_id(*id)), Text(address)));
        Ok(())
    })?;
    let table: Table<_> = entries.iter().copied().collect();
    ensure!(table.len() == entries.len(), "the init actor maps two addresses to one ID");
    Ok(table)
}

fn verifiers(vm: &TestVM, registry: &fil_actor_verifreg::State) -> Result<Table<Text<BigInt>>> {
    let mut table = Table::new();
    registry.load_verifiers(&vm.store)?.for_each(|verifier, allowance| {
        table.insert(Text(verifier), Text(allowance.0.clone()));
        Ok(())
    })?;
    Ok(table)
}

fn clients(vm: &TestVM) -> Result<Table<Text<BigInt>>> {
    let state: fil_actor_datacap::State = state_of(vm, &DATACAP_TOKEN_ACTOR_ADDR)?;
    let mut table = Table::new();
    state.token.get_balance_map(&vm.store)?.for_each(|key, tokens| {
        let client = Address::new_id(u64::from_bytes(key).map_err(anyhow::Error::msg)?);
        let bytes = tokens.atto() / TokenAmount::PRECISION;
        ensure!(TokenAmount::from_whole(bytes.clone()) == *tokens, "{client} holds a fraction of a byte");
        table.insert(Text(client), Text(bytes));
        Ok(())
    })?;
    Ok(table)
}

fn counters(vm: &TestVM, registry: &fil_actor_verifreg::State) -> Result<Table<Table<u64>>> {
    // The actor's own key type cannot be decoded, so the keys are read as bytes.
    let root = &registry.remove_data_cap_proposal_ids;
    let map: Map2<_, Vec<u8>, RemoveDataCapProposalID> =
        Map2::load(&vm.store, root, REMOVE_DATACAP_PROPOSALS_CONFIG, "counters")?;
    let mut entries = Vec::new();
    map.for_each(|key, counter| {
        entries.push((key, counter.id));
        Ok(())
    })?;
    let mut table = Table::<Table<u64>>::new();
    for (key, count) in entries {
        let (verifier, client) = split_pair(&key).context("a counter's key is not two addresses")?;
        table.entry(Text(verifier)).or_default().insert(Text(client), count);
    }
    Ok(table)
}

/// Two ID addresses, one after the other. Only one cut leaves an address on both sides.
fn split_pair(key: &[u8]) -> Option<(Address, Address)> {
    (1..key.len()).find_map(|cut| {
        let (first, second) = key.split_at(cut);
        Some((Address::from_bytes(first).ok()?, Address::from_bytes(second).ok()?))
    })
}

fn multisig(vm: &TestVM, id: &Address) -> Result<Multisig> {
    let state: fil_actor_multisig::State = state_of(vm, id)?;
    let mut pending = Vec::new();
    PendingTxnMap::load(&vm.store, &state.pending_txs, PENDING_TXN_CONFIG, "pending")?.for_each(
        |id, transaction| {
            pending.push(Pending {
                id: id.0,
                to: Text(transaction.to),
                value: Text(transaction.value.atto().clone()),
                method: transaction.method,
                params: Hex(transaction.params.to_vec()),
                approved: transaction.approved.iter().copied().map(Text).collect(),
            });
            Ok(())
        },
    )?;
    pending.sort_by_key(|transaction| transaction.id);
    Ok(Multisig {
        signers: state.signers.into_iter().map(Text).collect(),
        threshold: state.num_approvals_threshold,
        next_txn: state.next_tx_id.0,
        pending,
    })
}
