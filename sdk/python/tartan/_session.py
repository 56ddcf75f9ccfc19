"""What `tartan` and `tartan.sqlite3` share above the extension. Each adds its own errors and rules for values."""

from __future__ import annotations

from collections.abc import Callable
from enum import IntEnum

from . import _native

Plain = int | float | str | bytes | tuple[bytes] | None
"""What the extension stores. The tuple holds a text that is already encoded."""

_SPACE = " \t\n\f\r;"


class Role(IntEnum):
    SCALAR = 0
    DETERMINISTIC = 1
    AGGREGATE = 2
    WINDOW = 3
    COLLATION = 4
    PROGRESS = 5
    TRACE = 6
    AUTHORIZER = 7


class Session(_native.Session):
    """A connection of the library's, which closes when it is dropped."""

    def __init__(self) -> None:
        self.callbacks: dict[object, Callable[..., object]] = {}

    def register(self, role: Role, callback: Callable[..., object] | None, name: str = "", number: int = 0) -> None:
        """The extension drops the entry from `callbacks` once the library has done with it."""
        key = None if callback is None else object()
        if callback is not None:
            self.callbacks[key] = callback
        try:
            self.set_callback(role, name, number, key)
        except BaseException:
            self.callbacks.pop(key, None)
            raise

    def __del__(self) -> None:
        try:
            self.close()
        except Exception:  # The process has forked, or the interpreter is exiting.
            pass


class Statement(_native.Statement):
    def __init__(self, session: Session, sql: str, encoded: bytes) -> None:
        super().__init__(session, encoded)
        self.sql = sql
        self.keyword = skip_comments(sql)[:8].upper()
        """Its first word, and perhaps more."""
        self._names: list[str] | None = None
        self.refresh()

    def refresh(self) -> None:
        """Called again when a change of schema has changed the columns."""
        self.columns = self.describe()

    def parameter_names(self) -> list[str]:
        """Each with its prefix, or "" for a bare `?`."""
        if self._names is None:
            self._names = [self.parameter_name(number + 1) for number in range(self.parameter_count)]
        return self._names


def skip_comments(sql: str) -> str:
    """The text from its first word on."""
    while (sql := sql.lstrip(_SPACE)).startswith(("--", "/*")):
        sql = sql[2:].partition("\n" if sql[0] == "-" else "*/")[2]
    return sql


def encode(text: str) -> bytes:
    """The extension gives bytes that are not UTF-8 as surrogates, which this turns back."""
    return text.encode("utf-8", "surrogateescape")


def quote_name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
