package io.tartandb.table.transaction;

import io.tartandb.io.BackgroundFailures;
import io.tartandb.pager.archive.Archiver;
import java.util.function.BooleanSupplier;

/** Keeps an archive up to date, for as long as its database is open. */
final class ArchiveWorker implements BackgroundTask.Work {
    private final Archiver archiver;

    ArchiveWorker(Archiver archiver) {
        this.archiver = archiver;
    }

    @Override
    public BackgroundFailures.Work kind() {
        return BackgroundFailures.Work.ARCHIVING;
    }

    @Override
    public long intervalMillis() {
        return Archiver.INTERVAL_MILLIS;
    }

    @Override
    public boolean run(BooleanSupplier mustStop) {
        archiver.step(mustStop);
        return true;
    }
}
