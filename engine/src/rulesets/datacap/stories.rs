//! The long histories and the large steps of DataCap, and what each move is.

use super::address::{Address, Id, KeyAddress, MARKET, REGISTRY};
use super::crowd;
use super::extensions::CORNERS;
use super::growth::PLENTY;
use super::intent::{HashIntent, SignatureIntent};
use super::multisig::MAX_EXECUTING;
use super::op::{Call, Message, Removal, Request};
use super::params::Params;
use super::state::{Multisig, State, Transaction};
use super::wire::proposal_hash;
use crate::data::{Amount, Bytes};
use crate::kit::Cast::{Each, Same};
use crate::kit::{Batch, Dice, Scope, Sealed, Story, Turn};

const TWO_VERIFIERS: &[&str] = &["add_verifier", "add_verifier:next", "add_client"];
const TWO_SIGNERS: &[&str] = &["add_signer:client", "change_threshold:two", "propose"];

pub const REGISTRY_STORIES: &[Story] = &[
    Story::new(
        Each,
        &[
            &["add_verifier", "add_client:own", "add_client", "use_bytes"],
            &["?restore_bytes", "use_bytes:all", "remove_verifier", "?add_verifier+add_client:own"],
        ],
    )
    .opening(TWO_VERIFIERS)
    .revisits(&[
        "add_client:own",
        "use_bytes",
        "restore_bytes",
        "add_client:verifier",
        "add_verifier:client",
        "remove_datacap",
        "?remove_verifier",
    ]),
    Story::new(
        Same,
        &[&[
            "add_client",
            "use_bytes",
            "restore_bytes",
            "add_verifier:next+remove_verifier:next",
            "add_client:failing",
        ]],
    )
    .opening(TWO_VERIFIERS)
    .revisits(&["add_client", "use_bytes:all", "restore_bytes"]),
];

pub const REMOVAL_STORIES: &[Story] = &[
    Story::new(Same, &[&["remove_datacap"]]).opening(TWO_VERIFIERS).revisits(&[
        "remove_datacap:stale",
        "remove_datacap:all",
        "add_client",
        "remove_datacap",
    ]),
    Story::new(Each, &[&["add_verifier:next", "add_client", "remove_datacap:own", "?remove_verifier:last"]])
        .opening(TWO_VERIFIERS)
        .revisits(&[
            "add_verifier:next",
            "remove_datacap:stale",
            "remove_datacap",
            "remove_datacap:own",
            "remove_datacap:all",
            "add_client",
        ]),
];

pub const ROOT_STORIES: &[Story] = &[
    Story::new(Each, &[&["propose"], &["approve:newest"]]).opening(TWO_SIGNERS).revisits(&[
        "approve",
        "cancel",
        "propose",
        "approve:oldest",
    ]),
    Story::new(Same, &[&["propose+approve:newest", "propose+cancel:newest", "propose:failing+approve:newest"]])
        .opening(TWO_SIGNERS)
        .revisits(&["approve:oldest", "propose+approve:newest"]),
    Story::new(
        Each,
        &[&["add_signer"], &["propose:first+approve:newest", "?approve:again"], &["swap_signer", "remove_signer"]],
    )
    .opening(&["change_threshold:all"])
    .revisits(&["propose", "add_signer"]),
];

pub const ROOT_BATCHES: &[Batch] = &[
    Batch::new(
        1,
        &["approve:again", "approve:oldest", "approve:newest", "swap_signer:proposer", "remove_signer:proposer"],
    ),
    Batch::new(2, &["approve:long", "cancel:long"]),
    Batch::new(2, &["add_signer:root", "change_threshold:one", "propose:nested", "change_threshold:two"]),
];

