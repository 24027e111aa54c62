//! The components that the core's pages and plugins' pages are built from.

mod field;
mod form;
mod links;
mod parts;
mod pictures;

pub use field::Field;
pub use form::{Form, confirm_button, csrf_field, post_button};
pub use links::{back_link, link, pager, search_box, sign_in_button};
pub use parts::{empty_state, heading, markdown, notice, plain_text, qr_code, tag};
pub use pictures::{media_path, person, picture, thumbnail};
pub(crate) use {links::this_page, parts::event_heading, pictures::portrait};
