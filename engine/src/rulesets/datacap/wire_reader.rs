//! Reads a call from its method number and the CBOR of its parameters.

use minicbor::Decoder;

use super::address::Address;
use super::op::{Call, Removal, Request};
use crate::data::{Amount, Bytes, MAX_NUMBER};
use crate::kit::Sealed;

/// Proposals inside each other.
const MAX_NESTING: usize = 16;

#[derive(Debug, thiserror::Error)]
#[error("at offset {offset}: {cause}")]
pub struct Malformed {
    offset: usize,
    cause: String,
}

/// `is_registry` tells whether an address is the registry's. Any other is taken for a multisig's.
pub fn decode_call(
    to: &Address,
    method: u64,
    params: &[u8],
    is_registry: &dyn Fn(&Address) -> bool,
) -> Result<Call, Malformed> {
    Reader { cbor: Decoder::new(params), start: 0, nesting: 0, is_registry }.call(to, method)
}

pub fn decode_amount(bytes: &[u8]) -> Option<Amount> {
    match bytes {
        [] => Some(Amount::ZERO),
        [sign @ (0 | 1), magnitude @ ..] if magnitude.first().is_some_and(|first| *first != 0) => {
            let amount = Amount::from_magnitude(magnitude);
            Some(if *sign == 1 { -amount } else { amount })
        }
        _ => None,
    }
}

struct Reader<'a> {
    cbor: Decoder<'a>,
    /// The offset of these parameters in the outermost ones.
    start: usize,
    nesting: usize,
    is_registry: &'a dyn Fn(&Address) -> bool,
}

impl<'a> Reader<'a> {
    fn call(&mut self, to: &Address, method: u64) -> Result<Call, Malformed> {
        let call = if (self.is_registry)(to) { self.of_registry(method) } else { self.of_multisig(method) }?;
        let is_all = self.cbor.position() == self.cbor.input().len();
        if is_all { Ok(call) } else { Err(self.here("bytes follow the parameters".to_owned())) }
    }

    fn of_registry(&mut self, method: u64) -> Result<Call, Malformed> {
        Ok(match method {
            2 => Call::AddVerifier { address: self.fields(2)?.address()?, allowance: self.amount()? },
            3 => Call::RemoveVerifier { address: self.address()? },
            4 => Call::AddClient { address: self.fields(2)?.address()?, allowance: self.amount()? },
            5 => Call::UseBytes { address: self.fields(2)?.address()?, size: self.amount()? },
            6 => Call::RestoreBytes { address: self.fields(2)?.address()?, size: self.amount()? },
            7 => Call::RemoveDatacap(Box::new(Removal {
                client: self.fields(4)?.address()?,
                amount: self.amount()?,
                first: self.request()?,
                second: self.request()?,
            })),
            _ => return Err(self.here(format!("the rule set has the registry's methods 2 to 7, and not {method}"))),
        })
    }

    fn of_multisig(&mut self, method: u64) -> Result<Call, Malformed> {
        Ok(match method {
            2 => self.proposal()?,
            3 => Call::Approve { txn: self.fields(2)?.number()?, hash: self.sealed("a hash")? },
            4 => Call::Cancel { txn: self.fields(2)?.number()?, hash: self.sealed("a hash")? },
            5 => Call::AddSigner { signer: self.fields(2)?.address()?, increase: self.flag()? },
            6 => Call::RemoveSigner { signer: self.fields(2)?.address()?, decrease: self.flag()? },
            7 => Call::SwapSigner { old: self.fields(2)?.address()?, new: self.address()? },
            8 => Call::ChangeThreshold { threshold: self.fields(1)?.number()? as usize },
            _ => return Err(self.here(format!("the rule set has a multisig's methods 2 to 8, and not {method}"))),
        })
    }

    fn proposal(&mut self) -> Result<Call, Malformed> {
        if self.nesting == MAX_NESTING {
            return Err(self.here(format!("proposals are nested more than {MAX_NESTING} deep")));
        }
        let to = self.fields(4)?.address()?;
        let value = self.amount()?;
        let method = self.number()?;
        let params = self.read("the bytes of the proposed call's parameters", |cbor| cbor.bytes().ok())?;
        let start = self.start + self.cbor.position() - params.len();
        let mut inner = Reader { cbor: Decoder::new(params), start, nesting: self.nesting + 1, ..*self };
        Ok(Call::Propose { call: Box::new(inner.call(&to, method)?), to, value })
    }

    fn request(&mut self) -> Result<Request, Malformed> {
        let wanted =
            "a list of a verifier and its signature; FIP-0028's text has a bare signature here, and no release";
        self.read(wanted, |cbor| cbor.array().ok()?.filter(|count| *count == 2))?;
        Ok(Request { verifier: self.address()?, signature: self.sealed("a signature")? })
    }

    fn fields(&mut self, count: u64) -> Result<&mut Self, Malformed> {
        self.read(&format!("a list of {count}"), |cbor| cbor.array().ok()?.filter(|found| *found == count))?;
        Ok(self)
    }

    fn address(&mut self) -> Result<Address, Malformed> {
        self.read("an address", |cbor| Address::from_bytes(cbor.bytes().ok()?))
    }

    fn amount(&mut self) -> Result<Amount, Malformed> {
        self.read("an amount: a sign byte, and a magnitude with no leading zero", |cbor| {
            decode_amount(cbor.bytes().ok()?)
        })
    }

    fn number(&mut self) -> Result<u64, Malformed> {
        self.read("a whole number below 2^53", |cbor| cbor.u64().ok().filter(|number| *number <= MAX_NUMBER))
    }

    fn flag(&mut self) -> Result<bool, Malformed> {
        self.read("true or false", |cbor| cbor.bool().ok())
    }

    fn sealed<I>(&mut self, wanted: &str) -> Result<Sealed<I>, Malformed> {
        self.read(wanted, |cbor| Some(Sealed::Bytes(Bytes(cbor.bytes().ok()?.to_vec()))))
    }

    fn read<T>(&mut self, wanted: &str, read: impl FnOnce(&mut Decoder<'a>) -> Option<T>) -> Result<T, Malformed> {
        let is_cut_short = self.cbor.clone().skip().is_err_and(|error| error.is_end_of_input());
        let malformed =
            self.here(format!("expected {wanted}{}", if is_cut_short { ", but the bytes end too soon" } else { "" }));
        read(&mut self.cbor).ok_or(malformed)
    }

    fn here(&self, cause: String) -> Malformed {
        Malformed { offset: self.start + self.cbor.position(), cause }
    }
}
