"""Connections and their cursors."""

from __future__ import annotations

import os
import threading
import warnings
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager
from itertools import islice
from typing import Any

from . import _files, _pragmas
from ._errors import InterfaceError, OperationalError, ProgrammingError
from ._session import quote_name
from ._types import Column, Row
from ._values import Parameters, Session, Statement, c_string

_CACHED_STATEMENTS = 128
_ISOLATION_LEVELS = ("", "DEFERRED", "IMMEDIATE", "EXCLUSIVE")
_NO_ROWS: Iterator[Row] = iter(())
_process = os.getpid()  # Asking at each call would cost a system call.


def _note_fork() -> None:
    global _process
    _process = os.getpid()


os.register_at_fork(after_in_child=_note_fork)


def connect(database: str | os.PathLike[str], *, autocommit: bool = False, **options: str | int) -> Connection:
    """Opens or creates a file, or ":memory:". The options are Tartan's, such as read_only=True."""
    path = c_string(os.fsencode(database).decode("utf-8", "surrogateescape"), "the path")
    settings = [
        c_string(f"{name}={int(value) if isinstance(value, bool) else value}", "an option")
        for name, value in options.items()
    ]
    session = Session()
    session.open(path, tuple(settings), False)
    return Connection(session, autocommit)


class Connection:
    """Made by `connect`. As a context manager it commits, or rolls back if the block raises, and stays open."""

    def __init__(self, session: Session, autocommit: bool) -> None:
        self._session = session
        self._autocommit = autocommit
        self._isolation_level = ""
        self._has_only_read = False  # Whether the open transaction was begun here, and has nothing to commit.
        self._idle: dict[str, Statement] = {}
        self._lock = threading.RLock()
        self._process = os.getpid()

    def _turn(self) -> AbstractContextManager[bool]:
        if not self._session.is_open:
            raise InterfaceError("the connection is closed")
        if _process != self._process:  # The lock may be held by a thread that the fork left behind.
            raise InterfaceError("a connection cannot be used in a forked process")
        return self._lock

    def _execute(self, sql: bytes) -> None:
        with self._turn():
            self._has_only_read = False
            self._session.execute(sql)

    def _prepare(self, sql: str) -> Statement:
        """Begins a transaction if one is due. The statement is the caller's until it is given to `_keep`."""
        statement = self._idle.pop(sql, None) if type(sql) is str else None
        if statement is None or statement.keyword.startswith("PRAGMA"):
            encoded = c_string(sql, "the SQL")
            if settings := _pragmas.foreign_keys_settings(sql):
                self._make_way_for(settings)
                return Statement(self._session, sql, encoded)
        if not self._autocommit and not self._session.in_transaction:
            self._session.execute(b"BEGIN " + self._isolation_level.encode())
            self._has_only_read = True
        statement = statement or Statement(self._session, sql, encoded)
        if self._has_only_read:
            self._has_only_read = statement.only_reads
        return statement

    def _keep(self, statement: Statement) -> None:
        self._idle[statement.sql] = statement
        if len(self._idle) > _CACHED_STATEMENTS:
            del self._idle[next(iter(self._idle))]

    def _make_way_for(self, settings: list[str]) -> None:
        """Within a transaction, the engine would ignore a change of `foreign_keys`, as SQLite does."""
        if self._has_only_read:
            self.commit()
        if self._session.in_transaction:
            [(is_on,)] = self.execute("PRAGMA foreign_keys")
            if not all(_pragmas.means(setting, bool(is_on)) for setting in settings):
                raise OperationalError("foreign_keys cannot be changed within a transaction: commit or roll back first")

    @property
    def autocommit(self) -> bool:
        """If false, a statement begins a transaction whenever none is open. Making it true commits that."""
        return self._autocommit

    @autocommit.setter
    def autocommit(self, autocommit: bool) -> None:
        with self._turn():
            if autocommit and not self._autocommit:
                self.commit()
            self._autocommit = autocommit

    @property
    def isolation_level(self) -> str | None:
        """None for `autocommit`, as in `sqlite3`. Otherwise the word that follows BEGIN."""
        return None if self._autocommit else self._isolation_level

    @isolation_level.setter
    def isolation_level(self, level: str | None) -> None:
        if level is not None and not (isinstance(level, str) and level.upper() in _ISOLATION_LEVELS):
            raise ProgrammingError(f"isolation_level is None or one of {_ISOLATION_LEVELS}, not {level!r}")
        self.autocommit = level is None
        self._isolation_level = (level or "").upper()

    @property
    def in_transaction(self) -> bool:
        with self._turn():
            return self._session.in_transaction

    def commit(self) -> None:
        with self._turn():
            if self._session.in_transaction:
                self._execute(b"COMMIT")

    def rollback(self) -> None:
        with self._turn():
            if self._session.in_transaction:
                self._execute(b"ROLLBACK")

    def cursor(self) -> Cursor:
        with self._turn():
            return Cursor(self)

    def execute(self, sql: str, parameters: Parameters = ()) -> Cursor:
        return Cursor(self).execute(sql, parameters)

    def executemany(self, sql: str, parameters: Iterable[Parameters]) -> Cursor:
        return self.cursor().executemany(sql, parameters)

    def executescript(self, script: str) -> None:
        """Runs each statement, up to the first that fails. Neither begins nor commits a transaction by itself."""
        encoded = c_string(script, "the SQL")
        with self._turn():
            if settings := _pragmas.foreign_keys_settings(script):
                self._make_way_for(settings)
            self._execute(encoded)

    def to_pandas(self, sql: str, parameters: Parameters = ()) -> Any:
        """Runs a query, and gives its result as a DataFrame."""
        from . import _frames

        with self._turn():
            return _frames.read_frame(self._bind_query(sql, parameters))

    def to_arrow(self, sql: str, parameters: Parameters = ()) -> ArrowResult:
        """Runs a query, and gives its result for one reader of Arrow's PyCapsule interface."""
        with self._turn():
            return ArrowResult(self._bind_query(sql, parameters).read_arrow())

    def _bind_query(self, sql: str, parameters: Parameters) -> Statement:
        statement = self._prepare(sql)
        if statement.description is None:
            raise ProgrammingError("the statement is not a query: run it with execute")
        statement.reset()  # One from the cache may still stand at the end of its last result.
        statement.bind(parameters)
        return statement

    def load(self, table: str, source: Any) -> int:
        """Adds all the rows of a DataFrame or a file to a table, or none. Makes the table if there is none.

        Returns the number of rows. A DataFrame's index is left out. The end of a file's name gives its format,
        and what was assumed about its cells comes as warnings.
        """
        with self._turn():
            self.execute("SAVEPOINT tartan_load")
            try:
                if isinstance(source, (str, bytes, os.PathLike)):
                    count = self._load_file(quote_name(table), os.fsdecode(source))
                else:
                    count = self._load_frame(quote_name(table), source)
                self._execute(b"RELEASE tartan_load")
            except BaseException:
                if self._session.in_transaction:
                    self._execute(b"ROLLBACK TO tartan_load; RELEASE tartan_load")
                raise
        return count

    def _load_file(self, table: str, path: str) -> int:
        rows = _files.query_of(path)
        described = self.execute(f"{rows} LIMIT 0", [path]).description or ()
        columns = ", ".join(quote_name(column[0]) for column in described)
        self.execute(f"CREATE TABLE IF NOT EXISTS {table} AS {rows} LIMIT 0", [path])
        count = self.execute(f"INSERT INTO {table}({columns}) {rows}", [path]).rowcount
        for (note,) in self.execute("PRAGMA file_notes").fetchall():
            warnings.warn(note, stacklevel=3)
        return count

    def _load_frame(self, table: str, frame: Any) -> int:
        from . import _frames

        columns = [quote_name(str(column)) for column in frame.columns]
        insert = f"INSERT INTO {table}({', '.join(columns)}) VALUES ({', '.join('?' * len(columns))})"
        self.execute(f"CREATE TABLE IF NOT EXISTS {table}({_frames.column_definitions(frame)})")
        for rows in _frames.rows_in_parts(frame):
            self.executemany(insert, rows)
        return len(frame)

    def interrupt(self) -> None:
        """Makes the statements under way raise OperationalError. For another thread to call."""
        self._session.interrupt()

    def close(self) -> None:
        """Rolls back any open transaction. Closing again does nothing."""
        if self._session.is_open:
            with self._turn():
                self._session.close()
                self._idle.clear()

    def __enter__(self) -> Connection:
        return self

    def __exit__(self, error_type: object, error: object, traceback: object) -> None:
        try:
            if error_type is None:
                self.commit()
        finally:
            if self._session.is_open:
                self.rollback()


