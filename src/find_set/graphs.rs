//! The graphs that the set must hold, and the sweep that looks among them for some that it does not.

use std::cmp::Reverse;

use fastrand::Rng;
use rayon::prelude::*;

use super::MAX_POINTS;
use super::candidate::{Candidate, Rules};
use crate::custom::search::mask::Bits;
use crate::custom::search::regions::{Canonical, PackedDrawing, Progress, RegionSearch};
use crate::error::Error;
use crate::graph::Graph;
use crate::planar::{Embedding, Triangulation};
use crate::sat::Budget;
use crate::support::ids::{Id, IdVec, id_type};
use crate::support::random::Random;

id_type! {
    /// A graph, by its place in the order of the sweep.
    pub(super) struct GraphId
}

/// All triangulations with 16 vertices are within this, and take about 4 GB.
const MAX_GRAPHS: usize = 20_000_000;
/// How many graphs are read before all threads prepare them.
const READ_BATCH: usize = 2048;
/// The steps after which a sweep gives up on a small graph. It is patient, since the pool should get only hard ones.
const SWEEP_STEPS: u64 = 1_000_000;
/// What it costs to test a drawing that is known, in steps.
pub(super) const STEPS_TO_TEST: u64 = 60;
/// A sweep ends with this many failures, or with one and this many steps.
pub(super) const ENOUGH_FAILURES: usize = 3;
const ENOUGH_STEPS: u64 = 10_000_000;
/// A batch is shared among threads. It grows with the graphs that have passed, so that few are tried after a failure.
const BATCH_SIZES: [usize; 2] = [8, 1024];
const BATCH_DIVISOR: usize = 4;
/// A graph is a suspect once it has taken this many times the mean, which is taken over about the last thousand.
const SUSPECT_FACTOR: u64 = 6;
const MEAN_WINDOW: u64 = 1_000;

pub(super) struct Entry {
    /// The graph, triangulated if need be.
    pub form: Canonical,
    /// The graph itself, if it is no triangulation.
    sparse: Option<Box<Graph>>,
    /// The latest drawing, which most moves leave valid.
    drawing: Option<PackedDrawing>,
    is_suspect: bool,
    pub is_pooled: bool,
}

impl Entry {
    /// With its number of triangles. `None` for a graph with fewer than four vertices.
    fn new(graph: &Graph) -> Result<Option<(u32, Self)>, Error> {
        let embedding = Embedding::new(graph)?;
        if graph.vertex_count() > MAX_POINTS {
            return Err(Error::TooLarge { what: "vertices for the search for a set", limit: MAX_POINTS });
        } else if graph.vertex_count() < 4 {
            return Ok(None);
        }
        let (form, _) = Canonical::new(&Triangulation::new(&embedding));
        let mut neighbours = [0; MAX_POINTS];
        form.corners().for_each(|[v, a, _]| neighbours[v.get()] |= u64::only(a));
        let triangles = form.edges().map(|[u, v]| (neighbours[u.get()] & neighbours[v.get()]).count()).sum();
        let sparse = (!embedding.is_triangulation()).then(|| Box::new(graph.clone()));
        Ok(Some((triangles, Self { form, sparse, drawing: None, is_suspect: false, is_pooled: false })))
    }

    /// The graph that was given, up to its numbering.
    pub fn graph(&self) -> Result<Graph, Error> {
        let edges = self.form.edges().map(|ends| ends.map(|v| v.get() as u32).into());
        self.sparse.as_deref().cloned().map_or_else(|| Graph::from_edges(self.form.vertex_count(), edges), Ok)
    }
}

/// Steps that suit 16 vertices, for a graph of any size.
pub(super) fn scaled(steps: u64, vertices: usize) -> u64 {
    steps * (vertices as u64).div_ceil(16).pow(2)
}

pub(super) struct Graphs {
    /// Those with the most separating triangles come first, since they are the hardest.
    pub entries: IdVec<GraphId, Entry>,
    /// One of each kind with fewer than four vertices. Any drawing of a triangulation contains them.
    pub tiny: Vec<Graph>,
    pub count: u64,
    /// The fewest and the most vertices.
    pub vertices: [usize; 2],
    /// The graphs that once took long, which each sweep tries first.
    suspects: Vec<GraphId>,
    /// Where the last sweep stopped.
    cursor: usize,
    /// `MEAN_WINDOW` times the mean steps of a search.
    recent_steps: u64,
}

/// One pass over the suspects and then all graphs, with the points standing still.
#[derive(Default)]
pub(super) struct Sweep {
    suspects: usize,
    tried: usize,
    steps: u64,
    pub failures: Vec<GraphId>,
}

impl Sweep {
    /// How many graphs it has tried, beside the suspects.
    pub fn passed(&self) -> usize {
        self.tried.saturating_sub(self.suspects)
    }
}

