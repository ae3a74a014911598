//! The wire operations: decoding, encoding, signing and hashing.

use secp256k1::ecdsa::Signature;
use secp256k1::{Message, PublicKey, SECP256K1, SecretKey};
use sha1::Sha1;
use sha2::{Digest, Sha256};

use super::bencodex::Bencodex;
use super::ledger::Machine;
use super::op::{Exception, Output};
use super::params::BadGasFields;
use super::rules::*;
use super::wire::{Unfit, WireCurrency, WireTransaction};
use crate::data::{Bytes, Fixed};
use crate::ethereum::Address;
use crate::ruleset::{Stop, undefined_if};

impl Machine<'_> {
    pub(super) fn decode_bencodex(&mut self, bytes: &[u8]) -> Result<Output, Stop> {
        let value = self.read_value(bytes)?;
        self.trace.effect(&BENCODEX_DECODE);
        Ok(Output { value: Some(value), ..Output::default() })
    }

    pub(super) fn encode_bencodex(&mut self, value: &Bencodex) -> Result<Output, Stop> {
        let bytes = value.encode();
        undefined_if(Bencodex::decode(&bytes).is_err(), "the value has no encoding that decodes")?;
        self.trace.effect(&BENCODEX_ENCODE);
        Ok(Output { bytes: Some(Bytes(bytes)), ..Output::default() })
    }

    pub(super) fn decode_transaction(&mut self, bytes: &[u8]) -> Result<Output, Stop> {
        let transaction = self.read_transaction(bytes)?;
        self.trace.effect(&TX_DECODE);
        Ok(Output { transaction: Some(Box::new(transaction)), id: Some(id(bytes)), ..Output::default() })
    }

    pub(super) fn encode_transaction(&mut self, transaction: &WireTransaction) -> Result<Output, Stop> {
        self.check_buildable(transaction)?;
        self.trace.effect(&TX_ENCODE);
        Ok(Output { bytes: Some(Bytes(transaction.to_bencodex().encode())), ..Output::default() })
    }

    pub(super) fn sign_transaction(
        &mut self,
        transaction: &WireTransaction,
        private_key: &Fixed<32>,
    ) -> Result<Output, Stop> {
        let is_its_key =
            |key: &SecretKey| key.public_key(SECP256K1).serialize_uncompressed() == transaction.public_key.0;
        let key =
            SecretKey::from_byte_array(private_key.0).ok().filter(|key| is_its_key(key) && is_signers_key(transaction));
        let key = key.ok_or(Stop::Undefined("the private key is not the transaction's"))?;
        self.check_buildable(transaction)?;

        let signed = sign(transaction, &key);
        let bytes = signed.to_bencodex().encode();
        self.trace.saw(|| format!("the digest is {}", Fixed(digest(transaction)))).effect(&TX_SIGN);
        Ok(Output { signature: signed.signature, id: Some(id(&bytes)), bytes: Some(Bytes(bytes)), ..Output::default() })
    }

    pub(super) fn verify_transaction(&mut self, bytes: &[u8]) -> Result<Output, Stop> {
        let transaction = self.read_transaction(bytes)?;
        self.trace.require(&TX_PUBLIC_KEY, is_signers_key(&transaction), Exception::InvalidTxPublicKey)?;
        let is_valid = verify(&transaction)?;
        self.trace.saw(|| format!("the digest is {}", Fixed(digest(&transaction)))).require(
            &TX_SIGNATURE,
            is_valid,
            Exception::InvalidTxSignature,
        )?;

        self.trace.effect(&TX_DECODE);
        Ok(Output { signer: Some(transaction.signer), id: Some(id(bytes)), ..Output::default() })
    }

    pub(super) fn currency_hash(&mut self, currency: &WireCurrency) -> Result<Output, Stop> {
        undefined_if(!currency.is_modelled(), "the minters are an empty list, or repeat")?;
        let bytes = Bytes(currency.identity().encode());
        self.trace.saw(|| format!("of {bytes}")).effect(&CURRENCY_HASH);
        Ok(Output { hash: Some(Fixed(Sha1::digest(&*bytes).into())), ..Output::default() })
    }

    fn read_value(&mut self, bytes: &[u8]) -> Result<Bencodex, Stop> {
        let decoded = Bencodex::decode(bytes);
        if let Err(malformed) = &decoded {
            // Whatever holds a nested value or an integer ends in `e`; other input is wrong for sure.
            undefined_if(malformed.is_limit() && bytes.ends_with(b"e"), "the value is past this decoder's limits")?;
            self.trace.saw(|| malformed.to_string());
        }
        self.trace.present(&BENCODEX_STRICT, decoded.ok(), Exception::Decoding)
    }

    fn read_transaction(&mut self, bytes: &[u8]) -> Result<WireTransaction, Stop> {
        let read = WireTransaction::from_bencodex(&self.read_value(bytes)?);
        match read {
            Err(Unfit::NotModelled(reason)) => return Err(Stop::Undefined(reason)),
            Err(Unfit::Wrong(part)) => _ = self.trace.saw(|| format!("wrong: {part}")),
            Ok(_) => {}
        }
        let transaction = self.trace.present(&TX_SHAPE, read.ok(), Exception::Decoding)?;
        self.check_gas_fields(&transaction)?;
        Ok(transaction)
    }

    fn check_buildable(&mut self, transaction: &WireTransaction) -> Result<(), Stop> {
        let decodes = Bencodex::decode(&transaction.to_bencodex().encode())
            .is_ok_and(|value| WireTransaction::from_bencodex(&value).is_ok());
        undefined_if(!decodes, "the transaction would not decode")?;
        self.check_gas_fields(transaction)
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
}

fn id(bytes: &[u8]) -> Fixed<32> {
    Fixed(Sha256::digest(bytes).into())
}

fn digest(transaction: &WireTransaction) -> [u8; 32] {
    Sha256::digest(WireTransaction { signature: None, ..transaction.clone() }.to_bencodex().encode()).into()
}

fn is_signers_key(transaction: &WireTransaction) -> bool {
    Address::of(&transaction.public_key.0) == transaction.signer
}

pub fn sign(transaction: &WireTransaction, key: &SecretKey) -> WireTransaction {
    let signature = SECP256K1.sign_ecdsa(Message::from_digest(digest(transaction)), key);
    WireTransaction { signature: Some(Bytes(signature.serialize_der().to_vec())), ..transaction.clone() }
}

fn verify(transaction: &WireTransaction) -> Result<bool, Stop> {
    let signature = transaction.signature.as_deref().map(Signature::from_der);
    let (Some(Ok(signature)), Ok(key)) = (signature, PublicKey::from_byte_array_uncompressed(transaction.public_key.0))
    else {
        return Ok(false);
    };
    let mut low = signature;
    low.normalize_s();
    let is_valid = SECP256K1.verify_ecdsa(Message::from_digest(digest(transaction)), &low, &key).is_ok();
    undefined_if(is_valid && low != signature, "it is not known whether a node accepts a high `s`")?;
    Ok(is_valid)
}
