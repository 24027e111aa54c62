//! A second plugin, for testing that the first asks the voters.

use crate::entity::error::Result;
use crate::entity::message::{Level, Message};
use crate::hook::context::Context;
use crate::hook::plugin::Plugin;
use crate::hook::registry::Hooks;
use crate::hook::voter::{Action, Vote, Voter};

/// A plugin that denies this action at every event, saying "Not tonight".
#[derive(Clone, Copy)]
pub struct Doorman(pub &'static str);

impl Plugin for Doorman {
    fn key(&self) -> &'static str {
        "doorman"
    }

    fn hooks(&self, hooks: &mut Hooks) {
        hooks.add::<dyn Voter>("doorman", Box::leak(Box::new(*self)));
    }
}

impl Voter for Doorman {
    fn vote(&self, _cx: &Context, action: Action) -> Result<Vote> {
        let denial = Vote::DenyWith(Message::verbatim("Not tonight"), Level::Warning);
        Ok(if action.key == self.0 && action.event.is_some() { denial } else { Vote::Abstain })
    }
}
