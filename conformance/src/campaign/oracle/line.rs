//! An adapter on a thread of its own, which any other thread can ask.

use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};
use std::thread::JoinHandle;

use refstep_vectors::{Case, Suite};

use crate::adapter::protocol::{Greeting, Reply, Request};
use crate::adapter::{Adapter, Instance};
use crate::error::{Error, Result};
use crate::threads::lock;

enum Question {
    Case(Arc<Suite>, Box<Case>),
    /// How does the process end? The next question goes to a fresh one.
    End,
}

type Channels = (Sender<Question>, Receiver<Result<Option<Reply>>>);

pub struct Line {
    channels: Mutex<Option<Channels>>,
    thread: Option<JoinHandle<()>>,
}

impl Line {
    pub fn start(adapter: Arc<dyn Adapter + Send + Sync>) -> Result<(Self, Greeting)> {
        let ((ask, questions), (answer, answers), (greet, greeting)) = (channel(), channel(), channel());
        let thread = std::thread::spawn(move || {
            let started = Instance::start(&*adapter);
            let _ = greet.send(started.as_ref().map(|instance| instance.greeting.clone()).map_err(Clone::clone));
            if let Ok(instance) = &mut { started } {
                questions.iter().for_each(|question| drop(answer.send(reply(instance, question))));
            }
        });
        let line = Self { channels: Some((ask, answers)).into(), thread: Some(thread) };
        Ok((line, greeting.recv().map_err(|_| gone())??))
    }

    pub fn ask(&self, suite: &Arc<Suite>, case: &Case) -> Result<Reply> {
        self.send(Question::Case(Arc::clone(suite), case.clone().into()))?.ok_or_else(gone)
    }

    /// Lets the process end, and gives a fault if it has ended badly.
    pub fn end(&self) -> Result<Option<Reply>> {
        self.send(Question::End)
    }

    fn send(&self, question: Question) -> Result<Option<Reply>> {
        let channels = lock(&self.channels);
        let (ask, answers) = channels.as_ref().ok_or_else(gone)?;
        ask.send(question).map_err(|_| gone())?;
        answers.recv().map_err(|_| gone())?
    }
}

impl Drop for Line {
    fn drop(&mut self) {
        lock(&self.channels).take();
        self.thread.take().into_iter().for_each(|thread| drop(thread.join()));
    }
}

fn reply(instance: &mut Instance, question: Question) -> Result<Option<Reply>> {
    let reply = match question {
        Question::Case(suite, case) => {
            let id = instance.new_id();
            instance.submit(id, Request::new(&suite, &case))?;
            Some(instance.reply()?)
        }
        Question::End => {
            let ending = instance.finish()?;
            instance.misdeeds.breaches.extend(ending.breaches);
            ending.bad_exit.map(Reply::Fault)
        }
    };
    Ok(instance.misdeeds.breaches.pop().map(|(_, breach)| Reply::breach(breach)).or(reply))
}

fn gone() -> Error {
    Error::new("the oracle is no longer running")
}
