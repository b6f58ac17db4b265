//! What is tried, when, and why. Among equal results the earliest wins, so threads do not change the outcome.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::attempt::{Attempt, BeamWidth, PreparedGraph, Start};
use super::judge::{Candidate, Judge, better};
use super::options::{Effort, Method};
use crate::arcs::{Biarcs, Origin};
use crate::error::{Error, Invalid};
use crate::graph::Graph;

/// When a trial runs. None does once the best so far cannot be beaten, or if its biarcs are not allowed.
#[derive(Clone, Copy)]
enum When {
    Always,
    /// Not if a trial above has drawn the graph without bends, and bends come first.
    BendsAllowed,
    /// Not if the best so far is a bipartite graph's own quadrangulation, which one of a triangulation must not replace.
    NotBipartite,
    /// The best so far breaks a guarantee.
    Needed,
    /// The best so far has about as many biarcs as a Kleetope, where the constructions are nearly optimal.
    Promising,
}

struct Trial {
    /// The lowest effort that includes the trial.
    effort: Effort,
    when: When,
    attempt: Attempt,
    start: Start,
}

use Attempt::{Bipartite, Colouring, Credit, Greedy, LeftWalk, Outerplanar, Quadrangulation, Subcubic, Walk};
use Effort::{Intense, OnePass, Quick, Thorough};
use Start::{First, Hub, Random};
use When::{Always, BendsAllowed, Needed, NotBipartite, Promising};

const fn trial(effort: Effort, when: When, attempt: Attempt, start: Start) -> Trial {
    Trial { effort, when, attempt, start }
}

// A beam narrows as the graph grows, so that vertices times width stay within `steps`. A step takes about 0.4 µs.
const NARROW: BeamWidth = BeamWidth { widest: 4, steps: 1 << 14, narrowest: 0, seed: 1 };
const USUAL: BeamWidth = BeamWidth { widest: 32, steps: 1 << 18, narrowest: 1, seed: 0 };
const WIDE: BeamWidth = BeamWidth { widest: 256, steps: 1 << 21, narrowest: 2, seed: 0 };
const WIDEST: BeamWidth = BeamWidth { widest: 2048, steps: 1 << 23, narrowest: 4, seed: 0 };
const SINGLE: BeamWidth = BeamWidth { widest: 1, steps: 0, narrowest: 1, seed: 0 };

/// The trials of `auto`, in order. A higher effort only adds trials at the end, so it is never worse.
const AUTO: &[Trial] = &[
    // Special graphs need no bend. The first of these is optimal, and spares us the embedding.
    trial(OnePass, Always, Outerplanar, First),
    trial(OnePass, Always, Bipartite, First),
    // The fastest construction, and nearly always within the guarantees.
    trial(OnePass, BendsAllowed, Credit, First),
    // At maximum degree 3 this leaves no bend.
    trial(OnePass, Always, Subcubic, First),
    // The slower ones that prove the guarantees: for both kinds of biarc, and for down-up ones.
    trial(OnePass, Needed, Quadrangulation, First),
    trial(OnePass, Needed, Colouring, First),
    // A cheap walk often settles a small graph, and otherwise lowers the ceiling for the next.
    trial(Quick, Always, Walk(NARROW), First),
    trial(Quick, Always, Walk(USUAL), First),
    trial(Quick, Promising, Quadrangulation, First),
    trial(Quick, Promising, Colouring, First),
    // Left bends save a fifth of the points on stacked graphs, but lose to the monotone beams on Delaunay ones.
    trial(Quick, Always, LeftWalk(NARROW), First),
    trial(Quick, Always, LeftWalk(USUAL), First),
    // Many starts find a good seam, embedding and triangulation, and wide beams a good order.
    trial(Thorough, Always, Walk(USUAL), Random(1, 16)),
    trial(Thorough, Always, Walk(WIDE), Random(0, 4)),
    trial(Thorough, Promising, Quadrangulation, Random(0, 4)),
    trial(Thorough, Promising, Colouring, Random(0, 4)),
    trial(Thorough, Always, LeftWalk(USUAL), Random(1, 16)),
    trial(Thorough, Always, LeftWalk(WIDE), Random(0, 6)),
    trial(Intense, Always, Walk(USUAL), Random(17, 256)),
    trial(Intense, Always, Walk(WIDEST), Random(0, 8)),
    trial(Intense, Always, LeftWalk(USUAL), Random(17, 256)),
    trial(Intense, Always, LeftWalk(WIDEST), Random(0, 8)),
];

