//! The reference engine of refstep: published state-transition rules, stated exactly.
//!
//! A rule set is written with the [`kit`] and [`data`]. The rest of refstep sees it only as an
//! [`AnyRuleSet`], and one of its versions as a [`Reference`].
//!
//! The engine does no I/O and uses no clock, floats or hash order.

pub mod data;
mod deprecated;
pub mod kit;
mod registry;
mod rulesets;
mod untyped;

pub use self::deprecated::*;
pub use self::kit::{
    Detail, Event, Extension, Extensions, Kind, OK, Operation, Payload, Rule, RuleEvent, Scope, Signatures, Theme,
};
pub use self::registry::{RULE_SETS, choose_rule_sets, find_rule_set, rule_sets};
pub use self::untyped::{
    AnyRuleSet, Coverage, Crossing, Draw, Feature, FeatureKind, Features, LoadedCases, Overlay, Play, PlayError,
    Played, Reach, Reference, Script, Setup, StateVisitor, Transcript,
};
