//! Makes a Mead state large: its accounts, a patron's agents, a chain of patrons, currencies and activations.

use super::crowd::{self, member, sponsor};
use super::params::{Params, RefillCycle};
use super::refill::MAX_RECURSION;
use super::state::{Currency, Phase, Pledge, State};
use super::units::whole;
use crate::data::{Amount, Bytes};
use crate::kit::{Dice, Scope, Turn};

/// The whole Mead that pays for any story.
pub const PLENTY: i32 = 1_000_000;

pub fn grow(params: &Params, state: &mut State, scope: &Scope, entries: usize, turn: &Turn) {
    if scope.theme == "wire" {
        return;
    }
    let dice = &mut turn.setting(0);
    state.balances.insert(sponsor(), whole(PLENTY));
    state.replace_pledge(sponsor(), None);
    if let Some(admin) = &mut state.admin {
        (admin.address, admin.valid_until) = (sponsor(), state.height + 100_000);
    }
    if state.phase == Some(Phase::Activation) && scope.theme == "pledge" {
        state.phase = Some(Phase::Market);
    }
    // Most large states of this theme go through every phase.
    if entries > 0 && scope.theme == "phases" && state.phase.is_some() && dice.chance(60) {
        state.phase = Some(Phase::Activation);
        let agents: Vec<_> = state.pledges.keys().copied().collect();
        agents.into_iter().for_each(|agent| drop(state.replace_pledge(agent, None)));
    }
    if entries > 0 && scope.theme == "pledge" {
        state.balances.insert(params.migrator, whole(PLENTY));
    }
    if scope.theme == "admission" {
        state.balances.insert(member(0), whole(8));
        state.activated.insert(member(0));
    }
    let has_roles = scope.theme != "fee";
    let members = |had: usize, percent: u32, dice: &mut Dice| {
        0..if dice.chance(percent) { entries.saturating_sub(had) } else { 0 }
    };
    let held = |number: usize| whole(8) + number as u64;
    let added = members(state.balances.len(), 80, dice);
    state.balances.extend(added.map(|number| (member(number), held(number))));
    let added = members(state.nonces.len(), 60, dice);
    state.nonces.extend(added.map(|number| (member(number), 1 + number as u64 % 300)));
    add_currencies(state, members(state.currencies.len(), 40, dice), members(0, 40, dice));
    if entries > 0 {
        let balances = [(sponsor(), whole(PLENTY))].into_iter().collect();
        state.currencies.insert(crowd::long_ticker(turn.size), Currency { balances, ..Currency::default() });
    }
    if has_roles && scope.theme != "pledge" {
        let added = members(state.activated.len(), 70, dice);
        state.activated.extend(added.map(member));
        let added = members(state.listed.len(), 70, dice);
        state.listed.extend(added.map(|number| member(number + entries / 2)));
        let codes = members(state.pending_activations.len(), 60, dice);
        state.pending_activations.extend(codes.map(|number| (crowd::pending(number), code(number))));
        let long_code = Bytes((0..entries).map(|_| dice.byte()).collect());
        state.pending_activations.extend((entries > 0).then_some((crowd::pending(crowd::LONG_CODE), long_code)));
    }
    if entries > 0 && has_roles && scope.theme != "admission" && state.phase != Some(Phase::Activation) {
        if dice.chance(if state.phase == Some(Phase::FillIn) { 30 } else { 70 }) {
            add_chain(params, state, entries, dice);
        }
        add_agents(params, state, members(0, 75, dice).len(), dice);
    }
    state.normalize();
}

pub fn code(member: usize) -> Bytes {
    Bytes((member as u16).to_be_bytes().to_vec())
}

/// Many currencies, and one with many minters and holders.
fn add_currencies(state: &mut State, currencies: std::ops::Range<usize>, minters: std::ops::Range<usize>) {
    for number in currencies {
        let balances = [(sponsor(), Amount::from(1000 + number))].into_iter().collect();
        state.currencies.insert(crowd::ticker(number), Currency { balances, ..Currency::default() });
    }
    if let Some(currency) = state.currencies.values_mut().find(|currency| !currency.minters.is_empty()) {
        currency.minters.extend(minters.clone().map(member));
        currency.balances.extend(minters.map(|number| (member(number), Amount::from(40 + number))));
    }
}

/// Each patron is short and asks the next. The last can just pay, or cannot, or asks the first again.
fn add_chain(params: &Params, state: &mut State, links: usize, dice: &mut Dice) {
    let links = if params.refill_cycle == RefillCycle::Undefined { links.min(MAX_RECURSION) } else { links };
    state.phase = state.phase.map(|phase| phase.max(Phase::Validator));
    let mut agent = crowd::foot();
    state.balances.insert(agent, whole(2));
    for height in 0..links {
        // A patron with a refill would be due itself, and each would ask all above it.
        let refill = if height == 0 || links <= 40 { 4 } else { 0 };
        state.replace_pledge(
            agent,
            Some(Pledge { patron: crowd::link(height), approved: true, refill, threshold: None }),
        );
        agent = crowd::link(height);
    }
    if params.refill_cycle == RefillCycle::Unfunded && dice.chance(15) {
        state
            .replace_pledge(agent, Some(Pledge { patron: crowd::link(0), approved: true, refill: 0, threshold: None }));
    } else {
        state.balances.insert(agent, dice.pick(&[whole(PLENTY), whole(PLENTY), whole(4), whole(4) - 1]));
    }
}

/// Agents, most of one patron. They are due at their first fee, or at once.
fn add_agents(params: &Params, state: &mut State, agents: usize, dice: &mut Dice) {
    let is_migrator = state.guild.is_some() || dice.chance(25);
    let patron = if is_migrator { params.migrator } else { sponsor() };
    state.replace_pledge(patron, None);
    state.balances.insert(patron, whole(PLENTY));
    let are_due = dice.chance(50);
    for number in 0..agents {
        let agent = member(number);
        // The last, and some between, have patrons of their own.
        let is_apart = number + 1 == agents || number % 16 == 15;
        let patron = if is_apart { crowd::link(crate::kit::CROWD + number) } else { patron };
        state.balances.extend(is_apart.then(|| (patron, whole(50))));
        state.replace_pledge(agent, Some(Pledge { patron, approved: true, refill: 4, threshold: None }));
        state.balances.insert(agent, if are_due { whole(3) + number as u64 } else { whole(4) });
        if let Some(guild) = &mut state.guild {
            guild.members.insert(agent);
        }
    }
    if let Some(guild) = state.guild.as_ref().filter(|_| params.guild_pays_gas) {
        state.balances.insert(guild.address, whole(PLENTY));
    }
}
