//! An ordered map and set that refuse two spellings of one key.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::marker::PhantomData;

use derive_more::{Deref, DerefMut};
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::{self, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

/// A [`BTreeMap`] in which, when it is read, no key silently replaces another.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deref, DerefMut)]
#[serde(transparent)]
pub struct Table<K, V>(pub BTreeMap<K, V>);

impl<K, V> Default for Table<K, V> {
    fn default() -> Self {
        Self(BTreeMap::new())
    }
}

impl<K: Ord, V> FromIterator<(K, V)> for Table<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        Self(entries.into_iter().collect())
    }
}

impl<'de, K: Deserialize<'de> + Ord + fmt::Display, V: Deserialize<'de>> Deserialize<'de> for Table<K, V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Entries<K, V>(PhantomData<(K, V)>);

        impl<'de, K: Deserialize<'de> + Ord + fmt::Display, V: Deserialize<'de>> Visitor<'de> for Entries<K, V> {
            type Value = Table<K, V>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a map")
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Table<K, V>, A::Error> {
                let mut table = Table::default();
                while let Some((key, value)) = map.next_entry::<K, V>()? {
                    if table.contains_key(&key) {
                        return Err(de::Error::custom(format!("{key} stands twice, in two spellings; keep one")));
                    }
                    table.insert(key, value);
                }
                Ok(table)
            }
        }

        deserializer.deserialize_map(Entries(PhantomData))
    }
}

impl<K: JsonSchema, V: JsonSchema> JsonSchema for Table<K, V> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        std::any::type_name::<Self>().into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let key = generator.subschema_for::<K>();
        let value = generator.subschema_for::<V>();
        json_schema!({"type": "object", "propertyNames": key, "additionalProperties": value})
    }
}

/// A [`BTreeSet`], written as a list in which no item stands twice.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, JsonSchema, Deref, DerefMut)]
#[serde(transparent)]
#[schemars(inline, description = "")]
pub struct Set<T>(pub BTreeSet<T>);

impl<T> Default for Set<T> {
    fn default() -> Self {
        Self(BTreeSet::new())
    }
}

impl<'de, T: Deserialize<'de> + Ord + fmt::Display> Deserialize<'de> for Set<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut set = Self::default();
        match Vec::<T>::deserialize(deserializer)?.into_iter().find_map(|item| set.replace(item)) {
            Some(item) => Err(de::Error::custom(format!("{item} stands twice; keep one"))),
            None => Ok(set),
        }
    }
}
