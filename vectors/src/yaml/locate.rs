//! Finds the line of a field. Only an error pays for this: the text is parsed again, and the walk
//! fails on purpose at the field, since an error is all that the parser gives a position.

use std::fmt;

use refstep_engine::data::{Path, Segment, Value};
use serde::Deserializer;
use serde::de::{self, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::MERGE;
use super::key::Key;
use super::parse::parse_unmerged;

/// The line and column of `path`, or of the deepest part of it that the text has.
pub fn locate(text: &str, path: &Path) -> Option<(usize, usize)> {
    let mut written = Vec::new();
    follow(&parse_unmerged(text).ok()?, &path.0, &mut written);
    let place = Walk(&written).deserialize(serde_yaml::Deserializer::from_str(text)).err()?.location()?;
    Some((place.line(), place.column()))
}

/// Translates a path into the one that the text has, through merge keys.
fn follow(value: &Value, path: &[Segment], written: &mut Vec<Segment>) {
    let Some((segment, rest)) = path.split_first() else { return };
    let (step, child, rest) = match segment {
        Segment::Index(index) => (segment.clone(), value.items().get(*index), rest),
        Segment::Key(key) if value.get(key).is_some() => (segment.clone(), value.get(key), rest),
        Segment::Key(key) => match value.items().iter().position(|map| has(map, key)) {
            Some(index) => (Segment::Index(index), value.items().get(index), path),
            None => (Segment::Key(MERGE.into()), value.get(MERGE).filter(|merged| has(merged, key)), path),
        },
    };
    if let Some(child) = child {
        written.push(step);
        follow(child, rest, written);
    }
}

fn has(merged: &Value, key: &str) -> bool {
    merged.get(key).is_some() || merged.get(MERGE).into_iter().chain(merged.items()).any(|inner| has(inner, key))
}

/// Fails at the end of the path. Every scalar fails it too, as the wrong type.
struct Walk<'a>(&'a [Segment]);

impl<'de> DeserializeSeed<'de> for Walk<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Walk<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list or a map")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        if let Some((Segment::Index(index), rest)) = self.0.split_first() {
            (0..*index).try_for_each(|_| list.next_element::<IgnoredAny>().map(drop))?;
            list.next_element_seed(Walk(rest))?;
        }
        Err(de::Error::custom("here"))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        if let Some((Segment::Key(key), rest)) = self.0.split_first() {
            let is_key =
                |other: &str| if other == key && rest.is_empty() { Err("here".into()) } else { Ok(other == key) };
            while let Some(found) = map.next_key_seed(Key(is_key))? {
                if found { map.next_value_seed(Walk(rest))? } else { map.next_value::<IgnoredAny>().map(drop)? }
            }
        }
        Err(de::Error::custom("here"))
    }
}
