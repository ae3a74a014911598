//! The Migrator's guild, which its agents join, and which later pays their gas.

use super::extensions::GUILDS;
use super::ledger::Machine;
use super::op::{Exception, Vote};
use super::params::GuildJoining;
use super::rules::*;
use super::units::{Asset, whole};
use crate::data::Amount;
use crate::kit::ethereum::Address;
use crate::kit::{Rule, Stop, undefined_if};

impl Machine<'_> {
    /// An agent of the Migrator joins the guild. `check` is the rule of the action that makes it an agent.
    pub(super) fn join_guild(
        &mut self,
        check: &'static Rule,
        signer: Address,
        patron: Address,
        agent: Address,
    ) -> Result<(), Stop> {
        if patron != self.params.migrator {
            return Ok(());
        }
        let guild = self.state.guild();
        let (may_join, refusal) = match self.params.guild_joining {
            GuildJoining::Never => return Ok(()),
            GuildJoining::IfNew if guild.members.contains(&agent) => return Ok(()),
            GuildJoining::IfNew => (!guild.validators.contains(&signer), Exception::InvalidOperation),
            GuildJoining::Once => (!guild.members.contains(&agent), Exception::Argument),
        };
        self.trace.needs_if(!may_join, &GUILDS);
        self.trace.require(check, may_join, refusal)?;

        if self.trace.saw(|| agent.to_string()).applies(&JOIN_GUILD) {
            self.add_member(agent);
        }
        Ok(())
    }

    /// Whoever votes is a validator from then on.
    pub(super) fn register_validators(&mut self, votes: &[Vote]) {
        if self.params.guild_joining != GuildJoining::Never {
            self.state.guild_mut().validators.extend(votes.iter().map(|vote| vote.validator));
        }
    }

    /// The guild's address, if the guild pays this mortgage for the signer.
    pub(super) fn paying_guild(
        &mut self,
        signer: Address,
        price: &Asset,
        mortgage: &Amount,
    ) -> Result<Option<Address>, Stop> {
        let Some(guild) = self.state.guild.as_ref().filter(|_| self.params.guild_pays_gas) else { return Ok(None) };
        let pledge = self.state.approved_pledge(&signer).filter(|pledge| pledge.patron == self.params.migrator);
        let Some(pledge) = pledge.filter(|_| guild.members.contains(&signer) && !mortgage.is_zero()) else {
            return Ok(None);
        };
        let funds = self.state.balance(&price.currency, &guild.address);
        if self.trace.is_over(&GUILD_PAYS, mortgage, funds) {
            return Ok(None);
        }
        undefined_if(!price.is_mead(), "the guild holds the price's currency, which is not Mead")?;
        if self.trace.is_over(&GUILD_PAYS, mortgage, &whole(pledge.refill)) || !self.trace.applies(&GUILD_PAYS) {
            return Ok(None);
        }

        let address = guild.address;
        self.state.guild_mut().paid_for.insert(signer);
        Ok(Some(address))
    }
}
