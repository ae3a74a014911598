//! Writes to the state, with a log by which a failed action's are undone.

use super::op::Exception;
use super::params::Params;
use super::rules::*;
use super::state::{Pledge, State};
use super::units::{MEAD, show};
use crate::data::{Amount, Bytes, Text};
use crate::kit::ethereum::Address;
use crate::kit::{Stop, Trace};

/// One operation, under way.
pub struct Machine<'a> {
    pub params: &'a Params,
    pub state: &'a mut State,
    pub trace: &'a mut Trace,
    log: Vec<Write>,
}

enum Write {
    Balance { currency: Text, owner: Address, change: Amount },
    Pledge { agent: Address, old: Option<Pledge> },
    Activation { account: Address, pending: Address, code: Bytes },
    Member { agent: Address },
}

impl<'a> Machine<'a> {
    pub fn new(params: &'a Params, state: &'a mut State, trace: &'a mut Trace) -> Self {
        Self { params, state, trace, log: Vec::new() }
    }

    /// Runs `work`, and undoes its writes if it fails.
    pub fn atomically(&mut self, work: impl FnOnce(&mut Self) -> Result<(), Stop>) -> Result<(), Stop> {
        let writes = self.log.len();
        let events = self.trace.mark();
        work(self).inspect_err(|_| {
            let writes = if self.trace.undoes(&ACTION_DROPPED) { writes } else { self.log.len() };
            for write in self.log.drain(writes..).rev() {
                match write {
                    Write::Balance { currency, owner, change } => self.state.adjust(&currency, owner, &-change),
                    Write::Pledge { agent, old } => drop(self.state.replace_pledge(agent, old)),
                    Write::Member { agent } => drop(self.state.guild_mut().members.remove(&agent)),
                    Write::Activation { account, pending, code } => {
                        self.state.activated.remove(&account);
                        self.state.pending_activations.insert(pending, code);
                    }
                }
            }
            self.trace.roll_back(events);
        })
    }

    /// The accounts whose Mead this operation has written so far.
    pub fn written(&self) -> impl Iterator<Item = Address> {
        self.log.iter().filter_map(|write| match write {
            Write::Balance { currency, owner, .. } if currency == MEAD => Some(*owner),
            _ => None,
        })
    }

    /// Mints an amount, or burns a negative one, with no checks. Zero is no write.
    pub fn adjust(&mut self, currency: &str, owner: Address, change: Amount) {
        if !change.is_zero() {
            self.state.adjust(currency, owner, &change);
            self.log.push(Write::Balance { currency: currency.into(), owner, change });
        }
    }

    /// Moves an amount that `from` is known to hold.
    pub fn shift(&mut self, currency: &str, from: Address, to: Address, amount: &Amount) {
        self.adjust(currency, from, -amount.clone());
        self.adjust(currency, to, amount.clone());
    }

    /// The checks of an amount that an action moves.
    pub fn check_transfer(&mut self, currency: &str, from: Address, amount: &Amount) -> Result<(), Stop> {
        self.check_positive(amount)?;
        let balance = self.state.balance(currency, &from);
        self.trace.saw(|| format!("{from} holds {}, and sends {}", show(currency, balance), show(currency, amount)));
        self.trace.at_most(&BALANCE, amount, balance, Exception::InsufficientBalance)
    }

    pub fn check_positive(&mut self, amount: &Amount) -> Result<(), Stop> {
        self.trace.at_least(&AMOUNT_POSITIVE, amount, &1.into(), Exception::ArgumentOutOfRange)
    }

    pub fn set_pledge(&mut self, agent: Address, pledge: Option<Pledge>) {
        let old = self.state.replace_pledge(agent, pledge);
        self.log.push(Write::Pledge { agent, old });
    }

    /// Activates an account that is not yet, with the code at `pending`.
    pub fn use_code(&mut self, account: Address, pending: Address) {
        let code = self.state.pending_activations.remove(&pending).unwrap_or_default();
        self.state.activated.insert(account);
        self.log.push(Write::Activation { account, pending, code });
    }

    /// Adds an agent that is not yet a member to the guild.
    pub fn add_member(&mut self, agent: Address) {
        self.state.guild_mut().members.insert(agent);
        self.log.push(Write::Member { agent });
    }

    /// The height at which transactions run.
    pub fn height(&self) -> u64 {
        self.state.height + 1
    }
}
