//! Runs a measurement over a stream on all cores, in the order of the input and in constant memory.

use rayon::prelude::*;

use crate::error::Error;
use crate::graph::Graph;
use crate::support::monitor::Monitor;

/// The graphs in a batch for each thread, so that a batch is a few milliseconds' work or more.
pub(super) const QUICK_BATCH: usize = 1024;
pub(super) const SLOW_BATCH: usize = 128;
/// A batch ends early at this many vertices and edges, once every thread has a graph.
const BATCH_ITEMS: usize = 1 << 20;

/// What a survey does with each graph.
pub(super) struct Job<'a, R> {
    pub batch_per_thread: usize,
    pub monitor: &'a Monitor,
    /// Takes a graph with its place, from 1. It gives nothing if a stop cut it short.
    pub examine: Box<Examine<'a, R>>,
}

type Examine<'a, R> = dyn Fn(u64, Graph) -> Result<Option<R>, Error> + Send + Sync + 'a;

impl<'a, R: 'a> Job<'a, R> {
    pub fn map<T: 'a>(self, convert: fn(R) -> T) -> Job<'a, T> {
        let Self { batch_per_thread, monitor, examine } = self;
        let examine = Box::new(move |index, graph| Ok(examine(index, graph)?.map(convert)));
        Job { batch_per_thread, monitor, examine }
    }
}

/// The job's record for each graph. The first error is the last item. After a stop no graph is read or started.
pub(super) fn in_order<R: Send, E: From<Error> + Send>(
    graphs: impl Iterator<Item = Result<Graph, E>> + Send,
    Job { batch_per_thread, monitor, examine }: Job<'_, R>,
) -> impl Iterator<Item = Result<R, E>> {
    let threads = rayon::current_num_threads();
    let mut graphs = graphs.fuse();
    let mut failed = false;
    let mut read = move || {
        let mut batch = Vec::new();
        let mut items = 0;
        while !failed && !monitor.is_stopped() {
            let Some(graph) = graphs.next() else { break };
            items += graph.as_ref().map_or(0, |graph| graph.vertex_count() + graph.edge_count());
            failed = graph.is_err();
            batch.push(graph);
            if batch.len() >= threads * batch_per_thread || (items >= BATCH_ITEMS && batch.len() >= threads) {
                break;
            }
        }
        batch
    };

    let mut waiting = read();
    let mut next_index = 1;
    let batches = std::iter::from_fn(move || {
        let batch = Some(std::mem::take(&mut waiting)).filter(|batch| !batch.is_empty())?;
        let first = next_index;
        next_index += batch.len() as u64;
        let one = |(offset, graph): (usize, Result<Graph, E>)| match graph {
            _ if monitor.is_stopped() => None,
            Ok(graph) => examine(first + offset as u64, graph).map_err(E::from).transpose(),
            Err(error) => Some(Err(error)),
        };
        // Where one graph may take a minute, no other must be queued behind it.
        let task = if batch_per_thread == SLOW_BATCH { 1 } else { batch_per_thread };
        let measure_all = || batch.into_par_iter().enumerate().with_max_len(task).filter_map(one).collect();
        // The next batch is read while this one is measured.
        let results: Vec<Result<R, E>>;
        (waiting, results) = rayon::join(&mut read, measure_all);
        Some(results)
    });
    batches
        .flatten()
        .scan(false, |ended, result| (!std::mem::replace(ended, result.is_err())).then_some(result))
}
