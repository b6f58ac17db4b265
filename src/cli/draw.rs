//! `draw` and `arcs`: one result for each graph of the input.

use std::io::Write;

use onebend::figure::Figure;
use onebend::formats::{Document, Input};
use onebend::planar::Witness;
use onebend::{Biarcs, Drawing, Error, Graph, Method, Options, SetKind, VertexId};

use super::failure::{Answer, Failure};
use super::figure_args::FigureArgs;
use super::input::{InputArgs, Source};
use super::output::{Content, Menu, OutputArgs, Outputs, print};
use super::progress::Progress;
use super::search_args::SearchArgs;
use super::{describe, interrupt, names};

/// Above this, the search for a Kuratowski subdivision may be slow and waits for `--witness`.
const WITNESS_EDGES: usize = 20_000;

#[derive(clap::Args)]
pub struct DrawArgs {
    /// The universal point set [default: zigzag]
    #[arg(long, value_name = "SET", value_parser = names(SetKind::ALL))]
    points: Option<SetKind>,
    /// Draw on the set for N vertices, so that several graphs share one set
    #[arg(long, value_name = "N")]
    size: Option<usize>,
    /// Add exact coordinates to the JSON document
    #[arg(long)]
    coordinates: bool,
    #[command(flatten)]
    common: CommonArgs<DrawArgs>,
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
    common: CommonArgs<ArcsArgs>,
}

#[derive(clap::Args)]
struct CommonArgs<M: Menu> {
    /// Take only graph K of the input, counted from 1
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u64).range(1..))]
    index: Option<u64>,
    /// The labels of three vertices for the outer face
    #[arg(long, value_name = "A,B,C", allow_hyphen_values = true)]
    outer: Option<String>,
    /// If the graph is not planar, find a K5 or K3,3 subdivision whatever its size, and put that in the figures
    #[arg(long)]
    witness: bool,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    output: OutputArgs<M>,
    #[command(flatten)]
    figure: FigureArgs,
}

impl Menu for DrawArgs {
    fn contents() -> Vec<Content> {
        Content::figures().chain([Content::JSON]).collect()
    }
}

impl Menu for ArcsArgs {
    fn contents() -> Vec<Content> {
        Content::figures()
            .chain([Content::JSON])
            .chain(cfg!(feature = "exact").then_some(Content::Cnf))
            .collect()
    }
}

pub fn draw(args: &DrawArgs, progress: &Progress) -> Result<Answer, Failure> {
    let common = &args.common;
    common.each_graph(common.search.options(args.points, None)?, progress, |input, options, outputs| {
        let saved = match common.saved(input) {
            Some(Document::Drawing(drawing))
                if args.points.is_none_or(|kind| kind == drawing.point_set().kind()) =>
            {
                Some(drawing.clone())
            }
            Some(Document::Diagram(diagram)) => Drawing::place(diagram.clone(), options.points)
                .inspect_err(|_| {
                    progress.note("the saved diagram does not fit the point set, so a new one is made")
                })
                .ok(),
            _ => None,
        };
        let mut drawing = saved.map_or_else(|| onebend::draw(&input.graph, options), Ok)?;
        if let Some(size) = args.size {
            drawing = drawing.on_set_for(size)?;
        }
        Ok(common.write(&drawing.into(), args.coordinates, options, outputs, progress))
    })
}

pub fn arcs(args: &ArcsArgs, progress: &Progress) -> Result<Answer, Failure> {
    let common = &args.common;
    common.each_graph(common.search.options(None, args.biarcs)?, progress, |input, options, outputs| {
        let wants_formula = outputs.has(|content| content == Content::Cnf);
        if args.at_most.is_some() && !wants_formula {
            return Err(Error::Usage("--at-most needs a cnf output".into()));
        }
        let mut asked = args.at_most;
        let mut written = Ok(());
        if asked.is_none() || outputs.has(|content| content != Content::Cnf) {
            let saved =
                common.saved(input).filter(|_| args.biarcs.is_none()).map(|saved| saved.diagram().clone());
            let diagram = saved.map_or_else(|| onebend::arcs(&input.graph, options), Ok)?;
            asked = asked.or(Some(diagram.biarcs().saturating_sub(1)));
            written = common.write(&diagram.into(), false, options, outputs, progress);
        }
        #[cfg(feature = "exact")]
        if let Some(biarcs) = asked.filter(|_| wants_formula) {
            let formula = onebend::cnf(&input.graph, options, biarcs)?;
            written =
                written.and_then(|()| outputs.write(Content::Cnf, |out| out.write_all(formula.as_bytes())));
        }
        Ok(written)
    })
}

/// The outer error comes from the graph, and the inner one from writing its result.
type Outcome = Result<Result<(), Failure>, Error>;

