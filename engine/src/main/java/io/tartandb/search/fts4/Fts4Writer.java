package io.tartandb.search.fts4;

import io.tartandb.catalog.Errors;
import io.tartandb.function.source.SourceHost;
import io.tartandb.search.fulltext.Documents;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.text.Ascii;
import io.tartandb.virtual.RowWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Changes an FTS3 or FTS4 table. A row that sets the column with the table's name is a command. */
final class Fts4Writer implements RowWriter {
    private final Fts4Table table;
    private final Fts4Options options;
    private final SourceHost host;
    private final int columns;

    Fts4Writer(Fts4Table table, Fts4Options options, SourceHost host) {
        this.table = table;
        this.options = options;
        this.host = host;
        this.columns = options.columns.size();
    }

    @Override
    public long insert(@Nullable Value[] row, boolean replace) {
        Documents documents = table.documents(host);
        Value command = row[columns];
        if (command != null && !command.isNull()) {
            run(Ascii.lower(command.asText()), documents);
            return 0;
        }
        Value[] values = valuesOf(row, null);
        Value docid = Objects.requireNonNullElse(row[columns + 1], Value.NULL);
        Value given = Objects.requireNonNullElse(row[columns + 3], Value.NULL);
        if (!docid.isNull() && !given.isNull()) {
            throw Errors.invalid("a row may set docid or rowid, but not both");
        }
        long rowid = makeWay(docid.isNull() ? given : docid, replace);
        documents.add(rowid, values);
        return rowid;
    }

    /** The columns and the language of a row, with the old values, or else NULL, for those that it does not set. */
    private Value[] valuesOf(@Nullable Value[] row, Value @Nullable [] old) {
        Value[] values = new Value[options.rowWidth()];
        for (int i = 0; i < values.length; i++) {
            values[i] =
                    Objects.requireNonNullElse(row[i < columns ? i : columns + 2], old == null ? Value.NULL : old[i]);
        }
        if (values.length > columns) {
            values[columns] = Value.of(values[columns].asLong());
            if (values[columns].asLong() < 0 || values[columns].asLong() > Integer.MAX_VALUE) {
                throw new TartanException(
                        ErrorCode.CONSTRAINT_CHECK, "constraint failed: a language must be from 0 to 2147483647");
            }
        }
        return values;
    }

    /** Returns the rowid for a new row. */
    private long makeWay(Value given, boolean replace) {
        Documents documents = table.documents(host);
        boolean isStored = options.content == TextOptions.ContentKind.STORED;
        if (!isStored && !(given instanceof IntegerValue)) {
            throw new TartanException(
                    ErrorCode.CONSTRAINT_NOT_NULL,
                    "constraint failed: a table with no content of its own needs a docid");
        }
        if (given.isNull()) {
            return documents.nextRowid();
        }
        long rowid = Numbers.requireInteger(given);
        if (replace && isStored) {
            delete(rowid);
        }
        documents.requireFree(rowid);
        return rowid;
    }

    @Override
    public void update(long rowid, @Nullable Value[] changes, boolean replace) {
        requireContent();
        Documents documents = table.documents(host);
        Value[] old = documents.row(rowid);
        if (old == null) {
            return;
        }
        Value[] values = valuesOf(changes, old);
        Value docid = Objects.requireNonNullElse(changes[columns + 1], Value.of(rowid));
        Value given = docid.isNull() ? Objects.requireNonNullElse(changes[columns + 3], Value.of(rowid)) : docid;
        long moved = !given.isNull() && Numbers.requireInteger(given) == rowid ? rowid : makeWay(given, replace);
        documents.remove(rowid, old, false);
        documents.add(moved, values);
    }

    @Override
    public void delete(long rowid) {
        requireContent();
        table.documents(host).remove(rowid, false);
    }

    private void requireContent() {
        if (options.content == TextOptions.ContentKind.NONE) {
            throw Errors.invalid("the rows of a contentless fts4 table cannot be changed");
        }
    }

    /** Segments merge by themselves as soon as that is due, so there is nothing for {@code merge} to do or {@code automerge} to set. */
    private void run(String command, Documents documents) {
        if (command.equals("optimize")) {
            documents.index().optimize(host::tick);
        } else if (command.equals("rebuild")) {
            requireContent();
            documents.rebuild();
        } else if (command.equals("integrity-check")) {
            documents.check(true);
        } else if (command.equals("flush") || command.matches("merge=([0-9]+|[0-9]*,0*([2-9]|[1-9][0-9]+))")) {
            documents.index().flush();
        } else if (!command.matches("automerge=.+")) {
            throw Errors.invalid("no such fts4 command: " + command);
        }
    }
}
