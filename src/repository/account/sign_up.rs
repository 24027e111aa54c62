//! People who have signed up and are not members yet.

use crate::entity::error::Result;
use crate::entity::id::MemberId;
use crate::entity::member::{Member, Status};
use crate::entity::time::Timestamp;
use crate::entity::visible::Visible;
use crate::repository::db::Db;
use crate::repository::member::{COLUMNS, from_row};

const PENDING: &str = "status = 'pending' AND allows(?1, id)";

/// Each with their answer to the join question, oldest first.
pub fn pending(db: &Db, visible: &Visible<MemberId>) -> Result<Vec<(Member, Option<String>)>> {
    let sql = format!("SELECT {COLUMNS}, join_answer FROM member WHERE {PENDING} ORDER BY id");
    db.all(&sql, [visible], |row| Ok((from_row(row)?, row.get("join_answer")?)))
}

pub fn count_pending(db: &Db, visible: &Visible<MemberId>) -> Result<u32> {
    db.value(&format!("SELECT count(*) FROM member WHERE {PENDING}"), [visible])
}

pub fn answer(db: &Db, id: MemberId) -> Result<Option<String>> {
    db.value("SELECT join_answer FROM member WHERE id = ?1", [id])
}

pub fn set_answer(db: &Db, id: MemberId, answer: Option<&str>) -> Result<()> {
    db.execute("UPDATE member SET join_answer = ?2 WHERE id = ?1", (id, answer)).map(drop)
}

pub fn denial_reason(db: &Db, id: MemberId) -> Result<Option<String>> {
    db.value("SELECT denial_reason FROM member WHERE id = ?1", [id])
}

pub fn set_denial_reason(db: &Db, id: MemberId, reason: Option<&str>) -> Result<()> {
    db.execute("UPDATE member SET denial_reason = ?2 WHERE id = ?1", (id, reason)).map(drop)
}

pub fn set_decoy(db: &Db, id: MemberId, hash: &str) -> Result<()> {
    db.execute("UPDATE member SET decoy_hash = ?2 WHERE id = ?1", (id, hash)).map(drop)
}

/// Those who have had this status since before `moment`.
pub fn stale(db: &Db, status: Status, moment: Timestamp) -> Result<Vec<MemberId>> {
    db.column(
        "SELECT id FROM member WHERE status = ?1 AND coalesce(status_since, joined_at) < ?2",
        (status, moment),
    )
}

pub fn remove(db: &Db, id: MemberId) -> Result<()> {
    db.execute("DELETE FROM member WHERE id = ?1", [id]).map(drop)
}
