//! Migrations of the core and of plugins, and removing a plugin's tables.

use std::path::Path;

use refinery::{Migration, Runner};

use super::db::Db;
use crate::entity::error::{Error, Result};

/// One owner's migrations and the table that records which of them have run.
pub struct Schema {
    history_table: String,
    versions: Vec<i64>,
    /// Names and their SQL. refinery sees them only when there is something to run: its regular
    /// expression for the names costs a megabyte, which the server would keep.
    files: Vec<(String, String)>,
}

#[derive(Debug, PartialEq)]
pub enum Standing {
    /// Nothing has run yet.
    Empty,
    Behind,
    Current,
    /// A later release has written to this database.
    Ahead,
}

impl Schema {
    pub fn of_core(files: Vec<(String, String)>) -> Result<Self> {
        Self::new("schema_history".into(), files)
    }

    pub fn of_plugin(key: &str, files: Vec<(String, String)>) -> Result<Self> {
        Self::new(format!("plugin_{key}_schema_history"), files)
    }

    fn new(history_table: String, files: Vec<(String, String)>) -> Result<Self> {
        let versions = files.iter().map(|(name, _)| version_of(name)).collect::<Result<_>>()?;
        Ok(Self { history_table, versions, files })
    }

    pub fn standing(&self, db: &Db) -> Result<Standing> {
        let applied: Vec<i64> = if table_names(db)?.contains(&self.history_table) {
            db.column(&format!("SELECT version FROM {}", self.history_table), [])?
        } else {
            Vec::new()
        };
        Ok(match applied.len() {
            _ if !applied.iter().all(|version| self.versions.contains(version)) => Standing::Ahead,
            count if count == self.versions.len() => Standing::Current,
            0 => Standing::Empty,
            _ => Standing::Behind,
        })
    }

    pub fn migrate(&self, db: &mut Db) -> Result<()> {
        let migrations = self.files.iter().map(|(name, sql)| Migration::unapplied(name, sql));
        let migrations: Vec<Migration> = migrations.collect::<Result<_, _>>().map_err(Error::internal)?;
        // Ungrouped, refinery commits a migration and its history row apart; a power cut could split them.
        let mut runner = Runner::new(&migrations).set_grouped(true);
        runner
            .set_migration_table_name(&self.history_table)
            .run(db.connection_mut())
            .map_err(Error::internal)?;
        Ok(())
    }
}

fn version_of(name: &str) -> Result<i64> {
    let version = name.strip_prefix('V').and_then(|rest| rest.split_once("__")?.0.parse().ok());
    version.ok_or_else(|| Error::internal(format!("the migration {name} is not named like V1__words.sql")))
}

pub fn table_names(db: &Db) -> Result<Vec<String>> {
    db.column(
        "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%' ORDER BY name",
        [],
    )
}

/// A consistent copy of the database, taken while others go on writing.
pub fn snapshot(db: &Db, file: &Path) -> Result<()> {
    db.execute("VACUUM INTO ?1", [file.to_string_lossy()])?;
    Ok(())
}

pub fn drop_plugin_tables(db: &Db, key: &str) -> Result<()> {
    db.connection().execute_batch("PRAGMA defer_foreign_keys = ON")?;
    let prefix = format!("plugin_{key}_");
    let tables: Vec<String> = table_names(db)?.into_iter().filter(|name| name.starts_with(&prefix)).collect();
    // A table cannot be emptied once a table that it cascades to is gone, so all are emptied first.
    for trigger in db.column::<String>(
        "SELECT name FROM sqlite_schema WHERE type = 'trigger' AND instr(tbl_name, ?1) = 1",
        [&prefix],
    )? {
        db.connection().execute_batch(&format!("DROP TRIGGER \"{trigger}\""))?;
    }
    for verb in ["DELETE FROM", "DROP TABLE"] {
        for table in &tables {
            db.connection().execute_batch(&format!("{verb} \"{table}\""))?;
        }
    }
    Ok(())
}
