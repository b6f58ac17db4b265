//! The flags that choose how a diagram is searched for.

use std::time::Duration;

use onebend::{Biarcs, Effort, Method, Options, SetKind};

use super::failure::Failure;
use super::names;

#[derive(clap::Args)]
#[command(next_help_heading = "Search")]
pub struct SearchArgs {
    /// How to make the arc diagram; auto always fits the point set [default: auto]
    #[arg(long, value_parser = names(Method::ALL))]
    method: Option<Method>,
    /// 0 is one pass, 1 searches in linear time, 2 and 3 search more widely on all cores [default: 1]
    #[arg(long, value_parser = names(Effort::ALL))]
    effort: Option<Effort>,
    /// How long the method exact may work on each graph [default: no limit], or a search with --on [default: 60]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
}

pub(super) fn seconds(text: &str) -> Result<Duration, &'static str> {
    text.parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("expected a number of seconds")
}

impl SearchArgs {
    /// Whether any of these flags was given.
    pub fn is_given(&self) -> bool {
        self.method.is_some() || self.effort.is_some() || self.timeout.is_some()
    }

    pub fn options(&self, points: Option<SetKind>, biarcs: Option<Biarcs>) -> Result<Options, Failure> {
        let mut options = Options::default();
        options.points = points.unwrap_or(options.points);
        options.method = self.method.unwrap_or(options.method);
        options.effort = self.effort.unwrap_or(options.effort);
        options.biarcs = biarcs;
        options.timeout = self.timeout;
        options.check()?;
        Ok(options)
    }
}
