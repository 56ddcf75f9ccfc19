from __future__ import annotations

import math
import operator
import os
from collections.abc import Callable, Iterable, Iterator
from threading import get_ident
from typing import Any

from .._session import Role
from . import _config, _copies, _errors
from ._arguments import INT_MAX, contiguous_bytes, int_argument, text_argument
from ._base import LEGACY_TRANSACTION_CONTROL, SQL_LENGTH, VARIABLE_NUMBER, BaseConnection
from ._blob import Blob
from ._constants import AUTHORIZER_CODES, LIMITS, RESULT_CODES
from ._cursor import Cursor
from ._session import RemovedFunction, Session, guarded

_ENGINE_LIMITS = {LIMITS["SQLITE_LIMIT_" + name]: limit for name, limit in dict(
    LENGTH=10**9, SQL_LENGTH=10**9, COLUMN=2000, EXPR_DEPTH=1000, COMPOUND_SELECT=500, VDBE_OP=INT_MAX,
    FUNCTION_ARG=100, ATTACHED=125, LIKE_PATTERN_LENGTH=10**9, VARIABLE_NUMBER=250000, TRIGGER_DEPTH=1000,
    WORKER_THREADS=os.cpu_count() or 1,
).items()}

_MAX_NAME_BYTES = 255
_DENY = AUTHORIZER_CODES["SQLITE_DENY"]


def _checked_level(level: object) -> str | None:
    if level is None:
        return None
    if not isinstance(level, str):
        raise TypeError("isolation_level must be str or None")
    upper = text_argument(level, "isolation_level").encode().upper().decode()
    if upper not in ("", "DEFERRED", "IMMEDIATE", "EXCLUSIVE"):
        raise ValueError("isolation_level string must be '', 'DEFERRED', 'IMMEDIATE', or 'EXCLUSIVE'")
    return upper


def _checked_mode(autocommit: object) -> int:
    if isinstance(autocommit, int) and (isinstance(autocommit, bool) or autocommit == LEGACY_TRANSACTION_CONTROL):
        return autocommit
    raise ValueError("autocommit must be True, False, or sqlite3.LEGACY_TRANSACTION_CONTROL")


def _sign(order: Any) -> int:
    return (order > 0) - (order < 0) if isinstance(order, int) else 0


def _decision(answer: object) -> int:
    return int_argument(answer) if isinstance(answer, int) else _DENY


