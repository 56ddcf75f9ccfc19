"""A whole database as SQL text, or as the bytes of a file."""

import os
from collections.abc import Iterator
from typing import Any

from .._session import quote_name
from ._base import BaseConnection
from ._errors import NotSupportedError, OperationalError
from ._session import Session, Statement

_GENERATED_OR_HIDDEN = 6  # The column of table_xinfo that says so.
_SHADOW_TABLES = "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'shadow'"
_OBJECTS = f"""
    SELECT type, name, sql FROM sqlite_master WHERE sql NOT NULL
    AND iif(name IN ({_SHADOW_TABLES}), substr(name, 1, length(rtrim(name, replace(name, '_', ''))) - 1), name)
    LIKE ?"""


def _stream(session: Session, sql: str, *parameters: object) -> Iterator[tuple[Any, ...]]:
    """The rows as they are stored, whatever factories and converters the connection has."""
    statement = Statement(session, sql, sql.encode(), 0)
    yield from statement.query(parameters)
    while statement.running:
        yield from statement.fetch()


def query(connection: BaseConnection, sql: str, *parameters: object) -> list[tuple[Any, ...]]:
    return list(_stream(connection._check(), sql, *parameters))


def dump(connection: BaseConnection, pattern: str) -> Iterator[str]:
    """Of the objects whose names are LIKE the pattern. A virtual table brings its shadow tables."""
    yield "BEGIN TRANSACTION;"
    objects = query(connection, _OBJECTS, pattern)
    tables = sorted((name, sql) for kind, name, sql in objects if kind == "table")
    shadows = {name for name, in query(connection, _SHADOW_TABLES)}
    for name, sql in tables:
        if name in shadows:  # Its virtual table, whose name sorts first, has made it. That has no rows but these.
            yield from _refill(connection, name)
        elif name == "sqlite_stat1":
            yield 'ANALYZE "sqlite_master";'
            yield from _inserts(connection, name)
        elif not name.startswith("sqlite_"):
            yield sql + ";"
            if not sql.startswith("CREATE VIRTUAL"):
                yield from _inserts(connection, name)
    yield from (sql + ";" for kind, _, sql in objects if kind != "table")
    if "sqlite_sequence" in dict(tables):  # Last, since the inserts above change it.
        yield from _refill(connection, "sqlite_sequence")
    yield "COMMIT;"


def _refill(connection: BaseConnection, table: str) -> Iterator[str]:
    yield f"DELETE FROM {quote_name(table)};"
    yield from _inserts(connection, table)


def _inserts(connection: BaseConnection, table: str) -> Iterator[str]:
    described = query(connection, f"PRAGMA table_xinfo({quote_name(table)})")
    columns = [quote_name(column[1]) for column in described if not column[_GENERATED_OR_HIDDEN]]
    literals = ", ".join(f"quote({column})" for column in columns)
    for row in _stream(connection._check(), f"SELECT {literals} FROM {quote_name(table)}"):
        yield f"INSERT INTO {quote_name(table)} VALUES({','.join(row)});"


def serialize(connection: BaseConnection, schema: str) -> bytes:
    import tempfile  # It takes longer to import than all of this package.

    if not query(connection, "SELECT 1 FROM pragma_database_list WHERE name = ? COLLATE NOCASE", schema):
        raise OperationalError(f"unable to serialize '{schema}'")
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "copy.tartan")
        query(connection, f"BACKUP {quote_name(schema)} TO ? WITH UNCOMMITTED", path)
        with open(path, "rb") as file:
            return file.read()


def deserialize(connection: BaseConnection, content: bytes, schema: str) -> None:
    import tempfile

    # SQLite would let go of the file and leave it as it is, whereas RESTORE would overwrite it.
    if query(connection, "SELECT 1 FROM pragma_database_list WHERE name = ? COLLATE NOCASE AND file != ''", schema):
        raise NotSupportedError("only a database in memory can be replaced by deserialize()")
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "copy.tartan")
        with open(path, "wb") as file:
            file.write(content)
        query(connection, f"RESTORE {quote_name(schema)} FROM ?", path)
