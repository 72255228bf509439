//! Turns a file's bytes into text, however it was saved.

use crate::message::{Result, input};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1254};

const MAX_MEGABYTES: usize = 50;

/// Follows a byte-order mark; otherwise tells UTF-16 by its zero bytes, and takes what is not UTF-8 as Turkish Windows text.
/// Every kind of line end becomes a line feed.
pub(super) fn decode(bytes: &[u8]) -> Result<String> {
    if bytes.len() > MAX_MEGABYTES * 1_000_000 {
        return Err(input::file_too_large(MAX_MEGABYTES).into());
    }
    let unmarked: &Encoding = match bytes {
        [0, 1..=255, ..] => UTF_16BE,
        [1..=255, 0, ..] => UTF_16LE,
        _ if std::str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1254,
    };
    Ok(unmarked.decode(bytes).0.replace("\r\n", "\n").replace('\r', "\n"))
}
