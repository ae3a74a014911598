//! The protocol with one process of an adapter: the greeting, sending ahead, and timeouts.

use std::collections::VecDeque;
use std::process::ExitStatus;
use std::sync::Once;
use std::sync::mpsc::RecvTimeoutError;
use std::time::{Duration, Instant};

use refstep_engine::data::Value;
use refstep_vectors::limits::LINE_BYTES;

use super::child::Child;
use super::group::was_asked_to_end;
use super::pace::Pace;
use super::protocol::{Expected, Fault, FaultKind, Greeting, HELLO, Line, Reply, Request, Written};
use super::{Ending, Event, Lines, Link, Piece, ProgramAdapter};
use crate::error::{Error, Result};
use crate::signals::{self, POLL, Stopwatch};
use crate::text::{clip, last_lines, notice};

/// How long an adapter has to end by itself.
const GRACE: Duration = Duration::from_secs(2);
/// A signal to the whole job may reach the adapter this long before it reaches refstep.
const SIGNAL_LAG: Duration = Duration::from_millis(500);
/// Requests are written this many at a time, unless the harness would otherwise wait.
const BATCH: usize = 8;
/// A large request gets the timeout once more for each of these.
const BYTES_A_TIMEOUT: usize = 64 << 10;

pub struct ProcessLink<'a> {
    adapter: &'a ProgramAdapter,
    greeting: Greeting,
    child: Child,
    lines: Lines,
    /// The requests that await a reply, oldest first.
    outstanding: VecDeque<Outstanding>,
    highest_id: u64,
    unwritten: Vec<Vec<u8>>,
    /// How long the harness has waited for the oldest.
    waited: Duration,
    pace: Pace,
    /// The message of the last `error` that had no id.
    stray_error: Option<String>,
}

struct Outstanding {
    id: u64,
    timeout: Duration,
    expected: Option<Expected>,
}

enum Heard {
    Line(Line),
    Silence,
    End,
}

impl<'a> ProcessLink<'a> {
    pub fn start(adapter: &'a ProgramAdapter, deadline: Option<Instant>) -> Result<Self> {
        let mut link = Self {
            adapter,
            greeting: Greeting::default(),
            child: Child::start(&adapter.program)?,
            lines: Lines::default(),
            outstanding: VecDeque::new(),
            highest_id: 0,
            unwritten: Vec::new(),
            waited: Duration::ZERO,
            pace: Pace::default(),
            stray_error: None,
        };
        link.child.write(HELLO.into());
        let cause = match link.listen(adapter.start_timeout, deadline)? {
            Heard::Line(Line::Hello(message)) => match Greeting::read(&message) {
                Ok(greeting) => {
                    link.greeting = greeting;
                    link.waited = Duration::ZERO;
                    return Ok(link);
                }
                Err(error) => format!("sent a bad greeting: {error}"),
            },
            Heard::Line(Line::Malformed(message)) => format!("sent a bad greeting: {message}"),
            Heard::Line(_) => "sent a reply in place of its greeting; answer `hello` with `hello`".to_owned(),
            Heard::Silence => format!(
                "did not greet within {} s; answer `hello` on one line and flush stdout, or raise --start-timeout",
                adapter.start_timeout.as_secs_f64()
            ),
            Heard::End => format!("exited before its greeting ({})", describe(link.exit_status()?)),
        };
        link.child.end();
        Err(Error::new(format!("the adapter `{}` {cause}\n{}", adapter.program, last_lines(&link.child.log.text()))))
    }

    fn queue(&mut self, id: u64, line: Vec<u8>) {
        self.highest_id = self.highest_id.max(id);
        let timeout = self.adapter.timeout.saturating_mul((1 + line.len() / BYTES_A_TIMEOUT) as u32);
        self.outstanding.push_back(Outstanding { id, timeout, expected: None });
        self.unwritten.push(line);
        if self.unwritten.len() >= BATCH {
            self.write();
        }
    }

    fn write(&mut self) {
        if !self.unwritten.is_empty() {
            self.child.write(std::mem::take(&mut self.unwritten).concat());
        }
    }

