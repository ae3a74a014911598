//! Draws Mead states and operations that sit on balances, limits and thresholds.

use std::collections::BTreeSet;

use super::crowd::{self, ACCOUNTS, NAMES};
use super::extensions::{CORNERS, GUILDS, KEYS, SIGNED};
use super::fee::{cost, gas};
use super::op::{Action, Op, Recipient, Terms, Transaction, Vote};
use super::params::{GuildJoining, Params};
use super::reward::MAX_COMMISSION;
use super::state::{Admin, Currency, Guild, Phase, Pledge, State};
use super::units::{Asset, Gas, MEAD, whole};
use super::{signed_generator, stories, wire_generator};
use crate::data::{Amount, Bytes, Text};
use crate::kit::ethereum::Address;
use crate::kit::{Dice, SMALL, Scope, Sealed, Theme};

#[rustfmt::skip]
pub const THEMES: &[Theme] = &[
    Theme::new("fee", &[(1, "evaluate")]).at_scale(stories::FEE, stories::LARGE_FEES),
    Theme::new("pledge", &[(6, "block"), (1, "evaluate")]).at_scale(stories::PLEDGE, stories::LARGE_BLOCKS),
    Theme::new("admission", &[(5, "admit"), (5, "validate_block"), (2, "propose")]).at_scale(stories::ADMISSION, stories::LARGE_POOLS),
    Theme::new("phases", &[(5, "block"), (2, "advance_phase"), (3, "admit"), (3, "validate_block")]).at_scale(stories::PHASES, stories::MIGRATIONS),
    Theme::new("wire", &[(3, "decode_bencodex"), (1, "encode_bencodex"), (3, "decode_transaction"), (1, "encode_transaction"), (1, "sign_transaction"), (3, "verify_transaction"), (1, "currency_hash")])
        .at_scale(&[], stories::LARGE_VALUES),
    Theme::new("signed", &[(1, "submit")]).only_with(&SIGNED),
];

const ACTION_WEIGHTS: [(u32, &str); 9] = [
    (3, "game"),
    (2, "transfer"),
    (2, "request_pledge"),
    (2, "approve_pledge"),
    (2, "end_pledge"),
    (1, "amend_pledge"),
    (1, "create_pledge"),
    (1, "prepare_reward_assets"),
    (2, "activate_account"),
];

/// A currency with minters, and one without.
const TICKERS: [&str; 2] = ["NCG", "CRYSTAL"];

const GUILD: Address = Address([0x91; 20]);

/// Past the heights at which the shipped versions ran.
const MAINNET_HEIGHT: u64 = 18_000_000;

pub fn names(params: &Params) -> Vec<(String, String)> {
    let pools = [
        ("mortgage_pool", params.mortgage_pool),
        ("gas_pool", params.gas_pool),
        ("reward_pool", params.reward_pool),
        ("community_pool", params.community_pool),
        ("guild", GUILD),
    ];
    let all = NAMES.into_iter().zip(*ACCOUNTS).chain([("migrator", params.migrator)]).chain(pools);
    all.map(|(name, address)| (name.to_owned(), address.to_string())).collect()
}

pub fn state(params: &Params, scope: &Scope, dice: &mut Dice) -> State {
    use Phase::*;
    let mut state = State::default();
    state.phase = params.phases.then(|| dice.pick(&[FillIn, FillIn, Validator, Market, Market, Activation]));
    if scope.theme == "wire" {
        return state;
    }
    state.height = height(params, dice);
    if let Some(first) =
        params.phase_heights.as_ref().zip(state.phase).and_then(|(heights, phase)| heights.after(phase))
    {
        state.height =
            if dice.chance(40) { dice.near_number(first - 1) } else { state.height.min(first.saturating_sub(10)) };
    }
    state.balances = ACCOUNTS.iter().map(|account| (*account, mead(dice))).collect();
    state.balances.insert(params.migrator, if dice.chance(30) { dice.near(&whole(1)) } else { whole(100) });
    state.nonces =
        dice.some(2, |dice| (dice.pick(&ACCOUNTS), dice.pick(&[1, 7, u32::MAX.into()]))).into_iter().collect();
    for (ticker, minters) in TICKERS.into_iter().zip([1, 0]) {
        let mut currency = Currency::default();
        currency.minters.extend(ACCOUNTS.iter().take(minters));
        for account in ACCOUNTS.iter() {
            if dice.chance(50) {
                currency.balances.insert(*account, dice.range(1, 40).into());
            }
        }
        state.currencies.insert(ticker.into(), currency);
    }
    for (pool, percent) in [(params.mortgage_pool, 4), (params.gas_pool, 20), (params.reward_pool, 60)] {
        if dice.chance(percent) {
            state.balances.insert(pool, if dice.chance(50) { dice.range(1, 999).into() } else { mead(dice) });
        }
    }
    if scope.theme != "fee" {
        add_roles(params, &mut state, dice);
    }
    if scope.has(&CORNERS) && params.admission_lags {
        let is_funded = *state.balance(MEAD, &params.migrator) >= whole(1);
        state.funded_before_tip = Some(is_funded != dice.chance(15));
    }
    if scope.has(&GUILDS) && params.guild_joining != GuildJoining::Never {
        add_guild(params, &mut state, dice);
    }
    state.normalize();
    state
}

