//! Events as iCalendar files, and the secret address of a member's own calendar.

use chrono::TimeDelta;
use serde_json::Value;

use super::look_up::{all, first, managed_between, published};
use crate::entity::error::{Error, Result};
use crate::entity::event::Event;
use crate::entity::id::MemberId;
use crate::entity::member::Status;
use crate::format::calendar::{self, Item, When};
use crate::format::markdown;
use crate::hook::context::Context;
use crate::repository::event::{self as events, Query};
use crate::service::people;
use crate::service::token::Purpose;
use crate::t;

/// How long a past event stays in feeds.
const HISTORY: TimeDelta = TimeDelta::days(90);
/// Calendar apps fetch the whole feed every few hours, so a busy past must not swell it.
const MOST_PAST_DATES: u32 = 50;
const PERSONAL: Purpose = Purpose { name: "calendar", lifetime: TimeDelta::days(30 * 365) };

fn item(cx: &Context, event: &Event) -> Item {
    let schedule = event.schedule;
    let title = cx.pick(&event.title);
    Item {
        uid: event.uid.clone(),
        sequence: event.sequence,
        modified: event.updated_at.utc(),
        when: if schedule.all_day {
            When::AllDay { start: schedule.start.date(), end: schedule.end.date() }
        } else {
            When::Timed { start: schedule.starts_at().utc(), end: schedule.ends_at().utc() }
        },
        title: title.to_owned(),
        description: markdown::to_text(cx.pick(&event.description)),
        location: event.place.clone().unwrap_or_default(),
        url: cx.url(&event.path()),
        cancelled: event.cancelled,
    }
}

fn calendar_of(cx: &Context, name: &str, events: &[Event]) -> String {
    calendar::feed(name, events.iter().map(|event| item(cx, event)))
}

/// All that is to come, after the latest of what is past.
fn recent(cx: &Context, mine: Option<MemberId>) -> Result<Vec<Event>> {
    let since = |moment| Query { mine, ends_after: Some(moment), ..published(cx) };
    let past = Query { ended_by: Some(cx.now()), latest_first: true, ..since(cx.now() - HISTORY) };
    let past = first(cx, &past, MOST_PAST_DATES)?;
    let mut events = all(cx, &since(cx.now()))?;
    events.splice(..0, past.into_iter().rev());
    Ok(events)
}

/// The event as an iCalendar file to attach to a mail.
pub fn calendar_attachment(cx: &Context, event: &Event) -> Result<String> {
    Ok(calendar::single(&item(cx, event)))
}

/// The coming and recent events that the viewer may see.
pub fn club_calendar(cx: &Context) -> Result<String> {
    Ok(calendar_of(cx, &cx.site().name, &recent(cx, None)?))
}

/// Every published event that the viewer may manage, however old, for export.
pub fn whole_calendar(cx: &Context) -> Result<String> {
    let mut events = managed_between(cx, None, None)?;
    events.retain(|event| !event.draft);
    Ok(calendar_of(cx, &cx.site().name, &events))
}

/// What the token's owner may see, or only what they host or have said yes to.
pub fn personal_calendar(cx: &Context, token: &str, only_mine: bool) -> Result<String> {
    let grant = PERSONAL.peek(cx, token).map_err(|error| match error {
        Error::Refused(..) => Error::NotFound,
        other => other,
    })?;
    let owner = people::account(cx, grant.member.ok_or(Error::NotFound)?)?;
    if owner.status != Status::Active {
        return Err(Error::NotFound);
    }
    let mine = only_mine.then_some(owner.id);
    let cx = &cx.viewed_by(Some(owner));
    let club = cx.site().name;
    let name = if only_mine { t!(cx, "calendar-mine-name", club = club) } else { club };
    Ok(calendar_of(cx, &name, &recent(cx, mine)?))
}

pub fn has_personal_token(cx: &Context) -> Result<bool> {
    events::has_token(cx.db(), PERSONAL.name, cx.signed_in()?.id)
}

/// A new token, in place of any earlier one.
pub fn renew_personal_token(cx: &Context) -> Result<String> {
    cx.write(|| {
        revoke_personal_token(cx)?;
        PERSONAL.issue(cx, Some(cx.signed_in()?.id), Value::Null)
    })
}

pub fn revoke_personal_token(cx: &Context) -> Result<()> {
    PERSONAL.revoke_all(cx, Some(cx.signed_in()?.id))
}
