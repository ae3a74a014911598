//! Real signature checks. Left alone, the test VM takes a copy of the signed bytes for a signature.

use anyhow::{Result, anyhow, ensure};
use blst::{BLST_ERROR, min_pk};
use fil_actors_runtime::runtime::Primitives;
use fil_actors_runtime::test_utils::FakePrimitives;
use fvm_shared::address::Address;
use fvm_shared::crypto::signature::{BLS_SIG_LEN, Signature, SignatureType};

const BLS_TAG: &[u8] = b"BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_NUL_";

pub fn verify(signature: &Signature, signer: &Address, signed: &[u8]) -> Result<()> {
    match signature.sig_type {
        SignatureType::Secp256k1 => verify_secp256k1(&signature.bytes, signer, signed),
        SignatureType::BLS => verify_bls(&signature.bytes, signer, signed),
    }
}

fn verify_secp256k1(signature: &[u8], signer: &Address, signed: &[u8]) -> Result<()> {
    // Despite the name, its hash and its key recovery are real.
    let primitives = FakePrimitives::default();
    let digest = primitives.hash_blake2b(signed);
    let key = primitives.recover_secp_public_key(&digest, signature.try_into()?)?;
    ensure!(Address::new_secp256k1(&key)? == *signer, "signed by another key");
    Ok(())
}

fn verify_bls(signature: &[u8], signer: &Address, signed: &[u8]) -> Result<()> {
    ensure!(signature.len() == BLS_SIG_LEN, "a BLS signature has {BLS_SIG_LEN} bytes");
    let key = min_pk::PublicKey::key_validate(&signer.payload_bytes()).map_err(|error| anyhow!("key: {error:?}"))?;
    let point = min_pk::Signature::sig_validate(signature, false).map_err(|error| anyhow!("signature: {error:?}"))?;
    let verdict = point.verify(false, signed, BLS_TAG, &[], &key, false);
    ensure!(verdict == BLST_ERROR::BLST_SUCCESS, "{verdict:?}");
    Ok(())
}
