//! The wire operations: decoding, encoding, signing and hashing.

use secp256k1::{SECP256K1, SecretKey};
use sha1::Sha1;
use sha2::{Digest, Sha256};

use super::bencodex::Bencodex;
use super::bencodex_reader::Flaw;
use super::extensions::CORNERS;
use super::ledger::Machine;
use super::op::{Exception, Output};
use super::params::{BadGasFields, BencodexReader, Params, TransactionReader};
use super::rules::*;
use super::signature::{self, Verdict};
use super::wire::{WireCurrency, WireTransaction};
use super::wire_reader::{PUBLIC_KEY, Reading, Unfit};
use crate::data::{Bytes, Fixed};
use crate::kit::ethereum::Address;
use crate::kit::{Signatures, Stop, not_in_version_if, undefined_if};

/// The shipped code throws many kinds of exception at malformed bytes, and a node treats them all alike.
pub fn takes_any_refusal(params: &Params, op: &str, refusal: &str) -> bool {
    let is_lenient = match op {
        // Where admission looks at the balance, `argument` is its refusal of a price in another currency.
        "submit" if params.admission_checks_balance && refusal == <&str>::from(Exception::Argument) => false,
        "decode_bencodex" => params.bencodex_reader != BencodexReader::Strict,
        "decode_transaction" | "verify_transaction" | "submit" => {
            params.transaction_reader != TransactionReader::Strict
        }
        _ => false,
    };
    let of_malformed_bytes = [Exception::Decoding, Exception::InvalidCast, Exception::Argument].map(<&str>::from);
    is_lenient && of_malformed_bytes.contains(&refusal)
}

/// The most bytes of a currency whose hash a shipped version states.
const MAX_HASHED_CURRENCY: usize = 4096;

