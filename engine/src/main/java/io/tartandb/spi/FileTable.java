package io.tartandb.spi;

import io.tartandb.value.Value;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of some files, with the columns that they had when they were opened. Any threads may use it. */
public interface FileTable {
    /** Consecutive rows, which can be read any number of times. */
    interface Part {
        /** What is known of a column's values without reading them, if anything. */
        default @Nullable Bounds bounds(int column) {
            return null;
        }

        Reader open(BitSet columns);
    }

    /** Every value that is not NULL lies between these two, or equals one. */
    record Bounds(Value least, Value greatest) {}

    /** One reading of a part, on one thread. */
    interface Reader extends AutoCloseable {
        /** The next few rows, or null after the last. */
        @Nullable
        Batch next();

        /** Never throws. */
        @Override
        void close();
    }

    /** One row or more. The columns are by position, with null for those that were not asked for, and never change. */
    @SuppressWarnings("ArrayRecordComponent") // Batches are never compared.
    record Batch(@Nullable ColumnData[] columns, int size) {}

    /** A column that is declared for numbers holds no text that looks like one, and one for text or times holds only text. */
    List<FileColumn> columns();

    /** What was assumed about the files, for the user to read. Reading the rows may add to it. */
    List<String> notes();

    double estimatedRows();

    /** Whether opening it again would find the same files, unchanged. */
    boolean isCurrent();

    /**
     * All the rows, in order.
     *
     * @param forThreads whether to cut the files small on a guess. A part whose end was guessed wrong fails. Nothing
     *     that later parts gave counts then, and the caller must ask again without this.
     */
    List<Part> parts(boolean forThreads);
}
