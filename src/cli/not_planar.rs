//! Saying why a graph is not planar.

use onebend::figure::Figure;
use onebend::planar::Witness;
use onebend::report;

use super::failure::Failure;
use super::job::Job;

/// Above this, the search for a Kuratowski subdivision may be slow and waits for `--witness`.
const WITNESS_EDGES: usize = 20_000;

/// Names a subdivision of K5 or K3,3. With `in_full`, which is `--witness`, the figures show it.
pub fn refute(job: &mut Job, in_full: bool) -> Result<(), Failure> {
    let Job { input, place, progress, figure, .. } = *job;
    progress.stage("looking for a K5 or K3,3");
    let is_wanted = in_full || input.graph.edge_count() <= WITNESS_EDGES;
    let Some(witness) = is_wanted.then(|| Witness::find(&input.graph)).flatten() else {
        progress.say(format_args!(
            "{place}: not planar; above {WITNESS_EDGES} edges, add --witness to find a K5 or K3,3"
        ));
        return Ok(());
    };
    progress.say(format_args!("{place}: not planar: {}", report::witness(&witness, in_full)));
    if in_full {
        job.outputs.write_figure(|| Figure::witness(&witness, figure))?;
    }
    Ok(())
}
