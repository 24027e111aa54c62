use std::sync::{Arc, Mutex, mpsc};
use std::thread::{self, ThreadId};
use std::time::Duration;

use super::Queue;
use crate::entity::error::{Error, Result};
use crate::entity::id::MemberId;
use crate::hook::app::lock;
use crate::hook::context::Context;
use crate::repository::state;
use crate::testing::TestClub;

type Work = fn(&Context) -> Result<()>;

#[derive(Default)]
struct Heard(Mutex<Vec<String>>);

fn name(cx: &Context) -> String {
    cx.member().unwrap().name.clone()
}

fn sign(cx: &Context) -> Result<()> {
    cx.after_commit(|cx| {
        assert!(!cx.db().in_transaction());
        lock(&cx.shared::<Heard>().0).push(name(cx));
    });
    state::set(cx.db(), &format!("signed {}", name(cx)), "")
}

fn signed(club: &TestClub) -> Vec<String> {
    club.operator().db().column("SELECT substr(key, 8) FROM app_state WHERE key LIKE 'signed %'", []).unwrap()
}

fn heard(club: &TestClub) -> Vec<String> {
    lock(&club.operator().shared::<Heard>().0).clone()
}

/// Ada signs, and holds her transaction open until the others have queued up in this order.
/// Gives the thread that each job ran on, Ada's first.
fn behind_ada(club: &TestClub, others: &[(&str, Work)]) -> Vec<Result<ThreadId>> {
    let members: Vec<MemberId> = others.iter().map(|(name, _)| club.member(name).id()).collect();
    let queue: Arc<Mutex<Queue>> = club.operator().shared();
    let ((started, has_started), (go_on, may_go_on)) = (mpsc::channel(), mpsc::channel::<()>());
    thread::scope(|scope| {
        let mut threads = vec![scope.spawn(move || {
            club.context_of(MemberId(1)).write_in_group(move |cx| {
                sign(cx)?;
                started.send(()).unwrap();
                may_go_on.recv().ok();
                Ok(thread::current().id())
            })
        })];
        has_started.recv().unwrap();
        for (member, &(_, work)) in members.into_iter().zip(others) {
            let job = move |cx: &Context| work(cx).map(|()| thread::current().id());
            let waiting = scope.spawn(move || club.context_of(member).write_in_group(job));
            while lock(&queue).waiting.len() < threads.len() && !waiting.is_finished() {
                thread::sleep(Duration::from_millis(1));
            }
            threads.push(waiting);
        }
        drop(go_on);
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}

#[test]
fn those_who_wait_share_a_commit_and_each_acts_as_themselves() {
    let club = TestClub::new(&[]);
    let sees_ada_before_others_can: Work = |cx| {
        let outside = Context::new(cx.app(), cx.channel())?;
        assert!(state::get(cx.db(), "signed Ada Admin")?.is_some());
        assert!(state::get(outside.db(), "signed Ada Admin")?.is_none());
        sign(cx)
    };
    let ran_on = behind_ada(&club, &[("Ben", sign), ("Cleo", sees_ada_before_others_can)]);
    let ran_on: Vec<ThreadId> = ran_on.into_iter().map(Result::unwrap).collect();
    assert_eq!(ran_on, [ran_on[0]; 3]);
    assert_eq!(signed(&club), ["Ada Admin", "Ben", "Cleo"]);
    assert_eq!(heard(&club), signed(&club));
}

#[test]
fn a_refusal_or_a_panic_undoes_only_its_own_write() {
    let club = TestClub::new(&[]);
    let refused: Work = |cx| sign(cx).and(Err(Error::Forbidden));
    let panics: Work = |cx| sign(cx).map(|()| panic!("a plugin's fault"));
    let outcomes = behind_ada(&club, &[("Ben", refused), ("Cleo", panics), ("Dan", sign)]);
    assert!(
        matches!(outcomes[..], [Ok(_), Err(Error::Forbidden), Err(Error::Internal(_)), Ok(_)]),
        "{outcomes:?}"
    );
    assert_eq!(signed(&club), ["Ada Admin", "Dan"]);
    assert_eq!(heard(&club), signed(&club));
}

#[test]
fn nobody_is_told_saved_when_the_commit_fails() {
    let club = TestClub::new(&[]);
    let spoils_the_commit: Work = |cx| {
        cx.db().execute("PRAGMA defer_foreign_keys = ON", [])?;
        cx.db().execute("INSERT INTO event_host (event_id, member_id) VALUES (999, 999)", []).map(drop)
    };
    let outcomes = behind_ada(&club, &[("Ben", spoils_the_commit), ("Cleo", sign)]);
    assert!(outcomes.iter().all(Result::is_err), "{outcomes:?}");
    assert!(signed(&club).is_empty() && heard(&club).is_empty());

    club.context_of(MemberId(1)).write_in_group(sign).unwrap();
    assert_eq!(signed(&club), ["Ada Admin"]);
}

#[test]
fn a_lost_transaction_fails_its_group_with_the_cause_and_the_next_in_line_goes_on() {
    let club = TestClub::new(&[]);
    let fills_the_disk: Work = |cx| {
        cx.db().execute("ROLLBACK", [])?;
        Err(std::io::Error::from(std::io::ErrorKind::StorageFull).into())
    };
    let outcomes = behind_ada(&club, &[("Ben", fills_the_disk), ("Cleo", sign)]);
    let told: Vec<_> = outcomes.iter().map(|one| Some(one.as_ref().err()?.message().to_string())).collect();
    assert_eq!(told, [Some("error-disk-full".into()), Some("error-disk-full".into()), None]);
    assert_eq!(signed(&club), ["Cleo"]);
    assert_eq!(heard(&club), ["Cleo"]);
}
