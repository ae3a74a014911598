//! Test keys, and the secp256k1 arithmetic that the rule sets share.

use std::str::FromStr;
use std::sync::{Arc, OnceLock};

use secp256k1::ecdsa::{RecoverableSignature, RecoveryId};
use secp256k1::{Message, SECP256K1, SecretKey};
use sha2::{Digest, Sha256};

use crate::data::{hint, text_type};
use crate::kit::ethereum::Address;

/// A private key that anybody can derive from its name. For tests only.
#[derive(Clone, derive_more::Debug, derive_more::Display)]
#[debug("{self}")]
#[display("{}", _0.name)]
pub struct Key(Arc<Derived>);

struct Derived {
    name: String,
    secret: SecretKey,
    public: OnceLock<[u8; 65]>,
    address: OnceLock<Address>,
    bls: OnceLock<(blst::min_pk::SecretKey, [u8; 48])>,
}

impl Key {
    /// The key of a name: the SHA-256 of `refstep NAME`, or the number N for `keyN`.
    pub fn named(name: &str) -> Result<Self, String> {
        let allowed = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '-';
        if !name.starts_with(|c: char| c.is_ascii_alphabetic()) || !name.chars().all(allowed) {
            return Err(format!("`{name}` is not a name; use letters, digits, `_` and `-`, with a letter first"));
        }
        let mut secret: [u8; 32] = Sha256::digest(format!("refstep {name}")).into();
        if let Some(number) = name.strip_prefix("key").and_then(|digits| digits.parse::<u64>().ok()) {
            secret = [0; 32];
            secret[24..].copy_from_slice(&number.to_be_bytes());
        }
        let secret = SecretKey::from_byte_array(secret).map_err(|_| format!("`{name}` gives no private key"))?;
        Ok(Self(Arc::new(Derived {
            name: name.to_owned(),
            secret,
            public: OnceLock::new(),
            address: OnceLock::new(),
            bls: OnceLock::new(),
        })))
    }

    /// The key of a name that a generator has in its source.
    #[expect(clippy::expect_used, reason = "the names are constants, and every test of a generator uses them")]
    pub fn of_name(name: &'static str) -> Self {
        Self::named(name).expect("a valid name")
    }

    /// The name that it comes from.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The private key.
    pub fn secret(&self) -> [u8; 32] {
        self.0.secret.secret_bytes()
    }

    /// The uncompressed secp256k1 public key.
    pub fn public(&self) -> &[u8; 65] {
        self.0.public.get_or_init(|| self.0.secret.public_key(SECP256K1).serialize_uncompressed())
    }

    /// Its Ethereum address.
    pub fn address(&self) -> Address {
        *self.0.address.get_or_init(|| Address::of(self.public()))
    }

    /// `r‖s‖recovery id`, by RFC 6979, with a low `s`.
    pub fn sign_recoverable(&self, digest: [u8; 32]) -> Vec<u8> {
        let signature = SECP256K1.sign_ecdsa_recoverable(Message::from_digest(digest), &self.0.secret);
        let (id, compact) = signature.serialize_compact();
        [&compact[..], &[i32::from(id) as u8]].concat()
    }

    /// The BLS12-381 private key and its compressed public key.
    #[expect(clippy::expect_used, reason = "key generation fails only for under 32 bytes of input")]
    pub fn bls(&self) -> &(blst::min_pk::SecretKey, [u8; 48]) {
        self.0.bls.get_or_init(|| {
            let secret = blst::min_pk::SecretKey::key_gen(&self.0.secret.secret_bytes(), &[]).expect("32 bytes");
            let public = secret.sk_to_pk().to_bytes();
            (secret, public)
        })
    }
}

impl PartialEq for Key {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl FromStr for Key {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Self::named(name)
    }
}

text_type!(Key, hint::KEY, "a name", "[A-Za-z][A-Za-z0-9_-]*");

/// The public key that made the signature `r‖s` of `digest`, and whether its `s` is low.
pub fn recover(digest: [u8; 32], compact: &[u8], recovery_id: u8) -> Option<([u8; 65], bool)> {
    let id = RecoveryId::try_from(i32::from(recovery_id)).ok()?;
    let signature = RecoverableSignature::from_compact(compact, id).ok()?;
    let public = SECP256K1.recover_ecdsa(Message::from_digest(digest), &signature).ok()?;
    let mut low = signature.to_standard();
    low.normalize_s();
    Some((public.serialize_uncompressed(), low == signature.to_standard()))
}

/// Turns the signature `r‖s` into its twin `r‖-s`, which is as valid with the other recovery id.
pub fn negate_s(compact: &mut [u8]) {
    if let Some(s) = compact.last_chunk_mut::<32>() {
        *s = SecretKey::from_byte_array(*s).map_or([1; 32], |scalar| scalar.negate().secret_bytes());
    }
}
