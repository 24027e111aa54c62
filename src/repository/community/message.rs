//! Private messages.

use rusqlite::Row;

use crate::entity::community::{ConversationSummary, MessageId, PrivateMessage};
use crate::entity::error::Result;
use crate::entity::id::MemberId;
use crate::entity::paging::{Paged, Paging};
use crate::entity::time::Timestamp;
use crate::entity::visible::Visible;
use crate::repository::db::Db;

const SELECT: &str =
    "SELECT id, sender_id, recipient_id, body, created_at, edited_at IS NOT NULL FROM private_message";

/// Holds for a `member` with whom ?1 can talk, given the member filter ?2.
const REACHABLE: &str = "member.status = 'active'
    AND allows(?2, member.id)
    AND member.id NOT IN (SELECT other FROM kept_apart WHERE one = ?1)";

fn from_row(row: &Row) -> rusqlite::Result<PrivateMessage> {
    Ok(PrivateMessage {
        id: row.get(0)?,
        sender: row.get(1)?,
        recipient: row.get(2)?,
        body: row.get(3)?,
        sent_at: row.get(4)?,
        edited: row.get(5)?,
    })
}

pub fn insert(db: &Db, sender: MemberId, recipient: MemberId, body: &str, now: Timestamp) -> Result<()> {
    db.execute(
        "INSERT INTO private_message (sender_id, recipient_id, body, created_at) VALUES (?1, ?2, ?3, ?4)",
        (sender, recipient, body, now),
    )
    .map(drop)
}

pub fn find_sent(db: &Db, sender: MemberId, id: MessageId) -> Result<Option<PrivateMessage>> {
    db.first(&format!("{SELECT} WHERE id = ?1 AND sender_id = ?2"), (id, sender), from_row)
}

pub fn edit(db: &Db, id: MessageId, body: &str, now: Timestamp) -> Result<()> {
    db.execute("UPDATE private_message SET body = ?2, edited_at = ?3 WHERE id = ?1", (id, body, now))
        .map(drop)
}

pub fn delete(db: &Db, id: MessageId) -> Result<()> {
    db.execute("DELETE FROM private_message WHERE id = ?1", [id]).map(drop)
}

/// Newest first.
pub fn between(db: &Db, one: MemberId, other: MemberId, paging: Paging) -> Result<Paged<PrivateMessage>> {
    let sql = format!(
        "{SELECT} WHERE sender_id = ?1 AND recipient_id = ?2 OR sender_id = ?2 AND recipient_id = ?1
         ORDER BY id DESC LIMIT ?3 OFFSET ?4"
    );
    Ok(paging.cut(db.all(&sql, (one, other, paging.limit(), paging.offset()), from_row)?))
}

pub fn conversations(
    db: &Db,
    member: MemberId,
    visible: &Visible<MemberId>,
    paging: Paging,
) -> Result<Paged<ConversationSummary>> {
    let sql = format!(
        "SELECT talk.partner, substr(last.body, 1, 120), last.created_at, talk.unread FROM (
            SELECT partner, max(id) AS last_id, sum(unread) AS unread FROM (
                SELECT recipient_id AS partner, id, 0 AS unread FROM private_message WHERE sender_id = ?1
                UNION ALL SELECT sender_id, id, read_at IS NULL FROM private_message WHERE recipient_id = ?1
            ) GROUP BY partner
         ) talk CROSS JOIN member ON member.id = talk.partner JOIN private_message last ON last.id = talk.last_id
         WHERE {REACHABLE} ORDER BY talk.last_id DESC LIMIT ?3 OFFSET ?4"
    );
    let rows = db.all(&sql, (member, visible, paging.limit(), paging.offset()), |row| {
        Ok(ConversationSummary {
            partner: row.get(0)?,
            preview: row.get(1)?,
            last_at: row.get(2)?,
            unread: row.get(3)?,
        })
    })?;
    Ok(paging.cut(rows))
}

pub fn unread(db: &Db, member: MemberId, visible: &Visible<MemberId>) -> Result<u32> {
    let sql = format!(
        "SELECT count(*) FROM private_message CROSS JOIN member ON member.id = sender_id
         WHERE recipient_id = ?1 AND read_at IS NULL AND {REACHABLE}"
    );
    db.value(&sql, (member, visible))
}

pub fn has_unread(db: &Db, recipient: MemberId, sender: MemberId) -> Result<bool> {
    db.value(
        "SELECT EXISTS (SELECT 1 FROM private_message WHERE recipient_id = ?1 AND read_at IS NULL AND sender_id = ?2)",
        [recipient, sender],
    )
}

pub fn mark_read(db: &Db, recipient: MemberId, sender: MemberId, now: Timestamp) -> Result<()> {
    db.execute(
        "UPDATE private_message SET read_at = ?3 WHERE recipient_id = ?1 AND read_at IS NULL AND sender_id = ?2",
        (recipient, sender, now),
    )
    .map(drop)
}

pub fn signed_in_since(db: &Db, member: MemberId, since: Timestamp) -> Result<bool> {
    db.value(
        "SELECT EXISTS (SELECT 1 FROM session WHERE member_id = ?1 AND created_at > ?2)",
        (member, since),
    )
}

pub fn mailed_since(db: &Db, sender: MemberId, recipient: MemberId, since: Timestamp) -> Result<bool> {
    db.value(
        "SELECT EXISTS (SELECT 1 FROM message_notice WHERE sender_id = ?1 AND recipient_id = ?2 AND mailed_at > ?3)",
        (sender, recipient, since),
    )
}

pub fn note_mailed(db: &Db, sender: MemberId, recipient: MemberId, now: Timestamp) -> Result<()> {
    db.execute(
        "INSERT OR REPLACE INTO message_notice (sender_id, recipient_id, mailed_at) VALUES (?1, ?2, ?3)",
        (sender, recipient, now),
    )
    .map(drop)
}

pub fn prune(db: &Db, before: Timestamp) -> Result<usize> {
    db.execute("DELETE FROM private_message WHERE created_at < ?1", [before])
}
