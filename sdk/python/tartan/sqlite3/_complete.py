"""Whether a text ends a statement. It is worked out here, since asking the engine would start the JVM."""

import re

from ._arguments import text_argument

_TOKEN = r"""(?xs) \s+ | --[^\n]* | /\*.*?\*/
           | ( '[^']*' | "[^"]*" | `[^`]*` | \[[^]]*] | [\w$]+ | /\* | . )"""
_UNCLOSED = ("'", '"', "`", "[", "/*")
_BEFORE_TRIGGER: tuple[list[str], ...] = ([], ["TEMP"], ["TEMPORARY"])


def _is_trigger(words: list[str]) -> bool:
    start = words[:7]
    if "CREATE" not in start or "TRIGGER" not in start:
        return False
    create = start.index("CREATE")
    return start[0] in ("CREATE", "EXPLAIN") and start[create + 1:start.index("TRIGGER")] in _BEFORE_TRIGGER


def complete_statement(statement: str) -> bool:
    """A semicolon ends a statement, unless that is a trigger, which only `; END ;` does."""
    words: list[str] = []
    has_ended_one = False
    tokens: list[str] = re.findall(_TOKEN, text_argument(statement, "argument 'statement'"))
    for token in filter(None, tokens):
        if token in _UNCLOSED:
            return False
        if token == ";" and (not _is_trigger(words) or words[-2:] == [";", "END"]):
            words, has_ended_one = [], True
        else:
            words.append(token.upper())
    return has_ended_one and not words
