//! Kleetopes: recognising them, and reaching k − 4 monotone biarcs without the solver.
//!
//! - Source: ours.
//! - Precondition: the Kleetope of a triangulation with k ≥ 4 vertices, its *core*.
//! - Result: a diagram with k − 4 biarcs, usually.
//! - Time: cubic at worst.
//!
//! `quadrangulation` tends to give k − 3 biarcs, all of them edges of the core. Without one of those crossings
//! the core's spine has as many gaps as the core has faces, and often each face's apex can have a gap of its own.

use super::face_model::{Triangle, TriangleId};
use super::{Problem, pages};
use crate::arcs::{ArcDiagram, SpineItem, quadrangulation};
use crate::graph::VertexId;
use crate::planar::Triangulation;
use crate::sat::Budget;
use crate::support::ids::IdVec;

type Core = IdVec<TriangleId, Triangle>;

/// How many outer faces and matchings are tried.
const TRIES: usize = 16;
/// Those of K4.
const FEWEST_CORE_FACES: usize = 4;

/// The faces of the core, if the graph is a Kleetope.
pub(super) fn core(problem: &Problem) -> Option<Core> {
    let triangles = problem.triangles.as_ref()?;
    let lists = problem.graph.adjacency();
    let mut rims = IdVec::<VertexId, Vec<[VertexId; 2]>>::filled(Vec::new(), problem.graph.vertex_count());
    // Every face of a Kleetope has exactly one corner of degree 3, its apex.
    for Triangle { corners, .. } in triangles.iter() {
        let mut apexes = (0..3).filter(|&i| lists[corners[i]].len() == 3);
        let i = apexes.next().filter(|_| apexes.next().is_none())?;
        rims[corners[i]].push([corners[(i + 1) % 3], corners[(i + 2) % 3]]);
    }
    let face = |(apex, rim): (VertexId, &Vec<[VertexId; 2]>)| {
        let [a, b] = *rim.first()?;
        Some(Triangle { corners: [a, b, rim.iter().find(|side| side[0] == b)?[1]], apex: Some(apex) })
    };
    Some(rims.entries().filter_map(face).collect::<Core>()).filter(|core| core.len() >= FEWEST_CORE_FACES)
}

/// A monotone diagram with k − 4 biarcs, if one is found this way.
pub(super) fn shortcut(problem: &Problem, core: &Core, budget: &Budget) -> Option<ArcDiagram> {
    let triangulation = Triangulation::new(&problem.embedding);
    let mut rng = fastrand::Rng::with_seed(0);
    let mut is_apex: IdVec<VertexId, bool> = IdVec::filled(false, problem.graph.vertex_count());
    core.iter().filter_map(|face| face.apex).for_each(|apex| is_apex[apex] = true);
    let bases = (0..TRIES).take_while(|_| !budget.is_spent()).map(|_| triangulation.random_base(&mut rng));
    bases.flat_map(|base| quadrangulation::diagrams(&triangulation, base)).flatten().find_map(|diagram| {
        let in_core = |item: &SpineItem| match *item {
            SpineItem::Vertex(v) => !is_apex[v],
            SpineItem::Crossing(e) => problem.graph.ends(e).iter().all(|&v| !is_apex[v]),
        };
        let spine: Vec<SpineItem> = diagram.spine().iter().copied().filter(in_core).collect();
        let spare = (0..spine.len())
            .filter(|&i| spine.len() == core.len() + 1 && matches!(spine[i], SpineItem::Crossing(_)));
        let shortened =
            spare.take_while(|_| !budget.is_spent()).map(|i| [&spine[..i], &spine[i + 1..]].concat());
        shortened
            .filter_map(|spine| seat_apexes(problem, core, &spine))
            .find_map(|spine| pages::complete(problem, spine).ok())
    })
}

/// Puts an apex before each item of the core's spine, whose ends count as neighbours, in a face that holds both.
fn seat_apexes(problem: &Problem, core: &Core, spine: &[SpineItem]) -> Option<Vec<SpineItem>> {
    let holds = |face: &Triangle, item: SpineItem| match item {
        SpineItem::Vertex(v) => face.corners.contains(&v),
        SpineItem::Crossing(e) => problem.graph.ends(e).iter().all(|v| face.corners.contains(v)),
    };
    let suits = |face: &Triangle, gap: usize| match gap.checked_sub(1) {
        Some(before) => holds(face, spine[gap]) && holds(face, spine[before]),
        None => holds(face, spine[0]) && holds(face, spine[spine.len() - 1]) && problem.may_be_outer(face),
    };
    let mut waiting = Vec::with_capacity(core.len());
    for face in core.iter() {
        let gaps: Vec<usize> = (0..spine.len()).filter(|&gap| suits(face, gap)).collect();
        waiting.push((face.apex?, Some(gaps).filter(|gaps| !gaps.is_empty())?));
    }
    // A gap suits at most two faces, so serving the face with the fewest gaps first never spoils a solution.
    let mut seated = vec![None; spine.len()];
    while let Some(next) = (0..waiting.len()).min_by_key(|&i| waiting[i].1.len()) {
        let (apex, gaps) = waiting.swap_remove(next);
        let gap = *gaps.first()?;
        seated[gap] = Some(SpineItem::Vertex(apex));
        waiting.iter_mut().for_each(|(_, gaps)| gaps.retain(|&other| other != gap));
    }
    Some(seated.into_iter().zip(spine).flat_map(|(apex, &item)| apex.into_iter().chain([item])).collect())
}
