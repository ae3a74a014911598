//! A transaction's signature: secp256k1, written in DER, and read in DER or in BER.

use secp256k1::ecdsa::Signature;
use secp256k1::{Message, PublicKey, SECP256K1, SecretKey};

use crate::kit::{Key, Signatures};

/// The most bytes of a signature in DER.
const LONGEST: usize = 72;
const SEQUENCE: u8 = 0x30;
const INTEGER: u8 = 0x02;
const INDEFINITE_LENGTH: u8 = 0x80;

/// What some bytes are to a key and a digest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    /// Its signature, in DER and with the lower of the two values of `s`.
    Valid,
    /// Its signature, in another form.
    OtherForm,
    /// Not its signature.
    Invalid,
    /// No sequence of integers.
    Malformed,
}

pub fn sign(digest: [u8; 32], key: &SecretKey) -> Vec<u8> {
    SECP256K1.sign_ecdsa(Message::from_digest(digest), key).serialize_der().to_vec()
}

/// The same by a test key, so that `signatures` can remember it.
pub fn sign_as(digest: [u8; 32], signer: &Key, signatures: &mut Signatures) -> Option<Vec<u8>> {
    let key = SecretKey::from_byte_array(signer.secret()).ok()?;
    Some(signatures.never_off(|signatures| signatures.sign(signer.public(), &digest, LONGEST, || sign(digest, &key))))
}

pub fn verify_der(digest: [u8; 32], key: &[u8; 65], bytes: &[u8], signatures: &mut Signatures) -> Verdict {
    let judge = || Signature::from_der(bytes).map_or(Verdict::Invalid, |signature| verify(digest, key, signature));
    let mut verdict = None;
    let real = || Ok(*verdict.insert(judge()) == Verdict::Valid);
    match signatures.never_off(|signatures| signatures.verify(key, &digest, bytes, real)) {
        Ok(true) => Verdict::Valid,
        _ => verdict.unwrap_or_else(judge),
    }
}

/// For what is not valid in DER. As Bouncy Castle reads it, a length may have any form, and the sequence may go on after `r` and `s`.
pub fn verify_ber(digest: [u8; 32], key: &[u8; 65], bytes: &[u8]) -> Verdict {
    let content = match bytes {
        [SEQUENCE, INDEFINITE_LENGTH, content @ .., 0, 0] => Some(content),
        [SEQUENCE, rest @ ..] => split_counted(rest).filter(|(_, after)| after.is_empty()).map(|(content, _)| content),
        _ => return Verdict::Malformed,
    };
    let Some(mut rest) = content else { return Verdict::Invalid };
    let mut integers = Vec::new();
    while let [INTEGER, counted @ ..] = rest {
        // An integer must have its shortest form.
        let is_padded = |integer: &[u8]| matches!(integer, [] | [0, 0..=0x7f, ..] | [0xff, 0x80..=0xff, ..]);
        let Some((integer, after)) = split_counted(counted).filter(|(integer, _)| !is_padded(integer)) else {
            return Verdict::Invalid;
        };
        integers.push(integer);
        rest = after;
    }
    let [r, s, ..] = integers.as_slice() else { return Verdict::Malformed };
    let signature = scalar(r).zip(scalar(s)).and_then(|(r, s)| Signature::from_compact(&[r, s].concat()).ok());
    match signature.map_or(Verdict::Invalid, |signature| verify(digest, key, signature)) {
        Verdict::Invalid if rest.is_empty() => Verdict::Invalid,
        Verdict::Invalid => Verdict::Malformed,
        _ => Verdict::OtherForm,
    }
}

/// Takes a length of up to four bytes and that many bytes, and gives those and what follows.
fn split_counted(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    match bytes {
        [length @ 0..=0x7f, rest @ ..] => rest.split_at_checked(usize::from(*length)),
        [count @ 0x81..=0x84, rest @ ..] => {
            let (length, rest) = rest.split_at_checked(usize::from(count - 0x80))?;
            rest.split_at_checked(length.iter().fold(0, |sum, byte| sum << 8 | usize::from(*byte)))
        }
        _ => None,
    }
}

/// `None` if the integer is negative, or takes more than 256 bits.
fn scalar(integer: &[u8]) -> Option<[u8; 32]> {
    let magnitude = match integer {
        [0x80..=0xff, ..] => return None,
        [0, magnitude @ ..] | magnitude => magnitude,
    };
    let mut scalar = [0; 32];
    scalar.get_mut(32_usize.checked_sub(magnitude.len())?..)?.copy_from_slice(magnitude);
    Some(scalar)
}

fn verify(digest: [u8; 32], key: &[u8; 65], signature: Signature) -> Verdict {
    let mut low = signature;
    low.normalize_s();
    let key = PublicKey::from_byte_array_uncompressed(*key);
    match key.and_then(|key| SECP256K1.verify_ecdsa(Message::from_digest(digest), &low, &key)) {
        Ok(()) if low == signature => Verdict::Valid,
        Ok(()) => Verdict::OtherForm,
        Err(_) => Verdict::Invalid,
    }
}
