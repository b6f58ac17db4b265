//! `points`: a point set alone.

use std::path::{Path, PathBuf};

use onebend::custom::{BuiltIn, Points};
use onebend::figure::Figure;
use onebend::formats::{open_points, write_point_set_json};
use onebend::{PointSet, SetKind, report};

use super::failure::{Answer, Failure};
use super::figure_args::FigureArgs;
use super::names;
use super::output::{Content, Menu, OutputArgs, print};
use super::progress::Progress;
use super::read_args::TextArgs;
use super::set_args::{is_point_file, noted};

#[derive(clap::Args)]
pub struct PointsArgs {
    /// The number of vertices that the set is universal for
    #[arg(value_name = "N", required_unless_present = "on")]
    vertices: Option<usize>,
    /// The universal point set
    #[arg(long, value_name = "SET", default_value_t = SetKind::Zigzag, value_parser = names(SetKind::ALL))]
    points: SetKind,
    /// Show these points instead: a file with one "x y" a line, grid:WxH, zigzag:N, or readable or smallest with N or :N
    #[arg(long, value_name = "SET", conflicts_with = "points")]
    on: Option<PathBuf>,
    /// Add exact coordinates to the JSON
    #[arg(long)]
    coordinates: bool,
    #[command(flatten)]
    text: TextArgs,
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

fn chosen(args: &PointsArgs, on: &Path, progress: &Progress) -> Result<Points, Failure> {
    if let Some(vertices) = args.vertices {
        let family =
            BuiltIn::named(on).ok_or(Failure::new("N goes with --on only for smallest and readable"))?;
        return Ok(family.points(vertices)?);
    }
    Ok(noted(open_points(on, &args.text.options())?, on, progress))
}

pub fn run(args: &PointsArgs, progress: &Progress) -> Result<Answer, Failure> {
    let figure = args.figure.options();
    let mut outputs = args.output.open(|file| is_point_file(args.on.as_deref(), file))?;
    let summary = if let Some(on) = &args.on {
        let points = chosen(args, on, progress)?;
        outputs.write(Content::JSON, |out| points.write_json(out))?;
        outputs.write_figure(|| Figure::custom_points(&points, &figure))?;
        report::custom_points(&points)
    } else {
        let set = PointSet::new(args.points, args.vertices.expect("clap requires N without --on"))?;
        outputs.write(Content::JSON, |out| write_point_set_json(set, out, args.coordinates))?;
        outputs.write_figure(|| Figure::point_set(set, &figure))?;
        report::point_set(set)
    };
    if outputs.0.is_empty() {
        print(summary)?;
    }
    outputs.finish(Ok(Answer::Yes))
}
