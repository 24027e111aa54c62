//! Small plugins for tests of how hooks compose.

use clubroom::hooks::{Action, Vote, Voter};
use clubroom::{Context, Hooks, Level, Message, Plugin, Result, Route};

/// A plugin made of a key, the hooks it registers, and its routes.
pub struct Fake(pub &'static str, pub fn(&mut Hooks), pub fn() -> Vec<Route>);

impl Plugin for Fake {
    fn key(&self) -> &'static str {
        self.0
    }

    fn hooks(&self, hooks: &mut Hooks) {
        (self.1)(hooks);
    }

    fn routes(&self) -> Vec<Route> {
        (self.2)()
    }
}

/// Denies this action at every event, saying "Not tonight".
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
