//! The club under test.

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};

use chrono::{NaiveDateTime, TimeDelta};
use clap::Parser;
use serde_json::Value;
use tempfile::TempDir;

use super::browser::Browser;
use crate::cli::Cli;
use crate::cli::shell::Shell;
use crate::entity::id::{EventId, MemberId};
use crate::entity::time::{Clock, Timestamp};
use crate::hook::app::App;
use crate::hook::context::{Channel, Context};
use crate::hook::plugin::Plugin;
use crate::hook::route::Route;
use crate::service::account::session;
use crate::service::{cron, demo, people, startup};
use crate::web::Web;

/// The address of the admin, Ada Admin.
pub const ADMIN_EMAIL: &str = "admin@club.example";
/// Every ready-made member's password.
pub const PASSWORD: &str = "plum kettle orbit 42";

/// Monday 4 January 2027, 10:00 in Berlin.
const START: i64 = 1_799_053_200;

struct TestClock(AtomicI64);

impl Clock for TestClock {
    fn now(&self) -> Timestamp {
        Timestamp(self.0.load(Ordering::Relaxed))
    }
}

/// "Test Club" at `http://club.test` in Europe/Berlin, on Monday 4 January 2027 at 10:00.
pub struct TestClub {
    pub(super) app: Arc<App>,
    web: Arc<Web>,
    clock: Arc<TestClock>,
    folder: TempDir,
}

