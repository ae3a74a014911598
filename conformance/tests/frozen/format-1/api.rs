//! A program written against release 0409288. It uses every public item of the three crates.

/// Each expression has the type that it had in the release.
macro_rules! has {
    ($($item:expr => $type:ty;)*) => {$(let _: $type = $item;)*};
}

/// Each type has the traits that it had in the release.
macro_rules! implements {
    ($($type:ty: [$($bounds:tt)*];)*) => {$(const _: fn() = || {
        fn check<T: $($bounds)*>() {}
        check::<$type>();
    };)*};
}

mod data {
    use std::collections::BTreeMap;
    use std::error::Error;
    use std::fmt::{Debug, Display};
    use std::hash::Hash;
    use std::ops::DerefMut;

    use refstep_engine::data::{
        DataError, MAX_NUMBER, Mode, Names, Path, Segment, Table, Text, Value, nearest, read, write,
    };
    use schemars::JsonSchema;
    use serde::Serialize;
    use serde::de::DeserializeOwned;

    implements! {
        Segment: [Clone + Debug + Eq + Hash + Send + Sync];
        Path: [Clone + Debug + Default + Eq + Hash + Display + Send + Sync];
        DataError: [Clone + Eq + Error + serde::ser::Error + serde::de::Error + Send + Sync];
        Mode: [Copy + Debug + Send + Sync];
        Names: [Clone + Debug + Default + Send + Sync];
        Table<String, u8>: [Clone + Debug + Default + Eq + Serialize + DeserializeOwned + JsonSchema];
        Table<String, u8>: [DerefMut<Target = BTreeMap<String, u8>> + FromIterator<(String, u8)>];
        Value: [Clone + Debug + Default + Eq + Hash + Display + Serialize + DeserializeOwned + JsonSchema];
        Value: [From<&'static str> + Send + Sync];
    }

    fn errors(error: DataError, names: &Names) {
        has! {
            Path(vec![Segment::Key(Text::new("a")), Segment::Index(0_usize)]) => Path;
            &error.path => &Path;
            &error.cause => &String;
            DataError::new("cause").under("key").at(0_usize) => DataError;
            DataError::unknown("what", "name", ["valid"]) => DataError;
            nearest("name", ["valid"]) => Option<&str>;
            [Mode::Concrete, Mode::Symbolic(Some(names))] => [Mode; 2];
            names.iter().next() => Option<(&str, &str)>;
            names.address("name") => Option<&Value>;
            Table(BTreeMap::new()) => Table<String, u8>;
        }
    }

    fn values(mut value: Value, segment: &Segment) {
        match segment {
            Segment::Key(_) | Segment::Index(_) => {}
        }
        has! {
            MAX_NUMBER => u64;
            Value::map([("key", Value::integer(1_i128))]) => Value;
            value.entries() => &[(Text, Value)];
            value.items() => &[Value];
            value.as_str() => Option<&str>;
            value.get("key") => Option<&Value>;
            value.get_mut("key") => Option<&mut Value>;
            value.text("key") => Option<&str>;
            value.child_mut(segment) => Option<&mut Value>;
            value.set("key", Value::Null) => ();
            value.remove("key") => Option<Value>;
            value.each_entry(&mut |_: &str, _: &Value| {}) => ();
            Value::repeated_key(value.entries()) => Option<&Text>;
            read(&value, Mode::Concrete) => Result<u8, DataError>;
            write("text") => Value;
        }
        match value {
            Value::Null => {}
            Value::Bool(truth) => _ = truth & true,
            Value::Number(number) => _ = number + 1_i64,
            Value::Float(text) | Value::Text(text) => drop::<Text>(text),
            Value::List(items) => drop::<Vec<Value>>(items),
            Value::Map(entries) => drop::<Vec<(Text, Value)>>(entries),
        }
    }
}

mod engine {
    use std::error::Error;
    use std::fmt::Debug;
    use std::sync::Arc;

