"""Data files as tables. The engine reads them."""

import os

from ._errors import ProgrammingError

# Every row counts towards a column's type, so no later cell can fail to fit.
_CSV = "read_csv(?, sample_size = -1)"
_JSON = "read_json(?, sample_size = -1)"
_READERS = {
    ".csv": _CSV,
    ".tsv": _CSV,
    ".json": _JSON,
    ".jsonl": _JSON,
    ".ndjson": _JSON,
    ".parquet": "read_parquet(?)",
    ".xlsx": "read_xlsx(?, sample_size = -1)",
}


def query_of(path: str) -> str:
    """The query of all a file's rows. Its one parameter is the path."""
    reader = _READERS.get(os.path.splitext(path.lower().removesuffix(".gz"))[1])
    if reader is None:
        raise ProgrammingError(f"cannot load {path}: its name must end in one of {', '.join(_READERS)}")
    return f"SELECT * FROM {reader}"
