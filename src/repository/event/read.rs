//! Finding events.

use chrono::NaiveDateTime;
use rusqlite::types::Type;
use rusqlite::{Row, ToSql, params_from_iter};

use crate::entity::error::Result;
use crate::entity::event::{Event, Kind, Schedule, SeriesId, Slot, Venue, VenueId};
use crate::entity::id::{EventId, MediaId, MemberId};
use crate::entity::paging::Paging;
use crate::entity::search::fold;
use crate::entity::time::Timestamp;
use crate::entity::visible::Visible;
use crate::repository::db::{Db, list};

const SELECT: &str = "SELECT e.start_local, e.end_local, e.zone, e.all_day, e.id, e.title, e.description,
    e.draft, e.members_only, e.cancelled, e.cover_id, e.capacity, e.going, e.waiting, e.updated_at,
    e.rsvp_deadline, e.question, e.open_to_visitors, e.created_by, e.rsvp_hours, e.kind, e.featured, e.uid,
    e.sequence, e.series_id, e.original_start, e.edited_alone, v.id, v.name, v.address, v.map_url,
    (SELECT json_group_array(member_id) FROM event_host WHERE event_id = e.id)
    FROM event e LEFT JOIN venue v ON v.id = e.venue_id";

/// Which events are wanted. Every part narrows; the default is all of them, earliest first.
#[derive(Clone, Debug, Default)]
pub struct Query {
    pub among: Option<Visible<EventId>>,
    pub public_only: bool,
    pub draft: Option<bool>,
    pub featured_only: bool,
    pub ends_after: Option<Timestamp>,
    pub ended_by: Option<Timestamp>,
    pub starts_from: Option<Timestamp>,
    pub starts_before: Option<Timestamp>,
    pub kind: Option<Kind>,
    pub cover: Option<MediaId>,
    pub venue: Option<VenueId>,
    /// The dates of a series from this original start on.
    pub series_from: Option<(SeriesId, NaiveDateTime)>,
    pub source_uid: Option<String>,
    /// Those that this member hosts or has said yes to.
    pub mine: Option<MemberId>,
    /// Those that someone goes to whom this member follows, among these members.
    pub followed_by: Option<(MemberId, Visible<MemberId>)>,
    pub search: String,
    pub latest_first: bool,
}

#[derive(Default)]
struct Conditions {
    sql: String,
    values: Vec<Box<dyn ToSql>>,
}

impl Conditions {
    /// Adds `condition` if there is a value. Each `?` in it stands for that value.
    fn and(&mut self, condition: &str, value: Option<impl ToSql + 'static>) {
        if let Some(value) = value {
            self.values.push(Box::new(value));
            self.sql += &format!(" AND {}", condition.replace('?', &format!("?{}", self.values.len())));
        }
    }
}

impl Query {
    fn order(&self) -> &'static str {
        match (self.latest_first, self.ends_after) {
            (true, _) => "e.starts_at DESC, e.id DESC",
            // The plus makes SQLite use the index of ends, rather than walk through all of history.
            (false, Some(_)) => "+e.starts_at, e.id",
            (false, None) => "e.starts_at, e.id",
        }
    }

    fn ids(&self, paging: Paging) -> Result<Conditions> {
        let mut all = Conditions { sql: "SELECT e.id FROM event e WHERE true".into(), values: Vec::new() };
        match &self.among {
            None | Some(Visible::All) => {}
            // Unlike `allows`, this lets SQLite start from the ids.
            Some(Visible::Only(ids)) => {
                all.and("e.id IN (SELECT value FROM json_each(?))", Some(serde_json::to_string(ids)?));
            }
            Some(among) => all.and("allows(?, e.id)", Some(among.clone())),
        }
        all.and("e.members_only = ?", self.public_only.then_some(false));
        all.and("e.featured = ?", self.featured_only.then_some(true));
        all.sql += self.draft.map_or("", |draft| if draft { " AND e.draft" } else { " AND NOT e.draft" });
        all.and("e.ends_at > ?", self.ends_after);
        all.and("e.starts_at <= ? AND +e.ends_at <= ?", self.ended_by);
        all.and("e.starts_at >= ?", self.starts_from);
        let before = if self.ends_after.is_some() { "+e.starts_at < ?" } else { "e.starts_at < ?" };
        all.and(before, self.starts_before);
        all.and("e.kind = ?", self.kind);
        all.and("e.cover_id = ?", self.cover);
        all.and("e.venue_id = ?", self.venue);
        all.and("e.series_id = ?", self.series_from.map(|(series, _)| series));
        all.and("e.original_start >= ?", self.series_from.map(|(_, from)| from));
        all.and("e.source_uid = ?", self.source_uid.clone());
        all.and(
            "e.id IN (SELECT event_id FROM rsvp WHERE member_id = ?
                      UNION ALL SELECT event_id FROM event_host WHERE member_id = ?)",
            self.mine,
        );
        if let Some((follower, members)) = self.followed_by.clone() {
            all.and(
                "EXISTS (SELECT 1 FROM rsvp r JOIN follow f ON f.followed_id = r.member_id
                 WHERE r.event_id = e.id AND r.state = 'going' AND f.follower_id = ?",
                Some(follower),
            );
            all.and("allows(?, r.member_id))", Some(members));
        }
        let folded = fold(&self.search);
        let words: Vec<&str> = folded.split_whitespace().take(10).collect();
        all.and(
            "NOT EXISTS (SELECT 1 FROM json_each(?) w WHERE NOT instr(e.words, w.value) AND NOT EXISTS (
                SELECT 1 FROM venue WHERE id = e.venue_id AND instr(fold(name || ' ' || address), w.value)))",
            (!words.is_empty()).then(|| list(&words)).transpose()?,
        );
        let next = all.values.len() + 1;
        all.sql += &format!(" ORDER BY {} LIMIT ?{next} OFFSET ?{}", self.order(), next + 1);
        all.values.extend([paging.limit(), paging.offset()].map(|rows| Box::new(rows) as Box<dyn ToSql>));
        Ok(all)
    }
}

