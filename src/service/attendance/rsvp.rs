//! Saying yes or no for oneself.

use super::{about, seating};
use crate::entity::attendance::{Attendee, MOST_GUESTS, Party, Rsvp, State};
use crate::entity::error::{Error, Result};
use crate::entity::event::Event;
use crate::entity::fields::Fields;
use crate::entity::id::EventId;
use crate::entity::message::{Level, Message};
use crate::hook::context::Context;
use crate::hook::voter::Action;
use crate::repository::attendance::rsvp as rsvps;
use crate::service::{activity, event, permission};
use crate::{all_valid, msg, text_enum};

const LONGEST_ANSWER: usize = 500;

text_enum! {
    Intent {
        Yes = "yes",
        No = "no",
    }
}

/// Reads `answer` and the optional `guests` and `reply`. Gives the member's RSVP as it now stands.
pub fn answer(cx: &Context, event: EventId, typed: &Fields) -> Result<Option<Rsvp>> {
    let (member, typed) = (cx.signed_in()?.id, typed.clone());
    cx.write_in_group(move |cx| answer_as(cx, &event::find(cx, event)?, Attendee::Member(member), &typed))
}

/// Call in a transaction.
pub(super) fn answer_as(
    cx: &Context,
    event: &Event,
    attendee: Attendee,
    typed: &Fields,
) -> Result<Option<Rsvp>> {
    let intent: Intent = typed.value("answer")?;
    let held = rsvps::of_attendee(cx.db(), event.id, attendee)?;
    if is_over(cx, event) {
        return Err(Error::Refused(msg!("rsvp-over"), Level::Warning));
    }
    let log = |kind| attendee.member().map_or(Ok(()), |_| activity::log(cx, about(cx, kind, event)));
    match (intent, held) {
        (Intent::No, None) => Ok(None),
        (Intent::No, Some(held)) => {
            seating::leave(cx, &held)?;
            log("core.rsvp_withdrawn").map(|()| None)
        }
        (Intent::Yes, None) => {
            check_open(cx, event)?;
            let rsvp = seating::join(cx, event.id, attendee, read_party(event, typed, &Party::default())?)?;
            log(if rsvp.state == State::Going { "core.rsvp_going" } else { "core.rsvp_waiting" })?;
            Ok(Some(rsvp))
        }
        (Intent::Yes, Some(held)) => {
            let party = read_party(event, typed, &held.party)?;
            // Giving seats back is always welcome; only taking more needs the event to be open.
            if party.guests > held.party.guests {
                check_open(cx, event)?;
            }
            seating::change(cx, held, party).map(Some)
        }
    }
}

/// Fails unless the viewer may take seats at this event now.
pub fn check_open(cx: &Context, event: &Event) -> Result<()> {
    if let Some(reason) = closed_because(cx, event) {
        return Err(Error::Refused(reason, Level::Warning));
    }
    permission::ask_voters(cx, Action::on_event(Action::RSVP, event.id)).map(drop)
}

/// Why nobody can say yes any more, if that is so.
pub fn closed_because(cx: &Context, event: &Event) -> Option<Message> {
    if event.cancelled {
        Some(msg!("rsvp-cancelled"))
    } else if is_over(cx, event) {
        Some(msg!("rsvp-over"))
    } else if event.draft {
        Some(msg!("rsvp-draft"))
    } else if !event.schedule.all_day && event.schedule.starts_at() <= cx.now() {
        Some(msg!("rsvp-begun"))
    } else {
        let passed = event.rsvp_deadline.filter(|deadline| *deadline <= cx.now());
        passed.map(|deadline| msg!("rsvp-deadline-passed", deadline = cx.moment(deadline)))
    }
}

pub fn is_over(cx: &Context, event: &Event) -> bool {
    event.schedule.ends_at() <= cx.now()
}

/// A field that was not sent keeps its value, so that a plain "yes" from an old page loses nothing.
pub(super) fn read_party(event: &Event, typed: &Fields, before: &Party) -> Result<Party> {
    all_valid!(
        guests = typed.optional_number("guests", 0..=MOST_GUESTS),
        reply = typed.optional_line("reply", LONGEST_ANSWER),
    );
    let replied = event.question.is_some() && typed.all("reply").next().is_some();
    Ok(Party {
        guests: guests.unwrap_or(before.guests),
        answer: if replied { reply } else { before.answer.clone() },
    })
}
