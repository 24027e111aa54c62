//! What a viewer gets to see: on the club's host all but the private groups they are not in, and
//! on a group's host that group alone.

use clubroom::hooks::{EventFilter, EventFilterForm, FollowerFilter, MemberFilter, PageFilter};
use clubroom::{
    Context, EventId, Fields, FormField, Input, MemberId, Message, PageId, Result, Role, Visible, msg,
};

use super::super::entity::Owned;
use super::super::repository::{membership, ownership};
use super::view::View;

pub struct ByGroup;

fn on_club_host<Id: Owned>(cx: &Context, view: &View) -> Result<Visible<Id>> {
    if cx.has_role(Role::Admin) {
        return Ok(Visible::All);
    }
    let hidden: Vec<_> = view.all.iter().filter(|group| !view.knows(group)).map(|group| group.id).collect();
    ownership::all_except(cx.db(), &hidden)
}

impl EventFilter for ByGroup {
    fn visible(&self, cx: &Context) -> Result<Visible<EventId>> {
        let view = View::of(cx)?;
        if view.host.is_none() {
            return on_club_host(cx, &view);
        }
        ownership::of_groups::<EventId>(cx.db(), &view.ids(|_| true)).map(Visible::only)
    }
}

impl PageFilter for ByGroup {
    /// Every host keeps the footer's pages, since it needs the imprint and the privacy notice.
    fn visible(&self, cx: &Context) -> Result<Visible<PageId>> {
        let view = View::of(cx)?;
        if view.host.is_none() {
            return on_club_host(cx, &view);
        }
        ownership::pages_on_host(cx.db(), view.hosting().map(|group| group.id)).map(Visible::only)
    }
}

impl MemberFilter for ByGroup {
    fn visible(&self, cx: &Context) -> Result<Visible<MemberId>> {
        let view = View::of(cx)?;
        match view.hosting() {
            Some(group) => membership::members(cx.db(), group.id).map(Visible::only),
            None if view.host.is_some() => Ok(Visible::only([])),
            None => Ok(Visible::All),
        }
    }
}

impl FollowerFilter for ByGroup {
    fn may_notify(
        &self,
        cx: &Context,
        recipient: MemberId,
        attendee: MemberId,
        event: EventId,
    ) -> Result<bool> {
        membership::share_event(cx.db(), event, recipient, attendee)
    }
}

impl EventFilterForm for ByGroup {
    fn fields(&self, cx: &Context) -> Result<Vec<FormField>> {
        let view = View::of(cx)?;
        if view.host.is_some() || view.shown().next().is_none() {
            return Ok(Vec::new());
        }
        let groups = view.shown().map(|group| (group.id.to_string(), Message::verbatim(&group.profile.name)));
        let choices = [(String::new(), msg!("multisite-any-group"))].into_iter().chain(groups).collect();
        Ok(vec![FormField::new("group", msg!("multisite-group"), Input::Choice(choices))])
    }

    fn narrow(&self, cx: &Context, chosen: &Fields) -> Result<Visible<EventId>> {
        let Some(wanted) = chosen.get("group") else { return Ok(Visible::All) };
        let groups = View::of(cx)?.ids(|group| group.id.to_string() == wanted);
        ownership::of_groups::<EventId>(cx.db(), &groups).map(Visible::only)
    }
}
