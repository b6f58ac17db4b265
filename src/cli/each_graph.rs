//! What `draw` and `arcs` share: one result, or one refutation, for each graph of the input.

use onebend::figure::Figure;
use onebend::formats::{Document, Input, ReadError};
use onebend::planar::Witness;
use onebend::{Error, Graph, Method, Options, VertexId};

use super::failure::{Answer, Failure};
use super::figure_args::FigureArgs;
use super::input::{InputArgs, Source};
use super::output::{Content, Menu, OutputArgs, Outputs, print};
use super::progress::Progress;
use super::search_args::SearchArgs;
use super::{describe, interrupt};

/// Above this, the search for a Kuratowski subdivision may be slow and waits for `--witness`.
const WITNESS_EDGES: usize = 20_000;

#[derive(clap::Args)]
pub struct CommonArgs<M: Menu> {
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
    pub search: SearchArgs,
    #[command(flatten)]
    output: OutputArgs<M>,
    #[command(flatten)]
    figure: FigureArgs,
}

impl<M: Menu> CommonArgs<M> {
    /// The result that the input holds, unless a flag asks for a new search.
    pub fn saved<'a>(&self, input: &'a Input) -> Option<&'a Document> {
        input.document.as_ref().filter(|_| !self.search.is_given() && self.outer.is_none())
    }

    /// Opens the input and the outputs, and calls `solve` for each graph that is wanted.
    pub fn each_graph(
        &self,
        mut options: Options,
        progress: &Progress,
        solve: impl Fn(&Input, &Options, &mut Outputs) -> Result<(), Failure>,
    ) -> Result<Answer, Failure> {
        let Source { name, bytes, identity } = Source::open(self.input.input.as_deref(), progress)?;
        let mut outputs = self.output.open(|file| identity.as_ref() == Some(file))?;
        let mut answer = Answer::Yes;
        progress.watch(&options.monitor);
        let result =
            self.select(self.input.graphs(bytes, &name, progress), &name, |input, number, several| {
                let place = if several || self.index.is_some() {
                    format!("{name}, graph {number}")
                } else {
                    name.clone()
                };
                if several && outputs.has(|content| content != Content::JSON) {
                    return Err(Failure::new(
                        "there are several graphs, and this output holds one: pick it with --index",
                    )
                    .at(&name));
                }
                if options.monitor.is_stopped() {
                    return Err(Failure::new("interrupted before this graph").at(place));
                }
                if several && outputs.0.is_empty() {
                    progress.aside(|| {
                        print(format_args!("{}graph {number}\n", if number > 1 { "\n" } else { "" }))
                    })?;
                }
                if options.method == Method::Exact {
                    interrupt::stops(&options.monitor);
                }
                progress.stage("searching");
                let outer = self.outer.as_deref().map(|labels| corners(&input.graph, labels)).transpose();
                options.outer = outer.map_err(|error| Failure::new(error).at(&place))?;
                match solve(input, &options, &mut outputs) {
                    Err(Failure::Library(Error::NotPlanar)) => {
                        answer = self.refute(&input.graph, &place, &mut outputs, progress)?
                    }
                    Err(failure @ Failure::Library(_)) => return Err(failure.at(place)),
                    result => result?,
                }
                progress.count_graph();
                Ok(())
            });
        outputs.finish(result.map(|()| answer))
    }

    /// Gives `visit` the graph of `--index`, or else each graph, with its number and whether there are several.
    fn select(
        &self,
        graphs: impl Iterator<Item = Result<Input, ReadError>>,
        name: &str,
        mut visit: impl FnMut(&Input, u64, bool) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let (mut graphs, mut number) = (graphs.peekable(), 0);
        while let Some(input) = graphs.next().transpose()? {
            number += 1;
            match self.index {
                Some(index) if index == number => return visit(&input, number, false),
                Some(_) => {}
                None => visit(&input, number, number > 1 || matches!(graphs.peek(), Some(Ok(_))))?,
            }
        }
        match self.index {
            _ if number == 0 => Err(Failure::new("there is no graph").at(name)),
            Some(index) => {
                Err(Failure::new(format_args!("there is no graph {index}: the last is graph {number}"))
                    .at(name))
            }
            None => Ok(()),
        }
    }

    /// Writes a result to every output, or its summary if there is none.
    pub fn write(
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
