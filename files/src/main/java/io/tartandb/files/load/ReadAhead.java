package io.tartandb.files.load;

import static java.util.Objects.requireNonNull;

import io.tartandb.files.source.Records;
import io.tartandb.files.source.Records.Row;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads and converts the next batch of a file's rows on a second thread, while the first inserts the last batch. */
public final class ReadAhead implements AutoCloseable {
    private static final int BATCH_ROWS = 4096;
    private static final int BATCH_CHARACTERS = 1 << 20;

    /** Some rows, and what ended the reading after them, if anything did. */
    private record Batch(List<Row> rows, @Nullable RuntimeException failure) {}

    private final Records records;
    private final UnaryOperator<Row> conversion;
    private final ExecutorService reader = Executors.newSingleThreadExecutor();
    private CompletableFuture<Batch> ahead;

    public ReadAhead(Records records, UnaryOperator<Row> conversion) {
        this.records = records;
        this.conversion = conversion;
        this.ahead = CompletableFuture.supplyAsync(this::read, reader);
    }

    private Batch read() {
        List<Row> rows = new ArrayList<>();
        try {
            long characters = 0;
            Row row;
            while (rows.size() < BATCH_ROWS && characters < BATCH_CHARACTERS && (row = records.next()) != null) {
                for (Value cell : row.cells()) {
                    characters += 1 + (cell instanceof TextValue ? cell.asText().length() : 0);
                }
                rows.add(conversion.apply(row));
            }
            return new Batch(rows, null);
        } catch (IOException e) {
            return new Batch(rows, new UncheckedIOException(e));
        } catch (RuntimeException e) {
            return new Batch(rows, e);
        }
    }

    /** The next rows; none at the end. A failure is thrown only after the rows before it have been given. */
    public List<Row> next() {
        Batch batch;
        try {
            batch = ahead.join();
        } catch (CompletionException e) {
            throw (Error) requireNonNull(e.getCause());
        }
        if (batch.failure != null && batch.rows.isEmpty()) {
            throw batch.failure;
        }
        ahead = batch.failure != null || batch.rows.isEmpty()
                ? CompletableFuture.completedFuture(new Batch(List.of(), batch.failure))
                : CompletableFuture.supplyAsync(this::read, reader);
        return batch.rows;
    }

    /** Waits until the file is no longer being read. */
    @Override
    public void close() {
        reader.shutdown();
        ahead.handle((batch, failure) -> true).join();
    }
}
