//! Captured mail.

mod sent;
mod sink;

pub use sent::SentMail;

use self::sink::Sink;
use super::TestClub;
use crate::entity::mail::relay::{FROM, URL};
use crate::hook::app::lock;
use crate::service::{mail, settings};

impl TestClub {
    /// Gives the club a mail server on loopback, and the sender `club@club.example`. Call it again
    /// after a [`restart`](Self::restart).
    pub fn start_mail(&self) {
        let (cx, sink) = (self.operator(), self.app.shared::<Sink>());
        settings::store(&cx, &URL, &format!("smtp://{}", sink.address)).expect("the setting is stored");
        settings::store(&cx, &FROM, "club@club.example").expect("the setting is stored");
    }

    /// Delivers what is due, and gives the mail that has arrived since the last call.
    #[track_caller]
    pub fn mails(&self) -> Vec<SentMail> {
        mail::deliver_due(&self.operator()).expect("the outbox can be read");
        std::mem::take(&mut lock(&self.app.shared::<Sink>().state).arrived)
    }

    /// Makes the mail server give `reply`, such as `550 no such user`, to the next SMTP command that
    /// starts with `command`. `CONNECT` stands for the greeting and `.` for the end of a message.
    #[doc(hidden)]
    pub fn refuse_mail_once(&self, command: &str, reply: &str) {
        lock(&self.app.shared::<Sink>().state).refusals.push((command.to_owned(), reply.to_owned()));
    }
}