class ArrowResult:
    """Made by `Connection.to_arrow`."""

    def __init__(self, capsule: object) -> None:
        self._capsules = [capsule]

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        """The interface leaves it to the reader to convert what is not of the schema that it asked for."""
        if not self._capsules:
            raise InterfaceError("the result has been read already")
        return self._capsules.pop()


class Cursor:
    """Runs statements and streams their rows as tuples. As a context manager it closes."""

    description: tuple[Column, ...] | None = None
    rowcount = -1
    """The rows that the last statement changed, or that it gave once all are fetched; until then -1."""
    lastrowid: int | None = None
    """The rowid of the connection's latest insert, as of the last statement."""
    arraysize = 1

    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        self._closed = False
        self._running: Statement | None = None
        self._rows = _NO_ROWS
        self._rows_given = 0

    def _turn(self) -> AbstractContextManager[bool]:
        if self._closed:
            raise InterfaceError("the cursor is closed")
        return self.connection._turn()

    def _forget_result(self) -> None:
        self._running = self.description = None
        self._rows = _NO_ROWS
        self._rows_given = 0
        self.rowcount = -1

    def execute(self, sql: str, parameters: Parameters = ()) -> Cursor:
        """Runs one statement. Give a sequence for `?` parameters, or a mapping for `:name` ones."""
        with self._turn():
            self._forget_result()
            statement = self.connection._prepare(sql)
            rows = statement.query(parameters)
            self.description, self.lastrowid = statement.description, statement.last_rowid
            self._receive(statement, rows)
        return self

    def executemany(self, sql: str, parameters: Iterable[Parameters]) -> Cursor:
        """Runs one statement for each set of parameters, dropping any rows."""
        with self._turn():
            self._forget_result()
            statement = self.connection._prepare(sql)
            statement.run_many(parameters)
            self.rowcount, self.lastrowid = statement.changes, statement.last_rowid
            self.connection._keep(statement)
        return self

    def _receive(self, statement: Statement, rows: list[Row]) -> None:
        self._rows = iter(rows)
        self._rows_given += len(rows)
        if statement.running:
            self._running = statement
            return
        if self.description is None:
            self.rowcount = statement.changes
        elif not rows:
            self.rowcount = self._rows_given
        self.connection._keep(statement)

    def _refill(self) -> bool:
        """Returns false once there are no more rows."""
        with self._turn():
            if self.description is None:
                raise ProgrammingError("there is no result to fetch from")
            statement, self._running = self._running, None  # An error ends the run too.
            if statement is None:
                self.rowcount = self._rows_given
            else:
                self._receive(statement, statement.fetch())
            return statement is not None

    def fetchone(self) -> Row | None:
        row = next(self._rows, None) if self.connection._session.is_open else None
        while row is None and self._refill():
            row = next(self._rows, None)
        return row

    def fetchmany(self, size: int | None = None) -> list[Row]:
        return list(islice(self, self.arraysize if size is None else size))

    def fetchall(self) -> list[Row]:
        rows = list(self._rows)
        while self._refill():
            rows.extend(self._rows)
        return rows

    def setinputsizes(self, sizes: object) -> None:
        """Does nothing, as PEP 249 allows."""

    def setoutputsize(self, size: int, column: int | None = None) -> None:
        """Does nothing, as PEP 249 allows."""

    def close(self) -> None:
        self._closed = True
        self._running = None
        self._rows = _NO_ROWS

    def __iter__(self) -> Cursor:
        return self

    def __next__(self) -> Row:
        row = self.fetchone()
        if row is None:
            raise StopIteration
        return row

    def __enter__(self) -> Cursor:
        return self

    def __exit__(self, error_type: object, error: object, traceback: object) -> None:
        self.close()
