"""SQLAlchemy's dialect for tartan:///shop.tartan, which is its SQLite dialect over `tartan.sqlite3`."""

from typing import Any

from sqlalchemy.dialects.sqlite.pysqlite import SQLiteDialect_pysqlite

from . import sqlite3


class TartanDialect(SQLiteDialect_pysqlite):  # type: ignore[misc]
    """Its `name` stays "sqlite", since Alembic, pandas and `sqlite_where` go by that."""

    driver = "tartan"
    supports_statement_cache = True

    @classmethod
    def import_dbapi(cls) -> Any:
        return sqlite3

    dbapi = import_dbapi  # As SQLAlchemy 1.4 calls it.
