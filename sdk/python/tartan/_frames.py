"""Results as pandas' DataFrames, and DataFrames as tables. pandas is imported only with this module."""

from collections.abc import Iterator
from typing import Any

import numpy
import pandas

from ._session import quote_name
from ._values import Statement

_NULL, _INTEGER, _REAL, _TEXT, _BLOB = range(5)
_EXACT_IN_A_FLOAT = 2**53
_ROWS_PER_PART = 65536
_DECLARED_TYPES = {"b": "BOOLEAN", "i": "INTEGER", "u": "INTEGER", "f": "REAL", "M": "TIMESTAMP"}


def read_frame(statement: Statement) -> Any:
    arrays = [_to_array(*column) for column in statement.read_columns()]
    frame = pandas.DataFrame(dict(enumerate(arrays)), copy=False)
    frame.columns = [name for name, _ in statement.describe()]  # Two may be the same, as a dict's keys may not.
    return frame


def _to_array(type_bytes: bytearray, word_bytes: bytearray, objects: list[str | bytes]) -> Any:
    types, words = numpy.frombuffer(type_bytes, numpy.uint8), numpy.frombuffer(word_bytes, numpy.int64)
    present = {type for type in range(_BLOB + 1) if type in type_bytes}
    if present == {_INTEGER}:
        return words
    if present == {_INTEGER, _NULL}:
        return pandas.arrays.IntegerArray(words, types == _NULL)
    reals, integers = words.view(numpy.float64), words[types == _INTEGER]
    if _REAL in present and not objects and ((-_EXACT_IN_A_FLOAT <= integers) & (integers <= _EXACT_IN_A_FLOAT)).all():
        reals[types == _INTEGER] = integers
        reals[types == _NULL] = numpy.nan
        return reals
    if present <= {_TEXT, _BLOB}:
        return _object_array(objects)
    mixed = numpy.full(len(types), None, object)
    mixed[types == _INTEGER] = integers.astype(object)
    mixed[types == _REAL] = reals[types == _REAL].astype(object)
    mixed[types >= _TEXT] = _object_array(objects)
    return mixed


def _object_array(objects: list[str | bytes]) -> Any:
    try:
        return numpy.fromiter(objects, object, len(objects))
    except ValueError:  # NumPy before 1.23 has only the slower way.
        return numpy.array(objects, object)


def column_definitions(frame: Any) -> str:
    return ", ".join(f"{quote_name(str(name))} {_declared_type(column)}" for name, column in frame.items())


def _declared_type(column: Any) -> str:
    """A column of mixed objects gets no type, so that each keeps its own."""
    is_text = column.dtype.kind == "O" and pandas.api.types.infer_dtype(column.astype(object)) == "string"
    return "TEXT" if is_text else _DECLARED_TYPES.get(column.dtype.kind, "")


def rows_in_parts(frame: Any) -> Iterator[list[tuple[object, ...]]]:
    for start in range(0, len(frame), _ROWS_PER_PART):
        yield list(zip(*(column.tolist() for _, column in frame.iloc[start:start + _ROWS_PER_PART].items())))
