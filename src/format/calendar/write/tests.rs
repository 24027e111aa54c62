use chrono_tz::Tz;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::format::calendar::read;
use crate::format::calendar::time::at;

fn walk() -> Item {
    Item {
        uid: "walk-1".into(),
        sequence: 2,
        modified: at("2026-01-02 10:00").and_utc(),
        when: When::Timed { start: at("2026-03-01 18:00").and_utc(), end: at("2026-03-01 20:00").and_utc() },
        title: "Walk; then tea, cake".into(),
        description: "Boots\r\nC:\\map".into(),
        location: String::new(),
        url: "https://club.example/event/1?a=1,2".into(),
        cancelled: false,
    }
}

#[test]
fn a_feed_has_what_subscribers_need() {
    let expected = r"BEGIN:VCALENDAR
VERSION:2.0
PRODID:-//Clubroom//Clubroom//EN
CALSCALE:GREGORIAN
METHOD:PUBLISH
NAME:Ramblers
X-WR-CALNAME:Ramblers
REFRESH-INTERVAL;VALUE=DURATION:PT1H
X-PUBLISHED-TTL:PT1H
BEGIN:VEVENT
UID:walk-1
SEQUENCE:2
DTSTAMP:20260102T100000Z
LAST-MODIFIED:20260102T100000Z
DTSTART:20260301T180000Z
DTEND:20260301T200000Z
STATUS:CONFIRMED
SUMMARY:Walk\; then tea\, cake
URL:https://club.example/event/1?a=1,2
DESCRIPTION:Boots\nC:\\map
END:VEVENT
END:VCALENDAR
";
    assert_eq!(feed("Ramblers", [walk()]), expected.replace('\n', "\r\n"));
}

#[test]
fn an_all_day_event_is_written_as_dates() {
    let day = at("2026-03-01 00:00").date();
    let file = single(&Item { when: When::AllDay { start: day, end: day }, cancelled: true, ..walk() });
    assert!(file.contains("DTSTART;VALUE=DATE:20260301\r\nDTEND;VALUE=DATE:20260302\r\nSTATUS:CANCELLED"));
    assert!(!file.contains("NAME"));
}

#[test]
fn the_method_in_the_file_is_the_one_in_its_content_type() {
    assert!(single(&walk()).contains("METHOD:PUBLISH\r\n") && CONTENT_TYPE.ends_with("method=PUBLISH"));
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn hostile_text_stays_text(text in "x([\\\\n,;:\"^ \r\n\0\u{b}\u{2028}ä茶🎲]|\r\nEND:VEVENT|\nBEGIN:VEVENT){0,60}") {
        let copy = || text.clone();
        let item = Item { uid: copy(), title: copy(), description: copy(), location: copy(), url: copy(), ..walk() };
        let file = single(&item);
        for line in file.split("\r\n") {
            prop_assert!(line.len() <= 75 && !line.contains(|c: char| c.is_control() || ends_line(c)));
        }
        prop_assert_eq!(file.replace("\r\n ", "").lines().count(), 19);

        let calendar = read(file.as_bytes(), Tz::UTC).unwrap();
        prop_assert_eq!((calendar.entries.len(), calendar.problems.len()), (1, 0));
        let details = &calendar.entries[0].details;
        let words = text.replace(['\0', '\u{b}'], "").split_whitespace().collect::<Vec<_>>().join(" ");
        prop_assert_eq!(&details.title, &words);
        prop_assert_eq!((details.start, details.end), (at("2026-03-01 18:00"), at("2026-03-01 20:00")));
    }
}
