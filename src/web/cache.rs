//! Finished answers, each for one viewer, kept until the database or the minute changes.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use super::cookies;
use crate::entity::error::Result;
use crate::hook::app::{App, lock};
use crate::http::{Head, Response};

const MOST_BYTES: usize = 4 << 20;
const LARGEST_ANSWER: usize = MOST_BYTES / 4;
/// What an entry costs besides its key and body.
const OVERHEAD: usize = 1024;

/// The state of the world that an answer was made in. All times on pages are whole minutes.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Stamp {
    data_version: i64,
    minute: i64,
}

impl Stamp {
    pub fn now(app: &App) -> Result<Self> {
        Ok(Self { data_version: app.data_version()?, minute: app.clock.now().0 / 60 })
    }
}

#[derive(Default)]
pub struct PageCache(Mutex<Generation>);

#[derive(Default)]
struct Generation {
    stamp: Stamp,
    answers: HashMap<String, Arc<Response>>,
    bytes: usize,
}

impl PageCache {
    pub fn get(&self, head: &Head, stamp: Stamp) -> Option<Arc<Response>> {
        let key = key(head);
        let generation = lock(&self.0);
        generation.answers.get(&key).filter(|_| generation.stamp == stamp).cloned()
    }

    /// `stamp` must have been taken before the answer was made.
    pub fn put(&self, head: &Head, stamp: Stamp, answer: &Response) {
        let key = key(head);
        let size = key.len() + answer.body.len() + OVERHEAD;
        if answer.status != 200
            || size > LARGEST_ANSWER
            || answer.headers.iter().any(|(name, _)| *name == "Set-Cookie")
        {
            return;
        }
        let mut generation = lock(&self.0);
        if generation.stamp != stamp || generation.bytes + size > MOST_BYTES {
            *generation = Generation { stamp, ..Generation::default() };
        }
        generation.bytes += size;
        generation.answers.insert(key, Arc::new(answer.clone()));
    }
}

/// Everything in a request that an answer may depend on.
fn key(head: &Head) -> String {
    let gzip = if super::gzip::is_accepted(head) { "gzip" } else { "" };
    let header = |name| head.header(name).unwrap_or_default();
    let mut key = [head.target.as_str(), header("host"), header("accept-language"), gzip].join("\n");
    for (name, value) in cookies::ours(head) {
        key.extend(["\n", name, "=", value]);
    }
    key
}
