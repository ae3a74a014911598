//! Balances, nonces, pledges and activations.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::units::{self, MEAD};
use crate::data::{Amount, Bytes, Lookup, Set, Table, Text};
use crate::kit::ethereum::Address;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct State {
    /// The height of the tip.
    pub height: u64,
    /// Null unless the version has `phases`.
    pub phase: Option<Phase>,
    /// Raw Mead.
    #[serde(deserialize_with = "units::mead_by_address")]
    #[schemars(with = "Table<Address, units::Mead>")]
    pub balances: Lookup<Address, Amount>,
    /// Every other currency, by ticker.
    #[schemars(with = "Table<String, Currency>")]
    pub currencies: Table<Text, Currency>,
    /// Each signer's next nonce.
    pub nonces: Lookup<Address, u64>,
    /// By agent.
    pub pledges: Lookup<Address, Pledge>,
    pub admin: Option<Admin>,
    /// The accounts that used an activation code.
    pub activated: Set<Address>,
    /// The older list of activated accounts.
    pub listed: Set<Address>,
    /// Unused codes, by their address.
    pub pending_activations: Table<Address, Bytes>,
    pub previous_proposer: Option<Address>,
    /// With `admission_lags`, whether the Migrator held 1 Mead before the tip's own transactions.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub funded_before_tip: Option<bool>,
    /// The Migrator's guild.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub guild: Option<Guild>,
    /// The last two fields, where the starting state leaves them out. They still change, but are not written.
    #[serde(skip)]
    pub unstated: Unstated,
    /// How many agents each patron has.
    #[serde(skip)]
    patrons: Lookup<Address, usize>,
    #[serde(skip)]
    pub watched: Watched,
}

/// Every agent that is due for a refill, and some that are not, so that a block need not look at all.
#[derive(Clone, Debug, Default)]
pub struct Watched(pub BTreeSet<Address>);

/// It tells nothing that the rest of the state does not.
impl PartialEq for Watched {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

crate::kit::readings! {
    Phase { Activation, FillIn, Validator, Market }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Currency {
    /// Who may mint and burn it; anyone, if there are none.
    pub minters: Set<Address>,
    pub balances: Lookup<Address, Amount>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Pledge {
    pub patron: Address,
    #[serde(default)]
    pub approved: bool,
    /// In whole Mead.
    pub refill: i32,
    /// In raw units; null for one less than the refill.
    #[serde(default, deserialize_with = "units::optional_mead")]
    #[schemars(with = "Option<units::Mead>")]
    pub threshold: Option<Amount>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Admin {
    pub address: Address,
    /// The last height at which it may act.
    #[serde(default)]
    pub valid_until: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Guild {
    /// Its Mead is in `balances`.
    pub address: Address,
    #[serde(default)]
    pub members: Set<Address>,
    /// The members whose gas it has paid.
    #[serde(default)]
    pub paid_for: Set<Address>,
    /// The accounts that are validators, which cannot be members.
    #[serde(default)]
    pub validators: Set<Address>,
}

impl Guild {
    pub fn at(address: Address) -> Self {
        Self { address, members: Set::default(), paid_for: Set::default(), validators: Set::default() }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Unstated {
    funded_before_tip: Option<bool>,
    /// Its address is never used: a guild that is not stated has no funds.
    guild: Guild,
}

impl Default for Unstated {
    fn default() -> Self {
        Self { funded_before_tip: None, guild: Guild::at(Address([0; 20])) }
    }
}

static ZERO: Amount = Amount::ZERO;

impl State {
    pub fn normalize(&mut self) {
        let others = self.currencies.values_mut().map(|currency| &mut currency.balances);
        others.chain([&mut self.balances]).for_each(|balances| balances.retain(|_, balance| !balance.is_zero()));
        self.nonces.retain(|_, nonce| *nonce != 0);
        self.patrons.clear();
        self.pledges.values().for_each(|pledge| *self.patrons.entry(pledge.patron).or_default() += 1);
        self.watch_all();
    }

    pub fn watch_all(&mut self) {
        self.watched.0 = self.pledges.keys().copied().collect();
    }

    pub fn holdings(&self, currency: &str) -> Option<&Lookup<Address, Amount>> {
        if currency == MEAD {
            Some(&self.balances)
        } else {
            self.currencies.get(currency).map(|currency| &currency.balances)
        }
    }

    pub fn balance(&self, currency: &str, owner: &Address) -> &Amount {
        self.holdings(currency).and_then(|balances| balances.get(owner)).unwrap_or(&ZERO)
    }

    /// Adds `change`, which may be negative, to a balance.
    pub fn adjust(&mut self, currency: &str, owner: Address, change: &Amount) {
        let balances = if currency == MEAD {
            self.watched.0.extend(self.pledges.contains_key(&owner).then_some(owner));
            Some(&mut self.balances)
        } else {
            self.currencies.get_mut(currency).map(|currency| &mut currency.balances)
        };
        let Some(balances) = balances else { return };
        let balance = balances.entry(owner).or_default();
        *balance += change;
        if balance.is_zero() {
            balances.swap_remove(&owner);
        }
    }

    /// The minters of a currency, if it has any.
    pub fn minters(&self, currency: &str) -> Option<&Set<Address>> {
        self.currencies.get(currency).map(|currency| &currency.minters).filter(|minters| !minters.is_empty())
    }

    pub fn guild(&self) -> &Guild {
        self.guild.as_ref().unwrap_or(&self.unstated.guild)
    }

    pub fn guild_mut(&mut self) -> &mut Guild {
        self.guild.as_mut().unwrap_or(&mut self.unstated.guild)
    }

    /// Whether the Migrator was funded before the tip, if a step or the starting state has said.
    pub fn was_funded(&self) -> Option<bool> {
        self.funded_before_tip.or(self.unstated.funded_before_tip)
    }

    pub fn set_was_funded(&mut self, was_funded: bool) {
        let field = match self.funded_before_tip {
            Some(_) => &mut self.funded_before_tip,
            None => &mut self.unstated.funded_before_tip,
        };
        *field = Some(was_funded);
    }

    pub fn nonce(&self, signer: &Address) -> u64 {
        self.nonces.get(signer).copied().unwrap_or(0)
    }

    pub fn is_patron(&self, account: &Address) -> bool {
        self.patrons.contains_key(account)
    }

    pub fn approved_pledge(&self, agent: &Address) -> Option<&Pledge> {
        self.pledges.get(agent).filter(|pledge| pledge.approved)
    }

    /// Sets or deletes an agent's pledge, and returns the old one.
    pub fn replace_pledge(&mut self, agent: Address, pledge: Option<Pledge>) -> Option<Pledge> {
        let old = match pledge {
            Some(pledge) => {
                *self.patrons.entry(pledge.patron).or_default() += 1;
                self.watched.0.insert(agent);
                self.pledges.insert(agent, pledge)
            }
            None => self.pledges.swap_remove(&agent),
        }?;
        match self.patrons.get_mut(&old.patron) {
            Some(agents @ 2..) => *agents -= 1,
            _ => drop(self.patrons.swap_remove(&old.patron)),
        }
        Some(old)
    }
}
