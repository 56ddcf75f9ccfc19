"""The exceptions of `sqlite3`, which it chooses by SQLite's result code where `tartan` goes by the SQLState."""

from ._constants import RESULT_CODES, RESULT_NAMES


class Warning(Exception):
    pass


class Error(Exception):
    """One that the engine has raised has these two attributes."""

    sqlite_errorcode: int
    sqlite_errorname: str


class InterfaceError(Error):
    pass


class DatabaseError(Error):
    pass


class DataError(DatabaseError):
    pass


class OperationalError(DatabaseError):
    pass


class IntegrityError(DatabaseError):
    pass


class InternalError(DatabaseError):
    pass


class ProgrammingError(DatabaseError):
    pass


class NotSupportedError(DatabaseError):
    pass


_TYPES: dict[int, type[Error]] = {
    RESULT_CODES["SQLITE_" + name]: error_type
    for error_type, names in [
        (InternalError, "INTERNAL"),
        (OperationalError, "ERROR BUSY READONLY INTERRUPT IOERR FULL CANTOPEN"),
        (DataError, "TOOBIG"),
        (IntegrityError, "CONSTRAINT MISMATCH"),
        (ProgrammingError, "MISUSE"),
        (InterfaceError, "RANGE"),
    ]
    for name in names.split()
}

# Programs look for these words, which SQLite always has for these codes.
_MESSAGES = {
    RESULT_CODES["SQLITE_BUSY"]: "database is locked",
    RESULT_CODES["SQLITE_INTERRUPT"]: "interrupted",
    RESULT_CODES["SQLITE_CANTOPEN"]: "unable to open database file",
    RESULT_CODES["SQLITE_MISMATCH"]: "datatype mismatch",
    RESULT_CODES["SQLITE_NOTADB"]: "file is not a database",
}


def error_of(extended_code: int, message: str) -> Exception:
    """Where SQLite's message takes the place of Tartan's, that is kept as the cause."""
    code = extended_code & 0xff
    if code == RESULT_CODES["SQLITE_NOMEM"]:
        return MemoryError(message)
    error = _TYPES.get(code, DatabaseError)(_MESSAGES.get(code, message))
    if str(error) != message:
        error.__cause__ = Error(message)
    error.sqlite_errorcode = extended_code
    error.sqlite_errorname = RESULT_NAMES.get(extended_code) or RESULT_NAMES[code]
    return error
