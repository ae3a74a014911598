//! Draws DataCap states and messages that sit on the rules' edges.

use std::sync::LazyLock;

use super::actors::{Actor, Kind};
use super::address::{ActorAddress, Address, ETHEREUM, Id, MARKET, REGISTRY, TOKEN, ZERO_KEY};
use super::extensions::{ACTORS, CORNERS};
use super::intent::{Fault, HashIntent, SignatureIntent, Signer};
use super::invariants::MAX_BALANCE_BITS;
use super::op::{Call, Message, Removal, Request};
use super::params::Params;
use super::state::{Multisig, State, Transaction};
use super::{crowd, stories};
use crate::data::{Amount, Bytes};
use crate::kit::{Dice, Key, Scope, Sealed, Theme};

#[rustfmt::skip]
pub const THEMES: &[Theme] = &[
    Theme::new("registry", &[(4, "add_client"), (3, "add_verifier"), (2, "remove_verifier"), (3, "use_bytes"), (2, "restore_bytes"), (1, "remove_datacap")])
        .at_scale(stories::REGISTRY_STORIES, &[]),
    Theme::new("removal", &[(10, "remove_datacap"), (1, "add_client"), (1, "add_verifier"), (1, "remove_verifier"), (1, "use_bytes"), (2, "propose"), (2, "approve")])
        .at_scale(stories::REMOVAL_STORIES, &[]),
    Theme::new("multisig", &[(5, "propose"), (6, "approve"), (2, "cancel"), (2, "add_signer"), (2, "remove_signer"), (2, "swap_signer"), (2, "change_threshold"), (1, "add_verifier"), (1, "remove_verifier")])
        .at_scale(stories::ROOT_STORIES, stories::ROOT_BATCHES),
];

struct Member {
    id: Id,
    secp256k1: Signer,
    bls: Signer,
}

/// The IDs lie on either side of the places where their LEB128 grows.
static ACCOUNTS: LazyLock<[Member; 8]> = LazyLock::new(|| {
    let accounts = [
        ("ann", 100),
        ("ben", 127),
        ("carl", 128),
        ("dora", 1000),
        ("eve", 1001),
        ("finn", 16_383),
        ("gus", 16_384),
        ("hal", 16_385),
    ];
    accounts.map(|(name, id)| Member {
        id: Id(id),
        secp256k1: Signer::secp256k1(Key::of_name(name)),
        bls: Signer::bls(Key::of_name(name)),
    })
});

const ROOT: Id = Id(80);
/// An ID at which there is no actor.
const NOBODY: Id = Id(999);

/// The actors that are no accounts.
const OTHERS: [(&str, Id, Kind); 3] =
    [("vault", Id(300), Kind::Multisig), ("stub", Id(301), Kind::Placeholder), ("wallet", Id(302), Kind::EthAccount)];

fn address_of(kind: Kind, seed: u8) -> ActorAddress {
    match kind {
        Kind::Multisig => ActorAddress::Created([seed; 20]),
        Kind::Placeholder | Kind::EthAccount => {
            ActorAddress::Delegated { namespace: ETHEREUM, subaddress: vec![seed; 20] }
        }
    }
}

pub fn names() -> Vec<(String, String)> {
    let forms = ACCOUNTS.iter().flat_map(|Member { id, secp256k1, bls }| {
        [
            (secp256k1.to_string(), id.to_string()),
            (format!("{secp256k1}.key"), secp256k1.address.to_string()),
            (bls.to_string(), bls.address.to_string()),
        ]
    });
    let others = OTHERS.iter().map(|(name, id, _)| (*name, *id)).chain([("root", ROOT)]);
    forms.chain(others.map(|(name, id)| (name.to_owned(), id.to_string()))).collect()
}

/// One account, which is the root's one signer.
pub fn empty_state() -> State {
    let [Member { id, secp256k1, .. }, ..] = &*ACCOUNTS;
    let mut state = State::bare(id.0 + 1, ROOT);
    state.accounts.insert(*id, secp256k1.address);
    state.multisig = Some(Multisig { signers: vec![*id], threshold: 1, next_txn: 0, pending: Vec::new() });
    state
}

