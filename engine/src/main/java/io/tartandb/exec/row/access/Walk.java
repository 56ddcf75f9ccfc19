package io.tartandb.exec.row.access;

import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Execution;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.Watchdog;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.Pages;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Plan;
import io.tartandb.table.transaction.ReadRange;
import io.tartandb.table.transaction.ReadSet;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** A walk over the parts of one tree that a seek names. */
abstract sealed class Walk permits TableWalk, IndexWalk {
    final Execution execution;
    final AccessPath.Seek seek;
    final Probes probes;
    final int namespace;
    private final @Nullable Evaluator lowBound;
    private final @Nullable Evaluator highBound;
    final Watchdog watchdog;

    /** The bounds' values, each NULL if the seek has no such bound. */
    Value low = Value.NULL;

    Value high = Value.NULL;

    @Nullable
    ReadSet readSet;

    /** Where the steps through the current range are noted, if they are. */
    @Nullable
    ReadRange tracked;

    private boolean empty;
    boolean inRange;

    Walk(Plan.Scan scan, AccessPath.Seek seek, PlanCompiler compiler) {
        this.execution = compiler.execution();
        this.seek = seek;
        this.probes = new Probes(scan, seek, compiler);
        this.namespace = scan.namespace();
        execution.noteUse(scan.table());
        this.lowBound =
                seek.low() == null ? null : compiler.evaluator(seek.low().value());
        this.highBound =
                seek.high() == null ? null : compiler.evaluator(seek.high().value());
        this.watchdog = execution.watchdog();
    }

    static Walk of(Plan.Scan scan, AccessPath.Seek seek, PlanCompiler compiler) {
        return seek.index() == null ? new TableWalk(scan, seek, compiler) : IndexWalk.of(scan, seek, compiler);
    }

    @NotInlined
    final void open(Value[] frame) {
        Transaction transaction = execution.transaction(namespace);
        readSet = transaction.readSet();
        tracked = null;
        attach(transaction.pages());
        probes.open(frame);
        empty = !loadLimits(frame);
        inRange = false;
    }

    /** Works out what limits the term after the probes, and returns whether any value can be within that. */
    boolean loadLimits(Value[] frame) {
        low = lowBound == null ? Value.NULL : lowBound.evaluate(frame);
        high = highBound == null ? Value.NULL : highBound.evaluate(frame);
        return (lowBound == null || !low.isNull()) && (highBound == null || !high.isNull());
    }

    /** Each kind of walk has its own, so that the JIT need not compile one again when it first meets another kind. */
    abstract boolean next();

    /** Goes on to the first entry of the next probe that has any. */
    @NotInlined
    final boolean enterNextRange() {
        inRange = false;
        while (!inRange && !empty && probes.next()) {
            inRange = enterRange();
        }
        return inRange;
    }

    /** Passes so many entries without reading them, and returns how many there were, if fewer. */
    final long skip(long entries) {
        long passed = 0;
        while (passed < entries && next()) {
            long leapt = passed + 1 < entries ? leap(entries - passed - 1) : 0;
            if (tracked != null) {
                tracked.noteSteps(leapt);
            }
            watchdog.countRows(leapt);
            passed += 1 + leapt;
        }
        return passed;
    }

    /** Every move within a range goes through this, which returns whether it found an entry. */
    final boolean track(boolean found) {
        return tracked == null ? found : tracked.noteStep(found);
    }

    abstract void attach(Pages pages);

    /** Goes to the first entry for the current probe, if there is one. */
    abstract boolean enterRange();

    /** Takes up to so many steps within the current range at once, and returns how many. */
    abstract long leap(long steps);

    abstract long rowid();
}
