#!/usr/bin/env python3
"""Measures a Clubroom binary beside nginx and bare SQLite, and prints one Markdown table.

Needs Linux, wrk and nginx, and takes about three minutes. Without BINARY it first runs packaging/build.
A missed target is marked "miss"; only a wrong answer makes it fail.
"""

import argparse
import os
import re
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from datetime import date, timedelta
from pathlib import Path
from statistics import median
from typing import NamedTuple

from harness import FORM, HOST, Browser, Club, Server, expect, free_port, process_figure, wait_for

ROOT = Path(__file__).resolve().parents[1]
TARGET = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")
SIGN_INS = 40
# Cron has had its first tick by then, and tiny_http's spare threads have ended.
SECONDS_TO_SETTLE = 8
# Far more than wrk has connections, so that two answers for one event seldom cross.
RSVP_EVENTS = 100

NGINX = """
daemon off; worker_processes auto; pid nginx.pid; %s
events {}
http {
  access_log off; sendfile on; tcp_nopush on; keepalive_requests 100000000;
  client_body_temp_path t; proxy_temp_path t; fastcgi_temp_path t; uwsgi_temp_path t; scgi_temp_path t;
  server { listen %s; root .; }
}
"""
# As a browser asks, so that compressing counts too.
CHANGING_QUERY = """
wrk.headers["Accept-Encoding"] = "gzip"
local n = 0
function request() n = n + 1; return wrk.format(nil, wrk.path .. "?n=" .. n) end
"""
YES_THEN_NO = """
local events, csrf, n = {%s}, "%s", 0
function request()
  local answer = math.floor(n / #events) %% 2 == 0 and "yes" or "no"
  local path = "/event/" .. events[n %% #events + 1] .. "/rsvp"
  n = n + 1
  return wrk.format("POST", path, nil, "answer=" .. answer .. "&csrf=" .. csrf)
end
"""


class Page(NamedTuple):
    name: str
    path: str
    browser: Browser
    share_of_nginx: float


def row(measure: str, result: str, beside: str = "", target: str = "", met: bool | None = None) -> str:
    verdict = "" if met is None else "met" if met else "**miss**"
    return f"| {measure} | {result} | {beside} | {target} | {verdict} |"


def rate_row(measure: str, rate: float, other: str, other_rate: float, least: float | None) -> str:
    share = rate / other_rate
    result, beside = f"{rate:,.0f}/s", f"{share:.2f} of {other} {other_rate:,.0f}/s"
    return (
        row(measure, result, beside, f"{least} or more", share >= least)
        if least
        else row(measure, result, beside)
    )


def memory_row(measure: str, mib: float, most: int) -> str:
    return row(measure, f"{mib:.1f} MiB", "", f"{most} MiB", mib <= most)


