//! A fault in the rules does not get past the invariants, however large the state is.

use rstest::rstest;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::typed_version::TypedVersion;
use super::{Reference, Setup};
use crate::data::{Mode, Value, write};
use crate::kit::{
    Context, Detail, Dice, Operation, Outcome, Rule, RuleSet, Scope, Signatures, Stop, Theme, Transition, Violations,
};

crate::kit::catalogue! { "CELLS";
    invariant SMALL, "", "Each cell is under 9.";
    invariant RISE, "", "No cell falls.";
}

struct Cells;

/// It claims to touch the first cell, and writes `value` to the cell `at`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
struct Write {
    at: usize,
    value: u64,
    is_refused: bool,
}

impl RuleSet for Cells {
    const NAME: &'static str = "cells";
    const VERSIONS: &'static [&'static str] = &[];
    const OPERATIONS: &'static [Operation] = &[];
    const REFUSALS: &'static [&'static str] = &[];
    const RULES: &'static &'static [&'static Rule] = &CATALOGUE;
    const THEMES: &'static [Theme] = &[];

    type Params = bool;
    type State = Vec<u64>;
    type Op = Write;
    type Output = Outcome;

    fn draw_state(_: &bool, _: &Scope, _: &mut Dice) -> Vec<u64> {
        Vec::new()
    }

    fn draw_op(_: &bool, _: &Vec<u64>, _: &Scope, _: &str, _: &mut Dice) -> Option<Write> {
        None
    }

    fn sizes(cells: &Vec<u64>, note: &mut dyn FnMut(usize)) {
        note(cells.len());
    }

    fn excerpts(step: &Transition<Self>) -> Option<[Vec<u64>; 2]> {
        Some([step.before, step.after].map(|cells| cells.iter().take(1).copied().collect()))
    }

    fn apply(context: &mut Context<Self>, write: &Write) -> Result<Outcome, Stop> {
        context.state.iter_mut().skip(write.at).take(1).for_each(|cell| *cell = write.value);
        if write.is_refused { Err(Stop::Refused("refused")) } else { Ok(Outcome::default()) }
    }

    fn check_state(_: &bool, cells: &Vec<u64>, found: &mut Violations) {
        found.require(&SMALL, cells.iter().all(|cell| *cell < 9), String::new);
    }

    fn check_step(step: &Transition<Self>, found: &mut Violations) {
        found.require(&RISE, step.before.iter().zip(step.after).all(|(before, after)| before <= after), String::new);
    }
}

#[rstest]
#[case::across_the_step(0, 0, false, "step 5 breaks the invariant CELLS-RISE")]
#[case::in_a_refusal(0, 2, true, "step 5 was refused but changed the state")]
#[case::elsewhere(7, 9, false, "breaks the invariant CELLS-SMALL")]
#[case::elsewhere_in_a_refusal(7, 2, true, "was refused but changed the state")]
fn a_fault_is_found(
    #[values(10, 100, 10_000)] cells: usize,
    #[case] at: usize,
    #[case] value: u64,
    #[case] is_refused: bool,
    #[case] words: &str,
) {
    let version = TypedVersion::<Cells>::load(&Value::Bool(true)).unwrap();
    let play = |steps: &[Value]| {
        let setup = Setup { mode: Mode::Concrete, detail: Detail::None, signatures: &mut Signatures::off() };
        version.play(&write(&vec![1_u64; cells]), steps, setup).map(drop).map_err(|error| error.to_string())
    };
    let mut steps = vec![write(&Write { at: 3, value: 1, is_refused: false }); 30];
    assert_eq!(play(&steps), Ok(()));
    steps.insert(5, write(&Write { at, value, is_refused }));
    assert!(play(&steps).is_err_and(|error| error.contains(words)), "{:?}", play(&steps));
}
