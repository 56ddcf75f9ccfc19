"""The constructors and type objects of PEP 249."""

import datetime
from typing import Any

Binary = bytes
Date = datetime.date
Time = datetime.time
Timestamp = datetime.datetime

Row = tuple[Any, ...]

Column = tuple[str, str, None, None, None, None, None]
"""A name, and a type code: the declared type, or "" if there is none."""


def DateFromTicks(ticks: float) -> datetime.date:
    return Date.fromtimestamp(ticks)


def TimeFromTicks(ticks: float) -> datetime.time:
    return Timestamp.fromtimestamp(ticks).time()


def TimestampFromTicks(ticks: float) -> datetime.datetime:
    return Timestamp.fromtimestamp(ticks)


class _TypeObject:
    """Equals each declared type that contains one of its words."""

    def __init__(self, *words: str) -> None:
        self._words = words

    def __eq__(self, other: object) -> bool:
        return other is self or isinstance(other, str) and any(word in other.upper() for word in self._words)

    def __hash__(self) -> int:
        return hash(self._words)


STRING = _TypeObject("CHAR", "CLOB", "TEXT")
BINARY = _TypeObject("BLOB")
NUMBER = _TypeObject("INT", "REAL", "FLOA", "DOUB", "NUMERIC", "DECIMAL", "BOOL")
DATETIME = _TypeObject("DATE", "TIME")
ROWID = _TypeObject()  # A rowid is declared as any other integer is.
