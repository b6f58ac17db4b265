use std::collections::BTreeSet;

use super::*;
use crate::formats::{Format, ReadOptions, read_from, write_graph};
use crate::planar::Embedding;

fn graph6(graph: &Graph) -> Vec<u8> {
    let mut line = Vec::new();
    write_graph(graph, Format::Graph6, &mut line).unwrap();
    line
}

/// Equal for isomorphic graphs: the degrees, refined by those of the neighbours until that has gone all round.
fn fingerprint(graph: &Graph) -> Vec<u64> {
    let mut colours = vec![1u64; graph.vertex_count()];
    for _ in graph.vertices() {
        let mixed = |v: crate::VertexId| fastrand::Rng::with_seed(colours[v.index()]).u64(..);
        let refined = |v| graph.neighbours(v).map(mixed).fold(mixed(v) >> 1, u64::wrapping_add);
        colours = graph.vertices().map(refined).collect();
    }
    colours.sort_unstable();
    colours
}

#[test]
fn the_counts_are_the_published_ones() {
    for n in 3..=13 {
        assert_eq!(Some(triangulations(n).unwrap().count() as u64), triangulation_count(n), "{n}");
    }
}

#[test]
fn the_graphs_are_those_that_flips_reach() {
    let sorted = |graphs: Vec<Graph>| {
        let mut fingerprints: Vec<_> = graphs.iter().map(fingerprint).collect();
        fingerprints.sort();
        fingerprints
    };
    let ours = sorted((4..=12).flat_map(|n| triangulations(n).unwrap()).collect());
    assert!(ours == sorted(crate::testing::triangulations(12)));
}

#[test]
fn each_graph_is_a_triangulation_and_equals_its_graph6_string() {
    for n in [3, 4, 9, 20, Triangulations::MAX_VERTICES] {
        for graph in triangulations(n).unwrap().take(100) {
            assert!(Embedding::new(&graph).is_ok());
            assert_eq!([graph.vertex_count(), graph.edge_count()], [n, 3 * n - 6]);
            let line = graph6(&graph);
            assert_eq!(
                read_from(&line[..], "line", &ReadOptions::default()).next().unwrap().unwrap().graph,
                graph
            );
        }
    }
}

#[test]
fn shards_are_even_and_make_up_the_whole_in_the_same_numbering() {
    let shards = |count| (0..count).map(move |index| Shard::new(index, count).unwrap());
    for (n, count) in [(3, 2), (7, 8), (10, 3), (12, 5)] {
        let all = triangulations(n).unwrap();
        let whole: BTreeSet<_> = all.clone().map(|graph| graph6(&graph)).collect();
        let mut found = Vec::new();
        for part in shards(count).map(|shard| all.clone().shard(shard)) {
            assert!(part.clone().count() <= 1 + whole.len() * 5 / (4 * count as usize));
            found.extend(shards(2).flat_map(|half| part.clone().shard(half)).map(|graph| graph6(&graph)));
        }
        found.sort();
        assert!(found.iter().eq(&whole), "{n}");
    }
}

#[test]
fn sizes_and_shards_out_of_range_are_refused() {
    assert!(matches!(triangulations(2), Err(Error::Usage(_))));
    assert!(matches!(triangulations(33), Err(Error::TooLarge { .. })));
    for text in ["4/4", "0/0", "-1/4", "1", "1/2/3", "a/b", "0/99999999999"] {
        assert!(text.parse::<Shard>().is_err(), "{text}");
    }
}
