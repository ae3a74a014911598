//! The part of a large state that one step may touch.

use std::collections::BTreeSet;

use super::Mead;
use super::op::{Action, Op};
use super::state::{Currency, Guild, State};
use crate::data::{Lookup, Set, Text};
use crate::kit::Transition;
use crate::kit::ethereum::Address;

pub fn sizes(state: &State, note: &mut dyn FnMut(usize)) {
    let guild = state.guild();
    note(state.balances.len());
    note(state.currencies.len());
    note(state.currencies.values().map(|currency| currency.balances.len()).sum());
    note(state.currencies.values().map(|currency| currency.minters.len()).sum());
    note(state.nonces.len());
    note(state.pledges.len());
    note(state.activated.len() + state.listed.len());
    note(state.pending_activations.len());
    note(guild.members.len() + guild.paid_for.len() + guild.validators.len());
}

/// `None` for a change of phase, which may touch everything.
pub fn excerpts(step: &Transition<Mead>) -> Option<[State; 2]> {
    let touched = Touched::by(step)?;
    Some([step.before, step.after].map(|state| touched.part_of(state)))
}

#[derive(Default)]
struct Touched<'a> {
    accounts: BTreeSet<Address>,
    currencies: BTreeSet<&'a Text>,
}

impl<'a> Touched<'a> {
    fn by(step: &Transition<'a, Mead>) -> Option<Self> {
        let Transition { params, before, op, output, .. } = step;
        let mut touched = Self::default();
        match op {
            Op::AdvancePhase {} => return None,
            Op::Evaluate { proposer, .. } | Op::Block { proposer, .. } | Op::Submit { proposer, .. } => {
                let pools = [params.mortgage_pool, params.gas_pool, params.reward_pool];
                touched.accounts.extend(pools.into_iter().chain([*proposer, before.guild().address]));
            }
            _ => {}
        }
        touched.accounts.extend(output.rewards.iter().flatten().map(|reward| reward.to));
        touched.accounts.extend(output.refills.iter().flatten().flat_map(|refill| [refill.from, refill.to]));
        for transaction in output.transactions_of(op) {
            touched.accounts.insert(transaction.signer);
            touched.currencies.extend(transaction.max_gas_price.iter().map(|price| &price.currency));
            transaction.actions.iter().for_each(|action| touched.add(action));
        }
        Some(touched)
    }

    fn add(&mut self, action: &'a Action) {
        match action {
            Action::Game { .. } => {}
            Action::Transfer { sender, recipients } => {
                self.accounts.extend(recipients.iter().map(|each| each.recipient).chain([*sender]));
                self.currencies.extend(recipients.iter().map(|each| &each.asset.currency));
            }
            Action::RequestPledge(terms) | Action::AmendPledge(terms) => self.accounts.extend([terms.agent]),
            Action::ApprovePledge { patron: other }
            | Action::EndPledge { agent: other }
            | Action::ActivateAccount { pending: other, .. } => self.accounts.extend([other]),
            Action::CreatePledge { patron, agents, .. } => self.accounts.extend(agents.iter().chain([patron])),
            Action::PrepareRewardAssets { recipient, assets } => {
                self.accounts.insert(*recipient);
                self.currencies.extend(assets.iter().map(|asset| &asset.currency));
            }
        }
    }

    fn part_of(&self, state: &State) -> State {
        let mut part = State::default();
        (part.height, part.phase, part.previous_proposer) = (state.height, state.phase, state.previous_proposer);
        (part.admin, part.funded_before_tip) = (state.admin.clone(), state.funded_before_tip);
        part.balances = self.entries(&state.balances);
        part.nonces = self.entries(&state.nonces);
        part.pledges = self.entries(&state.pledges);
        part.activated = self.items(&state.activated);
        let codes = self.accounts.iter().filter_map(|key| Some((*key, state.pending_activations.get(key)?.clone())));
        part.pending_activations = codes.collect();
        for (ticker, whole) in self.currencies.iter().filter_map(|ticker| state.currencies.get_key_value(*ticker)) {
            let currency = Currency { minters: self.items(&whole.minters), balances: self.entries(&whole.balances) };
            part.currencies.insert(ticker.clone(), currency);
        }
        part.guild = state.guild.as_ref().map(|guild| Guild::at(guild.address));
        let (whole, guild) = (state.guild(), part.guild_mut());
        (guild.members, guild.paid_for) = (self.items(&whole.members), self.items(&whole.paid_for));
        part
    }

    fn entries<V: Clone>(&self, whole: &Lookup<Address, V>) -> Lookup<Address, V> {
        self.accounts.iter().filter_map(|account| Some((*account, whole.get(account)?.clone()))).collect()
    }

    fn items(&self, whole: &Set<Address>) -> Set<Address> {
        Set(self.accounts.iter().copied().filter(|account| whole.contains(account)).collect())
    }
}
