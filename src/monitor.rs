//! A handle for watching and stopping long work from another thread.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

/// Reports what a search is doing, and stops it. Clones share their state.
#[derive(Clone, Debug, Default)]
pub struct Monitor(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    stopped: AtomicBool,
    status: Mutex<String>,
}

impl Monitor {
    /// Makes searches return the best checked result that they have. This cannot be undone.
    pub fn stop(&self) {
        self.0.stopped.store(true, Ordering::Relaxed);
    }

    /// Whether [`Monitor::stop`] was called.
    pub fn is_stopped(&self) -> bool {
        self.0.stopped.load(Ordering::Relaxed)
    }

    /// A few words on the latest progress, for people to read. Empty until a long search reports.
    pub fn status(&self) -> String {
        self.0.status.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    pub(crate) fn report(&self, status: String) {
        *self.0.status.lock().unwrap_or_else(PoisonError::into_inner) = status;
    }
}
