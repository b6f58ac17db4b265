//! The search below one root: it follows a plan, and jumps back when a region cannot be filled.
//!
//! Each region and each route is in progress at most once at a time. So its state has a fixed place, and where the search
//! stands is all that a stack would have to remember.

use super::super::mask::Bits;
use super::frames::Frame;
use super::lines::Lines;
use super::plan::{Plan, RegionId, RouteId};
use crate::graph::VertexId;
use crate::points::PointIndex;
use crate::support::ids::{Id, IdVec};

/// Looking at this many segments from one point costs about as much as a step.
const SHADOWS_PER_STEP: usize = 6;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Progress {
    Found,
    /// Everything was tried.
    Exhausted,
    /// The steps ran out. The search can go on.
    Paused,
}

#[derive(Clone, Copy)]
enum Position {
    Enter(RegionId),
    Place(RegionId),
    Route(RegionId, RouteId),
}

/// What is left in a region, after its vertex and some of its routes.
#[derive(Clone, Copy, Default)]
struct Remaining<M> {
    /// The points that may still be taken, and those of them that are in no part that is closed.
    free: M,
    open: M,
    /// The vertices and bends that a new segment could come near.
    used: M,
    /// The vertices in the parts that are not closed.
    vertices: u32,
    /// The bends allowed from here to any innermost region, and in the whole drawing.
    path_bends: u32,
    total_bends: u32,
    has_bend: bool,
}

#[derive(Clone, Copy, Default)]
struct RegionState<M> {
    /// The points that the vertex has yet to try: first those that see all its neighbours.
    untried: [M; 2],
    /// How many segments the cycle has.
    segments: usize,
    /// What the vertex sees, once a bend has asked.
    visible: Option<M>,
    before: Remaining<M>,
    after: Remaining<M>,
}

#[derive(Clone, Copy, Default)]
struct RouteState<M> {
    /// What the neighbour on the cycle sees.
    visible: M,
    /// The sum of `Line::below` over the cycle up to the next route's neighbour, and over this route.
    below_cycle: M,
    below_route: M,
    /// The points between this route and the next.
    enclosed: M,
    may_be_straight: bool,
    /// The bends that it has yet to try. They are listed only once the straight way has failed.
    untried: Option<M>,
    before: Remaining<M>,
}

pub(super) struct Backtracker<M> {
    position: Position,
    pub points: IdVec<VertexId, PointIndex>,
    pub bends: IdVec<RouteId, Option<PointIndex>>,
    regions: IdVec<RegionId, RegionState<M>>,
    routes: IdVec<RouteId, RouteState<M>>,
    /// Room for two segments for each of the plan's sides.
    segments: Vec<[PointIndex; 2]>,
    /// What the frame leaves.
    root: Remaining<M>,
    /// A step tries a vertex on a point, or an edge on one way.
    pub steps: u64,
}

impl<M: Bits> Backtracker<M> {
    pub fn new(vertices: usize) -> Self {
        Self {
            position: Position::Enter(RegionId::at(0)),
            points: IdVec::filled(PointIndex::NONE, vertices),
            bends: IdVec::filled(None, 3 * vertices - 6),
            regions: IdVec::filled(RegionState::default(), vertices - 3),
            routes: IdVec::filled(RouteState::default(), 3 * vertices - 6),
            segments: Vec::new(),
            root: Remaining::default(),
            steps: 0,
        }
    }

    /// Puts the outer face on a frame, in one of six ways. The limits are for the bends inside the frame.
    pub fn start(&mut self, plan: &Plan, frame: &Frame<M>, way: usize, [path_bends, total_bends]: [u32; 2]) {
        for (side, &(v, route)) in plan.sides[..3].iter().enumerate() {
            let corner = if way < 3 { (way + side) % 3 } else { (way - side) % 3 };
            self.points[v] = frame.corners[corner];
            self.bends[route] = frame.bends[if way < 3 { corner } else { (corner + 2) % 3 }];
        }
        self.segments.resize(self.segments.len().max(2 * plan.sides.len()), [PointIndex::NONE; 2]);
        self.root = Remaining { free: frame.inside, path_bends, total_bends, ..Remaining::default() };
        self.position = Position::Enter(RegionId::at(0));
    }

