//! Signatures and hashes that a scenario may give symbolically.

use std::fmt;
use std::marker::PhantomData;

use serde::de::value::MapAccessDeserializer;
use serde::de::{self, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::data::{Bytes, hint};

/// Bytes that a scenario may give symbolically, as an intent of type `I`.
#[derive(Clone, Debug, PartialEq, Serialize, schemars::JsonSchema)]
#[serde(untagged)]
#[schemars(inline, description = "", extend("x-symbolic" = true))]
pub enum Sealed<I> {
    /// The bytes as they are.
    Bytes(Bytes),
    /// What the bytes are to be.
    Intent(Box<I>),
}

impl<I> Sealed<I> {
    /// Replaces an intent with the bytes that `make` gives for it.
    pub fn seal(&mut self, make: impl FnOnce(&I) -> Vec<u8>) {
        if let Self::Intent(intent) = self {
            *self = Self::Bytes(Bytes(make(intent)));
        }
    }

    /// The bytes. The rules see only sealed operations; an intent has none.
    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::Bytes(bytes) => bytes,
            Self::Intent(_) => &[],
        }
    }
}

impl<'de, I: Deserialize<'de>> Deserialize<'de> for Sealed<I> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Either<I>(PhantomData<I>);

        impl<'de, I: Deserialize<'de>> Visitor<'de> for Either<I> {
            type Value = Sealed<I>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("bytes as `0x` hex")
            }

            fn visit_newtype_struct<D: Deserializer<'de>>(self, inner: D) -> Result<Sealed<I>, D::Error> {
                inner.deserialize_any(self)
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Sealed<I>, E> {
                text.parse().map(Sealed::Bytes).map_err(E::custom)
            }

            fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Sealed<I>, A::Error> {
                Ok(Sealed::Intent(Box::new(I::deserialize(MapAccessDeserializer::new(map))?)))
            }
        }

        deserializer.deserialize_newtype_struct(hint::SYMBOLIC, Either(PhantomData))
    }
}