impl Machine<'_> {
    pub(super) fn decode_bencodex(&mut self, bytes: &[u8]) -> Result<Output, Stop> {
        let value = self.read_value(bytes)?;
        self.trace.effect(&BENCODEX_DECODE);
        Ok(Output { value: Some(value), ..Output::default() })
    }

    pub(super) fn encode_bencodex(&mut self, value: &Bencodex) -> Result<Output, Stop> {
        let value = self.merge_keys(value)?;
        self.trace.effect(&BENCODEX_ENCODE);
        Ok(Output { bytes: Some(encode(self.params, &value)), ..Output::default() })
    }

    pub(super) fn decode_transaction(&mut self, bytes: &[u8]) -> Result<Output, Stop> {
        let mut transaction = self.read_transaction(bytes)?;
        let id = self.id(&transaction);
        // Libplanet holds an empty signature where there is none.
        transaction.signature.take_if(|signature| signature.is_empty() && !self.is_strict());
        self.trace.effect(&TX_DECODE);
        Ok(Output { transaction: Some(Box::new(transaction)), id: Some(id), ..Output::default() })
    }

    pub(super) fn encode_transaction(&mut self, transaction: &WireTransaction) -> Result<Output, Stop> {
        let transaction = self.build(transaction)?;
        self.trace.effect(&TX_ENCODE);
        Ok(Output { bytes: Some(encode(self.params, &transaction.to_bencodex())), ..Output::default() })
    }

    pub(super) fn sign_transaction(
        &mut self,
        transaction: &WireTransaction,
        private_key: &Fixed<32>,
    ) -> Result<Output, Stop> {
        let key = SecretKey::from_byte_array(private_key.0).ok();
        let key = key.filter(|key| key.public_key(SECP256K1).serialize_uncompressed() == transaction.public_key.0);
        let is_plain = key.is_some() && is_signers_key(transaction);
        undefined_if(!is_plain && self.is_strict(), "the private key is not the transaction's")?;
        self.trace.needs_if(!is_plain, &CORNERS);
        let transaction = self.build(transaction)?;
        let key = self.trace.present(&TX_OWN_KEY, key, Exception::Argument)?;

        let signed = sign(self.params, &transaction, &key);
        let bytes = encode(self.params, &signed.to_bencodex());
        let id = self.id(&signed);
        self.trace.saw(|| format!("the digest is {}", Fixed(digest(self.params, &transaction)))).effect(&TX_SIGN);
        Ok(Output { signature: signed.signature, id: Some(id), bytes: Some(bytes), ..Output::default() })
    }

    pub(super) fn verify_transaction(&mut self, bytes: &[u8], signatures: &mut Signatures) -> Result<Output, Stop> {
        let transaction = self.read_signed(bytes, signatures)?;
        Ok(Output { signer: Some(transaction.signer), id: Some(self.id(&transaction)), ..Output::default() })
    }

    pub(super) fn read_signed(&mut self, bytes: &[u8], signatures: &mut Signatures) -> Result<WireTransaction, Stop> {
        let transaction = self.read_transaction(bytes)?;
        if !self.is_strict() {
            self.trace.require(&TX_SHAPE, transaction.signature.is_some(), Exception::Decoding)?;
        }
        self.trace.require(&TX_PUBLIC_KEY, is_signers_key(&transaction), Exception::InvalidTxPublicKey)?;
        self.check_signature(&transaction, signatures)?;

        self.trace.effect(&TX_DECODE);
        Ok(transaction)
    }

    pub(super) fn currency_hash(&mut self, currency: &WireCurrency) -> Result<Output, Stop> {
        let bytes = encode(self.params, &self.build_currency(currency)?.identity());
        let is_too_long = bytes.len() > MAX_HASHED_CURRENCY && !self.is_strict();
        undefined_if(is_too_long, "the hash of a currency of over 4,096 bytes is not modelled in this version")?;
        self.trace.saw(|| format!("of {bytes}")).effect(&CURRENCY_HASH);
        Ok(Output { hash: Some(Fixed(Sha1::digest(&*bytes).into())), ..Output::default() })
    }

    fn is_strict(&self) -> bool {
        self.params.transaction_reader == TransactionReader::Strict
    }

    /// Bencodex.NET's dictionary keeps one of two equal entries, as its reader 0.10 does.
    fn merge_keys(&mut self, value: &Bencodex) -> Result<Bencodex, Stop> {
        const UNWRITABLE: &str = "the value has no encoding that decodes";
        let reader = self.params.bencodex_reader;
        if reader == BencodexReader::Strict {
            undefined_if(!reader.can_write(value), UNWRITABLE)?;
            return Ok(value.clone());
        }
        let merged = BencodexReader::Dotnet010.decode(&encode(self.params, value));
        undefined_if(merged.as_ref().is_err_and(|malformed| malformed.cause != Flaw::MisplacedKey), UNWRITABLE)?;
        self.trace.needs_if(!reader.can_write(value), &CORNERS);
        self.trace.present(&BENCODEX_KEYS, merged.ok(), Exception::Argument)
    }

    /// The currency as it is held once it is made from these fields.
    fn build_currency(&mut self, currency: &WireCurrency) -> Result<WireCurrency, Stop> {
        if self.is_strict() {
            undefined_if(
                !currency.is_plain(),
                "the minters are an empty list or repeat, or the currency has a supply",
            )?;
            return Ok(currency.clone());
        }
        let built = Reading::new(self.params.transaction_reader).currency(&currency.to_bencodex());
        if let Err(Unfit::NotModelled(reason)) = built {
            return Err(Stop::Undefined(reason));
        }
        undefined_if(currency.maximum_supply.is_some() && !currency.tracked, "a maximum supply is always tracked")?;
        let ticker = currency.ticker.trim();
        let built = built.ok().filter(|_| !ticker.is_empty());
        self.trace.needs_if(!currency.is_plain() || built.is_none() || ticker != currency.ticker, &CORNERS);
        let built = self.trace.present(&CURRENCY_VALID, built, Exception::Argument)?;
        Ok(WireCurrency { ticker: ticker.to_owned(), ..built })
    }

    fn read_value(&mut self, bytes: &[u8]) -> Result<Bencodex, Stop> {
        let decoded = self.params.bencodex_reader.decode(bytes);
        if let Err(malformed) = &decoded {
            // Whatever holds a nested value or an integer ends in `e`; other input is wrong for sure.
            undefined_if(
                matches!(malformed.cause, Flaw::PastLimit(_)) && bytes.ends_with(b"e"),
                "the value is past this decoder's limits",
            )?;
            self.trace.saw(|| malformed.to_string());
        }
        self.trace.present(&BENCODEX_STRICT, decoded.ok(), Exception::Decoding)
    }

    fn read_fields(&mut self, value: &Bencodex) -> Result<WireTransaction, Unfit> {
        let mut reading = Reading::new(self.params.transaction_reader);
        let read = reading.transaction(value);
        self.trace.needs_if(reading.is_corner, &CORNERS);
        read
    }

    fn read_transaction(&mut self, bytes: &[u8]) -> Result<WireTransaction, Stop> {
        let value = self.read_value(bytes)?;
        let read = self.read_fields(&value).and_then(check_supply_decodes);
        match read {
            Err(Unfit::NotModelled(reason)) => return Err(Stop::Undefined(reason)),
            Err(Unfit::Wrong(part) | Unfit::WrongType(part)) => _ = self.trace.saw(|| format!("wrong: {part}")),
            Ok(_) => {}
        }
        let is_cast = matches!(read, Err(Unfit::WrongType(_))) && !self.is_strict();
        let refusal = if is_cast { Exception::InvalidCast } else { Exception::Decoding };
        let transaction = self.trace.present(&TX_SHAPE, read.ok(), refusal)?;
        self.check_gas_fields(&transaction)?;
        Ok(transaction)
    }

    /// The transaction as it is held once it is made from these fields.
    fn build(&mut self, transaction: &WireTransaction) -> Result<WireTransaction, Stop> {
        let mut transaction = transaction.clone();
        if let Some(price) = transaction.max_gas_price.as_mut().filter(|_| !self.is_strict()) {
            price.currency.ticker = self.build_currency(&price.currency)?.ticker;
        }
        let value = transaction.to_bencodex();
        let built = self.read_fields(&value);
        if !self.is_strict() && built == Err(Unfit::Wrong(PUBLIC_KEY)) {
            self.trace.needs_if(true, &CORNERS);
            self.trace.saw(|| format!("wrong: {PUBLIC_KEY}"));
            self.trace.require(&TX_SHAPE, false, Exception::Argument)?;
        }
        let built = built.ok().filter(|_| self.params.bencodex_reader.can_write(&value));
        let built = built.ok_or(Stop::Undefined("the transaction would not decode"))?;
        self.check_gas_fields(&built)?;
        Ok(built)
    }

    fn check_gas_fields(&mut self, transaction: &WireTransaction) -> Result<(), Stop> {
        if self.params.bad_gas_fields != BadGasFields::Unbuildable {
            return Ok(());
        }
        let is_buildable = match (&transaction.max_gas_price, transaction.gas_limit) {
            (Some(price), Some(limit)) => !price.amount.is_negative() && limit.0 >= 0,
            (price, limit) => price.is_none() && limit.is_none(),
        };
        self.trace.require(&TX_GAS_FIELDS, is_buildable, Exception::Argument)
    }

    fn check_signature(&mut self, transaction: &WireTransaction, signatures: &mut Signatures) -> Result<(), Stop> {
        let digest = digest(self.params, transaction);
        let key = &transaction.public_key.0;
        let bytes = transaction.signature.as_deref().unwrap_or_default();
        let verdict = match signature::verify_der(digest, key, bytes, signatures) {
            Verdict::Invalid if !self.is_strict() => signature::verify_ber(digest, key, bytes),
            verdict => verdict,
        };
        let has_other_form = verdict == Verdict::OtherForm;
        not_in_version_if(has_other_form && self.is_strict(), "this version does not say if a high `s` is valid")?;
        undefined_if(
            has_other_form,
            "a right signature in BER or with a high `s` passes Libplanet's own crypto backend, and not the node's",
        )?;
        let refusal = if verdict == Verdict::Malformed { Exception::Decoding } else { Exception::InvalidTxSignature };
        self.trace.saw(|| format!("the digest is {}", Fixed(digest)));
        self.trace.require(&TX_SIGNATURE, verdict == Verdict::Valid, refusal)
    }

    /// What the strict reader takes is the one encoding, so there this is the hash of the bytes that were read.
    pub(super) fn id(&self, transaction: &WireTransaction) -> Fixed<32> {
        let signature = transaction.signature.clone().or_else(|| (!self.is_strict()).then(Bytes::default));
        Fixed(hash(self.params, &WireTransaction { signature, ..transaction.clone() }))
    }
}

