"""A prepared statement: Python's values in, and batches of rows out."""

import datetime
import struct
from collections.abc import Mapping, Sequence
from contextlib import suppress
from ctypes import c_char_p, c_int, c_int64, string_at
from typing import Any

from ._errors import DataError, ProgrammingError
from ._library import BLOB, DONE, INTEGER, REAL, TEXT, Batch, Handle, c_string, call, check, decode, encode, library
from ._types import Column, Row

Parameters = Sequence[object] | Mapping[str, Any]

_VALUE = struct.Struct("IIq")  # A tartan_value: type, size, and an integer or an address.
_REAL_VALUE = struct.Struct("8xd")


class Statement:
    """Its caller holds the connection's lock, since closing the connection frees what a batch points to."""

    def __init__(self, connection: Handle, sql: str) -> None:
        self._connection = connection
        self._handle = Handle()
        self._numbers: dict[str, int] = {}
        call(library.tartan_prepare, connection, c_string(sql, "the SQL"), self._handle)
        self._parameter_count = self._count(library.tartan_parameter_count)
        self.gives_rows = self._count(library.tartan_column_count) > 0

    def __del__(self) -> None:
        try:
            if self._connection and self._handle:  # A failure here would replace an error that is about to be read.
                call(library.tartan_finalize, self._handle)
        except Exception:  # The process has forked, or the interpreter is exiting.
            pass

    def _count(self, function: Any) -> int:
        count = c_int()
        check(function(self._handle, count))
        return count.value

    def _describe(self, function: Any, column: int) -> str:
        text = c_char_p()
        check(function(self._handle, column, text))
        return decode(text.value or b"")

    def columns(self) -> tuple[Column, ...]:
        name, declared_type = library.tartan_column_name, library.tartan_column_declared_type
        return tuple(
            (self._describe(name, i), self._describe(declared_type, i), None, None, None, None, None)
            for i in range(self._count(library.tartan_column_count))
        )

    def bind(self, parameters: Parameters) -> None:
        values = parameters if isinstance(parameters, (tuple, list)) else self._in_order(parameters)
        if len(values) != self._parameter_count:
            raise ProgrammingError(f"{len(values)} values for {self._parameter_count} parameters")
        for number, value in enumerate(values, 1):
            check(self._bind(number, value))

    def _in_order(self, parameters: Parameters) -> Sequence[object]:
        if isinstance(parameters, Mapping):
            by_number = {self._number(name): value for name, value in parameters.items()}
            try:
                return [by_number[number] for number in range(1, self._parameter_count + 1)]
            except KeyError as missing:
                raise ProgrammingError(f"no value for parameter {missing}") from None
        if isinstance(parameters, (str, bytes, bytearray, memoryview)) or not isinstance(parameters, Sequence):
            raise ProgrammingError(f"parameters are a sequence or a mapping, not {type(parameters).__name__}")
        return parameters

    def _number(self, name: str) -> int:
        """The number of the parameter with this name, or 0."""
        if name not in self._numbers:
            number, text = c_int(), c_string(name, "a parameter's name")
            with suppress(ProgrammingError):
                call(library.tartan_parameter_number, self._handle, text, number)
            self._numbers[name] = number.value
        return self._numbers[name]

    def _bind(self, number: int, value: object) -> Any:
        if value is None:
            return library.tartan_bind_null(self._handle, number)
        if isinstance(value, int):
            if not -2**63 <= value < 2**63:
                raise DataError(f"parameter {number} does not fit in 64 bits")
            return library.tartan_bind_integer(self._handle, number, value)
        if isinstance(value, float):
            return library.tartan_bind_real(self._handle, number, value)
        if isinstance(value, str):
            text = encode(value)
            return library.tartan_bind_text(self._handle, number, text, len(text))
        if isinstance(value, (bytes, bytearray, memoryview)):
            blob = bytes(value)
            return library.tartan_bind_blob(self._handle, number, blob, len(blob))
        if isinstance(value, datetime.datetime):
            return self._bind(number, value.isoformat(" "))
        if isinstance(value, (datetime.date, datetime.time)):
            return self._bind(number, value.isoformat())
        raise ProgrammingError(f"parameter {number} is of a type that cannot be stored: {type(value).__name__}")

    def run(self) -> int:
        changes = c_int64()
        call(library.tartan_run, self._handle, changes)
        return changes.value

    def fetch(self) -> list[Row]:
        """The next rows, starting a run if none is under way. An empty list ends the run."""
        batch = Batch()
        if call(library.tartan_step_batch, self._handle, batch) == DONE:
            return []
        address = batch.values
        memory = string_at(address, batch.size)
        cells = memoryview(memory)[:batch.row_count * batch.column_count * _VALUE.size]
        values = (
            word if kind == INTEGER
            else decode(memory[word - address:word - address + size]) if kind == TEXT
            else real if kind == REAL
            else memory[word - address:word - address + size] if kind == BLOB
            else None
            for (kind, size, word), (real,) in zip(_VALUE.iter_unpack(cells), _REAL_VALUE.iter_unpack(cells))
        )
        return list(zip(*[values] * batch.column_count))
