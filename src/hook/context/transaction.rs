//! Transactions, and work that waits for their commit.

use super::Context;
use crate::entity::error::Result;
use crate::hook::lifecycle::{Change, EntityAction};

pub type AfterCommit = Box<dyn FnOnce(&Context)>;

impl Context {
    /// Runs `work` in one write transaction, which an error undoes. Calls may nest. Check rules
    /// inside it, so that no other request can come between the check and the write.
    ///
    /// Thousands of statements belong in the outermost call: inside a nested one, each gets slower than the last.
    pub fn write<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let waiting_before = self.scope.after_commit.borrow().len();
        self.forget();
        let outcome = {
            let _turn =
                (!self.db().in_transaction()).then(|| self.app().writers.wait_for_turn()).transpose()?;
            self.db().transaction(|| self.contained(work))
        };
        self.finish_write(waiting_before, outcome.is_ok());
        outcome
    }

    fn finish_write(&self, waiting_before: usize, succeeded: bool) {
        self.forget();
        if !succeeded {
            self.scope.after_commit.borrow_mut().truncate(waiting_before);
        } else if !self.db().in_transaction() {
            self.scope.after_commit.take().into_iter().for_each(|work| work(self));
        }
    }

    pub(super) fn forget(&self) {
        self.scope.generation.set(self.scope.generation.get() + 1);
    }

    /// Runs `work` once the open transaction has committed, and never if it is undone.
    pub(crate) fn after_commit(&self, work: impl FnOnce(&Context) + 'static) {
        if self.db().in_transaction() {
            self.scope.after_commit.borrow_mut().push(Box::new(work));
        } else {
            work(self);
        }
    }

    /// Tells the entity action hooks, after the commit.
    pub(crate) fn announce(&self, change: Change) {
        self.after_commit(move |cx| {
            cx.ask_hooks::<dyn EntityAction, _>(|hook| hook.changed(cx, change));
        });
    }
}
