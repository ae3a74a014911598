//! An adapter's process, with pipes that cannot stall the harness.

use std::io::{Read, Write};
use std::process::ExitStatus;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{Receiver, Sender, channel, sync_channel};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use super::Program;
use super::group::{Group, wait_until};
use super::log::Log;
use crate::error::{Error, Result};
use crate::signals::POLL;

const CHUNK: usize = 64 << 10;
#[cfg(target_os = "linux")]
const PIPE_BYTES: usize = 256 << 10;

/// A running adapter. A thread serves each of its pipes.
pub struct Child {
    group: Group,
    stdin: Option<Sender<Vec<u8>>>,
    /// Chunks of its stdout, until that closes.
    pub stdout: Receiver<Vec<u8>>,
    pause: Arc<AtomicU64>,
    pub log: Log,
    logger: JoinHandle<()>,
}

impl Child {
    pub fn start(program: &Program) -> Result<Self> {
        let mut group = program.start_with_pipes()?;
        let (Some(mut stdin), Some(stdout), Some(stderr)) =
            (group.leader.stdin.take(), group.leader.stdout.take(), group.leader.stderr.take())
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
        let log = Log::default();
        let kept = log.clone();
        let logger = thread::spawn(move || {
            drain(stderr, |chunk| {
                kept.add(chunk);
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

    /// Ends it, and lets the rest of its log come in. Returns its status, unless it had to be killed.
    pub fn end(&mut self) -> Option<ExitStatus> {
        // Its stderr closes when the last process that shares it has gone.
        let status = self.group.end(|| self.logger.is_finished());
        wait_until(POLL * 4, || self.logger.is_finished());
        status
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        self.group.end(|| self.logger.is_finished());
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
