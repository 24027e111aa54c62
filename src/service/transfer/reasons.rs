//! The readers' errors and remarks, in the viewer's language.

use crate::entity::message::Message;
use crate::format::calendar::{Reason, RuleError};
use crate::format::table::member_list::{Field, Note, Skip};
use crate::format::table::{MAX_BYTES, MAX_ROWS, ReadError};
use crate::msg;

pub fn too_large() -> Message {
    msg!("import-too-large", most = MAX_BYTES >> 20)
}

pub fn unreadable_list(error: ReadError) -> Message {
    match error {
        ReadError::TooLarge => too_large(),
        ReadError::TooManyRows => msg!("import-too-many-rows", most = MAX_ROWS),
        ReadError::UnpacksTooLarge { limit_mib } => msg!("import-unpacks-too-large", most = limit_mib),
        ReadError::TooManyCells { limit } => msg!("import-too-many-cells", most = limit),
        ReadError::Empty => msg!("import-empty"),
        ReadError::Markup => msg!("import-markup"),
        ReadError::NotATable => msg!("import-not-a-table"),
        ReadError::Password => msg!("import-password"),
        ReadError::Damaged { detail } => msg!("import-damaged", detail = detail),
        ReadError::UnclosedQuote { line } => at(line, msg!("import-unclosed-quote")),
        ReadError::UnknownEncoding { label } => msg!("import-unknown-encoding", label = label),
        ReadError::AmbiguousEncoding { line, likely } => {
            at(line, msg!("import-ambiguous-encoding", likely = likely))
        }
        ReadError::WrongEncoding { line, encoding } => {
            at(line, msg!("import-wrong-encoding", encoding = encoding))
        }
        ReadError::NoSuchSheet { wanted, sheets } => {
            msg!("import-no-such-sheet", wanted = wanted, sheets = sheets.join(", "))
        }
        ReadError::SeveralSheets { sheets } => msg!("import-several-sheets", sheets = sheets.join(", ")),
        ReadError::SecondTable { line } => at(line, msg!("import-second-table")),
        ReadError::BadMap { entry } => msg!("import-bad-map", entry = entry, fields = Field::keys()),
        ReadError::NoSuchColumn { field, wanted } => {
            msg!("import-no-such-column", field = field.to_string(), wanted = wanted)
        }
        ReadError::SensitiveColumn { column } => msg!("import-sensitive-column", column = column),
        ReadError::NoNameColumn => msg!("import-no-name-column"),
        ReadError::AmbiguousColumns { field, first, second } => msg!(
            "import-ambiguous-columns",
            field = field.to_string(),
            first = first.to_string(),
            second = second.to_string(),
            number = first.number
        ),
        ReadError::AmbiguousDate { line, value } => at(line, msg!("import-ambiguous-date", value = value)),
        ReadError::UnknownDateOrder { value } => msg!("import-unknown-date-order", value = value),
    }
}

fn at(line: usize, text: Message) -> Message {
    msg!("import-remark", place = msg!("import-line", line = line.to_string()), text = text)
}

pub fn skipped_row(skip: Skip) -> Message {
    match skip {
        Skip::NoName => msg!("import-no-name"),
        Skip::NotAPerson => msg!("import-not-a-person"),
        Skip::RepeatedHeader => msg!("import-repeated-header"),
        Skip::ShiftedCells => msg!("import-shifted-cells"),
        Skip::UnreadableLeavingDate => msg!("import-unreadable-leaving-date"),
    }
}

pub fn row_note(note: Note) -> Message {
    match note {
        Note::InvalidAddress => msg!("import-invalid-address"),
        Note::NameFromAddress => msg!("import-name-from-address"),
        Note::RoundedOutsideId => msg!("import-rounded-id"),
        Note::UnknownRole => msg!("import-unknown-role"),
        Note::UnreadableJoiningDate => msg!("import-unreadable-joining-date"),
        Note::AmbiguousJoiningDate => msg!("import-ambiguous-joining-date"),
    }
}

pub fn calendar_problem(reason: &Reason) -> Message {
    match reason {
        Reason::CutOff => msg!("import-cut-off"),
        Reason::Unfinished => msg!("import-unfinished"),
        Reason::NoStart => msg!("import-no-start"),
        Reason::BadValue { property, value } => msg!("import-bad-value", property = property, value = value),
        Reason::BadRule(error) => bad_rule(error),
        Reason::ExclusionRule => msg!("import-exclusion-rule"),
        Reason::Duplicate(line) => msg!("import-duplicate-entry", line = line.to_string()),
        Reason::UnknownZone { name, used } => msg!("import-unknown-zone", name = name, used = used.name()),
        Reason::Swapped => msg!("import-swapped"),
        Reason::RuleDropped => msg!("import-rule-dropped"),
        Reason::GuessedEncoding(encoding) => msg!("import-guessed-encoding", encoding = *encoding),
    }
}

fn bad_rule(error: &RuleError) -> Message {
    match error {
        RuleError::NoFrequency => msg!("import-rule-no-frequency"),
        RuleError::Invalid(part) => msg!("import-rule-invalid", part = part),
        RuleError::StartOutOfRange => msg!("import-rule-start"),
        RuleError::EndsBeforeStart | RuleError::NoDates => msg!("import-rule-no-dates"),
        RuleError::TooManyDates | RuleError::TooManyLines => msg!("import-rule-too-much"),
    }
}
