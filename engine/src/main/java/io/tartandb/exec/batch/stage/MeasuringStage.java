package io.tartandb.exec.batch.stage;

import io.tartandb.exec.Profile;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Sink;

/** Counts the rows that pass, and the time that its lane spends before it rather than after. */
public final class MeasuringStage implements Sink {
    private final Profile.Measure measure;
    private final Sink next;
    private long resumedAt = System.nanoTime();

    public MeasuringStage(Profile.Measure measure, Sink next) {
        this.measure = measure;
        this.next = next;
    }

    @Override
    public void accept(Batch batch) {
        measure.nanos.addAndGet(System.nanoTime() - resumedAt);
        measure.rows.addAndGet(batch.size());
        next.accept(batch);
        resumedAt = System.nanoTime();
    }
}
