"""Makes the calls in sqlite3_calls.txt on Python's own module and on Tartan's, and compares each outcome."""

import ast
import gc
import importlib
import os
import sqlite3
import tempfile
import unittest
import warnings
import weakref
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import tartan.sqlite3

MODULES = "array collections collections.abc datetime operator os pathlib pickle sqlite3 sys".split()


def elsewhere(work):
    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(work)
        return type(future.exception()).__name__ if future.exception() else future.result()


def outcome(statement, line, names):
    try:
        if isinstance(statement, ast.Expr):
            value = eval(compile(ast.Expression(statement.value), "call", "eval"), names)
            return "a cursor" if isinstance(value, names["m"].Cursor) else repr(value)
        return exec(compile(ast.Module([statement], []), "call", "exec"), names)
    except Exception as error:
        details = () if line.endswith("# type") else (str(error), getattr(error, "sqlite_errorname", None))
        return type(error).__name__, *details


def outcomes(module, source):
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        db = module.connect(":memory:")
        cur = db.cursor()
        names = {name.partition(".")[0]: importlib.__import__(name) for name in MODULES}
        names |= dict(m=module, db=db, cur=cur, log=[], path=os.path.join(folder, "file"), elsewhere=elsewhere,
                      q=lambda *arguments: cur.execute(*arguments).fetchall())
        lines, start = source.splitlines(), os.getcwd()
        try:
            return [(lines[each.lineno - 1], outcome(each, lines[each.lineno - 1], names))
                    for each in ast.parse(source).body]
        finally:
            os.chdir(start)
            names.clear()


class DropIn(unittest.TestCase):
    def test_the_same_calls_have_the_same_outcomes(self):
        for scenario in Path(__file__).with_name("sqlite3_calls.txt").read_text().split("\n## ")[1:]:
            title, _, source = scenario.partition("\n")
            for (line, expected), (_, actual) in zip(outcomes(sqlite3, source), outcomes(tartan.sqlite3, source)):
                with self.subTest(title, line=line):
                    self.assertTrue(expected == actual, f"\nsqlite3: {expected}\n tartan: {actual}")

    def test_a_callback_that_holds_its_connection_does_not_keep_it_open(self):
        db = tartan.sqlite3.connect(":memory:")
        db.create_function("f", 0, lambda held=db: 1)
        db.execute("SELECT f()")
        session = weakref.ref(db._session)
        del db
        gc.collect()
        self.assertIsNone(session())

    def test_a_callback_cannot_use_its_connection(self):
        db = tartan.sqlite3.connect(":memory:")
        for use in [db.close, lambda: db.execute("SELECT 1"), lambda: db.create_function("f", 0, len)]:
            db.create_function("f", 0, use)
            self.assertRaises(tartan.sqlite3.OperationalError, db.execute, "SELECT f()")
        self.assertEqual(db.execute("SELECT 2").fetchall(), [(2,)])

    def test_a_blob_keeps_its_writes_while_the_database_is_locked(self):
        with tempfile.TemporaryDirectory() as folder:
            db, other = (tartan.sqlite3.connect(Path(folder, "a"), timeout=0) for _ in range(2))
            db.executescript("CREATE TABLE t AS SELECT zeroblob(2) AS a")
            with db.blobopen("t", "a", 1) as blob:
                blob.write(b"ok")
                other.execute("BEGIN IMMEDIATE")
                self.assertRaises(tartan.sqlite3.OperationalError, db.execute, "SELECT 1")
                other.close()
            self.assertEqual(db.execute("SELECT a FROM t").fetchall(), [(b"ok",)])
            db.close()

    def test_serialize_does_not_leave_out_what_is_uncommitted(self):
        db = tartan.sqlite3.connect(":memory:")
        db.execute("CREATE TABLE t(a)")
        db.execute("INSERT INTO t VALUES (1)")
        self.assertRaises(tartan.sqlite3.NotSupportedError, db.serialize)

    def test_a_dump_with_virtual_tables_can_be_loaded(self):
        db, copy = tartan.sqlite3.connect(":memory:"), tartan.sqlite3.connect(":memory:")
        db.executescript("""
            CREATE VIRTUAL TABLE s USING fts5(a); INSERT INTO s(rowid, a) VALUES (5, 'x y');
            create virtual table c using fts5(a, content = ''); INSERT INTO c(rowid, a) VALUES (6, 'x');
            CREATE VIRTUAL TABLE r USING rtree(id, low, high); INSERT INTO r VALUES (7, 1, 2)""")
        copy.executescript("\n".join(db.iterdump()))
        found = copy.execute("SELECT s.rowid, s.a, c.rowid, r.id FROM s('x'), c('x'), r WHERE low < 2")
        self.assertEqual(found.fetchall(), [(5, "x y", 6, 7)])

    def test_deserialize_leaves_a_file_alone(self):
        with tempfile.TemporaryDirectory() as folder:
            db = tartan.sqlite3.connect(Path(folder, "a"))
            self.assertRaises(tartan.sqlite3.NotSupportedError, db.deserialize, db.serialize())
            db.close()
