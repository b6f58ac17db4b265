use super::*;
use crate::generate::{Family, generate, triangulations};

/// The summary for all triangulations with `n` vertices and straight edges.
fn straight(points: Points, n: usize) -> FitSummary {
    let survey = FitSurvey::new(points, Options::default().with_straight(true).with_timeout(None));
    let mut summary = FitSummary::new(&survey).with_all(n);
    survey
        .run(triangulations(n).unwrap().map(Ok::<_, Error>))
        .for_each(|record| summary.add(&record.unwrap()));
    summary
}

#[test]
fn the_published_set_holds_every_triangulation_with_11_vertices() {
    let summary = straight(Points::open("examples/points/universal-11.txt").unwrap(), 11);
    assert_eq!(summary.count(Fit::Fits), 1249);
    assert_eq!((summary.verdict(), summary.universal_for()), (Fit::Fits, Some(11)));
}

#[test]
fn n_zigzag_points_hold_most_small_triangulations() {
    for (n, fit, cannot) in [(9, 45, 5), (10, 193, 40)] {
        let summary = straight(Points::zigzag(n).unwrap(), n);
        assert_eq!([summary.count(Fit::Fits), summary.count(Fit::Impossible)], [fit, cannot]);
        assert_eq!((summary.verdict(), summary.universal_for()), (Fit::Impossible, None));
    }
}

#[test]
fn an_incomplete_summary_says_no_yes_and_does_not_merge() {
    let mut whole = straight(Points::grid(5, 5).unwrap(), 6);
    assert_eq!(whole.verdict(), Fit::Fits);
    let mut part = whole.clone();
    part.mark_incomplete();
    let mut file = Vec::new();
    part.write_json(&mut file).unwrap();
    let part = FitSummary::from_json(&file).unwrap();
    assert_eq!((part.verdict(), part.universal_for()), (Fit::Undecided, None));
    assert!(whole.merge(&part).is_err());
}

#[test]
fn a_set_is_not_universal_while_a_triangulation_is_lacking_or_undecided() {
    let survey = FitSurvey::new(Points::grid(5, 5).unwrap(), Options::default());
    let mut records: Vec<_> =
        survey.run(triangulations(7).unwrap().map(Ok::<_, Error>)).map(Result::unwrap).collect();
    let last = records.pop().unwrap();
    let mut lacking = FitSummary::new(&survey).with_all(7);
    records.iter().for_each(|record| lacking.add(record));
    let mut undecided = lacking.clone();
    undecided.add(&FitRecord { fit: Fit::Undecided, bends: None, ..last });
    for summary in [lacking, undecided] {
        assert_eq!((summary.verdict(), summary.universal_for()), (Fit::Undecided, None));
        assert!(!summary.to_string().contains("universal"));
    }
}

#[test]
fn a_summary_of_all_sorts_of_graphs_opens_again_but_no_impossible_one_does() {
    let complete = |n: u32| Graph::from_edges(n as usize, (0..n).flat_map(|v| (0..v).map(move |u| (u, v))));
    let graphs = (0..=5).map(complete).chain([20, 1200].map(|n| generate(Family::Tree, Some(n), 0)));
    let survey = FitSurvey::new(Points::grid(2, 2).unwrap(), Options::default());
    let mut summary = FitSummary::new(&survey);
    survey.run(graphs).for_each(|record| summary.add(&record.unwrap()));
    assert_eq!([Fit::Fits, Fit::Impossible, Fit::NotPlanar].map(|fit| summary.count(fit)), [4, 3, 1]);
    let saved = serde_json::to_value(&summary).unwrap();
    assert_eq!(FitSummary::from_json(saved.to_string().as_bytes()).unwrap(), summary);

    for (vertices, key, value) in [
        ("20", "fits", "1"),
        ("20", "impossible", "0"),
        ("4", "impossible_examples", "[]"),
        ("4", "impossible_examples", r#"["Bw"]"#),
        ("4", "impossible_examples", r#"["C~", "C^"]"#),
        ("4", "impossible_examples", r#"["C~\nverdict: yes"]"#),
        ("3", "undecided_examples", r#"["Bw"]"#),
        ("3", "not_planar", "1"),
        ("3", "fits", "0"),
        ("3", "fits", "18446744073709551615"),
    ] {
        let mut edited = saved.clone();
        edited["by_vertices"][vertices][key] = serde_json::from_str(value).unwrap();
        let refusal = FitSummary::from_json(edited.to_string().as_bytes()).unwrap_err().to_string();
        assert!(refusal.contains(&format!("for {vertices} vertices are impossible")), "{key}: {refusal}");
    }
}
