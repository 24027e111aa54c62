use chrono::TimeDelta;
use clubroom::EventId;
use clubroom::testing::{Browser, Doorman, TestClub};

use super::{Karaoke, club, night, rows, sing};

fn stage(event: EventId) -> String {
    format!("/karaoke/event/{event}/stage")
}

/// Where the host's button of this name posts to.
fn button(host: &Browser, event: EventId, name: &str) -> String {
    let (page, start) = (host.get(&stage(event)).text, format!("/karaoke/event/{event}/{name}/"));
    format!("{start}{}", page.split(&start).nth(1).unwrap().split('"').next().unwrap())
}

#[test]
fn the_host_runs_the_evening_and_a_double_tap_does_no_harm() {
    let club = club();
    let (event, host) = (night(&club, &[]), club.organizer("Olga Horn"));
    let (mia, ben) = (club.member("Mia Lang"), club.member("Ben Roth"));
    host.get(&stage(event)).sees("The stage is free");
    for (who, title) in [(&mia, "Jolene"), (&mia, "Africa"), (&ben, "Milord"), (&ben, "Help")] {
        sing(who, event, title).ok();
    }
    club.visitor().get("/events").sees("4 songs");
    mia.get(&stage(event)).sees("Get ready").lacks("/next/");
    mia.post(&button(&host, event, "next"), &[]).has_status(403);

    let press = |name, song: &str| {
        let action = button(&host, event, name);
        host.post(&action, &[]).ok().sees(&format!("karaoke-song\">{song}"));
        host.post(&action, &[]).has_status(422).sees("moved on");
    };
    press("next", "Jolene");
    press("next", "Milord");
    // A skipped song was not sung, so Ben is still the one who has sung least.
    press("skip", "Help");
    press("next", "Africa");
    press("next", "Nobody is waiting");
    ben.get(&format!("/event/{event}")).sees("Already sung (3)").lacks("Milord");
    assert!(club.run(&["activity", "list"]).contains("Olga Horn skipped “Milord”, requested by Ben Roth"));
}

#[test]
fn without_overtakes_a_newcomer_waits_behind_everyone() {
    let club = club();
    let (event, host, mia) = (night(&club, &[]), club.admin(), club.member("Mia Lang"));
    sing(&mia, event, "Jolene").ok();
    sing(&mia, event, "Africa").ok();
    host.post(&button(&host, event, "next"), &[]).ok();
    sing(&club.member("Ben Roth"), event, "Milord").ok();

    host.get(&stage(event)).sees("<ol><li><strong>Ben Roth");
    club.run(&["config", "set", "karaoke.overtakes", "0"]);
    host.get(&stage(event)).sees("<ol><li><strong>Mia Lang");
}

#[test]
fn members_withdraw_their_own_and_the_host_anyones() {
    let club = club();
    let (event, mia) = (night(&club, &[]), club.member("Mia Lang"));
    sing(&mia, event, "Jolene").ok();
    sing(&mia, event, "Africa").ok();
    let withdraw = |id: u8| format!("/karaoke/event/{event}/withdraw/{id}");

    club.member("Ben Roth").post(&withdraw(1), &[]).has_status(403);
    mia.post(&withdraw(1), &[]).ok().lacks("Jolene").sees("Africa");
    club.admin().post(&withdraw(2), &[]).ok().sees("Nobody is waiting");
}

#[test]
fn requests_are_refused_with_the_reason() {
    let club = club();
    let (event, mia) = (night(&club, &[]), club.member("Mia Lang"));
    sing(&mia, event, "").has_status(422).sees("must be filled in");
    sing(&mia, event, "Jolene").ok();
    sing(&mia, event, "Jolene").has_status(422).sees("already requested");
    club.run(&["config", "set", "karaoke.requests_per_member", "1"]);
    sing(&mia, event, "Africa").has_status(422).sees("as many songs").sees("Africa");
    club.run(&["config", "set", "karaoke.own_songs", "off"]);
    let ben = club.member("Ben Roth");
    sing(&ben, event, "Africa").has_status(422).sees("from the list");
    club.advance(TimeDelta::days(6));
    sing(&ben, event, "Africa").has_status(422).sees("no more requests");
    assert_eq!(rows(&club, "request"), 1);
}

#[test]
fn only_switched_on_events_that_the_viewer_may_see_have_a_queue() {
    let club = club();
    let mia = club.member("Mia Lang");
    let hike = club.event("Hike", "2027-01-09 10:00", &[]);
    mia.get(&format!("/event/{hike}")).lacks("Who sings");
    for event in [hike, night(&club, &[("draft", "true")])] {
        sing(&mia, event, "Jolene").has_status(404);
        mia.get(&stage(event)).has_status(404);
    }
    let event = night(&club, &[]);
    sing(&mia, event, "Jolene").ok();
    club.run(&["event", "edit", &event.to_string(), "--title", "Sing-along"]);
    club.visitor().get(&format!("/event/{event}")).sees("Who sings").lacks("Jolene").lacks("Mia Lang");
}

#[test]
fn a_copy_has_the_queue_but_not_the_requests() {
    let club = club();
    let (event, cx) = (night(&club, &[]), club.operator());
    sing(&club.admin(), event, "Jolene").ok();
    let copy = club.event("Again", "2027-01-15 19:00", &[]);
    let switch = cx.hook::<dyn clubroom::hooks::FormExtension<EventId>>("karaoke").unwrap();
    cx.write(|| switch.copy(&cx, event, copy)).unwrap();
    club.admin().get(&format!("/event/{copy}")).sees("Who sings").lacks("Jolene");
}

#[test]
fn requests_go_with_the_rsvp_the_member_the_event_and_the_years() {
    let club = club();
    let [first, second, third] = [(); 3].map(|()| night(&club, &[]));
    let (mia, ben) = (club.member("Mia Lang"), club.member("Ben Roth"));
    mia.post(&format!("/event/{first}/rsvp"), &[("answer", "yes")]).ok();
    for event in [first, second, third] {
        sing(&mia, event, "Jolene").ok();
    }
    sing(&ben, first, "Africa").ok();
    sing(&club.admin(), first, "Help").ok();

    mia.post(&format!("/event/{first}/rsvp"), &[("answer", "no")]).ok().lacks("Jolene").sees("Africa");
    club.run(&["member", "delete", "ben@club.example", "--yes"]);
    assert_eq!(rows(&club, "request"), 3);
    club.run(&["event", "delete", &first.to_string(), "--yes"]);
    assert_eq!(rows(&club, "request"), 2);
    club.run(&["plugin", "disable", "karaoke"]);
    club.run(&["event", "delete", &second.to_string(), "--yes"]);
    club.run(&["plugin", "enable", "karaoke"]);
    club.cron();
    assert_eq!([rows(&club, "request"), rows(&club, "event")], [1, 1]);
    club.advance(TimeDelta::days(367));
    club.cron();
    assert_eq!(rows(&club, "request"), 1);
    club.advance(TimeDelta::days(4));
    club.cron();
    assert_eq!(rows(&club, "request"), 0);
}

#[test]
fn a_voter_can_deny_a_request() {
    let club = TestClub::new(&[&Karaoke, &Doorman("karaoke.request")]);
    sing(&club.member("Mia Lang"), night(&club, &[]), "Jolene").sees("Not tonight");
    assert_eq!(rows(&club, "request"), 0);
}
