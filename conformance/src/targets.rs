//! The checks behind the cargo-fuzz targets in `fuzz/`. An `Err` is a bug.

use std::panic::{AssertUnwindSafe, catch_unwind};

use refstep_engine::data::{Mode, Value};
use refstep_engine::{Detail, Draw, OK, PlayError, Reach, Scope, Script, Setup, Signatures, find_rule_set};
use refstep_vectors::{Case, Document, FORMAT, Suite, Version, decode as decode_text, yaml};

use crate::adapter::protocol::{Greeting, Line, Request, Support};
use crate::campaign::generate::named_suite;
use crate::error::{Error, Result};
use crate::judge::{Judge, Verdict};
use crate::report::Failure;

/// The targets whose inputs are not text, and which [`decode`] therefore reads.
pub(crate) const DECODED: [&str; 5] = ["fee", "pledge", "datacap", "relay", "bencodex"];

/// libFuzzer keeps the inputs that loop more often, and would soon spend its time on the largest.
const LARGEST: usize = 100;

/// The first two bytes pick the version and the theme, and the rest is the generator's.
fn split<'a>(target: &str, bytes: &'a [u8]) -> Result<(&'static Version, Scope, &'a [u8])> {
    let (&[version, theme], bytes) = bytes.split_first_chunk().unwrap_or((&[0, 0], &[]));
    let (ruleset, themes): (&str, &[&str]) = match target {
        "fee" => ("mead", &["fee", "admission"]),
        "pledge" => ("mead", &["pledge", "phases"]),
        other => (other, &[]),
    };
    let rule_set = find_rule_set(ruleset)?;
    let themes = rule_set.themes.iter().filter(|theme| themes.is_empty() || themes.contains(&theme.name));
    let scope = themes.cycle().nth(theme.into()).and_then(|theme| Scope::new(theme, |_| true, true));
    let version = Version::all_of(rule_set).cycle().nth(version.into());
    version
        .zip(scope)
        .map(|(version, scope)| (version, scope.with(rule_set.case_extensions()).with_max_size(LARGEST), bytes))
        .ok_or_else(|| Error::new("the target has no cases"))
}

/// Plays a generated case of `fee`, `pledge`, `datacap` or `relay`: every invariant must hold.
pub fn rules(target: &str, bytes: &[u8]) -> Result<()> {
    let (version, scope, bytes) = split(target, bytes)?;
    let draw = Draw { bytes, scope: &scope, signatures: &mut Signatures::off() };
    version.reference.exercise(draw, &mut Reach::default()).map_err(|error| Error::new(error.to_string()))
}

/// A vector file is refused, or reads back the same once it is written.
pub fn vector_file(bytes: &[u8]) -> Result<()> {
    let Ok(text) = decode_text(bytes) else { return Ok(()) };
    let file = if text.starts_with('{') { "suite.json" } else { "suite.yaml" };
    let Ok(suite) = Document::parse(file, text.into_owned()).and_then(|document| Suite::read(&document)) else {
        return Ok(());
    };
    let again = Suite::read(&Document::parse("suite.yaml", yaml::write(&suite.to_value()))?)?;
    ensure(again.cases == suite.cases, "the cases changed when they were written and read")
}

/// Any line is log, or is judged and put into words; and only the right state passes.
pub fn adapter_reply(bytes: &[u8]) -> Result<()> {
    let reply = match Line::parse(&String::from_utf8_lossy(bytes)) {
        Line::Reply(_, reply) => reply,
        Line::Hello(message) => return Ok(_ = Greeting::read(&message)),
        _ => return Ok(()),
    };
    let raw = Support { with: vec!["messages".into()], ..Support::default() };
    let judge = Judge { greeting: Greeting::of_every_version("", "", &raw)?, ..Judge::default() };
    for target in ["pledge", "datacap", "relay"] {
        let (version, scope, _) = split(target, &[])?;
        let play = version
            .reference
            .draw(Draw { bytes: &[], scope: &scope, signatures: &mut Signatures::off() }, Detail::Rules);
        let case = Case::from_play("case", "", play.map_err(|error| Error::new(error.to_string()))?);
        let suite = Suite::new(version, "suite", [], Vec::new());
        match judge.verdict(Request::new(&suite, &case), reply.clone()) {
            Verdict::Failed(mismatch) => {
                ensure(!Failure::new(&suite, &case, &mismatch).cause.is_empty(), "a failure has no cause")?
            }
            Verdict::Passed => {
                let post = reply.clone().into_message(Value::Null).remove("post").unwrap_or_default();
                ensure(version.reference.state(&post, Mode::Concrete)? == case.post, "a wrong state passed")?;
            }
            Verdict::Skipped(_) => {}
        }
    }
    Ok(())
}

