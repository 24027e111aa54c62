//! The list of all accounts, for those who manage them.

use crate::entity::error::Result;
use crate::entity::id::MemberId;
use crate::entity::member::{Member, Status};
use crate::entity::paging::{Paged, Paging};
use crate::entity::search::fold;
use crate::entity::visible::Visible;
use crate::repository::db::{Db, list};
use crate::repository::member::{COLUMNS, from_row};

/// Everyone but the deleted whose name or address holds `search`, or whose role or status it is. By id.
pub fn page(
    db: &Db,
    visible: &Visible<MemberId>,
    search: &str,
    status: Option<Status>,
    paging: Paging,
) -> Result<Paged<Member>> {
    let sql = format!(
        "SELECT {COLUMNS} FROM member
         WHERE status <> 'deleted' AND allows(?1, id)
           AND (?2 = '' OR instr(fold(name), ?2) OR instr(fold(email), ?2) OR ?2 IN (role, status))
           AND (?3 IS NULL OR status = ?3)
         ORDER BY id LIMIT ?4 OFFSET ?5"
    );
    let params = (visible, fold(search.trim()), status, paging.limit(), paging.offset());
    Ok(paging.cut(db.all(&sql, params, from_row)?))
}

/// Those of `ids` who lack an address or a password.
pub fn unable_to_sign_in(db: &Db, ids: &[MemberId]) -> Result<Vec<MemberId>> {
    db.column(
        "SELECT id FROM member WHERE id IN (SELECT value FROM json_each(?1))
           AND (password_hash IS NULL OR email IS NULL)",
        [list(ids)?],
    )
}
