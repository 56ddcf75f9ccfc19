"""A whole database as SQL text, or as the bytes of a file."""

import os
from collections.abc import Iterator
from typing import Any

from .._session import quote_name
from ._base import BaseConnection
from ._errors import NotSupportedError
from ._session import Session, Statement

_GENERATED_OR_HIDDEN = 6  # The column of table_xinfo that says so.


def _stream(session: Session, sql: str, *parameters: object) -> Iterator[tuple[Any, ...]]:
    """The rows as they are stored, whatever factories and converters the connection has."""
    statement = Statement(session, sql, sql.encode(), 0)
    yield from statement.query(parameters)
    while statement.running:
        yield from statement.fetch()


def query(connection: BaseConnection, sql: str, *parameters: object) -> list[tuple[Any, ...]]:
    return list(_stream(connection._check(), sql, *parameters))


def dump(connection: BaseConnection) -> Iterator[str]:
    yield "BEGIN TRANSACTION;"
    objects = query(connection, "SELECT type, name, sql FROM sqlite_master WHERE sql NOT NULL")
    tables = sorted((name, sql) for kind, name, sql in objects if kind == "table")
    for name, sql in tables:
        if not name.startswith("sqlite_"):
            yield sql + ";"
            yield from _inserts(connection, name, sql)
    yield from (sql + ";" for kind, _, sql in objects if kind != "table")
    for name, sql in tables:
        if name == "sqlite_sequence":  # Last, since the inserts above change it.
            yield 'DELETE FROM "sqlite_sequence";'
            yield from _inserts(connection, name, sql)
    yield "COMMIT;"


def _inserts(connection: BaseConnection, table: str, definition: str) -> Iterator[str]:
    described = query(connection, f"PRAGMA table_xinfo({quote_name(table)})")
    columns = [quote_name(column[1]) for column in described if not column[_GENERATED_OR_HIDDEN]]
    target = quote_name(table)
    if definition.startswith("CREATE VIRTUAL"):  # Other tables may refer to its rows by their rowids.
        columns.insert(0, "rowid")
        target += f"({','.join(columns)})"
    literals = ", ".join(f"quote({column})" for column in columns)
    for row in _stream(connection._check(), f"SELECT {literals} FROM {quote_name(table)}"):
        yield f"INSERT INTO {target} VALUES({','.join(row)});"


def serialize(session: Session, schema: str) -> bytes:
    import tempfile  # It takes longer to import than all of this package.

    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "copy.tartan")
        list(_stream(session, f"BACKUP {quote_name(schema)} TO ?", path))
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
