//! The bundles that ran on mainnet. Those of v9, v10 and v11 are built in: `build.rs` takes them from a published crate.

use std::io::Read;

use anyhow::{Context, Result};
use ruzstd::decoding::StreamingDecoder;

use crate::bundle::Bundle;
use crate::car::Car;
use crate::version::Version;

pub const RELEASES: &str = "9.0.3, 10.0.0, 11.0.0";

const BUILT_IN: [&str; 3] = ["actors-v9", "actors-v10", "actors-v11"];

/// The root of each of mainnet's bundles, as Lotus lists it.
const ROOTS: [(&str, &str); 11] = [
    ("actors-v8", "bafy2bzacebogjbpiemi7npzxchgcjjki3tfxon4ims55obfyfleqntteljsea"),
    ("actors-v9", "bafy2bzaceb6j6666h36xnhksu3ww4kxb6e25niayfgkdnifaqi6m6ooc66i6i"),
    ("actors-v10", "bafy2bzacecsuyf7mmvrhkx2evng5gnz5canlnz2fdlzu2lvcgptiq2pzuovos"),
    ("actors-v11", "bafy2bzacecnhaiwcrpyjvzl4uv4q3jzoif26okl3m66q3cijp3dfwlcxwztwo"),
    ("actors-v12", "bafy2bzaceapkgfggvxyllnmuogtwasmsv5qi2qzhc2aybockd6kag2g5lzaio"),
    ("actors-v13", "bafy2bzacecdhvfmtirtojwhw2tyciu4jkbpsbk5g53oe24br27oy62sn4dc4e"),
    ("actors-v14", "bafy2bzacecbueuzsropvqawsri27owo7isa5gp2qtluhrfsto2qg7wpgxnkba"),
    ("actors-v15", "bafy2bzaceakwje2hyinucrhgtsfo44p54iw4g6otbv5ghov65vajhxgntr53u"),
    ("actors-v16", "bafy2bzacecnepvsh4lw6pwljobvwm6zwu6mbwveatp7llhpuguvjhjiqz7o46"),
    ("actors-v17", "bafy2bzaceai74ppsvuxs3nvpzzeuptdr3wl7vmdpbphvtz4qt5hfq2qdfvz3e"),
    ("actors-v18", "bafy2bzacedxsqapxwj5znwy4leem5gsuenhhfyqcntews3yis5iek67thy6lc"),
];

const ARCHIVE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/bundles.car.zst"));

/// The archive's own zstd header asks for a window of 128 MiB, which the decoder refuses. This one asks for 64 MiB,
/// which is still more than the content.
const FRAME_HEADER: &[u8] = &[0x28, 0xb5, 0x2f, 0xfd, 0x00, 0x80];

/// The archive's frame was never closed. This is an empty block that is marked as the last.
const FRAME_END: &[u8] = &[1, 0, 0];

pub fn bundles() -> Result<Vec<(Version, Bundle)>> {
    let file = mainnet_car()?;
    let car = Car::parse(&file)?;
    let roots = ROOTS.iter().filter(|(name, _)| BUILT_IN.contains(name));
    roots.map(|(name, root)| Ok((Version::named(name)?, Bundle::at(&car, root.parse()?)?))).collect()
}

/// The version that `bundle` was on mainnet, if it ran there.
pub fn version_of(bundle: &Bundle) -> Option<&'static str> {
    let root = bundle.root.to_string();
    ROOTS.iter().find(|(_, listed)| *listed == root).map(|(name, _)| *name)
}

/// The built-in archive, unpacked: one CAR file with the blocks of several bundles.
pub fn mainnet_car() -> Result<Vec<u8>> {
    let blocks = ARCHIVE.get(FRAME_HEADER.len()..).context("it is empty")?;
    let mut file = Vec::new();
    StreamingDecoder::new(FRAME_HEADER.chain(blocks).chain(FRAME_END))?.read_to_end(&mut file)?;
    Ok(file)
}