/// A young chain, a height that mainnet has seen, or one just before a rule of this version turns.
fn height(params: &Params, dice: &mut Dice) -> u64 {
    let nonempty = params.nonempty_blocks.iter().flat_map(|heights| [heights.from, heights.until]);
    let turns = nonempty
        .chain(params.activation_until)
        .chain(params.transfer_lock.as_ref().map(|lock| lock.from))
        .chain(params.max_per_signer.map(|_| params.max_per_signer_from));
    match dice.below(5) {
        0 => dice.range(1, 100),
        1 | 2 => dice.range(1, MAINNET_HEIGHT),
        _ => dice.any(turns).unwrap_or(0).saturating_sub(2) + dice.range(0, 4),
    }
}

/// Adds the guild. Where it pays, most members are agents of the Migrator, and its funds are near a mortgage.
fn add_guild(params: &Params, state: &mut State, dice: &mut Dice) {
    let mut guild = Guild::at(GUILD);
    guild.members.extend(dice.some(3, |dice| dice.pick(&ACCOUNTS)));
    guild
        .validators
        .extend(dice.some(2, |dice| dice.pick(&ACCOUNTS)).into_iter().filter(|one| !guild.members.contains(one)));
    if params.guild_pays_gas {
        state.balances.insert(GUILD, mead(dice));
        for member in guild.members.iter().copied() {
            if dice.chance(70) && state.phase.is_none() {
                let Terms { refill, threshold, .. } = terms(params, member, dice);
                let pledge = Pledge { patron: params.migrator, approved: !dice.chance(15), refill, threshold };
                state.replace_pledge(member, Some(pledge));
            }
            guild.paid_for.extend(dice.chance(15).then_some(member));
        }
    }
    state.guild = Some(guild);
}

/// Adds pledges, with agents at their thresholds and patrons that can just pay, and the activations.
fn add_roles(params: &Params, state: &mut State, dice: &mut Dice) {
    let mut last_patron = None;
    for _ in 0..if state.phase == Some(Phase::Activation) { 0 } else { dice.below(5) } {
        let agent = last_patron.filter(|_| dice.chance(60)).unwrap_or_else(|| dice.pick(&ACCOUNTS));
        let patron = account(params, dice);
        let Terms { refill, threshold, .. } = terms(params, agent, dice);
        if state.phase == Some(Phase::FillIn)
            && (patron == agent || state.pledges.contains_key(&patron) || state.is_patron(&agent))
        {
            continue;
        }
        let line = threshold.clone().unwrap_or(whole(refill) - 1);
        let held = if dice.chance(40) { dice.near(&line) } else { whole(dice.pick(&[1, 2, 0, 3])) }.max(Amount::ZERO);
        if dice.chance(50) {
            state.balances.insert(patron, dice.near(&(whole(refill) - &held)).max(Amount::ZERO));
        }
        state.balances.insert(agent, held);
        state.replace_pledge(agent, Some(Pledge { patron, approved: !dice.chance(25), refill, threshold }));
        last_patron = Some(patron);
    }
    state.admin = dice
        .chance(50)
        .then(|| Admin { address: dice.pick(&ACCOUNTS), valid_until: state.height + dice.pick(&[99, 99, 0, 1, 2]) });
    state.activated.extend(dice.some(2, |dice| account(params, dice)));
    state.listed.extend(dice.some(2, |dice| dice.pick(&ACCOUNTS)));
    state.pending_activations = dice.some(2, |dice| (pending(dice), Bytes(vec![0xc0]))).into_iter().collect();
    state.previous_proposer = dice.chance(80).then(|| dice.pick(&ACCOUNTS));
}

