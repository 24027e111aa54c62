//! From a handler's response to bytes and headers.

use super::gzip::{self, Gzip};
use super::{language, layout};
use crate::format::secret::fingerprint;
use crate::hook::request::Request;
use crate::hook::response::{Content, Frame, Response};
use crate::http::{self, Head};

pub const HTML: &str = "text/html; charset=utf-8";
const POLICY: &str = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; font-src 'self'; \
    connect-src 'self'; manifest-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors";

pub fn answer(request: &Request, response: Response) -> http::Response {
    let notice = response.notice.map(|(level, message)| (level, request.say(&message)));
    let mut answer = match response.content {
        Content::Page(page) => {
            let embeddable = page.frame == Frame::Embedded;
            if let Some(language) = language::asked_for(request.query()).filter(|_| !embeddable) {
                language::remember(request, language);
            }
            let html = layout::frame(request, page, notice.or_else(|| request.take_notice())).into_string();
            bare(request.page_status.get(), HTML, html.into_bytes(), embeddable)
        }
        Content::Redirect(path) => {
            if let Some((level, text)) = notice {
                request.leave_notice(level, &text);
            }
            let mut answer = bare(303, HTML, Vec::new(), false);
            answer.headers.push(("Location", path));
            answer
        }
        Content::File { content_type, bytes } => {
            let tag = format!("W/\"{}\"", fingerprint(&bytes, 20));
            let mut answer = bare(200, &content_type, bytes, false);
            answer.headers.push(("ETag", tag));
            answer
        }
    };
    answer
        .headers
        .retain(|(name, _)| !response.headers.iter().any(|(own, _)| own.eq_ignore_ascii_case(name)));
    answer.headers.extend(response.headers);
    answer.headers.extend(request.new_cookies.take().into_iter().map(|cookie| ("Set-Cookie", cookie)));
    if gzip::is_accepted(&request.head) {
        request.shared::<Gzip>().pack(&mut answer);
    }
    answer
}

/// An answer with the headers that all have.
pub fn bare(status: u16, content_type: &str, body: Vec<u8>, embeddable: bool) -> http::Response {
    let headers = vec![
        ("Content-Type", content_type.to_owned()),
        ("Content-Security-Policy", format!("{POLICY} {}", if embeddable { "*" } else { "'none'" })),
        ("X-Content-Type-Options", "nosniff".into()),
        ("Referrer-Policy", "same-origin".into()),
        ("Cache-Control", "private, no-cache".into()),
        ("Vary", "Accept-Encoding, Accept-Language, Cookie".into()),
    ];
    http::Response { status, headers, body: body.into() }
}

/// The 304 to send instead, if the client has this answer already.
pub fn not_modified(head: &Head, answer: &http::Response) -> Option<http::Response> {
    let known = head.header("if-none-match").filter(|_| head.method != "POST")?;
    let tag = header(answer, "ETag")?.trim_start_matches("W/");
    known.split(',').any(|known| known.trim().trim_start_matches("W/") == tag).then(|| {
        let headers =
            answer.headers.iter().filter(|(name, _)| !name.starts_with("Content-")).cloned().collect();
        http::Response { status: 304, headers, body: Vec::new().into() }
    })
}

fn header<'a>(answer: &'a http::Response, wanted: &str) -> Option<&'a str> {
    answer.headers.iter().find(|(name, _)| *name == wanted).map(|(_, value)| value.as_str())
}