class Bench:
    def __init__(self, binary: str, folder: Path, seconds: int, rounds: int) -> None:
        self.binary, self.folder, self.seconds, self.rounds = binary, folder, seconds, rounds

    def in_turns(self, *runs: Callable[[], float]) -> list[float]:
        """The median of each. They take turns, so that a slow minute of the machine hits all alike."""
        rounds = [[run() for run in runs] for _ in range(self.rounds)]
        return [median(rates) for rates in zip(*rounds, strict=True)]

    def wrk(self, url: str, *headers: str, script: str = "", connections: int = 16) -> tuple[float, int]:
        """Gives the rate and the number of answers."""
        command = ["wrk", "-t1", f"-c{connections}", f"-d{self.seconds}s", "--timeout", "30s"]
        command += [f"-H{header}" for header in headers]
        if script:
            (file := self.folder / "requests.lua").write_text(script)
            command += ["-s", str(file)]
        said = subprocess.check_output([*command, url], text=True)
        answers = int(re.findall(r"(\d+) requests in", said)[0])
        expect(answers and "Non-2xx" not in said and "Socket errors" not in said, said)
        return float(re.findall(r"Requests/sec:\s*([\d.]+)", said)[0]), answers

    def seeded(self, members: int, events: int) -> tuple[Club, list[Page]]:
        print(f"seeding {members:,} members and {events:,} events", file=sys.stderr)
        club = Club(self.binary, self.folder / f"club-{members}", zone="Europe/Berlin")
        club.run("seed", "--members", str(members), "--events", str(events))
        club.run("cron")
        email = club.add_member("Mia")
        with club.serving():
            visitor, member = club.browser(), club.browser().sign_in(email)
        upcoming = club.rows("event", "list", "--from", str(date.today() + timedelta(days=1)))
        public = [event for event in upcoming if not event["draft"] and not event["members_only"]]
        fullest = f"/event/{max(public, key=lambda event: event['going'])['id']}"
        return club, [
            Page("Visitor: /events", "/events", visitor, 0.4),
            Page("Visitor: an event", fullest, visitor, 0.4),
            Page("Visitor: /events.ics", "/events.ics", visitor, 0.4),
            Page("Member: /events", "/events", member, 0.15),
            Page("Member: an event", fullest, member, 0.15),
        ]

    def page_rate(self, page: Page, script: str = "") -> float:
        url = f"http://{HOST}:{page.browser.port}{page.path}"
        rate, _ = self.wrk(url, f"Cookie: {page.browser.cookie_header}", script=script)
        # wrk lets redirects pass, and would not notice a session that had ended.
        is_signed_in = 'href="/profile"' in page.browser.read(page.path)
        expect(is_signed_in == page.name.startswith("Member"), f"{page.name} was shown to someone else")
        return rate

    @contextmanager
    def nginx(self) -> Iterator[Browser]:
        browser, config = Browser(free_port()), self.folder / "nginx.conf"
        config.write_text(NGINX % ("user root;" if os.geteuid() == 0 else "", f"{HOST}:{browser.port}"))
        program = shutil.which("nginx") or "/usr/sbin/nginx"

        def is_up() -> bool:
            with suppress(OSError):
                return browser.get("/nginx.conf").status == 200
            return False

        with subprocess.Popen([program, "-e", "stderr", "-p", self.folder, "-c", config]) as process:
            try:
                wait_for("nginx", is_up, 10)
                yield browser
            finally:
                process.terminate()

    def page_rows(self, nginx: Browser, page: Page, tenfold: Page) -> list[str]:
        body = page.browser.get(page.path).expect(200).body
        (self.folder / "page").write_bytes(body)
        expect(nginx.get("/page").body == body, "nginx serves other bytes")
        static, cached, cached_tenfold, uncached, uncached_tenfold = self.in_turns(
            lambda: self.wrk(f"http://{HOST}:{nginx.port}/page")[0],
            lambda: self.page_rate(page),
            lambda: self.page_rate(tenfold),
            lambda: self.page_rate(page, CHANGING_QUERY),
            lambda: self.page_rate(tenfold, CHANGING_QUERY),
        )
        name = f"{page.name} ({len(body) / 1000:.0f} kB)"
        return [
            rate_row(name, cached, "nginx's", static, page.share_of_nginx),
            rate_row("… ten times the club", cached_tenfold, "its own", cached, 0.8),
            rate_row("… page cache defeated, gzipped", uncached, "nginx's", static, None),
            rate_row("… defeated, ten times the club", uncached_tenfold, "its own", uncached, 0.8),
        ]

    def bare_commits(self) -> float:
        (self.folder / "bare.db").unlink(missing_ok=True)
        with closing(sqlite3.connect(self.folder / "bare.db", isolation_level=None)) as database:
            database.executescript(
                """PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON;
                PRAGMA secure_delete = FAST; PRAGMA journal_size_limit = 8388608;
                CREATE TABLE note (id INTEGER PRIMARY KEY, value ANY) STRICT"""
            )
            # A server in use overwrites its log, which syncs faster than one that still grows.
            database.execute("INSERT INTO note (value) VALUES (zeroblob(5000000))")
            started, commits = time.monotonic(), 0
            while (elapsed := time.monotonic() - started) < self.seconds:
                database.execute("INSERT INTO note (value) VALUES (?)", (commits,))
                commits += 1
        return commits / elapsed

    def rsvp_rate(self, club: Club, member: Browser, connections: int) -> float:
        events = club.add_daily_events("Practice", f"{date.today() + timedelta(days=2)} 19:00", RSVP_EVENTS)
        changes = "SELECT count(*) FROM activity WHERE kind IN ('core.rsvp_going', 'core.rsvp_withdrawn')"
        [(before,)] = club.query(changes)
        script = YES_THEN_NO % (",".join(map(str, events)), member.csrf())
        headers = (f"Cookie: {member.cookie_header}", f"Content-Type: {FORM}")
        rate, answers = self.wrk(club.url, *headers, script=script, connections=connections)
        [(after,)] = club.query(changes)
        # An answer that is overtaken by the next for its event changes nothing, and does not count.
        expect(after - before >= 0.8 * answers, f"{answers} RSVPs changed only {after - before} rows")
        return float(rate * min(1, (after - before) / answers))

    def rsvp_rows(self, club: Club, member: Browser) -> list[str]:
        bare, together, alone = self.in_turns(
            self.bare_commits,
            lambda: self.rsvp_rate(club, member, 16),
            lambda: self.rsvp_rate(club, member, 1),
        )
        return [
            rate_row("Durable RSVPs", together, "bare SQLite's", bare, 0.5),
            rate_row("… one at a time, so that none shares a commit", alone, "bare SQLite's", bare, None),
        ]