impl<M: Menu> CommonArgs<M> {
    /// The result that the input holds, unless a flag asks for a new search.
    fn saved<'a>(&self, input: &'a Input) -> Option<&'a Document> {
        input.document.as_ref().filter(|_| !self.search.is_given() && self.outer.is_none())
    }

    fn each_graph(
        &self,
        mut options: Options,
        progress: &Progress,
        solve: impl Fn(&Input, &Options, &mut Outputs) -> Outcome,
    ) -> Result<Answer, Failure> {
        let Source { name, bytes, identity } = Source::open(self.input.input.as_deref(), progress)?;
        let mut outputs = self.output.open(|file| identity.as_ref() == Some(file))?;
        let mut graphs = (1..).zip(self.input.graphs(bytes, &name, progress)).peekable();
        progress.watch(&options.monitor);
        let mut work = || {
            let (mut answer, mut count) = (Answer::Yes, 0);
            while let Some((number, input)) = graphs.next() {
                let input = input?;
                count = number;
                if self.index.is_some_and(|index| index != number) {
                    continue;
                }
                let several =
                    self.index.is_none() && (number > 1 || matches!(graphs.peek(), Some((_, Ok(_)))));
                if several && outputs.has(|content| content != Content::JSON) {
                    return Err(Failure::new(
                        "there are several graphs, and this output holds one: pick it with --index",
                    )
                    .at(&name));
                }
                if several && outputs.0.is_empty() {
                    progress.aside(|| {
                        print(format_args!("{}graph {number}\n", if number > 1 { "\n" } else { "" }))
                    })?;
                }
                let place = if several || self.index.is_some() {
                    format!("{name}, graph {number}")
                } else {
                    name.clone()
                };
                if options.method == Method::Exact {
                    interrupt::stops(&options.monitor);
                }
                progress.stage("searching");
                let outer = self.outer.as_deref().map(|labels| corners(&input.graph, labels)).transpose();
                match outer.and_then(|outer| {
                    options.outer = outer;
                    solve(&input, &options, &mut outputs)
                }) {
                    Ok(written) => written?,
                    Err(Error::NotPlanar) => {
                        answer = self.refute(&input.graph, &place, &mut outputs, progress)?
                    }
                    Err(error) => return Err(Failure::new(error).at(place)),
                }
                progress.count_graph();
                if several && options.monitor.is_stopped() {
                    return Err(Failure::new("interrupted, so later graphs were not read").at(place));
                }
                if self.index.is_some() {
                    return Ok(answer);
                }
            }
            match self.index {
                _ if count == 0 => Err(Failure::new("there is no graph").at(&name)),
                Some(index) => {
                    Err(Failure::new(format_args!("there is no graph {index}: the last is graph {count}"))
                        .at(&name))
                }
                None => Ok(answer),
            }
        };
        let result = work();
        outputs.finish(result)
    }

    fn write(
        &self,
        document: &Document,
        coordinates: bool,
        options: &Options,
        outputs: &mut Outputs,
        progress: &Progress,
    ) -> Result<(), Failure> {
        if outputs.0.is_empty() {
            return progress.aside(|| print(describe::document(document, options.method)));
        }
        progress.stage("writing");
        progress.aside(|| outputs.write(Content::JSON, |out| document.write_json(out, coordinates)))?;
        outputs.write_figure(|| match document.drawing() {
            Some(drawing) => Figure::drawing(drawing, &self.figure.options()),
            None => Figure::diagram(document.diagram(), &self.figure.options()),
        })
    }

    /// Says why a graph is not planar.
    fn refute(
        &self,
        graph: &Graph,
        place: &str,
        outputs: &mut Outputs,
        progress: &Progress,
    ) -> Result<Answer, Failure> {
        progress.stage("looking for a K5 or K3,3");
        let Some(witness) =
            (self.witness || graph.edge_count() <= WITNESS_EDGES).then(|| Witness::find(graph)).flatten()
        else {
            progress.say(format_args!(
                "{place}: not planar; above {WITNESS_EDGES} edges, add --witness to find a K5 or K3,3"
            ));
            return Ok(Answer::No);
        };
        progress.say(format_args!("{place}: not planar: {}", describe::witness(&witness, self.witness)));
        if self.witness {
            outputs.write_figure(|| Figure::witness(&witness, &self.figure.options()))?;
        }
        Ok(Answer::No)
    }
}

/// The vertices with the three labels of `A,B,C`. A label with a comma is quoted, as in CSV.
fn corners(graph: &Graph, labels: &str) -> Result<[VertexId; 3], Error> {
    let row =
        csv::ReaderBuilder::new().has_headers(false).from_reader(labels.as_bytes()).into_records().next();
    let row = row.and_then(Result::ok).filter(|row| row.len() == 3);
    let row = row.ok_or_else(|| Error::Usage("--outer takes three labels, as in A,B,C".into()))?;
    let find = |label: &str| {
        let named =
            |label: &str| graph.vertices().filter(|&v| graph.label(v) == label).take(2).collect::<Vec<_>>();
        match Some(named(label)).filter(|found| !found.is_empty()).unwrap_or_else(|| named(label.trim()))[..]
        {
            [v] => Ok(v),
            [] => Err(Error::Usage(format!("--outer: no vertex has the label {label:?}"))),
            _ => Err(Error::Usage(format!("--outer: several vertices have the label {label:?}"))),
        }
    };
    Ok([find(&row[0])?, find(&row[1])?, find(&row[2])?])
}