/// A named construction is only ever run again from other outer faces, so it keeps its name, kind and bound.
const fn alone(when: When, attempt: Attempt) -> [Trial; 4] {
    [
        trial(OnePass, when, attempt, First),
        trial(Quick, when, attempt, Hub),
        trial(Thorough, when, attempt, Random(1, 32)),
        trial(Intense, when, attempt, Random(33, 480)),
    ]
}

/// A Kleetope needs a third as many biarcs as it has vertices, and stacked graphs about a seventh.
const PROMISING_PERCENT: usize = 30;

/// Above this, effort 1 leaves out the constructions that only promise to win: they take longer than all the rest.
const PROMISING_VERTICES: usize = 1 << 18;

fn trials(method: Method) -> Vec<&'static Trial> {
    const CREDIT: &[Trial] = &alone(Always, Credit);
    const GREEDY: &[Trial] = &alone(Always, Greedy);
    const COLOURING: &[Trial] = &alone(Always, Colouring);
    const QUADRANGULATION: &[Trial] = &alone(NotBipartite, Quadrangulation);
    const ONE_WALK: &Trial = &trial(OnePass, Always, Walk(SINGLE), First);
    let of_auto = |wanted: fn(Attempt) -> bool| AUTO.iter().filter(move |trial| wanted(trial.attempt));
    match method {
        Method::Auto | Method::Exact => AUTO.iter().collect(),
        Method::Credit => CREDIT.iter().collect(),
        Method::Greedy => GREEDY.iter().collect(),
        Method::Colouring => COLOURING.iter().collect(),
        Method::Quadrangulation => {
            of_auto(|attempt| matches!(attempt, Outerplanar | Bipartite)).chain(QUADRANGULATION).collect()
        }
        Method::Walk => [ONE_WALK]
            .into_iter()
            .chain(of_auto(|attempt| matches!(attempt, Walk(_) | LeftWalk(_))))
            .collect(),
    }
}

/// The best result of the trials of the judge's method, up to its effort.
pub(super) fn run(graph: &Graph, judge: Judge) -> Result<Candidate, Error> {
    follow(&trials(judge.options.method), graph, judge)
}

/// The best results so far. The other trials never see those of the left walks, whose ceiling would change the course
/// of their beams. So they find just what they do by default, and allowing any biarc is never worse.
#[derive(Default)]
struct Leaders {
    monotone: Option<Candidate>,
    /// From a left walk, and better than `monotone`.
    left: Option<Candidate>,
}

impl Leaders {
    fn overall(&self) -> Option<&Candidate> {
        self.left.as_ref().or(self.monotone.as_ref())
    }

    /// What an attempt must beat.
    fn rival_of(&self, attempt: Attempt) -> Option<&Candidate> {
        if attempt.needs() == Biarcs::Any { self.overall() } else { self.monotone.as_ref() }
    }

    fn enter(&mut self, attempt: Attempt, found: Option<Candidate>) {
        let leader = if attempt.needs() == Biarcs::Any { &mut self.left } else { &mut self.monotone };
        *leader = better(leader.take(), found);
        self.left.take_if(|left| self.monotone.as_ref().is_some_and(|monotone| monotone.cost <= left.cost));
    }
}

