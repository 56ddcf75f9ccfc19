from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ._cursor import Cursor


class Row:
    """As `sqlite3.Row`: values by position, or by name in any case of ASCII letters."""

    __slots__ = ("_description", "_values")
    _description: tuple[tuple[Any, ...], ...]
    _values: tuple[Any, ...]

    def __new__(cls, cursor: Cursor, values: tuple[Any, ...], /) -> Row:
        if not issubclass(type(cursor), Cursor):
            raise TypeError(f"Row() argument 1 must be sqlite3.Cursor, not {type(cursor).__name__}")
        if not isinstance(values, tuple):
            raise TypeError(f"Row() argument 2 must be tuple, not {type(values).__name__}")
        row = object.__new__(cls)
        row._description, row._values = cursor._description or (), values
        return row

    def keys(self) -> list[str]:
        return [column[0] for column in self._description]

    def __getitem__(self, key: int | slice | str) -> Any:
        if isinstance(key, str):
            folded = key.lower() if key.isascii() else None
            for index, column in enumerate(self._description):
                if column[0] == key or (column[0].lower() == folded and column[0].isascii()):
                    return self._values[index]
            raise IndexError("No item with that key")
        if not isinstance(key, (int, slice)):
            raise IndexError("Index must be int or string")
        return self._values[key]

    def __len__(self) -> int:
        return len(self._values)

    def __iter__(self) -> Iterator[Any]:
        return iter(self._values)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Row):
            return NotImplemented
        return self._description == other._description and self._values == other._values

    def __hash__(self) -> int:
        return hash((self._description, self._values))

    def __reduce__(self) -> Any:
        raise TypeError(f"cannot pickle '{type(self).__name__}' object")


Sequence.register(Row)
