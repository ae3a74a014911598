//! A real message in words: what it calls, who signed it, and what each notary's signature is of.

use itertools::Itertools;

use super::address::{Address, FIRST_ACCOUNT, Id, KeyAddress, MARKET, REGISTRY};
use super::lotus::LotusMessage;
use super::op::{Call, Message, Removal, Request};
use super::params::{CounterEncoding, Params, SignatureScheme};
use super::signature::{self, Verdict};
use super::state::{Multisig, State};
use super::wire::removal_message;
use super::wire_reader::decode_call;
use crate::data::{Amount, DataError, Value, write};
use crate::kit::{Explanation, Fact, Key, Signatures};

/// A signature is tried with the counters up to this one, and with those as near to the state's.
const COUNTERS: u64 = 100;
const MAINNET_ROOT: Id = Id(80);

pub fn message(params: &Params, given: Option<State>, json: &Value) -> Result<Explanation<State, Message>, DataError> {
    let message = LotusMessage::read(json)?;
    let is_registry = |address: &Address| *address == Address::Id(REGISTRY);
    let call = decode_call(&message.to, message.method, &message.params, &is_registry).map_err(|malformed| {
        let actor = if is_registry(&message.to) { "the registry" } else { "a multisig" };
        message.error("Params", format!("as those of method {} of {actor}, {malformed}", message.method))
    })?;
    let mut facts = header(&message, given.as_ref());
    let calls: Vec<&Call> =
        std::iter::successors(Some(&call), |call| proposed(call, given.as_ref())).take(17).collect();
    facts.extend(calls.iter().enumerate().map(|(depth, call)| describe(depth, call)));
    let removal =
        calls.iter().find_map(|call| if let Call::RemoveDatacap(removal) = call { Some(&**removal) } else { None });
    let mut notaries = Vec::new();
    if let Some(removal) = removal {
        for (subject, request) in [("first notary", &removal.first), ("second notary", &removal.second)] {
            let notary = Notary::new(removal, request, given.as_ref());
            facts.push(Fact::new(subject, format!("{} {}", request.verifier, notary.verdict(params))));
            notaries.push(notary);
        }
    }

    let pre = given.clone().unwrap_or_else(|| fitting_state(&message, &call, &notaries));
    let no_sender =
        || message.error("From", format!("the state has no actor at {}; add it to `accounts`", message.from));
    let from = pre.id_of(&message.from).ok_or_else(no_sender)?;
    if !call.is_for_registry() && pre.id_of(&message.to) != Some(pre.root) {
        return Err(
            message.error("To", format!("is neither the registry, {REGISTRY}, nor the state's root, {}", pre.root))
        );
    }
    Ok(Explanation::new(facts, pre, vec![Message { from, call }]))
}

fn header(message: &LotusMessage, state: Option<&State>) -> Vec<Fact> {
    let signature = match (message.signature.as_deref(), key_of(&message.from, state), &message.cid) {
        (None, ..) => "is not in the file".to_owned(),
        (_, None, _) => {
            format!("is not checked: the key of {} is unknown; give a state with its account", message.from)
        }
        (.., None) => "is not checked: the file lacks the nonce or a field of the gas".to_owned(),
        (Some(signature), Some(key), Some(cid)) if is_signed(&key, cid, signature) => format!("is that of {key}"),
        (_, Some(key), _) => format!("is not that of {key}"),
    };
    let mut facts = Vec::from_iter(message.cid_text().map(|cid| Fact::new("unsigned CID", cid)));
    facts.extend([Fact::new("from", &message.from), Fact::new("signature", signature), Fact::new("to", &message.to)]);
    facts.extend(
        (!message.value.is_zero())
            .then(|| Fact::new("value", format!("{} attoFIL, which the rules leave out", message.value))),
    );
    facts
}

/// The call that a proposal holds, or the pending one that an approval is for.
fn proposed<'a>(call: &'a Call, state: Option<&'a State>) -> Option<&'a Call> {
    match call {
        Call::Propose { call, .. } => Some(call),
        Call::Approve { txn, .. } => Some(&state?.multisig.as_ref()?.find(*txn)?.1.call),
        _ => None,
    }
}

fn describe(depth: usize, call: &Call) -> Fact {
    let mut fields = write(call);
    ["op", "call", "first", "second"].into_iter().for_each(|key| drop(fields.remove(key)));
    Fact::new(if depth == 0 { "call" } else { "proposed call" }, format!("{} {fields}", <&str>::from(call)))
}

fn key_of(address: &Address, state: Option<&State>) -> Option<KeyAddress> {
    match address {
        Address::Key(key) => Some(*key),
        _ => state?.accounts.key(state?.id_of(address)?).copied(),
    }
}

/// `signature` starts with its type byte, which is not looked at.
fn is_signed(key: &KeyAddress, message: &[u8], signature: &[u8]) -> bool {
    let verdict = signature::verify(key, message, signature.get(1..).unwrap_or_default(), &mut Signatures::real());
    verdict.is_ok_and(|verdict| verdict != Verdict::Invalid)
}

/// One verifier's part in a removal.
struct Notary<'a> {
    removal: &'a Removal,
    request: &'a Request,
    key: Option<KeyAddress>,
    client: Option<Id>,
    /// Its counter for this client, if a state is given.
    counter: Option<u64>,
    signed: Option<Signed>,
}

/// What a signature is of, beside the amount.
struct Signed {
    client: Address,
    counter: u64,
    encoding: CounterEncoding,
}

