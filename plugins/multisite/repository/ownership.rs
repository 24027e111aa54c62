//! Which group an event or a page belongs to.

use clubroom::db::{Db, list};
use clubroom::{EventId, PageId, Result, Timestamp, Visible};

use super::super::entity::{GroupId, Owned, Owner};

pub fn owner<Id: Owned>(db: &Db, id: Id) -> Result<Owner> {
    let sql = format!("SELECT group_id FROM plugin_multisite_{} WHERE id = ?1", Id::KIND);
    let row: Option<Option<GroupId>> = db.first(&sql, [id], |row| row.get(0))?;
    Ok(row.map_or(Owner::Club, |group| group.map_or(Owner::Nobody, Owner::Group)))
}

pub fn set_owner<Id: Owned>(db: &Db, id: Id, owner: Owner) -> Result<()> {
    let kind = Id::KIND;
    let group = match owner {
        Owner::Club => {
            return db.execute(&format!("DELETE FROM plugin_multisite_{kind} WHERE id = ?1"), [id]).map(drop);
        }
        Owner::Group(group) => Some(group),
        Owner::Nobody => None,
    };
    db.execute(&format!("INSERT OR REPLACE INTO plugin_multisite_{kind} VALUES (?1, ?2)"), (id, group))
        .map(drop)
}

/// Gives all that a group has to the whole club.
pub fn release<Id: Owned>(db: &Db, group: GroupId) -> Result<()> {
    db.execute(&format!("DELETE FROM plugin_multisite_{} WHERE group_id = ?1", Id::KIND), [group]).map(drop)
}

pub fn of_groups<Id: Owned>(db: &Db, groups: &[GroupId]) -> Result<Vec<Id>> {
    let kind = Id::KIND;
    let sql = format!(
        "SELECT id FROM plugin_multisite_{kind} JOIN {kind} USING (id)
         WHERE group_id IN (SELECT value FROM json_each(?1))"
    );
    db.column(&sql, [list(groups)?])
}

/// All but what these groups have and what deleted groups left.
pub fn all_except<Id: Owned>(db: &Db, groups: &[GroupId]) -> Result<Visible<Id>> {
    let kind = Id::KIND;
    let newest = db.value(&format!("SELECT coalesce(max(id), 0) FROM {kind}"), [])?;
    let sql = format!(
        "SELECT id FROM plugin_multisite_{kind}
         WHERE group_id IS NULL OR group_id IN (SELECT value FROM json_each(?1))"
    );
    let hidden = db.column(&sql, [list(groups)?])?;
    Ok(if hidden.is_empty() { Visible::All } else { Visible::all_but(hidden, newest) })
}

/// The pages of `group`, and the whole club's pages that its footer leads to.
pub fn pages_on_host(db: &Db, group: Option<GroupId>) -> Result<Vec<PageId>> {
    let sql = "SELECT id FROM plugin_multisite_page WHERE group_id = ?1
        UNION SELECT page_id FROM menu_entry WHERE menu = 'footer' AND page_id IS NOT NULL
            AND page_id NOT IN (SELECT id FROM plugin_multisite_page)";
    db.column(sql, [group])
}

pub fn groups_of_events(db: &Db, events: &[EventId]) -> Result<Vec<(EventId, Option<GroupId>)>> {
    let sql = "SELECT id, group_id FROM plugin_multisite_event WHERE id IN (SELECT value FROM json_each(?1))";
    db.all(sql, [list(events)?], |row| Ok((row.get(0)?, row.get(1)?)))
}

/// The group's next published events, earliest first.
pub fn upcoming(db: &Db, group: GroupId, now: Timestamp, most: u32) -> Result<Vec<EventId>> {
    let sql = "SELECT id FROM plugin_multisite_event JOIN event USING (id)
        WHERE group_id = ?1 AND ends_at > ?2 AND NOT draft ORDER BY starts_at, id LIMIT ?3";
    db.column(sql, (group, now, most))
}

pub fn is_open_to_visitors(db: &Db, event: EventId) -> Result<bool> {
    db.value("SELECT EXISTS (SELECT 1 FROM event WHERE id = ?1 AND open_to_visitors)", [event])
}

/// Forgets what no longer exists, and says how many rows that were.
pub fn prune<Id: Owned>(db: &Db) -> Result<usize> {
    let kind = Id::KIND;
    db.execute(&format!("DELETE FROM plugin_multisite_{kind} WHERE id NOT IN (SELECT id FROM {kind})"), [])
}
