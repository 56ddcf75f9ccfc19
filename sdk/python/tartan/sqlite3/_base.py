"""The part of a connection that its cursors and blobs use."""

from threading import get_ident

from ._constants import LIMITS, RESULT_CODES
from ._errors import DataError, ProgrammingError, error_of
from ._session import Session, Statement

LEGACY_TRANSACTION_CONTROL = -1

SQL_LENGTH = LIMITS["SQLITE_LIMIT_SQL_LENGTH"]
VARIABLE_NUMBER = LIMITS["SQLITE_LIMIT_VARIABLE_NUMBER"]

_NEVER_OPENED = Session()


class BaseConnection:
    # A subclass may fail to call `__init__`, and must then be told so.
    _session = _NEVER_OPENED
    _thread: int | None = None

    _idle: dict[str, Statement]
    _cached_statements: int
    _detect_types: int
    _isolation_level: str | None
    _autocommit: int
    _limits: dict[int, int]

    def _check_thread(self) -> None:
        if self._thread not in (None, get_ident()):
            raise ProgrammingError(
                "SQLite objects created in a thread can only be used in that same thread. "
                f"The object was created in thread id {self._thread} and this is thread id {get_ident()}.")

    def _check_initialized(self) -> None:
        if self._session is _NEVER_OPENED:
            raise ProgrammingError("Base Connection.__init__ not called.")

    def _check_open(self) -> Session:
        if not self._session.is_open:
            self._check_initialized()
            raise ProgrammingError("Cannot operate on a closed database.")
        return self._session

    def _check(self) -> Session:
        self._check_thread()
        return self._check_open()

    def _prepare(self, sql: str) -> Statement:
        encoded = sql.encode()
        self._check_length(encoded)
        if b"\0" in encoded:
            raise ProgrammingError("the query contains a null character")
        statement = Statement(self._session, sql, encoded, self._detect_types)
        if statement.parameter_count > self._limits[VARIABLE_NUMBER]:
            raise error_of(RESULT_CODES["SQLITE_ERROR"], "too many SQL variables")
        return statement

    def _check_length(self, sql: bytes) -> None:
        if len(sql) > self._limits[SQL_LENGTH]:
            raise DataError("query string is too large")

    def _keep(self, statement: Statement) -> None:
        """Takes back a statement that is not running. The one that has been idle longest makes room."""
        idle = self._idle
        idle[statement.sql] = statement
        if len(idle) > self._cached_statements:
            for sql in list(idle)[:1]:
                idle.pop(sql, None)

    def _begin_implicitly(self) -> None:
        if self._isolation_level is not None and self._autocommit == LEGACY_TRANSACTION_CONTROL:
            self._session.execute(f"BEGIN {self._isolation_level}".encode())

    def _run_script(self, script: bytes) -> None:
        self._check_length(script)
        if self._session.in_transaction and self._autocommit == LEGACY_TRANSACTION_CONTROL:
            self._session.execute(b"COMMIT")
        self._session.execute(script)
