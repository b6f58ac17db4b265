//! The beam: a few walks side by side, of which the best go on after each removed vertex.

use super::cut::Cut;
use super::half_edges::HalfEdges;
use super::moves::MoveFinder;
use super::rules::{Plan, Rules, Spent};
use super::seams;
use super::shortlist::{Shortlist, Step};
use crate::arcs::Side;
use crate::planar::map::HalfEdge;

/// The edges that a walk may look at per layer, on average, before hubs have to wait. Usual is 10 to 30.
const WORK_ALLOWED: u64 = 64;
/// At this many only the best walk goes on. Walks that parted long ago are costly to copy, and that leaves none.
const WORK_NARROWS: u64 = 128;
/// At this many the search gives up, which makes its time linear on every graph.
const WORK_LIMIT: u64 = 256;

/// A finished walk.
pub(super) struct Route {
    pub seam: HalfEdge,
    /// One for each vertex but the last.
    pub steps: Vec<Step>,
    pub spent: Spent,
}

#[derive(Clone, Copy)]
struct Walker {
    /// Its place in `Beam::cuts`.
    cut: usize,
    spent: Spent,
}

struct Beam<const LEFT: bool> {
    /// As many as the beam has been wide. A walk that forks takes over the cut of one that ended.
    cuts: Vec<Cut<LEFT>>,
    spare: Vec<usize>,
    walkers: Vec<Walker>,
    previous: Vec<Walker>,
    /// For each walker: whether it has a move, or whether a child has taken its cut.
    marks: Vec<bool>,
    /// The steps of all layers, and where each layer starts.
    steps: Vec<Step>,
    layers: Vec<u32>,
}

/// The best walk that the beam finds, unless it is stopped, gives up, or cannot get within the plan's ceiling.
pub(super) fn search<const LEFT: bool>(edges: &HalfEdges, rules: Rules, plan: &Plan) -> Option<Route> {
    let n = edges.map.node_count();
    let width = plan.width.clamp(1, Shortlist::MAX_WIDTH);
    let mut rng = fastrand::Rng::with_seed(plan.seed);
    let seams = seams::choose(edges, width, plan.seed, &mut rng);
    let shortlist = Shortlist::new(width);
    let mut finder = MoveFinder {
        edges,
        rules,
        remaining: n,
        shortlist,
        work: 0,
        is_overdrawn: false,
        twins: Vec::new(),
        salt: rng.u64(..),
    };
    let mut beam = Beam::<LEFT> {
        cuts: seams.iter().map(|_| Cut::new(edges, rules)).collect(),
        spare: Vec::new(),
        walkers: (0..seams.len()).map(|cut| Walker { cut, spent: Spent::default() }).collect(),
        previous: Vec::new(),
        marks: Vec::new(),
        steps: Vec::with_capacity(n * width),
        layers: Vec::with_capacity(n),
    };
    for removed in 0..n - 1 {
        // Each walk has `n` turns in hand, for the fans of hubs that come early.
        let is_hopeless = finder.work > WORK_LIMIT * width as u64 * (n + removed) as u64;
        if plan.monitor.is_some_and(|monitor| is_hopeless || monitor.is_stopped()) {
            return None;
        }
        // Hubs cost their degree each time they are looked at. Rationing that work keeps the time linear.
        let turns = n as u64 + width as u64 * (removed + 1) as u64;
        finder.is_overdrawn = finder.work > WORK_ALLOWED * turns;
        finder.remaining = n - removed - 1;
        finder.shortlist.clear();
        if removed == 0 {
            beam.set_out(&mut finder, &seams);
        } else {
            beam.find_moves(&mut finder);
        }
        if removed > 0 && finder.work > WORK_NARROWS * turns {
            finder.shortlist.keep_only_the_best();
        }
        beam.advance(&mut finder, (removed == 0).then_some(&seams));
        beam.walkers.first()?;
    }
    let rank = |place: &usize| rules.rank(beam.walkers[*place].spent, 0, 0);
    let best = (0..beam.walkers.len()).min_by_key(rank)?;
    let steps = beam.trace(best);
    Some(Route { seam: seams[usize::from(steps[0].parent)], steps, spent: beam.walkers[best].spent })
}