pub fn state(params: &Params, scope: &Scope, dice: &mut Dice) -> State {
    let mut state = State::bare(dice.pick(&[20_000, (1 << 21) - 1, u32::MAX.into()]), ROOT);
    for (index, member) in ACCOUNTS.iter().enumerate() {
        if index >= 5 && dice.chance(if index + 1 == ACCOUNTS.len() { 90 } else { 40 }) {
            continue;
        }
        // BLS is twenty times as slow, so few accounts use it.
        state.accounts.insert(member.id, if dice.chance(3) { member.bls.address } else { member.secp256k1.address });
        match if dice.chance(25) { dice.below(3) } else { [0, 1, 2, 1, 2, 1, 2, 0].get(index).copied().unwrap_or(0) } {
            1 if dice.chance(3) => state.verifiers.insert(member.id, Amount::power_of_two(1000)),
            1 => state.verifiers.insert(member.id, holding(params, dice)),
            2 => state.clients.insert(member.id, holding(params, dice)),
            _ => None,
        };
    }
    if scope.has(&ACTORS) && dice.chance(30) {
        add_actors(params, &mut state, dice);
    }
    if scope.has(&CORNERS) && dice.chance(6) {
        state.verifiers.insert(dice.pick(&[MARKET, REGISTRY, TOKEN]), holding(params, dice));
    } else if dice.chance(15) {
        let id = dice.pick(&[REGISTRY, NOBODY]);
        let amount = holding(params, dice);
        if id == NOBODY && dice.chance(50) {
            state.verifiers.insert(id, amount)
        } else {
            state.clients.insert(id, amount)
        };
    }
    for _ in 0..if params.removal { dice.below(5) } else { 0 } {
        let verifier = dice.any(state.verifiers.keys());
        let client = dice.entry_of(&state.clients).map(|(client, _)| *client);
        let counter = dice.pick(&[1, 1, 2, 23, 24, 255, 256, 65_535, u32::MAX.into()]);
        state
            .counters
            .entry(verifier.copied().unwrap_or(NOBODY))
            .or_default()
            .insert(client.unwrap_or(NOBODY), counter);
    }
    state.normalize();
    let plain = state.accounts.ids().find(|id| !state.verifiers.contains_key(id) && !state.clients.contains_key(id));
    match plain.filter(|_| scope.theme != "multisig" && dice.chance(6)) {
        Some(account) => state.root = account,
        None => add_multisig(params, &mut state, scope, dice),
    }
    state
}

fn add_actors(params: &Params, state: &mut State, dice: &mut Dice) {
    for (_, id, kind) in OTHERS.into_iter().filter(|(.., kind)| params.delegated_addresses || *kind == Kind::Multisig) {
        let has_address = kind != Kind::Multisig || !dice.chance(15);
        state.actors.insert(id, Actor { kind, address: has_address.then(|| address_of(kind, id.0 as u8)) });
        match dice.below(4) {
            1 => state.verifiers.insert(id, holding(params, dice)),
            2 => state.clients.insert(id, holding(params, dice)),
            _ => None,
        };
    }
}

fn add_multisig(params: &Params, state: &mut State, scope: &Scope, dice: &mut Dice) {
    let itself = (scope.has(&CORNERS) && dice.chance(12)).then_some(state.root);
    let candidates = state.accounts.ids().chain(state.actors.iter().map(|(id, _)| id));
    let mut signers: Vec<Id> =
        itself.into_iter().chain(candidates.filter(|_| !dice.chance(50))).take(params.max_signers).collect();
    if signers.is_empty() || dice.chance(10) {
        signers = Vec::from_iter(state.accounts.ids().next());
    }
    if scope.theme == "multisig" && dice.chance(3) {
        signers.extend(
            (5000..)
                .map(Id)
                .take((params.max_signers - dice.below(3).min(params.max_signers)).saturating_sub(signers.len())),
        );
    }
    let turn = dice.below(signers.len());
    signers.rotate_left(turn);
    let threshold = dice.pick(&[2, 2, 2, 1, 3, params.removal_root_threshold, signers.len()]).clamp(1, signers.len());
    let mut root = Multisig { signers, threshold, next_txn: dice.pick(&[0, 1, 62, 126]), pending: Vec::new() };
    state.multisig = Some(root.clone());
    let has_votes = scope.ops.iter().any(|(_, op)| is_vote(op));
    for _ in 0..if has_votes { dice.range(1, 3) } else { 0 } {
        let Some(Call::Propose { to, value, call }) = Drawer::new(params, state, scope, dice).proposal() else { break };
        if to.is_delegated() && !params.delegated_addresses {
            continue;
        }
        let approvals = (dice.near_number(threshold as u64 - 1) as usize).clamp(1, root.signers.len());
        let approved = root.signers.iter().copied().cycle().skip(dice.below(4)).take(approvals).collect();
        root.pending.push(Transaction { id: root.next_txn, to, value: value.max(Amount::ZERO), call: *call, approved });
        root.next_txn += dice.range(1, 2);
    }
    state.multisig = Some(root);
}