    /// Goes on until `steps` reaches this number.
    pub fn run(&mut self, lines: &Lines<M>, plan: &Plan, last_step: u64) -> Progress {
        let mut position = self.position;
        while self.steps < last_step {
            position = match position {
                Position::Enter(region) if region.get() == plan.regions.len() => return Progress::Found,
                Position::Enter(region) => {
                    self.enter(lines, plan, region);
                    Position::Place(region)
                }
                Position::Place(region) if self.place(plan, region) => {
                    Position::Route(region, plan.regions[region].routes[0])
                }
                // Regions are independent, so no other choice within a sibling could help this one.
                Position::Place(region) => match plan.regions[region].origin {
                    Some(origin) => Position::Route(origin.parent, origin.closed_by),
                    None => return Progress::Exhausted,
                },
                Position::Route(region, route) => {
                    let [first, last] = plan.regions[region].routes;
                    match self.route(lines, plan, region, route) {
                        true if route == last => Position::Enter(RegionId::at(region.get() + 1)),
                        true => Position::Route(region, RouteId::at(route.get() + 1)),
                        false if route == first => Position::Place(region),
                        false => Position::Route(region, RouteId::at(route.get() - 1)),
                    }
                }
            };
        }
        self.position = position;
        Progress::Paused
    }

    /// Works out what depends on the region's cycle alone, and the points that its vertex may take.
    fn enter(&mut self, lines: &Lines<M>, plan: &Plan, id: RegionId) {
        let region = &plan.regions[id];
        let mut left = region.origin.map_or(self.root, |origin| {
            let parent = self.regions[origin.parent].after;
            let total_bends = self.regions[RegionId::at(id.get() - 1)].after.total_bends;
            Remaining { free: parent.free & self.routes[origin.after].enclosed, total_bends, ..parent }
        });
        (left.used, left.vertices, left.has_bend) = (M::EMPTY, region.size - 1, false);

        let [first, last] = region.routes.map(RouteId::get);
        let routes = &mut self.routes.as_mut_slice()[first..=last];
        let planned = &plan.routes.as_slice()[first..=last];
        routes.iter_mut().for_each(|route| route.below_cycle = M::EMPTY);
        let segments = &mut self.segments[2 * region.sides.start..];
        let mut count = 0;
        // The sides before the first route's neighbour belong to the last part.
        let (mut part, mut next_part) = (last - first, 0);
        for side in region.sides.clone() {
            if planned.get(next_part).is_some_and(|route| route.side == side) {
                (part, next_part) = (next_part, next_part + 1);
            }
            let (v, edge) = plan.sides[side];
            let next = if side + 1 == region.sides.end { region.sides.start } else { side + 1 };
            let mut from = self.points[v];
            let mut reach = |to: PointIndex| {
                left.used |= M::only(to);
                routes[part].below_cycle ^= lines.line(from, to).below;
                segments[count] = [std::mem::replace(&mut from, to), to];
                count += 1;
            };
            self.bends[edge].map(&mut reach);
            reach(self.points[plan.sides[next].0]);
        }

        // Each neighbour that a point does not see costs a bend. Entry k has the points that miss at most k.
        let mut missing = [left.free; 3];
        for (route, planned) in routes.iter_mut().zip(planned) {
            route.visible = sight(lines, self.points[planned.ends[1]], &segments[..count]);
            let [none, one, two] = missing;
            missing = [none & route.visible, none | (one & route.visible), one | (two & route.visible)];
        }
        self.steps += (1 + routes.len() * count / SHADOWS_PER_STEP) as u64;
        let spare = left.free.count().saturating_sub(region.size);
        let allowed = missing.get(spare.min(left.path_bends).min(left.total_bends) as usize);
        let state = &mut self.regions[id];
        state.untried = [missing[0], *allowed.unwrap_or(&left.free) & !missing[0]];
        (state.segments, state.before) = (count, left);
    }

    /// Puts the region's vertex on its next point, if there is one.
    #[inline]
    fn place(&mut self, plan: &Plan, id: RegionId) -> bool {
        let state = &mut self.regions[id];
        let Some(point) = state.untried[0].pop().or_else(|| state.untried[1].pop()) else { return false };
        self.steps += 1;
        self.points[plan.regions[id].vertex] = point;
        state.visible = None;
        let free = state.before.free & !M::only(point);
        let left = Remaining { free, open: free, used: state.before.used | M::only(point), ..state.before };
        self.open(plan.regions[id].routes[0], point, left);
        true
    }

