"""libtartan, as tartan.h declares it."""

import ctypes
from ctypes import POINTER, c_bool, c_char_p, c_double, c_int, c_int64, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any

from ._errors import ProgrammingError, error_type

OK, ROW, DONE = 0, 100, 101
NULL, INTEGER, REAL, TEXT, BLOB = range(5)

Handle = c_uint64


class Batch(ctypes.Structure):
    _fields_ = [("values", c_void_p), ("row_count", c_size_t), ("column_count", c_size_t), ("size", c_size_t)]


class _Error(ctypes.Structure):
    _fields_ = [
        ("code", c_int),
        ("extended_code", c_int),
        ("line", c_int),
        ("column", c_int),
        ("sql_state", c_char_p),
        ("message", c_char_p),
    ]


_ARGUMENT_TYPES: dict[str, list[Any]] = {
    "open": [c_char_p, POINTER(c_char_p), POINTER(Handle)],
    "close": [Handle],
    "execute": [Handle, c_char_p, POINTER(c_int64)],
    "interrupt": [Handle],
    "in_transaction": [Handle, POINTER(c_bool)],
    "last_insert_rowid": [Handle, POINTER(c_int64)],
    "prepare": [Handle, c_char_p, POINTER(Handle)],
    "finalize": [Handle],
    "parameter_count": [Handle, POINTER(c_int)],
    "parameter_number": [Handle, c_char_p, POINTER(c_int)],
    "bind_null": [Handle, c_int],
    "bind_integer": [Handle, c_int, c_int64],
    "bind_real": [Handle, c_int, c_double],
    "bind_text": [Handle, c_int, c_char_p, c_size_t],
    "bind_blob": [Handle, c_int, c_char_p, c_size_t],
    "run": [Handle, POINTER(c_int64)],
    "step_batch": [Handle, POINTER(Batch)],
    "column_count": [Handle, POINTER(c_int)],
    "column_name": [Handle, c_int, POINTER(c_char_p)],
    "column_declared_type": [Handle, c_int, POINTER(c_char_p)],
}

library = ctypes.CDLL(str(Path(__file__).with_name("libtartan.so")))
library.tartan_version.restype = c_char_p
library.tartan_last_error.restype = POINTER(_Error)
for _name, _types in _ARGUMENT_TYPES.items():
    getattr(library, "tartan_" + _name).argtypes = _types


def check(code: int) -> int:
    """Returns a result code, or raises the error that it stands for."""
    if code in (OK, ROW, DONE):
        return code
    last = library.tartan_last_error().contents
    sqlstate = last.sql_state.decode()
    error = error_type(sqlstate)(decode(last.message))
    error.code, error.extended_code, error.sqlstate = last.code, last.extended_code, sqlstate
    error.line, error.column = last.line, last.column
    raise error


def call(function: Any, *arguments: object) -> int:
    """Calls a function that runs Java code.

    That code relies on the JVM's signal handlers, which faulthandler replaces when it is enabled or disabled.
    """
    library.tartan_restore_signal_handlers()
    return check(function(*arguments))


def decode(text: bytes) -> str:
    """SQL text may hold any bytes. Those that are not UTF-8 become surrogates, which `encode` turns back."""
    return text.decode("utf-8", "surrogateescape")


def encode(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


def c_string(text: str, what: str) -> bytes:
    if not isinstance(text, str):
        raise TypeError(f"{what} must be a str, not {type(text).__name__}")
    if "\0" in text:
        raise ProgrammingError(f"{what} holds a NUL character")
    return encode(text)