pub fn message(
    params: &Params,
    state: &State,
    scope: &Scope,
    name: &str,
    turn: &Turn,
    dice: &mut Dice,
) -> Option<Message> {
    let mut mover = Mover { params, state, turn, dice };
    match name.split(':').next()? {
        "use_bytes" | "restore_bytes" if !params.deal_methods => None,
        "remove_datacap" if !params.removal => None,
        _ if !scope.has(&CORNERS) && ["add_signer:root", "change_threshold:one", "propose:nested"].contains(&name) => {
            None
        }
        "propose" | "approve" | "cancel" => mover.vote(name, state.multisig.as_ref()?),
        "add_signer" | "remove_signer" | "swap_signer" | "change_threshold" => {
            Some(Message { from: state.root, call: mover.change(name, state.multisig.as_ref()?)? })
        }
        _ => mover.registry(name),
    }
}

struct Mover<'a, 'b> {
    params: &'a Params,
    state: &'a State,
    turn: &'a Turn,
    dice: &'a mut Dice<'b>,
}

impl Mover<'_, '_> {
    fn registry(&mut self, name: &str) -> Option<Message> {
        let Turn { serial: round, member, .. } = *self.turn;
        let (root, least) = (self.state.root, &self.params.min_size);
        let client = self.address(crowd::client(member));
        let balance = self.state.id_of(&client).and_then(|client| self.state.clients.get(&client));
        let grant = |from: Option<Id>, address, allowance| Some((from?, Call::AddClient { address, allowance }));
        let allowance = least * PLENTY + round as u64;
        let usual = least * 4 + round as u64;
        let (from, call) = match name {
            "add_verifier" => (root, Call::AddVerifier { address: self.verifier(member), allowance }),
            "add_verifier:next" => (root, Call::AddVerifier { address: self.verifier(member + 1), allowance }),
            "add_verifier:client" => (root, Call::AddVerifier { address: client, allowance }),
            "remove_verifier" => (root, Call::RemoveVerifier { address: self.verifier(member) }),
            // The first two stay, since every removal needs them.
            "remove_verifier:last" => (root, Call::RemoveVerifier { address: self.verifier(member.max(2)) }),
            "remove_verifier:next" => (root, Call::RemoveVerifier { address: self.verifier(member + 1) }),
            "add_client" => grant(self.verifier_id(0), client, usual)?,
            "add_client:own" => grant(self.verifier_id(member), client, usual)?,
            "add_client:verifier" => grant(self.verifier_id(0), self.verifier(member), usual)?,
            // It makes an account, which must go again.
            "add_client:failing" => grant(self.verifier_id(0), self.address(crowd::client(round + 1)), allowance * 2)?,
            "use_bytes" => (MARKET, Call::UseBytes { address: client, size: least.clone() }),
            "use_bytes:all" => (MARKET, Call::UseBytes { address: client, size: balance.unwrap_or(least).clone() }),
            "restore_bytes" => (MARKET, Call::RestoreBytes { address: client, size: least + round as u64 }),
            _ => {
                let amount = balance.filter(|_| name == "remove_datacap:all").cloned().unwrap_or(1.into());
                let mut request = |member, counter_shift| Request {
                    verifier: self.verifier(member),
                    signature: Sealed::Intent(Box::new(SignatureIntent {
                        counter_shift,
                        ..SignatureIntent::by(crowd::verifier(member))
                    })),
                };
                let first = request(0, (name == "remove_datacap:stale").then_some(-1));
                let second = request(if name == "remove_datacap:own" { member + 1 } else { 1 }, None);
                (root, Call::RemoveDatacap(Box::new(Removal { client, amount, first, second })))
            }
        };
        Some(Message { from, call })
    }

