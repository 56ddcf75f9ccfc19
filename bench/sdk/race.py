"""Races the Python SDK against `sqlite3`, each on a file in WAL mode. Every figure is the peer's time over Tartan's."""

import os
import random
import sqlite3
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pandas

import tartan
import tartan.sqlite3

Work = Callable[[], object]

ROWS = 100_000
FRAME_ROWS = 1_000_000
ROUNDS = 7
TABLE = "CREATE TABLE item(id INTEGER PRIMARY KEY, quantity INTEGER, price REAL, name TEXT)"
INSERT = "INSERT INTO item VALUES (?, ?, ?, ?)"


def make_rows(count: int) -> list[tuple[int, int, float, str]]:
    return [(i, random.randrange(1000), random.random(), f"item {random.randrange(count)}") for i in range(count)]


def timed(work: Work) -> tuple[float, object]:
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def race(job: str, peer: Work, ours: Work, between: Work = list) -> None:
    """The two take turns, so that a busy moment slows both."""
    ratios = []
    for _ in range(ROUNDS):
        between()
        (peer_seconds, expected), (our_seconds, actual) = timed(peer), timed(ours)
        if not (expected.equals(actual) if hasattr(expected, "equals") else expected == actual):
            sys.exit(f"{job}: the answers differ")
        ratios.append(peer_seconds / our_seconds)
    print(f"{job:40} first {ratios[0]:6.2f}   warm {statistics.median(ratios[ROUNDS // 2:]):6.2f}", flush=True)


def insert(db: Any, rows: Any) -> object:
    with db:
        return db.executemany(INSERT, rows).rowcount


def look_up(db: Any, keys: list[int]) -> object:
    return [db.execute("SELECT * FROM item WHERE id = ?", (key,)).fetchone() for key in keys]


def race_all(folder: str) -> None:
    peer, ours = sqlite3.connect(f"{folder}/a.sqlite"), tartan.sqlite3.connect(f"{folder}/a.tartan")
    peer.execute("PRAGMA journal_mode = WAL")
    peer.execute("PRAGMA cache_size = -262144")

    def empty() -> None:
        for db in peer, ours:
            db.executescript(f"DROP TABLE IF EXISTS item; {TABLE}")

    def on_both(job: str, work: Callable[[Any], object], between: Work = list) -> None:
        race(job, lambda: work(peer), lambda: work(ours), between)

    rows, keys = make_rows(ROWS), list(range(ROWS))
    on_both("executemany of an iterator", lambda db: insert(db, iter(rows)), empty)
    on_both("executemany of a list", lambda db: insert(db, rows), empty)
    on_both("fetchall", lambda db: db.execute("SELECT * FROM item").fetchall())
    on_both("look-up by key", lambda db: look_up(db, keys), lambda: random.shuffle(keys))
    empty()
    rows = make_rows(FRAME_ROWS)
    for db in peer, ours:
        insert(db, rows)
    frames = tartan.connect(f"{folder}/a.tartan", autocommit=True)
    for job, sql in [("numbers", "SELECT id, quantity, price FROM item"), ("numbers and text", "SELECT * FROM item")]:
        race(f"a million rows of {job} to pandas", lambda: pandas.read_sql(sql, peer), lambda: frames.to_pandas(sql))


def time_start(cache: str) -> float:
    script = "import time; t = time.time(); import tartan; tartan.connect(':memory:'); print(time.time() - t)"
    command, environment = [sys.executable, "-c", script], os.environ | {"TARTAN_CACHE_DIR": cache}
    return statistics.median(float(subprocess.check_output(command, env=environment)) for _ in range(5))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        print(f"import and connect take {time_start(''):.2f} s without the class-data archive", flush=True)
        time_start(folder)
        while any(Path(folder).glob("*.work")):
            time.sleep(0.1)
        print(f"import and connect take {time_start(folder):.2f} s with it", flush=True)
        race_all(folder)


main()
