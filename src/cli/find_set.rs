//! `find-set`: a small set of points that holds all the graphs given.

use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

use onebend::custom::{BuiltIn, Clearance, Points};
use onebend::figure::Figure;
use onebend::find_set::{Options, SetSearch};
use onebend::formats::{ReadOptions, open_points_beside_graph};
use onebend::generate::triangulations;

use super::failure::{Answer, Failure};
use super::figure_args::FigureArgs;
use super::input::{self, InputArgs, Source};
use super::interrupt;
use super::output::{Content, Menu, Output, OutputArgs, Outputs};
use super::progress::Progress;
use super::search_args::seconds;
use super::set_args::{is_point_file, noted};

#[derive(clap::Args)]
pub struct FindSetArgs {
    /// Take every triangulation with N vertices as the input, so that the set is universal for N vertices
    #[arg(long, value_name = "N", conflicts_with_all = ["input", "from", "columns"])]
    all: Option<usize>,
    /// End with the first set of at most K points [default: go on removing points]
    #[arg(long, value_name = "K")]
    at_most: Option<usize>,
    /// Allow no bend
    #[arg(long)]
    straight: bool,
    /// Keep the points on the grid with W columns and W rows [default: 1000]
    #[arg(long, value_name = "W")]
    grid: Option<usize>,
    /// Keep vertices and bends this far from other segments: a share of the set's longer side, such as 5%
    #[arg(long, value_name = "PERCENT", allow_hyphen_values = true)]
    clearance: Option<Clearance>,
    /// Start from these points: a file, or a name such as smallest:11 [default: random points]
    #[arg(long, value_name = "SET")]
    start: Option<PathBuf>,
    /// The seed of all random choices
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// When to give the best set so far [default: never with --at-most, and else once a smaller set takes very long]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    output: OutputArgs<FindSetArgs>,
    #[command(flatten)]
    figure: FigureArgs,
}

impl Menu for FindSetArgs {
    fn contents() -> Vec<Content> {
        [Content::Text, Content::Csv, Content::JSON].into_iter().chain(Content::figures()).collect()
    }
}

pub fn run(args: &FindSetArgs, progress: &Progress) -> Result<Answer, Failure> {
    let mut reading = args.input.read.options();
    let options = Options::default()
        .with_at_most(args.at_most)
        .with_straight(args.straight)
        .with_grid(args.grid)
        .with_clearance(args.clearance.clone())
        .with_start(start(args, &mut reading, progress)?)
        .with_seed(args.seed)
        .with_timeout(args.timeout);
    let source =
        args.all.is_none().then(|| Source::open(args.input.input.as_deref(), progress)).transpose()?;
    let identity = source.as_ref().and_then(|source| source.identity.as_ref());
    let mut outputs =
        args.output.open(|file| identity == Some(file) || is_point_file(args.start.as_deref(), file))?;
    if outputs.0.is_empty() {
        outputs.0.push(Output::standard(Content::Text));
    }

    progress.watch(&options.monitor);
    let mut search = match source {
        // A read that blocks cannot be called off, so Ctrl-C keeps its usual meaning until the input has ended.
        Some(Source { name, bytes, .. }) => SetSearch::new(
            input::graphs(bytes, &name, &reading, progress).map(|input| Ok(input?.graph)),
            &options,
        ),
        None => {
            interrupt::stops(&options.monitor);
            let all = triangulations(args.all.expect("there is no other input"))?;
            SetSearch::new(all.map(Ok::<_, Failure>), &options)
        }
    }?;
    interrupt::stops(&options.monitor);
    progress.stage("searching");
    let graphs = match (args.all, search.graph_count()) {
        (Some(vertices), _) => format!("every planar graph with {vertices} vertices"),
        (None, 1) => "the graph given".into(),
        (None, count) => format!("all {count} graphs given"),
    };
    let (mut size, mut goes_on) = (None, true);
    while goes_on {
        goes_on = search.advance()?;
        if let Some(best) = search.best().filter(|best| size != Some(best.len())) {
            size = Some(best.len());
            progress.remark(format_args!("a survey confirms that a set of {best} holds {graphs}"));
        }
    }
    progress.finish();

    let Some(points) = search.best() else {
        let cause = match search.is_too_tight() {
            _ if options.monitor.is_stopped() => "the search was interrupted",
            true => "a graph has more vertices than the set may have points",
            false if args.timeout.is_some() => "the time ran out",
            false => "the search gave up",
        };
        progress.say(format_args!("no set was found: {cause}"));
        return Ok(Answer::Undecided);
    };
    let written = write(points, &args.figure, &mut outputs);
    outputs.finish(written.map(|()| Answer::Yes))
}

fn start(
    args: &FindSetArgs,
    reading: &mut ReadOptions,
    progress: &Progress,
) -> Result<Option<Points>, Failure> {
    let Some(start) = &args.start else { return Ok(None) };
    if let Some((family, vertices)) = BuiltIn::named(start).zip(args.all) {
        return Ok(Some(family.points(vertices)?));
    }
    Ok(Some(noted(open_points_beside_graph(start, reading)?, start, progress)))
}

/// The point files come first, so that a figure that fails does not lose the set.
fn write(points: &Points, figure: &FigureArgs, outputs: &mut Outputs) -> Result<(), Failure> {
    for (content, header, separator) in [(Content::Text, "", ' '), (Content::Csv, "x,y\n", ',')] {
        let rows: String = points.coordinates().iter().map(|(x, y)| format!("{x}{separator}{y}\n")).collect();
        outputs.write(content, |out| write!(out, "{header}{rows}"))?;
    }
    outputs.write(Content::JSON, |out| points.write_json(out))?;
    outputs.write_figure(|| Figure::custom_points(points, &figure.options()))
}
