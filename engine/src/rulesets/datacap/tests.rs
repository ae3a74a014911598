//! The bytes that signatures cover, against values computed outside this engine.

use const_hex::encode as hex;
use rstest::rstest;

use super::address::{Address, Id, blake2b};
use super::intent::Signer;
use super::signature::{self, Verdict};
use super::{DataCap, wire};
use crate::kit::{Key, Signatures};
use crate::rulesets::testing::params;

fn example(version: &str) -> Vec<u8> {
    wire::removal_message(&Address::Id(Id(1000)), &1_048_576.into(), 0, params::<DataCap>(version).counter_encoding)
}

#[rstest]
#[case("actors-v7", "834300e80744001000008100", "ba97f7e3eb739a73d26a4cc9dd533e6373cf6ec1a1c529297f87d3e46b2078ab")]
#[case("actors-v8", "834300e807440010000000", "9a7988ca06aace784ee31fea5c471875ae8db51a7003bb0764265ccf3aaf5213")]
fn signed_bytes(#[case] version: &str, #[case] cbor: &str, #[case] digest: &str) {
    let message = example(version);
    assert_eq!(hex(message.strip_prefix(b"fil_removedatacap:").unwrap()), cbor);
    assert_eq!(hex(blake2b::<32>(&message)), digest);
}

#[test]
fn key_101_signs_the_example_and_a_high_s_is_valid_too() {
    let key = Key::named("key101").unwrap();
    let message = example("actors-v7");
    let address = Signer::secp256k1(key.clone()).address;
    assert_eq!(address.to_string(), "f1gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azhq");
    let mut signed = signature::sign(&key, &address, &message, &mut Signatures::real());
    assert!(hex(&signed).starts_with("7f0128050e8a6151"));
    assert_eq!(signature::verify(&address, &message, &signed, &mut Signatures::real()), Ok(Verdict::Valid));

    crate::kit::negate_s(&mut signed[..64]);
    signed[64] ^= 1;
    assert_eq!(signature::verify(&address, &message, &signed, &mut Signatures::real()), Ok(Verdict::ValidWithHighS));
    signed[64] ^= 1;
    assert_eq!(signature::verify(&address, &message, &signed, &mut Signatures::real()), Ok(Verdict::Invalid));
}

#[rstest]
#[case("", "start with")]
#[case("f5abc", "start with")]
#[case("f410", "follow the namespace")]
#[case("f4010faaaaaaa", "leading zero")]
#[case("f411fkkld55ioe7qg24wvt7fu6pbknb56ht7pt4zamxa", "checksum")]
#[case("f0", "decimal number")]
#[case("f0007", "leading zero")]
#[case("f0-1", "decimal number")]
#[case("f09223372036854775808", "below 2^63")]
#[case("f1gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azia", "checksum")]
#[case("f3gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azhq", "length")]
#[case("f1GXU4", "base32")]
#[case("fé", "start with")]
fn bad_addresses_name_their_cause(#[case] text: &str, #[case] cause: &str) {
    assert!(text.parse::<Address>().unwrap_err().contains(cause));
}

#[rstest]
#[case("f01000", "00e807")]
#[case("f24vg6ut43yw2h2jqydgbg2xq7x6f4kub3bg6as6i", "02e54dea4f9bc5b47d261819826d5e1fbf8bc5503b")]
#[case("f410fkkld55ioe7qg24wvt7fu6pbknb56ht7pt4zamxa", "040a52963ef50e27e06d72d59fcb4f3c2a687be3cfef")]
fn an_address_has_one_text_and_one_encoding(#[case] text: &str, #[case] bytes: &str) {
    let address: Address = text.parse().unwrap();
    assert_eq!((address.to_string().as_str(), hex(address.to_bytes()).as_str()), (text, bytes));
    assert_eq!(address.byte_len() * 2, bytes.len());
    assert_eq!(Address::from_bytes(&address.to_bytes()), Some(address));
}

#[test]
fn an_address_knows_its_length_at_each_width_of_its_number() {
    for number in (0..64).flat_map(|bits| [(1 << bits) - 1, 1 << bits]).chain([u64::MAX]) {
        let address = Address::Id(Id(number));
        assert_eq!(address.byte_len(), address.to_bytes().len(), "{number}");
    }
}