    use refstep_engine::data::{DataError, Mode, Names, Value};
    use refstep_engine::{
        Coverage, Detail, Draw, Event, Family, Kind, OK, Operation, Play, PlayError, Played, RULE_SETS, Reach,
        Reference, Rehearsal, Rule, Scope, Script, Setup, Signatures, Theme, Touch, rule_set,
    };

    implements! {
        Kind: [Copy + Debug + Eq + Send + Sync];
        Rule: [Debug + Eq + Send + Sync];
        Coverage: [Clone + Debug + Default + Eq + Send + Sync];
        Theme: [Debug + Send + Sync];
        Scope: [Clone + Debug + Send + Sync];
        Script: [Clone + Debug + Default + PartialEq + Send + Sync];
        Reach: [Clone + Debug + Default + Send + Sync];
        Family: [Send + Sync];
        Play: [Clone + Debug + Default + Send + Sync];
        Played: [Clone + Debug + Send + Sync];
        PlayError: [Clone + Error + From<DataError> + Send + Sync];
        Operation: [Debug + Send + Sync];
        Signatures: [Debug + Send];
        Detail: [Copy + Debug + Ord + Send + Sync];
        Event: [Copy + Debug + Ord + Send + Sync];
        Touch: [Clone + Debug + Send + Sync];
    }

    fn rules(rule: &Rule, touch: Touch, mut coverage: Coverage) {
        has! {
            [Kind::Check, Kind::Effect, Kind::Invariant, rule.kind] => [Kind; 4];
            [rule.id, rule.text, rule.source, touch.refusal, OK] => [&'static str; 5];
            rule.index => usize;
            rule.needs_signatures => bool;
            rule.sentence(Some(&Value::Null)) => String;
            [Detail::None, Detail::Decisions, Detail::Rules, Detail::Boundaries, Detail::Arithmetic] => [Detail; 5];
            [Event::Passed, Event::Failed, Event::Applied, Event::Compared] => [Event; 4];
            [Event::Under, Event::On, Event::Over, touch.event] => [Event; 4];
            touch.rule => &'static Rule;
            touch.part => Option<(&'static str, Option<usize>)>;
            &touch.note => &Option<Box<str>>;
            [touch.decided(), coverage.has(rule, Event::On), coverage.covers(rule)] => [bool; 3];
            coverage.add(&[touch]) => ();
        }
    }

    fn families(family: &Family, operation: &Operation, theme: &'static Theme, scope: &Scope, value: &Value) {
        has! {
            RULE_SETS => &'static [Family];
            rule_set("relay") => Result<&'static Family, DataError>;
            [family.name, operation.name, theme.name, scope.theme()] => [&'static str; 4];
            [family.version_files, family.refusals, operation.outputs] => [&'static [&'static str]; 3];
            family.operations => &'static [Operation];
            family.themes => &'static [Theme];
            family.rules() => &'static [&'static Rule];
            family.rule("ID") => Result<&'static Rule, DataError>;
            family.configure(value) => Result<Arc<dyn Reference>, DataError>;
            family.readings(value, "name") => Vec<Value>;
            family.humanize(value) => Value;
            family.schemas("pointer") => schemars::Schema;
            family.declare(&mut Names::default(), "name", Some("address")) => Result<(), DataError>;
            theme.ops => &'static [(u32, &'static str)];
            Scope::new(theme, |_: &str| true, true) => Option<Scope>;
        }
    }

    fn plays(play: &Play, played: &Played, script: &Script, reach: &Reach, error: PlayError) {
        has! {
            [&play.pre, &play.post, &played.op, &played.result, &script.pre] => [&Value; 5];
            &play.steps => &Vec<Played>;
            &played.touches => &Vec<Touch>;
            played.rules() => Vec<&'static Rule>;
            Script::new(Value::Null, script.steps.clone()) => Script;
            &reach.coverage => &Coverage;
            [reach.steps, reach.succeeded] => [u64; 2];
        }
        match error {
            PlayError::Data(error) => drop::<DataError>(error),
            PlayError::Undefined { step, reason } => drop::<(usize, String)>((step, reason.to_owned())),
            PlayError::Broken { step, how } => drop::<(usize, String)>((step, how)),
            _ => {}
        }
    }

