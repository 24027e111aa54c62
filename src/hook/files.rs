//! Folders compiled into the binary.

use std::borrow::Cow;

use rust_embed::RustEmbed;

type Listing = Vec<(String, Cow<'static, [u8]>)>;

/// The files of a folder, compiled in by [`embed!`](crate::embed).
#[derive(Clone, Copy)]
pub struct Files(fn() -> Listing);

impl Files {
    /// No files.
    pub(crate) const NONE: Self = Self(Vec::new);

    /// The files of a `rust_embed` type.
    pub const fn of<E: RustEmbed>() -> Self {
        Self(|| E::iter().filter_map(|name| Some((name.to_string(), E::get(&name)?.data))).collect())
    }

    /// Paths inside the folder with their contents, sorted.
    pub(crate) fn bytes(self) -> Listing {
        let mut files = (self.0)();
        files.sort();
        files
    }

    pub(crate) fn texts(self, prefix: &str) -> Vec<(String, String)> {
        let files = self.bytes().into_iter().filter(|(name, _)| name.starts_with(prefix));
        files.map(|(name, bytes)| (name, String::from_utf8_lossy(&bytes).into_owned())).collect()
    }
}

/// Compiles in a folder, given from the package root: `embed!("plugins/glossary/migrations")`.
#[macro_export]
macro_rules! embed {
    ($folder:tt) => {{
        #[derive(::rust_embed::RustEmbed)]
        #[folder = $folder]
        struct Folder;
        $crate::Files::of::<Folder>()
    }};
}
