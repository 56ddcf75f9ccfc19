package io.tartandb.search.fulltext;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Errors;
import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.SourceHost;
import io.tartandb.search.index.Counts;
import io.tartandb.search.index.DocumentBuffer;
import io.tartandb.search.index.IndexReader;
import io.tartandb.search.index.InvertedIndex;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.ShadowTable;
import java.util.Arrays;
import java.util.function.IntSupplier;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** A full-text table's rows, their sizes and their index, kept in step, as one statement sees them. */
public final class Documents {
    private static final long CHECKED_BYTES = 4 << 20;

    final TextOptions options;
    final Analyzer analyzer;
    final SourceHost host;
    private final Declaration declaration;
    private final InvertedIndex index;
    private final @Nullable ShadowTable stored;
    private final @Nullable ShadowTable sizes;
    private final @Nullable Content content;
    private final boolean countsBytes;

    Documents(
            Declaration declaration,
            TextOptions options,
            TextShadows shadows,
            Analyzer analyzer,
            SourceHost host,
            IntSupplier mergeWidth) {
        this.declaration = declaration;
        this.options = options;
        this.analyzer = analyzer;
        this.host = host;
        this.index = shadows.indexOf(declaration, options.columns.size(), mergeWidth);
        this.countsBytes = shadows.totals() != null;
        this.stored = shadows.content() == null ? null : declaration.shadow(shadows.content());
        this.sizes = shadows.sizes() == null ? null : declaration.shadow(shadows.sizes());
        ShadowTable rows = stored != null ? stored : sizes;
        this.content = options.content == TextOptions.ContentKind.EXTERNAL
                ? new ExternalContent(declaration, options, host)
                : rows == null ? null : new StoredContent(rows, stored != null, options, host);
    }

    /** Moves to the transaction that the statement is running in now. */
    Documents refresh() {
        Transaction transaction = host.transaction(declaration.namespace());
        index.in(transaction);
        if (stored != null) {
            stored.in(transaction).setCompressed(host.compressesRows());
        }
        if (sizes != null) {
            sizes.in(transaction);
        }
        return this;
    }

    public InvertedIndex index() {
        return index;
    }

    public IndexReader reader() {
        return index.reader(host::tick);
    }

    /** The rows in a range, with the rowid after the columns. */
    RowCursor scan(long first, long last, boolean descending) {
        if (content == null) {
            throw Errors.invalid(declaration.name() + ": table does not support scanning");
        }
        return content.scan(first, last, descending);
    }

    public boolean exists(long rowid) {
        return content != null && content.seek(rowid);
    }

    /** Returns null if there is no such row. */
    public Value @Nullable [] row(long rowid) {
        if (content == null || !content.seek(rowid)) {
            return null;
        }
        Value[] row = new Value[options.rowWidth()];
        Arrays.setAll(row, content::get);
        return row;
    }

    /** A value of a row that the index has. */
    public Value value(long rowid, int column) {
        if (content != null && content.seek(rowid)) {
            return content.get(column);
        }
        if (options.content == TextOptions.ContentKind.NONE || options.toleratesMissingRows) {
            return Value.NULL;
        }
        throw new TartanException(
                ErrorCode.CORRUPT, "missing row " + rowid + " from the content of " + declaration.name());
    }

    public boolean isUnindexed(int column) {
        return options.unindexed.get(column);
    }

    public boolean knowsSizes() {
        return sizes != null || options.content != TextOptions.ContentKind.NONE;
    }

    /** The number of tokens in each column of a row that the index has, or -1 where there is no telling. */
    public long[] sizesOf(long rowid) {
        int columns = options.columns.size();
        if (sizes != null) {
            if (!sizes.seek(rowid)) {
                throw sizes.damaged();
            }
            return Counts.decode(sizes.get(1), columns);
        }
        long[] counted = new long[columns];
        for (int i = 0; i < columns; i++) {
            if (!options.unindexed.get(i)) {
                counted[i] = knowsSizes() ? spansOf(value(rowid, i)).size() : -1;
            }
        }
        return counted;
    }

    public TokenSpans spansOf(Value value) {
        return new TokenSpans(Analyzer.textOf(value), analyzer.tokenizer());
    }

    public long nextRowid() {
        ShadowTable rows = options.content == TextOptions.ContentKind.STORED ? stored : sizes;
        if (rows == null) {
            throw new TartanException(
                    ErrorCode.TYPE_MISMATCH, "datatype mismatch: " + declaration.name() + " needs a rowid");
        }
        return rows.nextRowid();
    }

    /** Refuses a rowid that a stored row has. */
    public void requireFree(long rowid) {
        if (options.content == TextOptions.ContentKind.STORED && exists(rowid)) {
            throw new TartanException(
                    ErrorCode.CONSTRAINT_PRIMARY_KEY, "UNIQUE constraint failed: " + declaration.name() + ".rowid");
        }
    }

