#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| refstep::targets::rules("relay", bytes).unwrap());
