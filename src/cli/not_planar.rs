//! Saying why a graph is not planar.

use onebend::VertexId;
use onebend::figure::Figure;
use onebend::planar::{Kuratowski, Witness};

use super::failure::Failure;
use super::job::Job;

/// Above this, the search for a Kuratowski subdivision may be slow and waits for `--witness`.
const WITNESS_EDGES: usize = 20_000;
/// A witness's paths are spelt out up to this many vertices each.
const LONGEST_PATH: usize = 40;
/// The vertices that are shown at each end of a longer path.
const PATH_END: usize = 5;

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
    progress.say(format_args!("{place}: not planar: {}", describe(&witness, in_full)));
    if in_full {
        job.outputs.write_figure(|| Figure::witness(&witness, figure))?;
    }
    Ok(())
}

/// Names the branch vertices and the paths between them. Long paths are shortened unless `in_full`.
fn describe(witness: &Witness, in_full: bool) -> String {
    let join = |vertices: &[VertexId], separator| {
        vertices.iter().map(|&v| witness.graph().label(v)).collect::<Vec<_>>().join(separator)
    };
    let branches = witness.branch_vertices();
    let sets = match witness.kind() {
        Kuratowski::K33 => {
            format!("{{{}}} and {{{}}}", join(&branches[..3], ", "), join(&branches[3..], ", "))
        }
        _ => format!("{{{}}}", join(branches, ", ")),
    };
    let mut text = format!("it contains a subdivision of {} on {sets}", witness.kind());
    for path in witness.paths() {
        text += &if in_full || path.len() <= LONGEST_PATH {
            format!("\n  {}", join(path, " -- "))
        } else {
            let start = join(&path[..PATH_END], " -- ");
            let end = join(&path[path.len() - PATH_END..], " -- ");
            format!("\n  {start} -- ({} more; --witness lists them) -- {end}", path.len() - 2 * PATH_END)
        };
    }
    text
}
