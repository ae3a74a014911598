//! What an adapter may ask for, beyond the first release of this rule set.

use super::state::State;
use crate::kit::{Extension, Extensions};

/// Steps whose result comes from how the shipped code is built: hash order, lenient readers, a lagging policy.
pub static CORNERS: Extension = Extension::of_cases(
    "corners",
    &[
        "nonce_order",
        "rewards_need_proposer",
        "admission_lags",
        "max_per_signer_from",
        "nonempty_blocks",
        "max_block_bytes",
        "transfer_lock",
        "bencodex_reader",
        "transaction_reader",
    ],
);

/// The Migrator's guild: who is in it, and what it pays.
pub static GUILDS: Extension = Extension::of_cases("guilds", &["guild_joining", "guild_pays_gas", "refills"]);

/// The NCIP's migration as a network would plan it: several Migrators, and a height for each phase.
pub static MIGRATION: Extension = Extension::of_cases("migration", &["further_migrators", "phase_heights"]);

/// The operation `submit`: a transaction as its signed bytes, with its actions' real encodings.
pub static SIGNED: Extension = Extension::of_cases("signed", &["transfer_type", "transfers_type"]);

/// A private key for every signer.
pub static KEYS: Extension = Extension::of_fields("keys");

pub fn of_state(state: &State) -> Extensions {
    let stated = [(&CORNERS, state.funded_before_tip.is_some()), (&GUILDS, state.guild.is_some())];
    stated.into_iter().filter_map(|(extension, is_stated)| is_stated.then_some(extension)).collect()
}
