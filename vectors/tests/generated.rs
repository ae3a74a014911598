//! Properties of the engine and the file formats, on generated cases of every shipped version.
#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a test fails by panicking")]

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use refstep_engine::data::{Mode, Value};
use refstep_engine::kit::{MAX_SIZE, Profile, Shape};
use refstep_engine::{Detail, Draw, Features, Kind, OK, Payload, Play, Reach, Scope, Script, Setup, Signatures};
use refstep_vectors::{Case, Document, Suite, Version, yaml};

#[derive(Debug)]
struct Input {
    version: &'static Version,
    scope: Scope,
    bytes: Vec<u8>,
}

impl Input {
    fn play(&self, signatures: &mut Signatures) -> Play {
        self.version.reference.draw(Draw { bytes: &self.bytes, scope: &self.scope, signatures }, Detail::Rules).unwrap()
    }

    fn case(&self) -> Case {
        Case::from_play("drawn", "A generated case.", self.play(&mut Signatures::real()))
    }
}

fn input(signatures: bool) -> impl Strategy<Value = Input> {
    // One in eight ends in the profile of a case of up to 80 rounds or entries.
    let large = (proptest::collection::vec(any::<u8>(), 2048), 0..1000_u64).prop_map(|(mut bytes, start)| {
        (start..)
            .find(|number| Profile::schedule(&mut bytes, start, *number).is_some() && Profile::of(&bytes, 80).size > 8);
        bytes
    });
    let bytes = prop_oneof![7 => proptest::collection::vec(any::<u8>(), 0..2048), 1 => large];
    (0..Version::shipped().len(), 0..60_usize, any::<bool>(), bytes).prop_map(move |(version, theme, asks, bytes)| {
        let version = &Version::shipped()[version];
        let theme = &version.rule_set.themes[theme % version.rule_set.themes.len()];
        let scope = Scope::new(theme, |_| true, signatures).unwrap();
        let extensions = version.rule_set.extensions.iter().copied().filter(|_| asks).collect();
        Input { version, scope: scope.with(extensions).with_max_size(80), bytes }
    })
}

proptest! {
    #![proptest_config(Config { cases: 600, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn every_invariant_holds(input in input(true)) {
        let draw = Draw { bytes: &input.bytes, scope: &input.scope, signatures: &mut Signatures::off() };
        prop_assert_eq!(input.version.reference.exercise(draw, &mut Reach::default()).err().map(|error| error.to_string()), None);
    }

    #[test]
    fn saving_between_steps_changes_nothing_and_nor_does_a_refusal(input in input(true)) {
        let case = input.case();
        let mut state = case.pre.clone();
        for step in &case.steps {
            let (results, after) = input.version.reference.answer(&state, std::slice::from_ref(&step.op), &mut Signatures::real()).unwrap();
            prop_assert_eq!(&results[0], &step.expect);
            prop_assert!(step.expect.text("outcome") == Some(OK) || after == state);
            state = after;
        }
        prop_assert_eq!(state, case.post);
    }

    #[test]
    fn vector_files_round_trip(input in input(true)) {
        let suite = Suite::new(input.version, "suite", [], vec![input.case()]);
        for (file, text) in [("suite.yaml", yaml::write(&suite.to_value())), ("suite.json", serde_json::to_string(&suite.to_value()).unwrap())] {
            prop_assert_eq!(&Suite::read(&Document::parse(file, text).unwrap()).unwrap().cases, &suite.cases);
        }
    }

    #[test]
    fn a_script_plays_as_it_was_drawn(input in input(true)) {
        let (reference, mut script) = (&input.version.reference, Script::default());
        reference.draw_script(Draw { bytes: &input.bytes, scope: &input.scope, signatures: &mut Signatures::off() }, &mut script).unwrap();
        let setup = Setup { mode: Mode::Symbolic(None), detail: Detail::Rules, signatures: &mut Signatures::remembered() };
        prop_assert_eq!(Case::from_play("drawn", "A generated case.", reference.play(&script.pre, &script.steps, setup).unwrap()), input.case());
    }

    #[test]
    fn a_transcript_is_the_json_of_the_case(input in input(true)) {
        let draw = Draw { bytes: &input.bytes, scope: &input.scope, signatures: &mut Signatures::real() };
        let transcript = input.version.reference.transcribe(draw, &mut Features::default()).unwrap();
        let case = input.case();
        let results = Value::List(case.steps.iter().map(|step| step.expect.clone()).collect());
        let json = |entries| serde_json::to_string(&Value::map(entries)).unwrap();
        prop_assert_eq!(format!("{{{}}}", transcript.request), json([("pre", case.pre.clone()), ("steps", Value::List(case.ops()))]));
        prop_assert_eq!(format!("{{{}}}", transcript.reply), json([("results", results), ("post", case.post)]));
    }

    #[test]
    fn an_adapter_that_asks_for_fields_can_get_them(input in input(true)) {
        let (case, rule_set) = (input.case(), input.version.rule_set);
        let asked = rule_set.add_fields(&input.scope.extensions, &[], &mut Payload::new(case.pre.clone(), case.ops()));
        prop_assert_eq!(asked, Ok(()));
    }

    #[test]
    fn without_signatures_no_step_needs_them(input in input(false)) {
        prop_assert!(!input.case().needs_signatures(input.version));
    }
}

