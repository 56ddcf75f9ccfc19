"""The switches of `getconfig` and `setconfig`. Three are PRAGMAs, and the rest tell how Tartan always behaves."""

from ._arguments import int_argument
from ._base import BaseConnection
from ._constants import CONFIGS
from ._copies import query
from ._errors import NotSupportedError, OperationalError

_NAMES = {number: name.removeprefix("SQLITE_DBCONFIG_") for name, number in CONFIGS.items()}
_PRAGMAS = dict(ENABLE_FKEY="foreign_keys", LEGACY_ALTER_TABLE="legacy_alter_table", TRUSTED_SCHEMA="trusted_schema")
_ALWAYS_ON = ("ENABLE_TRIGGER", "ENABLE_VIEW", "DQS_DDL", "DQS_DML")


def get_config(connection: BaseConnection, op: int) -> bool:
    name = _NAMES.get(int_argument(op))
    connection._check()
    if name is None:
        raise ValueError(f"unknown config 'op': {op}")
    return bool(query(connection, f"PRAGMA {_PRAGMAS[name]}")[0][0]) if name in _PRAGMAS else name in _ALWAYS_ON


def set_config(connection: BaseConnection, op: int, enable: bool) -> None:
    if get_config(connection, op) == enable:
        return
    name = _NAMES[int_argument(op)]
    if name not in _PRAGMAS:
        raise NotSupportedError(f"SQLITE_DBCONFIG_{name} cannot be changed")
    query(connection, f"PRAGMA {_PRAGMAS[name]} = {int(enable)}")
    if get_config(connection, op) != enable:  # A transaction keeps foreign_keys as it is.
        raise OperationalError("Unable to set config")
