//! What large cases cost: a step with its invariants, and a whole run of the fuzzer.

use std::time::Instant;

use refstep_engine::data::{Mode, Value};
use refstep_engine::kit::{MAX_SIZE, Profile, Shape};
use refstep_engine::{Detail, Draw, Features, RULE_SETS, Scope, Setup, Signatures};
use refstep_vectors::Version;

use crate::engine::version;
use crate::growth::{Case, accounts, clients, parse, relays};
use crate::program::shell;
use crate::{Target, row, side_by_side};

/// As `fill` plays a case. Reading and writing the two states is taken off.
pub fn filling() {
    let relays = |size| relays(size / 10, 10_000);
    let cases: [(&str, &dyn Fn(usize) -> Case); 4] =
        [("actors-v8", &clients), ("lib9c-v200030", &accounts), ("ncip-15", &accounts), ("trusted-meta-1", &relays)];
    for (name, case) in cases {
        let microseconds = |size: usize, length: usize| {
            let (version, (pre, steps)) = (version(name), case(size));
            let (mut pre, steps): (Value, Vec<Value>) = (parse(&pre), steps.iter().take(length).map(parse).collect());
            if name == "ncip-15" {
                pre.set("phase", "market".into());
            }
            move || {
                let seconds = |steps: &[Value]| {
                    let (start, signatures) = (Instant::now(), &mut Signatures::off());
                    let setup = Setup { mode: Mode::Symbolic(None), detail: Detail::Rules, signatures };
                    let _play = version.reference.play(&pre, steps, setup).unwrap();
                    start.elapsed().as_secs_f64()
                };
                (seconds(&steps) - seconds(&[])) * 1e6 / length as f64
            }
        };
        let state = side_by_side(microseconds(10_000, 20_000), microseconds(1000, 20_000));
        row(&format!("a step of `fill` in `{name}`, at 10× the state"), state, "µs", Target::AtMost(1.5));
        let history = side_by_side(microseconds(1000, 20_000), microseconds(1000, 2000));
        row("the same, at 10× the history", history, "µs", Target::AtMost(1.5));
    }
}

/// As `fuzz` draws and plays a long case. Most stories make the state grow with each round.
pub fn fuzzing() {
    for name in ["actors-v8", "lib9c-1.20", "trusted-meta-1"] {
        let (version, [long, short]) = (version(name), [4096, 256].map(input_of_rounds));
        let times = side_by_side(|| microseconds_a_step(version, long), || microseconds_a_step(version, short));
        row(
            &format!("a step of `fuzz` in `{name}`, at 16× the history and its state"),
            times,
            "µs",
            Target::AtMost(1.5),
        );
    }
}

/// The input of a long case with a little over this many rounds.
fn input_of_rounds(rounds: usize) -> [u8; 2048] {
    let mut bytes = [0; 2048];
    for number in 0.. {
        Profile::schedule(&mut bytes, 1, number);
        let profile = Profile::of(&bytes, MAX_SIZE);
        if profile.shape == Shape::Long && (rounds..rounds * 2).contains(&profile.size) {
            break;
        }
    }
    bytes
}

/// Over every story of every theme.
fn microseconds_a_step(version: &Version, mut bytes: [u8; 2048]) -> f64 {
    let (start, mut steps) = (Instant::now(), 0);
    for theme in version.rule_set.themes {
        let scope = &Scope::new(theme, |_| true, true).unwrap().with_max_size(MAX_SIZE);
        for story in 0..theme.stories.len() {
            Profile::set_story(&mut bytes, story as u16);
            let draw = Draw { bytes: &bytes, scope, signatures: &mut Signatures::off() };
            steps += version.reference.draw_noting(draw, &mut Features::default()).unwrap().steps.len();
        }
    }
    start.elapsed().as_secs_f64() * 1e6 / steps as f64
}

/// Each side runs five seeds, since the few largest cases differ from seed to seed.
pub fn default_run() {
    let folder = tempfile::tempdir().unwrap();
    for rule_set in RULE_SETS {
        let seconds = |max_size: usize| {
            let (mut seed, folder) = (0, folder.path());
            move || {
                seed += 1;
                let flags = format!("--only {} --seed {seed} --max-size {max_size}", rule_set.name);
                shell(folder, &format!("refstep fuzz {flags} -- refstep serve"), 0).0.seconds
            }
        };
        let name = format!("10,000 default cases of `{}`, beside small ones only", rule_set.name);
        row(&name, side_by_side(seconds(MAX_SIZE), seconds(8)), "s", Target::AtMost(4.0));
        row(
            "the same, beside sizes of up to 100",
            side_by_side(seconds(MAX_SIZE), seconds(100)),
            "s",
            Target::AtMost(2.0),
        );
    }
}
