//! Reading and writing YAML and JSON.

use refstep_engine::data::Value;
use refstep_vectors::{decode, json, yaml};
use rstest::rstest;

const BIG: &str = "115792089237316195423570985008687907853269984665640564039457584007913129639935";

#[rstest]
#[case("a: 0x00a1", r#"{"a":"0x00a1"}"#)]
#[case("0x00A1: [0x01, 7]", r#"{"0x00A1":["0x01",7]}"#)]
#[case(
    "a: [9007199254740991, 9007199254740992, -18446744073709551617]",
    r#"{"a":[9007199254740991,"9007199254740992","-18446744073709551617"]}"#
)]
#[case(&format!("a: {BIG}"), &format!(r#"{{"a":"{BIG}"}}"#))]
#[case("a: [no, 2023-01-01, +5, 0o7]", r#"{"a":["no","2023-01-01","+5","0o7"]}"#)]
#[case("a: &a {x: 1, y: 0x02}\nb: {x: 3, <<: *a}", r#"{"a":{"x":1,"y":"0x02"},"b":{"x":3,"y":"0x02"}}"#)]
#[case("<<: [{x: 1}, {x: 2, <<: {y: 3}}]", r#"{"x":1,"y":3}"#)]
#[case("a: \"[[[[\" # [[[[\r\n\r\nb:\r\n", r#"{"a":"[[[[","b":null}"#)]
#[case(
    "a: it's [so, !\n  !on\nb: |\n  ! '\n\n  *c\nd: 'e''!'",
    r#"{"a":"it's [so, ! !on","b":"! '\n\n*c\n","d":"e'!"}"#
)]
fn yaml_is_read_exactly(#[case] text: &str, #[case] as_json: &str) {
    assert_eq!(serde_json::to_string(&yaml::parse(text).unwrap()).unwrap(), as_json);
}

