//! `survey` and `merge`: statistics over streams.

mod findings;
pub mod merge;
mod rows;
mod stoppable;

use std::io::{IsTerminal, empty, stdout};

use onebend::formats::{Format, ReadOptions};
use onebend::generate::Shard;
use onebend::survey::{AnySummary, AnySurvey, FitSurvey, Measure, Survey};
use onebend::{Biarcs, Graph, Minimise, SetKind};
use stoppable::Stoppable;

use super::failure::{Answer, Failure};
use super::figure_args::FigureArgs;
use super::generate::all_triangulations;
use super::input::{self, InputArgs, Source};
use super::output::{Content, Menu, Output, OutputArgs, Outputs, print};
use super::progress::Progress;
use super::search_args::SearchArgs;
use super::set_args::{SetArgs, is_point_file, missing_solver};
use super::{interrupt, names};

#[derive(clap::Args)]
pub struct SurveyArgs {
    /// Take every triangulation with N vertices as the input
    #[arg(long, value_name = "N", conflicts_with_all = ["input", "from", "columns"])]
    all: Option<usize>,
    /// Record that the input is part K of M, with K from 0, for `merge` to check; with --all, select that part
    #[arg(long, value_name = "K/M")]
    shard: Option<Shard>,
    /// The universal point set [default: zigzag]
    #[arg(long, value_name = "SET", value_parser = names(SetKind::ALL))]
    points: Option<SetKind>,
    /// What comes first in a drawing [default: as for draw]
    #[arg(long, value_name = "WHAT", value_parser = names(Minimise::ALL))]
    minimise: Option<Minimise>,
    /// The biarcs allowed [default: down-up, or monotone for quadrangulation]
    #[arg(long, value_name = "KIND", value_parser = names(Biarcs::ALL), conflicts_with = "on")]
    biarcs: Option<Biarcs>,
    /// Measure each graph's Kleetope
    #[arg(long, conflicts_with = "on")]
    kleetope: bool,
    /// Take the most biarcs over all outer faces of each triangulation
    #[arg(long, conflicts_with = "on")]
    every_face: bool,
    /// Pass on the graphs with more biarcs, bends or points than this, as graph6; may be repeated
    #[arg(long, value_name = "MEASURE=N", value_parser = threshold, conflicts_with = "on")]
    above: Vec<(Measure, usize)>,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    output: OutputArgs<SurveyArgs>,
    #[command(flatten)]
    figure: FigureArgs,
    #[command(flatten)]
    set: SetArgs,
}

impl Menu for SurveyArgs {
    fn contents() -> Vec<Content> {
        let rows = vec![Content::Csv, Content::JsonLines];
        [merge::MergeArgs::contents(), rows, Content::STREAMS.into()].concat()
    }
}

fn threshold(text: &str) -> Result<(Measure, usize), &'static str> {
    let parsed =
        text.split_once('=').and_then(|(measure, value)| Some((measure.parse().ok()?, value.parse().ok()?)));
    parsed.ok_or("expected biarcs=N, bends=N or points=N")
}

/// The survey that the flags ask for.
fn choose(args: &SurveyArgs, reading: &mut ReadOptions, progress: &Progress) -> Result<AnySurvey, Failure> {
    if let Some((set, options)) = args.set.choose(&args.search, reading, progress)? {
        let set = match args.all {
            Some(vertices) => set.for_vertices(vertices)?.into(),
            None => set,
        };
        missing_solver(&set).inspect(|warning| progress.note(warning));
        return Ok(AnySurvey::Fit(FitSurvey::on(set, options)));
    }
    let mut options = args.search.options(args.points, args.biarcs)?;
    options.minimise = args.minimise;
    let survey = Survey::default().with_options(options);
    let survey = survey.with_kleetope(args.kleetope).with_every_face(args.every_face);
    // Such a filter would pass nothing, as if every graph were within it.
    if !survey.draws() && !args.above.is_empty() && args.above.iter().all(|above| above.0 != Measure::Biarcs)
    {
        return Err(Failure::new(
            "--above can only take biarcs here: with --every-face, or exact biarcs that need not be down-up, nothing is drawn",
        ));
    }
    Ok(AnySurvey::Measures(survey))
}

