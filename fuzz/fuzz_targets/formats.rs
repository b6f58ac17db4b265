//! Fuzzes what `FUZZ_TARGET` names: a format, `sniff` or `verify`.

#![no_main]

#[path = "../../tests/formats/invariants.rs"]
mod invariants;

use onebend::formats::ReadOptions;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut options = ReadOptions::default();
    match std::env::var("FUZZ_TARGET").as_deref().unwrap_or("sniff") {
        "verify" => return invariants::check_verifying(bytes),
        "sniff" => {}
        format => {
            options.format = Some(format.parse().expect("FUZZ_TARGET is a format, sniff or verify"));
            options.header = [None, None, Some(true), Some(false)][bytes.len() % 4];
            options.separator = [None, None, None, Some(' '), Some(',')][bytes.len() % 5];
        }
    }
    invariants::check_reading(bytes, &options);
});
