//! The order in which a triangulation is drawn. It depends on the graph and its outer face, and not on the points.
//!
//! A *region* is a cycle of drawn edges round one component of vertices that are not yet placed. One of those that has
//! k ≥ 2 neighbours on the cycle comes next. Its k edges, the *routes*, cut the region into k smaller ones, each of
//! which is a face or again a region.

use std::cmp::Reverse;
use std::ops::Range;

use super::super::mask::{Bits, members};
use super::canonical::Canonical;
use crate::graph::VertexId;
use crate::support::ids::{Id, IdVec, id_type};

id_type! {
    /// Regions are numbered so that each is followed at once by all those within it.
    pub(super) struct RegionId
}

id_type! {
    /// An edge, numbered in the order in which it is drawn. The first three are the sides of the outer face.
    pub(super) struct RouteId
}

/// What makes a vertex a good next one, beside its degree: each edge to the cycle leaves it fewer points to try, and
/// each vertex that it cuts off from the largest part is searched apart from that.
const ROUTE_WEIGHT: u32 = 8;
const SPLIT_WEIGHT: u32 = 4;
/// Regions with no more vertices than this are searched before their siblings, since they fail at little cost.
const SMALL_REGION: u32 = 2;

pub(super) struct Plan {
    pub regions: IdVec<RegionId, Region>,
    pub routes: IdVec<RouteId, Route>,
    /// The cycles of all regions: each vertex with the edge to the next.
    pub sides: Vec<(VertexId, RouteId)>,
    /// What it cost to make, in the steps of the search.
    pub steps: u64,
}

pub(super) struct Region {
    /// The vertex that is placed in it, and how many it holds with that one.
    pub vertex: VertexId,
    pub size: u32,
    pub sides: Range<usize>,
    /// The vertex's first and last edge, in the order of the cycle.
    pub routes: [RouteId; 2],
    /// `None` for the whole inside of the outer face.
    pub origin: Option<Origin>,
}

/// How a region was cut from a larger one.
#[derive(Clone, Copy)]
pub(super) struct Origin {
    pub parent: RegionId,
    /// The route that the region follows on the way round the parent's vertex.
    pub after: RouteId,
    /// The later of its two routes. Only a change up to that one can give the region another shape.
    pub closed_by: RouteId,
}

pub(super) struct Route {
    /// The region's vertex, and its neighbour on the cycle.
    pub ends: [VertexId; 2],
    /// Where that neighbour stands in `sides`.
    pub side: usize,
    /// The number of vertices between this route and the next.
    pub enclosed: u32,
}

/// A triangulation in the form that plans are made from.
pub(super) struct Planner<M> {
    neighbours: IdVec<VertexId, M>,
    /// For each edge with a direction, the third corner of the face on one side.
    apex: Vec<u8>,
    /// Those whose least degree is highest come first: on the hull, a vertex sees the most.
    pub faces: Vec<[VertexId; 3]>,
}

impl<M: Bits> Planner<M> {
    pub fn new(graph: &Canonical) -> Self {
        let n = graph.vertex_count();
        let mut neighbours: IdVec<VertexId, M> = IdVec::filled(M::EMPTY, n);
        let mut apex = vec![0; n * n];
        let mut faces = Vec::with_capacity(2 * n);
        graph.corners().for_each(|[v, a, b]| {
            neighbours[v] |= M::only(a);
            apex[v.get() * n + a.get()] = b.get() as u8;
            if v < a && v < b {
                faces.push([v, b, a]);
            }
        });
        faces.sort_by_cached_key(|face| Reverse(face.iter().map(|&v| neighbours[v].count()).min()));
        Self { neighbours, apex, faces }
    }

    pub fn vertex_count(&self) -> usize {
        self.neighbours.len()
    }

    pub fn plan(&self, outer: [VertexId; 3]) -> Plan {
        let n = self.vertex_count();
        let (regions, routes) = (IdVec::with_capacity(n), IdVec::with_capacity(3 * n));
        let mut plan = Plan { regions, routes, sides: Vec::with_capacity(6 * n), steps: 0 };
        let mut inner = M::first(n);
        for (side, &v) in outer.iter().enumerate() {
            let route = plan.routes.add(Route { ends: [v, outer[(side + 1) % 3]], side, enclosed: 0 });
            plan.sides.push((v, route));
            inner &= !M::only(v);
        }
        let mut waiting = vec![(0..3, inner, None)];
        while let Some((sides, inner, origin)) = waiting.pop() {
            let cycle = plan.sides[sides.clone()].iter().fold(M::EMPTY, |mask, &(v, _)| mask | M::only(v));
            let vertex = self.next_vertex(cycle, inner);
            plan.steps += u64::from(inner.count().pow(2) / 4 + 4);
            let first = plan.routes.len();
            for side in sides.clone().filter(|&side| self.neighbours[vertex].has(plan.sides[side].0)) {
                plan.routes.add(Route { ends: [vertex, plan.sides[side].0], side, enclosed: 0 });
            }
            let last = plan.routes.len() - 1;
            let routes = [first, last].map(RouteId::at);
            let parent = plan.regions.add(Region {
                vertex,
                size: inner.count(),
                sides: sides.clone(),
                routes,
                origin,
            });

            let siblings = waiting.len();
            for route in (first..=last).rev() {
                let [after, next] = [route, if route == last { first } else { route + 1 }].map(RouteId::at);
                let [from, to] = [after, next].map(|route| plan.routes[route].side);
                let following = |side: usize| if side + 1 == sides.end { sides.start } else { side + 1 };
                let [a, b] = [from, following(from)].map(|side| plan.sides[side].0.get());
                let apex = VertexId::at(self.apex[a * n + b].into());
                if apex == vertex {
                    continue;
                }
                let start = plan.sides.len();
                let mut side = from;
                while side != to {
                    plan.sides.push(plan.sides[side]);
                    side = following(side);
                }
                plan.sides.extend([(plan.sides[to].0, next), (vertex, after)]);
                let part = self.component(apex, inner & !M::only(vertex));
                plan.routes[after].enclosed = part.count();
                let origin = Origin { parent, after, closed_by: after.max(next) };
                waiting.push((start..plan.sides.len(), part, Some(origin)));
            }
            waiting[siblings..].sort_by_key(|(_, part, _)| part.count() <= SMALL_REGION);
        }
        plan
    }

    /// The apex of any side of the cycle has two neighbours on it, so there is a choice.
    fn next_vertex(&self, cycle: M, inner: M) -> VertexId {
        let merit = |v: VertexId| {
            let routes = Some((self.neighbours[v] & cycle).count()).filter(|&routes| routes >= 2)?;
            let mut rest = inner & !M::only(v);
            let mut largest = 0;
            while let Some(start) = { rest }.pop() {
                let part = self.component(start, rest);
                largest = part.count().max(largest);
                rest &= !part;
            }
            Some(
                ROUTE_WEIGHT * routes + SPLIT_WEIGHT * (inner.count() - largest) + self.neighbours[v].count(),
            )
        };
        members(inner).max_by_key(|&v| merit(v)).expect("a region holds a vertex")
    }

    /// The component of `start` in the graph that `vertices` induce.
    fn component(&self, start: VertexId, vertices: M) -> M {
        let mut component = M::only(start);
        let mut waiting = component;
        while let Some(v) = waiting.pop::<VertexId>() {
            let new = self.neighbours[v] & vertices & !component;
            component |= new;
            waiting |= new;
        }
        component
    }
}
