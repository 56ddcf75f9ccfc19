package io.tartandb.search.fts4;

import io.tartandb.catalog.Errors;
import io.tartandb.function.source.SourceHost;
import io.tartandb.search.fulltext.Documents;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.fulltext.TextWriter;
import io.tartandb.search.index.InvertedIndex;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.text.NumberText;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Changes an FTS3 or FTS4 table. */
final class Fts4Writer extends TextWriter {
    /** How many pages to write, and the fewest segments to merge. */
    private static final Pattern MERGE = Pattern.compile("merge=(?:[0-9]+|[0-9]*,0*([2-9]|[1-9][0-9]+))");

    private final Fts4Options options;

    Fts4Writer(Fts4Table table, Fts4Options options, SourceHost host) {
        super(table, host);
        this.options = options;
    }

    @Override
    protected long add(@Nullable Value[] row, boolean replace) {
        Value[] values = valuesOf(row, null);
        Value docid = orNull(row[columns + 1]);
        Value given = orNull(row[columns + 3]);
        if (!docid.isNull() && !given.isNull()) {
            throw Errors.invalid("a row may set docid or rowid, but not both");
        }
        long rowid = claim(docid.isNull() ? given : docid, replace);
        documents().add(rowid, values);
        return rowid;
    }

    private Value[] valuesOf(@Nullable Value[] row, Value @Nullable [] old) {
        Value[] values = merged(row, old);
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
    private long claim(Value given, boolean replace) {
        if (options.content != TextOptions.ContentKind.STORED && !(given instanceof IntegerValue)) {
            throw new TartanException(
                    ErrorCode.CONSTRAINT_NOT_NULL,
                    "constraint failed: a table with no content of its own needs a docid");
        }
        if (given.isNull()) {
            return documents().nextRowid();
        }
        long rowid = Numbers.requireInteger(given);
        makeWay(rowid, replace);
        return rowid;
    }

    @Override
    public void update(long rowid, @Nullable Value[] changes, boolean replace) {
        requireContent();
        Documents documents = documents();
        Value[] old = documents.row(rowid);
        if (old == null) {
            return;
        }
        Value[] values = valuesOf(changes, old);
        Value docid = Objects.requireNonNullElse(changes[columns + 1], Value.of(rowid));
        Value given = docid.isNull() ? Objects.requireNonNullElse(changes[columns + 3], Value.of(rowid)) : docid;
        long moved = !given.isNull() && Numbers.requireInteger(given) == rowid ? rowid : claim(given, replace);
        documents.remove(rowid, old, false);
        documents.add(moved, values);
    }

    @Override
    public void delete(long rowid) {
        requireContent();
        documents().remove(rowid, false);
    }

    private void requireContent() {
        if (options.content == TextOptions.ContentKind.NONE) {
            throw Errors.invalid("the rows of a contentless fts4 table cannot be changed");
        }
    }

    @Override
    protected void run(String command, @Nullable Value[] row) {
        Matcher merge = MERGE.matcher(command);
        if (command.equals("integrity-check")) {
            documents().check(true);
        } else if (merge.matches()) {
            long width = merge.group(1) == null
                    ? InvertedIndex.USUAL_MERGE_WIDTH
                    : NumberText.leadingInteger(merge.group(1));
            documents().index().merge((int) Math.min(width, Integer.MAX_VALUE), host::tick);
        } else if (!command.matches("automerge=.+")) {
            throw Errors.invalid("no such fts4 command: " + command);
        }
    }
}
