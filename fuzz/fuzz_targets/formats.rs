//! Fuzzes what `FUZZ_TARGET` names: a format, `recognise`, `verify`, `points` or `summaries`.

#![no_main]

#[path = "../../tests/formats/invariants.rs"]
mod invariants;
#[path = "../../tests/formats/set_invariants.rs"]
mod set_invariants;

use onebend::formats::ReadOptions;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut options = ReadOptions::default();
    match std::env::var("FUZZ_TARGET").as_deref().unwrap_or("recognise") {
        "verify" => return invariants::check_verifying(bytes),
        "points" => return set_invariants::check_points(bytes),
        "summaries" => return set_invariants::check_summaries(bytes),
        "recognise" => {}
        format => {
            options.format = Some(format.parse().expect("FUZZ_TARGET is a format or one of the above"));
            options.header = [None, None, Some(true), Some(false)][bytes.len() % 4];
            options.separator = [None, None, None, Some(' '), Some(',')][bytes.len() % 5];
        }
    }
    invariants::check_reading(bytes, &options);
});
