//! Stylesheets, scripts and pictures that are compiled in, under names that change with their content.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::Arc;

use super::gzip::Gzip;
use crate::embed;
use crate::format::secret::fingerprint;
use crate::hook::plugin::Plugin;
use crate::http::Response;

/// All of `assets/styles`, joined in the order of their names.
pub const STYLESHEET: &str = "site.css";

struct Asset {
    plugin: Option<&'static str>,
    plain: Arc<Response>,
    gzipped: Arc<Response>,
}

pub struct Assets {
    /// From `plugins/glossary/a.css` to `/assets/plugins/glossary/a-<hash>.css`.
    pub urls: Arc<HashMap<String, String>>,
    by_url: HashMap<String, Asset>,
}

impl Assets {
    pub fn new(plugins: &[&'static dyn Plugin]) -> Self {
        let (styles, others): (Vec<_>, Vec<_>) =
            embed!("assets").bytes().into_iter().partition(|(name, _)| name.starts_with("styles/"));
        let stylesheet: Vec<u8> = styles.iter().flat_map(|(_, bytes)| bytes.iter().copied()).collect();
        let mut files: Vec<_> = others.into_iter().map(|(name, bytes)| (None, name, bytes)).collect();
        files.push((None, STYLESHEET.to_owned(), Cow::Owned(stylesheet)));
        for plugin in plugins {
            let (key, listing) = (plugin.key(), plugin.assets().bytes());
            files.extend(
                listing.into_iter().map(|(name, bytes)| (Some(key), format!("plugins/{key}/{name}"), bytes)),
            );
        }
        // Stylesheets go last: their content, and so their hash, depends on the URLs of the rest.
        files.sort_by_key(|(_, name, _)| name.ends_with(".css"));
        let (mut urls, mut by_url, gzip) = (HashMap::new(), HashMap::new(), Gzip::default());
        for (plugin, name, mut bytes) in files {
            if name.ends_with(".css") {
                bytes = with_hashed_urls(&name, &String::from_utf8_lossy(&bytes), &urls).into_bytes().into();
            }
            let (stem, extension) = name.rsplit_once('.').unwrap_or((&name, "bin"));
            let url = format!("/assets/{stem}-{}.{extension}", fingerprint(&bytes, 10));
            by_url.insert(url.clone(), Asset::new(plugin, extension, bytes, &gzip));
            urls.insert(name, url);
        }
        Self { urls: Arc::new(urls), by_url }
    }

    /// The answer for a URL, and the plugin that must be on for it.
    pub fn find(&self, url: &str, accepts_gzip: bool) -> Option<(&Arc<Response>, Option<&'static str>)> {
        self.by_url
            .get(url)
            .map(|asset| (if accepts_gzip { &asset.gzipped } else { &asset.plain }, asset.plugin))
    }
}

impl Asset {
    fn new(plugin: Option<&'static str>, extension: &str, body: Cow<'static, [u8]>, gzip: &Gzip) -> Self {
        let content_type = match extension {
            "css" => "text/css; charset=utf-8",
            "js" => "text/javascript; charset=utf-8",
            "svg" => "image/svg+xml",
            "png" => "image/png",
            "jpg" | "jpeg" => "image/jpeg",
            "webp" => "image/webp",
            "woff2" => "font/woff2",
            _ => "application/octet-stream",
        };
        let headers = [
            ("Content-Type", content_type),
            ("Cache-Control", "public, max-age=31536000, immutable"),
            ("X-Content-Type-Options", "nosniff"),
            ("Vary", "Accept-Encoding"),
        ];
        let plain = Response {
            status: 200,
            headers: headers.map(|(name, value)| (name, value.to_owned())).into(),
            body,
        };
        let mut gzipped = plain.clone();
        gzip.pack(&mut gzipped);
        Self { plugin, plain: Arc::new(plain), gzipped: Arc::new(gzipped) }
    }
}

/// Points each relative `url()` of the stylesheet `name` at the hashed file.
fn with_hashed_urls(name: &str, css: &str, urls: &HashMap<String, String>) -> String {
    let mut pieces = css.split("url(");
    let mut rewritten = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let hashed = piece.split_once(')').and_then(|(reference, rest)| {
            let url = urls.get(&resolved(name, reference.trim().trim_matches(['"', '\''])))?;
            Some(format!("url({url}){rest}"))
        });
        rewritten += &hashed.unwrap_or_else(|| format!("url({piece}"));
    }
    rewritten
}

fn resolved(from_file: &str, reference: &str) -> String {
    let mut segments: Vec<&str> = from_file.split('/').collect();
    segments.pop();
    for segment in reference.split('/') {
        match segment {
            "." => {}
            ".." => drop(segments.pop()),
            name => segments.push(name),
        }
    }
    segments.join("/")
}
