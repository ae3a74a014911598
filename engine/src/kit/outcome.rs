//! How a step ends.

use std::borrow::Cow;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The outcome of a step that was not refused.
pub const OK: &str = "ok";

/// `ok`, or the name of a refusal. It is open, because an implementation may report any name.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
pub struct Outcome(pub Cow<'static, str>);

impl Default for Outcome {
    fn default() -> Self {
        OK.into()
    }
}

impl From<&'static str> for Outcome {
    fn from(name: &'static str) -> Self {
        Self(Cow::Borrowed(name))
    }
}

/// Why a step did not succeed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// A check failed, with this outcome. The state is as it was.
    Refused(&'static str),
    /// No version says what happens, for this reason. The state may be half changed.
    Undefined(&'static str),
    /// The same, but only this version does not say.
    NotInVersion(&'static str),
}

/// Stops with [`Stop::Undefined`] if `condition` holds.
pub fn undefined_if(condition: bool, reason: &'static str) -> Result<(), Stop> {
    if condition { Err(Stop::Undefined(reason)) } else { Ok(()) }
}

/// Stops with [`Stop::NotInVersion`] if `condition` holds.
pub fn not_in_version_if(condition: bool, reason: &'static str) -> Result<(), Stop> {
    if condition { Err(Stop::NotInVersion(reason)) } else { Ok(()) }
}

/// Declares a rule set's refusals: an enum, the name of each variant, and `REFUSALS` with all names.
#[macro_export]
macro_rules! refusals {
    ($(#[$doc:meta])* $type:ident { $($variant:ident $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        pub enum $type {
            $(#[serde(rename = $name)] $variant,)*
        }

        impl From<$type> for &'static str {
            fn from(refusal: $type) -> Self {
                match refusal {
                    $($type::$variant => $name,)*
                }
            }
        }

        pub const REFUSALS: &[&str] = &[$($name),*];
    };
}
