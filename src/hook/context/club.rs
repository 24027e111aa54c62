//! The club's settings and plugin switches, read once per context.

use std::collections::HashMap;
use std::rc::Rc;

use chrono::NaiveDate;
use chrono_tz::Tz;

use super::Context;
use crate::entity::club::{self, Site};
use crate::entity::error::Result;
use crate::entity::language::Language;
use crate::entity::setting::Setting;
use crate::repository::db::Db;
use crate::repository::{plugin, setting};

pub struct ClubState {
    settings: HashMap<String, String>,
    /// Whether each installed plugin is on.
    pub plugins: HashMap<String, bool>,
    pub language: Language,
    zone: Tz,
}

impl ClubState {
    pub fn load(db: &Db) -> Result<Self> {
        let settings: HashMap<_, _> = setting::all(db)?.into_iter().collect();
        Ok(Self {
            plugins: plugin::installed(db)?.into_iter().map(|plugin| (plugin.key, plugin.enabled)).collect(),
            language: settings
                .get(club::LANGUAGE.key)
                .and_then(|code| code.parse().ok())
                .unwrap_or(Language::English),
            zone: settings.get(club::ZONE.key).and_then(|name| name.parse().ok()).unwrap_or(Tz::UTC),
            settings,
        })
    }
}

impl Context {
    /// A setting's value; empty if it has none.
    pub fn setting(&self, setting: &Setting) -> String {
        self.club().settings.get(setting.key).map_or(setting.default, String::as_str).to_owned()
    }

    /// Whether a switch is on.
    pub fn switch(&self, setting: &Setting) -> bool {
        self.setting(setting) == "true"
    }

    /// A number setting's value.
    pub fn number(&self, setting: &Setting) -> i64 {
        self.setting(setting).parse().unwrap_or_default()
    }

    /// The club's time zone.
    pub fn zone(&self) -> Tz {
        self.club().zone
    }

    /// Today's date at the club.
    pub fn today(&self) -> NaiveDate {
        self.now().local(self.zone()).date()
    }

    /// The club's own language.
    pub fn club_language(&self) -> Language {
        self.club().language
    }

    /// The club's site, or the one that a [`SiteProvider`](crate::hooks::SiteProvider) gave for this request.
    pub fn site(&self) -> Site {
        self.viewer
            .site
            .clone()
            .unwrap_or_else(|| Site::new(self.setting(&club::NAME), self.setting(&club::URL)))
    }

    /// The whole public URL of a path.
    pub fn url(&self, path: &str) -> String {
        self.site().url + path
    }

    pub(crate) fn is_set_up(&self) -> bool {
        self.club().settings.contains_key(club::NAME.key)
    }

    /// Call after changing a setting or switching a plugin.
    pub(crate) fn reload_club(&self) -> Result<()> {
        self.scope.club.replace(Rc::new(ClubState::load(self.db())?));
        Ok(())
    }

    pub(super) fn club(&self) -> Rc<ClubState> {
        self.scope.club.borrow().clone()
    }
}
