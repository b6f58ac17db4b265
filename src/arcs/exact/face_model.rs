//! The model for monotone diagrams of a triangulation: how the spine runs through each face.
//!
//! - Source: ours. The variant for Kleetopes follows the reduction of Chaplick, Förster, Hoffmann and Kaufmann.
//! - Precondition: a triangulation with at least four vertices, whose embedding is therefore fixed.
//! - Size: linear.
//!
//! Edges are directed from left to right. Inside a face the spine consists of directed *chords* between six
//! *spots*: the corners, and one crossing on each side. Every vertex has one chord in and one out, and one more
//! chord closes the spine through the outer face, along the edge from the last vertex to the first.
//!
//! No order variables are needed. A directed cycle of edges and chords would have a source, a sink or a directed
//! region on each of its sides. The clauses forbid directed regions, and the only source and sink are adjacent. So
//! there is no cycle: the chords form one path, and every edge runs monotonically along it.
//!
//! A Kleetope over k vertices has k − 4 biarcs if each face of its core gets exactly one chord to hold its apex.

use std::collections::HashMap;

use super::{Model, Problem, pages};
use crate::arcs::{ArcDiagram, Biarcs, SpineItem};
use crate::error::Invalid;
use crate::graph::{EdgeId, VertexId};
use crate::sat::{Formula, Lit, Solver};
use crate::support::ids::{IdVec, id_type};

id_type! {
    /// A face of the triangulation that is modelled.
    pub(super) struct TriangleId
}

/// A face. All are walked the same way round.
pub(super) struct Triangle {
    pub corners: [VertexId; 3],
    /// In the core of a Kleetope, the vertex that lies in the face.
    pub apex: Option<VertexId>,
}

/// Spot 2i is corner i, and spot 2i + 1 is the crossing on the side that leaves it.
const SPOTS: usize = 6;

/// One side of a face.
#[derive(Clone, Copy)]
struct Border {
    edge: EdgeId,
    /// The edge is directed as the face is walked.
    along: Lit,
    /// The spine crosses the edge into this face, or out of it.
    enters: Lit,
    leaves: Lit,
    /// The closing chord runs along this side.
    closes: Lit,
}

struct FaceVariables {
    borders: [Border; 3],
    chords: [[Lit; SPOTS]; SPOTS],
}

pub(super) struct FaceModel<'a> {
    problem: &'a Problem,
    triangles: &'a IdVec<TriangleId, Triangle>,
    faces: IdVec<TriangleId, FaceVariables>,
    biarcs: Vec<Lit>,
}

fn spot_pairs() -> impl Iterator<Item = (usize, usize)> + Clone {
    (0..SPOTS).flat_map(|p| (0..SPOTS).filter(move |&q| q != p).map(move |q| (p, q)))
}

/// A diagram with fewest biarcs has no chord from a corner to a crossing beside it, and may draw a chord between
/// two corners in either face of their edge. A Kleetope's core needs such chords to reach every face.
fn is_needed(p: usize, q: usize, in_core: bool) -> bool {
    let ahead = (q + SPOTS - p) % SPOTS;
    ahead != 0 && (in_core || matches!((ahead, p % 2), (2 | 3, _) | (4, 1)))
}

/// One step of a cycle within a face: along a chord, or along half a border.
#[derive(Clone, Copy)]
enum Stretch {
    Chord(usize, usize),
    Border { side: usize, along: bool },
}

/// The directed cycles that could bound a region of a face.
fn region_cycles(in_core: bool) -> Vec<Vec<Stretch>> {
    let mut cycles = Vec::new();
    for (subset, along) in
        (1u32..1 << SPOTS).filter(|set| set.count_ones() > 1).flat_map(|set| [(set, true), (set, false)])
    {
        let spots: Vec<usize> = (0..SPOTS).filter(|p| subset >> p & 1 == 1).collect();
        let count = spots.len();
        for chorded in (0u32..1 << count).filter(|chorded| !in_core || chorded.count_ones() <= 1) {
            let is_chord = |i: usize| chorded >> (i % count) & 1 == 1;
            let stretch = |i: usize| {
                let p = spots[i];
                let q = spots[(i + 1) % count];
                let (from, to) = if along { (p, q) } else { (q, p) };
                if !is_chord(i) {
                    return ((p + 1) % SPOTS == q).then_some(Stretch::Border { side: p / 2, along });
                }
                let crossing_used_twice = q % 2 == 1 && is_chord(i + 1);
                (is_needed(from, to, in_core) && !crossing_used_twice).then_some(Stretch::Chord(from, to))
            };
            cycles.extend((0..count).map(stretch).collect::<Option<Vec<_>>>());
        }
    }
    cycles
}

