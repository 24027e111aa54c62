//! Calendar files, as other programs really write them.

mod details;
mod lines;
mod series;
mod syntax;
#[cfg(test)]
mod tests;
mod zone;

use std::collections::HashMap;

use chrono_tz::Tz;
use ring::digest::{SHA256, digest};

use super::{Entry, RuleError};
use lines::Lines;
use syntax::Component;
use zone::Zones;

#[derive(Debug, Default)]
pub struct Calendar {
    /// In the order of the file, each UID once.
    pub entries: Vec<Entry>,
    /// In the order of their lines.
    pub problems: Vec<Problem>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct NotACalendar;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Problem {
    pub line: usize,
    /// Of the entry concerned, or empty.
    pub title: String,
    pub reason: Reason,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Reason {
    CutOff,
    Unfinished,
    NoStart,
    BadValue {
        property: String,
        value: String,
    },
    BadRule(RuleError),
    ExclusionRule,
    /// The entry on this line has the same UID and version, and was taken instead.
    Duplicate(usize),
    UnknownZone {
        name: String,
        used: Tz,
    },
    /// It ended before it started.
    Swapped,
    /// No further date fits its rule.
    RuleDropped,
    /// The first line that is not UTF-8, and the code page that all such lines were read in.
    GuessedEncoding(&'static str),
}

impl Reason {
    /// Whether something was left out, rather than taken with a correction.
    pub fn is_skipped(&self) -> bool {
        !matches!(
            self,
            Self::UnknownZone { .. } | Self::Swapped | Self::RuleDropped | Self::GuessedEncoding(_)
        )
    }
}

/// Reads the events of a file; tasks, journals and alarms are passed over. All-day events are in
/// `club_zone`, and so are times without a zone unless the calendar names one (X-WR-TIMEZONE).
pub fn read(bytes: &[u8], club_zone: Tz) -> Result<Calendar, NotACalendar> {
    let lines = Lines::of(bytes);
    let (root, cut_off_at) = syntax::parse(&lines);
    if root.children("VCALENDAR").next().is_none() {
        return Err(NotACalendar);
    }
    // Some programs write events after the calendar's last line.
    let calendars: Vec<_> =
        root.children("VCALENDAR").chain([&root]).map(|c| (c, Zones::new(c, club_zone))).collect();
    let mut result = Calendar::default();
    let mut events_by_uid: HashMap<String, Vec<Event>> = HashMap::new();
    let mut substitutes = HashMap::new();
    for (calendar, zones) in &calendars {
        let withdrawn = calendar.is("METHOD", "CANCEL");
        for component in calendar.children("VEVENT") {
            let event = Event { component, zones, withdrawn };
            if component.is_finished {
                events_by_uid.entry(uid_of(component, &mut substitutes)).or_default().push(event);
            } else {
                result.problems.push(event.problem(component.line, Reason::Unfinished));
            }
        }
    }
    for (uid, events) in events_by_uid {
        result.entries.extend(series::assemble(uid, &events, &mut result.problems));
    }
    let guessed = lines.guess.map(|(line, encoding)| (line, Reason::GuessedEncoding(encoding.name())));
    let of_the_file = guessed.into_iter().chain(cut_off_at.map(|line| (line, Reason::CutOff)));
    result.problems.extend(of_the_file.map(|(line, reason)| Problem { line, title: String::new(), reason }));
    result.entries.sort_by_key(|entry| entry.line);
    result.problems.sort_by_key(|problem| problem.line);
    result.problems.dedup();
    Ok(result)
}

/// A VEVENT, with what its calendar says about it.
#[derive(Clone, Copy)]
struct Event<'a> {
    component: &'a Component,
    zones: &'a Zones<'a>,
    withdrawn: bool,
}

impl Event<'_> {
    fn problem(&self, line: usize, reason: Reason) -> Problem {
        Problem { line, title: self.component.one_line("SUMMARY"), reason }
    }
}

/// A substitute stays the same when other entries come and go; `substitutes` counts its twins.
fn uid_of(event: &Component, substitutes: &mut HashMap<String, usize>) -> String {
    let uid = event.one_line("UID");
    if !uid.is_empty() {
        return uid;
    }
    let identity = format!("{}\n{}", event.one_line("DTSTART"), event.one_line("SUMMARY"));
    let hash: String =
        digest(&SHA256, identity.as_bytes()).as_ref().iter().take(16).map(|b| format!("{b:02x}")).collect();
    let twins = substitutes.entry(identity).or_default();
    *twins += 1;
    format!("no-uid-{hash}-{twins}")
}
