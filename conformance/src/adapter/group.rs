//! A process and all that it has started. Dropping it ends them.

use std::io;
use std::process::{Child, Command, ExitStatus};
use std::time::Duration;

use crate::signals::{POLL, Stopwatch};

/// The time between SIGTERM and SIGKILL.
const MOMENT: Duration = Duration::from_secs(1);

pub struct Group {
    pub leader: Child,
    has_ended: bool,
}

impl Group {
    pub fn start(mut command: Command) -> io::Result<Self> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        Ok(Self { leader: command.spawn()?, has_ended: false })
    }

    /// In a session of its own. A group that only stood in the background would be stopped when it reads the terminal.
    pub fn without_terminal(mut command: Command) -> io::Result<Self> {
        #[cfg(unix)]
        {
            use process_wrap::std::{CommandWrapper, ProcessSession};
            ProcessSession.pre_spawn(&mut command, &Command::new("").into())?;
        }
        Ok(Self { leader: command.spawn()?, has_ended: false })
    }

    /// The leader's exit status, if it ends within `patience`.
    pub fn wait(&mut self, patience: Duration) -> Option<ExitStatus> {
        wait_until(patience, || !matches!(self.leader.try_wait(), Ok(None)));
        self.leader.try_wait().ok()?
    }

    /// Asks them to end, and kills what is left after a moment, or once the leader and the `others` have gone.
    /// Returns the leader's status, unless it had to be killed. Each signal fails only if nobody is left.
    pub fn end(&mut self, have_others_gone: impl Fn() -> bool) -> Option<ExitStatus> {
        if std::mem::replace(&mut self.has_ended, true) {
            return None;
        }
        #[cfg(unix)]
        let send = {
            let group = rustix::process::Pid::from_child(&self.leader);
            move |signal| _ = rustix::process::kill_process_group(group, signal)
        };
        #[cfg(unix)]
        [rustix::process::Signal::TERM, rustix::process::Signal::CONT].into_iter().for_each(send);
        wait_until(MOMENT, || !matches!(self.leader.try_wait(), Ok(None)) && have_others_gone());
        let status = self.leader.try_wait().ok().flatten();
        #[cfg(unix)]
        send(rustix::process::Signal::KILL);
        if cfg!(windows) && status.is_none() {
            let _ = Command::new("taskkill").args(["/T", "/F", "/PID", &self.leader.id().to_string()]).output();
        }
        let _ = self.leader.kill();
        let _ = self.leader.wait();
        status
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        self.end(|| true);
    }
}

/// Whether a process ended on a signal that asks it to, or with the code that a shell gives for one.
pub fn was_asked_to_end(status: ExitStatus) -> bool {
    #[cfg(unix)]
    let signal = std::os::unix::process::ExitStatusExt::signal(&status);
    #[cfg(not(unix))]
    let signal = None;
    matches!(signal.or(status.code().map(|code| code - 128)), Some(1 | 2 | 15))
}

pub fn wait_until(patience: Duration, mut is_done: impl FnMut() -> bool) {
    let mut watch = Stopwatch::start();
    while !is_done() && watch.read() < patience {
        std::thread::sleep((watch.read() / 4).clamp(Duration::from_micros(100), POLL));
    }
}