fn mead(dice: &mut Dice) -> Amount {
    match dice.below(10) {
        0..=5 => whole(dice.pick(&[20, 10, 8, 50])),
        6..=8 => {
            let few = whole(dice.pick(&[4, 1, 2, 5, 0]));
            dice.near(&few).max(Amount::ZERO)
        }
        _ => dice.edge(256),
    }
}

fn account(params: &Params, dice: &mut Dice) -> Address {
    if dice.chance(12) { params.migrator } else { dice.pick(&ACCOUNTS) }
}

fn pending(dice: &mut Dice) -> Address {
    Address([dice.pick(&[0xe1, 0xe1, 0xe2]); 20])
}

fn terms(params: &Params, agent: Address, dice: &mut Dice) -> Terms {
    let refill = if dice.chance(25) { dice.pick(&[1, 2, 6, 0, -1, i32::MAX]) } else { 4 };
    Terms {
        agent,
        refill,
        threshold: (params.thresholds && dice.chance(35)).then(|| whole(dice.pick(&[1, 2, 0, 4, 5]))),
    }
}

pub fn op(params: &Params, state: &State, scope: &Scope, op: &str, dice: &mut Dice) -> Option<Op> {
    let proposer = dice.pick(&ACCOUNTS);
    let is_judged = ["admit", "validate_block", "propose"].contains(&op);
    let mut drawer = Drawer { params, state, scope, dice, is_judged };
    Some(match op {
        "evaluate" => Op::Evaluate { proposer, transactions: drawer.transactions(2) },
        "block" => {
            let votes = votes(params, drawer.dice);
            let transactions = drawer.numbered(3);
            let is_reversed = scope.has(&CORNERS) && transactions.len() > 1 && drawer.dice.chance(30);
            let listed = is_reversed.then(|| (0..transactions.len()).rev().collect());
            Op::Block { proposer, votes, transactions, listed }
        }
        "admit" => Op::Admit { transaction: drawer.transaction() },
        "validate_block" => Op::ValidateBlock { transactions: drawer.crowd() },
        "propose" => Op::Propose { pending: drawer.crowd() },
        "submit" => {
            let intent = signed_generator::intent(params, state, drawer.transaction(), dice)?;
            Op::Submit { proposer, bytes: Sealed::Intent(Box::new(intent)) }
        }
        "advance_phase" => Op::AdvancePhase {},
        wire => return wire_generator::op(params, wire, None, dice),
    })
}

/// Where validators are registered, each votes once.
fn votes(params: &Params, dice: &mut Dice) -> Vec<Vote> {
    let mut votes = dice.some(3, vote);
    if params.guild_joining != GuildJoining::Never {
        let mut seen = BTreeSet::new();
        votes.retain(|vote| seen.insert(vote.validator));
    }
    votes
}

fn vote(dice: &mut Dice) -> Vote {
    let power = if dice.chance(10) { dice.edge(128) } else { dice.pick(&[1, 3, 7, 100, 0]).into() };
    let validator = dice.pick(&ACCOUNTS);
    let mut delegators = validator;
    delegators.0[..2].fill(0xde);
    let commission = dice.pick(&[10, 0, 7, MAX_COMMISSION]);
    Vote { validator, power, signed: !dice.chance(30), commission, delegators }
}

struct Drawer<'a, 'b> {
    params: &'a Params,
    state: &'a State,
    scope: &'a Scope,
    dice: &'a mut Dice<'b>,
    /// Whether the transactions are for admission, and do not run.
    is_judged: bool,
}

impl Drawer<'_, '_> {
    fn transactions(&mut self, most: u64) -> Vec<Transaction> {
        (0..self.dice.range(1, most)).map(|_| self.transaction()).collect()
    }

    /// Transactions of which one may have a wrong nonce, or two of one signer stand the wrong way round.
    fn numbered(&mut self, most: u64) -> Vec<Transaction> {
        let mut transactions = if self.dice.chance(8) { Vec::new() } else { self.transactions(most) };
        if let [first, second, ..] = transactions.as_mut_slice()
            && self.dice.chance(12)
        {
            let next = self.state.nonce(&first.signer);
            second.signer = first.signer;
            first.nonce = Some(next + 1);
            second.nonce = Some(next);
        } else if let Some(last) = transactions.last_mut().filter(|_| self.dice.chance(25)) {
            last.nonce = Some((self.state.nonce(&last.signer) + 1).saturating_sub(self.dice.pick(&[0, 0, 2])));
        }
        transactions
    }

