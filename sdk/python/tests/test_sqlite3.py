"""Makes the calls in sqlite3_calls.txt on Python's own module and on Tartan's, and compares each outcome."""

import ast
import gc
import importlib
import io
import os
import sqlite3
import tempfile
import unittest
import warnings
import weakref
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest import mock

import tartan.sqlite3
from tartan.sqlite3.__main__ import main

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
        db.executescript("""
            CREATE TABLE t(a UNIQUE); INSERT INTO t VALUES (-1); BEGIN; DELETE FROM t;
            INSERT INTO t SELECT value FROM generate_series(1, 9999);
            CREATE VIRTUAL TABLE s USING fts5(a); INSERT INTO s VALUES ('x y')""")
        copy = tartan.sqlite3.connect(":memory:")
        copy.deserialize(db.serialize())
        self.assertEqual(copy.execute("SELECT min(t.a), count(*) FROM t, s('x')").fetchall(), [(1, 9999)])
        self.assertEqual(copy.execute("PRAGMA integrity_check").fetchall(), [("ok",)])
        db.rollback()
        self.assertEqual(db.execute("SELECT * FROM t").fetchall(), [(-1,)])

    def test_serialize_leaves_a_savepoint_as_it_was(self):
        db, copy = tartan.sqlite3.connect(":memory:"), tartan.sqlite3.connect(":memory:")
        db.executescript("""
            CREATE VIRTUAL TABLE s USING fts5(a); BEGIN; INSERT INTO s VALUES ('x 1');
            SAVEPOINT p; INSERT INTO s VALUES ('x 2')""")
        copy.deserialize(db.serialize())
        db.execute("ROLLBACK TO p")
        db.commit()
        self.assertEqual([each.execute("SELECT count(*) FROM s('x')").fetchone() for each in (db, copy)], [(1,), (2,)])

    def test_setconfig_takes_effect_or_raises(self):
        db = tartan.sqlite3.connect(":memory:")
        db.setconfig(tartan.sqlite3.SQLITE_DBCONFIG_ENABLE_FKEY)
        db.execute("CREATE TABLE t(a PRIMARY KEY, b REFERENCES t)")
        self.assertRaises(tartan.sqlite3.IntegrityError, db.execute, "INSERT INTO t VALUES (1, 2)")
        self.assertRaises(tartan.sqlite3.OperationalError, db.setconfig, tartan.sqlite3.SQLITE_DBCONFIG_ENABLE_FKEY, 0)
        self.assertRaises(tartan.sqlite3.NotSupportedError, db.setconfig, tartan.sqlite3.SQLITE_DBCONFIG_ENABLE_VIEW, 0)
        self.assertRaises(ValueError, db.getconfig, -1)

    def test_a_dump_can_be_filtered(self):
        db = tartan.sqlite3.connect(":memory:")
        db.executescript("CREATE TABLE a_1(a); CREATE TABLE b(b); CREATE VIRTUAL TABLE s USING fts5(a)")
        self.assertEqual(list(db.iterdump(filter="a%")), ["BEGIN TRANSACTION;", "CREATE TABLE a_1(a);", "COMMIT;"])
        self.assertIn('DELETE FROM "s_content";', db.iterdump(filter="s"))

    def test_the_command_line(self):
        def run(*arguments, typed=""):
            out, err = io.StringIO(), io.StringIO()
            with mock.patch.multiple("sys", stdin=io.StringIO(typed), stdout=out, stderr=err):
                with self.assertRaises(SystemExit) as ended:
                    main(list(arguments))
            return ended.exception.code, out.getvalue(), err.getvalue().splitlines()[-1:]
        self.assertEqual(run(":memory:", "SELECT 1"), (0, "(1,)\n", []))
        self.assertEqual(run(":memory:", "SELECT a"), (1, "", ["OperationalError (SQLITE_ERROR): no such column: a"]))
        self.assertEqual(run(typed="SELECT\n2;\n.quit\nSELECT 3;\n")[:2], (0, "sqlite>     ... (2,)\nsqlite> "))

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
