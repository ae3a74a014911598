//! How strong some vectors are: which mutants of the rules they catch.

use std::collections::BTreeSet;

use refstep_engine::data::Value;
use refstep_engine::kit::Mutant;
use refstep_engine::{Detail, Play, Signatures};
use refstep_vectors::{Case, Version};

use super::cases::Cases;
use crate::error::Result;

/// The random cases in which the mutants of a version are looked for, beside its vectors.
const SURVEYED: u64 = 3000;

pub struct Strength {
    version: Version,
    /// How many mutants there are.
    pub mutants: usize,
    /// Those that no case so far has caught.
    pub survivors: Vec<Mutant>,
    signatures: Signatures,
}

impl Strength {
    /// Cases of an upgrade, and those whose answers are not the reference's, catch nothing.
    pub fn of<'a>(version: &Version, cases: impl Iterator<Item = &'a Case>) -> Result<Self> {
        let mut signatures = Signatures::remembered();
        let mut cases: Vec<&Case> =
            cases.filter(|case| case.holds_in(version, &mut signatures).unwrap_or(false)).collect();
        cases.sort_by_key(|case| case.steps.len());
        let mut mutants = BTreeSet::new();
        let drawn = Cases::of(version)?;
        for number in 0..SURVEYED {
            let play = drawn.drawing(number).play(Detail::None, &mut Signatures::off())?;
            mutants.extend(version.reference.mutants(&play.pre, &ops(&play), &mut Signatures::off()));
        }
        mutants
            .extend(cases.iter().flat_map(|case| version.reference.mutants(&case.pre, &case.ops(), &mut signatures)));
        let survivors = Vec::from_iter(mutants);
        let mut strength = Self { version: version.clone(), mutants: survivors.len(), survivors, signatures };
        cases.into_iter().for_each(|case| strength.add(case));
        Ok(strength)
    }

    pub fn add(&mut self, case: &Case) {
        let Self { version, survivors, signatures, .. } = self;
        let caught = quietly(|| version.reference.catch(survivors, &case.pre, &case.ops(), signatures));
        survivors.retain(|mutant| !caught.contains(mutant));
    }

    /// The survivors that a case catches which has been played without cryptography.
    pub fn caught_by_unsigned(&self, play: &Play) -> Vec<Mutant> {
        quietly(|| self.version.reference.catch(&self.survivors, &play.pre, &ops(play), &mut Signatures::off()))
    }

    pub fn is_caught_by(&mut self, mutant: Mutant, play: &Play) -> bool {
        !quietly(|| self.version.reference.catch(&[mutant], &play.pre, &ops(play), &mut self.signatures)).is_empty()
    }

    /// "118 of 120 mutants caught (98%)", and a line for each survivor.
    pub fn describe(&self) -> String {
        let caught = self.mutants - self.survivors.len();
        let share = (caught * 100).checked_div(self.mutants).unwrap_or(0);
        let mut text = format!("  {caught} of {} mutants caught ({share}%)\n", self.mutants);
        text.extend(self.survivors.iter().map(|mutant| format!("    survives: {mutant}\n")));
        text
    }
}

fn ops(play: &Play) -> Vec<Value> {
    play.steps.iter().map(|step| step.op.clone()).collect()
}

/// A mutant may panic, which is no news.
fn quietly<T>(work: impl FnOnce() -> T) -> T {
    let hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(|_| ()));
    let done = work();
    std::panic::set_hook(hook);
    done
}
