//! One error type for every layer: a cause for the log, a message for the person.

use rusqlite::ErrorCode;
use rustix::io::Errno;

use super::message::{Level, Message};
use crate::msg;

/// The result of anything that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

type Cause = Box<dyn std::error::Error + Send + Sync>;

/// Why something was not done.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Named fields hold values that cannot be used.
    #[error("invalid input: {0:?}")]
    Invalid(Vec<(String, Message)>),
    /// A rule says no.
    #[error("refused: {0}")]
    Refused(Message, Level),
    /// It does not exist, or this viewer may not know that it does.
    #[error("not found")]
    NotFound,
    /// Only for members.
    #[error("sign-in required")]
    SignInRequired,
    /// Not for this member.
    #[error("forbidden")]
    Forbidden,
    /// Tried too often.
    #[error("throttled: {0}")]
    Throttled(Message),
    /// The machine cannot do it now: a full disk, a locked database.
    #[error("unavailable: {1}")]
    Unavailable(Message, #[source] Cause),
    /// A fault of the program or its surroundings.
    #[error("{0}")]
    Internal(#[source] Cause),
}

impl Error {
    /// A problem with one field.
    pub fn invalid(field: &str, message: Message) -> Self {
        Self::Invalid(vec![(field.to_owned(), message)])
    }

    /// A refusal, shown as an error.
    pub fn refused(message: Message) -> Self {
        Self::Refused(message, Level::Error)
    }

    /// A fault that the person cannot mend.
    pub fn internal(cause: impl Into<Cause>) -> Self {
        Self::Internal(cause.into())
    }

    /// Keeps the problems of all fields; any other error comes first. Used by [`all_valid!`](crate::all_valid).
    pub fn merged(errors: impl IntoIterator<Item = Self>) -> Self {
        let mut problems = Vec::new();
        for error in errors {
            match error {
                Self::Invalid(more) => problems.extend(more),
                other => return other,
            }
        }
        Self::Invalid(problems)
    }

    /// What to tell the person. Never holds the cause of an internal fault.
    pub fn message(&self) -> Message {
        match self {
            Self::Invalid(problems) => match problems.first() {
                Some((_, problem)) => problem.clone(),
                None => msg!("form-has-errors"),
            },
            Self::Refused(message, _) | Self::Throttled(message) | Self::Unavailable(message, _) => {
                message.clone()
            }
            Self::NotFound => msg!("error-not-found"),
            Self::SignInRequired => msg!("error-sign-in-required"),
            Self::Forbidden => msg!("error-forbidden"),
            Self::Internal(_) => msg!("error-internal"),
        }
    }
}

impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Self {
        let message = match error.sqlite_error_code() {
            Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => msg!("error-database-busy"),
            Some(ErrorCode::DiskFull) => msg!("error-disk-full"),
            Some(ErrorCode::CannotOpen | ErrorCode::ReadOnly | ErrorCode::SystemIoFailure) => {
                msg!("error-storage")
            }
            _ => return Self::internal(error),
        };
        Self::Unavailable(message, error.into())
    }
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        use std::io::ErrorKind::{FileTooLarge, OutOfMemory, QuotaExceeded, ReadOnlyFilesystem, StorageFull};
        // These have no kind of their own, and tempfile keeps only their text.
        let is = |code: Errno| error.to_string().starts_with(&code.to_string());
        let message = match error.kind() {
            StorageFull | QuotaExceeded | FileTooLarge => msg!("error-disk-full"),
            kind if kind == ReadOnlyFilesystem || is(Errno::IO) => msg!("error-storage"),
            kind if kind == OutOfMemory || is(Errno::AGAIN) => msg!("error-busy"),
            _ if is(Errno::MFILE) || is(Errno::NFILE) => msg!("error-too-many-files"),
            _ => return Self::internal(error),
        };
        Self::Unavailable(message, error.into())
    }
}

impl From<serde_json::Error> for Error {
    fn from(error: serde_json::Error) -> Self {
        Self::internal(error)
    }
}

/// Binds several checked fields at once, or returns the problems of all of them.
///
/// `all_valid!(title = fields.line("title", 120), seats = fields.number("seats", 1..=500));`
#[macro_export]
macro_rules! all_valid {
    ($($name:ident = $check:expr),+ $(,)?) => {
        let ($($name,)+) = match ($($check,)+) {
            ($(Ok($name),)+) => ($($name,)+),
            ($($name,)+) => return Err($crate::Error::merged([$($name.err()),+].into_iter().flatten())),
        };
    };
}

#[cfg(test)]
mod tests {
    use std::io;

    use super::{Errno, Error};

    #[test]
    fn a_fault_of_the_machine_is_named_also_when_a_path_was_added_to_it() {
        for (code, message) in [
            (Errno::MFILE, "error-too-many-files"),
            (Errno::NFILE, "error-too-many-files"),
            (Errno::NOSPC, "error-disk-full"),
            (Errno::ROFS, "error-storage"),
            (Errno::IO, "error-storage"),
            (Errno::NOMEM, "error-busy"),
            (Errno::AGAIN, "error-busy"),
            (Errno::NOENT, "error-internal"),
        ] {
            let plain = io::Error::from(code);
            let with_path = io::Error::new(plain.kind(), format!("{plain} at path \"media\""));
            for error in [plain, with_path] {
                assert_eq!(Error::from(error).message().to_string(), message, "{code}");
            }
        }
    }
}
