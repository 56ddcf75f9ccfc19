"""A whole database as SQL text, or as the bytes of a file."""

import os
from collections.abc import Iterator
from typing import Any

from .._session import quote_name
from ._base import BaseConnection
from ._errors import NotSupportedError
from ._session import Session, Statement

_GENERATED_OR_HIDDEN = 6  # The column of table_xinfo that says so.
_SHADOW_TABLES = "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'shadow'"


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
    shadows = {name for name, in query(connection, _SHADOW_TABLES)}
    for name, sql in tables:
        if name in shadows:  # Its virtual table, whose name sorts first, has made it. That has no rows but these.
            yield from _refill(connection, name)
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


def serialize(session: Session, schema: str) -> bytes:
    import tempfile  # It takes longer to import than all of this package.

    if session.in_transaction:  # SQLite would include its changes, whereas BACKUP would leave them out.
        raise NotSupportedError("serialize() cannot be used within a transaction: commit or roll back first")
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