    /// How long the oldest request may take. An adapter may answer a larger one first, or flush only after it.
    fn timeout(&self) -> Duration {
        self.outstanding.iter().map(|request| request.timeout).max().unwrap_or(self.adapter.timeout)
    }

    /// Ends the process.
    fn fault(&mut self, kind: FaultKind, message: String) -> Fault {
        self.child.end();
        Fault { kind, message, log: self.child.log.text() }
    }

    /// Its status, if it ends in time. An error if refstep has been told to end as well.
    fn exit_status(&mut self) -> Result<Option<ExitStatus>> {
        let status = self.child.wait(GRACE);
        signals::sleep(if status.is_some_and(was_asked_to_end) { SIGNAL_LAG } else { Duration::ZERO }, None)?;
        Ok(status)
    }

    fn silence(&mut self) -> Fault {
        if let Some(error) = self.stray_error.take() {
            let message = format!("an `error` reply has no `id`; give it the request's id. It says: {error}");
            return self.fault(FaultKind::Protocol, message);
        }
        let hint = match self.lines.has_partial_line() {
            true => "end each reply with a line break",
            false => "flush stdout after each reply, or raise --timeout",
        };
        let seconds = self.timeout().as_secs_f64();
        self.fault(FaultKind::Hang, format!("no reply within the timeout of {seconds} s; {hint}"))
    }

    fn interpret(&mut self, line: Line) -> Option<Event> {
        let (id, reply) = match line {
            Line::Reply(id, reply) => (id, reply),
            Line::Malformed(message) => return Some(Event::Lost(self.fault(FaultKind::Protocol, message))),
            _ => return None,
        };
        let Some(number) = Line::number_of(&id).filter(|number| (1..=self.highest_id).contains(number)) else {
            let said =
                if let Reply::Error(message) = reply { format!(", with the error: {message}") } else { String::new() };
            let message = format!("the adapter replied to the unknown id {}{said}", clip(&id.to_string(), 40));
            return Some(Event::Lost(self.fault(FaultKind::Protocol, message)));
        };
        let Some(index) = self.outstanding.iter().position(|request| request.id == number) else {
            return Some(Event::Breach(number, format!("the adapter replied twice: id {number} is repeated")));
        };
        self.outstanding.remove(index);
        self.pace.replied();
        if index == 0 {
            self.waited = Duration::ZERO;
        }
        Some(Event::Reply(number, reply))
    }

    /// The next line that has arrived and is not log.
    fn buffered(&mut self) -> Option<Line> {
        static WARNING: Once = Once::new();
        loop {
            let bytes = match self.lines.next()? {
                Piece::TooLong(start) if start.trim_ascii_start().starts_with(b"{") => {
                    let message = format!("the reply is longer than the limit of {} MB", LINE_BYTES >> 20);
                    return Some(Line::Malformed(message));
                }
                Piece::Line(bytes) | Piece::TooLong(bytes) => bytes,
            };
            if let Some(Outstanding { id, expected: Some(expected), .. }) = self.outstanding.front()
                && expected.is_line(*id, bytes)
            {
                return Some(Line::Reply(Value::integer((*id).into()), Reply::AsExpected));
            }
            let text = std::str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Into::into);
            match Line::parse(&text) {
                Line::Blank => continue,
                Line::Log => {}
                Line::StrayError(message) => self.stray_error = Some(message),
                line => return Some(line),
            }
            WARNING.call_once(|| {
                let what = "the adapter printed a line on stdout that is not a reply";
                let line = clip(text.trim(), 100);
                notice("warning", &format!("{what}; such lines are taken as log, which belongs on stderr: {line}"));
            });
            self.child.log.add(bytes);
        }
    }

    /// Waits for the next line that is not log, until `waited` has reached `patience`.
    fn listen(&mut self, patience: Duration, deadline: Option<Instant>) -> Result<Heard> {
        let before = self.waited;
        let mut watch = Stopwatch::start();
        let mut has_exited = false;
        loop {
            if let Some(line) = self.buffered() {
                return Ok(Heard::Line(line));
            }
            signals::check(deadline)?;
            let Some(left) = patience.checked_sub(self.waited) else { return Ok(Heard::Silence) };
            match self.child.stdout.recv_timeout(left.min(POLL)) {
                Ok(chunk) => self.lines.push(&chunk),
                // Its own children may hold the pipe open after it has gone.
                Err(RecvTimeoutError::Timeout) if !has_exited => has_exited = self.child.wait(Duration::ZERO).is_some(),
                Err(_) => {
                    self.lines.close();
                    return Ok(self.buffered().map_or(Heard::End, Heard::Line));
                }
            }
            self.waited = before + watch.read();
        }
    }

    /// How long it has to end once its stdin is closed. A slow adapter may be slow to check itself for leaks, too.
    fn time_to_end(&self) -> Duration {
        (self.adapter.timeout / 5).clamp(GRACE, 15 * GRACE)
    }

    /// How it has ended. One that lingers is asked to end, and may then do so by that signal.
    fn ending(&mut self) -> Result<Ending> {
        let by_itself = self.child.wait(self.time_to_end().saturating_sub(self.waited));
        signals::sleep(if by_itself.is_some_and(was_asked_to_end) { SIGNAL_LAG } else { Duration::ZERO }, None)?;
        let status = by_itself.or_else(|| self.child.end().filter(|status| !was_asked_to_end(*status)));
        let Some(status) = status.filter(|status| !status.success()) else {
            return Ok(Ending { has_lingered: status.is_none(), ..Ending::default() });
        };
        let message = format!("after its last reply the adapter ended with {status}");
        if self.adapter.allows_bad_exit {
            notice("warning", &message);
            return Ok(Ending::default());
        }
        let fault = self.fault(FaultKind::Crash, format!("{message}; --allow-bad-exit lets that pass"));
        Ok(Ending { bad_exit: Some(fault), ..Ending::default() })
    }
}

