package io.tartandb.search.fulltext;

import io.tartandb.function.source.ScanRequest;

/** One condition that a full-text index is asked to meet. {@code column} is past the table's own for any of them. */
public record Criterion(ScanRequest.Search.Operator operator, int column, String text) {}
