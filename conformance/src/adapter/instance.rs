//! One job's adapter, through all its restarts. At most one of its processes runs at a time.

use std::time::{Duration, Instant};

use super::protocol::{Expected, Greeting, Reply, Request, Written};
use super::{Adapter, Ending, Event, Link};
use crate::error::{Error, Result};
use crate::signals;

/// The pause before each further try of a restart, as for a port that is still taken.
const PAUSES: [Duration; 3] = [Duration::from_millis(200), Duration::from_secs(1), Duration::from_secs(3)];

pub struct Instance<'a> {
    adapter: &'a dyn Adapter,
    pub greeting: Greeting,
    /// `None` from the end of one process until the next is needed.
    link: Option<Box<dyn Link + 'a>>,
    last_id: u64,
    /// Whether the process has had any request.
    is_used: bool,
    /// Whether its replies are verdicts, so that all else that it does counts too.
    is_accountable: bool,
    /// How many requests all its processes have had.
    pub requests: u64,
    /// How many processes have ended.
    pub ends: u64,
    /// What accountable processes have done wrong beside their replies, for the caller to take.
    pub misdeeds: Ending,
    /// When every wait ends with [`Error::OutOfTime`].
    pub deadline: Option<Instant>,
}

impl<'a> Instance<'a> {
    /// How long what is under way when the time is over may still take.
    pub const OVERTIME: Duration = Duration::from_secs(1);

    pub fn start(adapter: &'a dyn Adapter) -> Result<Self> {
        let link = adapter.connect(None)?;
        let greeting = link.greeting().clone();
        Ok(Self { link: Some(link), ..Self::unstarted(adapter, greeting) })
    }

    /// One that starts when it is first asked, and must then give this greeting.
    pub fn unstarted(adapter: &'a dyn Adapter, greeting: Greeting) -> Self {
        Self {
            adapter,
            greeting,
            link: None,
            last_id: 0,
            is_used: false,
            is_accountable: false,
            requests: 0,
            ends: 0,
            misdeeds: Ending::default(),
            deadline: None,
        }
    }

    pub fn starts_afresh(&self) -> bool {
        self.adapter.starts_afresh()
    }

    pub fn takes_text(&self) -> bool {
        self.adapter.takes_text()
    }

    /// Whether only the overtime is left, in which no new work should start.
    pub fn is_near_deadline(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() + Self::OVERTIME >= deadline)
    }

    pub fn is_accountable(&self) -> bool {
        self.is_accountable
    }

    pub fn new_id(&mut self) -> u64 {
        self.last_id += 1;
        self.last_id
    }

    /// Sends a case whose reply will be its verdict.
    pub fn submit(&mut self, id: u64, request: Request) -> Result<()> {
        self.send(id, request)?;
        self.is_accountable = true;
        Ok(())
    }

    /// The same for a case that is text already.
    pub fn submit_written(&mut self, id: u64, written: &Written) -> Result<()> {
        self.link()?.send_written(id, written);
        (self.is_used, self.is_accountable) = (true, true);
        self.requests += 1;
        Ok(())
    }

    /// As [`Link::expect`].
    pub fn expect(&mut self, expected: Expected) -> Result<()> {
        self.link().map(|link| link.expect(expected))
    }

    /// Sends a request without waiting. A case that goes to another process keeps its id.
    pub fn send(&mut self, id: u64, request: Request) -> Result<()> {
        self.link()?.send(id, request);
        self.is_used = true;
        self.requests += 1;
        Ok(())
    }

    /// Waits for the next event. A request must be outstanding. A breach that counts joins the `misdeeds`.
    pub fn receive(&mut self) -> Result<Event> {
        let deadline = self.deadline;
        let event = self.link()?.receive(deadline)?;
        match &event {
            Event::Breach(id, message) if self.is_accountable => self.misdeeds.breaches.push((*id, message.clone())),
            Event::Lost(_) => self.discard(),
            _ => {}
        }
        Ok(event)
    }

    /// The reply to the one request that is outstanding.
    pub fn reply(&mut self) -> Result<Reply> {
        loop {
            match self.receive()? {
                Event::Reply(_, reply) => return Ok(reply),
                Event::Lost(fault) => return Ok(Reply::Fault(fault)),
                Event::Breach(..) => {}
            }
        }
    }

    /// Asks a further question. No other request may be outstanding.
    pub fn ask(&mut self, request: Request) -> Result<Reply> {
        let id = self.new_id();
        self.send(id, request)?;
        self.reply()
    }

    /// As [`Link::take_log`]. It starts the process if there is none.
    pub fn take_log(&mut self) -> Result<String> {
        Ok(self.link()?.take_log())
    }

    /// Makes sure that the next request is the first of its process.
    pub fn renew(&mut self) -> Result<()> {
        if self.is_accountable {
            let ending = self.finish()?;
            self.misdeeds.breaches.extend(ending.breaches);
            self.misdeeds.bad_exit = self.misdeeds.bad_exit.take().or(ending.bad_exit);
            self.misdeeds.has_lingered |= ending.has_lingered;
        } else if self.is_used {
            self.discard();
        }
        Ok(())
    }

    /// Ends the process, and tells of anything that it says after its last reply.
    pub fn breach_after_all(&mut self) -> Result<Option<String>> {
        Ok(self.finish()?.breaches.into_iter().next().map(|(_, message)| message))
    }

    /// Lets the process end by itself, and tells how it did.
    pub fn finish(&mut self) -> Result<Ending> {
        let ending = self.link.as_mut().map_or(Ok(Ending::default()), |link| link.finish());
        self.discard();
        ending
    }

    fn discard(&mut self) {
        self.link = None;
        self.is_used = false;
        self.is_accountable = false;
        self.ends += 1;
    }

    fn link(&mut self) -> Result<&mut Box<dyn Link + 'a>> {
        let link = match self.link.take() {
            Some(link) => link,
            None => self.restart()?,
        };
        Ok(self.link.insert(link))
    }

    fn restart(&self) -> Result<Box<dyn Link + 'a>> {
        let mut pauses = PAUSES.into_iter();
        loop {
            signals::check(self.deadline)?;
            match (self.adapter.connect(self.deadline), pauses.next()) {
                (Ok(link), _) if *link.greeting() == self.greeting => return Ok(link),
                (Ok(_), _) => {
                    return Err(Error::new(
                        "the adapter greets in another way than at first; do not rebuild it during a run",
                    ));
                }
                (Err(Error::Other(_)), Some(pause)) => signals::sleep(pause, self.deadline)?,
                (Err(error), _) => return Err(error),
            }
        }
    }
}