    /// Transactions that may fill a block, or a signer's share of it.
    fn crowd(&mut self) -> Vec<Transaction> {
        let mut transactions = self.numbered(3);
        let plain = |signer| Transaction {
            signer,
            nonce: None,
            max_gas_price: Some(Asset::mead(Amount::ZERO)),
            gas_limit: Some(Gas(1)),
            actions: Vec::new(),
        };
        // Bids as high as their signers can afford.
        for signer in self.dice.some(2, |dice| dice.pick(&ACCOUNTS)) {
            transactions.push(Transaction {
                max_gas_price: Some(Asset::mead(self.state.balance(MEAD, &signer).clone())),
                ..plain(signer)
            });
        }
        if self.dice.chance(2) {
            let size = self.dice.near_number(self.params.max_transactions as u64) as usize;
            transactions = (0..size).map(crowd::member).map(plain).collect();
        } else if self.dice.chance(4) {
            transactions.clear();
        } else if self.dice.chance(20) {
            let signer = self.dice.pick(&ACCOUNTS);
            let most = self.params.max_per_signer.unwrap_or(4);
            transactions.extend((0..self.dice.near_number(most as u64)).map(|_| plain(signer)));
        }
        transactions
    }

    fn transaction(&mut self) -> Transaction {
        let (mut signer, action) = self.action(None);
        if self.scope.has(&KEYS) && !ACCOUNTS.contains(&signer) {
            signer = self.dice.pick(&ACCOUNTS);
        }
        let mut actions = Vec::from_iter(action);
        if self.dice.chance(18) {
            actions.extend((0..self.dice.range(1, 2)).filter_map(|_| self.action(Some(signer)).1));
        } else if self.dice.chance(2) {
            actions.clear();
        }
        let needed = actions.iter().fold(0_i64, |sum, action| sum.saturating_add(gas(self.params, self.state, action)));
        let odd = if self.is_judged { 22 } else { 8 };
        let limit = if self.dice.chance(odd) {
            self.dice.pick(&[0, -1, 1 << 53, i64::MAX])
        } else {
            needed.saturating_add(self.dice.pick(&[0, 0, 0, 1, 1, 3, -1]))
        };
        let currency = self.currency(odd);
        let amount = match self.dice.below(16) {
            0..=2 => self.dice.near(&(self.state.balance(&currency, &signer) / &Amount::from(limit.max(1)))),
            3 => self.dice.near(&Amount::ZERO),
            4 if self.is_judged => self.dice.edge(128),
            5..=7 if self.is_judged => self.state.balance(&currency, &signer) / self.dice.range(1, 4),
            5..=9 if currency == MEAD => whole(1),
            _ => self.dice.range(1, 3).into(),
        };
        let price = Asset { currency, amount };
        // Aim a transfer at what the mortgage leaves.
        if let Some(Action::Transfer { recipients, .. }) = actions.first_mut()
            && let Some(Recipient { asset, .. }) = recipients.first_mut().filter(|_| self.dice.chance(35))
        {
            let mortgage = if asset.currency == price.currency { cost(&price, limit) } else { Amount::ZERO };
            asset.amount = self.dice.near(&(self.state.balance(&asset.currency, &signer) - &mortgage));
        }
        let (has_price, has_limit) = if self.dice.chance(odd) {
            self.dice.pick(&[(false, false), (true, false), (false, true)])
        } else {
            (true, true)
        };
        Transaction {
            signer,
            nonce: None,
            max_gas_price: has_price.then_some(price),
            gas_limit: has_limit.then_some(Gas(limit)),
            actions,
        }
    }