class Connection(BaseConnection):
    """As `sqlite3.Connection`."""

    Warning, Error, InterfaceError = _errors.Warning, _errors.Error, _errors.InterfaceError
    DatabaseError, DataError, OperationalError = _errors.DatabaseError, _errors.DataError, _errors.OperationalError
    IntegrityError, InternalError = _errors.IntegrityError, _errors.InternalError
    ProgrammingError, NotSupportedError = _errors.ProgrammingError, _errors.NotSupportedError

    row_factory: Callable[[Cursor, tuple[Any, ...]], Any] | None = None
    text_factory: Callable[[bytes], Any] = str

    def __init__(
        self, database: str | bytes | os.PathLike[str] | os.PathLike[bytes], timeout: float = 5.0,
        detect_types: int = 0, isolation_level: str | None = "", check_same_thread: bool = True,
        factory: object = None, cached_statements: int = 128, uri: bool = False, *,
        autocommit: int = LEGACY_TRANSACTION_CONTROL,
    ) -> None:
        """`factory` is for `connect`, which passes it on with the rest."""
        name = os.fsencode(database)
        wait_milliseconds = int(min(max(timeout, 0) * 1000, INT_MAX))
        self._isolation_level = _checked_level(isolation_level)
        self._autocommit = _checked_mode(autocommit)
        self._detect_types = int_argument(detect_types)
        self._cached_statements = int_argument(cached_statements)
        self._thread = get_ident() if check_same_thread else None
        self._limits = dict(_ENGINE_LIMITS)
        self._idle = {}
        self.row_factory, self.text_factory = None, str
        self._session.close()
        self._session = BaseConnection._session
        session = Session()
        options = (b"strict_types=off", b"busy_timeout=%d" % wait_milliseconds)
        session.open(name or b"file:", options, bool(uri) or not name)
        self._session = session
        if autocommit is False:
            session.execute(b"BEGIN")

    # Transactions

    @property
    def isolation_level(self) -> str | None:
        self._check_open()
        return self._isolation_level

    @isolation_level.setter
    def isolation_level(self, level: str | None) -> None:
        self._isolation_level = _checked_level(level)
        if level is None:
            Connection.commit(self)

    @isolation_level.deleter
    def isolation_level(self) -> None:
        raise AttributeError("cannot delete attribute")

    @property
    def autocommit(self) -> int:
        self._check()
        return self._autocommit

    @autocommit.setter
    def autocommit(self, mode: int) -> None:
        session = self._check()
        if _checked_mode(mode) is session.in_transaction:
            session.execute(b"COMMIT" if mode else b"BEGIN")
        self._autocommit = mode

    @property
    def in_transaction(self) -> bool:
        return self._check_open().in_transaction

    @property
    def total_changes(self) -> int:
        return self._check_open().total_changes()

    def _end_transaction(self, sql: bytes) -> None:
        session = self._check()
        if self._autocommit is not True and session.in_transaction:
            session.execute(sql)
        if self._autocommit is False:
            session.execute(b"BEGIN")

    def commit(self) -> None:
        self._end_transaction(b"COMMIT")

    def rollback(self) -> None:
        self._end_transaction(b"ROLLBACK")

    def __enter__(self) -> Connection:
        self._check_open()
        return self

    def __exit__(self, error_type: object, error: object, traceback: object, /) -> None:
        """As in `sqlite3`, a subclass's own `commit` and `rollback` are not called."""
        if error_type is not None:
            return Connection.rollback(self)
        try:
            Connection.commit(self)
        except _errors.Error:
            if self._session.is_open:
                Connection.rollback(self)
            raise

    def close(self) -> None:
        self._check_thread()
        self._check_initialized()
        self._session.close()
        self._idle.clear()

    # Statements

    def cursor(self, factory: Callable[[Connection], Cursor] = Cursor) -> Cursor:
        self._check()
        cursor = factory(self)
        if not isinstance(cursor, Cursor):
            raise TypeError(f"factory must return a cursor, not {type(cursor).__name__}")
        if self.row_factory is not None:
            cursor.row_factory = self.row_factory
        return cursor

    def execute(self, sql: str, parameters: Any = (), /) -> Cursor:
        cursor = Cursor.__new__(Cursor)  # Its `execute` makes the checks that this skips.
        cursor._connection, cursor.row_factory = self, self.row_factory
        return cursor.execute(sql, parameters)

    def executemany(self, sql: str, parameters: Iterable[Any], /) -> Cursor:
        return Connection.cursor(self).executemany(sql, parameters)

    def executescript(self, sql_script: str, /) -> Cursor:
        return Connection.cursor(self).executescript(sql_script)

    def __call__(self, sql: str, /) -> object:
        """Compiles a statement without running it."""
        self._check()
        return self._prepare(sql if isinstance(sql, str) else text_argument(sql, "argument 1"))

    def interrupt(self) -> None:
        self._check_open().interrupt()

    def getlimit(self, category: int, /) -> int:
        self._check()
        if int_argument(category) not in self._limits:
            raise _errors.ProgrammingError("'category' is out of bounds")
        return self._limits[category]

    def setlimit(self, category: int, limit: int, /) -> int:
        before = Connection.getlimit(self, category)
        wanted = before if int_argument(limit) < 0 else min(limit, _ENGINE_LIMITS[category])
        if wanted != before and category not in (SQL_LENGTH, VARIABLE_NUMBER):
            raise _errors.NotSupportedError("only the length of SQL and the number of variables can be limited")
        self._limits[category] = wanted
        self._idle.clear()
        return before

    def getconfig(self, op: int, /) -> bool:
        return _config.get_config(self, op)

    def setconfig(self, op: int, enable: bool = True, /) -> None:
        _config.set_config(self, op, bool(enable))

    def blobopen(self, table: str, column: str, row: int, /, *, readonly: bool = False, name: str = "main") -> Blob:
        handle, length = self._check().open_blob(name, table, column, row, not readonly)
        return Blob._opened(self, handle, length)

    # Callbacks

    def _create(self, role: Role, name: str, count: int, callback: Any) -> None:
        name, count = text_argument(name, "argument 'name'"), int_argument(count)
        session = self._check()
        if not -1 <= count <= self._limits[LIMITS["SQLITE_LIMIT_FUNCTION_ARG"]] or len(name.encode()) > _MAX_NAME_BYTES:
            if role == Role.WINDOW:
                raise _errors.ProgrammingError("bad parameter or other API misuse")
            raise _errors.OperationalError(f"Error creating {'aggregate' if role == Role.AGGREGATE else 'function'}")
        # The engine cannot forget a function, so one that is None stays, as one that fails when it is called.
        if callback is None:
            callback = RemovedFunction(name if role == Role.WINDOW else "")
        session.register(role, callback, name, count)

    def create_function(self, name: str, narg: int, func: Any, *, deterministic: bool = False) -> None:
        self._create(Role.DETERMINISTIC if deterministic else Role.SCALAR, name, narg, func)

    def create_aggregate(self, name: str, n_arg: int, aggregate_class: Any) -> None:
        self._create(Role.AGGREGATE, name, n_arg, aggregate_class)

    def create_window_function(self, name: str, num_params: int, aggregate_class: Any, /) -> None:
        self._create(Role.WINDOW, name, num_params, aggregate_class)

    def create_collation(self, name: str, callback: Any, /) -> None:
        name = text_argument(name, "create_collation() argument 1")
        session = self._check()
        if callback is not None and not callable(callback):
            raise TypeError("parameter must be callable")
        session.register(Role.COLLATION, None if callback is None else lambda *texts: _sign(callback(*texts)), name)

    def set_authorizer(self, authorizer_callback: Callable[..., int] | None) -> None:
        hook = None if authorizer_callback is None else guarded(authorizer_callback, _decision, _DENY)
        self._check().register(Role.AUTHORIZER, hook)

    def set_progress_handler(self, progress_handler: Callable[[], object] | None, n: int) -> None:
        is_off = int_argument(n) < 1 or progress_handler is None
        hook = None if is_off else guarded(progress_handler, operator.truth, True)
        self._check().register(Role.PROGRESS, hook, number=n)

    def set_trace_callback(self, trace_callback: Callable[[str], object] | None) -> None:
        hook = None if trace_callback is None else guarded(trace_callback, lambda result: None, None)
        self._check().register(Role.TRACE, hook)

    # Copies

    def backup(
        self, target: Connection, *, pages: int = -1, progress: Callable[[int, int, int], object] | None = None,
        name: str = "main", sleep: float = 0.250,
    ) -> None:
        """Copies one snapshot in one step, which holds up no writer. So `pages` and `sleep` have nothing to tune."""
        if not isinstance(target, Connection):
            raise TypeError(f"backup() argument 'target' must be sqlite3.Connection, not {type(target).__name__}")
        int_argument(pages)
        math.isnan(sleep)  # Raises for what is not a number.
        name = text_argument(name, "backup() argument 'name'")
        source, destination = self._check(), target._check_open()
        if target is self:
            raise ValueError("target cannot be the same connection instance")
        if progress is not None and not callable(progress):
            raise TypeError("progress argument must be a callable")
        if destination.in_transaction:
            raise _errors.error_of(RESULT_CODES["SQLITE_ERROR"], "destination database is in use")
        destination.restore(source, name)
        if progress is not None:
            progress(RESULT_CODES["SQLITE_DONE"], 0, _copies.query(target, "PRAGMA page_count")[0][0])

    def iterdump(self, *, filter: str | None = None) -> Iterator[str]:
        self._check_open()
        return _copies.dump(self, "%" if filter is None else filter)

    def serialize(self, *, name: str = "main") -> bytes:
        return _copies.serialize(self, text_argument(name, "serialize() argument 'name'"))

    def deserialize(self, data: bytes | str, /, *, name: str = "main") -> None:
        content = data.encode() if isinstance(data, str) else contiguous_bytes(data)
        self._check()
        _copies.deserialize(self, content, text_argument(name, "deserialize() argument 'name'"))

    def __reduce__(self) -> Any:
        raise TypeError(f"cannot pickle '{type(self).__name__}' object")
