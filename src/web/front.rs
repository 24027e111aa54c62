//! The web front, as the HTTP server sees it.

use std::net::IpAddr;
use std::sync::{Arc, Mutex};

use super::assets::Assets;
use super::cache::{PageCache, Stamp};
use super::router::Router;
use super::{dispatch, error_page, finish, gzip};
use crate::entity::error::Result;
use crate::hook::app::{App, lock};
use crate::hook::context::{Channel, Context};
use crate::hook::route::Route;
use crate::http::{self, Application, Head};
use crate::msg;
use crate::service::plugins;
use crate::service::security::blocks::Door;

pub struct Web {
    pub(super) app: Arc<App>,
    pub(super) router: Router,
    pub(super) assets: Assets,
    cache: PageCache,
    door: Mutex<Option<(Stamp, Arc<Door>)>>,
}

impl Web {
    pub fn new(app: Arc<App>) -> Result<Self> {
        plugins::require_hiding_plugins(&Context::new(&app, Channel::Command)?)?;
        Ok(Self {
            router: Router::new(app.plugins)?,
            assets: Assets::new(app.plugins),
            cache: PageCache::default(),
            door: Mutex::default(),
            app,
        })
    }

    pub fn routes(&self) -> impl Iterator<Item = &Route> {
        self.router.routes()
    }

    /// The blocks and trusted proxies, read again only when something may have changed.
    fn door(&self, stamp: Stamp) -> Result<Arc<Door>> {
        self.door_through(stamp, || Door::load(&Context::new(&self.app, Channel::Command)?))
    }

    /// `stamp` must have been taken before what `load` reads.
    fn door_through(&self, stamp: Stamp, load: impl FnOnce() -> Result<Door>) -> Result<Arc<Door>> {
        let mut known = lock(&self.door);
        if let Some((_, door)) = known.as_ref().filter(|(loaded, _)| *loaded == stamp) {
            return Ok(door.clone());
        }
        let door = Arc::new(load()?);
        *known = Some((stamp, door.clone()));
        Ok(door)
    }

    fn route(&self, head: &Head) -> Option<&Route> {
        self.router.find(&head.target)?.0.route(&head.method)
    }

    fn answer(&self, http::Request { head, body }: http::Request) -> Result<http::Response> {
        let stamp = Stamp::now(&self.app)?;
        let mut request = dispatch::open(self, head)?;
        let door = self.door_through(stamp, || Door::load(&request))?;
        if let Some(until) = door.blocked_until(&request) {
            return Ok(error_page::saying(
                &request,
                403,
                &msg!("error-blocked", until = request.moment(until)),
            ));
        }
        let answer = dispatch::run(self, &mut request, body);
        if self.route(&request.head).is_some_and(|route| route.cached) {
            self.cache.put(&request.head, stamp, &answer);
        }
        Ok(finish::not_modified(&request.head, &answer).unwrap_or(answer))
    }
}

impl Application for Web {
    fn respond(&self, request: http::Request) -> http::Response {
        let head = request.head.clone();
        self.answer(request).unwrap_or_else(|error| error_page::without_database(self, &head, &error))
    }

    fn ready_answer(&self, head: &Head) -> Option<Arc<http::Response>> {
        if let Some((asset, None)) = self.assets.find(&head.target, gzip::is_accepted(head)) {
            return Some(asset.clone());
        }
        let stamp = Stamp::now(&self.app).ok()?;
        let answer = self.cache.get(head, stamp)?;
        if self.door(stamp).ok()?.network_blocked_until(head.client).is_some() {
            return None;
        }
        Some(finish::not_modified(head, &answer).map_or(answer, Arc::new))
    }

    fn may_upload(&self, head: &Head) -> bool {
        let Some(route) = self.route(head).filter(|route| route.takes_uploads) else { return false };
        dispatch::open(self, head.clone()).is_ok_and(|request| {
            request.member().is_some() && dispatch::check_access(&request, route).is_ok()
        })
    }

    fn trusts_proxy(&self, address: IpAddr) -> bool {
        Stamp::now(&self.app).and_then(|stamp| self.door(stamp)).is_ok_and(|door| door.trusts_proxy(address))
    }

    fn error_page(&self, head: &Head, status: u16) -> http::Response {
        match dispatch::open(self, head.clone()) {
            Ok(request) => error_page::for_status(&request, status),
            Err(error) => error_page::without_database(self, head, &error),
        }
    }
}
