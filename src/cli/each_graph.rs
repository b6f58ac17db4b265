//! What `draw` and `arcs` share: one result, or one refutation, for each graph of the input.

use std::path::Path;

use onebend::formats::{Input, ReadOptions};
use onebend::{Error, Monitor, Options};

use super::failure::{Answer, Failure};
use super::figure_args::FigureArgs;
use super::input::{InputArgs, Source, graphs};
use super::job::Job;
use super::not_planar::refute;
use super::outer_face::corners;
use super::output::{Content, Menu, OutputArgs, print};
use super::progress::Progress;
use super::search_args::SearchArgs;
use super::selection::{Position, select};
use super::set_args::is_point_file;

#[derive(clap::Args)]
pub struct CommonArgs {
    /// Take only graph K of the input, counted from 1
    #[arg(long, value_name = "K", value_parser = clap::value_parser!(u64).range(1..))]
    index: Option<u64>,
    /// The labels of three vertices for the outer face
    #[arg(long, value_name = "A,B,C", allow_hyphen_values = true)]
    pub outer: Option<String>,
    /// If the graph is not planar, find a K5 or K3,3 subdivision whatever its size, and put that in the figures
    #[arg(long)]
    witness: bool,
    #[command(flatten)]
    pub input: InputArgs,
    #[command(flatten)]
    pub search: SearchArgs,
    #[command(flatten)]
    output: OutputArgs<CommonArgs>,
    #[command(flatten)]
    figure: FigureArgs,
}

impl Menu for CommonArgs {
    fn contents() -> Vec<Content> {
        let formula = cfg!(feature = "exact").then_some(Content::Cnf);
        Content::figures().chain([Content::JSON]).chain(formula).collect()
    }
}

impl CommonArgs {
    /// Whether a flag asks for a new search, even if the input holds a result.
    pub fn asks_for_search(&self) -> bool {
        self.search.is_given() || self.outer.is_some()
    }

    /// The options with the outer face that `--outer` names in this graph.
    pub fn with_outer(&self, options: &Options, input: &Input) -> Result<Options, Error> {
        let mut options = options.clone();
        options.outer = self.outer.as_deref().map(|labels| corners(&input.graph, labels)).transpose()?;
        Ok(options)
    }

    /// Opens the input and the outputs, and calls `solve` for each graph that is wanted. `on` is the value of `--on`.
    pub fn each_graph(
        &self,
        on: Option<&Path>,
        reading: &ReadOptions,
        monitor: &Monitor,
        progress: &Progress,
        solve: &dyn Fn(&mut Job) -> Result<Answer, Failure>,
    ) -> Result<Answer, Failure> {
        let Source { name, bytes, identity } = Source::open(self.input.input.as_deref(), progress)?;
        let mut outputs =
            self.output.open(|file| identity.as_ref() == Some(file) || is_point_file(on, file))?;
        let figure = self.figure.options();
        let mut answer = Answer::Yes;
        progress.watch(monitor);

        let visit = |input: &Input, Position { number, is_one_of_several }| {
            let is_numbered = is_one_of_several || self.index.is_some();
            let place = if is_numbered { format!("{name}, graph {number}") } else { name.clone() };
            if is_one_of_several && outputs.has(|content| content != Content::JSON) {
                let cause = "there are several graphs, and this output holds one: pick it with --index";
                return Err(Failure::new(cause).at(&name));
            } else if monitor.is_stopped() {
                return Err(Failure::new("interrupted before this graph").at(place));
            }
            // If nobody reads the heading, this graph still gets its answer, for the exit code.
            let has_heading = is_one_of_several && outputs.0.is_empty();
            let heading = if has_heading { progress.aside(|| print_heading(number)) } else { Ok(()) };

            progress.stage("searching");
            let mut job = Job { input, place: &place, outputs: &mut outputs, figure: &figure, progress };
            let outcome = match solve(&mut job) {
                Err(Failure::Library(Error::NotPlanar)) => {
                    answer = answer.max(Answer::No);
                    refute(&mut job, self.witness)
                }
                Err(failure @ Failure::Library(_)) => Err(failure.at(&place)),
                solved => solved.map(|own_answer| answer = answer.max(own_answer)),
            };
            progress.count_graph();
            outcome.and(heading)
        };
        let work = select(graphs(bytes, &name, reading, progress), self.index, &name, visit);
        match outputs.finish(work) {
            // A reader that has had enough does not take back a "no" that was already said.
            Ok(()) | Err(Failure::ClosedPipe) => Ok(answer),
            Err(failure) => Err(failure),
        }
    }
}

fn print_heading(number: u64) -> Result<(), Failure> {
    print(format_args!("{}graph {number}\n", if number > 1 { "\n" } else { "" }))
}
