//! The states that the bundle's own constructors make. A case changes only those fields that the rule set knows.

use anyhow::{Context, Result, ensure};
use cid::Cid;
use fvm_ipld_encoding::to_vec;
use fvm_shared4::METHOD_CONSTRUCTOR;
use fvm_shared4::address::Address;

use super::registry::Registry;
use super::token::Token;
use super::tree::{Actor, Tree};
use super::{Chain, INIT, MARKET, REGISTRY, SYSTEM, TOKEN, multisig};
use crate::bundle::{self, Bundle, Manifest};
use crate::state::{Bytes, Id, Message, Receipt, Step};
use crate::store::Store;
use crate::version::Version;
use crate::vm::Vm;

/// Where an actor that is no singleton is constructed.
const SAMPLE: Id = Id(100);

/// The namespace of Ethereum addresses among the f4 addresses.
const ETHEREUM: u64 = 10;

pub struct Genesis {
    store: Store,
    pub(super) version: Version,
    pub(super) manifest: Manifest,
    pub(super) registry: Registry,
    pub(super) token: Option<Token>,
    pub(super) market: Cid,
    /// The state of every multisig but the root. Its only signer is the system actor, which sends no step.
    pub(super) idle_multisig: Cid,
    pub(super) no_state: Cid,
}

struct Constructors<'a> {
    vm: &'a dyn Vm,
    version: Version,
    manifest: &'a Manifest,
    store: &'a Store,
    no_state: Cid,
}

impl Genesis {
    /// Runs the constructor of each actor that a case can call, and checks that the states have the known layouts.
    pub fn construct(vm: &dyn Vm, version: Version, bundle: &Bundle) -> Result<Self> {
        let store = Store::new(bundle.blocks.clone());
        let no_state = store.write(&[(); 0])?;
        let constructors = Constructors { vm, version, manifest: &bundle.manifest, store: &store, no_state };
        constructors.account()?;
        if version.has_delegated_addresses() {
            constructors.ethereum_actors()?;
        }
        let token = version.token_actor.then(|| constructors.token()).transpose()?;
        let registry = constructors.registry()?;
        let idle_multisig = constructors.multisig()?;
        let market = constructors.run(bundle::MARKET, MARKET, None, Vec::new())?;
        Ok(Self { store, version, manifest: bundle.manifest.clone(), registry, token, market, idle_multisig, no_state })
    }

    pub fn fork(&self) -> Chain<'_> {
        Chain { store: self.store.overlay(), genesis: self }
    }

    pub(super) fn actor(&self, name: &str, head: Cid) -> Result<Actor> {
        Ok(Actor { code: self.manifest.code(name)?, head, address: None })
    }
}

impl Constructors<'_> {
    fn account(&self) -> Result<()> {
        let key = Address::new_secp256k1(&[4; 65])?;
        let head = self.run(bundle::ACCOUNT, SAMPLE, Some(key), to_vec(&key)?)?;
        ensure!(head == self.store.write(&(key,))?, unknown_layout(bundle::ACCOUNT));
        Ok(())
    }

    fn ethereum_actors(&self) -> Result<()> {
        let address = Address::new_delegated(ETHEREUM, &[1; 20])?;
        for name in [bundle::PLACEHOLDER, bundle::ETH_ACCOUNT] {
            ensure!(self.run(name, SAMPLE, Some(address), Vec::new())? == self.no_state, unknown_layout(name));
        }
        Ok(())
    }

    fn token(&self) -> Result<Token> {
        let head = self.run(bundle::TOKEN, TOKEN, None, to_vec(&REGISTRY.address())?)?;
        self.store.read(&head).with_context(|| unknown_layout(bundle::TOKEN))
    }

    fn registry(&self) -> Result<Registry> {
        let head = self.run(bundle::REGISTRY, REGISTRY, None, to_vec(&SYSTEM.address())?)?;
        Registry::load(self.store, self.version.token_actor, &head).with_context(|| unknown_layout(bundle::REGISTRY))
    }

    fn multisig(&self) -> Result<Cid> {
        let (signers, threshold, unlock_duration, start_epoch) = ([SYSTEM.address()], 1, 0, 0);
        let parameters = to_vec(&(signers, threshold, unlock_duration, start_epoch))?;
        let head = self.run(bundle::MULTISIG, SAMPLE, None, parameters)?;
        let rewritten = multisig::read(self.store, &head).and_then(|wallet| multisig::write(self.store, &wallet));
        ensure!(rewritten.ok() == Some(head), unknown_layout(bundle::MULTISIG));
        Ok(head)
    }

    /// Constructs the actor `name` at `id` in a tree of its own, and returns its state.
    fn run(&self, name: &str, id: Id, address: Option<Address>, parameters: Vec<u8>) -> Result<Cid> {
        let mut tree = Tree::new(SAMPLE.0 + 1);
        tree.insert(id, Actor { code: self.manifest.code(name)?, head: self.no_state, address })?;
        let before = tree.write(self.store, self.version, self.manifest)?;

        let from = if name == bundle::MULTISIG { INIT } else { SYSTEM };
        let message = Message { to: id.into(), method: METHOD_CONSTRUCTOR, params: Bytes(parameters) };
        let after = self
            .send(before, Step { from, message })
            .with_context(|| format!("the actor `{name}` does not run on FVM {}", self.version.fvm as u8))?;
        Tree::read(self.store, self.version, &after)?.head(id)
    }

    fn send(&self, root: Cid, step: Step) -> Result<Cid> {
        let (receipts, root) = self.vm.apply(self.store, root, &[step])?;
        for Receipt { exit_code, message, .. } in receipts {
            ensure!(exit_code == 0, "its constructor exits with {exit_code}: {}", message.unwrap_or_default());
        }
        Ok(root)
    }
}

fn unknown_layout(name: &str) -> String {
    format!("the state of the actor `{name}` does not have this version's layout")
}
