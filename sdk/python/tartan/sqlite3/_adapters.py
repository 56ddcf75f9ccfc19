"""Adapters turn Python's objects into values to store, and converters turn stored values back."""

import datetime
import sys
import warnings
from collections.abc import Callable
from typing import Any

from ._arguments import text_argument
from ._errors import ProgrammingError

PARSE_DECLTYPES = 1
PARSE_COLNAMES = 2

Converter = Callable[[bytes], Any]

_NO_DEFAULT = object()


class PrepareProtocol:
    """What an object's `__conform__` is given when the object is to be stored."""


adapters: dict[tuple[type, type], Callable[[Any], Any]] = {}
converters: dict[str, Converter] = {}

adapted_plain_types: set[type] = set()
"""The types with an adapter that the extension would store without asking."""


def register_adapter(type: type, adapter: Callable[[Any], Any], /) -> None:
    adapters[type, PrepareProtocol] = adapter
    if type in (int, float, str, bytes, None.__class__):
        adapted_plain_types.add(type)


def register_converter(typename: str, converter: Converter, /) -> None:
    converters[text_argument(typename, "register_converter() argument 1").upper()] = converter


def adapt(obj: Any, proto: Any = PrepareProtocol, alt: Any = _NO_DEFAULT, /) -> Any:
    """Asks a registered adapter, then the protocol and then the object, as PEP 246 has it."""
    adapter = adapters.get((type(obj), proto))
    if adapter is not None:
        return adapter(obj)
    for owner, method, argument in ((proto, "__adapt__", obj), (obj, "__conform__", proto)):
        ask = getattr(owner, method, None)
        try:
            adapted = None if ask is None else ask(argument)
        except TypeError:
            continue
        if adapted is not None:
            return adapted
    if alt is _NO_DEFAULT:
        raise ProgrammingError("can't adapt")
    return alt


def converter_for(name: str, declared_type: str, detect_types: int) -> Converter | None:
    """A type in brackets in a column's name comes before the first word of its declared type."""
    converter = None
    if detect_types & PARSE_COLNAMES:
        inside, bracket, _ = name.partition("[")[2].partition("]")
        converter = converters.get(inside.rpartition("[")[2].upper()) if bracket else None
    if converter is None and detect_types & PARSE_DECLTYPES and declared_type:
        converter = converters.get(declared_type.replace("(", " ").partition(" ")[0].upper())
    return converter


def _to_date(text: bytes) -> datetime.date:
    year, month, day = text.split(b"-")
    return datetime.date(int(year), int(month), int(day))


def _to_timestamp(text: bytes) -> datetime.datetime:
    date, time = text.split(b" ")
    whole, _, fraction = time.partition(b".")
    hour, minute, second = whole.split(b":")
    microsecond = int(fraction[:6].ljust(6, b"0"))
    return datetime.datetime.combine(_to_date(date), datetime.time(int(hour), int(minute), int(second), microsecond))


def _default(what: str, work: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """From Python 3.12 on, each use warns, at the line of the first caller outside this package."""
    def warn_and_work(value: Any) -> Any:
        level = 1
        while sys._getframe(level - 1).f_globals.get("__package__") == __package__:
            level += 1
        warnings.warn(f"The default {what} is deprecated as of Python 3.12", DeprecationWarning, level)
        return work(value)
    return warn_and_work if sys.version_info >= (3, 12) else work


register_adapter(datetime.date, _default("date adapter", datetime.date.isoformat))
register_adapter(datetime.datetime, _default("datetime adapter", lambda moment: moment.isoformat(" ")))
register_converter("date", _default("date converter", _to_date))
register_converter("timestamp", _default("timestamp converter", _to_timestamp))
