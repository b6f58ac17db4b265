use super::*;
use crate::generate::{Family, generate};
use crate::testing::{random_planar, triangulations};

fn summarise<'a>(survey: &Survey, graphs: impl Iterator<Item = &'a Graph> + Send) -> Summary {
    let mut summary = Summary::new(survey);
    survey.run(graphs.cloned().map(Ok::<_, Error>)).for_each(|record| summary.add(&record.unwrap()));
    summary
}

#[test]
fn merged_shards_equal_one_run() {
    let survey = Survey::default();
    let graphs = triangulations(11);
    let mut merged = Summary::new(&survey);
    for shard in [2, 0, 1] {
        let mut file = Vec::new();
        summarise(&survey, graphs.iter().skip(shard).step_by(3)).write_json(&mut file).unwrap();
        merged.merge(&Summary::from_json(&file).unwrap()).unwrap();
    }
    assert_eq!(merged, summarise(&survey, graphs.iter()));
    assert!(merged.merge(&Summary::new(&Survey { kleetope: true, ..survey })).is_err());
}

#[test]
fn records_come_in_order_and_match_the_commands() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut graphs = triangulations(10);
    graphs.extend((0..400).map(|_| random_planar(&mut rng, 30)));
    graphs.extend((0..4).map(|n| Graph::from_edges(n, []).unwrap()));
    graphs.extend([Family::Cube, Family::Dodecahedron].map(|family| generate(family, None, 0).unwrap()));
    let one_pass = Options::default().with_effort(Effort::OnePass);
    for options in [
        Options::default(),
        one_pass.clone().with_method(Method::Greedy),
        one_pass.clone().with_biarcs(Biarcs::Monotone),
        one_pass.clone().with_points(crate::SetKind::LofflerToth),
        one_pass.clone().with_minimise(crate::Minimise::Points),
        one_pass,
    ] {
        let survey = Survey { options: options.clone(), ..Survey::default() };
        let records: Vec<Record> =
            survey.run(graphs.iter().cloned().map(Ok::<_, Error>)).map(Result::unwrap).collect();
        assert!(records.iter().map(|record| (record.index, &record.input)).eq((1..).zip(&graphs)));
        let mut summary = Summary::new(&survey);
        for record in &records {
            assert_eq!(record.biarcs, Some(arcs(&record.input, &options).unwrap().biarcs()));
            let drawing = draw(&record.input, &options).ok();
            assert_eq!(
                record.bends.zip(record.points),
                drawing.map(|drawing| (drawing.bends(), drawing.prefix()))
            );
            summary.add(record);
        }
        assert_eq!(Summary::from_json(&serde_json::to_vec(&summary).unwrap()).unwrap(), summary);
    }
}

#[test]
fn a_non_planar_graph_is_counted_but_an_error_ends_the_stream() {
    let k5 = Graph::from_edges(5, (0..5).flat_map(|v| (0..v).map(move |u| (u, v))));
    let cube = || generate(Family::Cube, None, 0);
    let survey = Survey::default();
    let results = survey.run([k5, cube(), Err(Error::Usage("torn".into())), cube()].into_iter());
    let biarcs: Vec<_> = results.map(|record| record.map(|record| record.biarcs)).collect();
    assert_eq!(biarcs, [Ok(None), Ok(Some(0)), Err(Error::Usage("torn".into()))]);
}

#[cfg(feature = "exact")]
#[test]
fn small_kleetopes_need_k_minus_4_monotone_biarcs_with_every_outer_face() {
    let options = Options { method: Method::Exact, biarcs: Some(Biarcs::Monotone), ..Options::default() };
    let summary = summarise(&Survey { options, kleetope: true, every_face: true }, triangulations(7).iter());
    for (k, graphs) in [(4, 1), (5, 1), (6, 2), (7, 5)] {
        assert!(summary.histogram(3 * k - 4, Measure::Biarcs).eq([(k - 4, graphs)]));
    }
    assert!(!summary.to_string().contains("not proved"));
}

