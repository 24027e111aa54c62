//! Routes, thin controllers and views. Holds no rule and no SQL.

pub mod account;
mod assets;
pub mod attendance;
mod cache;
pub mod community;
mod cookies;
mod dispatch;
mod error_page;
pub mod event;
mod finish;
mod front;
mod gzip;
mod language;
mod layout;
mod mail;
mod media;
mod review;
mod router;
mod site;
mod transfer;
pub mod ui;

pub use cookies::csrf_token_of;
pub use front::Web;

use crate::entity::error::Result;
use crate::hook::request::Request;
use crate::hook::response::Response;
use crate::hook::route::{Access, Route};

fn core_routes() -> Vec<Route> {
    [
        vec![Route::get("/healthz", Access::Public, health)],
        account::routes(),
        attendance::routes(),
        community::routes(),
        event::routes(),
        language::routes(),
        mail::routes(),
        media::routes(),
        review::routes(),
        site::routes(),
        transfer::routes(),
    ]
    .concat()
}

/// Reaching this means that the database answered, since every request reads the settings.
fn health(_request: &Request) -> Result<Response> {
    Ok(Response::file("text/plain; charset=utf-8", "ok\n").header("Cache-Control", "no-store"))
}