impl<'a> FaceModel<'a> {
    pub fn new(
        problem: &'a Problem,
        triangles: &'a IdVec<TriangleId, Triangle>,
        formula: &mut Formula,
    ) -> Self {
        let in_core = triangles.iter().any(|triangle| triangle.apex.is_some());
        let edge_between: HashMap<_, _> =
            problem.graph.edges().map(|(e, [u, v])| ((u.min(v), u.max(v)), e)).collect();
        let mut seen: IdVec<EdgeId, Option<Border>> = IdVec::filled(None, problem.graph.edge_count());
        let mut model = Self { problem, triangles, faces: IdVec::default(), biarcs: Vec::new() };
        let turn = formula.variable();
        for triangle in triangles.iter() {
            let corners = triangle.corners;
            let may_be_outer = problem.may_be_outer(triangle);
            let borders = [0, 1, 2].map(|i| {
                let u = corners[i];
                let v = corners[(i + 1) % 3];
                let edge = edge_between[&(u.min(v), u.max(v))];
                let closes = if may_be_outer { formula.variable() } else { Lit::FALSE };
                let border = match seen[edge] {
                    Some(twin) => {
                        Border { edge, along: !twin.along, enters: twin.leaves, leaves: twin.enters, closes }
                    }
                    None => *seen[edge].insert(model.new_edge(formula, edge, closes)),
                };
                for excluded in [border.along, border.enters, border.leaves] {
                    formula.clause([!closes, !excluded]);
                }
                if problem.kind == Biarcs::DownUp {
                    // The spine crosses every biarc from the same hand; a reflection makes that down-up.
                    formula.clause([!border.enters, !border.along, turn]);
                    formula.clause([!border.enters, border.along, !turn]);
                }
                border
            });
            let mut chord = |p, q| if is_needed(p, q, in_core) { formula.variable() } else { Lit::FALSE };
            let chords = std::array::from_fn(|p| std::array::from_fn(|q| chord(p, q)));
            model.faces.push(FaceVariables { borders, chords });
        }
        let cycles = region_cycles(in_core);
        model.faces.iter().for_each(|face| face.constrain(formula, &cycles, in_core));
        model.visit_vertices(formula);
        model
    }

    fn new_edge(&mut self, formula: &mut Formula, edge: EdgeId, closes: Lit) -> Border {
        let [along, enters, leaves, biarc] = [(); 4].map(|()| formula.variable());
        formula.one_if(biarc, [enters, leaves]);
        self.biarcs.push(biarc);
        Border { edge, along, enters, leaves, closes }
    }

    fn visit_vertices(&self, formula: &mut Formula) {
        let mut corners_at = IdVec::<VertexId, Vec<_>>::filled(Vec::new(), self.problem.graph.vertex_count());
        for (triangle, face) in self.triangles.iter().zip(self.faces.iter()) {
            (0..3).for_each(|i| corners_at[triangle.corners[i]].push((face, i)));
        }
        let mut firsts = Vec::new();
        for corners in corners_at.iter().filter(|corners| !corners.is_empty()) {
            let [first, last] = [formula.variable(), formula.variable()];
            formula.one_if(first, corners.iter().map(|(face, i)| face.borders[(i + 2) % 3].closes));
            formula.one_if(last, corners.iter().map(|&(face, i)| face.borders[i].closes));
            formula.one_if(!first, corners.iter().flat_map(|&(face, i)| face.chords.map(|from| from[2 * i])));
            formula.one_if(!last, corners.iter().flat_map(|&(face, i)| face.chords[2 * i]));
            for &(face, i) in corners {
                formula.clause([!first, face.borders[i].along]);
                formula.clause([!last, !face.borders[i].along]);
            }
            firsts.push(first);
        }
        formula.one_if(Lit::TRUE, firsts);
    }
}

impl FaceVariables {
    fn constrain(&self, formula: &mut Formula, cycles: &[Vec<Stretch>], in_core: bool) {
        let Self { borders, chords } = self;
        for (i, border) in borders.iter().enumerate() {
            formula.one_if(border.enters, chords[2 * i + 1]);
            formula.one_if(border.leaves, chords.map(|from| from[2 * i + 1]));
        }
        for cycle in cycles {
            formula.clause(cycle.iter().map(|&stretch| match stretch {
                Stretch::Chord(p, q) => !chords[p][q],
                Stretch::Border { side, along } => borders[side].along.negated_if(along),
            }));
        }
        if in_core {
            return formula
                .one_if(Lit::TRUE, chords.as_flattened().iter().copied().chain(borders.map(|b| b.closes)));
        }
        for ((p, q), (r, s)) in spot_pairs().flat_map(|one| spot_pairs().map(move |other| (one, other))) {
            let low = p.min(q);
            let high = p.max(q);
            if low < r.min(s) && r.min(s) < high && high < r.max(s) {
                formula.clause([!chords[p][q], !chords[r][s]]);
            }
        }
    }
}

impl Model for FaceModel<'_> {
    fn biarcs(&self) -> &[Lit] {
        &self.biarcs
    }

    fn diagram(&self, solution: &Solver) -> Result<ArcDiagram, Invalid> {
        let mut onward = HashMap::new();
        let mut start = None;
        for (triangle, face) in self.triangles.iter().zip(self.faces.iter()) {
            let apex = triangle.apex.map(SpineItem::Vertex);
            let item = |p: usize| match p % 2 {
                0 => SpineItem::Vertex(triangle.corners[p / 2]),
                _ => SpineItem::Crossing(face.borders[p / 2].edge),
            };
            let chords = spot_pairs().filter(|&(p, q)| solution.holds(face.chords[p][q]));
            onward.extend(chords.map(|(p, q)| (item(p), (apex, item(q)))));
            if let Some(i) = face.borders.iter().position(|border| solution.holds(border.closes)) {
                start = Some((apex, item((2 * i + 2) % SPOTS)));
            }
        }
        let steps = std::iter::successors(start, |(_, item)| onward.remove(item));
        pages::complete(self.problem, steps.flat_map(|(apex, item)| apex.into_iter().chain([item])).collect())
    }
}
