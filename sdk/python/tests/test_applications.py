"""pandas, NumPy and SQLAlchemy's ORM."""

import ctypes
import datetime
import importlib.util
import tempfile
import unittest
from pathlib import Path

import tartan

HAS_PANDAS, HAS_SQLALCHEMY = (importlib.util.find_spec(name) for name in ["pandas", "sqlalchemy"])
if HAS_PANDAS:
    import numpy
    import pandas
if HAS_SQLALCHEMY:
    import sqlalchemy as sa
    from sqlalchemy import orm


class InFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)


class Files(InFolder):
    def setUp(self):
        super().setUp()
        self.db = tartan.connect(":memory:")
        self.addCleanup(self.db.close)

    def test_a_file_loses_no_digit(self):
        (self.folder / "a.csv").write_text("zip,id,price,country\n007,123456789012345678,1.5,NA\n1,,2,\n")
        self.db.load("t", self.folder / "a.csv")
        self.assertEqual(self.db.execute("SELECT * FROM t").fetchall(),
                         [("007", 123456789012345678, 1.5, "NA"), ("1", None, 2.0, None)])
        (self.folder / "a.json").write_text('[{"id": 123456789012345678, "tags": ["é"]}, {"date": "007"}]', "utf-8")
        self.db.load("j", self.folder / "a.json")
        self.assertEqual(self.db.execute("SELECT * FROM j").fetchall(),
                         [(123456789012345678, '["é"]', None), (None, None, "007")])
        self.assertRaises(tartan.ProgrammingError, self.db.load, "t", self.folder / "a.doc")

    def test_each_format_is_written_queried_and_loaded(self):
        for count, name in enumerate(["a.csv.gz", "a.jsonl", "a.parquet", "it's.xlsx"], 1):
            self.db.execute("COPY (SELECT 1 AS n, 'é' AS word) TO ?", [str(self.folder / name)])
            self.assertEqual(self.db.load("t", self.folder / name), 1)
            self.assertEqual(self.db.execute("SELECT * FROM t").fetchall(), [(1, "é")] * count)
        rows = self.db.execute("SELECT * FROM read_parquet(?)", [str(self.folder / "*.parquet")])
        self.assertEqual(([column[0] for column in rows.description], rows.fetchall()), (["n", "word"], [(1, "é")]))

    def test_a_changed_value_is_a_warning(self):
        (self.folder / "a.csv").write_text("day\n31/01/2024\n")
        with self.assertWarnsRegex(UserWarning, "day"):
            self.db.load("t", self.folder / "a.csv")
        self.assertEqual(self.db.execute("SELECT * FROM t").fetchall(), [("2024-01-31",)])


