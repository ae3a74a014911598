//! Reads the bytes of a transaction as people hold them: as hex, as base64, or as they are.

use std::io::Read;
use std::path::Path;

use data_encoding::{BASE64_NOPAD, Encoding, HEXLOWER_PERMISSIVE};
use refstep_vectors::limits::FILE_BYTES;
use refstep_vectors::{FileError, decode};

/// The bytes of a file, or of stdin for `-`.
pub fn read(path: &Path) -> Result<Vec<u8>, FileError> {
    let mut bytes = Vec::new();
    let mut take = |source: &mut dyn Read| source.take(FILE_BYTES as u64 + 1).read_to_end(&mut bytes);
    let read = if path == Path::new("-") {
        take(&mut std::io::stdin())
    } else {
        std::fs::File::open(path).and_then(|mut file| take(&mut file))
    };
    match read {
        Err(error) => Err(FileError::new(path, format!("cannot be read: {error}"))),
        Ok(size) if size > FILE_BYTES => {
            Err(FileError::new(path, format!("is over the limit of {} MB", FILE_BYTES >> 20)))
        }
        Ok(_) => Ok(bytes),
    }
}

/// Text may be quoted and broken into lines. Raw Bencodex has a colon, which neither hex nor base64 has.
pub fn transaction_bytes(content: &[u8]) -> Result<Vec<u8>, String> {
    let text = decode(content).ok().filter(|text| !text.contains(':'));
    let Some(text) = text else { return Ok(content.to_vec()) };
    let text: String = text.trim().trim_matches(['"', '\'']).split_whitespace().collect();
    let digits = text.strip_prefix("0x").or_else(|| text.strip_prefix("0X"));
    match digits {
        None if text.is_empty() => Err("is empty; it must hold a transaction as hex, base64 or raw bytes".to_owned()),
        // A transaction starts with the byte 0x64, which is `Z` in base64.
        None if !text.starts_with("64") && !text.bytes().all(|digit| digit.is_ascii_hexdigit()) => {
            decode_as("base64", &BASE64_NOPAD, &text.trim_end_matches('=').replace('-', "+").replace('_', "/"))
        }
        _ => decode_as("hex", &HEXLOWER_PERMISSIVE, digits.unwrap_or(&text)),
    }
}

fn decode_as(name: &str, encoding: &Encoding, digits: &str) -> Result<Vec<u8>, String> {
    let is_foreign = |character: &(usize, char)| {
        !character.1.is_ascii() || encoding.decode(character.1.to_string().repeat(4).as_bytes()).is_err()
    };
    encoding.decode(digits.as_bytes()).map_err(|error| match digits.char_indices().find(is_foreign) {
        Some((offset, character)) => format!("is not {name}: at offset {offset} of its digits, `{character}` is none"),
        None => format!(
            "is not {name}: at offset {} of its digits, the last byte is cut short; copy all of it",
            error.position
        ),
    })
}
