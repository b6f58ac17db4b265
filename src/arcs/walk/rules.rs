//! What a walk may do, what it pays, and how unfinished walks compare.

use crate::arcs::{Biarcs, Side};
use crate::support::monitor::Monitor;

/// One run of the beam.
#[derive(Clone, Copy)]
pub(crate) struct Plan<'a> {
    pub goal: Goal,
    pub kind: Biarcs,
    /// How many walks go on after each removed vertex.
    pub width: usize,
    /// Chooses the seams and breaks ties. Seed 0 takes the seams that promise most.
    pub seed: u64,
    /// Walks that are sure to cost more than this, in the goal's first measure, are dropped.
    pub ceiling: Option<usize>,
    /// Without one the search neither stops early nor gives up, for callers that have no other result.
    pub monitor: Option<&'a Monitor>,
}

/// What a walk minimises.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    /// Biarcs. Proper arcs are free on either page.
    Biarcs,
    /// Zigzag points, and then bends.
    Points,
    /// Bends, and then zigzag points.
    Bends,
    /// Bends alone: on the double chain every item takes one column, whatever its side.
    Columns,
}

/// What a walk has cost so far.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Spent {
    /// Zigzag points.
    pub points: u32,
    /// Crossings and caps of real edges.
    pub bends: u32,
    /// The side of the latest vertex or bend.
    pub last: Option<Side>,
}

impl Spent {
    /// After one more item. On the zigzag it skips a point if it is on the side of the item before.
    #[inline]
    pub fn with_item(self, side: Side) -> Self {
        Self { points: self.points + 1 + u32::from(self.last == Some(side)), last: Some(side), ..self }
    }

    /// After crossing a real edge of this page. The bend goes on the other page.
    #[inline]
    pub fn with_bend(self, page: Side) -> Self {
        Self { bends: self.bends + 1, ..self.with_item(page.opposite()) }
    }

    /// After so many left bends. Nothing arrives at those, so each takes the next point, whatever its side.
    #[inline]
    pub fn with_caps(self, caps: u32) -> Self {
        let last = self.last.map(|side| side.flipped_if(caps % 2 == 1));
        Self { points: self.points + caps, bends: self.bends + caps, last }
    }
}

/// Crossings come in runs on one side, so nearly each of them skips a zigzag point.
const POINTS_PER_FORCED: u32 = 2;

/// A crossing that is made and one that is forced weigh 4 to 3, so a walk does not rush to pay. On stacked graphs
/// and Kleetopes that saves a narrow beam about 6% of its biarcs.
const MADE_WEIGHT: u32 = 4;
const FORCED_WEIGHT: u32 = 3;

/// What the bends that are still to come weigh in a walk that may bend left.
#[derive(Clone, Copy, Default)]
pub(super) struct Weights {
    /// An edge that the pointer will have to cross.
    pub crossing: u32,
    /// An edge that will bend left, while one of its ends remains.
    pub left: u32,
    /// One that only waits for its cap.
    pub pending: u32,
}

/// For points, in halves. A left bend takes one point and a crossing nearly two, but the beam does best if it pays
/// for a part only when they are made. Weights of 3.5, 2.5 and 1.5 lose up to 6%.
const POINT_WEIGHTS: Weights = Weights { crossing: 3, left: 1, pending: 1 };
const HALVES_PER_POINT: u32 = 2;

/// For bends, against [`MADE_WEIGHT`]. A left bend counts as much as any other, but shuts in less than a wall does.
const BEND_WEIGHTS: Weights = Weights { crossing: FORCED_WEIGHT, left: 2, pending: 2 };

#[derive(Clone, Copy)]
pub(super) struct Rules {
    /// Present where the walk may bend left.
    pub left: Option<Weights>,
    /// In the first measure: what has been spent, and what is forced.
    made_weight: u32,
    forced_weight: u32,
    pub goal: Goal,
    /// For biarcs of one kind only: the page whose real edges are never crossed.
    pub uncrossed: Option<Side>,
    ceiling: usize,
}

impl Rules {
    pub fn new(plan: &Plan) -> Self {
        // Up-down diagrams, turned over, are the down-up ones of the mirror image. Odd seeds search those.
        let uncrossed = (plan.kind == Biarcs::DownUp).then(|| Side::Below.flipped_if(plan.seed % 2 == 1));
        let (made_weight, forced_weight, left) = match (plan.goal, plan.kind) {
            (Goal::Points, Biarcs::Any) => (HALVES_PER_POINT, 1, Some(POINT_WEIGHTS)),
            (_, Biarcs::Any) => (MADE_WEIGHT, 1, Some(BEND_WEIGHTS)),
            (Goal::Points, _) => (1, POINTS_PER_FORCED, None),
            _ => (MADE_WEIGHT, FORCED_WEIGHT, None),
        };
        Self {
            left,
            made_weight,
            forced_weight,
            goal: plan.goal,
            uncrossed,
            ceiling: plan.ceiling.unwrap_or(usize::MAX),
        }
    }

    /// Orders walks that have removed equally many vertices: by their cost with the crossings that are already
    /// forced, and then by the second measure. Where there is none, a short cut has less that can go wrong.
    #[inline]
    pub fn rank(self, spent: Spent, forced: u32, cut_length: u32) -> u64 {
        let weighed = |made: u32| self.made_weight * made + self.forced_weight * forced;
        let (first, second) = match self.goal {
            Goal::Points => (weighed(spent.points), spent.bends),
            Goal::Bends => (weighed(spent.bends), spent.points + POINTS_PER_FORCED * self.bends_in(forced)),
            Goal::Biarcs | Goal::Columns => (weighed(spent.bends), cut_length),
        };
        u64::from(first) << u32::BITS | u64::from(second)
    }

    /// How many bends this weight of forced ones stands for, if all are of the heaviest kind.
    #[inline]
    fn bends_in(self, forced: u32) -> u32 {
        self.left.map_or(forced, |weights| forced / weights.crossing)
    }

    /// The least that a walk can cost in the end, in the first measure, with this many vertices still to remove.
    /// With left bends it is a little too high where a vertex had best keep a sector in the middle.
    #[inline]
    pub fn least(self, spent: Spent, forced: u32, remaining: usize) -> usize {
        let forced = self.bends_in(forced);
        match self.goal {
            Goal::Points => (spent.points + forced) as usize + remaining,
            _ => (spent.bends + forced) as usize,
        }
    }

    #[inline]
    pub fn is_within_ceiling(self, spent: Spent, forced: u32, remaining: usize) -> bool {
        self.least(spent, forced, remaining) <= self.ceiling
    }
}