/// The rows of one page, with the one more that [`Paging::cut`] expects.
pub fn matching(db: &Db, query: &Query, paging: Paging) -> Result<Vec<Event>> {
    let Conditions { sql, values } = query.ids(paging)?;
    db.all(
        &format!("{SELECT} WHERE e.id IN ({sql}) ORDER BY {}", query.order()),
        params_from_iter(values),
        event,
    )
}

pub fn matching_ids(db: &Db, query: &Query) -> Result<Vec<EventId>> {
    let Conditions { sql, values } = query.ids(Paging::ALL)?;
    db.column(&sql, params_from_iter(values))
}

/// When each of the matching events was last edited.
pub fn edit_times(db: &Db, query: &Query, paging: Paging) -> Result<Vec<(EventId, Timestamp)>> {
    let Conditions { sql, values } = query.ids(paging)?;
    let sql = format!("SELECT id, updated_at FROM event WHERE id IN ({sql})");
    db.all(&sql, params_from_iter(values), |row| Ok((row.get(0)?, row.get(1)?)))
}

pub fn find(db: &Db, id: EventId) -> Result<Option<Event>> {
    db.first(&format!("{SELECT} WHERE e.id = ?1"), [id], event)
}

/// Every cover of an event, or of dates that a series has yet to make.
pub fn covers(db: &Db) -> Result<Vec<MediaId>> {
    db.column(
        "SELECT cover_id FROM event WHERE cover_id IS NOT NULL
         UNION SELECT template ->> 'cover' FROM event_series WHERE template ->> 'cover' IS NOT NULL",
        [],
    )
}

pub fn source_version(db: &Db, id: EventId) -> Result<Option<String>> {
    db.value("SELECT source_version FROM event WHERE id = ?1", [id])
}

pub fn has_token(db: &Db, purpose: &str, member: MemberId) -> Result<bool> {
    db.value("SELECT EXISTS (SELECT 1 FROM token WHERE member_id = ?1 AND purpose = ?2)", (member, purpose))
}

/// Reads the first four columns.
pub(super) fn schedule(row: &Row) -> rusqlite::Result<Schedule> {
    let zone = row.get_ref(2)?.as_str()?.parse();
    let zone = zone.map_err(|_| rusqlite::Error::InvalidColumnType(2, "zone".into(), Type::Text))?;
    Ok(Schedule { start: row.get(0)?, end: row.get(1)?, zone, all_day: row.get(3)? })
}

pub(super) fn json<T: serde::de::DeserializeOwned>(row: &Row, column: usize) -> rusqlite::Result<T> {
    serde_json::from_str(row.get_ref(column)?.as_str()?)
        .map_err(|error| rusqlite::Error::FromSqlConversionFailure(column, Type::Text, error.into()))
}

fn event(row: &Row) -> rusqlite::Result<Event> {
    let slot = match row.get(24)? {
        Some(series) => Some(Slot { series, original_start: row.get(25)?, edited_alone: row.get(26)? }),
        None => None,
    };
    let venue = match row.get(27)? {
        Some(id) => Some(Venue { id, name: row.get(28)?, address: row.get(29)?, map_url: row.get(30)? }),
        None => None,
    };
    Ok(Event {
        schedule: schedule(row)?,
        id: row.get(4)?,
        title: row.get(5)?,
        description: row.get(6)?,
        draft: row.get(7)?,
        members_only: row.get(8)?,
        cancelled: row.get(9)?,
        cover: row.get(10)?,
        capacity: row.get(11)?,
        going: row.get(12)?,
        waiting: row.get(13)?,
        updated_at: row.get(14)?,
        rsvp_deadline: row.get(15)?,
        question: row.get(16)?,
        open_to_visitors: row.get(17)?,
        created_by: row.get(18)?,
        rsvp_hours: row.get(19)?,
        kind: row.get(20)?,
        featured: row.get(21)?,
        uid: row.get(22)?,
        sequence: row.get(23)?,
        hosts: json(row, 31)?,
        place: venue.as_ref().map(Venue::one_line),
        venue,
        slot,
    })
}
