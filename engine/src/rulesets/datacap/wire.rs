//! The CBOR of parameters, and of what signatures and proposal hashes cover.

use super::address::{Address, blake2b};
use super::op::Call;
use super::params::CounterEncoding;
use super::state::Transaction;
use crate::data::Amount;

/// What precedes the CBOR in the bytes that a verifier signs.
pub const REMOVAL_TAG: &[u8] = b"fil_removedatacap:";

/// The most bytes in an amount, its sign byte included.
pub const MAX_AMOUNT_BYTES: usize = 128;

/// The bytes that an amount takes: none for zero, else a sign byte and the magnitude.
pub fn amount_len(amount: &Amount) -> usize {
    if amount.is_zero() { 0 } else { 1 + amount.bits().div_ceil(8) }
}

/// The bytes that an amount of DataCap takes as tokens, at 10^18 units a byte.
pub fn token_len(amount: &Amount) -> usize {
    amount_len(&(amount * 10_u64.pow(18)))
}

/// The bytes that a verifier signs to allow a removal.
pub fn removal_message(client: &Address, amount: &Amount, counter: u64, encoding: CounterEncoding) -> Vec<u8> {
    let mut cbor = Cbor(Vec::with_capacity(64));
    cbor.0.extend_from_slice(REMOVAL_TAG);
    cbor.array(3).address(client).amount(amount);
    if encoding == CounterEncoding::Tuple {
        cbor.array(1);
    }
    cbor.number(counter);
    cbor.0
}

/// The hash by which a signer says which transaction it means.
pub fn proposal_hash(transaction: &Transaction) -> [u8; 32] {
    let (method, params) = encode(&transaction.call);
    let mut cbor = Cbor(Vec::with_capacity(64 + params.len()));
    cbor.array(5);
    if let Some(first) = transaction.approved.first() {
        cbor.address(&Address::Id(*first));
    }
    cbor.address(&transaction.to).amount(&transaction.value).number(method).bytes(&params);
    blake2b(&cbor.0)
}

/// The method number and the parameters of a call.
pub fn encode(call: &Call) -> (u64, Vec<u8>) {
    let mut cbor = Cbor(Vec::with_capacity(256));
    match call {
        Call::AddVerifier { address, allowance: amount }
        | Call::AddClient { address, allowance: amount }
        | Call::UseBytes { address, size: amount }
        | Call::RestoreBytes { address, size: amount } => cbor.array(2).address(address).amount(amount),
        Call::RemoveVerifier { address } => cbor.address(address),
        Call::RemoveDatacap(removal) => {
            cbor.array(4).address(&removal.client).amount(&removal.amount);
            for request in [&removal.first, &removal.second] {
                cbor.array(2).address(&request.verifier).bytes(request.signature.bytes());
            }
            &mut cbor
        }
        Call::Propose { to, value, call } => {
            let (method, params) = encode(call);
            cbor.array(4).address(to).amount(value).number(method).bytes(&params)
        }
        Call::Approve { txn, hash } | Call::Cancel { txn, hash } => cbor.array(2).number(*txn).bytes(hash.bytes()),
        Call::AddSigner { signer, increase: flag } | Call::RemoveSigner { signer, decrease: flag } => {
            cbor.array(2).address(signer).flag(*flag)
        }
        Call::SwapSigner { old, new } => cbor.array(2).address(old).address(new),
        Call::ChangeThreshold { threshold } => cbor.array(1).number(*threshold as u64),
    };
    (call.method(), cbor.0)
}

pub struct Cbor(pub Vec<u8>);

impl Cbor {
    /// A major type and its argument, in the shortest form.
    fn head(&mut self, major: u8, argument: u64) -> &mut Self {
        let (info, width) = match argument {
            0..24 => (argument as u8, 0),
            24..0x100 => (24, 1),
            0x100..0x1_0000 => (25, 2),
            0x1_0000..0x1_0000_0000 => (26, 4),
            _ => (27, 8),
        };
        self.0.push((major << 5) + info);
        self.0.extend(argument.to_be_bytes().iter().skip(8 - width));
        self
    }

    pub fn number(&mut self, number: u64) -> &mut Self {
        self.head(0, number)
    }

    pub fn array(&mut self, length: u64) -> &mut Self {
        self.head(4, length)
    }

    fn flag(&mut self, flag: bool) -> &mut Self {
        self.head(7, if flag { 21 } else { 20 })
    }

    pub fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.head(2, bytes.len() as u64).0.extend_from_slice(bytes);
        self
    }

    pub fn address(&mut self, address: &Address) -> &mut Self {
        address.write_bytes(&mut self.head(2, address.byte_len() as u64).0);
        self
    }

    pub fn amount(&mut self, amount: &Amount) -> &mut Self {
        self.head(2, amount_len(amount) as u64);
        if !amount.is_zero() {
            self.0.push(amount.is_negative().into());
            self.0.extend_from_slice(&amount.magnitude());
        }
        self
    }
}
