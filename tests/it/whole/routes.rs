//! Every route, tried by everyone.

use std::collections::{BTreeMap, BTreeSet};

use clubroom::hooks::Action;
use clubroom::testing::{Answer, TestClub};
use clubroom::{Access, MemberId, Role, Route, permission};

use super::crawl::{Visit, crawl, distinct_forms};
use super::sample_club::{ADMIN, MEMBER, ORGANIZER, SampleClub, Viewer};
use super::typist::{Typist, send, takes_text};
use crate::plugins::PLUGINS;

const FORM: &str = "application/x-www-form-urlencoded";
/// Its proof is the token in its link, so that mail programs can unsubscribe with one click.
const WITHOUT_CSRF: &str = "/mail/unsubscribe/{token}";
const MARKS_MESSAGES_READ: &str = "/messages/{id}";
const REMOVING_ENDS: [&str; 6] = ["/delete", "/remove", "/revoke", "/withdraw", "/link", "/link/end"];

struct Person {
    name: &'static str,
    viewer: Viewer,
    /// `None` for those who do not count as signed in.
    role: Option<Role>,
}

impl Person {
    fn is_admitted_by(&self, site: &SampleClub, access: Access) -> bool {
        match access {
            Access::Public => true,
            Access::Member => self.role.is_some(),
            Access::Admin => self.role == Some(Role::Admin),
            // A plugin's sample data may put the member in charge of something.
            Access::Action(key) if self.viewer == Some(MEMBER) => {
                permission::may(&site.club.context_of(MEMBER), Action::new(key), Role::Organizer)
            }
            _ => matches!(self.role, Some(Role::Organizer | Role::Admin)),
        }
    }

    /// A visitor is asked to sign in, and a member is refused.
    fn was_turned_away(&self, answer: &Answer) -> bool {
        let destination = answer.header("location").unwrap_or(&answer.path);
        if self.role.is_none() { destination.starts_with("/login?next=") } else { answer.status == 403 }
    }
}

fn everyone(site: &SampleClub) -> [Person; 6] {
    let [other, blocked] = ["Otto Other", "Bea Blocked"].map(|name| site.club.member(name).id());
    site.club.run(&["member", "block", &blocked.to_string(), "--yes"]);
    [
        Person { name: "a visitor", viewer: None, role: None },
        Person { name: "a blocked member", viewer: Some(blocked), role: None },
        Person { name: "another member", viewer: Some(other), role: Some(Role::Member) },
        Person { name: "a member", viewer: Some(MEMBER), role: Some(Role::Member) },
        Person { name: "an organizer", viewer: Some(ORGANIZER), role: Some(Role::Organizer) },
        Person { name: "the admin", viewer: Some(ADMIN), role: Some(Role::Admin) },
    ]
}

/// For each pattern, a path with the ids of real rows, if the site leads to one.
fn sample_paths(site: &SampleClub) -> BTreeMap<String, String> {
    let (mut samples, unlinked) = (BTreeMap::new(), site.unlinked_paths());
    let rare = rare_paths(site);
    samples.extend(rare.into_iter().filter_map(|path| Some((site.pattern(&path)?.to_owned(), path))));
    for (viewer, starts) in [(None, &unlinked[..]), (Some(MEMBER), &[]), (Some(ADMIN), &[])] {
        for visit in crawl(site, viewer, starts) {
            let actions = visit.forms().into_iter().map(|form| form.action);
            for path in actions.chain([visit.answer.path]) {
                if let Some(pattern) = site.pattern(&path) {
                    samples.entry(pattern.to_owned()).or_insert(path);
                }
            }
        }
    }
    samples
}

