//! Feeds and single entries. Times are in UTC, so no program needs to know the zone.

use chrono::{DateTime, Datelike, NaiveDate, Timelike, Utc};

/// Outlook refuses a file whose METHOD differs from the one in its content type.
pub const CONTENT_TYPE: &str = "text/calendar; charset=utf-8; method=PUBLISH";

const MAX_LINE_OCTETS: usize = 75;
const REFRESH_INTERVAL: &str = "PT1H";

/// One date. Texts are plain, and empty ones are left out.
#[derive(Debug, Clone)]
pub struct Item {
    /// Must never change, or subscribers see a second event.
    pub uid: String,
    /// Must rise with every change, or subscribers keep the old version.
    pub sequence: u32,
    pub modified: DateTime<Utc>,
    pub when: When,
    pub title: String,
    pub description: String,
    pub location: String,
    pub url: String,
    pub cancelled: bool,
}

#[derive(Debug, Clone, Copy)]
pub enum When {
    Timed {
        start: DateTime<Utc>,
        end: DateTime<Utc>,
    },
    /// `end` is the day after the last one.
    AllDay {
        start: NaiveDate,
        end: NaiveDate,
    },
}

/// A calendar to subscribe to. The same items always give the same text.
pub fn feed(name: &str, items: impl IntoIterator<Item = Item>) -> String {
    let mut file = File::new();
    file.text("NAME", name);
    file.text("X-WR-CALNAME", name);
    file.line("REFRESH-INTERVAL;VALUE=DURATION", REFRESH_INTERVAL);
    file.line("X-PUBLISHED-TTL", REFRESH_INTERVAL);
    for item in items {
        file.item(&item);
    }
    file.finish()
}

/// One date to download or attach. It has no name, which would make a new calendar of it.
pub fn single(item: &Item) -> String {
    let mut file = File::new();
    file.item(item);
    file.finish()
}

struct File(String);

impl File {
    fn new() -> Self {
        let mut file = Self(String::new());
        file.line("BEGIN", "VCALENDAR");
        file.line("VERSION", "2.0");
        file.line("PRODID", "-//Clubroom//Clubroom//EN");
        file.line("CALSCALE", "GREGORIAN");
        file.line("METHOD", "PUBLISH");
        file
    }

    fn finish(mut self) -> String {
        self.line("END", "VCALENDAR");
        self.0
    }

    fn item(&mut self, item: &Item) {
        self.line("BEGIN", "VEVENT");
        self.text("UID", &item.uid);
        self.line("SEQUENCE", &item.sequence.to_string());
        self.time("DTSTAMP", item.modified);
        self.time("LAST-MODIFIED", item.modified);
        match item.when {
            When::Timed { start, end } => {
                self.time("DTSTART", start);
                if end > start {
                    self.time("DTEND", end);
                }
            }
            When::AllDay { start, end } => {
                let end = end.max(start.succ_opt().unwrap_or(start));
                self.line("DTSTART;VALUE=DATE", &start.format("%Y%m%d").to_string());
                self.line("DTEND;VALUE=DATE", &end.format("%Y%m%d").to_string());
            }
        }
        self.line("STATUS", if item.cancelled { "CANCELLED" } else { "CONFIRMED" });
        self.text("SUMMARY", &item.title);
        self.text("LOCATION", &item.location);
        self.line("URL", &item.url);
        self.text("DESCRIPTION", &item.description);
        self.line("END", "VEVENT");
    }

    fn time(&mut self, property: &str, time: DateTime<Utc>) {
        let (year, month, day) = (time.year(), time.month(), time.day());
        let (hour, minute, second) = (time.hour(), time.minute(), time.second());
        self.line(property, &format!("{year:04}{month:02}{day:02}T{hour:02}{minute:02}{second:02}Z"));
    }

    fn text(&mut self, property: &str, text: &str) {
        let (mut escaped, mut previous) = (String::with_capacity(text.len() + 16), ' ');
        for c in text.chars() {
            match c {
                '\n' if previous == '\r' => {}
                '\\' | ';' | ',' => escaped.extend(['\\', c]),
                _ if ends_line(c) => escaped.push_str("\\n"),
                _ => escaped.push(c),
            }
            previous = c;
        }
        self.line(property, &escaped);
    }

    /// Everything is written here, so nothing that a reader could take for a line end gets into a file.
    fn line(&mut self, property: &str, value: &str) {
        if value.is_empty() {
            return;
        }
        self.0.push_str(property);
        self.0.push(':');
        let mut room = MAX_LINE_OCTETS.saturating_sub(property.len() + 1);
        for mut rest in value.split(|c: char| c != '\t' && (c.is_control() || ends_line(c))) {
            while rest.len() > room {
                let (fits, folded) = rest.split_at(rest.floor_char_boundary(room));
                self.0.extend([fits, "\r\n "]);
                (rest, room) = (folded, MAX_LINE_OCTETS - 1);
            }
            self.0.push_str(rest);
            room -= rest.len();
        }
        self.0.push_str("\r\n");
    }
}

fn ends_line(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

#[cfg(test)]
mod tests;