impl Graphs {
    /// Stops reading once the budget is spent.
    pub fn read<E: From<Error>>(
        graphs: &mut dyn Iterator<Item = Result<Graph, E>>,
        budget: &Budget,
        rng: &mut Rng,
    ) -> Result<Self, E> {
        let (mut entries, mut tiny, mut count) = (Vec::new(), Vec::<Graph>::new(), 0);
        let mut graphs = graphs.take_while(|_| !budget.is_spent()).fuse();
        loop {
            let batch = graphs.by_ref().take(READ_BATCH).collect::<Result<Vec<Graph>, E>>()?;
            if batch.is_empty() {
                break;
            }
            for (entry, graph) in prepare(&batch).into_iter().zip(batch) {
                count += 1;
                let size = |graph: &Graph| (graph.vertex_count(), graph.edge_count());
                match entry {
                    Ok(Some(entry)) => entries.push(entry),
                    Ok(None) if tiny.iter().any(|known| size(known) == size(&graph)) => {}
                    Ok(None) => tiny.push(graph),
                    Err(Error::NotPlanar) => {
                        return Err(
                            Error::Usage(format!("graph {count} is not planar, so no set holds it")).into()
                        );
                    }
                    Err(error) => return Err(error.into()),
                }
            }
            if entries.len() > MAX_GRAPHS {
                return Err(
                    Error::TooLarge { what: "graphs for the search for a set", limit: MAX_GRAPHS }.into()
                );
            }
            budget.monitor.report(format!("{count} graphs read"));
        }
        Ok(Self::new(entries, tiny, count, rng))
    }

    fn new(mut entries: Vec<(u32, Entry)>, tiny: Vec<Graph>, count: u64, rng: &mut Rng) -> Self {
        rng.permute(&mut entries);
        entries.sort_by_key(|&(triangles, _)| Reverse(triangles));
        let entries: IdVec<GraphId, Entry> = entries.into_iter().map(|(_, entry)| entry).collect();
        let sizes = entries.iter().map(|entry| entry.form.vertex_count());
        let most = sizes.clone().chain(tiny.iter().map(Graph::vertex_count)).max().unwrap_or(0);
        let vertices = [sizes.min().unwrap_or(0), most];
        let recent_steps = MEAN_WINDOW * 2_000;
        Self { entries, tiny, count, vertices, suspects: Vec::new(), cursor: 0, recent_steps }
    }

    pub fn start_sweep(&self) -> Sweep {
        Sweep { suspects: self.suspects.len(), ..Sweep::default() }
    }

    /// Tries the next batch, and says whether the sweep is over. Its result is void if the budget is spent.
    pub fn sweep(
        &mut self,
        sweep: &mut Sweep,
        candidate: &Candidate,
        rules: &Rules,
        budget: &Budget,
    ) -> bool {
        let total = sweep.suspects + self.entries.len();
        let size =
            (BATCH_SIZES[0] + sweep.tried / BATCH_DIVISOR).min(BATCH_SIZES[1]).min(total - sweep.tried);
        let next = |place: usize| {
            if place < sweep.suspects {
                return self.suspects[place];
            }
            let id = GraphId::at(self.cursor);
            self.cursor = (self.cursor + 1) % self.entries.len();
            id
        };
        let batch: Vec<GraphId> = (sweep.tried..sweep.tried + size).map(next).collect();
        sweep.tried += size;

        let search = |&id: &GraphId| {
            let Entry { form, drawing, is_pooled, .. } = &self.entries[id];
            let holds = |drawing: &PackedDrawing| drawing.holds(form, &candidate.tables.lines);
            if *is_pooled || drawing.as_ref().is_some_and(holds) || budget.is_spent() {
                return None;
            }
            let mut search = RegionSearch::new(form);
            Some((id, draw(&mut search, form, candidate, rules, SWEEP_STEPS), search.steps()))
        };
        let searched: Vec<(GraphId, Option<PackedDrawing>, u64)> =
            batch.par_iter().filter_map(search).collect();
        sweep.steps += size as u64 * STEPS_TO_TEST;
        for (id, drawing, steps) in searched {
            sweep.steps += steps;
            let (entry, mean) = (&mut self.entries[id], self.recent_steps / MEAN_WINDOW);
            // One very long search must not hide the long ones after it.
            self.recent_steps = self.recent_steps - mean + steps.min(3 * SUSPECT_FACTOR * mean + 1);
            if steps > SUSPECT_FACTOR * mean && !std::mem::replace(&mut entry.is_suspect, true) {
                self.suspects.push(id);
            }
            match drawing {
                Some(drawing) => entry.drawing = Some(drawing),
                None => sweep.failures.push(id),
            }
        }
        let enough = if sweep.steps > ENOUGH_STEPS { 1 } else { ENOUGH_FAILURES };
        sweep.tried == total || sweep.failures.len() >= enough
    }
}

fn prepare(batch: &[Graph]) -> Vec<Result<Option<(u32, Entry)>, Error>> {
    batch.par_iter().map(Entry::new).collect()
}

/// Searches from the start, for steps that suit a small graph.
pub(super) fn draw(
    search: &mut RegionSearch<u64>,
    form: &Canonical,
    candidate: &Candidate,
    rules: &Rules,
    steps: u64,
) -> Option<PackedDrawing> {
    search.restart(&candidate.tables, candidate.most_bends(form.vertex_count(), rules));
    let progress = search.run(&candidate.tables, scaled(steps, form.vertex_count()));
    (progress == Progress::Found).then(|| search.drawing())
}
