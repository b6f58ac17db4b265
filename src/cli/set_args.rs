//! `--on`, `--straight` and `--clearance`: the user's own points, and the built-in sets.

use std::path::{Path, PathBuf};

use onebend::custom::{BuiltIn, Clearance, MAX_REGION_POINTS, MAX_SOLVER_POINTS, Options, Points, SetChoice};
use onebend::formats::{PointInput, ReadOptions, open_points_beside_graph};
use same_file::Handle;

use super::failure::Failure;
use super::progress::Progress;
use super::search_args::SearchArgs;

#[derive(clap::Args)]
#[command(next_help_heading = "Your own points")]
pub struct SetArgs {
    /// Use these points: a file with one "x y" a line, grid:WxH, zigzag:N, or the universal sets readable[:N] and
    /// smallest[:N] for up to 14 vertices
    #[arg(long, value_name = "SET", conflicts_with_all = ["points", "minimise", "method", "effort"])]
    pub on: Option<PathBuf>,
    /// With --on, allow no bend
    #[arg(long, requires = "on")]
    straight: bool,
    /// With --on, keep vertices and bends this far from other segments: a share of the set's longer side, such as 5%
    #[arg(long, value_name = "PERCENT", requires = "on", allow_hyphen_values = true)]
    clearance: Option<Clearance>,
}

impl SetArgs {
    /// The set of `--on`, and how to search on it. `reading` keeps what is left for the graphs.
    pub fn choose(
        &self,
        search: &SearchArgs,
        reading: &mut ReadOptions,
        progress: &Progress,
    ) -> Result<Option<(SetChoice, Options)>, Failure> {
        let Some(on) = &self.on else {
            // clap drops a requirement if another flag conflicts with what is required.
            let given = [(self.straight, "--straight"), (self.clearance.is_some(), "--clearance")];
            let flag = given.into_iter().find(|&(is_given, _)| is_given);
            return flag.map_or(Ok(None), |(_, flag)| Err(Failure::new(format_args!("{flag} needs --on"))));
        };
        let mut options =
            Options::default().with_straight(self.straight).with_clearance(self.clearance.clone());
        options.timeout = search.timeout.or(options.timeout);
        let set = match BuiltIn::named(on) {
            Some(family) => family.into(),
            None => noted(open_points_beside_graph(on, reading)?, on, progress).into(),
        };
        Ok(Some((set, options)))
    }
}

/// The points that were read from `set`, once the reader's notes are shown.
pub fn noted(input: PointInput, set: &Path, progress: &Progress) -> Points {
    input.notes.iter().for_each(|note| progress.note(format_args!("{}: {note}", set.display())));
    input.points
}

/// Whether `on`, the value of `--on`, names this file. It is an input, and so must not be overwritten.
pub fn is_point_file(on: Option<&Path>, file: &Handle) -> bool {
    // Opening a named pipe a second time would wait for ever.
    on.filter(|path| path.is_file()).is_some_and(|path| Handle::from_path(path).is_ok_and(|own| own == *file))
}

/// Why a search on this set may be unable to prove that there is no drawing, if there is such a reason.
pub fn missing_solver(set: &SetChoice) -> Option<String> {
    // A built-in set has its guarantee.
    let SetChoice::Fixed(points) = set else { return None };
    let cause = if points.len() > MAX_SOLVER_POINTS {
        format!("the set has {} points, and the solver's limit is {MAX_SOLVER_POINTS}", points.len())
    } else if cfg!(feature = "exact") || BuiltIn::of(points).is_some() {
        return None;
    } else {
        "this build lacks the feature `exact`".into()
    };
    let exception = if points.len() > MAX_REGION_POINTS { "" } else { " in every case" };
    Some(format!("{cause}; local search can find a drawing, but cannot rule one out{exception}"))
}