    #[inline]
    fn open(&mut self, route: RouteId, from: PointIndex, before: Remaining<M>) {
        let state = &mut self.routes[route];
        (state.may_be_straight, state.untried, state.before) = (state.visible.has(from), None, before);
    }

    /// Draws an edge on its next way that works, if there is one.
    #[inline]
    fn route(&mut self, lines: &Lines<M>, plan: &Plan, region: RegionId, id: RouteId) -> bool {
        let [from, to] = plan.routes[id].ends.map(|v| self.points[v]);
        if std::mem::take(&mut self.routes[id].may_be_straight) && self.try_way(lines, plan, region, id, None)
        {
            return true;
        }
        let route = &self.routes[id];
        let mut untried = route.untried.unwrap_or_else(|| {
            let left = &route.before;
            if left.path_bends.min(left.total_bends) == 0 || left.open.count() <= left.vertices {
                return M::EMPTY;
            }
            let state = &mut self.regions[region];
            let cycle = &self.segments[2 * plan.regions[region].sides.start..][..state.segments];
            let visible = *state.visible.get_or_insert_with(|| sight(lines, from, cycle));
            // A bend in line with the ends is idle, or doubles back.
            left.open & visible & route.visible & (lines.left(from, to) | lines.left(to, from))
        });
        while let Some(bend) = untried.pop() {
            if self.try_way(lines, plan, region, id, Some(bend)) {
                self.routes[id].untried = Some(untried);
                return true;
            }
        }
        false
    }

    /// Draws an edge on a way that crosses no side of the cycle, unless something else speaks against it.
    #[inline(always)]
    fn try_way(
        &mut self,
        lines: &Lines<M>,
        plan: &Plan,
        region: RegionId,
        id: RouteId,
        bend: Option<PointIndex>,
    ) -> bool {
        self.steps += 1;
        let [from, to] = plan.routes[id].ends.map(|v| self.points[v]);
        let mut left = self.routes[id].before;
        let first_half = lines.line(from, bend.unwrap_or(to));
        let (mut near, mut below) = (first_half.near, first_half.below);
        if let Some(bend) = bend {
            near |= lines.line(bend, to).near;
            below ^= lines.line(bend, to).below;
            left.used |= M::only(bend);
            left.path_bends -= 1;
            left.total_bends -= 1;
            left.has_bend = true;
        }
        if near & left.used != M::EMPTY {
            return false;
        }
        left.free &= !(near | left.used);
        left.open &= left.free;

        // This route closes the part after the one before it. That part and the rest each need room.
        let [first, last] = plan.regions[region].routes;
        if id != first {
            let before = RouteId::at(id.get() - 1);
            let previous = &mut self.routes[before];
            previous.enclosed = (below ^ previous.below_route ^ previous.below_cycle) & left.open;
            if previous.enclosed.count() < plan.routes[before].enclosed {
                return false;
            }
            left.open &= !previous.enclosed;
            left.vertices -= plan.routes[before].enclosed;
        }
        if left.open.count() < left.vertices {
            return false;
        }
        // Straight routes share an end, and so cannot cross.
        let crosses = |earlier: RouteId| {
            let (end, turn) = (self.points[plan.routes[earlier].ends[1]], self.bends[earlier]);
            let blocks = |segment: [PointIndex; 2]| {
                lines.shadow(from, segment).has(bend.unwrap_or(to))
                    || bend.is_some_and(|bend| lines.shadow(bend, segment).has(to))
            };
            blocks([from, turn.unwrap_or(end)]) || turn.is_some_and(|turn| blocks([turn, end]))
        };
        if left.has_bend && (first.get()..id.get()).map(RouteId::at).any(crosses) {
            return false;
        }

        self.bends[id] = bend;
        self.routes[id].below_route = below;
        if id == last {
            self.routes[id].enclosed = left.open;
            self.regions[region].after = left;
        } else {
            self.open(RouteId::at(id.get() + 1), from, left);
        }
        true
    }
}

/// What a point in or on a cycle sees of its inside. In a triangle that is everything.
#[inline]
fn sight<M: Bits>(lines: &Lines<M>, from: PointIndex, cycle: &[[PointIndex; 2]]) -> M {
    if cycle.len() == 3 { !M::EMPTY } else { lines.visible(from, cycle) }
}
