//! Ctrl-C: stop a search gently if one asked for that, and otherwise leave no half-written file behind.

use std::path::PathBuf;
use std::sync::{Mutex, Once, OnceLock, PoisonError};

use onebend::Monitor;

static SEARCH: OnceLock<Monitor> = OnceLock::new();
static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// The first Ctrl-C stops this search. A second one ends the program.
pub fn stops(monitor: &Monitor) {
    SEARCH.get_or_init(|| monitor.clone());
    install();
}

/// Ending the program by Ctrl-C removes this temporary file.
pub fn removes(path: PathBuf) {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner).push(path);
    install();
}

fn install() {
    static INSTALLED: Once = Once::new();
    // Where no handler can be set, Ctrl-C keeps its usual meaning.
    INSTALLED.call_once(|| drop(ctrlc::set_handler(handle)));
}

fn handle() {
    if let Some(search) = SEARCH.get().filter(|search| !search.is_stopped()) {
        return search.stop();
    }
    for path in UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner).iter() {
        drop(std::fs::remove_file(path));
    }
    std::process::exit(130);
}
