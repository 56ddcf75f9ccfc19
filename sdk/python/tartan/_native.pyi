"""libtartan for Python. Each call lets other threads run, and raises what its session's `error` makes.

Both classes are for subclassing, and call the methods that `_session.py` adds to them.
"""

from collections.abc import Iterable
from typing import Any

version: str


def report_unraisable(error: BaseException, source: object, /) -> None:
    """Gives an exception to sys.unraisablehook."""


class Session:
    is_open: bool
    in_transaction: bool

    def open(self, name: bytes, options: tuple[bytes, ...], is_uri: bool, /) -> None: ...
    def close(self) -> None: ...
    def execute(self, script: bytes, /) -> None: ...
    def interrupt(self) -> None: ...
    def total_changes(self) -> int: ...
    def restore(self, source: Session, schema: str, /) -> None: ...
    def set_callback(self, role: int, name: str, number: int, key: object, /) -> None: ...
    def open_blob(self, schema: str, table: str, column: str, rowid: int, writable: bool, /) -> tuple[int, int]: ...
    def read_blob(self, blob: int, offset: int, size: int, /) -> bytes: ...
    def write_blob(self, blob: int, offset: int, data: bytes, /) -> None: ...
    def close_blob(self, blob: int, /) -> None: ...


class Statement:
    parameter_count: int
    changes: int
    last_rowid: int
    running: bool
    has_malformed_text: bool

    def __init__(self, session: Session, sql: bytes, /) -> None: ...
    def parameter_name(self, number: int, /) -> str: ...
    def run_many(self, rows: Iterable[object], /) -> None: ...
    def reset(self) -> None: ...
    def bind(self, parameters: object, /) -> None: ...

    def describe(self) -> tuple[tuple[str, str], ...]:
        """The name and declared type of each column."""

    def query(self, parameters: object, /) -> list[tuple[Any, ...]]:
        """Starts a run, and gives its first rows. While it is `running`, `fetch` gives more."""

    def fetch(self) -> list[tuple[Any, ...]]: ...

    def read_columns(self) -> list[tuple[bytearray, bytearray, list[str | bytes]]]:
        """Runs with what is bound. Gives each column's types, its numbers as 8-byte words, and its texts and blobs."""

    def read_arrow(self) -> object:
        """Runs with what is bound, and gives the capsule of an Arrow stream."""
