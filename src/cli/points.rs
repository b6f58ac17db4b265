//! `points`: a point set alone.

use onebend::figure::Figure;
use onebend::formats::write_point_set_json;
use onebend::{PointSet, SetKind};

use super::failure::{Answer, Failure};
use super::figure_args::FigureArgs;
use super::output::{Content, Menu, OutputArgs, print};
use super::{describe, names};

#[derive(clap::Args)]
pub struct PointsArgs {
    /// The number of vertices that the set is universal for
    #[arg(value_name = "N")]
    vertices: usize,
    /// The universal point set
    #[arg(long, value_name = "SET", default_value_t = SetKind::Zigzag, value_parser = names(SetKind::ALL))]
    points: SetKind,
    /// Add exact coordinates to the JSON
    #[arg(long)]
    coordinates: bool,
    #[command(flatten)]
    output: OutputArgs<PointsArgs>,
    #[command(flatten)]
    figure: FigureArgs,
}

impl Menu for PointsArgs {
    fn contents() -> Vec<Content> {
        Content::figures().chain([Content::JSON]).collect()
    }
}

pub fn run(args: &PointsArgs) -> Result<Answer, Failure> {
    let set = PointSet::new(args.points, args.vertices)?;
    let mut outputs = args.output.open(|_| false)?;
    if outputs.0.is_empty() {
        print(describe::point_set(set))?;
    }
    outputs.write(Content::JSON, |out| write_point_set_json(set, out, args.coordinates))?;
    outputs.write_figure(|| Figure::point_set(set, &args.figure.options()))?;
    outputs.finish(Ok(Answer::Yes))
}
