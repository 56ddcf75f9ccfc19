"""What a PRAGMA means for the transaction that `tartan.connect` begins unasked."""

from collections.abc import Iterator

from ._session import skip_comments

_SPACE_AND_QUOTES = " \t\n\r\"'`[])"
_OFF = ("off", "false", "no", "0")
_ON = ("on", "true", "yes", "1")

# A rollback would undo these, or a commit would end their effect. The others set an option or report something.
_WRITE = ("apply_backlogs", "incremental_vacuum", "optimize", "repair_clock")
_WRITE_IF_SET = ("application_id", "auto_vacuum", "defer_foreign_keys", "schema_version", "user_version")


def _leading(sql: str) -> Iterator[tuple[str, str]]:
    """The name and the argument, or "", of each PRAGMA before the first statement of another kind."""
    while (sql := skip_comments(sql))[:6].upper() == "PRAGMA":
        pragma, _, sql = sql[6:].partition(";")
        name, _, argument = pragma.lower().replace("(", "=").partition("=")
        yield name.rpartition(".")[2].strip(_SPACE_AND_QUOTES), argument.strip(_SPACE_AND_QUOTES)


def writes(sql: str) -> bool:
    return any(name in _WRITE or (argument and name in _WRITE_IF_SET) for name, argument in _leading(sql))


def foreign_keys_settings(sql: str) -> list[str]:
    return [argument for name, argument in _leading(sql) if name == "foreign_keys" and argument]


def means(setting: str, is_on: bool) -> bool:
    return setting in (_ON if is_on else _OFF)
