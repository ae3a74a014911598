//! The state of a multisig.

use anyhow::Result;
use cid::Cid;
use fvm_ipld_encoding::RawBytes;
use fvm_ipld_encoding::tuple::*;
use fvm_shared4::address::Address as Native;
use fvm_shared4::econ::TokenAmount;
use unsigned_varint::{decode, encode};

use crate::state::{Address, Amount, Bytes, Multisig, Pending};
use crate::store::{BIT_WIDTH, Store};

#[derive(Serialize_tuple, Deserialize_tuple)]
struct Wallet {
    signers: Vec<Native>,
    threshold: u64,
    next_transaction: i64,
    vesting_balance: TokenAmount,
    vesting_start: i64,
    vesting_duration: i64,
    pending: Cid,
}

#[derive(Clone, PartialEq, Serialize_tuple, Deserialize_tuple)]
struct Transaction {
    to: Native,
    value: TokenAmount,
    method: u64,
    parameters: RawBytes,
    approved: Vec<Native>,
}

pub fn write(store: &Store, multisig: &Multisig) -> Result<Cid> {
    let transactions = multisig.pending.iter().map(|pending| {
        let transaction = Transaction {
            to: pending.to.0,
            value: TokenAmount::from_atto(pending.value.0.clone()),
            method: pending.method,
            parameters: pending.params.0.clone().into(),
            approved: pending.approved.iter().map(|signer| signer.0).collect(),
        };
        (key_of(pending.id), transaction)
    });
    store.write(&Wallet {
        signers: multisig.signers.iter().map(|signer| signer.0).collect(),
        threshold: multisig.threshold,
        next_transaction: multisig.next_txn,
        vesting_balance: TokenAmount::default(),
        vesting_start: 0,
        vesting_duration: 0,
        pending: store.write_map(BIT_WIDTH, transactions)?,
    })
}

pub fn read(store: &Store, head: &Cid) -> Result<Multisig> {
    let wallet: Wallet = store.read(head)?;
    let mut pending = Vec::new();
    for (key, transaction) in store.read_map::<Transaction>(BIT_WIDTH, &wallet.pending)? {
        pending.push(Pending {
            id: id_in(&key)?,
            to: Address(transaction.to),
            value: Amount(transaction.value.atto().clone()),
            method: transaction.method,
            params: Bytes(transaction.parameters.into()),
            approved: transaction.approved.into_iter().map(Address).collect(),
        });
    }
    pending.sort_by_key(|transaction| transaction.id);
    Ok(Multisig {
        signers: wallet.signers.into_iter().map(Address).collect(),
        threshold: wallet.threshold,
        next_txn: wallet.next_transaction,
        pending,
    })
}

/// A transaction's key is its id in zigzag LEB128.
fn key_of(id: i64) -> Vec<u8> {
    let zigzag = (id << 1) ^ (id >> 63);
    encode::u64(zigzag.cast_unsigned(), &mut encode::u64_buffer()).to_vec()
}

fn id_in(key: &[u8]) -> Result<i64> {
    let (zigzag, _) = decode::u64(key)?;
    Ok((zigzag >> 1).cast_signed() ^ -(zigzag & 1).cast_signed())
}
