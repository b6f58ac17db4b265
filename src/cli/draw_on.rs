//! `draw --on`: a drawing on the user's own points, or why there is none.

use onebend::custom::{self, CustomDrawing, Options, Outcome, SetChoice};
use onebend::formats::AnyDocument;
use onebend::report::Provenance;

use super::failure::{Answer, Failure};
use super::interrupt;
use super::job::Job;
#[cfg(feature = "exact")]
use super::output::Content;

/// Answers for one graph. A saved drawing that meets the request is shown as it is, if `may_reuse`.
pub fn solve(job: &mut Job, set: &SetChoice, options: &Options, may_reuse: bool) -> Result<Answer, Failure> {
    let graph = &job.input.graph;
    let points = &set.for_vertices(graph.vertex_count())?;
    // The formula comes first, since it is most wanted where our own search fails.
    #[cfg(feature = "exact")]
    if job.outputs.has(|content| content == Content::Cnf) {
        let formula = custom::cnf(graph, points, options)?;
        job.outputs.write(Content::Cnf, |out| std::io::Write::write_all(out, formula.as_bytes()))?;
        if !job.outputs.has(|content| content != Content::Cnf) {
            return Ok(Answer::Yes);
        }
    }

    if let Some(saved) =
        job.input.custom_drawing.as_ref().filter(|saved| may_reuse && saved.answers(points, options))
    {
        return write(job, saved);
    }

    interrupt::stops(&options.monitor);
    let outcome = custom::draw(graph, points, options)?;
    let answer = match &outcome {
        Outcome::Drawn(drawing) => return write(job, drawing),
        Outcome::Impossible(_) => Answer::No,
        _ => Answer::Undecided,
    };
    job.progress.say(format_args!("{}: {outcome}", job.place));
    Ok(answer)
}

pub fn write(job: &mut Job, drawing: &CustomDrawing) -> Result<Answer, Failure> {
    job.write(&AnyDocument::Custom(drawing.clone()), Provenance::Saved, false).map(|()| Answer::Yes)
}
