"""The session and statement behind `tartan.connect`: which values they store, and how they refuse the rest."""

import datetime
import sys
from collections.abc import Mapping, Sequence
from typing import Any

from . import _pragmas, _session
from ._errors import DataError, Error, ProgrammingError, error_type
from ._session import Plain, encode

Parameters = Sequence[object] | Mapping[str, Any]


def c_string(text: str, what: str) -> bytes:
    if not isinstance(text, str):
        raise TypeError(f"{what} must be a str, not {type(text).__name__}")
    if "\0" in text:
        raise ProgrammingError(f"{what} holds a NUL character")
    return encode(text)


class Session(_session.Session):
    def error(self, extended_code: int, message: str, sqlstate: str, line: int, column: int) -> Error:
        error = error_type(sqlstate)(message)
        error.code, error.extended_code, error.sqlstate = extended_code & 0xff, extended_code, sqlstate
        error.line, error.column = line, column
        return error

    def adapt(self, value: Any, number: int) -> Plain:
        if isinstance(value, int):
            if not -2**63 <= value < 2**63:
                raise DataError(f"parameter {number} does not fit in 64 bits")
            return value
        if isinstance(value, float):
            return value
        if isinstance(value, str):
            return (encode(value),)
        if isinstance(value, (bytes, bytearray, memoryview)):
            return bytes(value)
        # A value can be one of theirs only if they have been imported. NaT passes for a datetime.
        pandas, numpy = sys.modules.get("pandas"), sys.modules.get("numpy")
        if value is None or (pandas and (value is pandas.NaT or value is pandas.NA)):
            return None
        if isinstance(value, datetime.datetime):
            return value.isoformat(" ")
        if isinstance(value, (datetime.date, datetime.time)):
            return value.isoformat()
        if numpy and isinstance(value, numpy.datetime64):
            return _numpy_time(numpy, value)
        if numpy and isinstance(value, numpy.generic) and value.dtype.kind in "biuf":
            return self.adapt(float(value) if value.dtype.kind == "f" else int(value), number)
        raise ProgrammingError(f"parameter {number} is of a type that cannot be stored: {type(value).__name__}")


def _numpy_time(numpy: Any, value: Any) -> str | None:
    """As the date or datetime of the same instant is stored, with more digits only if it needs them."""
    if numpy.isnat(value):
        return None
    units = ["D"] if numpy.datetime_data(value.dtype)[0] in ("Y", "M", "W", "D") else ["s", "us"]
    unit = next((unit for unit in units if value.astype(f"datetime64[{unit}]") == value), None)
    return str(numpy.datetime_as_string(value, unit=unit)).replace("T", " ")


class Statement(_session.Statement):
    def refresh(self) -> None:
        super().refresh()
        self.description = tuple((name, type, None, None, None, None, None) for name, type in self.columns) or None
        self.only_reads = self._only_reads()

    def _only_reads(self) -> bool:
        if self.keyword.startswith("PRAGMA"):
            return not _pragmas.writes(self.sql)
        return self.keyword.startswith(("SELECT", "VALUES", "EXPLAIN")) or (
            self.keyword.startswith("WITH") and bool(self.columns) and "RETURNING" not in self.sql.upper())

    def arrange(self, parameters: Parameters) -> tuple[object, ...]:
        if isinstance(parameters, Mapping):
            return tuple(_named(parameters, name, number) for number, name in enumerate(self.parameter_names(), 1))
        if isinstance(parameters, (str, bytes, bytearray, memoryview)) or not isinstance(parameters, Sequence):
            raise ProgrammingError(f"parameters are a sequence or a mapping, not {type(parameters).__name__}")
        if len(parameters) != self.parameter_count:
            raise ProgrammingError(f"{len(parameters)} values for {self.parameter_count} parameters")
        return tuple(parameters)


def _named(parameters: Mapping[str, Any], name: str, number: int) -> object:
    for key in (name[1:], name):
        if key and key in parameters:
            return parameters[key]
    raise ProgrammingError(f"no value for parameter {number}")