    fn references(reference: &dyn Reference, rule: &Rule, scope: &Scope, value: &Value, rehearsal: &mut dyn Rehearsal) {
        let [mut signatures, ..] = [Signatures::real(), Signatures::remembered(), Signatures::off()];
        let signatures = &mut signatures;
        let (mode, detail, bytes) = (Mode::Concrete, Detail::None, &[0_u8][..]);
        has! {
            reference.params() => &Value;
            reference.unreachable(rule) => Option<&'static str>;
            reference.state(value, mode) => Result<Value, DataError>;
            reference.start(value) => Result<Value, DataError>;
            reference.adopt(value) => Result<Value, DataError>;
            reference.op(value) => Result<Value, DataError>;
            reference.result(value, mode) => Result<Value, DataError>;
            reference.play(value, &[], Setup { mode, detail, signatures }) => Result<Play, PlayError>;
            reference.cast() => Vec<(String, String)>;
            reference.draw(Draw { bytes, scope, signatures }, detail) => Result<Play, PlayError>;
            reference.draw_script(Draw { bytes, scope, signatures }, &mut Script::default()) => Result<(), PlayError>;
            reference.exercise(Draw { bytes, scope, signatures }, &mut Reach::default()) => Result<(), PlayError>;
            reference.rehearse(&[]) => Result<Box<dyn Rehearsal + '_>, PlayError>;
            reference.answer(value, &[], signatures) => Result<(Vec<Value>, Value), PlayError>;
            rehearsal.rewind() => ();
            rehearsal.apply() => u64;
        }
    }

    struct OwnRehearsal;

    impl Rehearsal for OwnRehearsal {
        fn rewind(&mut self) {}

        fn apply(&mut self) -> u64 {
            0
        }
    }

    /// A user's own implementation of the trait has the release's methods and no others.
    struct Wrapped(Arc<dyn Reference>);

    macro_rules! delegate {
        ($($method:ident($($name:ident: $type:ty),*) -> $result:ty;)*) => {$(
            fn $method(&self, $($name: $type),*) -> $result {
                self.0.$method($($name),*)
            }
        )*};
    }

    impl Reference for Wrapped {
        delegate! {
            params() -> &Value;
            unreachable(rule: &Rule) -> Option<&'static str>;
            state(state: &Value, mode: Mode) -> Result<Value, DataError>;
            start(state: &Value) -> Result<Value, DataError>;
            adopt(state: &Value) -> Result<Value, DataError>;
            op(op: &Value) -> Result<Value, DataError>;
            result(result: &Value, mode: Mode) -> Result<Value, DataError>;
            play(pre: &Value, steps: &[Value], setup: Setup) -> Result<Play, PlayError>;
            cast() -> Vec<(String, String)>;
            draw(draw: Draw, detail: Detail) -> Result<Play, PlayError>;
            draw_script(draw: Draw, script: &mut Script) -> Result<(), PlayError>;
            exercise(draw: Draw, reach: &mut Reach) -> Result<(), PlayError>;
            rehearse(scripts: &[Script]) -> Result<Box<dyn Rehearsal + '_>, PlayError>;
            answer(pre: &Value, steps: &[Value], signatures: &mut Signatures) -> Result<(Vec<Value>, Value), PlayError>;
        }
    }
}

mod vectors {
    use std::borrow::Cow;
    use std::error::Error;
    use std::fmt::Debug;
    use std::path::{Path, PathBuf};
    use std::sync::Arc;

    use refstep_engine::data::{DataError, Mode, Value};
    use refstep_engine::{Detail, Family, Play, PlayError, Reference, Rule, Signatures};
    use refstep_vectors::output::{Existing, Generated, read_own, write_whole};
    use refstep_vectors::schema::Form;
    use refstep_vectors::{
        Case, Document, FORMAT, FileError, Filled, Rejected, Scenario, Source, Step, Suite, SyntaxError, Version,
        decode, json, limits, schema, with_names, yaml,
    };
    use schemars::Schema;

