//! From v9, clients are the holders of the DataCap token.

use anyhow::{Result, ensure};
use num_bigint::BigInt;
use runtime_v9::{parse_uint_key, u64_key};
use shared_v9::address::Address;
use shared_v9::econ::TokenAmount;

use crate::address::Id;
use crate::host::{Host, REGISTRY, TOKEN};
use crate::state::{Amount, Balances};

/// Not the crate's constant, so that a wrong one there would show.
const UNITS_PER_BYTE: u64 = 1_000_000_000_000_000_000;

pub fn load<'a>(
    host: &Host,
    _: &mut verifreg_v9::State,
    clients: impl Iterator<Item = (&'a Id, &'a Amount)>,
) -> Result<()> {
    let mut state = datacap_v9::State::new(&host.store, Address::new_id(REGISTRY.0))?;
    let mut balances = state.token.get_balance_map(&host.store)?;
    for (client, bytes) in clients {
        let tokens = TokenAmount::from_atto(&bytes.0 * UNITS_PER_BYTE);
        state.token.supply += &tokens;
        balances.set(u64_key(client.0), tokens)?;
    }
    state.token.balances = balances.flush()?;
    host.set_state(TOKEN, &state)
}

/// Fails where the protocol's state, which has whole bytes and no supply, would hide a fault.
pub fn read(host: &Host, _: &verifreg_v9::State) -> Result<Balances> {
    let datacap_v9::State { token, .. } = host.state(TOKEN)?;
    let mut clients = Balances::new();
    let mut sum = BigInt::ZERO;
    token.get_balance_map(&host.store)?.for_each(|key, tokens| {
        let (client, units) = (Id(parse_uint_key(key)?), tokens.atto());
        ensure!(
            units % UNITS_PER_BYTE == BigInt::ZERO,
            "{client} holds {units} token units, not a whole number of bytes"
        );
        sum += units;
        clients.insert(client, Amount(units / UNITS_PER_BYTE));
        Ok(())
    })?;
    let supply = token.supply.atto();
    ensure!(*supply == sum, "the token's supply is {supply} units, but its balances sum to {sum}");
    Ok(clients)
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::super::RELEASE;
    use super::*;
    use crate::host::Signatures;

    fn reads_back(balance: u64, supply: u64) -> bool {
        let pre = serde_json::from_value(json!({"next_id": 100, "root": "f080"})).unwrap();
        let host = Host::new(&RELEASE, &pre, Signatures::Verified);
        (RELEASE.load)(&host, &pre).unwrap();
        let mut state: datacap_v9::State = host.state(TOKEN).unwrap();
        let balance = TokenAmount::from_atto(balance);
        state.token.set_balance(&host.store, 99, &balance).unwrap();
        state.token.supply = TokenAmount::from_atto(supply);
        host.set_state(TOKEN, &state).unwrap();
        (RELEASE.read)(&host).is_ok()
    }

    #[test]
    fn a_part_of_a_byte_or_a_wrong_supply_is_an_error() {
        assert!(reads_back(UNITS_PER_BYTE, UNITS_PER_BYTE));
        assert!(!reads_back(UNITS_PER_BYTE + 1, UNITS_PER_BYTE + 1));
        assert!(!reads_back(UNITS_PER_BYTE, 2 * UNITS_PER_BYTE));
    }
}