fn follow(trials: &[&Trial], graph: &Graph, mut judge: Judge) -> Result<Candidate, Error> {
    let options = judge.options;
    let prepared = PreparedGraph::new(graph, options.outer);
    let mut leaders = Leaders::default();
    for trial in trials.iter().take_while(|trial| trial.effort <= options.effort) {
        if let Some(best) = leaders.overall() {
            // Stopping never costs a guarantee, so the trials of effort 0 always run.
            let is_stopped = trial.effort > OnePass && options.monitor.is_stopped();
            if is_stopped || judge.is_unbeatable(best) {
                break;
            }
        }
        let best = leaders.rival_of(trial.attempt);
        if !is_due(trial, best, &judge) {
            continue;
        }
        let diagrams = |start| prepared.diagrams(trial.attempt, start, &judge, best);
        let found = match trial.start {
            Random(first, count) => {
                let done = AtomicUsize::new(0);
                let attempt = |number: u32| {
                    if options.monitor.is_stopped() {
                        return Ok(None);
                    }
                    let found = judge.best_of(diagrams(Random(number, 1))?);
                    options
                        .monitor
                        .report(format!("try {} of {count}", done.fetch_add(1, Ordering::Relaxed) + 1));
                    found
                };
                (first..first + count)
                    .into_par_iter()
                    .map(attempt)
                    .try_reduce(|| None, |a, b| Ok(better(a, b)))?
            }
            start => {
                let diagrams = diagrams(start)?;
                if matches!(trial.attempt, Outerplanar | Bipartite) && !diagrams.is_empty() {
                    judge.promise_no_bend();
                }
                judge.best_of(diagrams)?
            }
        };
        leaders.enter(trial.attempt, found);
    }
    let best =
        better(leaders.monotone, leaders.left).ok_or_else(|| Invalid::new("no method gave a diagram"))?;
    judge.hold_to_guarantees(&best)?;
    Ok(best)
}

fn is_due(trial: &Trial, best: Option<&Candidate>, judge: &Judge) -> bool {
    if trial.attempt.needs() > judge.kind {
        return false;
    }
    let Some(best) = best else { return true };
    match trial.when {
        Always => true,
        BendsAllowed => !judge.puts_bends_first(),
        NotBipartite => best.diagram.origin() != Origin::Bipartite,
        Needed => !best.keeps_guarantees(),
        Promising => {
            let n = best.diagram.graph().vertex_count();
            let is_affordable = trial.effort > Quick || n <= PROMISING_VERTICES;
            is_affordable && judge.counts_biarcs() && 100 * best.diagram.biarcs() >= PROMISING_PERCENT * n
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, SetKind};

    /// No graph is known on which `credit` overflows the zigzag, so `greedy` takes its trial here.
    #[test]
    fn auto_replaces_a_diagram_that_does_not_fit() {
        // Two hubs over a path, with a few stacked vertices: many orders make the greedy rule overflow.
        let fan = (2..12).flat_map(|v| [(0, v), (1, v)]).chain((2..11).map(|v| (v, v + 1)));
        let stacked = [(0, 1), (12, 0), (12, 1), (12, 2), (13, 12), (13, 0), (13, 2)];
        let graph = Graph::from_edges(14, fan.chain(stacked)).unwrap();
        let points = |trials: &[&Trial], method| {
            let options = Options::default().with_method(method).with_effort(OnePass);
            let best = follow(trials, &graph, Judge::of_drawings(&graph, &options)).unwrap();
            best.placement.unwrap().apply(best.diagram)
        };
        let misfit = (0..2000)
            .map(|seed| trial(OnePass, Always, Greedy, Random(seed, 1)))
            .find(|greedy| matches!(points(&[greedy], Method::Greedy), Err(Error::DoesNotFit { .. })))
            .expect("some order overflows");

        let table: Vec<&Trial> =
            AUTO.iter().map(|trial| if matches!(trial.attempt, Credit) { &misfit } else { trial }).collect();
        let drawing = points(&table, Method::Auto).unwrap();
        assert_eq!(drawing.diagram().origin(), Origin::Quadrangulation);
        assert!(drawing.prefix() <= 3 * 14 - 6 && drawing.point_set().kind() == SetKind::Zigzag);
        drawing.check_geometry().unwrap();
    }
}
