//! Submitted forms, URL-encoded or multipart.

mod multipart;
mod parameter;
mod source;

use std::sync::Arc;
use std::{fmt, io};

use self::source::Source;
use super::config::MIB;
use super::{Body, Head};

pub const MAX_FILE_BYTES: u64 = 25 * MIB;
/// All names and text values together.
const MAX_TEXT_BYTES: u64 = MIB;
/// A field costs far more memory than the two bytes that it takes to send one.
const MAX_FIELDS: usize = 10_000;

#[derive(Debug, Default)]
pub struct Form {
    /// In the order sent. Bytes that are not UTF-8 become U+FFFD.
    pub fields: Vec<(String, String)>,
    pub uploads: Vec<Upload>,
}

#[derive(Debug, thiserror::Error)]
pub enum FormError {
    #[error("the form is malformed or cut short")]
    Malformed,
    #[error("the form has too much text or too many fields")]
    TooLarge,
    #[error("the body is not a form")]
    NotAForm,
    #[error("cannot read the upload: {0}")]
    Io(#[from] io::Error),
}

impl FormError {
    pub fn status(&self) -> u16 {
        match self {
            Self::Malformed => 400,
            Self::TooLarge => 413,
            Self::NotAForm => 415,
            Self::Io(_) => 507,
        }
    }
}

impl Form {
    /// An empty body is an empty form, whatever its type.
    pub fn parse(head: &Head, body: Body) -> Result<Self, FormError> {
        let source = Source::new(body)?;
        if source.length() == 0 {
            Ok(Self::default())
        } else if is_multipart(head) {
            let boundary = head.header("content-type").and_then(|value| parameter::find(value, "boundary"));
            multipart::parse(&Arc::new(source), boundary.ok_or(FormError::Malformed)?)
        } else if has_type(head, "application/x-www-form-urlencoded") {
            Self::url_encoded(&source)
        } else {
            Err(FormError::NotAForm)
        }
    }

    fn url_encoded(source: &Source) -> Result<Self, FormError> {
        if source.length() > MAX_TEXT_BYTES {
            return Err(FormError::TooLarge);
        }
        let bytes = source.read(0..source.length())?;
        let fields: Vec<_> = form_urlencoded::parse(&bytes).into_owned().take(MAX_FIELDS + 1).collect();
        if fields.len() > MAX_FIELDS {
            return Err(FormError::TooLarge);
        }
        Ok(Self { fields, uploads: Vec::new() })
    }
}

pub(super) fn is_multipart(head: &Head) -> bool {
    has_type(head, "multipart/form-data")
}

fn has_type(head: &Head, wanted: &str) -> bool {
    let media_type = head.header("content-type").and_then(|value| value.split(';').next());
    media_type.is_some_and(|media_type| media_type.trim().eq_ignore_ascii_case(wanted))
}

/// A file in a form. Its bytes stay where the request put them until they are read.
#[derive(Clone)]
pub struct Upload {
    pub field: String,
    /// As the sender named it, without folders and control characters.
    pub file_name: String,
    source: Arc<Source>,
    range: std::ops::Range<u64>,
}

impl Upload {
    /// May be more than [`MAX_FILE_BYTES`], so that the form can be shown again with an error.
    pub fn size(&self) -> u64 {
        self.range.end - self.range.start
    }

    /// Fails with `FileTooLarge` past [`MAX_FILE_BYTES`].
    pub fn read(&self) -> io::Result<Vec<u8>> {
        if self.size() > MAX_FILE_BYTES {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        Ok(self.source.read(self.range.clone())?.into_owned())
    }
}

impl fmt::Debug for Upload {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Upload({:?}, {:?}, {} bytes)", self.field, self.file_name, self.size())
    }
}
