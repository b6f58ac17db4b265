//! When a search gives up. Nothing else in the library reads the time, so time can end a search but never steer it.

use std::time::Duration;
#[cfg(not(target_family = "wasm"))]
use std::time::Instant;

#[cfg(target_family = "wasm")]
use web_time::Instant;

use crate::support::monitor::Monitor;

/// A deadline, and a handle that may stop the search before it. The default has no end.
#[derive(Clone, Default)]
pub(crate) struct Budget {
    deadline: Option<Instant>,
    pub monitor: Monitor,
}

impl Budget {
    /// The time counts from now. A timeout too long for the clock is none.
    pub fn new(timeout: Option<Duration>, monitor: &Monitor) -> Self {
        let deadline = timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        Self { deadline, monitor: monitor.clone() }
    }

    pub fn is_spent(&self) -> bool {
        self.monitor.is_stopped() || self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }
}
