//! The guarantee of the built-in sets. `benches/point_sets.py sets` surveys the largest ones too.

use super::super::regions::Canonical;
use super::*;
use crate::custom::BuiltIn;
use crate::planar::Triangulation;
use crate::support::random::Random;
use crate::survey::{Fit, FitSurvey};

fn renumbered(graph: &Graph, rng: &mut Rng) -> Graph {
    let mut number: Vec<u32> = (0..graph.vertex_count() as u32).collect();
    rng.permute(&mut number);
    let mut edges: Vec<(u32, u32)> =
        graph.edges().map(|(_, ends)| ends.map(|v| number[v.index()]).into()).collect();
    rng.permute(&mut edges);
    Graph::from_edges(number.len(), edges).unwrap()
}

#[test]
fn each_set_up_to_12_vertices_holds_every_triangulation() {
    for &family in BuiltIn::ALL {
        for n in 3..=12 {
            let options = Options::default().with_timeout(None).with_clearance(family.clearance(n));
            let survey = FitSurvey::new(family.points(n).unwrap(), options);
            let graphs = crate::generate::triangulations(n).unwrap().map(Ok::<_, Error>);
            let fits = survey.run(graphs).filter(|record| record.as_ref().unwrap().fit == Fit::Fits).count();
            assert_eq!(fits, [1, 1, 1, 2, 5, 14, 50, 233, 1249, 7595][n - 3], "{family}:{n}");
        }
    }
}

/// This is what makes a survey of one numbering a proof for all.
#[test]
fn triangulations_have_the_same_form_exactly_if_they_are_isomorphic() {
    let mut rng = Rng::with_seed(11);
    let form = |graph: &Graph| Canonical::new(&Triangulation::new(&Embedding::new(graph).unwrap())).0;
    let mut forms: Vec<Canonical> = Vec::new();
    for graph in triangulations(10) {
        let own = form(&graph);
        assert!((0..4).all(|_| form(&renumbered(&graph, &mut rng)) == own) && !forms.contains(&own));
        forms.push(own);
    }
}

#[test]
fn any_planar_graph_is_drawn_on_the_set_for_its_size_or_a_larger_one() {
    let mut rng = Rng::with_seed(12);
    let tiny = (0..4).map(|n| Graph::from_edges(n, (1..n as u32).map(|v| (0, v))).unwrap());
    let graphs: Vec<Graph> = (0..150).map(|_| random_planar(&mut rng, 15)).chain(tiny).collect();
    for graph in graphs {
        let graph = renumbered(&graph, &mut rng);
        for &family in BuiltIn::ALL {
            for n in [graph.vertex_count(), rng.usize(graph.vertex_count()..=BuiltIn::MAX_VERTICES)] {
                let set = PreparedSet::new(&family.points(n).unwrap());
                let outcome = decide(&graph, &set, &Options::default(), Goal::AnyDrawing).unwrap();
                let Outcome::Drawn(drawing) = outcome else { panic!("{outcome}: {graph:?} on {family}:{n}") };
                assert!(family.clearance(n).is_none_or(|clearance| drawing.has_clearance(&clearance)));
            }
        }
    }
}

#[test]
fn a_set_is_known_by_its_points_and_has_its_size() {
    for n in 1..=BuiltIn::MAX_VERTICES {
        let [smallest, readable] =
            [BuiltIn::Smallest, BuiltIn::Readable].map(|family| family.points(n).unwrap());
        assert_eq!(smallest.len(), n + usize::from(n > 10));
        assert_eq!(BuiltIn::of(&readable), Some((BuiltIn::Readable, n)));
        assert_eq!(BuiltIn::of(&smallest).map(|(_, vertices)| vertices), Some(n));
    }
    assert_eq!(BuiltIn::of(&Points::grid(2, 2).unwrap()), None);
}