fn is_vote(op: &str) -> bool {
    ["propose", "approve", "cancel"].contains(&op)
}

fn holding(params: &Params, dice: &mut Dice) -> Amount {
    match dice.below(10) {
        0..=4 => &params.min_size * dice.range(2, 9),
        5..=7 => {
            let multiple = &params.min_size * dice.range(1, 2);
            dice.near(&multiple)
        }
        8 => dice.range(0, 1).into(),
        _ if dice.chance(20) => Amount::power_of_two(MAX_BALANCE_BITS - 1),
        _ => dice.edge(256),
    }
}

pub fn message(params: &Params, state: &State, scope: &Scope, op: &str, dice: &mut Dice) -> Option<Message> {
    let mut drawer = Drawer::new(params, state, scope, dice);
    let mut message = drawer.message(op)?;
    if drawer.dice.chance(10) {
        let account = drawer.account();
        message.from = drawer.dice.pick(&[account, account, MARKET, state.root]);
    }
    Some(message)
}

struct Drawer<'a, 'b> {
    params: &'a Params,
    state: &'a State,
    scope: &'a Scope,
    dice: &'a mut Dice<'b>,
    /// How many proposals hold the call that is being drawn.
    nesting: usize,
}

impl<'a, 'b> Drawer<'a, 'b> {
    fn new(params: &'a Params, state: &'a State, scope: &'a Scope, dice: &'a mut Dice<'b>) -> Self {
        Self { params, state, scope, dice, nesting: 0 }
    }

    /// Now and then, if the adapter asks for `corners`.
    fn corner(&mut self, percent: u32) -> bool {
        self.scope.has(&CORNERS) && self.dice.chance(percent)
    }

    /// A message from the caller that the method is for.
    fn message(&mut self, op: &str) -> Option<Message> {
        let State { root, verifiers, clients, multisig, .. } = self.state;
        let signers = multisig.as_ref().map_or(&[][..], |root| &root.signers);
        let client = self.mostly(|dice| dice.entry_of(clients).map(|(client, _)| *client));
        let verifier = self.mostly(|dice| dice.entry(verifiers.keys().copied()));
        // Signers past the first few may be no accounts.
        let are_accounts = signers.last().is_some_and(|last| self.state.accounts.key(*last).is_some());
        let signer =
            self.mostly(|dice| dice.entry(signers.iter().copied().take(if are_accounts { usize::MAX } else { 8 })));
        let (from, call) = match op {
            "add_verifier" => (*root, Call::AddVerifier { address: self.anybody(), allowance: self.amount(None) }),
            "remove_verifier" => (*root, Call::RemoveVerifier { address: self.address(verifier) }),
            "add_client" => (
                verifier,
                Call::AddClient { address: self.receiver(client), allowance: self.amount(verifiers.get(&verifier)) },
            ),
            "use_bytes" => {
                (MARKET, Call::UseBytes { address: self.address(client), size: self.amount(clients.get(&client)) })
            }
            "restore_bytes" => (MARKET, Call::RestoreBytes { address: self.receiver(client), size: self.amount(None) }),
            "remove_datacap" => (*root, Call::RemoveDatacap(Box::new(self.removal(client, verifier)))),
            "propose" => (signer, self.proposal()?),
            "approve" | "cancel" => return self.vote(op, signer),
            "add_signer" => (*root, Call::AddSigner { signer: self.anybody(), increase: self.dice.chance(50) }),
            "remove_signer" => {
                (*root, Call::RemoveSigner { signer: self.address(signer), decrease: self.dice.chance(50) })
            }
            "swap_signer" => (*root, Call::SwapSigner { old: self.address(signer), new: self.anybody() }),
            _ => {
                let edge = self.dice.pick(&[2, 1, signers.len() as u64]);
                (*root, Call::ChangeThreshold { threshold: self.dice.near_number(edge) as usize })
            }
        };
        Some(Message { from, call })
    }