    /// The type of an action that the scope and the version have.
    fn action_type(&mut self) -> Option<&'static str> {
        let is_allowed = |(_, name): &(u32, &str)| {
            let exists = match *name {
                "game" | "amend_pledge" | "activate_account" if self.scope.theme == "signed" => false,
                "game" | "transfer" => true,
                _ if self.scope.theme == "fee" => false,
                "amend_pledge" => self.params.phases,
                "activate_account" => self.params.activation,
                _ => true,
            };
            exists && self.scope.takes_action(name)
        };
        let allowed: Vec<_> = ACTION_WEIGHTS.into_iter().filter(is_allowed).collect();
        self.dice.weighted(allowed.into_iter())
    }

    /// An action, if the scope allows any, and a signer for whom it makes sense, unless one is `given`.
    fn action(&mut self, given: Option<Address>) -> (Address, Option<Action>) {
        let params = self.params;
        let state = self.state;
        let someone = given.unwrap_or_else(|| account(params, self.dice));
        let is_far = state.balances.len() > 2 * ACCOUNTS.len() + SMALL && self.dice.chance(40);
        let far = is_far.then(|| self.dice.entry_of(&state.balances)).flatten();
        let other = far.map_or_else(|| account(params, self.dice), |(account, _)| *account);
        let pledge = self.dice.entry_of(&state.pledges).filter(|_| !self.dice.chance(20));
        let (agent, patron) = pledge.map_or((other, someone), |(agent, pledge)| (*agent, pledge.patron));
        let admin = state.admin.as_ref().map_or(someone, |admin| admin.address);
        let Some(action_type) = self.action_type() else { return (someone, None) };
        let (signer, action) = match action_type {
            "game" => {
                let gas = if self.dice.chance(20) {
                    self.dice.pick(&[0, 4, 1 << 53, i64::MAX, i64::MAX, -1])
                } else {
                    self.dice.pick(&[1, 1, 2])
                };
                (agent, Action::Game { gas: Gas(gas), fails: self.dice.chance(25) })
            }
            "transfer" => return (someone, Some(self.transfer(someone))),
            "request_pledge" => (someone, Action::RequestPledge(terms(params, other, self.dice))),
            "approve_pledge" => {
                (agent, Action::ApprovePledge { patron: if self.dice.chance(15) { other } else { patron } })
            }
            "amend_pledge" => (patron, Action::AmendPledge(terms(params, agent, self.dice))),
            "create_pledge" => {
                let Terms { refill, threshold, .. } = terms(params, agent, self.dice);
                (
                    admin,
                    Action::CreatePledge {
                        patron: if self.dice.chance(25) { params.migrator } else { other },
                        agents: self.dice.some(3, |dice| dice.pick(&ACCOUNTS)),
                        refill,
                        threshold,
                    },
                )
            }
            "prepare_reward_assets" => {
                let assets = (0..self.dice.range(1, 2)).map(|_| self.asset()).collect();
                let further = params.further_migrators.last().filter(|_| self.dice.chance(50));
                let recipient = self.dice.pick(&[*further.unwrap_or(&params.migrator), other]);
                (admin, Action::PrepareRewardAssets { recipient, assets })
            }
            "activate_account" => (
                someone,
                Action::ActivateAccount {
                    pending: pending(self.dice),
                    code: Bytes(vec![self.dice.pick(&[0xc0, 0xc0, 0xc1])]),
                },
            ),
            _ => (patron, Action::EndPledge { agent }),
        };
        (if self.dice.chance(12) { someone } else { signer }, Some(action))
    }

    fn transfer(&mut self, signer: Address) -> Action {
        let params = self.params;
        let sender = if self.dice.chance(6) { self.dice.pick(&ACCOUNTS) } else { signer };
        if self.dice.chance(2) {
            let recipient = Recipient { recipient: self.dice.pick(&ACCOUNTS), asset: Asset::mead(1.into()) };
            return Action::Transfer {
                sender,
                recipients: vec![recipient; self.dice.near_number(params.max_recipients as u64) as usize],
            };
        }
        let recipients = (0..self.dice.pick(&[1, 1, 1, 1, 2, 2, 3, 0])).map(|_| {
            let recipient = if self.dice.chance(6) {
                self.dice.pick(&[params.mortgage_pool, params.gas_pool])
            } else {
                account(params, self.dice)
            };
            Recipient { recipient, asset: self.asset() }
        });
        Action::Transfer { sender, recipients: recipients.collect() }
    }

    fn asset(&mut self) -> Asset {
        let currency = self.currency(35);
        let amount = match self.dice.below(10) {
            0 | 1 => self.dice.near(&Amount::from(1)) - self.dice.range(0, 1),
            2..=6 if currency == MEAD => whole(self.dice.pick(&[1, 2, 4])),
            _ => self.dice.range(1, 9).into(),
        };
        Asset { currency, amount }
    }

    fn currency(&mut self, percent_other: u32) -> Text {
        Text::const_new(if self.dice.chance(percent_other) { self.dice.pick(&TICKERS) } else { MEAD })
    }
}
