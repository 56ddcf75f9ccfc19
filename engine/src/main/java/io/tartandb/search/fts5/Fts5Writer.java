package io.tartandb.search.fts5;

import io.tartandb.catalog.Errors;
import io.tartandb.function.source.SourceHost;
import io.tartandb.function.text.LocalizedText;
import io.tartandb.search.fulltext.Documents;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.fulltext.TextWriter;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import io.tartandb.virtual.Declaration;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Changes an FTS5 table. A command has its argument in the rank. */
final class Fts5Writer extends TextWriter {
    private final Declaration declaration;
    private final Fts5Options options;

    Fts5Writer(Fts5Table table, Declaration declaration, Fts5Options options, SourceHost host) {
        super(table, host);
        this.declaration = declaration;
        this.options = options;
    }

    @Override
    protected long add(@Nullable Value[] row, boolean replace) {
        Value given = orNull(row[columns + 2]);
        Value[] values = valuesOf(row, null);
        long rowid = given.isNull() ? documents().nextRowid() : given.asLong();
        if (!given.isNull()) {
            makeWay(rowid, replace);
        }
        documents().add(rowid, values);
        return rowid;
    }

    private Value[] valuesOf(@Nullable Value[] row, Value @Nullable [] old) {
        Value[] values = merged(row, old);
        for (Value value : values) {
            if (!options.hasLocales && !LocalizedText.localeOf(value).isNull()) {
                throw new TartanException(ErrorCode.TYPE_MISMATCH, "fts5_locale() requires locale=1");
            }
        }
        return values;
    }

    @Override
    public boolean replacesWholeRows() {
        return false;
    }

    @Override
    public void update(long rowid, @Nullable Value[] changes, boolean replace) {
        Documents documents = documents();
        if (!(Numbers.parseIfNumber(Objects.requireNonNullElse(changes[columns + 2], Value.of(rowid)))
                instanceof IntegerValue moved)) {
            throw new TartanException(ErrorCode.TYPE_MISMATCH, "datatype mismatch");
        }
        Value[] old = documents.row(rowid);
        Value[] values = valuesOf(changes, old);
        boolean stays = moved.asLong() == rowid;
        if (stays && indexedAmong(changes) == 0 && options.content != TextOptions.ContentKind.EXTERNAL) {
            if (old != null) {
                documents.store(rowid, values);
            }
            return;
        }
        if (options.content == TextOptions.ContentKind.NONE
                && (!options.erases || indexedAmong(changes) < columns - options.unindexed.cardinality())) {
            throw Errors.invalid("cannot UPDATE "
                    + (options.erases ? "a subset of columns on fts5 contentless-delete" : "contentless fts5")
                    + " table: " + declaration.name());
        }
        if (old == null && options.content == TextOptions.ContentKind.STORED) {
            return;
        }
        if (!stays) {
            makeWay(moved.asLong(), replace);
        }
        delete(rowid);
        documents.add(moved.asLong(), values);
    }

    private long indexedAmong(@Nullable Value[] changes) {
        return IntStream.range(0, columns)
                .filter(i -> changes[i] != null && !options.unindexed.get(i))
                .count();
    }

    @Override
    public void delete(long rowid) {
        if (options.content == TextOptions.ContentKind.NONE && !options.erases) {
            throw Errors.invalid("cannot DELETE from contentless fts5 table: " + declaration.name());
        }
        documents().remove(rowid, settings().deletesSecurely());
        checkTotals();
    }

    /** Only values that were never indexed, in a table that has no content of its own, can take a count below zero. */
    private void checkTotals() {
        if (options.content != TextOptions.ContentKind.STORED
                && Arrays.stream(documents().index().totals()).anyMatch(total -> total < 0)) {
            throw new TartanException(
                    ErrorCode.CORRUPT,
                    "database disk image is malformed: the row to delete is not in the index of " + declaration.name());
        }
    }

    private Fts5Settings settings() {
        return new Fts5Settings(declaration, host);
    }

    @Override
    protected void run(String command, @Nullable Value[] row) {
        Value argument = orNull(row[columns + 1]);
        Value rowid = orNull(row[columns + 2]);
        Documents documents = documents();
        switch (command) {
            case "delete" -> {
                refuse(
                        options.content == TextOptions.ContentKind.STORED,
                        "'delete' may only be used with a contentless or external content fts5 table");
                refuse(options.erases, "'delete' may not be used with a contentless_delete=1 table");
                if (!rowid.isNull()) {
                    documents.remove(
                            rowid.asLong(), valuesOf(row, null), settings().deletesSecurely());
                    checkTotals();
                }
            }
            case "delete-all" -> {
                refuse(
                        options.content == TextOptions.ContentKind.STORED,
                        "'delete-all' may only be used with a contentless or external content fts5 table");
                documents.clearIndex();
            }
            case "merge" -> {
                if (argument.asLong() < 0) {
                    documents.index().optimize(host::tick);
                } else {
                    documents
                            .index()
                            .merge(
                                    argument.asLong() == 0
                                            ? Integer.MAX_VALUE
                                            : settings().userMergeWidth(),
                                    host::tick);
                }
            }
            case "integrity-check" -> documents.check(argument.asLong() != 0);
            default -> {
                documents.index().flush();
                settings().set(command, argument);
            }
        }
    }

    private static void refuse(boolean isRefused, String reason) {
        if (isRefused) {
            throw Errors.invalid(reason);
        }
    }
}
