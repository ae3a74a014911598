//! A scenario file as the moves of `refstep explore`.

use std::borrow::Cow;

use refstep_engine::data::{DataError, Value};
use refstep_engine::{Detail, PlayError, Setup, Signatures};

use crate::repeat::expand;
use crate::scenario::choose;
use crate::{FileError, Scenario, Suite, Version};

impl Scenario {
    /// This file's one case as moves to explore: a suite with its names, the start, and the steps.
    pub fn moves(&self, version: &Version) -> Result<(Suite, Value, Vec<Value>), FileError> {
        let [case] = self.cases.as_slice() else {
            return Err(self.document.locate(DataError::new("a file of moves has one case; split it").under("cases")));
        };
        if self.names_in(version).is_ok_and(|names| matches!(names, Cow::Owned(_))) {
            let cause = "in a file of moves, a name has one address; take `by_version` out";
            return Err(self.document.locate(DataError::new(cause).under("names")));
        }
        let of_file = self.bindings(version).map_err(|error| self.document.locate(error))?;
        let read_case = || {
            let bindings = &mut case.bindings(&of_file, version)?;
            let mut chosen = |field: &str, value: &Value| {
                choose(value, version).and_then(|chosen| expand(&chosen, bindings)).map_err(|error| error.under(field))
            };
            let pre = chosen("pre", &case.pre)?;
            let moves = chosen("steps", &case.steps)?.items().to_vec();
            let play = |steps| {
                version.reference.play(
                    &pre,
                    steps,
                    Setup { mode: self.mode(), detail: Detail::None, signatures: &mut Signatures::real() },
                )
            };
            let start = play(&[])
                .map_err(
                    |error| if let PlayError::Data(error) = error { error } else { DataError::new(error.to_string()) },
                )?
                .pre;
            for (index, step) in moves.iter().enumerate() {
                if let Err(PlayError::Data(mut error)) = play(std::slice::from_ref(step)) {
                    error.path.0.drain(..2);
                    return Err(error.at(index).under("steps"));
                }
            }
            if moves.is_empty() {
                Err(DataError::new("expected a list of moves").under("steps"))
            } else {
                Ok((start, moves))
            }
        };
        let (start, moves) = read_case().map_err(|error| self.document.locate(error.at(0).under("cases")))?;
        let mut suite = Suite::new(version, "explore", [], Vec::new());
        suite.names = self.addresses();
        Ok((suite, start, moves))
    }
}
