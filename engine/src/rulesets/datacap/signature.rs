//! Filecoin's two signature schemes.

use blst::BLST_ERROR;
use blst::min_pk::{PublicKey, Signature};

use super::address::{KeyAddress, blake2b};
use crate::kit::{Key, Signatures, Stop, negate_s, recover};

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

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Valid,
    /// Filecoin takes a secp256k1 signature in either of its two forms.
    ValidWithHighS,
    Invalid,
}

/// Whether `signature`, without its type byte, is `signer`'s for `message`.
pub fn verify(
    signer: &KeyAddress,
    message: &[u8],
    signature: &[u8],
    signatures: &mut Signatures,
) -> Result<Verdict, Stop> {
    let mut is_valid = |signature: &[u8]| {
        signatures.verify(signer.payload(), message, signature, || match signer {
            KeyAddress::Secp256k1(_) => Ok(verify_with_low_s(signer, message, signature)),
            KeyAddress::Bls(public) => Ok(verify_bls(public, message, signature)),
        })
    };
    if is_valid(signature)? {
        return Ok(Verdict::Valid);
    }
    let mut twin = signature.to_vec();
    make_twin(&mut twin);
    Ok(if twin != signature && is_valid(&twin)? { Verdict::ValidWithHighS } else { Verdict::Invalid })
}

/// Turns `r‖s‖recovery id` into its other form, with `-s`. Any other length stays as it is.
pub fn make_twin(signature: &mut [u8]) {
    if let (65, [compact @ .., recovery_id]) = (signature.len(), signature) {
        negate_s(compact);
        *recovery_id ^= 1;
    }
}

fn verify_with_low_s(signer: &KeyAddress, message: &[u8], signature: &[u8]) -> bool {
    let Some((recovery_id, compact)) = signature.split_last() else { return false };
    recover(blake2b(message), compact, *recovery_id)
        .is_some_and(|(public, is_low)| is_low && KeyAddress::of_secp256k1(&public) == *signer)
}

fn verify_bls(public: &[u8], message: &[u8], signature: &[u8]) -> bool {
    let (Ok(public), Ok(signature)) = (PublicKey::uncompress(public), Signature::uncompress(signature)) else {
        return false;
    };
    signature.verify(true, message, BLS_TAG, &[], &public, true) == BLST_ERROR::BLST_SUCCESS
}
