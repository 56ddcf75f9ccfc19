"""Checks of arguments, with the errors that the functions of `sqlite3` give."""

import operator
from typing import Any

INT_MAX = 2**31 - 1


def text_argument(value: Any, what: str) -> str:
    """A str that C can take: one without a NUL or a surrogate."""
    if not isinstance(value, str):
        raise TypeError(f"{what} must be str, not {'None' if value is None else type(value).__name__}")
    if b"\0" in value.encode():
        raise ValueError("embedded null character")
    return value


def int_argument(value: Any) -> int:
    number = operator.index(value)
    if not -INT_MAX - 1 <= number <= INT_MAX:
        raise OverflowError("Python int too large to convert to C int")
    return number


def contiguous_bytes(value: Any) -> bytes:
    try:
        view = memoryview(value)
    except TypeError:
        raise TypeError(f"a bytes-like object is required, not '{type(value).__name__}'") from None
    if not view.c_contiguous:
        raise BufferError("memoryview: underlying buffer is not C-contiguous")
    return view.tobytes()
