use chrono_tz::Europe::Berlin;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

use super::{at, calendar, file, zones};
use crate::format::calendar::read::NotACalendar;
use crate::format::calendar::{Reason, RuleError, read};

const CAFE: &str = "UID:a|DTSTART:20260301T190000|SUMMARY:Café";

#[test]
fn encodings_and_line_ends_do_not_matter() {
    let text = file("", &[CAFE]);
    let marked = format!("\u{feff}{text}");
    let mut folded_inside_a_character = text.clone().into_bytes();
    let middle = text.find('é').unwrap() + 1;
    folded_inside_a_character.splice(middle..middle, *b"\r\n\t");
    for bytes in [
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
        text.replace("\r\n", "\n").into_bytes(),
        text.replace("\r\n", "\r").replace("BEGIN:VEVENT", "begin:vevent").into_bytes(),
        marked.into_bytes(),
        folded_inside_a_character,
    ] {
        let entry = &read(&bytes, Berlin).unwrap().entries[0];
        assert_eq!((entry.details.title.as_str(), entry.line), ("Café", 2));
    }
}

#[test]
fn a_code_page_is_told_from_the_text_and_never_taken_without_a_word() {
    for (title, encoding) in [
        ("Café", encoding_rs::WINDOWS_1252),
        ("Frühstück für Mitglieder", encoding_rs::WINDOWS_1252),
        ("周六读书会，欢迎新朋友参加", encoding_rs::GB18030),
    ] {
        let text = file("", &[&CAFE.replace("Café", title)]);
        assert!(read(text.as_bytes(), Berlin).unwrap().problems.is_empty());
        let calendar = read(&encoding.encode(&text).0, Berlin).unwrap();
        assert_eq!(calendar.entries[0].details.title, title);
        let notes: Vec<_> = calendar.problems.into_iter().map(|note| (note.line, note.reason)).collect();
        assert_eq!(notes, [(5, Reason::GuessedEncoding(encoding.name()))]);
    }
}

#[test]
fn texts_are_unescaped_and_alarms_lend_none() {
    let event = format!(
        "BEGIN:VALARM|UID:b|DESCRIPTION:Ring|END:VALARM|{CAFE}|LOCATION;ALTREP=\"http://a;b\":Hut\\nHill 1\\, Ulm\
         |DESCRIPTION:<b>Tea</b>\\; cake<script>x</script>|and more|URL:javascript:x"
    );
    let entry = &calendar("", &[&event]).entries[0];
    assert_eq!(entry.details.description, "**Tea**; cake\nand more");
    assert_eq!((&*entry.uid, &*entry.details.location, &*entry.details.url), ("a", "Hut, Hill 1, Ulm", ""));
}

#[test]
fn several_calendars_in_a_file_keep_their_own_settings() {
    let text = file("METHOD:CANCEL|", &[CAFE]) + &file("", &["DTSTART:20260302"]);
    let entries = read(text.as_bytes(), Berlin).unwrap().entries;
    assert_eq!(entries.iter().map(|entry| entry.details.cancelled).collect::<Vec<_>>(), [true, false]);
}

#[test]
fn a_missing_uid_gets_a_stable_substitute() {
    let walk = "DTSTART:20260301|SUMMARY:Walk";
    let before = calendar("", &[walk]).entries;
    let after =
        calendar("", &["DTSTART:20260301|SUMMARY:Swim", &format!("{walk}|LOCATION:Hut"), walk]).entries;
    assert_eq!(
        after.iter().map(|entry| entry.uid == before[0].uid).collect::<Vec<_>>(),
        [false, true, false]
    );
}

#[test]
fn a_broken_entry_is_reported_and_the_rest_go_on() {
    let bad_value = Reason::BadValue { property: "DTSTART".into(), value: "20260230".into() };
    for (event, line, reason) in [
        ("SUMMARY:Lost", 7, Reason::NoStart),
        ("SUMMARY:Lost|DTSTART:20260230", 9, bad_value),
        ("SUMMARY:Lost|DTSTART:20260301|RRULE:FREQ=MINUTELY", 10, Reason::BadRule(RuleError::TooManyDates)),
        (
            "SUMMARY:Lost|DTSTART:20260301|RRULE:FREQ=DAILY;UNTIL=20260228",
            10,
            Reason::BadRule(RuleError::EndsBeforeStart),
        ),
        ("SUMMARY:Lost|DTSTART:20260301|EXRULE:FREQ=DAILY", 10, Reason::ExclusionRule),
        ("SUMMARY:Lost|DTSTART:20260305|UID:a", 7, Reason::Duplicate(2)),
        ("SUMMARY:Lost|DTSTART:20260301|BEGIN:VEVENT|DTSTART:20260302|UID:z", 7, Reason::Unfinished),
    ] {
        let calendar = calendar("", &[CAFE, event, "UID:z|DTSTART:20260302"]);
        assert_eq!(
            calendar.entries.iter().map(|entry| &entry.uid).collect::<Vec<_>>(),
            ["a", "z"],
            "{event}"
        );
        assert!(reason.is_skipped());
        let problems: Vec<_> = calendar.problems.into_iter().map(|p| (p.line, p.title, p.reason)).collect();
        assert_eq!(problems, [(line, "Lost".to_owned(), reason)]);
    }
}

#[test]
fn a_cut_off_file_and_a_foreign_file_say_so() {
    let text = file("", &[CAFE, "DTSTART:20260302|RRULE:FREQ=DAILY;COUNT=2"]);
    let calendar = read(text.split(";COUNT").next().unwrap().as_bytes(), Berlin).unwrap();
    assert_eq!(calendar.entries.len(), 1);
    let problems: Vec<_> =
        calendar.problems.into_iter().map(|problem| (problem.line, problem.reason)).collect();
    assert_eq!(problems, [(7, Reason::Unfinished), (9, Reason::CutOff)]);
    assert_eq!(read(b"<html>Sign in</html>", Berlin).unwrap_err(), NotACalendar);
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn a_mutated_file_still_gives_sound_dates(
        edits in prop::collection::vec((any::<Index>(), "[0-9]|[0-9]|[-:;,=/\"\\\\ \nTZ茶]{0,3}"), 1..8),
    ) {
        let mut bytes = file(&zones::definition("Ours", "-0600", "-0500"), &[
            "UID:a|DTSTART;TZID=Ours:20260301T190000|DURATION:P1DT2H|EXDATE:20260407T170000Z,20260505\
             |RRULE:FREQ=MONTHLY;INTERVAL=1;BYDAY=1TU,-1SA;BYMONTH=3,4,5;UNTIL=20270101T000000Z\
             |RDATE;VALUE=PERIOD:20260311T090000Z/PT2H|DESCRIPTION:<p>a\\n<a href=\"http://b\">c</a></p>",
            "UID:a|RECURRENCE-ID;RANGE=THISANDFUTURE:20260328T190000|DTSTART:20260329|DTEND:20260331",
        ]).into_bytes();
        for (place, text) in edits {
            let place = place.index(bytes.len());
            bytes.splice(place..=place, text.bytes());
        }
        for entry in read(&bytes, Berlin).unwrap_or_default().entries {
            let dates = entry.occurrences(at("2028-01-01 00:00"));
            prop_assert!(dates.iter().all(|date| date.start <= date.end));
            prop_assert!(dates.is_sorted_by(|a, b| a.original_start < b.original_start));
        }
    }
}
