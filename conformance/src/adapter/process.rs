//! The protocol with an adapter program: sending ahead, timeouts, and restarts.

use std::collections::VecDeque;
use std::sync::Once;
use std::sync::mpsc::RecvTimeoutError;
use std::time::{Duration, Instant};

use refstep_engine::data::Value;
use refstep_vectors::limits::LINE_BYTES;

use super::child::{Child, describe};
use super::pace::Pace;
use super::protocol::{Fault, FaultKind, Greeting, HELLO, Line, Reply, Request};
use super::{Event, Lines, Link, Piece, ProgramAdapter};
use crate::error::{Error, Result};
use crate::text::{clip, notice};
use crate::threads;

/// A runtime may be slow to start however quick its cases are.
const MIN_GREETING_TIME: Duration = Duration::from_secs(5);
/// How long an adapter has to end by itself.
const GRACE: Duration = Duration::from_secs(2);
/// Requests are written this many at a time, unless the harness would otherwise wait.
const BATCH: usize = 8;

pub struct ProcessLink<'a> {
    adapter: &'a ProgramAdapter,
    greeting: Greeting,
    /// `None` from a fault until the next request is due.
    running: Option<Running>,
    last_id: u64,
    /// The requests that await a reply, oldest first.
    outstanding: VecDeque<(u64, Vec<u8>)>,
    /// How many of the newest of them have not been written yet.
    unwritten: usize,
    /// How long the harness has waited for the oldest.
    waited: Duration,
    pace: Pace,
}

struct Running {
    child: Child,
    lines: Lines,
}

enum Heard {
    Line(Line),
    Silence,
    End,
}

impl<'a> ProcessLink<'a> {
    pub fn start(adapter: &'a ProgramAdapter) -> Result<Self> {
        let (running, greeting) = Running::greet(adapter)?;
        Ok(Self {
            adapter,
            greeting,
            running: Some(running),
            last_id: 0,
            outstanding: VecDeque::new(),
            unwritten: 0,
            waited: Duration::ZERO,
            pace: Pace::default(),
        })
    }

    fn write(&mut self) {
        if let Some(running) = self.running.as_ref().filter(|_| self.unwritten > 0) {
            let lines = self.outstanding.iter().skip(self.outstanding.len().saturating_sub(self.unwritten));
            running.child.write(lines.map(|(_, line)| line.as_slice()).collect::<Vec<_>>().concat());
            self.unwritten = 0;
        }
    }

    /// Fails the oldest request, and ends the process. The other requests go to the next one.
    fn fault(&mut self, kind: FaultKind, message: String) -> Event {
        let log = self.running.take().map(|running| running.child.end()).unwrap_or_default();
        self.waited = Duration::ZERO;
        match self.outstanding.pop_front() {
            Some((id, _)) => Event::Reply(id, Reply::Fault(Fault { kind, message, log })),
            None => Event::Retraction(self.last_id, message),
        }
    }

    fn interpret(&mut self, line: Line) -> Option<Event> {
        let (id, reply) = match line {
            Line::Reply(id, reply) => (id, reply),
            Line::Malformed(message) => return Some(self.fault(FaultKind::Protocol, message)),
            Line::Hello(_) | Line::Log | Line::Blank => return None,
        };
        let number = if let Value::Number(number) = id {
            u64::try_from(number).ok()
        } else {
            id.as_str().and_then(|id| id.parse().ok())
        };
        let Some(number) = number.filter(|number| (1..=self.last_id).contains(number)) else {
            let said =
                if let Reply::Error(message) = reply { format!(", with the error: {message}") } else { String::new() };
            return Some(self.fault(
                FaultKind::Protocol,
                format!("the adapter replied to the unknown id {}{said}", clip(&id.to_string(), 40)),
            ));
        };
        let Some(index) = self.outstanding.iter().position(|(id, _)| *id == number) else {
            return Some(Event::Retraction(number, format!("the adapter replied twice: id {number} is repeated")));
        };
        self.outstanding.remove(index);
        self.pace.replied();
        if index == 0 {
            self.waited = Duration::ZERO;
        }
        Some(Event::Reply(number, reply))
    }
}