    fn proposal(&mut self) -> Option<Call> {
        self.nesting += 1;
        let may_vote = self.nesting <= 2 && self.corner(25);
        let op = self.dice.weighted(self.scope.ops.iter().copied().filter(|(_, op)| may_vote || !is_vote(op)))?;
        let call = Box::new(self.message(op)?.call);
        let owner = if call.is_for_registry() { REGISTRY } else { self.state.root };
        let value = if self.dice.chance(8) { self.dice.pick(&[-1, 1]) } else { 0 };
        let to = if self.corner(20) {
            self.anybody()
        } else {
            Address::Id(if self.dice.chance(5) { NOBODY } else { owner })
        };
        Some(Call::Propose { to, value: value.into(), call })
    }

    fn vote(&mut self, op: &str, signer: Id) -> Option<Message> {
        let root = self.state.multisig.as_ref()?;
        let pending = self.dice.entry(root.pending.iter()).filter(|_| !self.dice.chance(8));
        let txn = pending.map_or_else(|| self.dice.near_number(root.next_txn), |transaction| transaction.id);
        let hash = match self.dice.below(8) {
            0..=3 => Sealed::Bytes(Bytes::default()),
            roll => Sealed::Intent(Box::new(HashIntent { matches: roll < 7 })),
        };
        let approved = pending.map_or(&[][..], |transaction| &transaction.approved);
        let apt = if op == "cancel" {
            approved.first()
        } else {
            root.signers.iter().find(|signer| !approved.contains(signer))
        };
        let from = apt.copied().filter(|_| !self.dice.chance(30)).unwrap_or(signer);
        Some(Message {
            from,
            call: if op == "cancel" { Call::Cancel { txn, hash } } else { Call::Approve { txn, hash } },
        })
    }

    fn removal(&mut self, client: Id, first: Id) -> Removal {
        let verifiers = || self.state.verifiers.keys().copied();
        let is_other = |other: &Id| *other != first;
        let second =
            self.mostly(|dice| dice.entry(verifiers()).filter(is_other).or_else(|| verifiers().find(is_other)));
        let amount = self.amount(self.state.clients.get(&client));
        Removal { client: self.address(client), amount, first: self.request(first), second: self.request(second) }
    }

    fn request(&mut self, verifier: Id) -> Request {
        let key = self.state.accounts.key(verifier);
        let mut signers = ACCOUNTS.iter().flat_map(|member| [&member.secp256k1, &member.bls]);
        let [Member { secp256k1: ann, .. }, ..] = &*ACCOUNTS;
        let named = signers.find(|signer| key == Some(&signer.address)).cloned();
        let signed_by = named.or_else(|| crowd::verifier_at(self.state, verifier)).unwrap_or_else(|| ann.clone());
        let mut intent = SignatureIntent::by(signed_by);
        if self.scope.signatures && self.dice.chance(13) {
            use Fault::*;
            match self.dice.below(8) {
                0 => intent.signed_by = ann.clone(),
                1 => intent.client = Some(self.anybody()),
                2 => intent.amount = Some(self.amount(None)),
                3 => intent.counter_shift = Some(self.dice.pick(&[1, -1])),
                4 | 5 => intent.type_byte = Some(self.dice.pick(&[2, 2, 1, 0, 3])),
                _ => {
                    intent.fault =
                        Some(self.dice.pick(&[OtherEncoding, NoTag, FlippedBit, Truncated, Extended, RecoveryPlus27]))
                }
            }
        }
        if self.scope.signatures && intent.fault.is_none() && self.corner(5) {
            intent.fault = Some(self.dice.pick(&[Fault::HighS, Fault::HighS, Fault::Overlong]));
        }
        Request { verifier: self.address(verifier), signature: Sealed::Intent(Box::new(intent)) }
    }

