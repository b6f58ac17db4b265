//! The commands, and the examples in their help.

use clap::{Parser, Subcommand};

use super::{draw, find_set, generate, points, survey, verify};

/// Checked one-bend drawings of planar graphs on small universal point sets
#[derive(Parser)]
#[command(
    name = "onebend",
    version,
    max_term_width = 110,
    after_help = "\
Examples:
  onebend generate dodecahedron | onebend draw -o figure.svg -o figure.tikz
  onebend arcs graph.graphml --method exact --biarcs monotone
  onebend survey --all 12

Exit codes: 0 done; 1 the answer is no (not planar, not a valid drawing, impossible on these points);
2 bad usage, bad input, a limit, or undecided."
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// How many threads to use; results do not depend on it [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024), help_heading = "General")]
    pub threads: Option<u16>,
    /// Show no notes and no progress
    #[arg(short, long, global = true, help_heading = "General")]
    pub quiet: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Draw a planar graph on a universal point set or on your own, with at most one bend per edge
    #[command(after_help = "\
Examples:
  onebend draw graph.gml                                  print a summary
  onebend draw graph.gml -o figure.pdf -o drawing.json    write a figure and the document
  onebend draw drawing.json --view relaxed -o figure.tex  show a saved drawing again
  onebend draw graph.gml --on readable -o figure.svg      draw to scale on a small universal set
  onebend draw graph.gml --on grid:6x6 -o figure.svg      draw to scale on points that you choose
  onebend generate triangulations 10 | onebend draw --points loffler-toth --to json")]
    Draw(draw::DrawArgs),
    /// Make an arc diagram with few biarcs
    #[command(after_help = "\
Examples:
  onebend arcs graph.g6 --index 3 -o diagram.svg
  onebend arcs graph.dot --method exact --biarcs any --timeout 60
  onebend arcs graph.dot --method exact --at-most 2 -o formula.cnf")]
    Arcs(draw::ArcsArgs),
    /// Describe or draw a point set alone
    #[command(after_help = "\
Examples:
  onebend points 1000
  onebend points 5 --points double-chain -o set.svg
  onebend points 20 --coordinates --to json
  onebend points 12 --on readable -o set.svg
  onebend points --on points.txt -o set.svg")]
    Points(points::PointsArgs),
    /// Check saved documents by exact geometry
    #[command(after_help = "Example:\n  onebend draw graph.gml --to json | onebend verify")]
    Verify(verify::VerifyArgs),
    /// Write a named graph, or graphs of a family
    #[command(after_help = "\
Examples:
  onebend generate goldner-harary -o graph.graphml
  onebend generate delaunay 1000 --seed 7 | onebend draw
  onebend generate triangulations 12 -o all.g6
  onebend generate flipped 600 --count 100 | onebend survey")]
    Generate(generate::GenerateArgs),
    /// Measure biarcs, bends and points over a stream of graphs, or test whether a set holds them all
    #[command(after_help = "\
Examples:
  onebend survey --all 14 --effort 0 -o summary.json -o rows.csv -o plot.pdf
  onebend survey --all 12 --kleetope --method exact --biarcs monotone
  onebend survey --all 13 --above biarcs=1 | onebend survey --method exact
  onebend survey --all 11 --on points.txt --straight -o failures.g6")]
    Survey(survey::SurveyArgs),
    /// Combine the summary files of a survey's shards
    #[command(after_help = "Example:\n  onebend merge shard-*.json -o summary.json")]
    Merge(survey::merge::MergeArgs),
    /// Search for a small set of points that holds all the graphs given
    #[command(after_help = "\
Examples:
  onebend find-set --all 12 --at-most 13 -o set.txt
  onebend find-set --all 9 --clearance 10% --grid 9 --timeout 20 -o set.txt -o set.svg
  plantri -c4 14 | onebend find-set --straight

Ctrl-C gives the best set so far. Finding none is exit code 2, and proves nothing.")]
    FindSet(find_set::FindSetArgs),
    /// Print a shell's completion script
    #[command(
        after_help = "Example:\n  onebend completions bash > ~/.local/share/bash-completion/completions/onebend"
    )]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print a manual page
    #[command(after_help = "Example:\n  onebend man draw > onebend-draw.1")]
    Man {
        /// The command to describe [default: onebend itself]
        command: Option<String>,
    },
}
