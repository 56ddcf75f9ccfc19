"""Python's `sqlite3` module over Tartan: `import tartan.sqlite3 as sqlite3`. The README lists where they differ."""

from .dbapi2 import *  # noqa: F401, F403
from .dbapi2 import __getattr__  # noqa: F401
