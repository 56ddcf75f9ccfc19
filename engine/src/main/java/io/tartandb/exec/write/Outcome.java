package io.tartandb.exec.write;

import io.tartandb.value.Value;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** What a write reports as it goes. */
public final class Outcome {
    /** The rows that the write itself changed. */
    long changes;

    /** Takes the rows of RETURNING. */
    final Consumer<Value[]> returned;

    final LongConsumer insertedRowids;

    public Outcome(Consumer<Value[]> returned, LongConsumer insertedRowids) {
        this.returned = returned;
        this.insertedRowids = insertedRowids;
    }

    static Outcome ofTriggerStep() {
        return new Outcome(row -> {}, rowid -> {});
    }

    public void addRow(Value[] row) {
        returned.accept(row);
    }

    public long changes() {
        return changes;
    }
}