    public void add(long rowid, Value[] row) {
        store(rowid, row);
        addToIndex(rowid, row);
    }

    /** Writes what the table keeps of a row, and leaves the index alone. */
    public void store(long rowid, Value[] row) {
        if (stored != null) {
            ((StoredContent) requireNonNull(content)).put(rowid, row);
        }
    }

    private void addToIndex(long rowid, Value[] row) {
        DocumentBuffer buffer = index.edit(false);
        long[] counts = analyzer.invert(rowid, row, options.detail, buffer);
        buffer.endAddition(counts);
        buffer.countBytes(bytesOf(row));
        if (sizes != null) {
            sizes.put(rowid, Counts.encode(counts));
        }
    }

    /** Removes a row if there is one. {@code purges} is as for {@link InvertedIndex#edit}. */
    public void remove(long rowid, boolean purges) {
        if (options.erases && exists(rowid)) {
            index.edit(purges).erase(rowid, sizesOf(rowid));
            forget(rowid);
        } else if (!options.erases) {
            Value[] row = row(rowid);
            if (row != null) {
                remove(rowid, row, purges);
            }
        }
    }

    /** Removes a row that was added with some values. */
    public void remove(long rowid, Value[] row, boolean purges) {
        DocumentBuffer buffer = index.edit(purges);
        buffer.endRemoval(analyzer.invert(rowid, row, options.detail, buffer));
        buffer.countBytes(-bytesOf(row));
        forget(rowid);
    }

    private long bytesOf(Value[] row) {
        long bytes = 0;
        for (int i = 0; countsBytes && i < options.columns.size(); i++) {
            bytes += options.unindexed.get(i) ? 0 : Analyzer.textOf(row[i]).length;
        }
        return bytes;
    }

    private void forget(long rowid) {
        if (sizes != null) {
            sizes.delete(rowid);
        }
        if (stored != null) {
            stored.delete(rowid);
        }
    }

    /** Empties the index. The rows stay, unless they are nothing without it. */
    public void clearIndex() {
        index.clear();
        if (sizes != null) {
            sizes.clear();
        }
        if (stored != null && options.content == TextOptions.ContentKind.NONE) {
            stored.clear();
        }
    }

    public void rebuild() {
        if (options.content == TextOptions.ContentKind.NONE) {
            throw Errors.invalid("'rebuild' may not be used with a contentless "
                    + Ascii.lower(declaration.definition().module().text()) + " table");
        }
        clearIndex();
        forEachRow((row, rowid) -> addToIndex(rowid, row));
    }

    private void forEachRow(ObjLongConsumer<Value[]> action) {
        RowCursor rows = scan(Long.MIN_VALUE, Long.MAX_VALUE, false);
        try {
            Value[] row = new Value[options.rowWidth()];
            while (rows.next()) {
                host.tick();
                Arrays.setAll(row, rows::get);
                action.accept(row, rows.get(row.length).asLong());
            }
        } finally {
            rows.close();
        }
    }

    /** Reads the whole index, and compares it with one that is made afresh from the rows, if they are stored or that is asked for. */
    public void check(boolean withExternalContent) {
        long checksum = reader().checksum();
        if (options.content == TextOptions.ContentKind.STORED
                || (withExternalContent && options.content == TextOptions.ContentKind.EXTERNAL)) {
            Expectation expected = new Expectation();
            forEachRow(expected);
            expected.addUp();
            if (!expected.sizesAgree
                    || (sizes != null && countOf(sizes) != expected.totals[0])
                    || expected.checksum != checksum
                    || !Arrays.equals(expected.totals, Arrays.copyOf(index.totals(), expected.totals.length))) {
                throw ShadowTable.damaged("the full-text index of " + declaration.name());
            }
        }
    }

    private long countOf(ShadowTable table) {
        long count = 0;
        for (boolean more = table.seekAtLeast(Long.MIN_VALUE); more; more = table.seekAfter(table.rowid())) {
            host.tick();
            count++;
        }
        return count;
    }

    /** What the rows say that the index should hold. */
    private final class Expectation implements ObjLongConsumer<Value[]> {
        private final long[] totals = new long[options.columns.size() + 1];
        private DocumentBuffer buffer = new DocumentBuffer(options.columns.size());
        private long checksum;
        private boolean sizesAgree = true;

        @Override
        public void accept(Value[] row, long rowid) {
            long[] counts = analyzer.invert(rowid, row, options.detail, buffer);
            buffer.endAddition(counts);
            sizesAgree &= sizes == null || Arrays.equals(counts, sizesOf(rowid));
            if (buffer.heapBytes() > CHECKED_BYTES) {
                addUp();
            }
        }

        void addUp() {
            checksum += IndexReader.of(buffer, host::tick).checksum();
            buffer.addTotalsTo(totals);
            buffer = new DocumentBuffer(options.columns.size());
        }
    }
}
