//! What vectors cannot show: the decoder's offsets, and amounts as people write and read them.

mod claims;

use rstest::rstest;

use super::params::BencodexReader;
use super::units::{Asset, MEAD, humanize, show};
use crate::data::{Mode, Value, read};
use crate::rulesets::testing::yaml;

#[rstest]
#[case(b"", 0, "ends too soon")]
#[case(b"li1e", 4, "ends too soon")]
#[case(b"i12", 3, "not ended")]
#[case(b"i03e", 1, "leading zero")]
#[case(b"i-0e", 1, "no sign")]
#[case(b"l01:ae", 1, "leading zero")]
#[case(b"d1:an1:ane", 5, "repeats")]
#[case(b"du1:an1:bne", 6, "out of order")]
#[case(b"di1ene", 1, "binary or text")]
#[case(b"l999999999999999:e", 1, "more than the bytes")]
#[case(b"u99999999999999999999999999999:", 1, "more than the bytes")]
#[case(b"u1:\xff", 0, "UTF-8")]
#[case(b"nn", 1, "follow")]
#[case(&vec![b'l'; 1_000_000], 16, "too deep")]
fn malformed_bencodex_is_refused_at_its_offset(#[case] bytes: &[u8], #[case] offset: usize, #[case] cause: &str) {
    let malformed = BencodexReader::Strict.decode(bytes).unwrap_err();
    assert!(malformed.offset == offset && malformed.to_string().contains(cause), "{malformed}");
}

#[rstest]
#[case("4 Mead", "4000000000000000000")]
#[case("0.00001 Mead", "10000000000000")]
#[case("-1.000000000000000001 Mead", "-1000000000000000001")]
#[case("1051200000 Mead", "1051200000000000000000000000")]
fn mead_is_read_and_shown_both_ways(#[case] written: &str, #[case] raw: &str) {
    let asset: Asset = yaml(written);
    assert_eq!(show(MEAD, &asset.amount), format!("{written} ({raw})"));
}

#[rstest]
fn unclear_amounts_are_refused(
    #[values(
        "4",
        "4 mead",
        "1e3 Mead",
        ".5 Mead",
        "1,5 Mead",
        "0.0000000000000000001 Mead",
        "{currency: NCG, amount: 4 Mead}"
    )]
    text: &str,
) {
    assert!(read::<Asset>(&yaml(text), Mode::Concrete).is_err());
}

#[test]
fn only_mead_is_shown_as_mead() {
    let mut state: Value = yaml(
        "{balances: {a: '1500000000000000000'}, currencies: {NCG: {balances: {a: '7'}}}, fee: {currency: NCG, amount: '7'}}",
    );
    humanize(&mut state);
    assert_eq!(
        state.to_string(),
        "{balances: {a: 1.5 Mead (1500000000000000000)}, currencies: {NCG: {balances: {a: 7}}}, fee: 7 NCG}"
    );
}