    implements! {
        Document: [Debug + Send + Sync];
        SyntaxError: [Clone + Error + Send + Sync];
        FileError: [Clone + Error + Send + Sync];
        Filled: [Debug + Send + Sync];
        Rejected: [Debug + Send + Sync];
        Scenario: [Send + Sync];
        Source: [Clone + Debug + Send + Sync];
        Suite: [Clone + Debug + Send + Sync];
        Case: [Clone + Debug + PartialEq + Send + Sync];
        Step: [Clone + Debug + PartialEq + Send + Sync];
        Version: [Clone + Debug + Send + Sync];
        Existing: [Copy + Debug + Eq];
        Generated: [Clone + Debug + Send + Sync];
        Form: [Copy + Debug + Eq];
    }

    fn texts(document: &Document, syntax: &SyntaxError, error: &FileError, path: &Path, value: &Value) {
        has! {
            FORMAT => u64;
            [limits::FILE_BYTES, limits::VALUES, limits::ALIASED_VALUES] => [usize; 3];
            [limits::NESTING, limits::STEPS, limits::LINE_BYTES] => [usize; 3];
            [json::parse(""), yaml::parse(""), yaml::parse_in_full("")] => [Result<Value, SyntaxError>; 3];
            json::write(value, &mut Vec::<u8>::new()) => ();
            yaml::write(value) => String;
            decode(b"") => Result<Cow<str>, SyntaxError>;
            with_names("text", &[(String::new(), String::new())]) => String;
            [Document::open(path), Document::parse("file", "text")] => [Result<Document, FileError>; 2];
            &document.value => &Value;
            document.file() => &str;
            document.stem() => String;
            document.locate(DataError::new("cause")) => FileError;
            document.read() => Result<u8, FileError>;
            [syntax.place, error.place] => [Option<(usize, usize)>; 2];
            [&syntax.cause, &error.cause, &error.file] => [&String; 3];
            FileError::new(path, 1).on_line(1_usize) => FileError;
        }
    }

    fn sources(source: &Source, path: &Path) {
        has! {
            [Source::vectors(), Source::scenarios(), Source::explorations()] => [Vec<Source>; 3];
            Source::find(&[PathBuf::new()], &["skip"]) => Result<Vec<Source>, FileError>;
            Source::has_ending(path) => bool;
            source.open() => Result<Document, FileError>;
            source.suite_id() => Option<&'static str>;
            source.path() => Option<&Path>;
            source.size() => u64;
        }
    }

    fn versions(version: &Version, family: &'static Family, path: &Path, value: &Value) {
        has! {
            version.family => &'static Family;
            &version.name => &String;
            &version.base => &Option<String>;
            &version.reference => &Arc<dyn Reference>;
            Version::shipped() => &'static [Version];
            Version::all_of(family).clone().next() => Option<&'static Version>;
            Version::find(family, "name") => Result<&'static Version, DataError>;
            Version::open(path) => Result<Version, FileError>;
            version.extend("name", value) => Result<Version, DataError>;
            Version::stated(family, "name", Some("base"), value) => Result<Version, DataError>;
            version.params() => &Value;
            version.params_as_json() => &[u8];
            version.is_altered() => bool;
            version.id() => String;
        }
    }

    fn scenarios(document: Document, scenario: &Scenario, version: &Version, filled: &Filled, rejected: &Rejected) {
        has! {
            Scenario::read(document) => Result<Scenario, FileError>;
            scenario.family => &'static Family;
            scenario.fill(version, &mut Signatures::off()) => Filled;
            scenario.mode() => Mode;
            scenario.moves(version) => Result<(Suite, Value, Vec<Value>), FileError>;
            &filled.suite => &Suite;
            &filled.rejected => &Vec<Rejected>;
            &rejected.id => &String;
            rejected.malformed => bool;
            &rejected.error => &FileError;
        }
    }

