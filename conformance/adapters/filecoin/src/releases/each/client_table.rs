//! Up to v8, clients are a table in the registry.

use anyhow::Result;

use super::storage::{read_balances, write_balances};
use super::verifreg;
use crate::address::Id;
use crate::host::Host;
use crate::state::{Amount, Balances};

pub fn load<'a>(
    host: &Host,
    registry: &mut verifreg::State,
    clients: impl Iterator<Item = (&'a Id, &'a Amount)>,
) -> Result<()> {
    registry.verified_clients = write_balances(&host.store, clients)?;
    Ok(())
}

pub fn read(host: &Host, registry: &verifreg::State) -> Result<Balances> {
    read_balances(&host.store, &registry.verified_clients)
}
