package io.tartandb.session;

import java.util.List;

/** The outcome of copying a database from or to SQLite's format: how many rows, and what could not be copied. */
public record Conversion(long rows, List<String> leftOut) {}
