//! Writes a case's `pre` into the actors' own state structures.

use anyhow::Result;
use cid::Cid;
use fil_actor_multisig::{PENDING_TXN_CONFIG, PendingTxnMap, Transaction, TxnID};
use fil_actor_verifreg::state::{REMOVE_DATACAP_PROPOSALS_CONFIG, RemoveDataCapProposalMap};
use fil_actor_verifreg::{AddrPairKey, RemoveDataCapProposalID};
use fil_actors_runtime::runtime::EMPTY_ARR_CID;
use fil_actors_runtime::test_blockstores::MemoryBlockstore;
use fil_actors_runtime::test_utils::{
    ACCOUNT_ACTOR_CODE_ID, DATACAP_TOKEN_ACTOR_CODE_ID, EAM_ACTOR_CODE_ID, ETHACCOUNT_ACTOR_CODE_ID,
    INIT_ACTOR_CODE_ID, MARKET_ACTOR_CODE_ID, MULTISIG_ACTOR_CODE_ID, PLACEHOLDER_ACTOR_CODE_ID, SYSTEM_ACTOR_CODE_ID,
    VERIFREG_ACTOR_CODE_ID,
};
use fil_actors_runtime::{
    DATACAP_TOKEN_ACTOR_ADDR, DEFAULT_HAMT_CONFIG, EAM_ACTOR_ADDR, INIT_ACTOR_ADDR, Map2, STORAGE_MARKET_ACTOR_ADDR,
    SYSTEM_ACTOR_ADDR, VERIFIED_REGISTRY_ACTOR_ADDR,
};
use fvm_shared::address::Address;
use fvm_shared::econ::TokenAmount;
use test_vm::TestVM;
use vm_api::{VM, new_actor};

use crate::wire::{Kind, Multisig, State, Text};

/// The one signer of each multisig other than the root. No case names this ID.
const BYSTANDER: Address = Address::new_id(99);

pub fn vm(pre: &State) -> Result<TestVM> {
    let vm = TestVM::new(MemoryBlockstore::new());
    let install = |id: &Address, code: Cid, state: Cid, delegated: Option<Address>| {
        vm.set_actor(id, new_actor(code, state, 0, TokenAmount::default(), delegated));
    };

    let system = vm.put_store(&fil_actor_system::State::new(&vm.store)?);
    let market = vm.put_store(&fil_actor_market::State::new(&vm.store)?);
    install(&SYSTEM_ACTOR_ADDR, *SYSTEM_ACTOR_CODE_ID, system, None);
    install(&INIT_ACTOR_ADDR, *INIT_ACTOR_CODE_ID, init(&vm, pre)?, None);
    install(&STORAGE_MARKET_ACTOR_ADDR, *MARKET_ACTOR_CODE_ID, market, None);
    install(&VERIFIED_REGISTRY_ACTOR_ADDR, *VERIFREG_ACTOR_CODE_ID, registry(&vm, pre)?, None);
    install(&DATACAP_TOKEN_ACTOR_ADDR, *DATACAP_TOKEN_ACTOR_CODE_ID, token(&vm, pre)?, None);
    install(&EAM_ACTOR_ADDR, *EAM_ACTOR_CODE_ID, EMPTY_ARR_CID, None);

    if let Some(root) = &pre.multisig {
        install(&pre.root.0, *MULTISIG_ACTOR_CODE_ID, multisig(&vm, root)?, None);
    }
    for (Text(id), Text(key)) in &pre.accounts {
        install(id, *ACCOUNT_ACTOR_CODE_ID, vm.put_store(&fil_actor_account::State { address: *key }), None);
    }
    for (Text(id), actor) in &pre.actors {
        let address = actor.address.map(|address| address.0);
        match actor.kind {
            Kind::Multisig => {
                let idle = Multisig { signers: vec![Text(BYSTANDER)], threshold: 1, next_txn: 0, pending: vec![] };
                install(id, *MULTISIG_ACTOR_CODE_ID, multisig(&vm, &idle)?, None);
            }
            Kind::Placeholder => install(id, *PLACEHOLDER_ACTOR_CODE_ID, EMPTY_ARR_CID, address),
            Kind::EthAccount => install(id, *ETHACCOUNT_ACTOR_CODE_ID, EMPTY_ARR_CID, address),
        }
    }
    vm.checkpoint();
    Ok(vm)
}

fn init(vm: &TestVM, pre: &State) -> Result<Cid> {
    let mut ids = Map2::<_, Address, u64>::empty(&vm.store, DEFAULT_HAMT_CONFIG, "addresses");
    let others = pre.actors.iter().filter_map(|(id, actor)| Some((id, actor.address.as_ref()?)));
    for (Text(id), Text(address)) in pre.accounts.iter().chain(others) {
        ids.set(address, id.id()?)?;
    }
    let network_name = "refstep".to_owned();
    Ok(vm.put_store(&fil_actor_init::State { address_map: ids.flush()?, next_id: pre.next_id, network_name }))
}

fn registry(vm: &TestVM, pre: &State) -> Result<Cid> {
    let mut state = fil_actor_verifreg::State::new(&vm.store, pre.root.0)?;
    for (Text(verifier), Text(allowance)) in &pre.verifiers {
        state.put_verifier(&vm.store, verifier, allowance)?;
    }
    let mut counters = RemoveDataCapProposalMap::empty(&vm.store, REMOVE_DATACAP_PROPOSALS_CONFIG, "counters");
    for (Text(verifier), clients) in &pre.counters {
        for (Text(client), count) in clients {
            counters.set(&AddrPairKey::new(*verifier, *client), RemoveDataCapProposalID { id: *count })?;
        }
    }
    state.remove_data_cap_proposal_ids = counters.flush()?;
    Ok(vm.put_store(&state))
}

fn token(vm: &TestVM, pre: &State) -> Result<Cid> {
    let mut state = fil_actor_datacap::State::new(&vm.store, VERIFIED_REGISTRY_ACTOR_ADDR)?;
    for (Text(client), Text(bytes)) in &pre.clients {
        let tokens = TokenAmount::from_whole(bytes.clone());
        state.token.change_balance_by(&vm.store, client.id()?, &tokens)?;
        state.token.change_supply_by(&tokens)?;
    }
    Ok(vm.put_store(&state))
}

fn multisig(vm: &TestVM, multisig: &Multisig) -> Result<Cid> {
    let mut pending = PendingTxnMap::empty(&vm.store, PENDING_TXN_CONFIG, "pending");
    for entry in &multisig.pending {
        let transaction = Transaction {
            to: entry.to.0,
            value: TokenAmount::from_atto(entry.value.0.clone()),
            method: entry.method,
            params: entry.params.0.clone().into(),
            approved: entry.approved.iter().map(|signer| signer.0).collect(),
        };
        pending.set(&TxnID(entry.id), transaction)?;
    }
    Ok(vm.put_store(&fil_actor_multisig::State {
        signers: multisig.signers.iter().map(|signer| signer.0).collect(),
        num_approvals_threshold: multisig.threshold,
        next_tx_id: TxnID(multisig.next_txn),
        initial_balance: TokenAmount::default(),
        start_epoch: 0,
        unlock_duration: 0,
        pending_txs: pending.flush()?,
    }))
}