/// This text is a released format, and must stay readable as it is.
const SAVED: &str = r#"{"format":"onebend-survey/1","settings":{"method":"auto","effort":"1","biarcs":"down-up",
"points":"zigzag","kleetope":false,"every_face":false},"by_vertices":{"5":{"graphs":3,"unproved":0,
"biarcs":{"histogram":{"0":2},"worst":["D^{"]},"bends":{"histogram":{"0":1,"1":1},"worst":["D^{"]},
"points":{"histogram":{"5":1,"6":1},"worst":["D^{"]}}}}"#;

#[test]
fn a_saved_summary_opens_and_a_damaged_one_does_not() {
    let report = Summary::from_json(SAVED.as_bytes()).unwrap().to_string();
    assert!(
        report.contains("n = 5: 3 graphs, 1 not planar\n")
            && report.contains("points: mean 5.50, max 6, bound 10\n")
    );
    for (from, to) in [
        ("survey/1", "survey/9"),
        ("\"graphs\":3", "\"graphs\":1"),
        ("\"6\":1", "\"600\":1"),
        ("}}}}", ""),
        ("\"unproved\":0", "\"unproved\":4"),
        ("D^{", "C~"),
    ] {
        assert!(
            matches!(Summary::from_json(SAVED.replace(from, to).as_bytes()), Err(Error::Usage(_))),
            "{to}"
        );
    }
}

#[test]
fn a_released_summary_merges_with_a_new_one_and_keeps_its_bounds() {
    let mut new = summarise(&Survey::default(), triangulations(5).iter());
    assert!(new.to_string().contains("max 5, bound 10, guaranteed 8\n"), "{new}");
    new.merge(&Summary::from_json(SAVED.as_bytes()).unwrap()).unwrap();
    assert!(new.to_string().contains("n = 5: 4 graphs") && !new.to_string().contains("guaranteed"), "{new}");
}

#[test]
fn summaries_merge_only_if_their_drawings_were_made_alike() {
    let plain = Options::default();
    for other in [
        plain.clone().with_biarcs(Biarcs::DownUp),
        plain.clone().with_biarcs(Biarcs::Any),
        plain.with_minimise(crate::Minimise::Bends),
    ] {
        let mut file = Vec::new();
        Summary::new(&Survey { options: other, ..Survey::default() }).write_json(&mut file).unwrap();
        let refusal =
            Summary::new(&Survey::default()).merge(&Summary::from_json(&file).unwrap()).unwrap_err();
        let message = refusal.to_string();
        let (ours, theirs) = message.split_once("; and ").unwrap();
        assert!(!ours.ends_with(theirs), "the message shows no difference: {message}");
    }
}

#[test]
fn a_stopped_survey_keeps_its_finished_records_and_invents_none() {
    let survey = Survey::default();
    let endless = (0..).map(|seed| generate(Family::Stacked, Some(8), seed));
    let mut records = survey.run(endless);
    records.next().unwrap().unwrap();
    survey.options.monitor.stop();
    assert_eq!(records.count() + 1, rayon::current_num_threads() * QUICK_BATCH);
    assert_eq!(survey.run_until_stopped(triangulations(7).into_iter().map(Ok::<_, Error>)).count(), 0);
}

#[test]
fn a_summary_of_monotone_drawings_does_not_merge_with_one_of_any() {
    let mut new = Summary::new(&Survey::default().with_options(Options::default().with_biarcs(Biarcs::Any)));
    let released = Summary::from_json(SAVED.replace("down-up", "any").as_bytes()).unwrap();
    assert!(new.merge(&released).unwrap_err().to_string().contains("drawings from any diagram; and"));
}

#[test]
fn a_graph_too_long_for_the_set_is_above_what_it_would_need() {
    let record = Record {
        overflow: Some(9),
        ..Record::unmeasured(1, generate(Family::Tetrahedron, None, 0).unwrap())
    };
    assert!(record.is_above(Measure::Points, 8) && !record.is_above(Measure::Points, 9));
    assert!(record.is_above(Measure::Bends, 5) && !record.is_above(Measure::Bends, 6));
}
