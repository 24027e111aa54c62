//! Who is asking, when, and in which language: the first argument of every service and hook.

mod club;
mod group_commit;
mod hooks;
mod transaction;

use std::any::{Any, TypeId};
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::net::IpAddr;
use std::rc::Rc;
use std::sync::Arc;

use self::club::ClubState;
use self::transaction::AfterCommit;
use super::app::App;
use crate::entity::club::Site;
use crate::entity::error::{Error, Result};
use crate::entity::language::{Language, Localized};
use crate::entity::member::{Member, Role};
use crate::entity::message::Message;
use crate::entity::time::Timestamp;
use crate::repository::db::Db;

crate::text_enum! {
    /// The front that a context came through.
    Channel {
        Web = "web",
        Console = "console",
        Command = "command",
        Cron = "cron",
    }
}

/// Where a web request came from.
#[derive(Clone, Debug)]
pub struct Client {
    pub address: IpAddr,
    /// The hash of the session's token, whether or not it is still good.
    pub session: Option<String>,
}

/// One request, command or cron task. Cheap to clone; clones share their connection and transaction.
#[derive(Clone)]
pub struct Context {
    scope: Rc<Scope>,
    viewer: Viewer,
    remembered: Rc<RefCell<HashMap<TypeId, Rc<dyn Any>>>>,
}

/// The part of a context that can go to another thread.
#[derive(Clone)]
struct Viewer {
    now: Timestamp,
    member: Option<Member>,
    language: Language,
    channel: Channel,
    client: Option<Client>,
    site: Option<Site>,
}

struct Scope {
    app: Arc<App>,
    /// Empty only while the scope is dropped.
    db: Option<Db>,
    club: RefCell<Rc<ClubState>>,
    after_commit: RefCell<Vec<AfterCommit>>,
    /// Counts writes, which make remembered values stale.
    generation: Cell<u64>,
    quiet: Cell<bool>,
}

impl Drop for Scope {
    fn drop(&mut self) {
        if let Some(db) = self.db.take() {
            self.app.return_connection(db);
        }
    }
}

impl Context {
    /// A context without a member, in the club's language. Off the web it has every right.
    pub(crate) fn new(app: &Arc<App>, channel: Channel) -> Result<Self> {
        let db = app.borrow_connection()?;
        let club = Rc::new(ClubState::load(&db)?);
        let language = club.language;
        let scope = Scope {
            app: app.clone(),
            db: Some(db),
            club: RefCell::new(club),
            after_commit: RefCell::default(),
            generation: Cell::new(0),
            quiet: Cell::new(false),
        };
        let viewer =
            Viewer { now: app.clock.now(), member: None, language, channel, client: None, site: None };
        Ok(Self { scope: Rc::new(scope), viewer, remembered: Rc::default() })
    }

    /// The same connection and transaction. What was remembered belongs to the earlier viewer.
    fn with_viewer(&self, viewer: Viewer) -> Self {
        Self { scope: self.scope.clone(), viewer, remembered: Rc::default() }
    }

    /// The same moment and transaction, as this member or a visitor would see it on the club's
    /// own site, in their language. For mail, feeds and demo data.
    #[must_use]
    pub fn viewed_by(&self, member: Option<Member>) -> Self {
        self.with_viewer(Viewer { channel: Channel::Web, site: None, ..self.acting_as(member).viewer })
    }

    /// Names who acts, on the same channel.
    #[must_use]
    pub(crate) fn acting_as(&self, member: Option<Member>) -> Self {
        let language = member.as_ref().and_then(|member| member.language).unwrap_or(self.club_language());
        self.with_viewer(Viewer { member, language, ..self.viewer.clone() })
    }

    /// The same context in another language.
    #[must_use]
    pub fn in_language(&self, language: Language) -> Self {
        self.with_viewer(Viewer { language, ..self.viewer.clone() })
    }

    #[must_use]
    pub(crate) fn with_client(self, client: Client) -> Self {
        Self { viewer: Viewer { client: Some(client), ..self.viewer }, ..self }
    }

    #[must_use]
    pub(crate) fn on_site(self, site: Option<Site>) -> Self {
        self.with_viewer(Viewer { site, ..self.viewer.clone() })
    }

    /// The database, for repositories.
    pub fn db(&self) -> &Db {
        self.scope.db.as_ref().expect("a scope keeps its connection until it is dropped")
    }

    /// When this request began.
    pub fn now(&self) -> Timestamp {
        self.viewer.now
    }

    /// Who is signed in.
    pub fn member(&self) -> Option<&Member> {
        self.viewer.member.as_ref()
    }

    /// Who is signed in, or the error that leads to the sign-in page.
    pub fn signed_in(&self) -> Result<&Member> {
        self.member().ok_or(Error::SignInRequired)
    }

    /// True for the console, commands and cron. Whoever runs them can read the database anyway,
    /// so they have every role and no filter applies.
    pub fn is_operator(&self) -> bool {
        self.viewer.channel != Channel::Web
    }

    /// Whether the viewer has this role or a higher one.
    pub fn has_role(&self, least: Role) -> bool {
        self.is_operator() || self.member().is_some_and(|member| member.role >= least)
    }

    /// Fails unless the viewer has this role or a higher one.
    pub fn require(&self, least: Role) -> Result<()> {
        if self.has_role(least) { Ok(()) } else { self.signed_in().and(Err(Error::Forbidden)) }
    }

    /// The viewer's language.
    pub fn language(&self) -> Language {
        self.viewer.language
    }

    /// A message in the viewer's language. [`t!`](crate::t) is the short form.
    pub fn say(&self, message: &Message) -> String {
        self.app().translations.say(self.viewer.language, message)
    }

    /// A club's own text in the viewer's language, else the club's, else any.
    pub fn pick<'a>(&self, texts: &'a Localized) -> &'a str {
        let preferred = texts.get(self.viewer.language).or_else(|| texts.get(self.club_language()));
        preferred.or_else(|| texts.iter().next().map(|(_, text)| text)).unwrap_or_default()
    }

    /// Keeps one value of this type for the rest of the request, or until something is written.
    pub fn remember<T: 'static>(&self, value: T) -> Rc<T> {
        let value = Rc::new(value);
        self.remembered
            .borrow_mut()
            .insert(TypeId::of::<T>(), Rc::new((self.scope.generation.get(), value.clone())));
        value
    }

    /// What was [remembered](Self::remember).
    pub fn recall<T: 'static>(&self) -> Option<Rc<T>> {
        let entry = self.remembered.borrow().get(&TypeId::of::<T>())?.clone();
        let (generation, value) = entry.downcast_ref::<(u64, Rc<T>)>()?;
        (*generation == self.scope.generation.get()).then(|| value.clone())
    }

    /// The process's one value of this type, shared by all requests, such as a table of counters.
    pub fn shared<T: Default + Send + Sync + 'static>(&self) -> Arc<T> {
        self.app().shared()
    }

    /// Runs `work` without sending any mail, as imports and sample data must.
    pub(crate) fn quietly<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let before = self.scope.quiet.replace(true);
        let outcome = self.contained(work);
        self.scope.quiet.set(before);
        outcome
    }

    pub(crate) fn is_quiet(&self) -> bool {
        self.scope.quiet.get()
    }

    pub(crate) fn app(&self) -> &Arc<App> {
        &self.scope.app
    }

    pub(crate) fn channel(&self) -> Channel {
        self.viewer.channel
    }

    pub(crate) fn client(&self) -> Option<&Client> {
        self.viewer.client.as_ref()
    }
}