#[test]
fn json_keeps_long_integers_and_tells_floats() {
    let value = json::parse(&format!(r#"[{BIG}, "\"{BIG}\\", 1e30, -{BIG}{BIG}{BIG}{BIG}{BIG}]"#)).unwrap();
    let negative = format!("-{}", BIG.repeat(5));
    assert_eq!(
        value.items(),
        [BIG.into(), format!("\"{BIG}\\").as_str().into(), Value::Float("1e30".into()), negative.as_str().into()]
    );
}

#[test]
fn json_is_read_and_written_as_serde_json_does() {
    let text = r#"{"a":[],"b":{},"\"\\\n\u0001é":[null,true,false,0,9,10,-1,"",[{"c":"😀","a long key with a \t in its middle part":"sixteen bytes and a \""}]]}"#;
    let (value, mut written) = (json::parse(text).unwrap(), Vec::new());
    json::write(&value, &mut written);
    assert_eq!((value, written), (serde_json::from_str(text).unwrap(), text.into()));
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..100_000 {
        let mut damaged: Vec<char> = text.chars().collect();
        let at = random.usize(..damaged.len());
        damaged.splice(
            at..at + random.usize(..2),
            random.choice(*b"{}[],:\"\\ 0-.eEu+n").map(char::from).filter(|_| random.bool()),
        );
        let damaged = String::from_iter(damaged);
        assert_eq!(json::parse(&damaged).is_ok(), serde_json::from_str::<Value>(&damaged).is_ok(), "{damaged}");
    }
}

fn alias_bomb() -> String {
    let level = |n: usize| format!("a{n}: &a{n} [{}]\n", vec![format!("*a{}", n - 1); 9].join(", "));
    format!("pad: [{}]\na0: &a0 [1]\n{}", "0,".repeat(100_000), (1..9).map(level).collect::<String>())
}

#[rstest]
#[case("a: 1\nb: 2\na: 3", "duplicate key `a`")]
#[case(&(0..40).map(|n| format!("k{}: 1\n", n.min(38))).collect::<String>(), "duplicate key `k38`")]
#[case(&"[".repeat(1_000_000), "nested deeper")]
#[case(&"- ".repeat(1_000_000), "nested deeper")]
#[case(&format!("c: [a ', {}", "[".repeat(200_000)), "nested deeper")]
#[case(&format!("a: {}", "[\"\n]\",".repeat(40_000)), "nested deeper")]
#[case(&(0..70).map(|depth| format!("{:depth$}a:\n", "")).collect::<String>(), "nested deeper")]
#[case(&format!("a: &a [{}0]\nb: *a", "0,".repeat(1_000_000)), "for a file with aliases")]
#[case("a: !!binary 234", "a tag")]
#[case("!x a: 1", "a tag")]
#[case(&alias_bomb(), "aliases expand")]
#[case(&format!("a: &a {}\nb: [{}]", "x".repeat(1 << 20), "*a,".repeat(50)), "aliases expand")]
#[case(&format!("[{}]", "0,".repeat(4_000_001)), "limit of 4000000 values")]
#[case("a: 1\n---\nb: 2", "more than one document")]
#[case("<<: 5", "takes a map")]
#[case("a:\n\tb: 1", "not tabs")]
#[case("```yaml\na: 1\n```", "Markdown fence")]
#[case("a:\u{a0}1\nb: 2", "no-break space")]
fn hostile_yaml_is_refused(#[case] text: &str, #[case] cause: &str) {
    let error = yaml::parse(text).unwrap_err();
    assert!(error.cause.contains(cause), "{error}");
}

#[test]
fn what_is_written_reads_back_and_is_quoted_where_a_reader_could_slip() {
    let texts =
        ["no", "Y", "0x0a", "12", "1e3", "2023-01-01", "", "~", "a: b", "é\u{1F600}\n\"\\\u{7f}", "<<x", "plain-text"];
    let value = Value::map(texts.map(|text| (text, Value::List(vec![text.into(), Value::Null, Value::Number(-1)]))));
    let written = yaml::write(&value);
    assert_eq!(yaml::parse(&written).unwrap(), value);
    assert_eq!(
        written.lines().filter(|line| !line.starts_with('"')).collect::<Vec<_>>(),
        ["plain-text: [plain-text, null, -1]"]
    );
}

#[rstest]
#[case(b"\xef\xbb\xbfa: 1", Some("a: 1"))]
#[case(b"\xff\xfea\0:\0", Some("a:"))]
#[case(b"\0a\0:", Some("a:"))]
#[case(b"a: caf\xe9", None)]
#[case(b"\xff\xfe\0\0a\0\0\0", None)]
fn encodings(#[case] bytes: &[u8], #[case] text: Option<&str>) {
    assert_eq!(decode(bytes).ok().as_deref(), text);
}

#[test]
fn texts_are_the_same_only_if_a_parser_finds_them_so() {
    let known = r#"{"a":[1,{"x":"}\",","y":null},[]],"b":{"k":12,"l":true,"m":{}},"c":"\\"}"#;
    let reordered = r#" { "c": "\\", "b": {"m": { }, "k": 12, "l": true}, "a": [1, {"y": null, "x": "}\","}, [ ]]}"#;
    let parsed = |text: &[u8]| {
        let text = std::str::from_utf8(text).ok().filter(|text| refstep_vectors::json::parse(text).is_ok())?;
        serde_json::from_str::<serde_json::Value>(text).ok()
    };
    let is_same = |other: &[u8]| refstep_vectors::json::is_same(known.as_bytes(), other);
    assert!(is_same(reordered.as_bytes()) && !is_same(reordered.replace(r#""k": 12"#, r#""l": true"#).as_bytes()));
    // Every change of one byte.
    for text in [known, reordered].map(str::as_bytes) {
        for (place, byte, length) in itertools::iproduct!(0..text.len(), br#" ,:[]{}"\0.ak"#, 0..3) {
            let changed =
                [&text[..place], &[*byte][..usize::from(length < 2)], &text[place + length.min(1)..]].concat();
            let is_equal = parsed(&changed) == parsed(known.as_bytes());
            assert_eq!(is_same(&changed), is_equal, "{}", String::from_utf8_lossy(&changed));
        }
    }
}