impl<const LEFT: bool> Beam<LEFT> {
    fn set_out(&mut self, finder: &mut MoveFinder<LEFT>, seams: &[HalfEdge]) {
        for ((parent, cut), &seam) in (0..).zip(&mut self.cuts).zip(seams) {
            let corner = cut.open(finder.edges, seam);
            let step = Step { parent, page: Side::Above, crossings: 0, below: 0 };
            finder.exits(cut, &corner, Spent::default(), step, finder.edges.seam_side(seam));
        }
    }

    #[inline]
    fn find_moves(&mut self, finder: &mut MoveFinder<LEFT>) {
        // The moves without crossings come first: they are the cheapest, and rule out most of the others unseen.
        self.marks.clear();
        for (parent, walker) in (0..).zip(&self.walkers) {
            self.marks.push(finder.stay(&self.cuts[walker.cut], parent, walker.spent));
        }
        finder.shortlist.tighten();
        for ((parent, walker), &has_move) in (0..).zip(&self.walkers).zip(&self.marks) {
            finder.roam(&mut self.cuts[walker.cut], parent, walker.spent, has_move);
        }
    }

    /// Makes the best moves. `seams` are given for the first layer.
    #[inline]
    fn advance(&mut self, finder: &mut MoveFinder<LEFT>, seams: Option<&[HalfEdge]>) {
        let MoveFinder { edges, rules, .. } = *finder;
        let moves = finder.shortlist.best();
        std::mem::swap(&mut self.walkers, &mut self.previous);
        self.walkers.clear();
        self.marks.clear();
        self.marks.resize(self.previous.len(), false);
        moves.iter().for_each(|chosen| self.marks[usize::from(chosen.step.parent)] = true);
        self.spare
            .extend(self.previous.iter().zip(&self.marks).filter(|&(_, &lives)| !lives).map(|(w, _)| w.cut));

        // The first child inherits its parent's cut, and the others get copies before any cut changes.
        for chosen in moves {
            let parent = usize::from(chosen.step.parent);
            let mut cut = self.previous[parent].cut;
            if !std::mem::take(&mut self.marks[parent]) {
                let copy = self.spare.pop().unwrap_or_else(|| {
                    self.cuts.push(Cut::new(edges, rules));
                    self.cuts.len() - 1
                });
                let [to, from] = self.cuts.get_disjoint_mut([copy, cut]).expect("a spare cut is nobody's");
                finder.work += to.copy_from(from) as u64;
                cut = copy;
            }
            self.walkers.push(Walker { cut, spent: chosen.spent });
        }
        self.layers.push(self.steps.len() as u32);
        for (chosen, walker) in moves.iter().zip(&self.walkers) {
            let Step { parent, page, crossings, below } = chosen.step;
            let cut = &mut self.cuts[walker.cut];
            for _ in 0..crossings {
                cut.cross(page);
            }
            let corner = match seams {
                Some(seams) => cut.open(edges, seams[usize::from(parent)]),
                None => cut.corner(edges, page).expect("the move was found on this cut"),
            };
            cut.remove(edges, &corner, below, &mut finder.twins);
            self.steps.push(chosen.step);
        }
    }

    /// The steps that led to a walker of the last layer.
    fn trace(&self, mut place: usize) -> Vec<Step> {
        let step_back = |&start: &u32| {
            let step = self.steps[start as usize + place];
            place = usize::from(step.parent);
            step
        };
        let mut steps: Vec<Step> = self.layers.iter().rev().map(step_back).collect();
        steps.reverse();
        steps
    }
}