impl<'a> Notary<'a> {
    fn new(removal: &'a Removal, request: &'a Request, state: Option<&State>) -> Self {
        let id_of = |address: &Address| if let Address::Id(id) = address { Some(*id) } else { state?.id_of(address) };
        let client = id_of(&removal.client);
        let counter = state
            .zip(id_of(&request.verifier).zip(client))
            .map(|(state, (verifier, client))| state.counter(verifier, client));
        let key = key_of(&request.verifier, state);
        let notary = Self { removal, request, key, client, counter, signed: None };
        Self { signed: key.and_then(|key| notary.search(&key)), ..notary }
    }

    fn search(&self, key: &KeyAddress) -> Option<Signed> {
        let near = self.counter.into_iter().flat_map(|counter| counter.saturating_sub(COUNTERS)..=counter + COUNTERS);
        let counters = self.counter.into_iter().chain(0..=COUNTERS).chain(near).unique();
        let clients: Vec<_> =
            self.client.map(Address::Id).into_iter().chain([self.removal.client.clone()]).dedup().collect();
        let encodings = [CounterEncoding::Tuple, CounterEncoding::Bare];
        itertools::iproduct!(counters, clients, encodings)
            .map(|(counter, client, encoding)| Signed { client, counter, encoding })
            .find(|Signed { client, counter, encoding }| {
                let message = removal_message(client, &self.removal.amount, *counter, *encoding);
                is_signed(key, &message, self.request.signature.bytes())
            })
    }

    fn verdict(&self, params: &Params) -> String {
        let Some(key) = &self.key else {
            return "has no key that is known here; give a state with its account".to_owned();
        };
        let Some(Signed { client, counter, encoding }) = &self.signed else {
            return match self.client {
                None => format!(
                    "must sign the ID of {}, which is unknown; give a state with its account",
                    self.removal.client
                ),
                Some(_) => {
                    format!("has not signed this client and amount, with any counter to {COUNTERS} in either encoding")
                }
            };
        };
        let has_other_type = self.request.signature.bytes().first() != Some(&signature::type_byte(key));
        let faults = [
            (*encoding != params.counter_encoding)
                .then(|| format!("this version wants {}", spell(*counter, params.counter_encoding))),
            self.counter.filter(|next| next != counter).map(|next| format!("the state's counter is {next}")),
            (!matches!(client, Address::Id(_)))
                .then(|| format!("the client must be signed as its ID, and not as {client}")),
            (has_other_type && params.signature_scheme == SignatureScheme::TypeByte)
                .then(|| "the type byte is not its key's".to_owned()),
        ];
        let signed = format!("signed the counter {counter} as {}", spell(*counter, *encoding));
        match faults.into_iter().flatten().join(", and ") {
            faults if !faults.is_empty() => format!("{signed}; it is refused, since {faults}"),
            _ if self.counter.is_some() => format!("{signed}; it counts"),
            _ => format!("{signed}; it counts while that is its counter for this client"),
        }
    }
}

fn spell(counter: u64, encoding: CounterEncoding) -> String {
    match encoding {
        CounterEncoding::Tuple => format!("`[{counter}]` (`counter_encoding: tuple`)"),
        CounterEncoding::Bare => format!("`{counter}` (`counter_encoding: bare`, that of actors-v8)"),
    }
}

/// A state whose root acts on its one signer's word, and in which the parties of a removal have their roles.
fn fitting_state(message: &LotusMessage, call: &Call, notaries: &[Notary]) -> State {
    let parties = notaries.iter().flat_map(|notary| [&notary.request.verifier, &notary.removal.client]);
    let addresses: Vec<&Address> = [&message.from].into_iter().chain(parties).collect();
    let named = addresses
        .iter()
        .copied()
        .chain([&message.to])
        .filter_map(|address| if let Address::Id(id) = address { Some(id.0) } else { None });
    let next_id = named.fold(FIRST_ACCOUNT.0, |next, id| next.max(id + 1));
    let root = match (&message.to, &message.from) {
        (Address::Id(root), _) if !call.is_for_registry() => *root,
        (_, Address::Id(root)) if matches!(call, Call::RemoveDatacap(_)) => *root,
        _ => MAINNET_ROOT,
    };
    let mut state = State::bare(next_id, root);
    let stand_in = |id: Id| Key::named(&format!("account{}", id.0)).map(|key| KeyAddress::of_secp256k1(key.public()));
    for address in addresses.into_iter().sorted().dedup() {
        match address {
            Address::Id(id) if *id >= FIRST_ACCOUNT && *id != root => {
                stand_in(*id).into_iter().for_each(|key| state.accounts.insert(*id, key))
            }
            Address::Key(key) => drop(state.new_account(*key)),
            _ => {}
        }
    }
    let signer = state.id_of(&message.from).filter(|sender| ![root, MARKET].contains(sender));
    let signer = signer.or_else(|| stand_in(Id(state.next_id)).ok().map(|key| state.new_account(key)));
    state.multisig = Some(Multisig { signers: Vec::from_iter(signer), threshold: 1, next_txn: 0, pending: Vec::new() });
    for Notary { removal, request, signed, .. } in notaries {
        let Some((verifier, client)) = state.id_of(&request.verifier).zip(state.id_of(&removal.client)) else {
            continue;
        };
        state.verifiers.extend((verifier != root).then_some((verifier, Amount::ZERO)));
        state.counters.entry(verifier).or_default().extend(signed.as_ref().map(|signed| (client, signed.counter)));
        state.clients.insert(client, removal.amount.clone().max(1.into()));
    }
    state.clients.retain(|client, _| *client != root && !state.verifiers.contains_key(client));
    state.normalize();
    state
}
