//! `draw` and `arcs`.

use onebend::report::{self, Provenance};
use onebend::{Biarcs, Graph, Method, Minimise, Options, SetKind};

use super::each_graph::CommonArgs;
use super::failure::{Answer, Failure};
use super::job::Job;
use super::output::Content;
use super::progress::Progress;
use super::set_args::{SetArgs, missing_solver};
use super::{draw_on, interrupt, memory, names};

#[derive(clap::Args)]
pub struct DrawArgs {
    /// The universal point set [default: zigzag]
    #[arg(long, value_name = "SET", value_parser = names(SetKind::ALL))]
    points: Option<SetKind>,
    /// What comes first [default: points, but no bend in a forest, an outerplanar or a bipartite graph]
    #[arg(long, value_name = "WHAT", value_parser = names(Minimise::ALL))]
    minimise: Option<Minimise>,
    /// The biarcs that the diagram may have; any saves up to a quarter of the points on hard graphs [default: monotone]
    #[arg(long, value_name = "KIND", value_parser = names(Biarcs::ALL), conflicts_with = "on")]
    biarcs: Option<Biarcs>,
    /// Draw on the set for N vertices, so that several graphs share one set
    #[arg(long, value_name = "N", conflicts_with = "on")]
    size: Option<usize>,
    /// Add exact coordinates to the JSON document
    #[arg(long)]
    coordinates: bool,
    #[command(flatten)]
    common: CommonArgs,
    #[command(flatten)]
    set: SetArgs,
}

#[derive(clap::Args)]
pub struct ArcsArgs {
    /// The biarcs allowed [default: down-up, or monotone for quadrangulation]
    #[arg(long, value_name = "KIND", value_parser = names(Biarcs::ALL))]
    biarcs: Option<Biarcs>,
    /// The number of biarcs that a cnf output asks for [default: one fewer than were found]
    #[arg(long, value_name = "BIARCS")]
    at_most: Option<usize>,
    #[command(flatten)]
    common: CommonArgs,
}

pub fn draw(args: &DrawArgs, progress: &Progress) -> Result<Answer, Failure> {
    let common = &args.common;
    let mut reading = common.input.read.options();
    if let Some((points, options)) = args.set.choose(&common.search, &mut reading, progress)? {
        if common.outer.is_some() {
            return Err(Failure::new("--outer does not go with --on, whose search tries every outer face"));
        }
        missing_solver(&points).inspect(|warning| progress.note(warning));
        let solve = |job: &mut Job| draw_on::solve(job, &points, &options, !common.asks_for_search());
        return common.each_graph(args.set.on.as_deref(), &reading, &options.monitor, progress, &solve);
    }
    // Spelling out the default must not change the drawing, as the library's stricter bound for `Monotone` could.
    let biarcs = args.biarcs.filter(|&kind| kind != Biarcs::Monotone);
    let mut options = common.search.options(args.points, biarcs)?;
    options.minimise = args.minimise;
    common.each_graph(None, &reading, &options.monitor, progress, &|job| draw_universal(args, &options, job))
}

/// Draws one graph on a universal set, or shows the drawing that was saved with it.
fn draw_universal(args: &DrawArgs, options: &Options, job: &mut Job) -> Result<Answer, Failure> {
    if job.outputs.has(|content| content == Content::Cnf) {
        return Err(Failure::new("a cnf output needs --on; `arcs` writes the formula of the method exact"));
    }
    let input = job.input;
    let may_reuse = !args.common.asks_for_search() && args.minimise.is_none() && args.biarcs.is_none();
    let asks_for_universal_set = args.points.is_some() || args.size.is_some();
    if let Some(saved) = input.custom_drawing.as_ref().filter(|_| may_reuse && !asks_for_universal_set) {
        return draw_on::write(job, saved);
    }

    let options = args.common.with_outer(options, input)?;
    let saved = input.document.as_ref().filter(|_| may_reuse).and_then(|saved| saved.drawing_on(args.points));
    let saved = saved.and_then(|placed| placed.inspect_err(|_| job.progress.note(report::MISFIT)).ok());
    let promised = options.promised_for_drawing();
    let (mut drawing, provenance) =
        saved_or_new(saved, &promised, job, |graph, _| onebend::draw(graph, &options))?;
    if let Some(size) = args.size {
        drawing = drawing.on_set_for(size)?;
    }
    job.write(&drawing.into(), provenance, args.coordinates).map(|()| Answer::Yes)
}

pub fn arcs(args: &ArcsArgs, progress: &Progress) -> Result<Answer, Failure> {
    let common = &args.common;
    let options = common.search.options(None, args.biarcs)?;
    common.each_graph(None, &common.input.read.options(), &options.monitor, progress, &|job| {
        let options = common.with_outer(&options, job.input)?;
        let wants_formula = job.outputs.has(|content| content == Content::Cnf);
        let wants_more = job.outputs.has(|content| content != Content::Cnf);
        let asked = match args.at_most {
            Some(_) if !wants_formula => return Err(Failure::new("--at-most needs a cnf output")),
            Some(asked) if wants_more => write_diagram(args, &options, job).map(|_| asked)?,
            Some(asked) => asked,
            None => write_diagram(args, &options, job)?.saturating_sub(1),
        };
        match wants_formula.then_some(asked) {
            #[cfg(feature = "exact")]
            Some(biarcs) => {
                let formula = onebend::cnf(&job.input.graph, &options, biarcs)?;
                job.outputs.write(Content::Cnf, |out| std::io::Write::write_all(out, formula.as_bytes()))?;
                Ok(Answer::Yes)
            }
            _ => Ok(Answer::Yes),
        }
    })
}

/// Writes the saved diagram or a new one, and gives its number of biarcs.
fn write_diagram(args: &ArcsArgs, options: &Options, job: &mut Job) -> Result<usize, Failure> {
    let may_reuse = !args.common.asks_for_search() && args.biarcs.is_none();
    let saved = job.input.document.as_ref().filter(|_| may_reuse).map(|saved| saved.diagram().clone());
    let (diagram, provenance) = saved_or_new(saved, options, job, onebend::arcs)?;
    let biarcs = diagram.biarcs();
    job.write(&diagram.into(), provenance, false).map(|()| biarcs)
}

fn saved_or_new<'a, T>(
    saved: Option<T>,
    options: &'a Options,
    job: &Job,
    search: impl FnOnce(&Graph, &Options) -> Result<T, onebend::Error>,
) -> Result<(T, Provenance<'a>), Failure> {
    if let Some(saved) = saved {
        return Ok((saved, Provenance::Saved));
    } else if options.method == Method::Exact {
        interrupt::stops(&options.monitor);
    }
    let graph = &job.input.graph;
    let found = memory::while_warming(graph.edge_count(), || search(graph, options))?;
    Ok((found, Provenance::New(options)))
}