    fn suites(suite: &Suite, case: &Case, step: &Step, version: &Version, document: &Document) {
        has! {
            &suite.version => &Version;
            [&suite.name, &case.name, &case.about] => [&String; 3];
            &suite.names => &Vec<(String, String)>;
            Suite::new(version, "name", [("name", "address")], suite.cases.clone()) => Suite;
            suite.with_case("name", case.clone()) => Suite;
            Suite::read(document) => Result<Suite, FileError>;
            suite.id() => String;
            suite.to_value() => Value;
            [&case.pre, &case.post, &step.op, &step.expect] => [&Value; 4];
            &case.steps => &Vec<Step>;
            Case::from_play("name", "about", Play::default()).named("name") => Case;
            case.ops() => Vec<Value>;
            case.holds_in(version, &mut Signatures::off()) => Result<bool, PlayError>;
            case.replay(version, 1_usize, Detail::None) => Result<Play, PlayError>;
            case.needs_signatures(version) => bool;
            &step.rules => &Vec<&'static Rule>;
            step.name() => &str;
        }
    }

    fn outputs(generated: &Generated, suite: &Suite, path: &Path, family: &Family, schema: &mut Schema) {
        match generated.existing() {
            Existing::Absent | Existing::Same | Existing::Stale | Existing::Foreign => {}
        }
        has! {
            &generated.path => &PathBuf;
            &generated.text => &String;
            [Generated::new(suite, path), Generated::json(suite, path)] => [Generated; 2];
            [Generated::at(suite, PathBuf::new()), Generated::markdown(path, "body")] => [Generated; 2];
            [Generated::write_all(&[]), write_whole(path, b"")] => [Result<(), FileError>; 2];
            read_own(path) => Option<String>;
            Form::CONCRETE.part(family, "name") => serde_json::Value;
            Form::CONCRETE.define(schema) => ();
            [schema::vector(), schema::scenario(), schema::version(), schema::file::<u8>("title")] => [Schema; 4];
            schema::by_ruleset(schema, |_: &Family| serde_json::Value::Null) => ();
        }
    }
}

mod harness {
    use std::fmt::{Debug, Display};
    use std::iter::Sum;
    use std::process::ExitCode;

    use refstep::{Answer, Case, Check, Outcome, Summary, Value, json, targets};
    use schemars::JsonSchema;
    use serde::Serialize;
    use serde::de::DeserializeOwned;

    implements! {
        Check: [Clone + Debug + Default + Send + Sync];
        Case: [Clone + Debug + Send + Sync];
        Answer: [Clone + Debug + Send + Sync];
        Outcome: [Clone + Debug + Display + Send + Sync];
        Summary: [Copy + Debug + Default + Eq + Display + Sum + Serialize + DeserializeOwned + JsonSchema];
    }

    fn checks(check: &Check, case: &Case, outcome: &Outcome, summary: Summary) {
        has! {
            refstep::main() => ExitCode;
            Check::new().only("pattern").vectors("path").ops(["op"]).without_signatures() => Check;
            Check::new().known_failures("path").no_skips().loose_errors() => Check;
            check.assert(|_: &Case| Ok(Answer::new([json!(1)], json!({})))) => ();
            check.run(|_: &Case| Ok(Answer::unsupported("reason"))) => Outcome;
            [&case.ruleset, &case.version] => [&String; 2];
            [&case.params, &case.pre] => [&Value; 2];
            &case.steps => &Vec<Value>;
            outcome.is_pass() => bool;
            outcome.summary() => Summary;
            outcome.failed().next() => Option<&str>;
            outcome.write_known_failures("path") => std::io::Result<()>;
            [summary.passed, summary.failed, summary.skipped, summary.known] => [u64; 4];
            [targets::rules("relay", b""), targets::vector_file(b""), targets::adapter_reply(b"")] => [Result<(), _>; 3];
            [targets::bencodex(b""), targets::filecoin_address(b"")] => [Result<(), _>; 2];
        }
    }
}
