//! The state of the DataCap token. From v9, its holders are the clients.

use anyhow::{Result, ensure};
use cid::Cid;
use fvm_ipld_encoding::tuple::*;
use fvm_shared4::address::Address;
use fvm_shared4::bigint::Zero;
use fvm_shared4::econ::TokenAmount;
use unsigned_varint::{decode, encode};

use crate::state::{Amount, Balances, Id};
use crate::store::Store;

const UNITS_PER_BYTE: u64 = 1_000_000_000_000_000_000;

#[derive(Serialize_tuple, Deserialize_tuple)]
pub struct Token {
    governor: Address,
    ledger: Ledger,
}

#[derive(Serialize_tuple, Deserialize_tuple)]
struct Ledger {
    supply: TokenAmount,
    balances: Cid,
    allowances: Cid,
    bit_width: u32,
}

impl Token {
    /// Writes this state with `clients` as the holders.
    pub fn write(&self, store: &Store, clients: &Balances) -> Result<Cid> {
        let mut supply = TokenAmount::zero();
        let mut entries = Vec::new();
        for (client, Amount(bytes)) in clients.iter().filter(|(_, bytes)| !bytes.0.is_zero()) {
            let tokens = TokenAmount::from_atto(bytes * UNITS_PER_BYTE);
            supply += &tokens;
            entries.push((encode::u64(client.0, &mut encode::u64_buffer()).to_vec(), tokens));
        }
        let balances = store.write_map(self.ledger.bit_width, entries)?;
        store.write(&Self { governor: self.governor, ledger: Ledger { supply, balances, ..self.ledger } })
    }
}

/// Fails where the protocol's state, which has whole bytes and no supply, would hide a fault.
pub fn read(store: &Store, head: &Cid) -> Result<Balances> {
    let Token { ledger, .. } = store.read(head)?;
    let mut clients = Balances::new();
    let mut sum = TokenAmount::zero();
    for (key, tokens) in store.read_map::<TokenAmount>(ledger.bit_width, &ledger.balances)? {
        let (client, _) = decode::u64(&key)?;
        let units = tokens.atto();
        ensure!(
            (units % UNITS_PER_BYTE).is_zero(),
            "f0{client} holds {units} token units, not a whole number of bytes"
        );
        clients.insert(Id(client), Amount(units / UNITS_PER_BYTE));
        sum += tokens;
    }
    ensure!(ledger.supply == sum, "the token's supply is {}, but its balances sum to {sum}", ledger.supply);
    Ok(clients)
}