/// Paths that the sample club's pages lead to only after further steps, or from too few places.
fn rare_paths(site: &SampleClub) -> Vec<String> {
    let mut paths = vec!["/manage/pages/1/copy/en/zh".to_owned()];
    if cfg!(feature = "dishes") {
        let event = &site.column("SELECT event_id FROM plugin_dishes_pledge ORDER BY id DESC")[0];
        site.browser(Some(ADMIN)).post(&format!("/dishes/event/{event}"), &[("name", "Soup")]).ok();
        let pledge = &site.column("SELECT max(id) FROM plugin_dishes_pledge")[0];
        paths.extend(["", "/withdraw"].map(|end| format!("/dishes/event/{event}/pledge/{pledge}{end}")));
    }
    if cfg!(feature = "multisite") {
        let group = &site.column("SELECT id FROM plugin_multisite_group WHERE private")[0];
        site.browser(Some(ADMIN)).post(&format!("/multisite/{group}/link"), &[]).ok();
        let token =
            &site.column(&format!("SELECT join_token FROM plugin_multisite_group WHERE id = {group}"))[0];
        paths.extend(["", "/withdraw"].map(|end| format!("/multisite/join/{token}{end}")));
        let membership =
            &site.column("SELECT max(id) FROM plugin_multisite_membership WHERE member_id > 3")[0];
        paths.push(format!("/multisite/memberships/{membership}/remove"));
    }
    paths
}

fn with_first_rows(pattern: &str) -> String {
    pattern
        .split(['{', '}'])
        .enumerate()
        .map(|(index, piece)| if index % 2 == 0 { piece } else { "1" })
        .collect()
}

/// Says whether the person got through to a row that exists.
fn try_route(
    site: &SampleClub,
    route: &Route,
    path: &str,
    person: &Person,
    complaints: &mut Vec<String>,
) -> bool {
    let browser = site.browser(person.viewer);
    let is_admitted = person.is_admitted_by(site, route.access);
    let mut require = |holds: bool, answer: &Answer, complaint: &str| {
        let request = format!("{} {path} by {}", route.method, person.name);
        complaints.extend((!holds).then(|| format!("{request} ({}): {complaint}", answer.status)));
    };
    let (answer, has_written) = if route.method == "GET" {
        let ask = |method| browser.send(method, path, "", Vec::new());
        let ((get, head), has_written) = site.watching(|| (ask("GET"), ask("HEAD")));
        require(!has_written || route.path == MARKS_MESSAGES_READ, &get, "changed the database");
        require(head.status == get.status, &head, "HEAD differs from GET");
        (get, has_written)
    } else {
        let forgeries = if route.path == WITHOUT_CSRF { &[][..] } else { &["", "csrf=guessed"] };
        for body in forgeries {
            let (forged, has_written) =
                site.watching(|| browser.send("POST", path, FORM, body.as_bytes().into()));
            let is_refused = forged.status == 403 || person.was_turned_away(&forged);
            require(is_refused && !has_written, &forged, "taken without its CSRF proof");
        }
        site.watching(|| browser.post(path, &[]))
    };
    require(answer.status < 500, &answer, "failed");
    let is_turned_away = person.was_turned_away(&answer);
    require(is_turned_away || is_admitted, &answer, "got past the route's access");
    require(!is_turned_away || !has_written, &answer, "was refused, but changed the database");
    // Some of these admit members, because an event's hosts may use them.
    let is_stranger_managing = path.contains("/manage") && person.name == "another member";
    require(!is_stranger_managing || answer.status >= 400 && !has_written, &answer, "may manage");
    !is_turned_away && answer.status != 404
}

#[test]
fn everyone_gets_what_the_access_of_each_route_says() {
    let site = SampleClub::new();
    let (people, samples) = (everyone(&site), sample_paths(&site));
    let mut routes = site.club.routes();
    // What removes rows comes last, the parts before the whole.
    routes.sort_by_key(|route| {
        let removes = REMOVING_ENDS.iter().any(|end| route.path.ends_with(end));
        let is_whole = route.path.starts_with("/manage/events/");
        (route.method, removes, is_whole, std::cmp::Reverse(route.path.len()))
    });
    let (mut complaints, mut unreached) = (Vec::new(), Vec::new());
    for route in &routes {
        let path = samples.get(&route.path).cloned().unwrap_or_else(|| with_first_rows(&route.path));
        let mut is_reached = false;
        for person in &people {
            if person.role != Some(Role::Admin) || !is_reached {
                is_reached |= try_route(&site, route, &path, person, &mut complaints);
            }
        }
        unreached.extend((!is_reached).then(|| format!("{} {path}", route.method)));
    }
    assert!(complaints.is_empty(), "{complaints:#?}");
    assert!(unreached.is_empty(), "nobody got through to {unreached:#?}");
}

