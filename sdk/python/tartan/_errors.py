"""The exceptions of PEP 249."""


class Warning(Exception):
    """Required by PEP 249, and never raised."""


class Error(Exception):
    """A failure. One that this module finds by itself has the codes of a misuse."""

    code = 21
    """SQLite's primary result code, such as 19 for any constraint."""
    extended_code = 21
    """SQLite's extended result code, such as 2067 for a UNIQUE constraint."""
    sqlstate = "HY010"
    line = 0
    """For a syntax error, the line in its statement, from 1; otherwise 0."""
    column = 0


class InterfaceError(Error):
    """A closed object was used, or the process has forked."""


class DatabaseError(Error):
    pass


class DataError(DatabaseError):
    """A value is of the wrong type or out of range."""


class OperationalError(DatabaseError):
    """The database cannot be opened or written, is busy, or the statement was interrupted."""


class IntegrityError(DatabaseError):
    """A constraint failed."""


class InternalError(DatabaseError):
    """The file is damaged, or Tartan has a bug."""


class ProgrammingError(DatabaseError):
    """The SQL or its parameters are wrong."""


class NotSupportedError(DatabaseError):
    """Tartan lacks the feature."""


_BY_SQLSTATE_CLASS: dict[str, type[Error]] = {
    "07": ProgrammingError,
    "0A": NotSupportedError,
    "22": DataError,
    "23": IntegrityError,
    "42": ProgrammingError,
    "HY": InterfaceError,
    "XX": InternalError,
}


def error_type(sqlstate: str) -> type[Error]:
    return _BY_SQLSTATE_CLASS.get(sqlstate[:2], OperationalError)