impl Link for ProcessLink<'_> {
    fn greeting(&self) -> &Greeting {
        &self.greeting
    }

    fn send(&mut self, request: Request) -> u64 {
        self.last_id += 1;
        let line = request.line(self.last_id, self.greeting.of(request.suite.version.rule_set));
        self.outstanding.push_back((self.last_id, line));
        self.unwritten += 1;
        if self.unwritten >= BATCH {
            self.write();
        }
        self.last_id
    }

    fn receive(&mut self) -> Result<Event> {
        loop {
            let Some(running) = &mut self.running else {
                self.running = Some(Running::greet(self.adapter)?.0);
                self.unwritten = self.outstanding.len();
                continue;
            };
            let line = match running.buffered() {
                Some(line) => line,
                None if self.unwritten > 0 => {
                    self.write();
                    continue;
                }
                None => {
                    running.child.read_every(self.pace.pause(self.outstanding.len()));
                    let start = Instant::now();
                    let heard = running.listen(self.adapter.timeout.saturating_sub(self.waited))?;
                    self.waited += start.elapsed();
                    match heard {
                        Heard::Line(line) => line,
                        Heard::Silence => {
                            let hint = if running.lines.has_partial_line() {
                                "end each reply with a line break"
                            } else {
                                "flush stdout after each reply, or raise --timeout"
                            };
                            let message = format!(
                                "no reply within the timeout of {} s; {hint}",
                                self.adapter.timeout.as_secs_f64()
                            );
                            return Ok(self.fault(FaultKind::Hang, message));
                        }
                        Heard::End => {
                            let status = describe(running.child.wait(GRACE));
                            let message = format!(
                                "the adapter exited without a reply ({status}); it should reply `error` and go on"
                            );
                            return Ok(self.fault(FaultKind::Crash, message));
                        }
                    }
                }
            };
            if let Some(event) = self.interpret(line) {
                return Ok(event);
            }
        }
    }

    fn finish(&mut self) -> Vec<Event> {
        let mut events = Vec::new();
        let start = Instant::now();
        while let Some(running) = self.running.as_mut().filter(|_| self.outstanding.is_empty() && events.len() < 1000) {
            running.child.close_stdin();
            match running.listen(GRACE.saturating_sub(start.elapsed())) {
                Ok(Heard::Line(line)) => events.extend(self.interpret(line)),
                _ => {
                    if let Some(status) =
                        running.child.wait(GRACE.saturating_sub(start.elapsed())).filter(|status| !status.success())
                    {
                        notice("warning", &format!("after its last reply the adapter ended with {status}"));
                    }
                    break;
                }
            }
        }
        self.running = None;
        events
    }
}

impl Running {
    fn greet(adapter: &ProgramAdapter) -> Result<(Self, Greeting)> {
        let mut running = Self { child: Child::start(&adapter.program)?, lines: Lines::default() };
        running.child.write(HELLO.into());
        let patience = adapter.timeout.max(MIN_GREETING_TIME);
        let cause = match running.listen(patience)? {
            Heard::Line(Line::Hello(message)) => match Greeting::read(&message) {
                Ok(greeting) => return Ok((running, greeting)),
                Err(error) => format!("sent a bad greeting: {error}"),
            },
            Heard::Line(Line::Malformed(message)) => format!("sent a bad greeting: {message}"),
            Heard::Line(_) => "sent a reply in place of its greeting; answer `hello` with `hello`".to_owned(),
            Heard::Silence => format!(
                "did not greet within {} s; answer `hello` on one line and flush stdout, or raise --timeout",
                patience.as_secs_f64()
            ),
            Heard::End => format!("exited before its greeting ({})", describe(running.child.wait(GRACE))),
        };
        Err(Error::new(format!("the adapter `{}` {cause}\n{}", adapter.program, running.child.end())))
    }

    /// The next line that has arrived and is not log.
    fn buffered(&mut self) -> Option<Line> {
        static WARNING: Once = Once::new();
        loop {
            let bytes = match self.lines.next()? {
                Piece::TooLong(start) if start.trim_ascii_start().starts_with(b"{") => {
                    return Some(Line::Malformed(format!(
                        "the reply is longer than the limit of {} MB",
                        LINE_BYTES >> 20
                    )));
                }
                Piece::Line(bytes) | Piece::TooLong(bytes) => bytes,
            };
            let text = std::str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Into::into);
            match Line::parse(&text) {
                Line::Blank => {}
                Line::Log => {
                    let message = || {
                        format!(
                            "the adapter printed a line on stdout that is not a reply; such lines are taken as log, which belongs on stderr: {}",
                            clip(text.trim(), 100)
                        )
                    };
                    WARNING.call_once(|| notice("warning", &message()));
                    self.child.note(bytes);
                }
                line => return Some(line),
            }
        }
    }

    /// Waits for the next line that is not log.
    fn listen(&mut self, patience: Duration) -> Result<Heard> {
        let start = Instant::now();
        let mut has_exited = false;
        loop {
            if let Some(line) = self.buffered() {
                return Ok(Heard::Line(line));
            }
            if threads::is_interrupted() {
                return Err(Error::Interrupted);
            }
            let Some(left) = patience.checked_sub(start.elapsed()) else { return Ok(Heard::Silence) };
            match self.child.stdout.recv_timeout(left.min(threads::POLL)) {
                Ok(chunk) => self.lines.push(&chunk),
                // Its own children may hold the pipe open after it has gone.
                Err(RecvTimeoutError::Timeout) if !has_exited => has_exited = self.child.wait(Duration::ZERO).is_some(),
                Err(_) => {
                    self.lines.close();
                    return Ok(self.buffered().map_or(Heard::End, Heard::Line));
                }
            }
        }
    }
}
