//! Plugins' say in who may do what.

use super::context::Context;
use crate::entity::error::Result;
use crate::entity::id::{EventId, PageId};
use crate::entity::message::{Level, Message};

/// Something that the viewer wants to do.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Action {
    /// One of the constants here, or `<plugin key>.<verb>`.
    pub key: &'static str,
    /// The event it concerns.
    pub event: Option<EventId>,
    /// The page it concerns.
    pub page: Option<PageId>,
}

impl Action {
    /// Saying yes to an event.
    pub const RSVP: &str = "event.rsvp";
    /// Commenting on an event.
    pub const COMMENT: &str = "event.comment";
    /// Adding a photo to an event.
    pub const UPLOAD: &str = "event.upload";
    /// Editing an event and its attendees; without an event, creating one and entering `/manage`.
    pub const MANAGE_EVENT: &str = "event.manage";
    /// Editing a page; without a page, creating one.
    pub const MANAGE_PAGE: &str = "page.manage";

    /// An action that concerns nothing in particular.
    pub const fn new(key: &'static str) -> Self {
        Self { key, event: None, page: None }
    }

    /// An action on an event.
    pub const fn on_event(key: &'static str, event: EventId) -> Self {
        Self { key, event: Some(event), page: None }
    }

    /// An action on a page.
    pub(crate) const fn on_page(key: &'static str, page: PageId) -> Self {
        Self { key, event: None, page: Some(page) }
    }
}

/// A voter's answer.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Vote {
    /// Allows it even to someone below the role that it usually needs.
    Allow,
    /// Leaves it to the others.
    Abstain,
    /// Forbids it.
    Deny,
    /// Forbids it and says why.
    DenyWith(Message, Level),
}

/// Votes on actions. Any denial wins, and so does a failure; the message of the highest priority shows.
pub trait Voter: Sync {
    /// The vote on the viewer's wish to do `action`.
    fn vote(&self, cx: &Context, action: Action) -> Result<Vote>;
}