pub fn run(args: &SurveyArgs, progress: &Progress) -> Result<Answer, Failure> {
    let mut reading = args.input.read.options();
    let survey = choose(args, &mut reading, progress)?;
    let all = args.all.map(|vertices| all_triangulations(vertices, args.shard)).transpose()?;
    let Source { name, bytes, identity } = match args.all {
        Some(vertices) => {
            Source { name: format!("--all {vertices}"), bytes: Box::new(empty()), identity: None }
        }
        None => Source::open(args.input.input.as_deref(), progress)?,
    };
    let on = args.set.on.as_deref();
    let mut outputs = args.output.open(|file| identity.as_ref() == Some(file) || is_point_file(on, file))?;
    let stdout_taken = settle_outputs(args, &mut outputs)?;
    if stdout_taken && stdout().is_terminal() {
        progress.finish();
    }

    let monitor = survey.monitor();
    interrupt::stops(monitor);
    progress.stage("surveying");
    let graphs: Box<dyn Iterator<Item = Result<Graph, Failure>> + Send> = match all {
        Some(triangulations) => Box::new(triangulations.map(Ok)),
        None => {
            let bytes = Box::new(Stoppable::new(bytes, monitor.clone())?);
            Box::new(input::graphs(bytes, &name, &reading, progress).map(|input| Ok(input?.graph)))
        }
    };
    let summary = args.all.into_iter().fold(AnySummary::new(&survey), AnySummary::with_all);
    let mut summary = args.shard.into_iter().fold(summary, AnySummary::with_shard);
    let mut counted = 0u64;
    let work = rows::start(&mut outputs, survey.csv_header()).and_then(|()| {
        survey.run(graphs).try_for_each(|record| {
            let record = record?;
            summary.add(&record);
            counted += 1;
            progress.count_graph();
            rows::add(&mut outputs, &record, &args.above)
        })
    });
    progress.finish();

    let work = match work {
        // The same Ctrl-C may have cut the input short, so an error of the reader means nothing then.
        _ if monitor.is_stopped() => {
            Err(Failure::new(format_args!("interrupted; graphs finished: {counted}")))
        }
        // The library numbers the graph in these.
        Err(failure @ Failure::Library(onebend::Error::Usage(_))) => Err(failure.at(&name)),
        // Records come in order, so the graph at fault is the one after them.
        Err(failure @ Failure::Library(_)) => Err(failure.at(format_args!("{name}, graph {}", counted + 1))),
        work => work,
    };
    match work {
        // With nothing to keep, older files stay as they are.
        Err(failure) if counted == 0 => return Err(failure),
        Err(_) => summary.mark_incomplete(),
        Ok(()) if counted == 0 => progress.note(format_args!("{name}: there is no graph")),
        Ok(()) => {}
    }
    if matches!(work, Err(Failure::ClosedPipe)) {
        return findings::answer(&summary, outputs.finish(work));
    }
    let shown = if stdout_taken { Ok(()) } else { print(&summary) };
    if stdout_taken {
        progress.remark(summary.to_string().trim_end());
    }
    let written = findings::write(&summary, &args.figure, &mut outputs);
    findings::answer(&summary, outputs.finish(work.and(written)).and(shown))
}

/// Checks that the outputs suit the flags, and adds the default one of `--above`. Says whether standard output is
/// then taken.
fn settle_outputs(args: &SurveyArgs, outputs: &mut Outputs) -> Result<bool, Failure> {
    let stdout_taken = args.output.to.is_some();
    let wants_graphs = outputs.has(|content| Content::STREAMS.contains(&content));
    let filters = !args.above.is_empty();
    if args.set.on.is_some() {
        findings::refuse_plot_of_fit(outputs)?;
    } else if wants_graphs && !filters {
        return Err(Failure::new("an output of graphs needs --above or --on to say which"));
    } else if filters && !wants_graphs {
        if stdout_taken {
            return Err(Failure::new("--above and --to both need standard output; use -o for one"));
        }
        outputs.0.push(Output::standard(Content::Data(Format::Graph6)));
        return Ok(true);
    }
    Ok(stdout_taken)
}
