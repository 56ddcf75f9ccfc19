from __future__ import annotations

import operator
import os
import sys
from typing import Any

from ._arguments import INT_MAX, contiguous_bytes, int_argument
from ._base import BaseConnection
from ._errors import ProgrammingError
from ._session import Session


class Blob:
    """As `sqlite3.Blob`: a file of fixed length, whose bytes can also be indexed and sliced."""

    _connection: BaseConnection
    _handle: int
    _length: int
    _position: int

    # Indexing must not make it pass for a sequence, each of whose bytes would be a call to the engine.
    __iter__ = None

    def __new__(cls) -> Blob:
        raise TypeError("cannot create 'sqlite3.Blob' instances")

    @classmethod
    def _opened(cls, connection: BaseConnection, handle: int, length: int) -> Blob:
        blob = object.__new__(cls)
        blob._connection, blob._handle, blob._length, blob._position = connection, handle, length, 0
        return blob

    def _check(self) -> Session:
        session = self._connection._check()
        if not self._handle:
            raise ProgrammingError("Cannot operate on a closed blob.")
        return session

    def close(self) -> None:
        self._connection._check()
        self._release()

    def _release(self) -> None:
        handle, self._handle = self._handle, 0
        if handle and self._connection._session.is_open:
            self._connection._session.close_blob(handle)

    def __del__(self) -> None:
        self._release()

    def read(self, length: int = -1, /) -> bytes:
        length, left = int_argument(length), self._length - self._position
        data = self._check().read_blob(self._handle, self._position, left if length < 0 else min(length, left))
        self._position += len(data)
        return data

    def write(self, data: bytes, /) -> None:
        content = contiguous_bytes(data)
        session = self._check()
        if len(content) > self._length - self._position:
            raise ValueError("data longer than blob length")
        session.write_blob(self._handle, self._position, content)
        self._position += len(content)

    def tell(self) -> int:
        self._check()
        return self._position

    def seek(self, offset: int, origin: int = os.SEEK_SET, /) -> None:
        offset, origin = int_argument(offset), int_argument(origin)
        self._check()
        start = {os.SEEK_SET: 0, os.SEEK_CUR: self._position, os.SEEK_END: self._length}.get(origin)
        if start is None:
            raise ValueError("'origin' should be os.SEEK_SET, os.SEEK_CUR, or os.SEEK_END")
        if start + offset > INT_MAX:
            raise OverflowError("seek offset results in overflow")
        if not 0 <= start + offset <= self._length:
            raise ValueError("offset out of blob range")
        self._position = start + offset

    def __len__(self) -> int:
        self._check()
        return self._length

    def _offset_of(self, key: Any) -> int:
        if not hasattr(type(key), "__index__"):
            raise TypeError("Blob indices must be integers")
        index = operator.index(key)
        if abs(index) > sys.maxsize:
            raise IndexError("cannot fit 'int' into an index-sized integer")
        if not -self._length <= index < self._length:
            raise IndexError("Blob index out of range")
        return index % self._length

    def _span(self, offsets: range) -> tuple[int, bytes]:
        """Where the lowest of some offsets is, and the bytes from there to the highest."""
        low, high = sorted((offsets[0], offsets[-1]))
        return low, self._check().read_blob(self._handle, low, high - low + 1)

    def __getitem__(self, key: int | slice) -> int | bytes:
        session = self._check()
        if not isinstance(key, slice):
            return session.read_blob(self._handle, self._offset_of(key), 1)[0]
        offsets = range(self._length)[key]
        return self._span(offsets)[1][::offsets.step] if offsets else b""

    def __setitem__(self, key: int | slice, value: Any) -> None:
        session = self._check()
        if not isinstance(key, slice):
            offset = self._offset_of(key)
            if not 0 <= operator.index(value) < 256:
                raise ValueError("byte must be in range(0, 256)")
            return session.write_blob(self._handle, offset, bytes([value]))
        offsets = range(self._length)[key]
        if not offsets:
            return
        content = contiguous_bytes(value)
        if len(content) != len(offsets):
            raise IndexError("Blob slice assignment is wrong size")
        low, before = self._span(offsets)
        span = bytearray(before)
        span[::offsets.step] = content
        session.write_blob(self._handle, low, bytes(span))

    def __delitem__(self, key: int | slice) -> None:
        self._check()
        raise TypeError(f"Blob doesn't support {'slice' if isinstance(key, slice) else 'item'} deletion")

    def __enter__(self) -> Blob:
        self._check()
        return self

    def __exit__(self, error_type: object, error: object, traceback: object, /) -> None:
        self._check()
        self._release()
