//! What past releases wrote. The files in tests/released are frozen: every later release must open them whole.

use std::path::Path;

use onebend::custom::Points;
use onebend::formats::{verify, write_point_set_json};
use onebend::survey::AnySummary;
use onebend::{PointSet, SetKind};
use serde_json::Value;

use crate::read;

fn released(name: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released").join(name)).unwrap()
}

fn written(write: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> String {
    let mut bytes = Vec::new();
    write(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[test]
fn documents_open_verify_and_write_the_same() {
    for (name, count) in [("documents.onebend-1", 12), ("d25dfc8.onebend-1", 11), ("d25dfc8.onebend-2", 4)] {
        let documents = released(&format!("{name}.jsonl"));
        assert_eq!(read(&documents).len(), count);
        for line in documents.split_inclusive('\n') {
            verify(line.as_bytes(), "released").next().unwrap().unwrap().unwrap();
            let input = read(line).remove(0);
            let again = written(|out| match input.custom_drawing {
                Some(drawing) => drawing.write_json(out),
                None => input.document.unwrap().write_json(out, line.contains("\"coordinates\"")),
            });
            assert_eq!(again, line);
        }
    }
}

#[test]
fn point_sets_open_and_write_the_same() {
    let open = |json: &str| Points::read(std::io::Cursor::new(json.to_owned()), "released").unwrap();
    let own = released("d25dfc8.onebend-points-2.json");
    assert_eq!(written(|out| open(&own).write_json(out)), own);
    let universal = released("d25dfc8.onebend-points-1.json");
    assert_eq!(open(&universal).coordinates(), Points::zigzag(10).unwrap().coordinates());
    let set = PointSet::new(SetKind::Zigzag, 5).unwrap();
    assert_eq!(written(|out| write_point_set_json(set, out, true)), universal);
}

#[test]
fn survey_summaries_open_whole_and_merge() {
    let by_vertices = |json: &str| serde_json::from_str::<Value>(json).unwrap()["by_vertices"].take();
    let saved = |summary: &AnySummary| by_vertices(&written(|out| summary.write_json(out)));
    for (release, format) in [("shard", "survey"), ("d25dfc8", "survey"), ("d25dfc8", "fit-survey")] {
        let [(mut merged, first), (other, second)] = [0, 1].map(|shard| {
            let json = released(&format!("{release}-{shard}.onebend-{format}-1.json"));
            let summary = AnySummary::from_json(json.as_bytes()).unwrap();
            assert_eq!(saved(&summary), by_vertices(&json));
            (summary, by_vertices(&json))
        });
        merged.merge(&other).unwrap();
        let graphs = |groups: &Value| -> u64 {
            let count = if format == "survey" { "graphs" } else { "fits" };
            groups.as_object().unwrap().values().map(|group| group[count].as_u64().unwrap()).sum()
        };
        assert!(graphs(&first) > 0 && graphs(&second) > 0);
        assert_eq!(graphs(&saved(&merged)), graphs(&first) + graphs(&second));
        assert!(release != "shard" || saved(&merged)["10"]["graphs"] == 233);
    }
}
