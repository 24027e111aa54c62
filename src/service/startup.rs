//! Opening a data folder: checks, snapshot and migrations.

use std::fs::File;
use std::path::Path;
use std::sync::Arc;

use super::folder::{self, SNAPSHOT_FOLDER};
use crate::embed;
use crate::entity::error::{Error, Result};
use crate::entity::language::Language;
use crate::entity::time::{Clock, Timestamp};
use crate::format::translations::Translations;
use crate::hook::app::{App, DATABASE_FILE};
use crate::hook::plugin::Plugin;
use crate::hook::registry::Hooks;
use crate::repository::db::Db;
use crate::repository::schema::{self, Schema, Standing};
use crate::{msg, repository};

pub type Plugins = &'static [&'static dyn Plugin];

/// Opens the folder, making it if it is new, and brings its database up to date.
pub fn open(folder: &Path, plugins: Plugins, clock: Arc<dyn Clock>) -> Result<Arc<App>> {
    let hooks = Hooks::collect(super::register, plugins)
        .map_err(|clashes| Error::refused(msg!("startup-clash", clashes = clashes.join("; "))))?;
    let in_use = folder::prepare(folder)?;
    migrate(folder, clock.now(), |db| schemas_of(db, plugins))?;
    folder::hand_back(folder);
    Ok(Arc::new(App::new(folder, in_use, plugins, hooks, translations(plugins), clock)?))
}

pub fn translations(plugins: Plugins) -> Translations {
    Translations::new(Box::new(move |language: Language| {
        let core = embed!("translations").texts(&format!("{language}/"));
        let of_plugins =
            plugins.iter().flat_map(|plugin| plugin.translations().texts(&format!("{language}.ftl")));
        core.into_iter().chain(of_plugins).map(|(_, source)| source).collect()
    }))
}

/// The schemas of the core and of those plugins that have tables in this database.
pub fn schemas_of(db: &Db, plugins: Plugins) -> Result<Vec<Schema>> {
    let is_new = !schema::table_names(db)?.iter().any(|table| table == "plugin");
    let installed = if is_new { Vec::new() } else { repository::plugin::installed(db)? };
    let of_plugins = plugins.iter().filter(|plugin| installed.iter().any(|row| row.key == plugin.key()));
    let core = Schema::of_core(embed!("migrations").texts(""));
    [core].into_iter().chain(of_plugins.map(|plugin| plugin_schema(*plugin))).collect()
}

/// How far each schema has got. Refuses a database that a newer release has written to.
pub fn standings(db: &Db, schemas: &[Schema]) -> Result<Vec<Standing>> {
    let standings: Vec<Standing> = schemas.iter().map(|schema| schema.standing(db)).collect::<Result<_>>()?;
    if standings.contains(&Standing::Ahead) {
        return Err(Error::refused(msg!("startup-newer-database", version = env!("CARGO_PKG_VERSION"))));
    }
    Ok(standings)
}

pub fn plugin_schema(plugin: &dyn Plugin) -> Result<Schema> {
    Schema::of_plugin(plugin.key(), plugin.migrations().texts(""))
}

/// Runs what is missing of these schemas, after a snapshot if they hold data.
pub fn migrate(
    folder: &Path,
    now: Timestamp,
    schemas: impl FnOnce(&Db) -> Result<Vec<Schema>>,
) -> Result<()> {
    // The server and a command may start at the same moment.
    let turn = File::open(folder)?;
    turn.lock()?;
    let mut db = Db::open(&folder.join(DATABASE_FILE)).map_err(|cause| unreadable(folder, &cause))?;
    let schemas = schemas(&db)?;
    let standings = standings(&db, &schemas)?;
    if standings.contains(&Standing::Behind) {
        take_snapshot(&db, folder, now)?;
    }
    let behind = schemas.iter().zip(standings).filter(|(_, standing)| *standing != Standing::Current);
    behind.into_iter().try_for_each(|(schema, _)| schema.migrate(&mut db))
}

fn take_snapshot(db: &Db, folder: &Path, now: Timestamp) -> Result<()> {
    let snapshots = folder.join(SNAPSHOT_FOLDER);
    folder::make_private(&snapshots)?;
    // One file for each release and day, so that an upgrade that keeps failing cannot fill the disk.
    let name = format!("{}-before-{}.db", now.utc().format("%Y%m%d"), env!("CARGO_PKG_VERSION"));
    let file = snapshots.join(name);
    if !file.exists() {
        let partial = tempfile::NamedTempFile::new_in(&snapshots)?;
        schema::snapshot(db, partial.path())?;
        partial.as_file().sync_all()?;
        partial.persist(&file).map_err(|failure| failure.error)?;
    }
    tracing::info!("the database as it was before this upgrade is in {}", file.display());
    Ok(())
}

fn unreadable(folder: &Path, cause: &Error) -> Error {
    let file = folder.join(DATABASE_FILE).display().to_string();
    Error::refused(msg!("startup-unreadable", file = file, cause = cause.to_string()))
}
