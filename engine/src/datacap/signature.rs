//! Filecoin's two signature schemes.

use blst::BLST_ERROR;
use blst::min_pk::{PublicKey, Signature};

use super::address::{KeyAddress, blake2b};
use crate::Signatures;
use crate::ruleset::{Stop, undefined_if};
use crate::signing::{Key, recover};

pub const SECP256K1: u8 = 1;
pub const BLS: u8 = 2;

const BLS_TAG: &[u8] = b"BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_NUL_";

/// The type byte of a key's signatures.
pub fn type_byte(key: &KeyAddress) -> u8 {
    match key {
        KeyAddress::Secp256k1(_) => SECP256K1,
        KeyAddress::Bls(_) => BLS,
    }
}

/// The signature of `message` by `key`, whose address is `signer`, without its type byte.
pub fn sign(key: &Key, signer: &KeyAddress, message: &[u8], signatures: &mut Signatures) -> Vec<u8> {
    match signer {
        KeyAddress::Secp256k1(hash) => signatures.sign(hash, message, 65, || key.sign_recoverable(blake2b(message))),
        KeyAddress::Bls(public) => {
            signatures.sign(public, message, 96, || key.bls().0.sign(message, BLS_TAG, &[]).to_bytes().to_vec())
        }
    }
}

/// Whether `signature`, without its type byte, is `signer`'s for `message`.
pub fn verify(
    signer: &KeyAddress,
    message: &[u8],
    signature: &[u8],
    signatures: &mut Signatures,
) -> Result<bool, Stop> {
    signatures.verify(signer.payload(), message, signature, || match signer {
        KeyAddress::Secp256k1(_) => verify_secp256k1(signer, message, signature),
        KeyAddress::Bls(public) => Ok(verify_bls(public, message, signature)),
    })
}

fn verify_secp256k1(signer: &KeyAddress, message: &[u8], signature: &[u8]) -> Result<bool, Stop> {
    let Some((recovery_id, compact)) = signature.split_last() else { return Ok(false) };
    let Some((public, low_s)) = recover(blake2b(message), compact, *recovery_id) else { return Ok(false) };
    let valid = KeyAddress::of_secp256k1(&public) == *signer;
    undefined_if(valid && !low_s, "it is not known whether the chain accepts a high `s`")?;
    Ok(valid)
}

fn verify_bls(public: &[u8], message: &[u8], signature: &[u8]) -> bool {
    let (Ok(public), Ok(signature)) = (PublicKey::uncompress(public), Signature::uncompress(signature)) else {
        return false;
    };
    signature.verify(true, message, BLS_TAG, &[], &public, true) == BLST_ERROR::BLST_SUCCESS
}
