//! One connection to the club's database.

use std::cell::Cell;
use std::path::Path;
use std::time::Duration;

use rusqlite::config::DbConfig;
use rusqlite::functions::FunctionFlags;
use rusqlite::types::FromSql;
use rusqlite::{Connection, OptionalExtension, Params, Row};
use serde::Serialize;

use crate::entity::error::Result;
use crate::entity::search::fold;

pub(super) const LOCK_WAIT: Duration = Duration::from_secs(5);
const CACHED_STATEMENTS: usize = 64;

/// Runs SQL through cached statements. Write inside [`Context::write`](crate::Context::write).
pub struct Db {
    connection: Connection,
    statements_run: Cell<u64>,
}

/// A list as one SQL parameter: `id IN (SELECT value FROM json_each(?1))`.
pub fn list<T: Serialize>(values: &[T]) -> Result<String> {
    Ok(serde_json::to_string(values)?)
}

impl Db {
    pub(crate) fn open(file: &Path) -> Result<Self> {
        let connection = Connection::open(file)?;
        connection.busy_timeout(LOCK_WAIT)?;
        connection.set_prepared_statement_cache_capacity(CACHED_STATEMENTS);
        // Otherwise a cached statement is compiled again whenever a bound limit or range changes.
        connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_QPSG, true)?;
        // Sorting in memory spares the SD card, and the small cache suits several connections on a Pi.
        connection.execute_batch(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON;
             PRAGMA temp_store = MEMORY; PRAGMA cache_size = -600; PRAGMA secure_delete = FAST;
             PRAGMA journal_size_limit = 8388608;",
        )?;
        let pure = FunctionFlags::SQLITE_UTF8 | FunctionFlags::SQLITE_DETERMINISTIC;
        connection.create_scalar_function("fold", 1, pure, |call| {
            Ok(fold(call.get_raw(0).as_str().unwrap_or_default()))
        })?;
        connection.create_scalar_function("allows", 2, pure, super::visible::allows)?;
        Ok(Self { connection, statements_run: Cell::new(0) })
    }

    /// Every row.
    pub fn all<T>(
        &self,
        sql: &str,
        params: impl Params,
        read: impl FnMut(&Row) -> rusqlite::Result<T>,
    ) -> Result<Vec<T>> {
        Ok(self.prepare(sql)?.query_map(params, read)?.collect::<rusqlite::Result<_>>()?)
    }

    /// The first row, if there is one.
    pub fn first<T>(
        &self,
        sql: &str,
        params: impl Params,
        read: impl FnOnce(&Row) -> rusqlite::Result<T>,
    ) -> Result<Option<T>> {
        Ok(self.prepare(sql)?.query_row(params, read).optional()?)
    }

    /// The first column of every row.
    pub fn column<T: FromSql>(&self, sql: &str, params: impl Params) -> Result<Vec<T>> {
        self.all(sql, params, |row| row.get(0))
    }

    /// The first column of a query that always gives a row, such as `count(*)` or `EXISTS`.
    pub fn value<T: FromSql>(&self, sql: &str, params: impl Params) -> Result<T> {
        Ok(self.prepare(sql)?.query_row(params, |row| row.get(0))?)
    }

    /// Runs one statement and says how many rows it changed.
    pub fn execute(&self, sql: &str, params: impl Params) -> Result<usize> {
        Ok(self.prepare(sql)?.execute(params)?)
    }

    /// Inserts one row and gives its id.
    pub fn insert<Id: From<i64>>(&self, sql: &str, params: impl Params) -> Result<Id> {
        Ok(self.prepare(sql)?.insert(params)?.into())
    }

    fn prepare(&self, sql: &str) -> Result<rusqlite::CachedStatement<'_>> {
        self.statements_run.set(self.statements_run.get() + 1);
        Ok(self.connection.prepare_cached(sql)?)
    }

    /// Runs `work` in a transaction, or in a savepoint of the one that is open. An error or a
    /// panic undoes it.
    pub(crate) fn transaction<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let (begin, commit, undo) = if self.in_transaction() {
            ("SAVEPOINT inner", "RELEASE inner", "ROLLBACK TO inner; RELEASE inner")
        } else {
            ("BEGIN IMMEDIATE", "COMMIT", "ROLLBACK")
        };
        self.execute(begin, [])?;
        let mut guard = Undo { db: self, sql: Some(undo) };
        let value = work()?;
        self.execute(commit, [])?;
        guard.sql = None;
        Ok(value)
    }

    pub(crate) fn in_transaction(&self) -> bool {
        !self.connection.is_autocommit()
    }

    /// Changes whenever another connection, of any process, commits.
    pub(crate) fn data_version(&self) -> Result<i64> {
        self.value("PRAGMA data_version", [])
    }

    pub(crate) fn take_statement_count(&self) -> u64 {
        self.statements_run.take()
    }

    pub(super) fn connection(&self) -> &Connection {
        &self.connection
    }

    pub(super) fn connection_mut(&mut self) -> &mut Connection {
        &mut self.connection
    }
}

struct Undo<'a> {
    db: &'a Db,
    sql: Option<&'static str>,
}

impl Drop for Undo<'_> {
    fn drop(&mut self) {
        // SQLite has already rolled back after some errors, such as a full disk.
        if let Some(sql) = self.sql.filter(|_| self.db.in_transaction())
            && let Err(error) = self.db.connection.execute_batch(sql)
        {
            tracing::error!("could not roll back: {error}");
        }
    }
}

#[cfg(test)]
mod tests {
    use rusqlite::StatementStatus;

    use super::Db;

    #[test]
    fn a_cached_statement_is_compiled_once_whatever_is_bound() {
        let folder = tempfile::tempdir().unwrap();
        let db = Db::open(&folder.path().join("test.db")).unwrap();
        db.connection.execute_batch("CREATE TABLE t (n); CREATE INDEX by_n ON t (n)").unwrap();
        let sql = "SELECT n FROM t WHERE n > ?1 ORDER BY n LIMIT ?1";
        for bound in 1..4 {
            db.column::<i64>(sql, [bound]).unwrap();
        }
        let statement = db.prepare(sql).unwrap();
        assert_eq!(statement.get_status(StatementStatus::Run), 3);
        assert_eq!(statement.get_status(StatementStatus::RePrepare), 0);
    }
}
