//! Small plugins for tests of how hooks compose.

use clubroom::{Hooks, Plugin, Route};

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
