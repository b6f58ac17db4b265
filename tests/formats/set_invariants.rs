//! What must hold for any bytes as a point file or as summaries. The property tests and the fuzz targets share it.

use onebend::formats::{ReadOptions, read_points};
use onebend::survey::AnySummary;

/// Reading ends, an error has a line that the input has, and a set comes back from its JSON without a note.
pub fn check_points(bytes: &[u8]) {
    let mut options = ReadOptions::default();
    options.header = [None, None, Some(true), Some(false)][bytes.len() % 4];
    options.separator = [None, None, None, Some(' '), Some(',')][bytes.len() % 5];
    match read_points(bytes, "input", &options) {
        Ok(input) => {
            let mut json = Vec::new();
            input.points.write_json(&mut json).unwrap();
            let back = read_points(&json[..], "written", &ReadOptions::default()).unwrap();
            assert_eq!((back.points, back.notes), (input.points, Vec::new()));
        }
        Err(_) if bytes.starts_with(b"\x1f\x8b") => {}
        Err(error) => {
            assert!(error.line().is_none_or(|line| (1..=bytes.len() as u64 + 1).contains(&line)), "{error}")
        }
    }
}

/// Each line that is a summary can be shown and comes back from its JSON, and so does any that two merge into.
pub fn check_summaries(bytes: &[u8]) {
    let lines = bytes.split(|&byte| byte == b'\n');
    let summaries: Vec<AnySummary> = lines.filter_map(|line| AnySummary::from_json(line).ok()).collect();
    for first in &summaries {
        assert_comes_back(first);
        for second in &summaries {
            let mut merged = first.clone();
            if merged.merge(second).is_ok() {
                assert_comes_back(&merged);
            }
        }
    }
}

fn assert_comes_back(summary: &AnySummary) {
    let mut json = Vec::new();
    summary.write_json(&mut json).unwrap();
    let back = AnySummary::from_json(&json)
        .unwrap_or_else(|error| panic!("{error}: {}", String::from_utf8_lossy(&json)));
    assert_eq!((back.to_string(), &back), (summary.to_string(), summary));
}
