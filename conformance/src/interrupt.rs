//! Ctrl-C and SIGTERM as a flag, so that a run can end its children and write its reports.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

/// The longest that any wait goes without looking at the flag.
pub const POLL: Duration = Duration::from_millis(50);

static REQUESTED: AtomicBool = AtomicBool::new(false);

/// From now on a signal sets the flag, and no longer ends the process.
pub fn catch() {
    // This fails only if a handler is in place already.
    let _ = ctrlc::set_handler(|| REQUESTED.store(true, Ordering::Relaxed));
}

pub fn requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}
