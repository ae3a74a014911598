#![no_main]

#[path = "../../vectors/tests/bounds/oracle.rs"]
mod oracle;

libfuzzer_sys::fuzz_target!(|text: &str| {
    oracle::check(text);
});