@unittest.skipUnless(HAS_PANDAS, "needs pandas")
class Frames(InFolder):
    def setUp(self):
        super().setUp()
        self.db = tartan.connect(":memory:")
        self.addCleanup(self.db.close)

    def test_scalars(self):
        values = [pandas.NaT, pandas.NA, numpy.int8(1), numpy.float32(.5), numpy.bool_(True), numpy.str_("a"),
                  numpy.datetime64("NaT"), numpy.datetime64("2024-02-29"), numpy.datetime64("2024-02-29T01:02", "ns")]
        self.assertEqual(self.db.execute("SELECT " + ",".join("?" * len(values)), values).fetchone(),
                         (None, None, 1, .5, 1, "a", None, "2024-02-29", "2024-02-29 01:02:00"))
        self.assertRaises(tartan.DataError, self.db.execute, "SELECT ?", [numpy.uint64(2**63)])

    def test_each_column_gets_a_type_that_holds_its_values(self):
        frame = self.db.to_pandas("SELECT * FROM (VALUES (1, ?1, 1, 'a', 1, ?1), (2, NULL, .5, 'a', 'b', .5), "
                                  "(3, 1, NULL, NULL, x'00', 1))", [2**60 + 1])
        self.assertEqual(list(map(str, frame.dtypes)), ["int64", "Int64", "float64", "object", "object", "object"])
        self.assertEqual([column[0] for _, column in frame.items()], [1, 2**60 + 1, 1, "a", 1, 2**60 + 1])
        self.assertEqual(frame.isna().sum().tolist(), [0, 1, 1, 1, 0, 0])
        self.assertEqual(list(self.db.to_pandas("SELECT 1 AS a, 2 AS a WHERE 0").columns), ["a", "a"])

    def test_a_long_result_with_texts_comes_whole_or_fails(self):
        sql = """SELECT value, iif(value % 7, 'é' || value, NULL), CAST(value % 3 AS BLOB)
                 FROM generate_series(1, 100000)"""
        frame = self.db.to_pandas(sql)
        self.assertTrue(list(frame.itertuples(False, None)) == self.db.execute(sql).fetchall())
        late_fault = "SELECT 'a' || value, json(iif(value = 50000, '{', 1)) FROM generate_series(1, 100000)"
        self.assertRaisesRegex(tartan.Error, "JSON", self.db.to_pandas, late_fault)

    def test_a_query_that_has_run_before_runs_again(self):
        self.db.execute("SELECT 1").fetchall()
        self.assertEqual(self.db.to_pandas("SELECT 1").values.tolist(), [[1]])

    def test_only_a_query_has_a_result(self):
        self.db.autocommit = True
        for read in self.db.to_pandas, self.db.to_arrow:
            self.assertRaises(tartan.ProgrammingError, read, "BEGIN")
        self.db.execute("BEGIN")

    def test_a_frame_comes_back_as_it_was_loaded(self):
        count = 70_000
        frame = pandas.DataFrame({"i": range(count), "x y": numpy.arange(count) / 3, "t": [*"abcdefg"] * 10_000})
        self.assertEqual(self.db.load("t", frame), count)
        pandas.testing.assert_frame_equal(self.db.to_pandas("SELECT * FROM t"), frame)

    def test_a_load_is_whole_or_nothing(self):
        self.db.autocommit = True
        self.db.execute("CREATE TABLE t(a UNIQUE)")
        self.assertRaises(tartan.IntegrityError, self.db.load, "t", pandas.DataFrame({"a": [1, 2, 1]}))
        self.assertEqual((self.db.execute("SELECT * FROM t").fetchall(), self.db.in_transaction), ([], False))

    def test_arrow(self):
        result = self.db.to_arrow("SELECT ?", [1])
        self.assertTrue(ctypes.pythonapi.PyCapsule_IsValid(
            ctypes.py_object(result.__arrow_c_stream__()), b"arrow_array_stream"))
        self.assertRaises(tartan.InterfaceError, result.__arrow_c_stream__)


@unittest.skipUnless(HAS_SQLALCHEMY, "needs SQLAlchemy")
class Shop(InFolder):
    def setUp(self):
        super().setUp()
        self.engine = sa.create_engine(f"tartan:///{self.folder}/shop.tartan", future=True)
        self.addCleanup(self.engine.dispose)

    def test_orm(self):
        base = orm.declarative_base()

        class Customer(base):
            __tablename__ = "customer"
            id = sa.Column(sa.Integer, primary_key=True)
            name = sa.Column(sa.String(20), unique=True)
            details = sa.Column(sa.JSON)
            orders = orm.relationship("Order", cascade="all, delete-orphan")

        class Order(base):
            __tablename__ = "order"
            id = sa.Column(sa.Integer, primary_key=True)
            customer_id = sa.Column(sa.ForeignKey("customer.id"), index=True)
            placed = sa.Column(sa.DateTime)

        base.metadata.create_all(self.engine)
        noon = datetime.datetime(2024, 2, 29, 12)
        with orm.Session(self.engine) as session:
            session.add(Customer(name="Hill Farm", details={"cows": 7}, orders=[Order(placed=noon), Order()]))
            session.commit()
            session.add(Customer(name="Hill Farm"))
            self.assertRaises(sa.exc.IntegrityError, session.commit)
            session.rollback()
            conditions = Customer.details["cows"].as_integer() == 7, Customer.name.regexp_match("^H")
            farm = session.scalars(sa.select(Customer).where(*conditions)).one()
            self.assertEqual([order.placed for order in farm.orders], [noon, None])
            session.delete(farm)
            session.commit()
            self.assertEqual(session.query(Order).count(), 0)
        inspector = sa.inspect(self.engine)
        self.assertEqual(inspector.get_foreign_keys("order")[0]["referred_table"], "customer")
        self.assertEqual(inspector.get_unique_constraints("customer")[0]["column_names"], ["name"])

    @unittest.skipUnless(HAS_PANDAS, "needs pandas")
    def test_pandas(self):
        frame = pandas.DataFrame({"a": [1, 2], "b": ["x", None], "c": pandas.to_datetime(["2024-02-29", None])})
        with self.engine.begin() as connection:
            frame.to_sql("t", connection, index=False)
            pandas.testing.assert_frame_equal(pandas.read_sql_table("t", connection), frame)
