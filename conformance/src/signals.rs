//! Signals, and waiting in a process that may be interrupted or suspended.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::{Duration, Instant};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag::register;

use crate::error::{Error, Result};

/// The longest that any wait goes without looking for a signal.
pub const POLL: Duration = Duration::from_millis(50);

static INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on a signal that would end the process only sets a flag.
pub fn catch_interrupts() {
    // Registering fails only for a signal that cannot be caught.
    let catch = |signal| drop(register(signal, Arc::clone(&INTERRUPTED)));
    catch(SIGINT);
    catch(SIGTERM);
    #[cfg(unix)]
    {
        if !is_under_nohup() {
            catch(signal_hook::consts::SIGHUP);
        }
        // While SIGCHLD is ignored, the exit status of a child is thrown away.
        let _ = register(signal_hook::consts::SIGCHLD, Arc::default());
    }
}

/// Linux tells whether SIGHUP is ignored. Elsewhere, the sign of `nohup` is that no output goes to a terminal.
#[cfg(unix)]
fn is_under_nohup() -> bool {
    use std::io::{IsTerminal, stderr, stdout};
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    match status.lines().find_map(|line| u128::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok()) {
        Some(ignored) => ignored & 1 << (signal_hook::consts::SIGHUP - 1) != 0,
        None => !stdout().is_terminal() && !stderr().is_terminal(),
    }
}

/// An error once a signal has come, or the `deadline` has passed.
pub fn check(deadline: Option<Instant>) -> Result<()> {
    if INTERRUPTED.load(Ordering::Relaxed) {
        return Err(Error::Interrupted);
    }
    if deadline.is_some_and(|deadline| Instant::now() >= deadline) {
        return Err(Error::OutOfTime);
    }
    Ok(())
}

/// Sleeps, but ends as [`check`] does.
pub fn sleep(time: Duration, deadline: Option<Instant>) -> Result<()> {
    let start = Instant::now();
    while start.elapsed() < time {
        check(deadline)?;
        std::thread::sleep(POLL / 5);
    }
    check(deadline)
}

/// Counts the time of a wait, without any for which the process was suspended.
pub struct Stopwatch {
    last: Instant,
    counted: Duration,
}

impl Stopwatch {
    pub fn start() -> Self {
        Self { last: Instant::now(), counted: Duration::ZERO }
    }

    /// It must be read at least every [`POLL`], since a much longer gap is taken for a suspension.
    pub fn read(&mut self) -> Duration {
        let before = std::mem::replace(&mut self.last, Instant::now());
        self.counted += (self.last - before).min(POLL * 4);
        self.counted
    }
}
