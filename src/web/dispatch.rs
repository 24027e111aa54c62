//! The way of every request: who is asking, may they, and which handler answers.

use std::cell::{Cell, RefCell};

use super::front::Web;
use super::{cookies, error_page, finish, gzip, language};
use crate::entity::error::{Error, Result};
use crate::entity::fields::Fields;
use crate::entity::member::Role;
use crate::entity::security::SignalKind;
use crate::format::secret::token_hash;
use crate::hook::context::{Channel, Client, Context};
use crate::hook::filter::SiteProvider;
use crate::hook::registry::CORE;
use crate::hook::request::Request;
use crate::hook::route::{Access, Route};
use crate::hook::voter::Action;
use crate::http::{self, Body, Form, Head};
use crate::msg;
use crate::service::account::session;
use crate::service::{permission, security};

/// Finds out who is asking, on which site, and in which language.
pub fn open(web: &Web, head: Head) -> Result<Request> {
    let session_token = cookies::read(&head, cookies::SESSION);
    let client = Client { address: head.client, session: session_token.map(token_hash) };
    let cx = Context::new(&web.app, Channel::Web)?.with_client(client);
    let cx = cx.acting_as(session::current_member(&cx)?);

    let host = head.header("host").unwrap_or_default().to_ascii_lowercase();
    let site = cx
        .ask_hooks::<dyn SiteProvider, _>(|provider| provider.site(&cx, &host))
        .into_iter()
        .flatten()
        .next();
    let query_text = head.target.split_once('?').map_or("", |(_, query)| query);
    let query: Fields = form_urlencoded::parse(query_text.as_bytes()).collect();
    let cx = cx.in_language(language::of_request(&cx, &head, &query)).on_site(site);

    let csrf_seed =
        session_token.filter(|_| cx.member().is_some()).or_else(|| cookies::read(&head, cookies::VISITOR));
    Ok(Request {
        csrf_token: RefCell::new(csrf_seed.map(cookies::csrf_token_of)),
        cx,
        head,
        params: Fields::new(),
        query,
        form: Fields::new(),
        uploads: Vec::new(),
        assets: web.assets.urls.clone(),
        new_cookies: RefCell::default(),
        page_status: Cell::new(200),
        plugins_shown: RefCell::default(),
    })
}

pub fn run(web: &Web, request: &mut Request, body: Body) -> http::Response {
    match handle(web, request, body) {
        Ok(answer) => answer,
        Err(error) => {
            match error {
                Error::NotFound => security::observe(request, SignalKind::NotFound, request.path()),
                Error::Forbidden => security::observe(request, SignalKind::Denied, request.path()),
                _ => {}
            }
            error_page::for_error(web, request, &error)
        }
    }
}

fn handle(web: &Web, request: &mut Request, body: Body) -> Result<http::Response> {
    if let Some((asset, plugin)) = web.assets.find(request.path(), gzip::is_accepted(&request.head)) {
        return request
            .is_on(plugin.unwrap_or(CORE))
            .then(|| http::Response::clone(asset))
            .ok_or(Error::NotFound);
    }
    if !request.is_set_up() && !request.path().starts_with("/setup/") && request.path() != "/healthz" {
        return Ok(error_page::saying(request, 503, &msg!("error-not-set-up")));
    }
    let found = web.router.find(&request.head.target).filter(|(endpoint, _)| request.is_on(endpoint.owner));
    let (endpoint, params) = found.ok_or(Error::NotFound)?;
    let Some(route) = endpoint.route(&request.head.method) else {
        let mut answer = error_page::for_status(request, 405);
        answer
            .headers
            .push(("Allow", endpoint.routes.iter().map(|route| route.method).collect::<Vec<_>>().join(", ")));
        return Ok(answer);
    };
    request.params = params;
    request.plugins_shown.get_mut().insert(endpoint.owner);
    check_access(request, route)?;
    if route.method == "POST" {
        match Form::parse(&request.head, body) {
            Ok(form) => (request.form, request.uploads) = (form.fields.into_iter().collect(), form.uploads),
            Err(error) => return Ok(error_page::for_status(request, error.status())),
        }
        if route.checks_csrf && !request.has_csrf_proof() {
            security::observe(request, SignalKind::Forged, request.path());
            return Ok(error_page::saying(request, 403, &msg!("error-csrf")));
        }
    }
    let response = request.contained(|| (route.handler)(request))?;
    Ok(finish::answer(request, response))
}

pub fn check_access(cx: &Context, route: &Route) -> Result<()> {
    match route.access {
        Access::Public => Ok(()),
        Access::Member => cx.require(Role::Member),
        Access::Organizer => cx.require(Role::Organizer),
        Access::Admin => cx.require(Role::Admin),
        Access::Action(key) => {
            cx.signed_in().and_then(|_| permission::require(cx, Action::new(key), Role::Organizer))
        }
    }
}
