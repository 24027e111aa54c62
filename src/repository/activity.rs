//! The activity log.

use rusqlite::{Row, named_params};
use serde_json::Value;

use super::db::{Db, list};
use crate::entity::activity::{Activity, Audience};
use crate::entity::error::Result;
use crate::entity::id::{EventId, MemberId};
use crate::entity::paging::{Paged, Paging};
use crate::entity::time::Timestamp;
use crate::entity::visible::Visible;

pub struct Logged {
    pub id: i64,
    pub entry: Activity,
    pub actor: Option<MemberId>,
    pub channel: String,
    pub at: Timestamp,
    pub event_exists: bool,
}

/// Whose feed is wanted, and what they may see.
pub struct FeedQuery<'a> {
    pub viewer: MemberId,
    pub since: Timestamp,
    pub audiences: &'a [(&'a str, Audience)],
    pub events: &'a Visible<EventId>,
    /// False while a filter is on: it cannot say who was allowed to know of an event that is gone.
    pub with_deleted_events: bool,
    pub members: &'a Visible<MemberId>,
}

const SELECT: &str =
    "SELECT a.id, a.kind, a.event_id, a.member_id, a.data, a.actor_id, a.channel, a.created_at,
        event.id IS NOT NULL
    FROM activity a LEFT JOIN event ON event.id = a.event_id LEFT JOIN member actor ON actor.id = a.actor_id";

fn from_row(row: &Row) -> rusqlite::Result<Logged> {
    let data = match row.get(4)? {
        Value::Object(data) => data,
        _ => Default::default(),
    };
    Ok(Logged {
        id: row.get(0)?,
        entry: Activity { kind: row.get(1)?, event: row.get(2)?, member: row.get(3)?, data },
        actor: row.get(5)?,
        channel: row.get(6)?,
        at: row.get(7)?,
        event_exists: row.get(8)?,
    })
}

pub fn insert(
    db: &Db,
    entry: &Activity,
    actor: Option<MemberId>,
    channel: &str,
    now: Timestamp,
) -> Result<()> {
    db.execute(
        "INSERT INTO activity (kind, actor_id, member_id, event_id, data, channel, created_at, about_draft)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, EXISTS (SELECT 1 FROM event WHERE id = ?4 AND draft))",
        (&entry.kind, actor, entry.member, entry.event, serde_json::to_string(&entry.data)?, channel, now),
    )
    .map(drop)
}

pub fn find(db: &Db, id: i64) -> Result<Option<Logged>> {
    db.first(&format!("{SELECT} WHERE a.id = ?1"), [id], from_row)
}

/// Every entry whose type, data or people match, newest first.
pub fn search(db: &Db, search: &str, paging: Paging) -> Result<Paged<Logged>> {
    let sql = format!(
        "WITH named AS (SELECT id FROM member WHERE instr(fold(name), fold(?1)))
         {SELECT} WHERE ?1 = '' OR instr(fold(a.kind || ' ' || a.channel || ' ' || a.data), fold(?1))
            OR a.actor_id IN named OR a.member_id IN named
         ORDER BY a.id DESC LIMIT ?2 OFFSET ?3"
    );
    Ok(paging.cut(db.all(&sql, (search, paging.limit(), paging.offset()), from_row)?))
}

pub fn feed(db: &Db, query: &FeedQuery, paging: Paging) -> Result<Paged<Logged>> {
    let kinds = |wanted: &[Audience]| {
        let matching = query.audiences.iter().filter(|(_, audience)| wanted.contains(audience));
        list(&matching.map(|(kind, _)| kind).collect::<Vec<_>>())
    };
    let may_see = |column: &str| {
        format!(
            "({column} IS NULL OR {column} = :viewer OR (
                allows(:members, {column})
                AND {column} NOT IN (SELECT other FROM kept_apart WHERE one = :viewer)))"
        )
    };
    let sql = format!(
        "{SELECT} WHERE a.created_at >= :since
            AND (a.kind IN (SELECT value FROM json_each(:for_all))
                OR a.kind IN (SELECT value FROM json_each(:for_subject)) AND a.member_id = :viewer
                OR a.kind IN (SELECT value FROM json_each(:for_followers))
                    AND a.actor_id IN (SELECT followed_id FROM follow WHERE follower_id = :viewer)
                OR a.kind IN (SELECT value FROM json_each(:for_attendees)) AND EXISTS (
                    SELECT 1 FROM rsvp WHERE event_id = a.event_id AND member_id = :viewer AND state = 'going'))
            AND NOT coalesce(event.draft, a.about_draft)
            AND (a.event_id IS NULL OR allows(:events, a.event_id))
            AND (a.event_id IS NULL OR event.id IS NOT NULL OR :with_deleted_events)
            AND coalesce(actor.status, 'active') IN ('active', 'deleted') AND {} AND {}
         ORDER BY a.created_at DESC, a.id DESC LIMIT :limit OFFSET :offset",
        may_see("a.actor_id"),
        may_see("a.member_id"),
    );
    let parameters = named_params! {
        ":viewer": query.viewer, ":since": query.since, ":events": query.events, ":members": query.members,
        ":for_all": kinds(&[Audience::Members])?, ":for_subject": kinds(&[Audience::Subject])?,
        ":for_followers": kinds(&[Audience::Followers, Audience::Attendees])?,
        ":for_attendees": kinds(&[Audience::Attendees])?,
        ":with_deleted_events": query.with_deleted_events, ":limit": paging.limit(), ":offset": paging.offset(),
    };
    Ok(paging.cut(db.all(&sql, parameters, from_row)?))
}

pub fn delete_since(db: &Db, since: Timestamp) -> Result<()> {
    db.execute("DELETE FROM activity WHERE created_at >= ?1", [since]).map(drop)
}

/// Removes what is older than `before`, and all but the `most` newest entries.
pub fn prune(db: &Db, before: Timestamp, most: i64) -> Result<usize> {
    let old = db.execute("DELETE FROM activity WHERE created_at < ?1", [before])?;
    Ok(old + db.execute("DELETE FROM activity WHERE id <= (SELECT max(id) FROM activity) - ?1", [most])?)
}
