//! What `survey` and `merge` do with a summary.

use onebend::survey::{AnySummary, Fit};

use crate::cli::failure::{Answer, Failure};
use crate::cli::figure_args::FigureArgs;
use crate::cli::output::{Content, Outputs};

/// Writes the summary file and the plot.
pub fn write(summary: &AnySummary, figure: &FigureArgs, outputs: &mut Outputs) -> Result<(), Failure> {
    let AnySummary::Measures(measures) = summary else {
        refuse_plot_of_fit(outputs)?;
        return outputs.write(Content::JSON, |out| summary.write_json(out));
    };
    outputs.write(Content::JSON, |out| summary.write_json(out))?;
    outputs.write_figure(|| measures.plot(&figure.options()))
}

/// How the command ends after `work`. With `--on` that follows the verdict, whether or not anybody read it.
pub fn answer(summary: &AnySummary, work: Result<(), Failure>) -> Result<Answer, Failure> {
    match (work, summary) {
        (Ok(()) | Err(Failure::ClosedPipe), AnySummary::Fit(summary)) => Ok(match summary.verdict() {
            Fit::Fits => Answer::Yes,
            Fit::Impossible => Answer::No,
            _ => Answer::Undecided,
        }),
        (work, _) => work.map(|()| Answer::Yes),
    }
}

pub fn refuse_plot_of_fit(outputs: &Outputs) -> Result<(), Failure> {
    if outputs.has(|content| matches!(content, Content::Figure(_))) {
        return Err(Failure::new("a survey with --on has no histogram to plot; `points --on` draws its set"));
    }
    Ok(())
}
