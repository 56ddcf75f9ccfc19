"""The session and statement behind a `Connection`, with the rules that `sqlite3` has for values and callbacks."""

from collections.abc import Callable
from typing import Any

from .. import _session
from .._native import report_unraisable
from .._session import Plain
from ._adapters import PARSE_COLNAMES, PrepareProtocol, adapt
from ._arguments import INT_MAX, contiguous_bytes, int_argument
from ._constants import RESULT_CODES
from ._errors import ProgrammingError, error_of

_reports_tracebacks = False


def enable_callback_tracebacks(enable: bool, /) -> None:
    """Whether what a callback raises goes to `sys.unraisablehook`."""
    global _reports_tracebacks
    _reports_tracebacks = bool(int_argument(enable))


def _report(error: BaseException, callback: object) -> None:
    if _reports_tracebacks:
        report_unraisable(error, callback)


def guarded(callback: Any, interpret: Callable[[Any], int | None], on_error: int | None) -> Callable[..., int | None]:
    """For a hook, which gives `on_error` in place of raising."""
    def call(*arguments: object) -> int | None:
        try:
            return interpret(callback(*arguments))
        except BaseException as error:
            _report(error, callback)
            return on_error
    return call


class RemovedFunction:
    """Stands for a function that is None. With a name, it fails as one that does not exist."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __call__(self, *arguments: object) -> None:
        raise TypeError("'NoneType' object is not callable")


class Adapted:
    """A parameter that has been through its adapter, and must not go through another."""

    def __init__(self, value: object) -> None:
        self.value = adapt(value, PrepareProtocol, value)


class Session(_session.Session):
    def error(self, extended_code: int, message: str, sqlstate: str, line: int, column: int) -> Exception:
        if "more than one statement" in message:
            return ProgrammingError("You can only execute one statement at a time.")
        return error_of(extended_code, message.removesuffix(f" at line {line}, column {column}"))

    def adapt(self, value: Any, number: int) -> Plain:
        """A function's result, whose number is 0, is not given to an adapter."""
        if number:
            value = value.value if type(value) is Adapted else adapt(value, PrepareProtocol, value)
        if value is None or isinstance(value, (int, float, str, bytes)):
            return value
        try:
            if memoryview(value).nbytes > INT_MAX:
                raise OverflowError("BLOB longer than INT_MAX bytes")
        except TypeError:
            name = type(value).__name__
            raise ProgrammingError(
                f"Error binding parameter {number}: type '{name}' is not supported" if number
                else f"User-defined functions cannot return '{name}' values to SQLite") from None
        return contiguous_bytes(value)

    def callback_failed(self, key: object, method: str, error: BaseException) -> tuple[int, str]:
        callback = self.callbacks.get(key)
        if isinstance(callback, RemovedFunction) and callback.name:
            return RESULT_CODES["SQLITE_ERROR"], f"no such function: {callback.name}"
        _report(error, callback)
        if isinstance(error, MemoryError):
            return RESULT_CODES["SQLITE_NOMEM"], "out of memory"
        if isinstance(error, OverflowError):
            return RESULT_CODES["SQLITE_TOOBIG"], "string or blob too big"
        if not method:
            return RESULT_CODES["SQLITE_ERROR"], "user-defined function raised exception"
        is_missing = isinstance(error, AttributeError) and error.name == method
        fault = "not defined" if is_missing else "raised error"
        return RESULT_CODES["SQLITE_ERROR"], f"user-defined aggregate's '{method}' method {fault}"


class Statement(_session.Statement):
    def __init__(self, session: Session, sql: str, encoded: bytes, detect_types: int) -> None:
        self._detect_types = detect_types
        super().__init__(session, sql, encoded)
        self.is_dml = self.keyword.startswith(("INSERT", "UPDATE", "DELETE", "REPLACE"))

    def refresh(self) -> None:
        super().refresh()
        self.description = tuple((self._shown(name), *[None] * 6) for name, _ in self.columns) or None

    def _shown(self, name: str) -> str:
        before, bracket, _ = name.partition("[")
        return before.removesuffix(" ") if bracket and self._detect_types & PARSE_COLNAMES else name

    def arrange(self, parameters: Any) -> tuple[object, ...]:
        if isinstance(parameters, dict):
            return tuple([_named(parameters, name, number) for number, name in enumerate(self.parameter_names(), 1)])
        if not hasattr(type(parameters), "__getitem__"):
            raise ProgrammingError("parameters are of unsupported type")
        count = len(parameters)
        if count != self.parameter_count:
            raise ProgrammingError("Incorrect number of bindings supplied. The current statement uses "
                                   f"{self.parameter_count}, and there are {count} supplied.")
        return tuple([parameters[index] for index in range(count)])

    def adapt_all(self, parameters: object) -> tuple[Adapted, ...]:
        return tuple(map(Adapted, self.arrange(parameters)))


def _named(parameters: dict[str, object], name: str, number: int) -> object:
    if not name:
        raise ProgrammingError(f"Binding {number} has no name, but you supplied a dictionary (which has only names).")
    try:
        return parameters[name[1:]]
    except LookupError:
        raise ProgrammingError(f"You did not supply a value for binding parameter :{name[1:]}.") from None
