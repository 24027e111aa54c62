#!/usr/bin/env python3
"""Writes packaging/hot-code.ld anew, from the functions that run while a server starts and is browsed.

Needs valgrind, and the x86_64 binary with symbols that packaging/build leaves in target/cross.
"""

import argparse
import re
import tempfile
from pathlib import Path

from harness import ADMIN, Browser, Club, expect

ROOT = Path(__file__).resolve().parents[1]
PATHS = ("/", "/events", "/events.ics", "/members")
SCRIPT = """\
/* Made by scripts/hot-code.py. Linux maps a program in blocks of 64 KiB or more, so scattered functions
   keep nearly all of it resident. This puts those of everyday use side by side. A name that no longer
   exists is ignored: a stale list costs memory and nothing else. */
SECTIONS {
  .text.hot : {
    *libc.a:*(.text .text.*)
    *(
.text.unlikely.*
%s
    )
  }
} INSERT BEFORE .text;
"""


def browse(browser: Browser, event: str) -> None:
    browser.headers["Accept-Encoding"] = "gzip"
    for path in (*PATHS, event):
        expect(browser.get(path).status < 400, f"{path} fails")


def functions_run(binary: str, folder: Path) -> set[str]:
    club, profile = Club(binary, folder / "club", zone="Europe/Berlin"), folder / "profile"
    club.run("seed", "--members", "100", "--events", "400")
    club.run("cron")
    [(fullest,)] = club.query(
        """SELECT id FROM event WHERE starts_at > unixepoch('now', '+3 days') AND rsvp_deadline IS NULL
           AND NOT (draft OR members_only OR cancelled) ORDER BY going DESC LIMIT 1"""
    )
    options = ["--tool=callgrind", "--demangle=no", "--compress-strings=no"]
    club.command = ["valgrind", *options, f"--callgrind-out-file={profile}", *club.command]
    with club.serving():
        member = club.browser().sign_in(ADMIN)
        expect(member.post(f"/event/{fullest}/rsvp", answer="yes").is_saved, "the RSVP fails")
        for browser in (club.browser(), member):
            browse(browser, f"/event/{fullest}")
    return set(re.findall(r"^fn=([\w.$]+)(?:'\d+)?$", profile.read_text(), re.MULTILINE))


def pattern(symbol: str) -> str:
    """Without the parts of a name that differ between builds."""
    if symbol.startswith("_R"):
        return "_R*"
    if symbol.startswith("_ZN"):
        return re.sub(r"17h[0-9a-f]{16}E.*", "17h*", symbol)
    return symbol.split(".")[0] + "*"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary")
    binary = parser.parse_args().binary
    with tempfile.TemporaryDirectory() as folder:
        names = functions_run(binary, Path(folder))
    patterns = sorted({pattern(name) for name in names if not name.startswith(("0x", "__"))})
    expect(any("8clubroom" in name for name in patterns), f"{binary} has no symbols")
    # With a wildcard anywhere but at the end, GNU ld takes minutes.
    (ROOT / "packaging/hot-code.ld").write_text(SCRIPT % "\n".join(f".text.{name}" for name in patterns))
    # Cargo does not know that the binary depends on the list.
    (ROOT / "src/main.rs").touch()
    print(f"{len(patterns):,} functions; run packaging/build again")


if __name__ == "__main__":
    main()
