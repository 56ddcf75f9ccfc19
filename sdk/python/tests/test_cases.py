"""Runs sdk/cases.json, which describes its own form."""

import json
import os
import tempfile
import unittest
from pathlib import Path

import tartan


def parse(value):
    if not isinstance(value, dict):
        return value
    [(kind, text)] = value.items()
    return {"integer": int, "real": float, "blob": bytes.fromhex}[kind](text)


class SharedCases(unittest.TestCase):
    def test_each_case(self):
        cases = json.loads(Path(os.environ["TARTAN_CASES"]).read_bytes())["cases"]
        self.assertTrue(cases)
        for case in cases:
            with self.subTest(case["name"]), tempfile.TemporaryDirectory() as folder:
                path = Path(folder, "case.tartan")
                db = tartan.connect(path, autocommit=True)
                for step in case["steps"]:
                    if "reopen" in step:
                        db.close()
                        db = tartan.connect(path, autocommit=True, read_only=step["reopen"] == "read-only")
                    elif "error" in step:
                        self.expect_error(db, step)
                    else:
                        self.expect_result(db, step)
                db.close()

    def expect_error(self, db, step):
        with self.assertRaises(tartan.DatabaseError, msg=step["sql"]) as raised:
            self.expect_result(db, step)
        error, expected = raised.exception, step["error"]
        self.assertEqual((error.extended_code, error.sqlstate), (expected["code"], expected["sqlState"]))
        self.assertIn(expected["message"], str(error))

    def expect_result(self, db, step):
        cursor = db.execute(step["sql"], [parse(value) for value in step.get("parameters", [])])
        rows = cursor.fetchall() if cursor.description else None
        if "rows" in step:
            # 1 equals 1.0, but their representations differ.
            self.assertEqual(repr(rows), repr([tuple(map(parse, row)) for row in step["rows"]]))
        if "columns" in step:
            self.assertEqual([column[0] for column in cursor.description], step["columns"])
        if "changes" in step:
            self.assertEqual(cursor.rowcount, step["changes"])
        if "lastInsertRowid" in step:
            self.assertEqual(cursor.lastrowid, parse(step["lastInsertRowid"]))