    /// Around the smallest size, what is `held`, and what would leave the smallest size.
    fn amount(&mut self, held: Option<&Amount>) -> Amount {
        let dice = &mut *self.dice;
        let least = &self.params.min_size;
        match (dice.below(32), held) {
            (0..=5, _) => least.clone(),
            (6..=11, _) => dice.near(least),
            (12..=18, Some(held)) => dice.near(held),
            (19..=23, Some(held)) => dice.near(&(held - least)),
            (24..=26, _) => dice.near(&Amount::ZERO),
            (27, _) => dice.edge(256),
            (28, _) => {
                // Up to the most that the wire holds, in bytes or in token units.
                let huge = Amount::power_of_two(dice.pick(&[64, 1000, 1008, 1016, 1016, 948, 955, 957]));
                if dice.chance(50) { -huge } else { dice.near(&huge) }
            }
            _ => least * dice.range(2, 9),
        }
    }

    /// An ID that is `fitting`, or now and then any other.
    fn mostly(&mut self, fitting: impl FnOnce(&mut Dice) -> Option<Id>) -> Id {
        fitting(self.dice).filter(|_| !self.dice.chance(10)).unwrap_or_else(|| self.id())
    }

    fn account(&mut self) -> Id {
        let State { accounts, actors, .. } = self.state;
        let other = (!actors.is_empty() && self.dice.chance(30)).then(|| self.dice.entry(actors.iter())).flatten();
        other.map(|(id, _)| id).or_else(|| self.dice.entry(accounts.ids())).unwrap_or(NOBODY)
    }

    fn id(&mut self) -> Id {
        let account = self.account();
        if self.corner(6) {
            self.dice.pick(&[MARKET, TOKEN])
        } else if self.dice.chance(35) {
            self.dice.pick(&[self.state.root, REGISTRY, REGISTRY, NOBODY, Id(self.state.next_id)])
        } else {
            account
        }
    }

    /// An ID, or now and then its actor's other address.
    fn address(&mut self, id: Id) -> Address {
        if let Some(Actor { address: Some(address), .. }) = self.state.actors.get(id).filter(|_| self.dice.chance(40)) {
            return Address::Actor(address.clone());
        }
        if let Some(stranger) = self.stranger(2) {
            return stranger;
        }
        self.state.accounts.key(id).filter(|_| self.dice.chance(20)).map_or(Address::Id(id), |key| Address::Key(*key))
    }

    fn receiver(&mut self, client: Id) -> Address {
        if self.dice.chance(40) { self.anybody() } else { self.address(client) }
    }

    /// Now and then, an address that no actor has and that is no ordinary key's.
    fn stranger(&mut self, percent: u32) -> Option<Address> {
        if self.corner(percent / 2) {
            return Some(Address::Key(ZERO_KEY));
        }
        let address = match (self.scope.has(&ACTORS) && self.dice.chance(percent)).then(|| self.dice.below(8))? {
            0..=3 => address_of(Kind::Placeholder, self.dice.pick(&[0xe1, 0xe1, 0xe2])),
            4 | 5 => address_of(Kind::Multisig, 0xe1),
            _ => ActorAddress::Delegated {
                namespace: self.dice.pick(&[ETHEREUM, ETHEREUM, 11, 1000]),
                subaddress: vec![0xe1; self.dice.pick(&[20, 0, 19, 54])],
            },
        };
        Some(Address::Actor(address))
    }

    /// Any address, which may be one that has no actor yet.
    fn anybody(&mut self) -> Address {
        if let Some(stranger) = self.stranger(10) {
            return stranger;
        }
        // Mostly the same newcomer, so that one step meets what another left behind.
        let member = if self.dice.chance(30) { self.dice.any(ACCOUNTS.iter()) } else { ACCOUNTS.last() };
        let id = self.id();
        match member.filter(|_| self.dice.chance(25)) {
            Some(member) => {
                Address::Key(if self.dice.chance(25) { member.bls.address } else { member.secp256k1.address })
            }
            None => self.address(id),
        }
    }
}
