use super::*;

fn degrees(graph: &Graph) -> Vec<usize> {
    let lists = graph.adjacency();
    let mut degrees: Vec<usize> = graph.vertices().map(|v| lists[v].len()).collect();
    degrees.sort_unstable();
    degrees
}

#[test]
fn named_graphs_have_their_degrees() {
    let named = |family| degrees(&generate(family, None, 0).unwrap());
    assert_eq!(named(Family::Tetrahedron), [3; 4]);
    assert_eq!(named(Family::Cube), [3; 8]);
    assert_eq!(named(Family::Octahedron), [4; 6]);
    assert_eq!(named(Family::Dodecahedron), [3; 20]);
    assert_eq!(named(Family::Icosahedron), [5; 12]);
    assert_eq!(named(Family::GoldnerHarary), [3, 3, 3, 3, 3, 3, 6, 6, 8, 8, 8]);
}

#[test]
fn every_family_is_planar_and_of_the_size_asked_for() {
    for (&family, n) in Family::ALL.iter().flat_map(|family| (0..40).map(move |n| (family, n))) {
        let size = match family.recipe() {
            Recipe::Fixed(_) => None,
            Recipe::Sized(least, _) | Recipe::Seeded(least, _) if n >= least => Some(n),
            _ => {
                assert!(matches!(generate(family, Some(n), 0), Err(Error::Usage(_))));
                continue;
            }
        };
        let graph = generate(family, size, n as u64).unwrap();
        assert!(Embedding::new(&graph).is_ok() && graph.dropped_loops() + graph.dropped_repeats() == 0);
        assert!(
            size.is_none_or(|n| (n.saturating_sub(3)..=n).contains(&graph.vertex_count())),
            "{family} {n}"
        );
        if matches!(
            family,
            Family::Delaunay | Family::Flipped | Family::Stacked | Family::Kleetope | Family::NestedTriangles
        ) {
            assert_eq!(graph.edge_count(), 3 * graph.vertex_count() - 6, "{family} {n}");
        }
    }
}

#[test]
fn the_seed_decides() {
    let flipped = |seed| generate(Family::Flipped, Some(30), seed).unwrap();
    assert_eq!(flipped(1), flipped(1));
    assert_ne!(degrees(&flipped(1)), degrees(&flipped(2)));
}

#[test]
fn a_kleetope_has_a_vertex_per_face() {
    let of_cube = kleetope(&generate(Family::Cube, None, 0).unwrap()).unwrap();
    assert_eq!(degrees(&of_cube), [[4; 6].as_slice(), &[6; 8]].concat());
}
