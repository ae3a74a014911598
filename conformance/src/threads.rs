//! What the threads of a run share.

use std::sync::{Mutex, MutexGuard, PoisonError};

/// Locks what workers share. A panic in one of them ends the run anyway, so poison is of no account.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