    fn vote(&mut self, name: &str, root: &Multisig) -> Option<Message> {
        let Turn { round, member, size, .. } = *self.turn;
        let to_registry = |call| Call::Propose { to: Address::Id(REGISTRY), value: Amount::ZERO, call: Box::new(call) };
        let transaction = match name {
            "propose:first" if round > 0 => return None,
            "approve:oldest" => root.pending.first(),
            "approve:newest" | "approve:again" | "approve:long" | "cancel:newest" | "cancel:long" => {
                root.pending.last()
            }
            "approve" | "cancel" => root.pending.get(member).or(root.pending.last()),
            _ => {
                let allowance =
                    if name == "propose:failing" { Amount::ZERO } else { &self.params.min_size + round as u64 };
                let mut call = to_registry(Call::AddVerifier { address: self.verifier(member), allowance });
                for _ in 1..if name == "propose:nested" { size.min(MAX_EXECUTING - self.dice.below(3)) } else { 0 } {
                    call =
                        Call::Propose { to: Address::Id(self.state.root), value: Amount::ZERO, call: Box::new(call) };
                }
                let proposers = self.turn.setting(1).pick(&[1, root.signers.len()]);
                let from = root.signers.iter().cycle().skip(member % proposers).take(root.signers.len());
                return Some(Message { from: from.copied().find(|id| self.is_account(*id))?, call });
            }
        };
        let Transaction { id: txn, approved, .. } = transaction?;
        let hash = match name.ends_with(":long") {
            true => {
                Sealed::Bytes(Bytes([&proposal_hash(transaction?)[..], &vec![0; size.next_power_of_two()]].concat()))
            }
            false if self.dice.chance(50) => Sealed::Intent(Box::new(HashIntent { matches: true })),
            false => Sealed::Bytes(Bytes::default()),
        };
        if name.starts_with("cancel") {
            return Some(Message { from: *approved.first()?, call: Call::Cancel { txn: *txn, hash } });
        }
        let unheard = root.signers.iter().rev().find(|id| !approved.contains(id) && self.is_account(**id));
        Some(Message {
            from: *unheard.filter(|_| name != "approve:again").or(approved.last())?,
            call: Call::Approve { txn: *txn, hash },
        })
    }

    fn change(&mut self, name: &str, root: &Multisig) -> Option<Call> {
        let Turn { round, member, .. } = *self.turn;
        let signers = root.signers.len();
        let proposer = root.pending.last().and_then(|transaction| transaction.approved.first());
        let dismissed = if name.ends_with(":proposer") { proposer } else { self.dice.entry(root.signers.iter()) };
        let dismissed = dismissed.copied().map(Address::Id);
        Some(match name {
            // A few go past the limit.
            "add_signer" if signers >= self.params.max_signers && round > 2 && self.dice.chance(90) => return None,
            "add_signer" => Call::AddSigner { signer: self.verifier(member), increase: root.threshold == signers },
            "add_signer:client" => Call::AddSigner { signer: self.address(crowd::client(0)), increase: false },
            "add_signer:root" => Call::AddSigner { signer: Address::Id(self.state.root), increase: false },
            "change_threshold:one" => Call::ChangeThreshold { threshold: 1 },
            "change_threshold:two" => Call::ChangeThreshold { threshold: 2 },
            "change_threshold:all" => Call::ChangeThreshold { threshold: signers },
            "swap_signer" | "swap_signer:proposer" => {
                Call::SwapSigner { old: dismissed?, new: self.address(crowd::client(member + 1)) }
            }
            _ if signers == 1 => return None,
            _ => Call::RemoveSigner { signer: dismissed?, decrease: root.threshold == signers },
        })
    }

    fn is_account(&self, id: Id) -> bool {
        self.state.accounts.key(id).is_some()
    }

    fn verifier_id(&self, member: usize) -> Option<Id> {
        self.state.id_of(&Address::Key(crowd::verifier(member).address))
    }

    fn verifier(&mut self, member: usize) -> Address {
        self.address(crowd::verifier(member).address)
    }

    /// Some cases go by keys, and the others by IDs.
    fn address(&mut self, key: KeyAddress) -> Address {
        let percent = self.turn.setting(2).pick(&[10, 50, 100]);
        if self.dice.chance(percent) { Address::Key(key) } else { crowd::address(self.state, key) }
    }
}
