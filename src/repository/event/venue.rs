//! Venues.

use rusqlite::Row;

use crate::entity::error::Result;
use crate::entity::event::{Venue, VenueId};
use crate::entity::id::EventId;
use crate::entity::visible::Visible;
use crate::repository::db::Db;

/// A venue that only hidden events use is hidden with them: it may be someone's home.
const SELECT: &str = "SELECT id, name, address, map_url FROM venue WHERE (?1 IS NULL
    OR NOT EXISTS (SELECT 1 FROM event WHERE venue_id = venue.id)
    OR EXISTS (SELECT 1 FROM event WHERE venue_id = venue.id AND allows(?1, id)))";

pub fn all(db: &Db, events: &Visible<EventId>) -> Result<Vec<Venue>> {
    db.all(&format!("{SELECT} ORDER BY fold(name), id"), [events], venue)
}

pub fn find(db: &Db, id: VenueId, events: &Visible<EventId>) -> Result<Option<Venue>> {
    db.first(&format!("{SELECT} AND id = ?2"), (events, id), venue)
}

pub fn named(db: &Db, name: &str, address: &str) -> Result<Option<VenueId>> {
    let sql = "SELECT id FROM venue WHERE fold(name) = fold(?1) AND fold(address) = fold(?2)";
    db.first(sql, (name, address), |row| row.get(0))
}

pub fn insert(db: &Db, name: &str, address: &str, map_url: Option<&str>) -> Result<VenueId> {
    db.insert("INSERT INTO venue (name, address, map_url) VALUES (?1, ?2, ?3)", (name, address, map_url))
}

pub fn update(db: &Db, venue: &Venue) -> Result<()> {
    let sql = "UPDATE venue SET name = ?2, address = ?3, map_url = ?4 WHERE id = ?1";
    db.execute(sql, (venue.id, &venue.name, &venue.address, &venue.map_url)).map(drop)
}

pub fn remove(db: &Db, id: VenueId) -> Result<()> {
    db.execute("DELETE FROM venue WHERE id = ?1", [id]).map(drop)
}

fn venue(row: &Row) -> rusqlite::Result<Venue> {
    Ok(Venue { id: row.get(0)?, name: row.get(1)?, address: row.get(2)?, map_url: row.get(3)? })
}
