//! Signature checks, which the actors leave to their host.

use blst::BLST_ERROR;
use blst::min_pk::{PublicKey, Signature};
use secp256k1::ecdsa::{RecoverableSignature, RecoveryId};
use secp256k1::{Message, SECP256K1};

use crate::address::Address;

const SECP256K1_TYPE: u8 = 1;
const BLS_TYPE: u8 = 2;
const BLS_TAG: &[u8] = b"BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_NUL_";
const BLS_SIGNATURE_LENGTH: usize = 96;

/// Whether `signature` is by the holder of `key`, in the scheme that both it and `type_byte` name.
pub fn is_valid(key: Address, type_byte: u8, signature: &[u8], message: &[u8]) -> bool {
    match (key, type_byte) {
        (Address::Secp256k1(_), SECP256K1_TYPE) => recover(signature, message) == Some(key),
        (Address::Bls(key), BLS_TYPE) => is_valid_bls(&key, signature, message),
        _ => false,
    }
}

/// The `f1` address that signed `message` with `r‖s‖recovery id`.
fn recover(signature: &[u8], message: &[u8]) -> Option<Address> {
    let (recovery, compact) = signature.split_last()?;
    let recovery = RecoveryId::try_from(i32::from(*recovery)).ok()?;
    let signature = RecoverableSignature::from_compact(compact, recovery).ok()?;
    let digest = Message::from_digest(blake2b(message));
    let key = SECP256K1.recover_ecdsa(&digest, &signature).ok()?;
    Some(Address::Secp256k1(blake2b(&key.serialize_uncompressed())))
}

fn is_valid_bls(key: &[u8], signature: &[u8], message: &[u8]) -> bool {
    // The library would also take the uncompressed form, which the chain does not.
    if signature.len() != BLS_SIGNATURE_LENGTH {
        return false;
    }
    let (Ok(key), Ok(signature)) = (PublicKey::from_bytes(key), Signature::from_bytes(signature)) else {
        return false;
    };
    signature.verify(true, message, BLS_TAG, &[], &key, true) == BLST_ERROR::BLST_SUCCESS
}

/// BLAKE2b with a digest of `N` bytes.
pub fn blake2b<const N: usize>(data: &[u8]) -> [u8; N] {
    let mut digest = [0; N];
    digest.copy_from_slice(blake2b_simd::Params::new().hash_length(N).hash(data).as_bytes());
    digest
}

#[cfg(test)]
mod tests {
    use data_encoding::HEXLOWER;

    use super::*;

    /// A removal of 1 MiB from f01000, with the counter as `[0]`.
    const MESSAGE: &[u8] = b"fil_removedatacap:\x83\x43\x00\xe8\x07\x44\x00\x10\x00\x00\x81\x00";

    #[test]
    fn the_known_secp256k1_signature_is_valid_only_as_it_stands() {
        let digest = blake2b(MESSAGE);
        assert_eq!(HEXLOWER.encode(&digest), "ba97f7e3eb739a73d26a4cc9dd533e6373cf6ec1a1c529297f87d3e46b2078ab");
        let mut secret = [0; 32];
        secret[31] = 101;
        let secret = secp256k1::SecretKey::from_slice(&secret).unwrap();
        let signed = SECP256K1.sign_ecdsa_recoverable(&Message::from_digest(digest), &secret);
        let (recovery, compact) = signed.serialize_compact();
        let mut signature = [&compact[..], &[i32::from(recovery) as u8]].concat();
        assert!(HEXLOWER.encode(&signature).starts_with("7f0128050e8a6151"));

        let key = "f1gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azhq".parse().unwrap();
        assert!(is_valid(key, SECP256K1_TYPE, &signature, MESSAGE));
        assert!(!is_valid(key, BLS_TYPE, &signature, MESSAGE));
        assert!(!is_valid(key, SECP256K1_TYPE, &signature, b"another"));
        assert!(!is_valid(key, SECP256K1_TYPE, &signature[..64], MESSAGE));
        assert!(!is_valid(key, SECP256K1_TYPE, &[], MESSAGE));
        signature[64] += 27;
        assert!(!is_valid(key, SECP256K1_TYPE, &signature, MESSAGE));
    }

    #[test]
    fn a_bls_signature_is_valid_only_compressed_and_with_its_type() {
        let secret = blst::min_pk::SecretKey::key_gen(&[1; 32], &[]).unwrap();
        let key = Address::Bls(secret.sk_to_pk().compress());
        let signature = secret.sign(MESSAGE, BLS_TAG, &[]);
        assert!(is_valid(key, BLS_TYPE, &signature.compress(), MESSAGE));
        assert!(!is_valid(key, BLS_TYPE, &signature.compress(), b"another"));
        assert!(!is_valid(key, BLS_TYPE, &signature.serialize(), MESSAGE));
        assert!(!is_valid(key, SECP256K1_TYPE, &signature.compress(), MESSAGE));
    }
}