impl Link for ProcessLink<'_> {
    fn greeting(&self) -> &Greeting {
        &self.greeting
    }

    fn send(&mut self, id: u64, request: Request) {
        self.queue(id, request.line(id, self.greeting.of(request.suite.version.rule_set)));
    }

    fn send_written(&mut self, id: u64, written: &Written) {
        self.queue(id, written.line(id, self.greeting.of(written.suite.version.rule_set)));
    }

    fn expect(&mut self, expected: Expected) {
        if let Some(last) = self.outstanding.back_mut() {
            last.expected = Some(expected);
        }
    }

    fn receive(&mut self, deadline: Option<Instant>) -> Result<Event> {
        loop {
            let heard = match self.buffered() {
                Some(line) => Heard::Line(line),
                None => {
                    self.write();
                    self.child.read_every(self.pace.pause(self.outstanding.len()));
                    self.listen(self.timeout(), deadline)?
                }
            };
            let event = match heard {
                Heard::Line(line) => self.interpret(line),
                Heard::Silence => Some(Event::Lost(self.silence())),
                Heard::End => {
                    let status = describe(self.exit_status()?);
                    let message =
                        format!("the adapter exited without a reply ({status}); it should reply `error` and go on");
                    Some(Event::Lost(self.fault(FaultKind::Crash, message)))
                }
            };
            if let Some(event) = event {
                return Ok(event);
            }
        }
    }

    fn take_log(&mut self) -> String {
        // Stderr has a pipe of its own, and may lag behind the reply.
        std::thread::sleep(POLL / 10);
        let text = self.child.log.text();
        self.child.log.clear();
        text
    }

    fn finish(&mut self) -> Result<Ending> {
        let mut breaches = Vec::new();
        self.child.close_stdin();
        self.waited = Duration::ZERO;
        while let Heard::Line(line) = self.listen(self.time_to_end(), None)? {
            match self.interpret(line) {
                Some(Event::Breach(id, message)) if breaches.len() < 1000 => breaches.push((id, message)),
                Some(Event::Lost(fault)) => {
                    breaches.push((self.highest_id, fault.message));
                    return Ok(Ending { breaches, ..Ending::default() });
                }
                _ => {}
            }
        }
        Ok(Ending { breaches, ..self.ending()? })
    }
}

fn describe(status: Option<ExitStatus>) -> String {
    status.map_or("it closed its stdout".to_owned(), |status| status.to_string())
}
