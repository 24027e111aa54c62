//! A web request, as handlers see it.

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::ops::Deref;
use std::str::FromStr;

use super::context::Context;
use crate::entity::error::{Error, Result};
use crate::entity::fields::Fields;
use crate::http::{Head, MAX_FILE_BYTES, Upload};
use crate::msg;

/// A web request. It can be passed wherever a [`Context`] is wanted.
pub struct Request {
    pub(crate) cx: Context,
    pub(crate) head: Head,
    pub(crate) params: Fields,
    pub(crate) query: Fields,
    pub(crate) form: Fields,
    pub(crate) uploads: Vec<Upload>,
    pub(crate) assets: std::sync::Arc<std::collections::HashMap<String, String>>,
    /// `Set-Cookie` values for the answer.
    pub(crate) new_cookies: RefCell<Vec<String>>,
    /// Derived from the session's token, or from a visitor's own cookie.
    pub(crate) csrf_token: RefCell<Option<String>>,
    /// The status of a page that shows a form again.
    pub(crate) page_status: Cell<u16>,
    /// The plugins whose stylesheets and scripts the page needs.
    pub(crate) plugins_shown: RefCell<BTreeSet<&'static str>>,
}

impl Deref for Request {
    type Target = Context;

    fn deref(&self) -> &Context {
        &self.cx
    }
}

impl Request {
    /// The path, without the query.
    pub fn path(&self) -> &str {
        self.head.target.split('?').next().unwrap_or_default()
    }

    /// A parameter of the route's path. One that does not parse is a page that does not exist.
    pub fn param<T: FromStr>(&self, name: &str) -> Result<T> {
        self.params.raw(name).parse().map_err(|_| Error::NotFound)
    }

    /// The query.
    pub fn query(&self) -> &Fields {
        &self.query
    }

    /// The posted fields.
    pub fn form(&self) -> &Fields {
        &self.form
    }

    /// The files sent in a field, not yet read.
    pub(crate) fn files<'a>(&'a self, field: &'a str) -> impl Iterator<Item = Result<Upload>> {
        self.uploads.iter().filter(move |upload| upload.field == field).map(move |upload| {
            if upload.size() > MAX_FILE_BYTES {
                let problem = msg!("upload-too-large", file = &upload.file_name, most = MAX_FILE_BYTES >> 20);
                return Err(Error::invalid(field, problem));
            }
            Ok(upload.clone())
        })
    }

    /// The hashed URL of an asset, such as `plugins/<key>/logo.svg`.
    pub fn asset(&self, path: &str) -> &str {
        self.assets.get(path).map_or("", String::as_str)
    }
}
