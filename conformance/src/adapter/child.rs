//! Child processes that leave nothing behind, with pipes that cannot stall the harness.

use std::collections::VecDeque;
use std::fmt;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{Receiver, Sender, channel, sync_channel};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use itertools::Itertools;

use crate::error::{Error, Result};
use crate::text::{clip, shell_words};
use crate::threads::{self, lock};

const CHUNK: usize = 64 << 10;
#[cfg(target_os = "linux")]
const PIPE_BYTES: usize = 256 << 10;
const LOG_BYTES: usize = 4 << 10;
const LOG_LINES: usize = 12;

/// A program with its arguments. No shell reads them.
#[derive(Clone, Debug)]
pub struct Program {
    name: String,
    arguments: Vec<String>,
    folder: Option<PathBuf>,
}

impl Program {
    /// `None` if there are no words.
    pub fn new(words: &[String], folder: Option<&Path>) -> Option<Self> {
        let (name, arguments) = words.split_first()?;
        Some(Self { name: name.clone(), arguments: arguments.to_vec(), folder: folder.map(Path::to_owned) })
    }

    /// Runs a build command to its end, with all its output on stderr.
    pub fn build(&self) -> Result<()> {
        let mut group = self.spawn(|command| command.stdin(Stdio::null()).stdout(std::io::stderr()))?;
        match group.wait(Duration::MAX) {
            _ if threads::is_interrupted() => Err(Error::Interrupted),
            Some(status) if status.success() => Ok(()),
            status => Err(Error::new(format!("the adapter's build `{self}` failed ({})", describe(status)))),
        }
    }

    fn spawn(&self, pipes: impl FnOnce(&mut Command) -> &mut Command) -> Result<Group> {
        let is_path = self.name.contains(std::path::is_separator);
        let path = self
            .folder
            .as_ref()
            .filter(|_| is_path)
            .map_or(PathBuf::from(&self.name), |folder| folder.join(&self.name));
        // On Windows, `npm` and its like are scripts that only a search with PATHEXT finds.
        let mut command = Command::new(if cfg!(windows) { which::which(&path).unwrap_or(path) } else { path });
        command.args(&self.arguments).current_dir(self.folder.as_deref().unwrap_or(Path::new(".")));
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let child = pipes(&mut command).spawn();
        child
            .map(Group)
            .map_err(|error| Error::new(format!("cannot start `{self}`: {error}; check that it is installed or built")))
    }
}

impl fmt::Display for Program {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&shell_words([&self.name].into_iter().chain(&self.arguments).map(String::as_str)))
    }
}

pub fn describe(status: Option<ExitStatus>) -> String {
    status.map_or("it closed its stdout".to_owned(), |status| status.to_string())
}

/// A process and all that it started. Dropping it ends them.
struct Group(std::process::Child);

impl Group {
    fn wait(&mut self, patience: Duration) -> Option<ExitStatus> {
        let start = Instant::now();
        loop {
            let status = self.0.try_wait().ok()?;
            if status.is_some() || start.elapsed() >= patience || threads::is_interrupted() {
                return status;
            }
            thread::sleep((start.elapsed() / 4).clamp(Duration::from_micros(100), threads::POLL));
        }
    }
}

