//! lib9c's transfer and pledge actions as Bencodex.

use hmac::{Hmac, KeyInit, Mac};
use sha1::Sha1;

use super::bencodex::{Bencodex, Entry};
use super::op::{Action, Recipient, Terms};
use super::params::Params;
use super::state::State;
use super::units::{Asset, MEAD};
use super::wire::{WireCurrency, WirePrice, integer, list, record};
use super::wire_reader::{Reading, Unfit, as_fixed, as_integer, as_list, as_text, named};
use crate::kit::ethereum::Address;

/// In UTF-16 units.
pub const MAX_MEMO: usize = 80;

const OF_THE_GAME: &str = "an action is no transfer, pledge or minting, and the game's own are not modelled";
pub const UNKNOWN_CURRENCY: &str = "the state has no currency with this ticker, these decimals and these minters";

/// A currency of the state on the wire. The state has no decimals: NCG has 2, and the others 18.
pub fn wire_currency(state: &State, ticker: &str) -> WireCurrency {
    WireCurrency {
        ticker: ticker.to_owned(),
        decimals: if ticker == "NCG" { 2 } else { 18 },
        minters: state.minters(ticker).map(|minters| minters.iter().copied().collect()),
        tracked: false,
        maximum_supply: None,
    }
}

pub fn wire_asset(state: &State, asset: &Asset) -> WirePrice {
    WirePrice { currency: wire_currency(state, &asset.currency), amount: asset.amount.clone() }
}

/// Libplanet tells currencies apart by all their fields.
pub fn is_known(state: &State, currency: &WireCurrency) -> bool {
    state.holdings(&currency.ticker).is_some()
        && wire_currency(state, &currency.ticker).identity() == currency.identity()
}

/// Names the currency by its ticker. Another currency that calls itself Mead must not pass for it.
pub fn by_ticker(WirePrice { currency, amount }: &WirePrice) -> Asset {
    let is_false_mead = currency.ticker == MEAD && !is_known(&State::default(), currency);
    Asset {
        currency: if is_false_mead { "false Mead".into() } else { currency.ticker.as_str().into() },
        amount: amount.clone(),
    }
}

/// Where lib9c keeps an agent's pledge.
fn pledge_address(agent: &Address) -> Option<Address> {
    let hash = Hmac::<Sha1>::new_from_slice(b"RequestPledge").ok()?.chain_update(agent.0).finalize();
    Some(Address(hash.into_bytes().into()))
}

/// `None` for what lib9c does not have, or what needs more than the rule set holds.
pub fn encode_action(params: &Params, state: &State, action: &Action, memo: Option<&str>) -> Option<Bencodex> {
    let address = |address: &Address| Bencodex::binary(&address.0);
    let asset = |asset: &Asset| wire_asset(state, asset).to_bencodex();
    let (type_id, values) = match action {
        Action::Transfer { sender, recipients } => {
            let mut fields = vec![("sender", address(sender))];
            fields.extend(memo.map(|memo| ("memo", Bencodex::text(memo))));
            if let [only] = recipients.as_slice() {
                fields.extend([("recipient", address(&only.recipient)), ("amount", asset(&only.asset))]);
                (params.transfer_type.as_str(), record(fields))
            } else {
                let pairs = recipients.iter().map(|each| list([address(&each.recipient), asset(&each.asset)]));
                fields.push(("recipients", list(pairs)));
                (params.transfers_type.as_str(), record(fields))
            }
        }
        Action::RequestPledge(Terms { agent, refill, threshold: None }) => {
            ("request_pledge", list([address(agent), Bencodex::text(&refill.to_string())]))
        }
        Action::ApprovePledge { patron } => ("approve_pledge", address(patron)),
        Action::EndPledge { agent } => ("end_pledge", address(agent)),
        Action::CreatePledge { patron, agents, refill, threshold: None } => {
            let pairs = agents.iter().map(|agent| Some(list([address(agent), address(&pledge_address(agent)?)])));
            ("create_pledge", list([address(patron), integer(*refill), list(pairs.collect::<Option<Vec<_>>>()?)]))
        }
        Action::PrepareRewardAssets { recipient, assets } => {
            ("prepare_reward_assets", record([("r", address(recipient)), ("a", list(assets.iter().map(asset)))]))
        }
        _ => return None,
    };
    Some(record([("type_id", Bencodex::text(type_id)), ("values", values)]))
}

/// The `type_id` of an action, if it has one.
pub fn type_of(action: &Bencodex) -> Option<&Bencodex> {
    named(entries(action).ok()?, "type_id")
}

/// Reads actions as lib9c's loader does, which passes over keys and items that it does not know.
pub struct Loader<'a> {
    params: &'a Params,
    /// The currency of each asset so far.
    pub currencies: Vec<WireCurrency>,
}

impl<'a> Loader<'a> {
    pub fn new(params: &'a Params) -> Self {
        Self { params, currencies: Vec::new() }
    }

