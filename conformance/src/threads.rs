//! What the threads of a run share: locks, and the news of Ctrl-C or SIGTERM.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// The longest that any wait goes without looking at the flag.
pub const POLL: Duration = Duration::from_millis(50);

static REQUESTED: AtomicBool = AtomicBool::new(false);

/// From now on a signal sets the flag, and no longer ends the process.
pub fn catch_interrupts() {
    // This fails only if a handler is in place already.
    let _ = ctrlc::set_handler(|| REQUESTED.store(true, Ordering::Relaxed));
}

pub fn is_interrupted() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}

/// Locks what workers share. A panic in one of them ends the run anyway, so poison is of no account.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
