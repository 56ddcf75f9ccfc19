package io.tartandb.search.fulltext;

import io.tartandb.function.source.SourceHost;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.virtual.RowWriter;
import org.jspecify.annotations.Nullable;

/** What the modules' writers share. A row that sets the column with the table's name is a command. */
public abstract class TextWriter implements RowWriter {
    protected final SourceHost host;
    protected final int columns;
    private final FullTextTable table;

    protected TextWriter(FullTextTable table, SourceHost host) {
        this.table = table;
        this.host = host;
        this.columns = table.options.columns.size();
    }

    /** Adds a row that is not a command, and returns its rowid. */
    protected abstract long add(@Nullable Value[] row, boolean replace);

    /** Runs a command, in lower case, that is the module's own. */
    protected abstract void run(String command, @Nullable Value[] row);

    @Override
    public final long insert(@Nullable Value[] row, boolean replace) {
        Value given = orNull(row[columns]);
        if (given.isNull()) {
            return add(row, replace);
        }
        String command = Ascii.lower(given.asText());
        switch (command) {
            case "optimize" -> documents().index().optimize(host::tick);
            case "flush" -> documents().index().flush();
            case "rebuild" -> documents().rebuild();
            default -> run(command, row);
        }
        return 0;
    }

    protected final Documents documents() {
        return table.documents(host);
    }

    protected static Value orNull(@Nullable Value value) {
        return value == null ? Value.NULL : value;
    }

    /** The columns of a row and any language, with the old values, or else NULL, for those that it does not set. */
    protected final Value[] merged(@Nullable Value[] row, Value @Nullable [] old) {
        Value[] values = new Value[table.options.rowWidth()];
        for (int i = 0; i < values.length; i++) {
            Value given = row[i < columns ? i : table.languagePosition()];
            values[i] = orNull(given == null && old != null ? old[i] : given);
        }
        return values;
    }

    /** Frees a rowid for a new row or refuses it, if the table can tell which rows it has. */
    protected final void makeWay(long rowid, boolean replace) {
        if (replace && (table.options.content == TextOptions.ContentKind.STORED || table.options.erases)) {
            delete(rowid);
        }
        documents().requireFree(rowid);
    }
}
