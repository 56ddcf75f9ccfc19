package io.tartandb.search.foreign;

import io.tartandb.catalog.Errors;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.fulltext.TextShadows;
import io.tartandb.search.index.Counts;
import io.tartandb.search.index.DocumentBuffer;
import io.tartandb.search.index.InvertedIndex;
import io.tartandb.search.index.Positions;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Limits;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.ShadowTable;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Fills a table's index with the postings of another, which may come in any order. The last for a term and row counts. */
public final class IndexCopy {
    final TextOptions options;
    private final InvertedIndex index;
    private final @Nullable ShadowTable sizes;

    private IndexCopy(Declaration declaration, TextOptions options, TextShadows shadows, Transaction transaction) {
        this.options = options;
        this.index = shadows.indexOf(declaration, options.columns.size(), () -> InvertedIndex.USUAL_MERGE_WIDTH)
                .in(transaction);
        this.sizes = shadows.sizes() == null
                ? null
                : declaration.shadow(shadows.sizes()).in(transaction);
    }

    /** Runs a reader. Its bytes may be damaged, and so may a table of totals, which is kept as it came. */
    public static void fill(
            Declaration declaration,
            TextOptions options,
            TextShadows shadows,
            Transaction transaction,
            Consumer<IndexCopy> reader) {
        try {
            IndexCopy copy = new IndexCopy(declaration, options, shadows, transaction);
            ShadowTable totals = shadows.totals() == null
                    ? null
                    : declaration.shadow(shadows.totals()).in(transaction);
            if (totals != null && totals.seek(0)) {
                Counts.decode(totals.get(1), options.columns.size() + 2);
            }
            reader.accept(copy);
            copy.index.flush();
        } catch (BufferUnderflowException e) {
            throw damaged();
        } catch (TartanException e) {
            throw e.code() == ErrorCode.CORRUPT ? damaged() : e;
        }
    }

    static TartanException damaged() {
        return Errors.invalid("its index is damaged, and it keeps no content to index again");
    }

    static int atMost(long number, int limit) {
        if (number < 0 || number > limit) {
            throw damaged();
        }
        return (int) number;
    }

    /** Reads the rest of a term that starts as the one before it does. */
    static byte[] nextTerm(byte[] previous, long sharedBytes, long newBytes, ByteBuffer source) {
        int shared = atMost(sharedBytes, previous.length);
        byte[] term = Arrays.copyOf(previous, shared + atMost(newBytes, source.remaining()));
        source.get(term, shared, term.length - shared);
        return term;
    }

    void addTotals(long[] totals) {
        index.edit(false).count(totals);
    }

    /** Comes before the row's postings. */
    void addSizes(long rowid, long[] tokens) {
        if (sizes != null) {
            sizes.put(rowid, Counts.encode(tokens));
        }
    }

    /** A posting with no positions says that the row no longer has the token. */
    void addPosting(long space, byte[] token, long rowid, Positions positions) {
        DocumentBuffer buffer = index.edit(false);
        buffer.begin(rowid);
        positions.sort();
        for (int i = 0; i < Math.max(1, positions.size()); i++) {
            buffer.add(space, token, token.length, positions.isEmpty() ? 0 : positions.get(i));
        }
        buffer.endCopy(lengthOf(rowid), positions.isEmpty());
    }

    private long lengthOf(long rowid) {
        long length = 0;
        if (sizes != null && sizes.seek(rowid)) {
            for (long tokens : Counts.decode(sizes.get(1), options.columns.size())) {
                length += atMost(tokens, Integer.MAX_VALUE);
            }
        }
        return length;
    }

    /** Reads a list that is the same in FTS4 and FTS5 but for its varints: 1 starts a column, and an offset is 2 more than its step. */
    void readPositions(LongSupplier numbers, Positions target) {
        int column = 0;
        int offset = 0;
        for (long number = numbers.getAsLong(); number != 0; number = numbers.getAsLong()) {
            if (number == 1) {
                column = atMost(numbers.getAsLong(), options.columns.size() - 1);
                offset = 0;
            } else {
                offset += atMost(number - 2, Limits.VALUE_BYTES - 1 - offset);
                target.add(Positions.of(column, offset));
            }
        }
    }
}
