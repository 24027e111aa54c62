//! What members say about themselves, and the directory.

use crate::entity::community::ProfileChange;
use crate::entity::error::Result;
use crate::entity::id::{MediaId, MemberId};
use crate::entity::paging::{Paged, Paging};
use crate::entity::visible::Visible;
use crate::repository::db::Db;

pub fn bio(db: &Db, member: MemberId) -> Result<Option<String>> {
    Ok(db.first("SELECT bio FROM member WHERE id = ?1", [member], |row| row.get(0))?.flatten())
}

pub fn links(db: &Db, member: MemberId) -> Result<Vec<String>> {
    db.column("SELECT url FROM profile_link WHERE member_id = ?1 ORDER BY position", [member])
}

pub fn update(db: &Db, member: MemberId, change: &ProfileChange) -> Result<()> {
    db.execute(
        "UPDATE member SET name = ?2, bio = ?3, language = ?4, public = ?5 WHERE id = ?1",
        (member, &change.name, &change.bio, change.language, change.public),
    )?;
    db.execute("DELETE FROM profile_link WHERE member_id = ?1", [member])?;
    for (position, url) in (0_i64..).zip(&change.links) {
        db.execute(
            "INSERT INTO profile_link (member_id, position, url) VALUES (?1, ?2, ?3)",
            (member, position, url),
        )?;
    }
    Ok(())
}

pub fn set_portrait(db: &Db, member: MemberId, picture: MediaId) -> Result<()> {
    db.execute("UPDATE member SET picture_id = ?2 WHERE id = ?1", (member, picture)).map(drop)
}

pub fn portrayed(db: &Db, picture: MediaId) -> Result<Option<MemberId>> {
    db.first("SELECT id FROM member WHERE picture_id = ?1", [picture], |row| row.get(0))
}

pub fn portraits(db: &Db) -> Result<Vec<MediaId>> {
    db.column("SELECT picture_id FROM member WHERE picture_id IS NOT NULL", [])
}

/// Active members by name. Without a viewer, only the public ones.
pub fn directory(
    db: &Db,
    viewer: Option<MemberId>,
    visible: &Visible<MemberId>,
    search: &str,
    paging: Paging,
) -> Result<Paged<MemberId>> {
    let ids = db.column(
        "SELECT id FROM member
         WHERE status = 'active' AND (public OR ?1 IS NOT NULL)
            AND allows(?2, id)
            AND id NOT IN (SELECT other FROM kept_apart WHERE one = ?1)
            AND (?3 = '' OR instr(fold(name), fold(?3)) OR instr(fold(bio), fold(?3)))
         ORDER BY fold(name), id LIMIT ?4 OFFSET ?5",
        (viewer, visible, search, paging.limit(), paging.offset()),
    )?;
    Ok(paging.cut(ids))
}
