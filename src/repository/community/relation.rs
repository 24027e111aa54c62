//! Follows and blocks.

use crate::entity::community::{Circle, Relation};
use crate::entity::error::Result;
use crate::entity::id::MemberId;
use crate::entity::paging::{Paged, Paging};
use crate::entity::time::Timestamp;
use crate::entity::visible::Visible;
use crate::repository::db::Db;

pub fn between(db: &Db, viewer: MemberId, other: MemberId) -> Result<Relation> {
    let sql = "SELECT EXISTS (SELECT 1 FROM follow WHERE follower_id = ?1 AND followed_id = ?2),
        EXISTS (SELECT 1 FROM follow WHERE follower_id = ?2 AND followed_id = ?1),
        EXISTS (SELECT 1 FROM block WHERE blocker_id = ?1 AND blocked_id = ?2),
        EXISTS (SELECT 1 FROM block WHERE blocker_id = ?2 AND blocked_id = ?1)";
    let relation = db.first(sql, [viewer, other], |row| {
        Ok(Relation {
            follows: row.get(0)?,
            is_followed: row.get(1)?,
            blocks: row.get(2)?,
            is_blocked: row.get(3)?,
        })
    })?;
    Ok(relation.unwrap_or_default())
}

/// Says whether the follow is new.
pub fn follow(db: &Db, follower: MemberId, followed: MemberId, now: Timestamp) -> Result<bool> {
    let sql = "INSERT OR IGNORE INTO follow (follower_id, followed_id, created_at) VALUES (?1, ?2, ?3)";
    Ok(db.execute(sql, (follower, followed, now))? > 0)
}

/// Says whether there was a follow.
pub fn unfollow(db: &Db, follower: MemberId, followed: MemberId) -> Result<bool> {
    Ok(db.execute("DELETE FROM follow WHERE follower_id = ?1 AND followed_id = ?2", [follower, followed])?
        > 0)
}

/// Says whether the block is new.
pub fn block(db: &Db, blocker: MemberId, blocked: MemberId, now: Timestamp) -> Result<bool> {
    let sql = "INSERT OR IGNORE INTO block (blocker_id, blocked_id, created_at) VALUES (?1, ?2, ?3)";
    Ok(db.execute(sql, (blocker, blocked, now))? > 0)
}

/// Says whether there was a block.
pub fn unblock(db: &Db, blocker: MemberId, blocked: MemberId) -> Result<bool> {
    Ok(db.execute("DELETE FROM block WHERE blocker_id = ?1 AND blocked_id = ?2", [blocker, blocked])? > 0)
}

pub fn circle(
    db: &Db,
    member: MemberId,
    circle: Circle,
    visible: &Visible<MemberId>,
    paging: Paging,
) -> Result<Paged<MemberId>> {
    let others = match circle {
        Circle::Following => "SELECT followed_id FROM follow WHERE follower_id = ?1",
        Circle::Followers => "SELECT follower_id FROM follow WHERE followed_id = ?1",
        Circle::Blocked => "SELECT blocked_id FROM block WHERE blocker_id = ?1",
    };
    let sql = format!(
        "SELECT id FROM member WHERE id IN ({others}) AND +status = 'active'
            AND allows(?2, id)
         ORDER BY fold(name), id LIMIT ?3 OFFSET ?4"
    );
    Ok(paging.cut(db.column(&sql, (member, visible, paging.limit(), paging.offset()))?))
}
