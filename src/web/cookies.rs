//! The site's cookies: session, CSRF proof, language and the notice for the next page.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use chrono::TimeDelta;
use cookie::{Cookie, SameSite};

use crate::entity::message::Level;
use crate::format::secret::{random_token, token_hash};
use crate::hook::request::Request;
use crate::http::Head;
use crate::service::account::session;

const PREFIX: &str = "clubroom_";
pub const SESSION: &str = "session";
pub const VISITOR: &str = "visitor";
pub const LANGUAGE: &str = "language";
const NOTICE: &str = "notice";

pub const CSRF_FIELD: &str = "csrf";

/// This site's cookies, without their prefix. Their values never need decoding.
pub fn ours(head: &Head) -> impl Iterator<Item = (&str, &str)> {
    let lines = head.headers.iter().filter(|(name, _)| name == "cookie");
    let pairs = lines.flat_map(|(_, line)| line.split(';'));
    pairs
        .filter_map(|pair| pair.trim().strip_prefix(PREFIX)?.split_once('='))
        .filter(|(_, value)| !value.is_empty())
}

pub fn read<'a>(head: &'a Head, wanted: &str) -> Option<&'a str> {
    ours(head).find(|(name, _)| *name == wanted).map(|(_, value)| value)
}

/// The proof that a form came from a page that this cookie's holder was given.
pub fn csrf_token_of(cookie: &str) -> String {
    token_hash(&format!("csrf {cookie}"))
}

impl Request {
    pub(crate) fn start_session(&self, token: &str) {
        self.set_cookie(SESSION, token, session::LIFETIME);
    }

    pub(crate) fn end_session(&self) {
        self.set_cookie(SESSION, "", TimeDelta::zero());
    }

    /// Gives a visitor a cookie only once a page has a form that needs it.
    pub(crate) fn csrf_token(&self) -> String {
        let mut token = self.csrf_token.borrow_mut();
        if token.is_none()
            && let Ok(cookie) = random_token()
        {
            self.set_cookie(VISITOR, &cookie, TimeDelta::days(30));
            *token = Some(csrf_token_of(&cookie));
        }
        token.clone().unwrap_or_default()
    }

    pub(super) fn has_csrf_proof(&self) -> bool {
        let expected = self.csrf_token.borrow().clone();
        self.head.header("sec-fetch-site") != Some("cross-site")
            && expected
                .is_some_and(|expected| token_hash(&expected) == token_hash(self.form().raw(CSRF_FIELD)))
    }

    pub(super) fn leave_notice(&self, level: Level, text: &str) {
        let short: String = text.chars().take(600).collect();
        self.set_cookie(NOTICE, &format!("{level}.{}", URL_SAFE_NO_PAD.encode(short)), TimeDelta::minutes(5));
    }

    pub(super) fn take_notice(&self) -> Option<(Level, String)> {
        let value = read(&self.head, NOTICE)?;
        self.set_cookie(NOTICE, "", TimeDelta::zero());
        let (level, text) = value.split_once('.')?;
        Some((level.parse().ok()?, String::from_utf8(URL_SAFE_NO_PAD.decode(text).ok()?).ok()?))
    }

    pub(super) fn set_cookie(&self, name: &str, value: &str, lifetime: TimeDelta) {
        let cookie = Cookie::build((format!("{PREFIX}{name}"), value))
            .path("/")
            .http_only(true)
            .same_site(SameSite::Lax)
            .secure(self.site().url.starts_with("https:"))
            .max_age(cookie::time::Duration::seconds(lifetime.num_seconds()));
        self.new_cookies.borrow_mut().push(cookie.to_string());
    }
}
