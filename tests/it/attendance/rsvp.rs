//! Saying yes and no.

use clubroom::testing::TestClub;

use super::{change, dinner, heads, names, no, yes};

#[test]
fn a_member_says_yes_brings_guests_and_withdraws() {
    let club = TestClub::new(&[]);
    let (event, mia) = (dinner(&club, &[]), club.member("Mia Lang"));
    mia.get("/events").ok().sees("Count me in").sees("No RSVPs yet");

    yes(&mia, event, 2).ok().sees("You’re going, with 2 guests").sees("3 going");
    mia.get("/events").ok().sees("Going").lacks("Count me in");
    mia.post(&format!("/event/{event}/rsvp"), &[("answer", "yes")]).ok();
    assert_eq!(heads(&club, event), (3, 0), "a repeated yes neither doubles nor drops guests");

    yes(&mia, event, 0).ok();
    assert_eq!(heads(&club, event), (1, 0));
    no(&mia, event).ok().sees("Count me in");
    no(&mia, event).ok();
    assert_eq!(heads(&club, event), (0, 0));
}

#[test]
fn bad_input_shows_the_form_again_with_what_was_typed() {
    let club = TestClub::new(&[]);
    let (event, mia) = (dinner(&club, &["--question", "Any allergies?"]), club.member("Mia Lang"));
    let path = format!("/event/{event}/rsvp");
    for guests in ["6", "-1", "two", "99999999999999999999"] {
        mia.post(&path, &[("answer", "yes"), ("guests", guests), ("reply", "Walnuts")])
            .has_status(422)
            .sees("from 0 to 5")
            .sees("Any allergies?")
            .sees("value=\"Walnuts\"");
    }
    mia.post(&path, &[("answer", "perhaps")]).has_status(422).sees("yes, no");
    mia.post("/event/999/rsvp", &[("answer", "yes")]).has_status(404);
    assert!(yes(&club.visitor(), event, 0).path.starts_with("/login"));
    assert_eq!(heads(&club, event), (0, 0));
}

#[test]
fn the_answer_to_the_question_reaches_organizers_alone() {
    let club = TestClub::new(&[]);
    let (event, mia) = (dinner(&club, &["--question", "Any allergies?"]), club.member("Mia Lang"));
    mia.post(&format!("/event/{event}/rsvp"), &[("answer", "yes"), ("reply", "Walnuts")]).ok();
    yes(&mia, event, 1).ok();
    club.admin().get(&format!("/manage/events/{event}/attendees")).ok().sees("Walnuts");
    club.member("Ben Roth").get(&format!("/event/{event}")).ok().sees("Mia Lang").lacks("Walnuts");
    club.visitor().get(&format!("/event/{event}")).ok().sees("2 going").lacks("Mia Lang");
}

#[test]
fn after_the_deadline_seats_can_be_given_back_but_not_taken() {
    let club = TestClub::new(&[]);
    let event = dinner(&club, &["--rsvp-hours", "24"]);
    let (mia, ben) = (club.member("Mia Lang"), club.member("Ben Roth"));
    yes(&mia, event, 2).ok().sees("RSVP by Thu 7 January, 19:00");
    club.set_time("2027-01-07 19:00");

    yes(&ben, event, 0).has_status(422).sees("RSVPs closed on");
    yes(&mia, event, 3).has_status(422).sees("RSVPs closed on");
    yes(&mia, event, 1).ok();
    club.run(&["rsvp", "add", &event.to_string(), "ben@club.example"]);
    no(&mia, event).ok();
    assert_eq!(names(&club, event, "going"), ["Ben Roth"]);
}

#[test]
fn drafts_cancelled_and_past_events_take_no_answers() {
    let club = TestClub::new(&[]);
    let (draft, cancelled, past) = (dinner(&club, &["--draft"]), dinner(&club, &[]), dinner(&club, &[]));
    let mia = club.member("Mia Lang");
    change(&club, "cancel", cancelled, &[]);
    yes(&mia, draft, 0).has_status(404);
    yes(&club.admin(), draft, 0).has_status(422).sees("once this event is published");
    yes(&mia, cancelled, 0).has_status(422).sees("cancelled");

    yes(&mia, past, 0).ok();
    let fair = club.event("Fair", "2027-01-08 00:00", &["--all-day"]);
    club.set_time("2027-01-08 19:00");
    yes(&club.admin(), past, 0).has_status(422).sees("has begun");
    yes(&mia, fair, 0).ok();
    club.set_time("2027-01-09 12:00");
    no(&mia, past).has_status(422).sees("This event is over");
    assert_eq!([draft, cancelled, past].map(|event| heads(&club, event).0), [0, 0, 1]);
}

#[test]
fn a_deleted_member_frees_coming_seats_and_stays_a_count_in_the_past() {
    let club = TestClub::new(&[]);
    let past = club.event("Lunch", "2027-01-05 12:00", &["--question", "Any allergies?"]);
    let coming = dinner(&club, &["--capacity", "1"]);
    let mia = club.member("Mia Lang");
    mia.post(&format!("/event/{past}/rsvp"), &[("answer", "yes"), ("guests", "1"), ("reply", "Walnuts")])
        .ok();
    yes(&mia, coming, 0).ok();
    yes(&club.member("Ben Roth"), coming, 0).ok();
    club.set_time("2027-01-06 12:00");

    club.run(&["member", "delete", "mia@club.example", "--yes"]);
    assert_eq!(names(&club, coming, "going"), ["Ben Roth"]);
    assert_eq!(heads(&club, past), (2, 0));
    let kept = club.run(&["rsvp", "list", &past.to_string(), "--json"]);
    assert!(!kept.contains("Mia") && !kept.contains("mia@") && !kept.contains("Walnuts"), "{kept}");
}

#[test]
fn an_rsvp_takes_few_statements_however_many_came_before() {
    let club = TestClub::new(&[]);
    let event = dinner(&club, &[]);
    let cost = |name| {
        let member = club.member(name);
        let token = member.get(&format!("/event/{event}")).text;
        let token = token.split("name=\"csrf\" value=\"").nth(1).unwrap().split('"').next().unwrap();
        let (path, body) = (format!("/event/{event}/rsvp"), format!("answer=yes&csrf={token}"));
        club.statements_run_by(|| {
            member
                .send("POST", &path, "application/x-www-form-urlencoded", body.into_bytes())
                .has_status(303);
        })
    };
    let first = cost("Mia Lang");
    for _ in 0..20 {
        club.run(&["rsvp", "add", &event.to_string(), "--name", "A friend"]);
    }
    assert_eq!(cost("Ben Roth"), first);
    assert!(first <= 16, "{first} statements");
}