class DiskWatch:
    def __init__(self, club: Club, server: Server) -> None:
        self.club, self.server = club, server
        self.bytes_before, self.files_before = self.bytes_written(), self.files()

    def bytes_written(self) -> int:
        return process_figure(self.server.process.pid, "io", "write_bytes")

    def files(self) -> set[tuple[str, int, int]]:
        return {
            (path.name, path.stat().st_size, path.stat().st_mtime_ns) for path in self.club.folder.rglob("*")
        }

    def row(self, measure: str) -> str:
        written = self.bytes_written() - self.bytes_before
        changed = ", ".join(sorted({name for name, _, _ in self.files() ^ self.files_before}))
        beside = f"changed: {changed}" if changed else "no file changed"
        return row(measure, f"{written:,} bytes", beside, "nothing", not written and not changed)


def written_by_views(club: Club, server: Server, pages: list[Page], views: int) -> str:
    watch = DiskWatch(club, server)
    for number in range(views):
        page = pages[number % len(pages)]
        page.browser.get(page.path + (f"?view={number}" if number % 7 == 0 else "")).expect(200)
    return watch.row(f"Written by {views:,} views")


def sign_in_at_once(club: Club) -> None:
    # From one address, the tries in flight would count against its limit.
    browsers = [Browser(club.port, {"X-Forwarded-For": f"192.0.2.{n + 1}"}) for n in range(SIGN_INS)]
    with ThreadPoolExecutor(SIGN_INS) as pool:
        list(pool.map(lambda browser: browser.sign_in("mia@club.example"), browsers))


def measure(bench: Bench, options: argparse.Namespace) -> list[str]:
    club, pages = bench.seeded(options.members, options.events)
    large_club, large_pages = bench.seeded(10 * options.members, 10 * options.events)
    with club.serving() as server:
        for page in pages:
            browser = Browser(club.port, {"Accept-Encoding": "gzip"})
            browser.cookies = page.browser.cookies
            browser.get(page.path).expect(200)
        time.sleep(SECONDS_TO_SETTLE)
        others = [
            row("Start to first answer", f"{server.seconds_to_first_answer * 1000:.0f} ms"),
            memory_row("Memory, idle after one view of each page", server.memory("VmRSS"), 15),
        ]
        with bench.nginx() as nginx, large_club.serving():
            pairs = zip(pages, large_pages, strict=True)
            speeds = [line for page, tenfold in pairs for line in bench.page_rows(nginx, page, tenfold)]
        others.append(memory_row("Memory, peak under page load", server.memory("VmHWM"), 40))
        written = [written_by_views(club, server, pages, options.views)]
        if options.idle_minutes:
            watch = DiskWatch(club, server)
            time.sleep(60 * options.idle_minutes)
            written.append(watch.row(f"Written in {options.idle_minutes:g} idle minutes"))
        sign_in_at_once(club)
        others.append(
            memory_row(f"Memory, peak under {SIGN_INS} sign-ins at once", server.memory("VmHWM"), 128)
        )
        rsvps = bench.rsvp_rows(club, pages[-1].browser)
    return [*speeds, *rsvps, *others, *written]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", nargs="?")
    parser.add_argument("--seconds", type=int, default=1, help="of each timed run")
    parser.add_argument("--rounds", type=int, default=5, help="timed runs of each measure")
    parser.add_argument("--members", type=int, default=500)
    parser.add_argument("--events", type=int, default=2000)
    parser.add_argument("--views", type=int, default=10_000)
    parser.add_argument("--idle-minutes", type=float, default=0, help="also watch the disk while idle")
    parser.add_argument("--folder", type=Path, default=TARGET, help="on the disk to measure")
    options = parser.parse_args()
    has_nginx = shutil.which("nginx") or shutil.which("/usr/sbin/nginx")
    expect(shutil.which("wrk") and has_nginx, "install wrk and nginx first: sudo apt install wrk nginx-light")
    if not options.binary:
        subprocess.run([ROOT / "packaging/build", "x86_64"], stdout=sys.stderr, check=True)
    options.folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="bench-", dir=options.folder.resolve()) as folder:
        binary = options.binary or str(ROOT / "dist/clubroom-x86_64")
        rows = measure(Bench(binary, Path(folder), options.seconds, options.rounds), options)
    club = f"{options.members:,} members, {options.events:,} events"
    method = f"wrk -t1 -c16, medians of {options.rounds} runs of {options.seconds} s"
    print(f"{club}; {method}; {len(os.sched_getaffinity(0))} cores.\n")
    print("| Measure | Result | Beside | Target | |", "|---|---|---|---|---|", *rows, sep="\n")


if __name__ == "__main__":
    main()
