use chrono::TimeDelta;
use clubroom::testing::{Answer, Browser, Doorman, TestClub};
use clubroom::{EventId, Plugin};

use super::{Dishes, add, club, dinner, rows};

fn bring(who: &Browser, event: EventId, typed: &[(&str, &str)]) -> Answer {
    who.post(&format!("/dishes/event/{event}"), typed)
}

#[test]
fn the_list_shows_what_the_cook_declared_whatever_the_catalogue_says_later() {
    let club = club();
    let (admin, mia, event) = (club.admin(), club.member("Mia Lang"), dinner(&club, &[]));
    add(&admin, "Pesto", &[("allergens", "nuts")]);
    let form =
        mia.get(&format!("/dishes/event/{event}/choose")).link(&format!("/dishes/event/{event}?dish="));
    mia.get(&form).sees("value=\"nuts\" checked");
    bring(&mia, event, &[("dish", "1"), ("allergens", "peanuts"), ("allergens", "milk")]).ok();
    bring(&mia, event, &[("name", "Bread"), ("note", "Two loaves"), ("diets", "vegan")]).ok();

    admin.post("/dishes/1/delete", &[]).ok();
    let page = admin
        .get(&format!("/event/{event}"))
        .sees("Pesto")
        .sees("Contains: Peanuts, Milk")
        .lacks("Tree nuts");
    page.sees("Mia Lang · Two loaves").sees("No allergens declared").sees("what each cook declared");
    club.visitor().get(&format!("/event/{event}")).sees("Who brings what").lacks("Pesto").lacks("Mia Lang");
    club.visitor().get("/events").sees("2 dishes");
}

#[test]
fn only_the_cook_edits_and_the_host_may_remove() {
    let club = club();
    let (admin, mia, event) = (club.admin(), club.member("Mia Lang"), dinner(&club, &[]));
    bring(&mia, event, &[("name", "Bread")]).ok();
    bring(&mia, event, &[("name", "Soup")]).ok();
    let pledge = |rest: &str| format!("/dishes/event/{event}/pledge/{rest}");

    admin.post(&pledge("1"), &[("name", "Cake")]).has_status(403);
    club.member("Ben Roth").post(&pledge("1/withdraw"), &[]).has_status(403);
    mia.post(&pledge("1"), &[("name", "Rolls"), ("allergens", "sesame")])
        .ok()
        .sees("Contains: Sesame")
        .lacks("Bread<");
    mia.post(&pledge("1/withdraw"), &[]).ok().lacks("Rolls");
    admin.post(&pledge("2/withdraw"), &[]).ok().sees("still empty");
}

#[test]
fn a_refusal_names_its_cause_and_keeps_what_was_typed() {
    let club = club();
    let (mia, event) = (club.member("Mia Lang"), dinner(&club, &[]));
    let contradictory = bring(&mia, event, &[("name", "Quiche"), ("diets", "vegan"), ("allergens", "eggs")]);
    contradictory.has_status(422).sees("“Vegan” does not go with “Eggs”").sees("Quiche");
    bring(&mia, event, &[("name", "Quiche"), ("allergens", "pollen")]).has_status(422).sees("molluscs");
    add(&mia, "Unreviewed", &[]);
    bring(&mia, event, &[("dish", "1")]).has_status(422).sees("Type its name");
    for name in ["A", "B", "C", "D", "E"] {
        bring(&mia, event, &[("name", name)]).ok();
    }
    bring(&mia, event, &[("name", "A")]).has_status(422).sees("already bring");
    bring(&mia, event, &[("name", "F")]).has_status(422).sees("at most 5");
    club.advance(TimeDelta::days(6));
    bring(&club.admin(), event, &[("name", "Late")]).has_status(422).sees("closed");
}

#[test]
fn only_switched_on_events_that_the_viewer_may_see_have_a_list() {
    let club = club();
    let (mia, hike) = (club.member("Mia Lang"), club.event("Hike", "2027-01-09 10:00", &[]));
    mia.get(&format!("/event/{hike}")).lacks("Who brings what");
    for event in [hike, dinner(&club, &[("draft", "true")])] {
        bring(&mia, event, &[("name", "Soup")]).has_status(404);
        mia.get(&format!("/dishes/event/{event}/choose")).has_status(404);
    }
}

#[test]
fn every_date_of_a_series_has_its_own_list_and_the_tags_take_one_query() {
    let club = club();
    let (mia, first) = (club.member("Mia Lang"), dinner(&club, &[("repeat", "weekly")]));
    bring(&mia, first, &[("name", "Soup")]).ok();
    mia.get(&format!("/event/{}", first.0 + 1)).sees("still empty").lacks("Soup");

    let (cx, dates) = (club.operator(), [first, EventId(first.0 + 1), EventId(9999)]);
    let statements = club.statements_run_by(|| {
        Dishes.warm_cache(&cx, &dates).unwrap();
        let tags = dates.map(|date| Dishes.event_tags(&cx, date).unwrap().concat());
        assert_eq!(tags, ["One dish", "Bring a dish", ""]);
    });
    assert!(statements <= 1, "{statements}");
}

#[test]
fn pledges_go_with_the_rsvp_the_event_and_the_years() {
    let club = club();
    let (mia, dinners) = (club.member("Mia Lang"), [(); 4].map(|()| dinner(&club, &[])));
    let rsvp = format!("/event/{}/rsvp", dinners[0]);
    mia.post(&rsvp, &[("answer", "yes")]).ok();
    for event in dinners {
        bring(&mia, event, &[("name", "Soup")]).ok();
    }
    mia.post(&rsvp, &[("answer", "no")]).ok().lacks("Soup");
    club.run(&["event", "delete", &dinners[1].to_string(), "--yes"]);
    assert_eq!(rows(&club, "pledge"), 2);
    club.run(&["plugin", "disable", "dishes"]);
    club.run(&["event", "delete", &dinners[2].to_string(), "--yes"]);
    club.run(&["plugin", "enable", "dishes"]);
    club.cron();
    assert_eq!([rows(&club, "pledge"), rows(&club, "event")], [1, 2]);
    club.advance(TimeDelta::days(371));
    club.cron();
    assert_eq!(rows(&club, "pledge"), 0);
}

#[test]
fn a_voter_can_deny_a_pledge() {
    let club = TestClub::new(&[&Dishes, &Doorman("dishes.bring")]);
    bring(&club.member("Mia Lang"), dinner(&club, &[]), &[("name", "Soup")]).sees("Not tonight");
    assert_eq!(rows(&club, "pledge"), 0);
}
