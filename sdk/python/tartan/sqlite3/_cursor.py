from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from operator import length_hint
from threading import get_ident
from typing import TYPE_CHECKING, Any

from .._session import encode
from ._adapters import Converter, adapted_plain_types, converter_for
from ._arguments import int_argument, text_argument
from ._base import BaseConnection
from ._errors import OperationalError, ProgrammingError
from ._session import Statement

if TYPE_CHECKING:
    from ._connection import Connection

Values = tuple[Any, ...]

_NO_ROWS: Iterator[Values] = iter(())
_ARRAYSIZE = object()


class _End(StopIteration):
    """The end of the rows, as opposed to a StopIteration that a factory or a converter has let out."""


class Cursor:
    """As `sqlite3.Cursor`. Rows come from the engine in batches, and are converted one by one as they are fetched."""

    row_factory: Callable[[Cursor, Values], Any] | None = None

    # These are what a new cursor starts with. Leaving them to the class keeps it cheap to make one for each query.
    _connection: Connection = None  # type: ignore[assignment]
    _description: tuple[Values, ...] | None = None
    _arraysize = 1
    _rowcount = -1
    _lastrowid: int | None = None
    _rows = _NO_ROWS
    _running: Statement | None = None
    _returned = 0  # How many rows a write has returned, or -1 for any other statement.
    _converters: list[Converter | None] | None = None
    _has_malformed_text = False
    _closed = False
    _in_use = False

    def __init__(self, connection: Connection, /) -> None:
        if not isinstance(connection, BaseConnection):
            raise TypeError(f"Cursor() argument 1 must be sqlite3.Connection, not {type(connection).__name__}")
        if self._in_use:
            raise ProgrammingError("Recursive use of cursors not allowed.")
        if connection._thread not in (None, get_ident()):
            connection._check_thread()
        if self._connection is not None:
            self._forget_result()
            self._description = self._lastrowid = self._converters = self.row_factory = None
            self._arraysize, self._rowcount, self._closed = 1, -1, False
        self._connection = connection

    @property
    def arraysize(self) -> int:
        return self._arraysize

    @arraysize.setter
    def arraysize(self, size: int) -> None:
        self._arraysize = int_argument(size)

    @property
    def connection(self) -> Connection:
        return self._connection

    @property
    def description(self) -> tuple[Values, ...] | None:
        return self._description

    @property
    def rowcount(self) -> int:
        return self._rowcount

    @property
    def lastrowid(self) -> int | None:
        return self._lastrowid

    def _check(self) -> Connection:
        connection = self._connection
        if connection is None:
            raise ProgrammingError("Base Cursor.__init__ not called.")
        if self._closed:
            raise ProgrammingError("Cannot operate on a closed cursor.")
        if self._in_use:
            raise ProgrammingError("Recursive use of cursors not allowed.")
        if not connection._session.is_open or (connection._thread and connection._thread != get_ident()):
            connection._check()
        return connection

    def _forget_result(self) -> None:
        statement, self._running, self._rows = self._running, None, _NO_ROWS
        if statement is not None:
            statement.reset()
            self._connection._keep(statement)

    def execute(self, sql: str, parameters: Any = (), /) -> Cursor:
        if not isinstance(sql, str):
            text_argument(sql, "execute() argument 1")
        connection = self._check()
        if self._description is not None:
            self._forget_result()
            self._description = None
        self._rowcount = -1
        statement = connection._idle.pop(sql, None) or connection._prepare(sql)
        self._in_use = True
        try:
            if statement.is_dml and not connection._session.in_transaction:
                connection._begin_implicitly()
            rows = statement.query(statement.adapt_all(parameters) if adapted_plain_types else parameters)
        finally:
            self._in_use = False
        self._lastrowid = statement.last_rowid
        if statement.description is None:
            self._rowcount = statement.changes if statement.is_dml else -1
            connection._keep(statement)
            return self
        self._description = statement.description
        self._returned = self._rowcount = 0 if statement.is_dml else -1
        if connection._detect_types:
            self._converters = [converter_for(*column, connection._detect_types) for column in statement.columns]
        self._receive(statement, rows)
        return self

    def _receive(self, statement: Statement, rows: list[Values]) -> None:
        self._rows = iter(rows)
        self._has_malformed_text = statement.has_malformed_text
        if self._returned >= 0:
            self._returned += len(rows)
        if statement.running:
            self._running = statement
        else:
            self._connection._keep(statement)

    def executemany(self, sql: str, seq_of_parameters: Iterable[Any], /) -> Cursor:
        if not isinstance(sql, str):
            text_argument(sql, "executemany() argument 1")
        connection = self._check()
        rows = seq_of_parameters if type(seq_of_parameters) in (list, tuple) else iter(seq_of_parameters)
        self._forget_result()
        self._description, self._rowcount = None, -1
        statement = connection._idle.pop(sql, None) or connection._prepare(sql)
        if not statement.keyword or (statement.description is not None and not statement.is_dml):
            raise ProgrammingError("executemany() can only execute DML statements.")
        self._in_use = True
        try:
            if statement.is_dml and not connection._session.in_transaction:
                connection._begin_implicitly()
            statement.run_many(map(statement.adapt_all, rows) if adapted_plain_types else rows)
        finally:
            self._in_use = False
        self._rowcount = statement.changes if statement.is_dml else -1
        connection._keep(statement)
        return self

    def executescript(self, sql_script: str, /) -> Cursor:
        script = text_argument(sql_script, "executescript() argument").encode()
        self._check()._run_script(script)
        return self

    def _refill(self) -> bool:
        """Returns false if there can be no more rows."""
        statement, self._running = self._running, None  # An error ends the run too.
        if statement is None:
            return False
        self._in_use = True
        try:
            self._receive(statement, statement.fetch())
        finally:
            self._in_use = False
        return True

    def _convert(self, row: Values) -> Values:
        self._in_use = True
        try:
            return tuple([self._convert_value(value, index) for index, value in enumerate(row)])
        finally:
            self._in_use = False

    def _convert_value(self, value: Any, index: int) -> Any:
        converter = self._converters[index] if self._converters else None
        if converter is not None:
            if value is None or value == b"":
                return None
            return converter(value if isinstance(value, bytes) else encode(str(value)))
        if not isinstance(value, str):
            return value
        factory = self._connection.text_factory
        if factory is not str:
            return factory(encode(value))
        if self._has_malformed_text and (shown := encode(value).decode(errors="replace")) != value:
            name = self._description[index][0] if self._description else ""
            raise OperationalError(f"Could not decode to UTF-8 column '{name}' with text '{shown}'")
        return value

    def fetchone(self) -> Any:
        try:
            return Cursor.__next__(self)
        except _End:
            return None

    def __next__(self) -> Any:
        connection = self._check()
        row = next(self._rows, None)
        while row is None:
            if not self._refill():
                raise _End
            row = next(self._rows, None)
        if self._converters or self._has_malformed_text or connection.text_factory is not str:
            row = self._convert(row)
        if self._returned > 0 and not length_hint(self._rows):
            self._count_returned()
        return row if self.row_factory is None else self.row_factory(self, row)

    def _count_returned(self) -> None:
        """A write that returns rows has its count once the last of them has been fetched."""
        self._refill()
        if not length_hint(self._rows):
            self._rowcount = self._returned

    def fetchmany(self, size: Any = _ARRAYSIZE) -> list[Any]:
        count = self._arraysize if size is _ARRAYSIZE else int_argument(size)
        return self._one_by_one(count if count > 0 else -1)

    def _one_by_one(self, count: int) -> list[Any]:
        """All the rest, for -1. Goes past any `__next__` of a subclass, which may itself be built on these methods."""
        rows: list[Any] = []
        try:
            while len(rows) != count:
                rows.append(Cursor.__next__(self))
        except _End:
            pass
        return rows

    def fetchall(self) -> list[Any]:
        connection = self._check()
        rows: list[Any] = []
        if self.row_factory is None and not self._converters and connection.text_factory is str and self._returned < 0:
            while not self._has_malformed_text:
                rows += self._rows
                if not self._refill():
                    return rows
        rows += self._one_by_one(-1)
        return rows

    def setinputsizes(self, sizes: object, /) -> None:
        """Does nothing, as PEP 249 allows."""

    def setoutputsize(self, size: object, column: object = None, /) -> None:
        """Does nothing, as PEP 249 allows."""

    def close(self) -> None:
        if self._in_use or self._connection is None:
            self._check()
        self._connection._check()
        self._forget_result()
        self._closed = True

    def __iter__(self) -> Cursor:
        return self

    def __reduce__(self) -> Any:
        raise TypeError(f"cannot pickle '{type(self).__name__}' object")
