//! Rules as data: the one source of IDs and sentences for traces, reports and docs.

use crate::data::Value;

/// What a catalogue entry is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A condition that passes or fails.
    Check,
    /// Something that takes place.
    Effect,
    /// Something that holds in every state, or across every step.
    Invariant,
}

/// One check, effect or invariant.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// The stable ID, such as `DATACAP-ROOT-ONLY`.
    pub id: &'static str,
    /// The rule's place in its catalogue.
    pub index: usize,
    /// Whether it is a check, an effect or an invariant.
    pub kind: Kind,
    /// Whether an implementation needs cryptography to decide a step by this rule.
    pub needs_signatures: bool,
    /// The rule in words, with `{name}` where a parameter's value belongs.
    pub text: &'static str,
    /// Where it comes from: a clause of the spec, shipped code, or our decision.
    pub source: &'static str,
}

impl Rule {
    #[doc(hidden)]
    pub const fn new(
        id: &'static str,
        index: usize,
        (kind, needs_signatures): (Kind, bool),
        text: &'static str,
        source: &'static str,
    ) -> Self {
        Self { id, index, kind, needs_signatures, text, source }
    }

    /// The rule in words, with the values of `params`; without them, with the parameters' names.
    pub fn sentence(&self, params: Option<&Value>) -> String {
        let mut pieces = self.text.split('{');
        let mut sentence = pieces.next().unwrap_or_default().to_owned();
        for (name, rest) in pieces.filter_map(|piece| piece.split_once('}')) {
            match params.and_then(|params| params.get(name)) {
                Some(value) => sentence += &value.to_string(),
                None => sentence += &format!("`{name}`"),
            }
            sentence += rest;
        }
        sentence
    }
}

/// `name` with `-` for `_`.
#[doc(hidden)]
#[expect(clippy::indexing_slicing, reason = "evaluated at compile time, with N the length")]
pub const fn dashed<const N: usize>(name: &str) -> [u8; N] {
    let mut id = [b'-'; N];
    let mut at = 0;
    while at < N {
        if name.as_bytes()[at] != b'_' {
            id[at] = name.as_bytes()[at];
        }
        at += 1;
    }
    id
}

/// Declares a static for each rule, and `CATALOGUE` with all of them. Under the prefix `"DATACAP"`,
/// `ROOT_ONLY` gets the ID `DATACAP-ROOT-ONLY`. A `signature` is a check and a `signing` an effect
/// that needs cryptography.
#[macro_export]
macro_rules! catalogue {
    ($prefix:literal; $($kind:ident $name:ident, $source:expr, $text:literal;)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Index { $($name),* }
        $(
            #[doc = $text]
            pub static $name: $crate::kit::Rule = {
                const NAME: &str = concat!($prefix, "-", stringify!($name));
                const ID: [u8; NAME.len()] = $crate::kit::dashed(NAME);
                let id = match std::str::from_utf8(&ID) { Ok(id) => id, Err(_) => NAME };
                $crate::kit::Rule::new(id, Index::$name as usize, $crate::catalogue!(@$kind), $text, $source)
            };
        )*
        /// Every rule, in the order declared.
        pub static CATALOGUE: &[&$crate::Rule] = &[$(&$name),*];
    };
    (@check) => { ($crate::Kind::Check, false) };
    (@signature) => { ($crate::Kind::Check, true) };
    (@effect) => { ($crate::Kind::Effect, false) };
    (@signing) => { ($crate::Kind::Effect, true) };
    (@invariant) => { ($crate::Kind::Invariant, false) };
}
