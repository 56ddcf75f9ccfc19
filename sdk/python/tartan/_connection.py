"""Connections and their cursors."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Iterable
from contextlib import AbstractContextManager
from ctypes import c_bool, c_char_p, c_int64
from itertools import islice

from ._errors import InterfaceError, ProgrammingError
from ._library import Handle, c_string, call, decode, library
from ._statement import Parameters, Statement
from ._types import Column, Row


def connect(database: str | os.PathLike[str], *, autocommit: bool = False, **options: str | int) -> Connection:
    """Opens or creates a file, or ":memory:". The options are Tartan's, such as read_only=True."""
    path = c_string(decode(os.fsencode(database)), "the path")
    settings = [
        c_string(f"{name}={int(value) if isinstance(value, bool) else value}", "an option")
        for name, value in options.items()
    ]
    handle = Handle()
    call(library.tartan_open, path, (c_char_p * (len(settings) + 1))(*settings), handle)
    return Connection(handle, autocommit)


class Connection:
    """Made by `connect`. As a context manager it commits, or rolls back if the block raises, and stays open."""

    autocommit: bool
    """If false, `execute` and `executemany` begin a transaction whenever none is open."""

    def __init__(self, handle: Handle, autocommit: bool) -> None:
        self.autocommit = autocommit
        self._handle = handle  # Zero once closed, which the statements see too.
        self._lock = threading.RLock()
        self._process = os.getpid()

    def _turn(self) -> AbstractContextManager[bool]:
        if not self._handle:
            raise InterfaceError("the connection is closed")
        if os.getpid() != self._process:  # The lock may be held by a thread that the fork left behind.
            raise InterfaceError("a connection cannot be used in a forked process")
        return self._lock

    def _execute(self, sql: bytes) -> None:
        with self._turn():
            call(library.tartan_execute, self._handle, sql, None)

    def _prepare(self, sql: str) -> Statement:
        if not self.autocommit and not self.in_transaction:
            self._execute(b"BEGIN")
        return Statement(self._handle, sql)

    def _last_insert_rowid(self) -> int:
        rowid = c_int64()
        call(library.tartan_last_insert_rowid, self._handle, rowid)
        return rowid.value

    @property
    def in_transaction(self) -> bool:
        is_open = c_bool()
        with self._turn():
            call(library.tartan_in_transaction, self._handle, is_open)
        return is_open.value

    def commit(self) -> None:
        with self._turn():
            if self.in_transaction:
                self._execute(b"COMMIT")

    def rollback(self) -> None:
        with self._turn():
            if self.in_transaction:
                self._execute(b"ROLLBACK")

    def cursor(self) -> Cursor:
        with self._turn():
            return Cursor(self)

    def execute(self, sql: str, parameters: Parameters = ()) -> Cursor:
        return self.cursor().execute(sql, parameters)

    def executemany(self, sql: str, parameters: Iterable[Parameters]) -> Cursor:
        return self.cursor().executemany(sql, parameters)

    def executescript(self, script: str) -> None:
        """Runs each statement, up to the first that fails. Neither begins nor commits a transaction by itself."""
        self._execute(c_string(script, "the SQL"))

    def interrupt(self) -> None:
        """Makes the statements under way raise OperationalError. For another thread to call."""
        call(library.tartan_interrupt, self._handle)

    def close(self) -> None:
        """Rolls back any open transaction. Closing again does nothing."""
        if self._handle:
            with self._turn():
                handle, self._handle.value = self._handle.value, 0
                call(library.tartan_close, handle)

    def __del__(self) -> None:
        try:
            self.close()
        except Exception:  # The process has forked, or the interpreter is exiting.
            pass

    def __enter__(self) -> Connection:
        return self

    def __exit__(self, error_type: object, error: object, traceback: object) -> None:
        try:
            if error_type is None:
                self.commit()
        finally:
            if self._handle:
                self.rollback()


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
        self._rows: deque[Row] = deque()
        self._rows_given = 0

    def _turn(self) -> AbstractContextManager[bool]:
        if self._closed:
            raise InterfaceError("the cursor is closed")
        return self.connection._turn()

    def _forget_result(self) -> None:
        self._running = self.description = None
        self._rows.clear()
        self._rows_given = 0
        self.rowcount = -1

    def execute(self, sql: str, parameters: Parameters = ()) -> Cursor:
        """Runs one statement. Give a sequence for `?` parameters, or a mapping for `:name` ones."""
        with self._turn():
            self._forget_result()
            statement = self.connection._prepare(sql)
            statement.bind(parameters)
            if statement.gives_rows:
                self._fetch_from(statement)
                self.description = statement.columns()
            else:
                self.rowcount = statement.run()
            self.lastrowid = self.connection._last_insert_rowid()
        return self

    def executemany(self, sql: str, parameters: Iterable[Parameters]) -> Cursor:
        """Runs one statement for each set of parameters, dropping any rows."""
        with self._turn():
            self._forget_result()
            statement = self.connection._prepare(sql)
            changes = 0
            for each in parameters:
                statement.bind(each)
                changes += statement.run()
            self.rowcount = changes
            self.lastrowid = self.connection._last_insert_rowid()
        return self

    def _fetch_from(self, statement: Statement) -> None:
        self._running = None  # An error ends the run too, and another fetch would start it again.
        self._rows.extend(statement.fetch())
        self._rows_given += len(self._rows)
        if self._rows:
            self._running = statement
        else:
            self.rowcount = self._rows_given

    def fetchone(self) -> Row | None:
        if not self._rows or not self.connection._handle:
            with self._turn():
                if self.description is None:
                    raise ProgrammingError("there is no result to fetch from")
                if self._running:
                    self._fetch_from(self._running)
        return self._rows.popleft() if self._rows else None

    def fetchmany(self, size: int | None = None) -> list[Row]:
        return list(islice(self, self.arraysize if size is None else size))

    def fetchall(self) -> list[Row]:
        return list(self)

    def setinputsizes(self, sizes: object) -> None:
        """Does nothing, as PEP 249 allows."""

    def setoutputsize(self, size: int, column: int | None = None) -> None:
        """Does nothing, as PEP 249 allows."""

    def close(self) -> None:
        self._closed = True
        self._running = None
        self._rows.clear()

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