impl TestClub {
    /// A club that is set up, with these plugins switched on.
    pub fn new(plugins: &'static [&'static dyn Plugin]) -> Self {
        let club = Self::blank(plugins);
        let init =
            ["init", "--name", "Test Club", "--timezone", "Europe/Berlin", "--url", "http://club.test"];
        let admin = ["--admin-name", "Ada Admin", "--admin-email", ADMIN_EMAIL, "--password-stdin"];
        club.try_run(&[&init[..], &admin].concat(), PASSWORD).expect("the club is set up");
        for plugin in plugins {
            club.run(&["plugin", "enable", plugin.key()]);
        }
        club
    }

    /// The sample club of `serve --demo`, with these plugins switched on and their sample data. Its
    /// admin, first organizer and first member have the ids 1, 2 and 3.
    pub fn demo(plugins: &'static [&'static dyn Plugin]) -> Self {
        let club = Self::blank(plugins);
        demo::install(&club.operator(), "http://club.test").expect("the sample club is set up");
        club
    }

    /// A data folder that is not set up yet.
    #[doc(hidden)]
    pub fn blank(plugins: &'static [&'static dyn Plugin]) -> Self {
        let folder = TempDir::new().expect("a temporary folder");
        Self::start(folder, plugins, Arc::new(TestClock(AtomicI64::new(START)))).expect("the club starts")
    }

    /// The same data in a new process with these plugins, or the message that start-up fails with.
    pub fn restart(mut self, plugins: &'static [&'static dyn Plugin]) -> Result<Self, String> {
        let folder = std::mem::replace(&mut self.folder, TempDir::new().expect("a temporary folder"));
        let clock = self.clock.clone();
        drop(self);
        Self::start(folder, plugins, clock)
    }

    fn start(
        folder: TempDir,
        plugins: &'static [&'static dyn Plugin],
        clock: Arc<TestClock>,
    ) -> Result<Self, String> {
        // Shows the causes of 500 pages in the output of a failing test. Only the first call succeeds.
        tracing_subscriber::fmt().with_test_writer().try_init().ok();
        let explain = |error| {
            Shell::new(
                folder.path().into(),
                plugins,
                clock.clone(),
                &mut std::io::empty(),
                &mut std::io::sink(),
            )
            .explain(&error)
        };
        let app = startup::open(folder.path(), plugins, clock.clone()).map_err(explain)?;
        let web = Arc::new(Web::new(app.clone()).map_err(explain)?);
        Ok(Self { app, web, clock, folder })
    }

    /// The data folder.
    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// Runs a command and gives what it printed, trimmed.
    #[track_caller]
    pub fn run(&self, arguments: &[&str]) -> String {
        match self.try_run(arguments, "") {
            Ok(output) => output,
            Err(error) => panic!("{arguments:?} failed: {error}"),
        }
    }

    /// Runs a command with this standard input, and gives what it printed or its error message.
    pub fn try_run(&self, arguments: &[&str], input: &str) -> Result<String, String> {
        let cli =
            Cli::try_parse_from(["clubroom"].iter().chain(arguments)).map_err(|error| error.to_string())?;
        let (mut input, mut output) = (input.as_bytes(), Vec::new());
        let mut shell =
            Shell::new(self.folder().into(), self.app.plugins, self.clock.clone(), &mut input, &mut output);
        shell.opened = Some(self.app.clone());
        cli.execute(&mut shell).map_err(|error| shell.explain(&error))?;
        Ok(String::from_utf8_lossy(&output).trim().to_owned())
    }

    /// Runs a `list` command with `--json`.
    #[track_caller]
    pub fn list(&self, arguments: &[&str]) -> Vec<Value> {
        serde_json::from_str(&self.run(&[arguments, &["--json"]].concat())).expect("a JSON array")
    }

    /// Someone who is not signed in.
    pub fn visitor(&self) -> Browser {
        Browser::in_process(self.web.clone())
    }

    /// Ada Admin, signed in.
    pub fn admin(&self) -> Browser {
        self.signed_in(MemberId(1))
    }

    /// A new member, signed in. "Mia Lang" has the address `mia@club.example`.
    pub fn member(&self, name: &str) -> Browser {
        self.add(name, "member")
    }

    /// A new organizer, signed in.
    pub fn organizer(&self, name: &str) -> Browser {
        self.add(name, "organizer")
    }

    /// A new session of an existing member.
    pub fn signed_in(&self, member: MemberId) -> Browser {
        let token = session::start(&self.operator(), member).expect("a session starts");
        self.visitor().holding_session(member, token)
    }

    fn add(&self, name: &str, role: &str) -> Browser {
        let email = format!("{}@club.example", name.split(' ').next().unwrap_or_default().to_lowercase());
        let id = self.try_run(
            &["member", "add", "--name", name, "--email", &email, "--role", role, "--password-stdin"],
            PASSWORD,
        );
        self.signed_in(id.expect("the member is added").parse().expect("an id"))
    }

    /// A published event. `start` is `YYYY-MM-DD HH:MM`; `flags` are those of `event add`.
    #[track_caller]
    pub fn event(&self, title: &str, start: &str, flags: &[&str]) -> EventId {
        self.run(&[&["event", "add", "--title", title, "--start", start], flags].concat())
            .parse()
            .expect("an id")
    }

    /// Moves the clock, forward or back.
    pub fn advance(&self, span: TimeDelta) {
        self.clock.0.fetch_add(span.num_seconds(), Ordering::Relaxed);
    }

    /// Sets the clock to `YYYY-MM-DD HH:MM` at the club.
    pub fn set_time(&self, local: &str) {
        let local = NaiveDateTime::parse_from_str(local, "%Y-%m-%d %H:%M").expect("a date and time");
        self.clock.0.store(Timestamp::from_local(local, self.operator().zone()).0, Ordering::Relaxed);
    }

    /// Runs every cron task; none may fail.
    #[track_caller]
    pub fn cron(&self) {
        for run in cron::run_all(&self.app).expect("cron runs") {
            assert!(run.outcome.is_ok(), "{} failed: {:?}", run.task, run.outcome);
        }
    }

    /// A context with every right, at the clock's present time.
    pub fn operator(&self) -> Context {
        Context::new(&self.app, Channel::Command).expect("the database opens")
    }

    /// The context of a member on the web.
    pub fn context_of(&self, member: MemberId) -> Context {
        let cx = self.operator();
        cx.viewed_by(Some(people::account(&cx, member).expect("the member exists")))
    }

    /// How many SQL statements `work` runs.
    pub fn statements_run_by(&self, work: impl FnOnce()) -> u64 {
        let before = self.app.statements_run();
        work();
        self.app.statements_run() - before
    }

    /// Every route of the core and the plugins.
    pub fn routes(&self) -> Vec<Route> {
        self.web.routes().cloned().collect()
    }
}

impl Drop for TestClub {
    fn drop(&mut self) {
        let faults = self.app.translations.faults();
        assert!(faults.is_empty() || std::thread::panicking(), "faults in the translations: {faults:#?}");
    }
}
