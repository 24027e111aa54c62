//! Small writes that wait at the same time share one commit, since syncing the disk is most of their cost.
//!
//! The first request leads: it runs its own write and those that queue up behind it, each in a savepoint
//! and as its own viewer. Nobody gets an answer before the commit.

use std::any::Any;
use std::collections::VecDeque;
use std::sync::Mutex;
use std::sync::mpsc::{self, Sender};

use super::transaction::AfterCommit;
use super::{Context, Viewer};
use crate::entity::error::{Error, Result};
use crate::hook::app::lock;

type Outcome = Result<Box<dyn Any + Send>>;

/// Each thread waits for its own job, so a group never has more jobs than the process has threads.
#[derive(Default)]
struct Queue {
    waiting: VecDeque<Job>,
    has_leader: bool,
}

struct Job {
    viewer: Viewer,
    work: Box<dyn FnOnce(&Context) -> Outcome + Send>,
    reply: Sender<Reply>,
}

enum Reply {
    Lead,
    Done(Outcome),
}

/// A job that has run and is not committed yet.
struct Pending {
    cx: Context,
    outcome: Outcome,
    after_commit: Vec<AfterCommit>,
    reply: Sender<Reply>,
}

/// Passes on to the next in line when it is dropped.
struct Lead<'a>(&'a Mutex<Queue>);

impl Drop for Lead<'_> {
    fn drop(&mut self) {
        let mut queue = lock(self.0);
        queue.has_leader = queue.waiting.front().is_some_and(|next| next.reply.send(Reply::Lead).is_ok());
    }
}

impl Context {
    /// As [`write`](Self::write), for a few statements that many members may send at once.
    pub(crate) fn write_in_group<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Self) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        if self.db().in_transaction() || self.is_quiet() {
            return self.write(|| work(self));
        }
        let (queue, (reply, replies)) = (self.shared::<Mutex<Queue>>(), mpsc::channel());
        let work = Box::new(|cx: &Self| -> Outcome { Ok(Box::new(work(cx)?)) });
        let is_first = {
            let mut queue = lock(&queue);
            queue.waiting.push_back(Job { viewer: self.viewer.clone(), work, reply });
            !std::mem::replace(&mut queue.has_leader, true)
        };
        if is_first {
            self.lead(Lead(&queue));
        }
        let lost = || Error::internal("a write was lost by the request that led its group");
        loop {
            match replies.recv().map_err(|_| lost())? {
                Reply::Lead => self.lead(Lead(&queue)),
                Reply::Done(outcome) => {
                    self.forget();
                    return outcome?.downcast().map(|value| *value).map_err(|_| lost());
                }
            }
        }
    }

    fn lead(&self, lead: Lead) {
        // If the database stays locked, these fail. Those who come later get a wait of their own.
        let mut early = std::mem::take(&mut lock(lead.0).waiting);
        let mut group = Vec::new();
        let committed = self.write(|| {
            // A setting may have changed before the last of the group arrived.
            self.reload_club()?;
            while let Some(job) = early.pop_front().or_else(|| lock(lead.0).waiting.pop_front()) {
                let pending = self.run_job(job);
                // After some faults, such as a full disk, SQLite undoes the whole transaction.
                let fault = pending.outcome.as_ref().err().filter(|_| !self.db().in_transaction());
                let fault = fault.map(for_another);
                group.push(pending);
                fault.map_or(Ok(()), Err)?;
            }
            Ok(())
        });
        drop(lead);
        if let Err(fault) = committed {
            let replies = group.into_iter().map(|pending| pending.reply);
            for reply in replies.chain(early.into_iter().map(|job| job.reply)) {
                reply.send(Reply::Done(Err(for_another(&fault)))).ok();
            }
            return;
        }
        for Pending { cx, outcome, after_commit, reply } in group {
            after_commit.into_iter().for_each(|work| work(&cx));
            reply.send(Reply::Done(outcome)).ok();
        }
    }

    fn run_job(&self, Job { viewer, work, reply }: Job) -> Pending {
        let cx = self.with_viewer(viewer);
        let outcome = cx.write(|| work(&cx));
        Pending { cx, outcome, after_commit: self.scope.after_commit.take(), reply }
    }
}

/// The fault of a group, for one of its members.
fn for_another(fault: &Error) -> Error {
    match fault {
        Error::Unavailable(message, cause) => Error::Unavailable(message.clone(), cause.to_string().into()),
        other => Error::internal(other.to_string()),
    }
}

#[cfg(test)]
mod tests;
