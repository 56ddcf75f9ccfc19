#!/usr/bin/env python3
"""Prints UnicodeWeights.java from the Unicode Collation Algorithm's allkeys.txt, version 13.0.0.

Usage: scripts/generate-unicode-weights.py allkeys.txt

Indexes are stored in this order, so another version of the table must become a collation of another name.
"""
import re
import sys
import textwrap

FIRST_IMPLICIT, COMMON_SECONDARY, COMMON_TERTIARY = 0xFB00, 0x20, 2
LINES_PER_CONSTANT = 500  # A class file's strings end at 64 KiB.


def read(path):
    text = open(path, encoding="utf-8").read()
    if "@version 13.0.0" not in text:
        sys.exit(path + " is not version 13.0.0")
    table = {}
    for codes, elements in re.findall(r"^([0-9A-F ]+?) *; (\S+)", text, re.M):
        codes = tuple(int(code, 16) for code in codes.split())
        elements = [[int(weight, 16) for weight in each] for each in re.findall(r"(\w+)\.(\w+)\.(\w+)", elements)]
        is_contraction_kept = len(codes) == 2 and codes[0] >= 0x80
        if max(codes) <= 0xFFFF and (len(codes) == 1 or is_contraction_kept):
            if all(primary < FIRST_IMPLICIT for primary, _, _ in elements):
                table[codes] = [element for element in elements if any(element)]
    primaries = sorted({0} | {element[0] for elements in table.values() for element in elements})
    ranks = {primary: rank for rank, primary in enumerate(primaries)}
    return {
        codes: [(ranks[p], max(0, s - COMMON_SECONDARY), max(0, t - COMMON_TERTIARY)) for p, s, t in elements]
        for codes, elements in table.items()
    }


def base36(number):
    return (base36(number // 36) if number >= 36 else "") + "0123456789abcdefghijklmnopqrstuvwxyz"[number % 36]


def entries(table):
    while table:
        codes = next(iter(table))
        elements = table.pop(codes)
        run = 1
        while len(codes) == len(elements) == 1 and table.get((codes[0] + run,)) == [(elements[0][0] + run, *elements[0][1:])]:
            del table[(codes[0] + run,)]
            run += 1
        weights = ",".join(re.sub(r"(\.0)+$", "", ".".join(map(base36, element))) for element in elements)
        yield "+".join(map(base36, codes)) + ("*" + base36(run) if run > 1 else "") + "=" + weights


lines = textwrap.wrap(" ".join(entries(dict(sorted(read(sys.argv[1]).items())))), 108, break_long_words=False)
blocks = [lines[at:at + LINES_PER_CONSTANT] for at in range(0, len(lines), LINES_PER_CONSTANT)]
constants = ", ".join('"""\n' + "".join(" " * 12 + line + "\n" for line in block) + " " * 12 + '"""' for block in blocks)
print(f"""package io.tartandb.value.unicode;

import java.util.List;

/**
 * Written by {{@code scripts/generate-unicode-weights.py}} from the Default Unicode Collation Element Table 13.0.0, which is copyright 2020
 * Unicode, Inc., and used under the terms at https://www.unicode.org/terms_of_use.html. It must never change.
 *
 * <pre>
 * entry   = char [+ char] [* count] = [element {{, element}}]
 * element = primary [. secondary [. tertiary]]
 * </pre>
 *
 * Numbers are in base 36, and a missing weight is 0. A count stands for a run in which char and primary both go up by one.
 */
final class UnicodeWeights {{
    static final List<String> ENTRIES = List.of({constants});

    private UnicodeWeights() {{}}
}}""")