    pub fn action(&mut self, action: &Bencodex) -> Result<Action, Unfit> {
        let type_id = type_of(action).ok_or(Unfit::Wrong("the `type_id`"))?;
        let type_id = as_text(type_id).ok_or(Unfit::NotModelled(OF_THE_GAME))?;
        let values = field(action, "values");
        Ok(match type_id {
            _ if type_id == self.params.transfer_type => {
                let values = values?;
                let only = self.recipient(field(values, "recipient")?, field(values, "amount")?)?;
                transfer(values, vec![only])?
            }
            _ if type_id == self.params.transfers_type => {
                let values = values?;
                let pairs = items(field(values, "recipients")?)?.iter();
                let recipients = pairs.map(|pair| self.recipient(item(pair, 0)?, item(pair, 1)?));
                transfer(values, recipients.collect::<Result<_, _>>()?)?
            }
            "request_pledge" => {
                let (agent, refill) = (address(item(values?, 0)?)?, number_in_text(item(values?, 1)?)?);
                Action::RequestPledge(Terms { agent, refill, threshold: None })
            }
            "approve_pledge" => Action::ApprovePledge { patron: address(values?)? },
            "end_pledge" => Action::EndPledge { agent: address(values?)? },
            "create_pledge" => Action::CreatePledge {
                patron: address(item(values?, 0)?)?,
                refill: as_integer(item(values?, 1)?)
                    .and_then(|refill| refill.to())
                    .ok_or(Unfit::Wrong("the refill"))?,
                agents: items(item(values?, 2)?)?.iter().map(pledged_agent).collect::<Result<_, _>>()?,
                threshold: None,
            },
            "prepare_reward_assets" => Action::PrepareRewardAssets {
                recipient: address(field(values?, "r")?)?,
                assets: items(field(values?, "a")?)?.iter().map(|asset| self.asset(asset)).collect::<Result<_, _>>()?,
            },
            _ => return Err(Unfit::NotModelled(OF_THE_GAME)),
        })
    }

    fn recipient(&mut self, recipient: &Bencodex, asset: &Bencodex) -> Result<Recipient, Unfit> {
        Ok(Recipient { recipient: address(recipient)?, asset: self.asset(asset)? })
    }

    fn asset(&mut self, value: &Bencodex) -> Result<Asset, Unfit> {
        let read = Reading::new(self.params.transaction_reader).price(value).map_err(|unfit| match unfit {
            Unfit::NotModelled(_) => unfit,
            Unfit::Wrong(_) | Unfit::WrongType(_) => Unfit::Wrong("an asset"),
        })?;
        self.currencies.push(read.currency.clone());
        Ok(by_ticker(&read))
    }
}

fn transfer(values: &Bencodex, recipients: Vec<Recipient>) -> Result<Action, Unfit> {
    let is_short = |memo: &Bencodex| as_text(memo).is_some_and(|memo| memo.encode_utf16().count() <= MAX_MEMO);
    if field(values, "memo").is_ok_and(|memo| !is_short(memo)) {
        return Err(Unfit::Wrong("the memo"));
    }
    Ok(Action::Transfer { sender: address(field(values, "sender")?)?, recipients })
}

/// lib9c writes the pledge at the address that the action gives, whatever is there.
fn pledged_agent(pair: &Bencodex) -> Result<Address, Unfit> {
    let (agent, place) = (address(item(pair, 0)?)?, address(item(pair, 1)?)?);
    let is_its_own = pledge_address(&agent) == Some(place);
    is_its_own
        .then_some(agent)
        .ok_or(Unfit::NotModelled("`create_pledge` gives a pledge another address than its agent's"))
}

/// .NET's `int.Parse` takes a sign and leading zeros, white space around them, and NULs at the end.
fn number_in_text(value: &Bencodex) -> Result<i32, Unfit> {
    let is_space = |character: char| matches!(character, '\t'..='\r' | ' ');
    let number = as_text(value).and_then(|text| text.trim_end_matches('\0').trim_matches(is_space).parse().ok());
    number.ok_or(Unfit::Wrong("the refill"))
}

fn address(value: &Bencodex) -> Result<Address, Unfit> {
    as_fixed(value).map(Address).ok_or(Unfit::Wrong("an address"))
}

fn entries(value: &Bencodex) -> Result<&[Entry], Unfit> {
    if let Bencodex::Dictionary { entries } = value { Ok(entries) } else { Err(Unfit::Wrong("a dictionary")) }
}

fn field<'a>(value: &'a Bencodex, key: &'static str) -> Result<&'a Bencodex, Unfit> {
    named(entries(value)?, key).ok_or(Unfit::Wrong(key))
}

fn items(value: &Bencodex) -> Result<&[Bencodex], Unfit> {
    as_list(value).ok_or(Unfit::Wrong("a list"))
}

fn item(value: &Bencodex, index: usize) -> Result<&Bencodex, Unfit> {
    items(value)?.get(index).ok_or(Unfit::Wrong("a list's length"))
}
