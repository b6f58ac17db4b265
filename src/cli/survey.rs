//! `survey` and `merge`: statistics over streams.

use std::io::{IsTerminal, Write, stdout};
use std::path::PathBuf;

use onebend::formats::Format;
use onebend::survey::{Measure, Record, Summary, Survey};
use onebend::{Biarcs, SetKind};
use same_file::Handle;

use super::failure::{Answer, Failure};
use super::figure_args::FigureArgs;
use super::input::{InputArgs, Source};
use super::names;
use super::output::{Content, Menu, Output, OutputArgs, Outputs, print};
use super::progress::Progress;
use super::search_args::SearchArgs;

#[derive(clap::Args)]
pub struct SurveyArgs {
    /// The universal point set [default: zigzag]
    #[arg(long, value_name = "SET", value_parser = names(SetKind::ALL))]
    points: Option<SetKind>,
    /// The biarcs allowed [default: down-up, or monotone for quadrangulation]
    #[arg(long, value_name = "KIND", value_parser = names(Biarcs::ALL))]
    biarcs: Option<Biarcs>,
    /// Measure each graph's Kleetope
    #[arg(long)]
    kleetope: bool,
    /// Take the most biarcs over all outer faces of each triangulation
    #[arg(long)]
    every_face: bool,
    /// Pass on the graphs with more biarcs, bends or points than this, as graph6; may be repeated
    #[arg(long, value_name = "MEASURE=N", value_parser = threshold)]
    above: Vec<(Measure, usize)>,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    output: OutputArgs<SurveyArgs>,
    #[command(flatten)]
    figure: FigureArgs,
}

#[derive(clap::Args)]
pub struct MergeArgs {
    /// Summary files that `survey -o FILE.json` wrote
    #[arg(value_name = "FILE", required = true)]
    summaries: Vec<PathBuf>,
    #[command(flatten)]
    output: OutputArgs<MergeArgs>,
    #[command(flatten)]
    figure: FigureArgs,
}

impl Menu for SurveyArgs {
    fn contents() -> Vec<Content> {
        [MergeArgs::contents(), vec![Content::Csv, Content::JsonLines], Content::STREAMS.into()].concat()
    }
}

impl Menu for MergeArgs {
    fn contents() -> Vec<Content> {
        Content::figures().chain([Content::JSON]).collect()
    }
}

fn threshold(text: &str) -> Result<(Measure, usize), &'static str> {
    let parsed =
        text.split_once('=').and_then(|(measure, value)| Some((measure.parse().ok()?, value.parse().ok()?)));
    parsed.ok_or("expected biarcs=N, bends=N or points=N")
}

pub fn run(args: &SurveyArgs, progress: &Progress) -> Result<Answer, Failure> {
    let mut survey = Survey::default();
    survey.options = args.search.options(args.points, args.biarcs)?;
    (survey.kleetope, survey.every_face) = (args.kleetope, args.every_face);
    let Source { name, bytes, identity } = Source::open(args.input.input.as_deref(), progress)?;
    let mut outputs = args.output.open(|file| identity.as_ref() == Some(file))?;
    let mut stdout_taken = args.output.to.is_some();
    match (args.above.is_empty(), outputs.has(|content| Content::STREAMS.contains(&content))) {
        (true, true) => return Err(Failure::new("an output of graphs needs --above to say which")),
        (false, false) if stdout_taken => {
            return Err(Failure::new("--above and --to both need standard output; use -o for one"));
        }
        (false, false) => {
            outputs.0.push(Output::standard(Content::Data(Format::Graph6)));
            stdout_taken = true;
        }
        _ => {}
    }
    if stdout_taken && stdout().is_terminal() {
        progress.finish();
    }

    progress.stage("surveying");
    let mut summary = Summary::new(&survey);
    let mut counted = false;
    let graphs = args.input.graphs(bytes, &name, progress).map(|input| Ok::<_, Failure>(input?.graph));
    // Even with no row or graph in them, these files are results.
    outputs.write(Content::Csv, |out| writeln!(out, "{}", Record::CSV_HEADER))?;
    [Content::JsonLines]
        .into_iter()
        .chain(Content::STREAMS)
        .try_for_each(|content| outputs.write(content, |_| Ok(())))?;
    let work = survey.run(graphs).try_for_each(|record| {
        let record = record?;
        summary.add(&record);
        counted = true;
        progress.count_graph();
        outputs.write(Content::Csv, |out| record.write_csv(out))?;
        outputs.write(Content::JsonLines, |out| record.write_json(out))?;
        let passes = args.above.iter().any(|&(measure, limit)| record.get(measure) > Some(limit));
        outputs.write_graph(&record.input, |format| passes && format != Format::Json)
    });
    progress.finish();
    match work {
        Err(failure) if !counted => Err(failure),
        Err(Failure::ClosedPipe) => outputs.finish(Err(Failure::ClosedPipe)),
        _ => {
            let shown = if stdout_taken { Ok(()) } else { print(&summary) };
            if stdout_taken {
                progress.remark(summary.to_string().trim_end());
            }
            let written = write_summary(&summary, &args.figure, &mut outputs);
            outputs.finish(work.and(written)).and(shown).map(|()| Answer::Yes)
        }
    }
}

pub fn merge(args: &MergeArgs) -> Result<Answer, Failure> {
    let mut merged: Option<Summary> = None;
    for (i, path) in args.summaries.iter().enumerate() {
        let mut add = || {
            let summary = Summary::from_json(&std::fs::read(path)?)?;
            if args.summaries[..i].contains(path) {
                return Err(Failure::new("named twice, which would count its graphs twice"));
            }
            match &mut merged {
                Some(merged) => merged.merge(&summary)?,
                None => merged = Some(summary),
            }
            Ok(())
        };
        add().map_err(|failure| failure.at(path.display()))?;
    }
    let summary = merged.ok_or_else(|| Failure::new("there is no summary"))?;
    let is_input = |file: &Handle| {
        args.summaries.iter().any(|path| Handle::from_path(path).is_ok_and(|input| input == *file))
    };
    let mut outputs = args.output.open(is_input)?;
    if outputs.0.is_empty() {
        print(&summary)?;
    }
    let written = write_summary(&summary, &args.figure, &mut outputs);
    outputs.finish(written.map(|()| Answer::Yes))
}

fn write_summary(summary: &Summary, figure: &FigureArgs, outputs: &mut Outputs) -> Result<(), Failure> {
    outputs.write(Content::JSON, |out| summary.write_json(out))?;
    outputs.write_figure(|| summary.plot(&figure.options()))
}
