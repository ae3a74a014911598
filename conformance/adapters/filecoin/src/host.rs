//! The machine around the actors: which actors exist, sending, and rollback. It serves every release.

use std::cell::{Cell, OnceCell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use anyhow::{Context, Result};
use cid::Cid;
use cid::multihash::Code;
use fvm_ipld_blockstore::MemoryBlockstore;
use fvm_ipld_encoding::{BytesSer, CborStore, RawBytes, from_slice, to_vec};
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::address::{Address, Id};
use crate::releases::Release;
use crate::signature;
use crate::state::{OtherActor, State};

pub const MARKET: Id = Id(5);
pub const REGISTRY: Id = Id(6);
pub const TOKEN: Id = Id(7);

/// The method that only transfers funds, and runs no code.
const PLAIN_SEND: u64 = 0;

/// Calls nest deeper only where a multisig executes one transaction again and again, until the gas is used up.
const MAX_DEPTH: u32 = 64;

/// The actors want a store that they can clone. Clones must share their blocks.
pub type Store = Rc<MemoryBlockstore>;

/// An exit code other than 0.
#[derive(Clone, Copy)]
pub struct Exit(pub u32);

/// The bytes that a message returned, or the code that it failed with.
pub type Receipt = Result<Vec<u8>, Exit>;

#[derive(Clone, Copy, PartialEq)]
pub enum ActorKind {
    Account,
    Market,
    Multisig,
    Registry,
    Token,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Signatures {
    Verified,
    TakenForValid,
}

/// All that a message can change, apart from adding blocks to the store.
struct Ledger {
    next_id: u64,
    keys: BTreeMap<Id, Address>,
    ids: BTreeMap<Address, Id>,
    /// The state root of each actor but the market and the accounts.
    heads: BTreeMap<Id, Cid>,
}

/// One case's chain.
pub struct Host {
    pub release: &'static Release,
    pub store: Store,
    pub root: Id,
    pub other_actors: BTreeMap<Id, OtherActor>,
    signatures: Signatures,
    depth: Cell<u32>,
    ledger: RefCell<Ledger>,
    unmodelled: OnceCell<String>,
}

/// One invocation of an actor. It implements the `Runtime` of each release.
pub struct Frame<'host> {
    pub host: &'host Host,
    pub caller: Id,
    pub receiver: Id,
    pub in_transaction: bool,
}

impl Host {
    /// A chain with the addresses of `state`. The release loads the actors' states.
    pub fn new(release: &'static Release, state: &State, signatures: Signatures) -> Self {
        let keys = state.accounts.iter().map(|(id, key)| (*key, *id));
        let others = state.actors.iter().filter_map(|(id, OtherActor::Multisig { address })| Some(((*address)?, *id)));
        let ledger = Ledger {
            next_id: state.next_id,
            keys: state.accounts.clone(),
            ids: keys.chain(others).collect(),
            heads: BTreeMap::new(),
        };
        Self {
            release,
            store: Store::default(),
            root: state.root,
            other_actors: state.actors.clone(),
            signatures,
            depth: Cell::new(0),
            ledger: RefCell::new(ledger),
            unmodelled: OnceCell::new(),
        }
    }

    pub fn next_id(&self) -> u64 {
        self.ledger.borrow().next_id
    }

    pub fn accounts(&self) -> BTreeMap<Id, Address> {
        self.ledger.borrow().keys.clone()
    }

    /// The kind of the actor at `id`, if there is one.
    pub fn kind(&self, id: Id) -> Option<ActorKind> {
        let ledger = self.ledger.borrow();
        match id {
            MARKET => Some(ActorKind::Market),
            REGISTRY => Some(ActorKind::Registry),
            _ if ledger.keys.contains_key(&id) => Some(ActorKind::Account),
            _ if !ledger.heads.contains_key(&id) => None,
            TOKEN => Some(ActorKind::Token),
            _ => Some(ActorKind::Multisig),
        }
    }

    /// An ID address resolves to itself, whether or not an actor is there.
    pub fn resolve(&self, address: Address) -> Option<Id> {
        match address {
            Address::Id(id) => Some(id),
            key => self.ledger.borrow().ids.get(&key).copied(),
        }
    }

    pub fn state<T: DeserializeOwned>(&self, actor: Id) -> Result<T> {
        // An account's state is its key address, alone in an array.
        if let Some(key) = self.ledger.borrow().keys.get(&actor) {
            return Ok(from_slice(&to_vec(&[BytesSer(&key.to_bytes())])?)?);
        }
        let head = self.ledger.borrow().heads.get(&actor).copied();
        let head = head.with_context(|| format!("{actor} has no state"))?;
        self.store.get_cbor(&head)?.with_context(|| format!("the state of {actor} is not in the store"))
    }

    pub fn set_state<T: Serialize>(&self, actor: Id, state: &T) -> Result<()> {
        let head = self.store.put_cbor(state, Code::Blake2b256)?;
        self.ledger.borrow_mut().heads.insert(actor, head);
        Ok(())
    }

    /// Only an account can sign.
    pub fn accepts_signature(&self, signer: Address, type_byte: u8, signature: &[u8], message: &[u8]) -> bool {
        if self.signatures == Signatures::TakenForValid {
            return true;
        }
        self.resolve(signer)
            .and_then(|id| self.ledger.borrow().keys.get(&id).copied())
            .is_some_and(|key| signature::is_valid(key, type_byte, signature, message))
    }

    /// Delivers a message, from outside or from an actor. If it fails, all that it did is undone.
    pub fn send(&self, from: Id, to: Address, method: u64, parameters: &RawBytes) -> Receipt {
        let depth = self.depth.get();
        if depth == MAX_DEPTH {
            return Err(self.give_up("the gas that ends an endless recursion"));
        }
        let (next_id, heads) = (self.next_id(), self.ledger.borrow().heads.clone());
        self.depth.set(depth + 1);
        let receipt = self.deliver(from, to, method, parameters);
        self.depth.set(depth);
        if receipt.is_err() {
            self.ledger.borrow_mut().roll_back(next_id, heads);
        }
        receipt
    }

    fn deliver(&self, caller: Id, to: Address, method: u64, parameters: &RawBytes) -> Receipt {
        let receiver = match self.resolve(to) {
            Some(id) => id,
            None => self.create_account(to)?,
        };
        let kind = self.kind(receiver).ok_or(self.release.unknown_receiver)?;
        let invoke = match (kind, method) {
            (_, PLAIN_SEND) => return Ok(Vec::new()),
            (ActorKind::Account, _) => Some(self.release.account),
            (ActorKind::Registry, _) => Some(self.release.registry),
            (ActorKind::Multisig, _) => Some(self.release.multisig),
            (ActorKind::Token, _) => self.release.token,
            (ActorKind::Market, _) => None,
        };
        let invoke = invoke.ok_or_else(|| self.give_up(&format!("method {method} of {receiver}")))?;
        let mut frame = Frame { host: self, caller, receiver, in_transaction: false };
        invoke(&mut frame, method, parameters)
    }

    fn create_account(&self, key: Address) -> Result<Id, Exit> {
        match key {
            Address::BLS_ZERO => return Err(self.give_up("the BLS zero address")),
            Address::Id(_) | Address::Actor(_) => return Err(self.release.unknown_receiver),
            Address::Secp256k1(_) | Address::Bls(_) => {}
        }
        let id = Id(self.next_id());
        let (None, Some(next_id)) = (self.kind(id), id.0.checked_add(1)) else {
            return Err(self.give_up(&format!("a new account at {id}, which is not free")));
        };
        let mut ledger = self.ledger.borrow_mut();
        ledger.next_id = next_id;
        ledger.keys.insert(id, key);
        ledger.ids.insert(key, id);
        Ok(id)
    }

    /// Notes that the case needs something that this host lacks, which voids its results. The exit
    /// code only serves to unwind the actors.
    pub fn give_up(&self, need: &str) -> Exit {
        self.unmodelled.get_or_init(|| format!("the host does not model {need}"));
        Exit(23)
    }

    /// Why the results of this case are void, if they are.
    pub fn unmodelled(&self) -> Option<&str> {
        self.unmodelled.get().map(String::as_str)
    }
}

impl Ledger {
    fn roll_back(&mut self, next_id: u64, heads: BTreeMap<Id, Cid>) {
        for created in next_id..self.next_id {
            if let Some(key) = self.keys.remove(&Id(created)) {
                self.ids.remove(&key);
            }
        }
        self.next_id = next_id;
        self.heads = heads;
    }
}