impl Drop for Group {
    /// Each call fails only if there is nothing left to end.
    fn drop(&mut self) {
        #[cfg(unix)]
        let _ = rustix::process::kill_process_group(
            rustix::process::Pid::from_child(&self.0),
            rustix::process::Signal::KILL,
        );
        #[cfg(windows)]
        if let Ok(None) = self.0.try_wait() {
            let _ = Command::new("taskkill").args(["/T", "/F", "/PID", &self.0.id().to_string()]).output();
        }
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// A running adapter. A thread serves each of its pipes.
pub struct Child {
    group: Group,
    stdin: Option<Sender<Vec<u8>>>,
    /// Chunks of its stdout, until that closes.
    pub stdout: Receiver<Vec<u8>>,
    pause: Arc<AtomicU64>,
    log: Arc<Mutex<VecDeque<u8>>>,
    logger: JoinHandle<()>,
}

impl Child {
    pub fn start(program: &Program) -> Result<Self> {
        let mut group =
            program.spawn(|command| command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()))?;
        let (Some(mut stdin), Some(stdout), Some(stderr)) =
            (group.0.stdin.take(), group.0.stdout.take(), group.0.stderr.take())
        else {
            return Err(Error::new(format!("cannot open pipes to `{program}`")));
        };
        // With room for all that is sent ahead, neither side is woken for each case. The usual size works too.
        #[cfg(target_os = "linux")]
        let _ = [
            rustix::pipe::fcntl_setpipe_size(&stdin, PIPE_BYTES),
            rustix::pipe::fcntl_setpipe_size(&stdout, PIPE_BYTES),
        ];
        let (requests, unwritten) = channel::<Vec<u8>>();
        thread::spawn(move || unwritten.iter().try_for_each(|bytes| stdin.write_all(&bytes)));
        let (chunks, unread) = sync_channel(64);
        let pause = Arc::new(AtomicU64::new(0));
        let micros = Arc::clone(&pause);
        thread::spawn(move || {
            drain(stdout, |chunk| {
                let is_heard = chunks.send(chunk.to_vec()).is_ok();
                thread::sleep(Duration::from_micros(if chunk.len() < CHUNK {
                    micros.load(Ordering::Relaxed)
                } else {
                    0
                }));
                is_heard
            });
        });
        let log = Arc::new(Mutex::new(VecDeque::new()));
        let kept = Arc::clone(&log);
        let logger = thread::spawn(move || {
            drain(stderr, |chunk| {
                keep(&kept, chunk);
                true
            });
        });
        Ok(Self { group, stdin: Some(requests), stdout: unread, pause, log, logger })
    }

    /// Queues bytes for its stdin. If it has gone, reading its stdout will tell.
    pub fn write(&self, bytes: Vec<u8>) {
        let _ = self.stdin.as_ref().map(|stdin| stdin.send(bytes));
    }

    /// Lets its stdout gather for this long after each read, so that one read takes several replies.
    pub fn read_every(&self, pause: Duration) {
        self.pause.store(pause.as_micros() as u64, Ordering::Relaxed);
    }

    pub fn close_stdin(&mut self) {
        self.stdin = None;
    }

    /// Its exit status, if it ends within `patience`.
    pub fn wait(&mut self, patience: Duration) -> Option<ExitStatus> {
        self.group.wait(patience)
    }

    /// Adds a line of its stdout to its log.
    pub fn note(&self, line: &[u8]) {
        keep(&self.log, line);
    }

    /// Ends it, and returns the last lines of its log.
    pub fn end(self) -> String {
        drop(self.group);
        let start = Instant::now();
        while !self.logger.is_finished() && start.elapsed() < threads::POLL * 4 {
            thread::sleep(Duration::from_micros(200));
        }
        let mut log = lock(&self.log);
        let text = String::from_utf8_lossy(log.make_contiguous());
        text.lines().tail(LOG_LINES).map(|line| clip(line, 300)).join("\n")
    }
}

/// Hands `pipe` to `take` chunk by chunk, until it ends or `take` says no.
fn drain(mut pipe: impl Read, mut take: impl FnMut(&[u8]) -> bool) {
    let mut chunk = vec![0; CHUNK];
    loop {
        match pipe.read(&mut chunk) {
            Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
            Ok(length @ 1..) if take(chunk.get(..length).unwrap_or_default()) => {}
            _ => return,
        }
    }
}

fn keep(log: &Mutex<VecDeque<u8>>, bytes: &[u8]) {
    let mut log = lock(log);
    log.extend(bytes.get(bytes.len().saturating_sub(LOG_BYTES)..).unwrap_or_default());
    let excess = log.len().saturating_sub(LOG_BYTES);
    log.drain(..excess);
}
