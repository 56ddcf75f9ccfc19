package io.tartandb.exec.row;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Index;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.pager.Pages;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Plan;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.KeyReader;
import io.tartandb.tree.KeyWriter;
import io.tartandb.value.Value;

/** A walk over ranges of an index. Each range runs from one key up to, but not including, another. */
sealed class IndexWalk extends Walk permits PrefixWalk {
    final Index index;
    private final IndexCursor cursor = new IndexCursor();
    private final KeyWriter from = new KeyWriter();
    private final KeyWriter until = new KeyWriter();
    private final KeyReader reader = new KeyReader();
    private final boolean[] descending;

    IndexWalk(Plan.Scan scan, AccessPath.Seek seek, PlanCompiler compiler) {
        super(scan, seek, compiler);
        this.index = requireNonNull(seek.index()).index();
        this.descending = new boolean[index.terms().size()];
        for (int i = 0; i < descending.length; i++) {
            descending[i] = seek.isDescending(i);
        }
    }

    public static IndexWalk of(Plan.Scan scan, AccessPath.Seek seek, PlanCompiler compiler) {
        return seek.prefix() == null ? new IndexWalk(scan, seek, compiler) : new PrefixWalk(scan, seek, compiler);
    }

    @Override
    void attach(Pages pages) {
        cursor.open(pages, index.rootPage());
    }

    @Override
    boolean enterRange() {
        findEnds(from, until);
        if (readSet != null) {
            readSet.addKeys(index.rootPage(), from, until);
        }
        if (seek.reverse()) {
            cursor.seek(until);
            return stepBack();
        }
        return (cursor.seek(from) || cursor.settle()) && cursor.compareTo(until) < 0;
    }

    @Override
    boolean step() {
        return seek.reverse() ? stepBack() : cursor.next() && cursor.compareTo(until) < 0;
    }

    private boolean stepBack() {
        return cursor.previous() && cursor.compareTo(from) >= 0;
    }

    @Override
    double shareOfRange() {
        findEnds(from, until);
        cursor.seek(from);
        double before = cursor.fractionBefore();
        cursor.seek(until);
        return Math.max(0, cursor.fractionBefore() - before);
    }

    void findEnds(KeyWriter from, KeyWriter until) {
        int settled = probes.size();
        encodeProbe(from);
        until.set(from.bytes(), 0, from.length());
        if (seek.low() == null && seek.high() == null) {
            close(from, settled, false);
            close(until, settled, true);
            return;
        }
        // With no low bound, the range starts after the NULLs.
        boolean takesLow = seek.low() != null && seek.low().inclusive();
        boolean flipped = seek.isDescending(settled);
        addEnd(flipped ? until : from, low, takesLow == flipped);
        if (seek.high() != null) {
            addEnd(flipped ? from : until, high, seek.high().inclusive() != flipped);
        } else {
            close(flipped ? from : until, settled, !flipped);
        }
    }

    private void addEnd(KeyWriter key, Value value, boolean after) {
        key.add(value, seek.collation(probes.size()), seek.isDescending(probes.size()));
        close(key, probes.size() + 1, after);
    }

    /** A key that ends with a rowid is a whole entry, which no bound can come before. */
    private void close(KeyWriter key, int termCount, boolean after) {
        if (after || termCount <= descending.length) {
            key.addBound(after);
        }
    }

    @Override
    long rowid() {
        cursor.read(reader);
        for (boolean flipped : descending) {
            reader.skip(flipped);
        }
        return reader.readInteger();
    }

    /** As {@link #rowid}, and puts each term whose slot is not negative in the frame. */
    long read(int[] slots, Value[] frame) {
        cursor.read(reader);
        for (int i = 0; i < descending.length; i++) {
            if (slots[i] < 0) {
                reader.skip(descending[i]);
            } else {
                frame[slots[i]] = reader.read(descending[i]);
            }
        }
        return reader.readInteger();
    }
}
