"""Things that the server depends on go away for a while."""

import os
import resource
import socket
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import ExitStack

from harness import ADMIN, HOST, Browser, expect, wait_for

from .pictures import noise
from .relay import Relay
from .scene import TITLE, Scene, expect_pages, expect_rsvp, expect_sound, in_days

SPARE_DESCRIPTORS = 40


def locked_database(scene: Scene) -> str:
    club = scene.club()
    with club.serving(), ThreadPoolExecutor() as pool:
        member = club.browser().sign_in(ADMIN)
        with club.database() as other_program:
            other_program.execute("BEGIN EXCLUSIVE")
            form = pool.submit(member.post, "/event/1/rsvp", answer="yes")
            command = pool.submit(
                club.run, "event", "add", "--title", "x", "--start", in_days(3), succeeds=False
            )
            expect_pages(club, member)
            expect(not form.done(), "pages had to wait for the lock")
            form.result().expect(503, "locked")
            expect("locked" in command.result(), f"a command said: {command.result()}")
        expect(not club.query("SELECT id FROM rsvp"), "a refused RSVP was stored")
        expect_rsvp(club, member, 1)
    return "forms and commands say that the database is locked, pages are served meanwhile, and it recovers"


def dead_mail_server(scene: Scene) -> str:
    club = scene.club()
    relay = Relay(club)
    with club.serving():
        member = club.browser().sign_in(ADMIN)
        expect(club.browser().post("/reset", email=ADMIN).status < 400, "a form that sends mail fails")
        wait_for("a failed attempt", lambda: club.query("SELECT id FROM mail_outbox WHERE attempts > 0"), 20)
        reset = club.rows("mail", "list")[0]
        expect("connection" in reset["reply"], f"the outbox says: {reset['reply']}")
        state = club.run("mail", "test", ADMIN, succeeds=False)
        expect("connection" in state, f"`mail test` says: {state}")
        expect_pages(club, member)
        expect_rsvp(club, member, 1)
        relay.listen()
        sent = "SELECT id FROM mail_outbox WHERE id = ? AND state = 'sent'"
        wait_for("the retry", lambda: club.query(sent, reset["id"]), 60, pause=0.5)
    expect(relay.subjects.count(reset["subject"]) == 1, f"arrived: {relay.subjects}")
    return "the outbox says why, the site goes on, and the mail arrives once when the mail server is back"


def upload_with_one_descriptor(member: Browser, pid: int) -> None:
    """The connection takes the last one, so that the picture's file gets none."""
    usual = resource.prlimit(pid, resource.RLIMIT_NOFILE)
    # A number can look free and not be: a thread that waits in accept has reserved one.
    for attempt in range(10):
        taken = set(map(int, os.listdir(f"/proc/{pid}/fd")))
        last_allowed = sorted(set(range(len(taken) + 2)) - taken)[attempt % 2]
        resource.prlimit(pid, resource.RLIMIT_NOFILE, (last_allowed + 1, usual[1]))
        with ThreadPoolExecutor() as pool:
            upload = pool.submit(member.upload, "/event/1/photos", "photos", [noise(f"scarce {attempt}")])
            wait([upload], timeout=2)
            resource.prlimit(pid, resource.RLIMIT_NOFILE, usual)
        if "too many files" in upload.result().text:
            break
        time.sleep(0.2)
    upload.result().expect(503, "too many files")


def no_file_descriptors(scene: Scene) -> str:
    club = scene.club()
    with club.serving() as server:
        member, pid = club.browser().sign_in(ADMIN), server.process.pid
        expect_pages(club, member)
        limit = len(os.listdir(f"/proc/{pid}/fd")) + SPARE_DESCRIPTORS
        upload_with_one_descriptor(member, pid)
        resource.prlimit(pid, resource.RLIMIT_NOFILE, (limit, limit))
        with ExitStack() as crowd:
            for _ in range(2 * SPARE_DESCRIPTORS):
                crowd.enter_context(socket.create_connection((HOST, club.port), timeout=10))
            wait_for(
                "a word in the log", lambda: "new connection just now: Too many" in club.log.read_text(), 10
            )
            expect_pages(club, member)
            upload = member.upload("/event/1/photos", "photos", [noise(1)])
            if not upload.is_saved:
                upload.expect(503, "try again")
        wait_for("the crowd to go", lambda: len(os.listdir(f"/proc/{pid}/fd")) < limit - 10, 10)
        club.browser().get("/events?after").expect(200, TITLE)
        expect_rsvp(club, member, 1)
        member.upload("/event/1/photos", "photos", [noise(2)]).expect(303)
        expect_sound(club)
    return "the log says why, idle connections make way for pages, and it recovers under the same limit"
