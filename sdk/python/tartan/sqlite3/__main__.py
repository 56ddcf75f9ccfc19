"""`python -m tartan.sqlite3 [filename] [sql]`: runs one statement, or reads statements from a prompt."""

import argparse
import sys

from . import dbapi2

_VERSION = f"SQLite version {dbapi2.sqlite_version}"


def _run(db: dbapi2.Connection, sql: str) -> bool:
    """Prints the rows or the error, and returns whether the statement succeeded."""
    try:
        for row in db.execute(sql):
            print(row)
    except dbapi2.Error as error:
        name = f" ({error.sqlite_errorname})" if hasattr(error, "sqlite_errorname") else ""
        print(f"{type(error).__name__}{name}: {error}", file=sys.stderr)
        return False
    return True


def _read() -> str:
    """A dot command, or as many lines as make a whole statement."""
    text = input("sqlite> ")
    while text.strip() and not text.startswith(".") and not dbapi2.complete_statement(text):
        text += "\n" + input("    ... ")
    return text


def _converse(db: dbapi2.Connection) -> None:
    answers = {".version": dbapi2.sqlite_version, ".help": "Enter SQL code and press enter."}
    while True:
        try:
            text = _read().strip()
            if text == ".quit":
                return
            if text in answers:
                print(answers[text])
            else:
                _run(db, text)
        except KeyboardInterrupt:
            print("\nKeyboardInterrupt", file=sys.stderr)
        except EOFError:
            return


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m tartan.sqlite3", description="Runs SQL on a Tartan database.")
    parser.add_argument("filename", nargs="?", default=":memory:", help="created if missing; by default, in memory")
    parser.add_argument("sql", nargs="?", help="a statement to run, in place of a prompt")
    parser.add_argument("-v", "--version", action="version", version=_VERSION)
    given = parser.parse_args(arguments)
    try:
        db = dbapi2.connect(given.filename, isolation_level=None)
    except dbapi2.Error as error:
        sys.exit(f"{given.filename}: {error}")
    try:
        if given.sql:
            sys.exit(0 if _run(db, given.sql) else 1)
        place = "a transient in-memory database" if given.filename == ":memory:" else repr(given.filename)
        print(f"Tartan, with the dialect of {_VERSION}\nConnected to {place}\n"
              'End each statement with ";". Type ".help" for help, and ".quit" or Ctrl-D to leave.', file=sys.stderr)
        _converse(db)
        sys.exit(0)
    finally:
        db.close()


if __name__ == "__main__":
    main()