pub fn encode(params: &Params, value: &Bencodex) -> Bytes {
    Bytes(value.encode(params.bencodex_reader.text_order()))
}

pub fn sign(params: &Params, transaction: &WireTransaction, key: &SecretKey) -> WireTransaction {
    let signature = Bytes(signature::sign(digest(params, transaction), key));
    WireTransaction { signature: Some(signature), ..transaction.clone() }
}

fn hash(params: &Params, transaction: &WireTransaction) -> [u8; 32] {
    Sha256::digest(&*encode(params, &transaction.to_bencodex())).into()
}

pub fn digest(params: &Params, transaction: &WireTransaction) -> [u8; 32] {
    hash(params, &WireTransaction { signature: None, ..transaction.clone() })
}

/// Libplanet writes a maximum supply of any size, and reads only one that fits 32 bits.
fn check_supply_decodes(transaction: WireTransaction) -> Result<WireTransaction, Unfit> {
    let supply = transaction.max_gas_price.as_ref().and_then(|price| price.currency.maximum_supply.as_ref());
    let fits = supply.is_none_or(|supply| supply.major.to::<i32>().is_some() && supply.minor.to::<i32>().is_some());
    if fits { Ok(transaction) } else { Err(Unfit::Wrong("the fields of the supply")) }
}

fn is_signers_key(transaction: &WireTransaction) -> bool {
    Address::of(&transaction.public_key.0) == transaction.signer
}
