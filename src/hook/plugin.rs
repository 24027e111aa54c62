//! The one trait that every plugin implements.

use maud::Markup;

use super::context::Context;
use super::files::Files;
use super::menu::MenuLink;
use super::registry::Hooks;
use super::request::Request;
use super::route::Route;
use crate::entity::error::Result;
use crate::entity::event::Event;
use crate::entity::id::{EventId, MemberId};
use crate::entity::setting::Setting;

/// When [`Plugin::demo_data`] is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DemoStage {
    /// The club has only its admin.
    BeforeCore,
    /// Members, events and pages exist.
    AfterCore,
    /// Every series has its dates.
    AfterSeries,
}

/// A part of the site that an admin can switch on and off. Only [`key`](Self::key) is required.
///
/// Its translations must hold `<key>-name` and `<key>-description`.
#[expect(unused_variables, reason = "the defaults name their arguments for the documentation")]
pub trait Plugin: Sync {
    /// Lower-case letters and digits. Never changes: it names the tables, routes and settings.
    fn key(&self) -> &'static str;

    /// `V1__name.sql` and so on, making tables named `plugin_<key>_*`.
    fn migrations(&self) -> Files {
        Files::NONE
    }

    /// `en.ftl`, `de.ftl` and `zh.ftl`. A message can refer to others of its own file only.
    fn translations(&self) -> Files {
        Files::NONE
    }

    /// Served under hashed names below `/assets/plugins/<key>/`.
    fn assets(&self) -> Files {
        Files::NONE
    }

    /// Assets linked on the plugin's own pages, and on pages that show its tile.
    fn stylesheets(&self) -> &'static [&'static str] {
        &[]
    }

    /// Assets run on those same pages. Pages must work without them.
    fn scripts(&self) -> &'static [&'static str] {
        &[]
    }

    /// Settings whose keys start with `<key>.`.
    fn settings(&self) -> &'static [Setting] {
        &[]
    }

    /// Routes at `/<key>` and below.
    fn routes(&self) -> Vec<Route> {
        Vec::new()
    }

    /// Registers the further hooks that it implements.
    fn hooks(&self, hooks: &mut Hooks) {}

    /// Links for the top bar.
    fn menu_links(&self, cx: &Context) -> Result<Vec<MenuLink>> {
        Ok(Vec::new())
    }

    /// A box on an event's page.
    fn event_tile(&self, request: &Request, event: &Event) -> Result<Option<Markup>> {
        Ok(None)
    }

    /// Called once with all events of a list, before [`event_tags`](Self::event_tags). Load what
    /// they need in one query and [`remember`](Context::remember) it.
    fn warm_cache(&self, cx: &Context, events: &[EventId]) -> Result<()> {
        Ok(())
    }

    /// Short labels on an event's card.
    fn event_tags(&self, cx: &Context, event: EventId) -> Result<Vec<String>> {
        Ok(Vec::new())
    }

    /// A line in the footer.
    fn footer_text(&self, cx: &Context) -> Result<Option<String>> {
        Ok(None)
    }

    /// A box at the top of a member's page.
    fn member_page_top(&self, request: &Request, member: MemberId) -> Result<Option<Markup>> {
        Ok(None)
    }

    /// Invents data for the demo club. Called once for each stage, as its admin.
    fn demo_data(&self, cx: &Context, stage: DemoStage) -> Result<()> {
        Ok(())
    }
}
