import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor, wait
from importlib import metadata
from pathlib import Path

import tartan

COUNT = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?) "


class DbApi(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.path = Path(folder.name, "test.tartan")
        self.db = self.connect(foreign_keys=True)
        self.db.executescript("CREATE TABLE t(id INTEGER PRIMARY KEY, name VARCHAR(9), parent REFERENCES t "
                              "DEFERRABLE INITIALLY DEFERRED)")

    def connect(self, **options):
        db = tartan.connect(self.path, **options)
        self.addCleanup(db.close)
        return db

    def committed_ids(self):
        return [id for id, in self.connect().execute("SELECT id FROM t")]

    def test_version_is_the_wheels(self):
        self.assertEqual(tartan.__version__, metadata.version("tartandb"))

    def test_changes_wait_for_a_commit(self):
        self.db.execute("INSERT INTO t(id) VALUES (1)")
        self.assertEqual(self.committed_ids(), [])
        self.db.commit()
        self.db.execute("INSERT INTO t(id) VALUES (2)")
        self.db.rollback()
        self.db.execute("INSERT INTO t(id) VALUES (3)")
        self.db.close()
        self.assertEqual(self.committed_ids(), [1])

    def test_a_block_commits_unless_it_or_its_commit_fails(self):
        with self.db:
            self.db.execute("INSERT INTO t(id) VALUES (1)")
        with self.assertRaises(ZeroDivisionError), self.db:
            self.db.execute("INSERT INTO t(id) VALUES (?)", [2])
            1 / 0
        with self.assertRaises(tartan.IntegrityError), self.db:
            self.db.execute("INSERT INTO t(id, parent) VALUES (3, 99)")
        self.assertFalse(self.db.in_transaction)
        self.assertEqual(self.committed_ids(), [1])

    def test_a_write_is_kept_though_its_rows_are_not_fetched(self):
        with self.db:
            unread = self.db.execute("INSERT INTO t(id) VALUES (1), (2), (3) RETURNING id")
        also_unread = self.connect(autocommit=True).execute("INSERT INTO t(id) VALUES (4), (5), (6) RETURNING id")
        self.assertEqual(self.committed_ids(), [1, 2, 3, 4, 5, 6])
        self.assertEqual((unread.fetchall(), also_unread.fetchone()), ([(1,), (2,), (3,)], (4,)))

    def test_a_dropped_connection_gives_up_its_transaction(self):
        tartan.connect(self.path).execute("INSERT INTO t(id) VALUES (1)")
        self.connect(autocommit=True, busy_timeout=0).execute("INSERT INTO t(id) VALUES (2)")
        self.assertEqual(self.committed_ids(), [2])

    def test_turning_autocommit_on_loses_no_write(self):
        for id, (attribute, value) in enumerate([("isolation_level", None), ("autocommit", True)]):
            db = self.connect()
            db.execute("SELECT * FROM t")
            setattr(db, attribute, value)
            db.execute("INSERT INTO t(id) VALUES (?)", [id])
            db.close()
        self.assertEqual(self.committed_ids(), [0, 1])
        self.assertRaises(tartan.ProgrammingError, setattr, self.db, "isolation_level", "SERIALIZABLE")

    def test_foreign_keys_are_turned_on_or_that_is_refused(self):
        for method in ["execute", "executescript"]:
            db = self.connect()
            db.execute("SELECT * FROM t")
            getattr(db, method)("PRAGMA foreign_keys = ON")
            db.execute("INSERT INTO t(parent) VALUES (99)")
            db.execute("PRAGMA defer_foreign_keys = ON")
            self.assertRaises(tartan.OperationalError, db.execute, "pragma foreign_keys=off")
            self.assertRaises(tartan.IntegrityError, db.commit)
            db.close()

    def test_foreign_keys_follow_whatever_has_written_nothing(self):
        for before in ["PRAGMA journal_mode = WAL", "PRAGMA busy_timeout(9)", "PRAGMA table_info(t)", "VALUES (1)",
                       "PRAGMA user_version", "WITH a AS (SELECT 1) SELECT * FROM a"]:
            for method, sql in [("execute", "PRAGMA foreign_keys = ON"),
                                ("executescript", "PRAGMA cache_size = 99; PRAGMA main.foreign_keys('yes')")]:
                with self.subTest(before=before, sql=sql):
                    db = self.connect()
                    db.execute(before)
                    getattr(db, method)(sql)
                    self.assertEqual(db.execute("PRAGMA foreign_keys").fetchall(), [(1,)])

    def test_foreign_keys_commit_no_write(self):
        for write in ["PRAGMA user_version = 7", "WITH a AS (SELECT 1) INSERT INTO t(id) SELECT * FROM a",
                      "WITH a AS (SELECT 1) INSERT INTO t(id) SELECT * FROM a RETURNING id"]:
            with self.subTest(write):
                self.db.execute(write)
                self.db.execute("PRAGMA foreign_keys = ON")  # It is on already.
                self.assertRaises(tartan.OperationalError, self.db.execute, "PRAGMA foreign_keys = OFF")
                self.db.rollback()
                self.assertEqual((self.committed_ids(), self.db.execute("PRAGMA user_version").fetchone()), ([], (0,)))

    def test_fetching(self):
        cursor = self.db.execute(COUNT + "SELECT i, 'é' || i, i / 2.0 FROM n", [3000])
        expected = [(i, f"é{i}", i / 2) for i in range(1, 3001)]
        self.assertEqual(cursor.fetchone(), expected[0])
        self.assertEqual(cursor.fetchmany(), expected[1:2])
        self.assertEqual(cursor.fetchmany(100), expected[2:102])
        self.assertEqual(cursor.rowcount, -1)
        self.assertEqual(cursor.fetchall(), expected[102:])
        self.assertEqual((cursor.fetchone(), cursor.fetchall(), cursor.rowcount), (None, [], 3000))

    def test_executemany_and_description(self):
        cursor = self.db.executemany("INSERT INTO t(name) VALUES (:name)", ({"name": n, "extra": 0} for n in "abc"))
        self.assertEqual((cursor.rowcount, cursor.lastrowid, cursor.description), (3, 3, None))
        self.assertRaises(tartan.ProgrammingError, cursor.fetchone)
        described = cursor.execute("SELECT id, name FROM t").description
        self.assertEqual([column[:2] for column in described], [("id", tartan.NUMBER), ("name", tartan.STRING)])
        self.assertNotEqual(described[0][1], tartan.STRING)

    def test_other_types_of_parameter(self):
        values = [True, bytearray(b"a"), tartan.Date(2024, 2, 29), tartan.Timestamp(2024, 2, 29, 1, 2), "\udcff"]
        self.assertEqual(self.db.execute("SELECT ?1, ?2, ?3, ?4, ?5, hex(?5)", values).fetchone(),
                         (1, b"a", "2024-02-29", "2024-02-29 01:02:00", "\udcff", "FF"))

    def test_bad_input(self):
        for error, sql, parameters in [
            (tartan.DataError, "SELECT ?", [2**63]),
            (tartan.DataError, "SELECT ?", [-2**63 - 1]),
            (tartan.ProgrammingError, "SELECT ?", []),
            (tartan.ProgrammingError, "SELECT ?", [1, 2]),
            (tartan.ProgrammingError, "SELECT ?", "a"),
            (tartan.ProgrammingError, "SELECT ?", {1}),
            (tartan.ProgrammingError, "SELECT ?", [object()]),
            (tartan.ProgrammingError, "SELECT :a, :b", {"a": 1, "c": 2}),
            (tartan.ProgrammingError, "DELETE FROM t\0 WHERE id = 1", []),
            (tartan.ProgrammingError, "SELECT * FROM absent", []),
            (tartan.NotSupportedError, "CREATE VIRTUAL TABLE v USING nope(a)", []),
            (TypeError, b"SELECT 1", []),
        ]:
            with self.subTest(sql=sql, parameters=parameters):
                self.assertRaises(error, self.db.execute, sql, parameters)
        self.assertRaises(tartan.OperationalError, tartan.connect, self.path / "absent")
        self.assertRaises(tartan.ProgrammingError, tartan.connect, f"{self.path}\0.old")
        with self.assertRaises(tartan.ProgrammingError) as raised:
            self.db.execute("SELECT 1,\n  FROM t")
        self.assertEqual((raised.exception.line, raised.exception.column), (2, 3))

    def test_closed_objects(self):
        with self.db.execute("SELECT 1") as closed:
            pass
        self.assertRaises(tartan.InterfaceError, closed.fetchone)
        cursor = self.db.execute("SELECT 1")
        self.db.close()
        for use in [cursor.fetchone, self.db.cursor, self.db.commit, self.db.interrupt]:
            self.assertRaises(tartan.InterfaceError, use)

    def test_threads_share_a_connection(self):
        with ThreadPoolExecutor(4) as pool:
            ids = pool.map(lambda n: self.db.execute("INSERT INTO t(name) VALUES (?)", [n]).lastrowid, range(400))
            self.assertEqual(sorted(ids), list(range(1, 401)))

    def test_interrupt(self):
        with ThreadPoolExecutor(1) as pool:
            endless = pool.submit(self.db.execute, COUNT + "SELECT count(*) FROM n", [2**62])
            while not wait([endless], timeout=0.01).done:
                self.db.interrupt()
        self.assertIsInstance(endless.exception(), tartan.OperationalError)
        self.assertEqual(endless.exception().sqlstate, "57014")
