//! The engine in process, on generated cases, with signatures off.

use std::io::Write;
use std::process::Command;
use std::time::{Duration, Instant};

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};
use refstep_engine::{Detail, Draw, LoadedCases, Payload, RULE_SETS, Reach, Scope, Script, Signatures};
use refstep_vectors::Version;
use serde_json::json;

use crate::{Target, row, side_by_side};

const CASES: usize = 3000;
/// Cases are timed this many at a time: enough to hide the clock, and few enough to stay in the cache.
const BATCH: usize = 20;

/// Generated cases of one version.
struct Drawn {
    version: &'static Version,
    cases: Vec<(Scope, [u8; 2048])>,
}

pub fn version(name: &str) -> &'static Version {
    Version::shipped().iter().find(|version| version.name == name).unwrap()
}

/// The seconds that it takes to apply every step once. They are fresh in the cache, as if just read or drawn.
pub fn seconds_applying(rehearsal: &mut dyn LoadedCases) -> f64 {
    rehearsal.rewind();
    rehearsal.apply();
    rehearsal.rewind();
    let start = Instant::now();
    std::hint::black_box(rehearsal.apply());
    start.elapsed().as_secs_f64()
}

impl Drawn {
    fn new(version: &'static Version, takes: impl Fn(&str) -> bool, signatures: bool) -> Self {
        let mut random = ChaCha8Rng::seed_from_u64(1);
        // The operations of `wire` and `signed` are cryptography, which cannot be switched off and would flatter a ratio.
        let themes = version.rule_set.themes.iter().filter(|theme| !["wire", "signed"].contains(&theme.name));
        let scopes = themes.filter_map(|theme| Scope::new(theme, &takes, signatures));
        let cases = scopes.collect::<Vec<_>>().into_iter().cycle().take(CASES).map(|scope| {
            let mut bytes = [0; 2048];
            random.fill_bytes(&mut bytes);
            (scope, bytes)
        });
        Self { version, cases: cases.collect() }
    }

    fn scripts(&self) -> Vec<Script> {
        let script = |(scope, bytes): &(Scope, [u8; 2048])| {
            let (mut script, signatures) = (Script::default(), &mut Signatures::off());
            self.version.reference.draw_script(Draw { bytes, scope, signatures }, &mut script).unwrap();
            script
        };
        self.cases.iter().map(script).collect()
    }

    /// The steps, and a function that gives the seconds which applying them alone takes.
    fn applying(&self) -> (f64, impl FnMut() -> f64 + use<>) {
        let (scripts, reference) = (self.scripts(), &self.version.reference);
        let mut batches: Vec<_> = scripts.chunks(BATCH).map(|batch| reference.load(batch).unwrap()).collect();
        let steps = scripts.iter().map(|script| script.steps.len() as f64).sum();
        (steps, move || batches.iter_mut().map(|batch| seconds_applying(&mut **batch)).sum())
    }

    fn seconds_fuzzing(&self) -> f64 {
        let (start, reach, signatures) = (Instant::now(), &mut Reach::default(), &mut Signatures::off());
        for (scope, bytes) in &self.cases {
            self.version.reference.exercise(Draw { bytes, scope, signatures }, reach).unwrap();
        }
        start.elapsed().as_secs_f64()
    }

    fn requests(&self) -> tempfile::NamedTempFile {
        let (mut file, signatures) = (tempfile::NamedTempFile::new().unwrap(), &mut Signatures::remembered());
        let Version { rule_set, name, reference, .. } = self.version;
        for (id, (scope, bytes)) in self.cases.iter().enumerate() {
            let play = reference.draw(Draw { bytes, scope, signatures }, Detail::Rules).unwrap();
            let mut payload = Payload::new(play.pre, play.steps.into_iter().map(|step| step.op).collect());
            rule_set.add_fields(&rule_set.extension("messages").into_iter().collect(), &[], &mut payload).unwrap();
            let (Payload { pre, steps, .. }, params) = (payload, reference.params());
            let request = json!({"type": "case", "id": id, "ruleset": rule_set.name, "version": name, "params": params, "pre": pre, "steps": steps});
            file.write_all(format!("{request}\n").as_bytes()).unwrap();
        }
        file
    }
}

/// The adapters time their steps alone too, and take every signature for valid. No case has a bad one.
pub fn against_real_code() {
    let pairs = [
        (
            "DataCap steps, beside builtin-actors 8.0.0",
            ("filecoin", "dist", 30.0),
            Drawn::new(version("actors-v8"), |_| true, false),
        ),
        (
            "relay calls, beside the contracts on revm",
            ("solidity", "release", 78.0),
            Drawn::new(version("trusted-meta-1"), |op| op == "call", false),
        ),
    ];
    for (name, (adapter, profile, least), drawn) in pairs {
        let ((steps, mut applying), requests) = (drawn.applying(), drawn.requests());
        let program =
            format!("{}/adapters/{adapter}/target/{profile}/refstep-adapter-{adapter}", env!("CARGO_MANIFEST_DIR"));
        let real = || {
            let mut command = Command::new(&program);
            let output =
                command.arg("--time-steps").current_dir("..").stdin(requests.reopen().unwrap()).output().unwrap();
            let timed: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
            assert_eq!(timed["steps"].as_f64(), Some(steps), "{}", String::from_utf8_lossy(&output.stderr));
            steps / timed["seconds"].as_f64().unwrap()
        };
        row(name, side_by_side(|| steps / applying(), real), "steps/s", Target::AtLeast(least));
    }
}

pub fn in_process_fuzzing() {
    for rule_set in RULE_SETS {
        let drawn: Vec<Drawn> = Version::all_of(rule_set).map(|version| Drawn::new(version, |_| true, true)).collect();
        let (steps, mut applying): (Vec<f64>, Vec<_>) = drawn.iter().map(Drawn::applying).unzip();
        let steps: f64 = steps.iter().sum();
        let rates = side_by_side(
            || steps / repeated(|| drawn.iter().map(Drawn::seconds_fuzzing).sum()),
            || steps / applying.iter_mut().map(|applying| applying()).sum::<f64>(),
        );
        row(
            &format!("in-process fuzzing of `{}`, beside applying alone", rule_set.name),
            rates,
            "steps/s",
            Target::AtLeast(0.33),
        );
    }
}

/// The mean of as many measurements as fit in a short while.
fn repeated(mut seconds: impl FnMut() -> f64) -> f64 {
    let (start, mut all) = (Instant::now(), vec![seconds()]);
    while start.elapsed() < Duration::from_millis(300) {
        all.push(seconds());
    }
    all.iter().sum::<f64>() / all.len() as f64
}
