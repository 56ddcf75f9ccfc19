"""All that the package offers. It is a module of its own because programs import `sqlite3.dbapi2` by name."""

import os as _os
import sys as _sys
import warnings as _warnings
from typing import Any as _Any

from .._types import Date, DateFromTicks, Time, TimeFromTicks, Timestamp, TimestampFromTicks
from . import _constants
from ._adapters import PARSE_COLNAMES, PARSE_DECLTYPES, PrepareProtocol
from ._adapters import adapt, adapters, converters, register_adapter, register_converter
from ._base import LEGACY_TRANSACTION_CONTROL
from ._blob import Blob
from ._complete import complete_statement
from ._connection import Connection
from ._cursor import Cursor
from ._errors import DatabaseError, DataError, Error, IntegrityError, InterfaceError, InternalError
from ._errors import NotSupportedError, OperationalError, ProgrammingError, Warning
from ._row import Row
from ._session import enable_callback_tracebacks

apilevel = "2.0"
paramstyle = "qmark"
threadsafety = 3

version_info = (2, 6, 0)
version = "2.6.0"
"""That of the interface, which Python has frozen."""

sqlite_version_info = (3, 54, 1)
sqlite_version = ".".join(map(str, sqlite_version_info))
"""The SQLite whose dialect Tartan speaks. Asking the engine would start the JVM on import."""

Binary = memoryview

_NUMBERS = _constants.RESULT_CODES | _constants.AUTHORIZER_CODES | _constants.LIMITS | _constants.CONFIGS
globals().update(_NUMBERS)

_FACTORY_POSITION = 4


def connect(database: str | bytes | _os.PathLike[str] | _os.PathLike[bytes], *args: _Any, **kwargs: _Any) -> _Any:
    """Takes what `Connection` does, and gives an instance of `factory`."""
    _sys.audit("sqlite3.connect", database)
    factory = args[_FACTORY_POSITION] if len(args) > _FACTORY_POSITION else kwargs.get("factory", Connection)
    connection = factory(database, *args, **kwargs)
    _sys.audit("sqlite3.connect/handle", connection)
    return connection


def enable_shared_cache(enable: bool) -> None:
    """Changes nothing, since a process's connections to one file always share a cache."""
    _warnings.warn("enable_shared_cache is deprecated: use the URI parameter cache=shared", DeprecationWarning, 2)


def __getattr__(name: str) -> _Any:
    if name != "OptimizedUnicode":
        raise AttributeError(f"module 'tartan.sqlite3' has no attribute '{name}'")
    _warnings.warn("OptimizedUnicode is deprecated: it is another name for str", DeprecationWarning, 2)
    return str


__all__ = [
    "apilevel", "paramstyle", "threadsafety", "version", "version_info", "sqlite_version", "sqlite_version_info",
    "connect", "Connection", "Cursor", "Row", "Blob", "complete_statement", "enable_callback_tracebacks",
    "adapt", "adapters", "converters", "register_adapter", "register_converter", "PrepareProtocol",
    "PARSE_COLNAMES", "PARSE_DECLTYPES", "LEGACY_TRANSACTION_CONTROL", "enable_shared_cache",
    "Warning", "Error", "InterfaceError", "DatabaseError", "DataError", "OperationalError", "IntegrityError",
    "InternalError", "ProgrammingError", "NotSupportedError",
    "Binary", "Date", "Time", "Timestamp", "DateFromTicks", "TimeFromTicks", "TimestampFromTicks",
]
__all__ += list(_NUMBERS)