/// A state of `ncip-15`, for operations that do not look at it.
fn any_state() -> Value {
    Value::map([("phase", "fill_in".into())])
}

/// Bytes that the strict reader decodes, as Bencodex or as a transaction, encode to the same bytes.
pub fn bencodex(bytes: &[u8]) -> Result<()> {
    let version = Version::find(find_rule_set("mead")?, "ncip-15")?;
    let bytes = hex(bytes);
    let answer = |op: &str, field: &str, value: Value| {
        let answer = version.reference.answer(
            &any_state(),
            &[Value::map([("op", op.into()), (field, value)])],
            &mut Signatures::off(),
        );
        match answer {
            Ok((mut results, _)) => Ok(results.pop().filter(|result| result.text("outcome") == Some(OK))),
            Err(PlayError::Undefined { .. }) => Ok(None),
            Err(error) => Err(Error::new(error.to_string())),
        }
    };
    for (kind, field) in [("bencodex", "value"), ("transaction", "transaction")] {
        if let Some(decoded) =
            answer(&format!("decode_{kind}"), "bytes", bytes.clone())?.and_then(|mut result| result.remove(field))
        {
            let encoded = answer(&format!("encode_{kind}"), field, decoded)?;
            ensure(encoded.is_some_and(|result| result.get("bytes") == Some(&bytes)), "the bytes did not round-trip")?;
        }
    }
    Ok(())
}

/// A Filecoin address has one spelling, but for its network's letter.
pub fn filecoin_address(bytes: &[u8]) -> Result<()> {
    let text = String::from_utf8_lossy(bytes);
    let version = Version::find(find_rule_set("datacap")?, "actors-v8")?;
    let op = Value::map([("op", "remove_verifier".into()), ("from", "f080".into()), ("address", text.as_ref().into())]);
    let Ok(canonical) = version.reference.op(&op) else { return Ok(()) };
    ensure(
        canonical.text("address").and_then(|address| address.get(1..)) == text.get(1..),
        "the address has two spellings",
    )
}

/// An input as a vector. Where the reference itself fails on it, as a scenario up to that step.
pub(crate) fn decode(target: &str, bytes: &[u8]) -> Result<String> {
    let mut script = Script::default();
    let signatures = &mut Signatures::real();
    let version = if target == "bencodex" {
        script.pre = any_state();
        script.steps.push(Value::map([("op", "decode_bencodex".into()), ("bytes", hex(bytes))]));
        Version::find(find_rule_set("mead")?, "ncip-15")?
    } else {
        let (version, scope, bytes) = split(target, bytes)?;
        // A failure shows again below, with the script as far as it got.
        let _ = catch_unwind(AssertUnwindSafe(|| {
            version.reference.draw_script(Draw { bytes, scope: &scope, signatures }, &mut script)
        }));
        version
    };
    let setup = Setup { mode: Mode::Symbolic(None), detail: Detail::Rules, signatures };
    let failure = match catch_unwind(AssertUnwindSafe(|| version.reference.play(&script.pre, &script.steps, setup))) {
        Ok(Ok(play)) => {
            let case = Case::from_play("input", "An input of a fuzz target.", play);
            return Ok(yaml::write(&named_suite(version, target, vec![case]).to_value()));
        }
        Ok(Err(error)) => PlayError::to_string(&error),
        Err(_) => "it panics on the last step".to_owned(),
    };
    let about = format!("The reference has no result: {failure}");
    let case = Value::map([
        ("name", "input".into()),
        ("about", about.as_str().into()),
        ("pre", script.pre),
        ("steps", Value::List(script.steps)),
    ]);
    let accounts = version.reference.named_accounts();
    let names = accounts.iter().filter(|(name, _)| !name.contains('.'));
    Ok(yaml::write(&Value::map([
        ("format", Value::integer(FORMAT.into())),
        ("ruleset", version.rule_set.name.into()),
        ("versions", Value::List(vec![version.name.as_str().into()])),
        ("names", Value::map(names.map(|(name, address)| (name.as_str(), address.as_str().into())))),
        ("cases", Value::List(vec![case])),
    ])))
}

fn hex(bytes: &[u8]) -> Value {
    const_hex::encode_prefixed(bytes).as_str().into()
}

fn ensure(holds: bool, otherwise: &str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::new(otherwise)) }
}