#[test]
fn ten_thousand_cases_cover_every_rule_and_30_to_80_percent_of_steps_succeed() {
    for version in Version::shipped() {
        let (mut reach, mut rng, mut bytes) = (Reach::default(), fastrand::Rng::with_seed(1), [0; 2048]);
        for theme in version.rule_set.themes.iter().cycle().take(10_000) {
            rng.fill(&mut bytes);
            let scope = &Scope::new(theme, |_| true, true).unwrap().with(version.rule_set.case_extensions());
            version
                .reference
                .exercise(Draw { bytes: &bytes, scope, signatures: &mut Signatures::off() }, &mut reach)
                .unwrap();
        }
        let rules = version.rule_set.rules().iter().filter(|rule| rule.kind != Kind::Invariant);
        let wrong = rules.filter(|rule| reach.coverage.covers(rule) != version.reference.unreachable(rule).is_none());
        let (wrong, percent): (Vec<_>, _) = (wrong.map(|rule| rule.id).collect(), reach.succeeded * 100 / reach.steps);
        println!("{version:?}: {percent}% of {} steps succeed", reach.steps);
        // A disabled operation is always refused.
        let least = if version.params().get("disabled").is_some() { 20 } else { 30 };
        assert!(wrong.is_empty() && (least..80).contains(&percent), "{version:?}: {percent}%, {wrong:?}");
    }
}

#[test]
fn a_run_has_its_share_of_each_size_and_most_cases_stay_small() {
    let mut bytes = [7; 2048];
    let profile = |number| {
        Profile::schedule(&mut bytes, 1, number);
        Profile::of(&bytes, MAX_SIZE)
    };
    let profiles: Vec<Profile> = (0..40_000).map(profile).collect();
    let count =
        |shape, least| profiles.iter().filter(|profile| profile.shape == shape && profile.size >= least).count();
    assert!(count(Shape::Small, 0) > 36_000 && profiles[..32].iter().all(|profile| profile.shape == Shape::Small));
    assert!([Shape::Wide, Shape::Long].into_iter().all(|shape| count(shape, 3000) > 0 && count(shape, 250) > 100));
}

/// Stories are only worth their time if their steps get somewhere.
#[test]
fn every_theme_has_long_cases_that_succeed_and_wide_ones_that_are_large() {
    let (mut rng, mut bytes) = (fastrand::Rng::with_seed(1), [0; 2048]);
    for version in Version::shipped().iter().filter(|version| version.name != "fip-0118") {
        for theme in version.rule_set.themes.iter().filter(|theme| !theme.stories.is_empty()) {
            let scope = &Scope::new(theme, |_| true, true).unwrap().with_max_size(200);
            let (mut succeeded, mut entries) = (0, 0);
            for number in 0..3000 {
                rng.fill(&mut bytes);
                Profile::schedule(&mut bytes, 1, number);
                if Profile::of(&bytes, 200).size >= 100 {
                    let draw = Draw { bytes: &bytes, scope, signatures: &mut Signatures::off() };
                    let play = version.reference.draw(draw, Detail::Decisions).unwrap();
                    succeeded =
                        succeeded.max(play.steps.iter().filter(|step| step.result.text("outcome") == Some(OK)).count());
                    play.pre.each_entry(&mut |_, value| entries = entries.max(value.entries().len()));
                }
            }
            assert!(succeeded >= 100 && entries >= 100, "{} {}: {succeeded}, {entries}", version.id(), theme.name);
        }
    }
}
