//! `generate`: named graphs, families, and all triangulations of a size.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use onebend::formats::Format;
use onebend::generate::{Family, Shard, Triangulations, generate, triangulations};
use onebend::{Error, Graph};

use super::failure::{Answer, Failure};
use super::output::{Content, Menu, Output, OutputArgs};
use super::progress::Progress;

#[derive(clap::Args)]
pub struct GenerateArgs {
    /// A named graph, a family, or `triangulations` for every one with N vertices
    #[arg(value_parser = wanted())]
    family: Wanted,
    /// The number of vertices, for a family
    #[arg(value_name = "N")]
    vertices: Option<usize>,
    /// The seed of tree, delaunay, flipped, stacked and kleetope
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Write this many graphs, with consecutive seeds, as sparse6 or graph6 [default: 1]
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// Write only part K of M of the triangulations, with K from 0
    #[arg(long, value_name = "K/M")]
    shard: Option<Shard>,
    #[command(flatten)]
    output: OutputArgs<GenerateArgs>,
}

#[derive(Clone, Copy)]
enum Wanted {
    Family(Family),
    Triangulations,
}

fn wanted() -> impl TypedValueParser<Value = Wanted> {
    let names = Family::ALL.iter().map(|family| family.name()).chain(["triangulations"]);
    PossibleValuesParser::new(names).map(|name| name.parse().map_or(Wanted::Triangulations, Wanted::Family))
}

impl Menu for GenerateArgs {
    fn contents() -> Vec<Content> {
        Format::ALL.iter().copied().map(Content::Data).collect()
    }
}

/// All triangulations with this many vertices, or a shard of them.
pub fn all_triangulations(vertices: usize, shard: Option<Shard>) -> Result<Triangulations, Error> {
    Ok(shard.into_iter().fold(triangulations(vertices)?, Triangulations::shard))
}

pub fn run(args: &GenerateArgs, progress: &Progress) -> Result<Answer, Failure> {
    match (args.family, args.vertices) {
        (Wanted::Family(_), _) if args.shard.is_some() => {
            Err(Failure::new("only `triangulations` has shards; split a family with --seed and --count"))
        }
        (Wanted::Family(family), vertices) => {
            let count = args.count.unwrap_or(1);
            let mut graphs = (0..count).map(|i| generate(family, vertices, args.seed.wrapping_add(i)));
            write(args, &mut graphs, (count > 1).then_some(("--count", Format::Sparse6)), progress)
        }
        (Wanted::Triangulations, _) if args.count.is_some() => {
            Err(Failure::new("`triangulations` writes them all, and takes no --count; --shard gives a part"))
        }
        (Wanted::Triangulations, None) => Err(Failure::new("triangulations needs a number of vertices")),
        (Wanted::Triangulations, Some(vertices)) => {
            let mut graphs = all_triangulations(vertices, args.shard)?.map(Ok);
            write(args, &mut graphs, Some(("`triangulations`", Format::Graph6)), progress)
        }
    }
}

/// If there may be several graphs, `stream` has the argument that asks for them, and their default format.
fn write(
    args: &GenerateArgs,
    graphs: &mut dyn Iterator<Item = Result<Graph, Error>>,
    stream: Option<(&str, Format)>,
    progress: &Progress,
) -> Result<Answer, Failure> {
    let mut outputs = args.output.open(|_| false)?;
    if outputs.0.is_empty() {
        outputs.0.push(Output::standard(Content::Data(stream.map_or(Format::EdgeList, |stream| stream.1))));
    }
    if let Some((cause, _)) = stream.filter(|_| outputs.has(|content| !Content::STREAMS.contains(&content))) {
        return Err(Failure::new(format_args!("{cause} needs the format graph6 or sparse6")));
    }
    progress.stage("generating");
    let mut graphs = graphs.peekable();
    if graphs.peek().is_none() {
        // A shard may have no graph, and an empty file is then the result.
        outputs.0.iter_mut().try_for_each(|output| output.write(|_| Ok(())))?;
    }
    let work = graphs.try_for_each(|graph| {
        let graph = graph?;
        progress.count_graph();
        progress.aside(|| outputs.write_graph(&graph, |_| true))
    });
    outputs.finish(work.map(|()| Answer::Yes))
}