/// The member's account and the rows that they have written.
fn rows_of(site: &SampleClub, member: MemberId) -> BTreeSet<String> {
    let columns = site.rows(
        "SELECT t.name, c.name FROM sqlite_schema t, pragma_table_info(t.name) c
         WHERE t.type = 'table' AND t.name <> 'session' AND ((t.name, c.name) = ('member', 'id')
            OR c.name IN ('member_id', 'author_id', 'sender_id') OR c.name GLOB '*_by')",
    );
    let rows = |names: &Vec<String>| {
        let rows = site.rows(&format!("SELECT * FROM {} WHERE {} = {member}", names[0], names[1]));
        rows.iter().map(|row| format!("{}: {row:?}", names[0])).collect::<Vec<_>>()
    };
    columns.iter().flat_map(rows).collect()
}

#[test]
fn another_member_can_neither_read_nor_change_a_members_own_things() {
    let site = SampleClub::new();
    let (member, other) = (site.browser(Some(MEMBER)), site.club.member("Otto Other").id());
    let mut typist = Typist::new(&site.dead_end);
    let mut led_to = Vec::new();
    for form in distinct_forms(&site, &crawl(&site, Some(MEMBER), &[]))
        .iter()
        .filter(|form| form.is_post && takes_text(form))
    {
        led_to.extend(typist.submit(&member, form).pop().map(|answer| answer.path));
    }
    let asking = site.club.event("Supper", "2027-01-05 19:00", &["--question", "Any allergies?"]);
    member.post(&format!("/event/{asking}/rsvp"), &[("answer", "yes"), ("reply", "private reply")]).ok();
    led_to.extend([
        format!("/event/{asking}"),
        member.post("/messages/1", &[("body", "private letter")]).ok().path,
    ]);

    let own_pages = crawl(&site, Some(MEMBER), &led_to);
    let paths: Vec<String> = own_pages.iter().map(|visit| visit.answer.path.clone()).collect();
    let others_pages = crawl(&site, Some(other), &paths);
    for secret in ["private reply", "private letter", "member@example.org"] {
        assert!(
            own_pages.iter().any(|visit| visit.answer.text.contains(secret)),
            "{secret} is shown nowhere"
        );
        let leak = others_pages.iter().find(|visit| visit.answer.text.contains(secret));
        assert_eq!(leak.map(|visit| &visit.answer.path), None, "{secret}");
    }

    // Blocking the member rightly ends what the two have in common, and leaving ends the test.
    let forms = own_pages.iter().flat_map(Visit::forms);
    let forms = forms.filter(|form| {
        form.is_post && !form.action.ends_with("/block") && !form.action.starts_with("/profile/delete")
    });
    let (owned, mut tried) = (rows_of(&site, MEMBER), BTreeSet::new());
    for form in forms.filter(|form| tried.insert(form.action.clone())) {
        let browser = site.browser(Some(other));
        let ((), has_written) = site.watching(|| {
            if takes_text(&form) { drop(typist.submit(&browser, &form)) } else { drop(send(&browser, &form)) }
        });
        if has_written {
            let changed: Vec<String> = owned.difference(&rows_of(&site, MEMBER)).cloned().collect();
            assert!(changed.is_empty(), "{} changed {changed:#?}", form.action);
        }
    }
    let patterns: BTreeSet<&str> = tried.iter().filter_map(|action| site.pattern(action)).collect();
    for pattern in ["/comment/{id}/delete", "/message/{id}/delete", "/photo/{id}/delete"] {
        assert!(patterns.contains(pattern), "{pattern} is not among {patterns:#?}");
    }
}

#[test]
fn a_form_that_visitors_may_send_is_a_decision() {
    let routes = TestClub::blank(PLUGINS).routes();
    let public = routes.iter().filter(|route| route.method == "POST" && route.access == Access::Public);
    assert_eq!(
        public.map(|route| route.path.as_str()).collect::<Vec<_>>(),
        [
            "/claim/{token}",
            "/contact",
            "/event/{id}/guest",
            "/invite/{token}",
            "/login",
            "/logout",
            "/mail/unsubscribe/{token}",
            "/profile/email/confirm/{token}",
            "/register",
            "/register/resend",
            "/register/verify/{token}",
            "/reset",
            "/reset/{token}",
            "/rsvp/{token}",
            "/setup/{token}",
        ]
    );
}
