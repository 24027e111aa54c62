//! The organizers' lists of attendees.

use super::rsvp::{COLUMNS, from_row};
use crate::entity::attendance::Rsvp;
use crate::entity::error::Result;
use crate::entity::id::{EventId, MemberId};
use crate::entity::paging::Paging;
use crate::entity::time::Timestamp;
use crate::entity::visible::Visible;
use crate::repository::db::Db;

/// Those with a seat first, each in the order they said yes.
pub fn of_event(db: &Db, event: EventId) -> Result<Vec<Rsvp>> {
    db.all(&format!("SELECT {COLUMNS} FROM rsvp WHERE event_id = ?1 ORDER BY state, id"), [event], from_row)
}

pub fn of_all_events(db: &Db) -> Result<Vec<Rsvp>> {
    let sql = format!(
        "SELECT {COLUMNS} FROM rsvp JOIN event ON event.id = rsvp.event_id
         ORDER BY event.starts_at, event.id, rsvp.state, rsvp.id"
    );
    db.all(&sql, [], from_row)
}

/// RSVPs to events that have not ended, whose name, address or title holds `search`.
pub fn of_coming_events(db: &Db, search: &str, now: Timestamp, paging: Paging) -> Result<Vec<Rsvp>> {
    let sql = format!(
        "SELECT {COLUMNS} FROM event CROSS JOIN rsvp ON rsvp.event_id = event.id
         LEFT JOIN member ON member.id = rsvp.member_id LEFT JOIN visitor ON visitor.id = rsvp.visitor_id
         WHERE event.ends_at > ?2 AND (?1 = ''
            OR instr(fold(concat_ws(' ', member.name, member.email, visitor.name, visitor.email)), fold(?1))
            OR EXISTS (SELECT 1 FROM json_each(event.title) WHERE instr(fold(value), fold(?1))))
         ORDER BY event.starts_at, event.id, rsvp.state, rsvp.id LIMIT ?3 OFFSET ?4"
    );
    db.all(&sql, (search, now, paging.limit(), paging.offset()), from_row)
}

/// Active members with `search` in their name who have no RSVP to the event.
pub fn candidates(
    db: &Db,
    event: EventId,
    search: &str,
    visible: &Visible<MemberId>,
    most: i64,
) -> Result<Vec<MemberId>> {
    db.column(
        "SELECT id FROM member
         WHERE status = 'active' AND (instr(fold(name), fold(?2)) OR email = lower(?2))
           AND allows(?3, id)
           AND NOT EXISTS (SELECT 1 FROM rsvp WHERE member_id = member.id AND event_id = ?1)
         ORDER BY fold(name) LIMIT ?4",
        (event, search, visible, most),
    )
}
