package io.tartandb.exec.row.access;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Index;
import io.tartandb.exec.Evaluator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.Pages;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.table.history.RunRange;
import io.tartandb.table.index.KeyedMethod;
import io.tartandb.table.index.LabelledTerms;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.tree.KeyRange;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A walk over ranges of an index. Each range runs from one key up to, but not including, another. */
sealed class IndexWalk extends Walk permits PrefixWalk, DigestWalk {
    final Index index;
    final KeyedMethod method;
    private final Plan.Scan scan;
    private final KeyRange range;
    private final @Nullable LabelledTerms labelled;
    private final KeyWriter from = new KeyWriter();
    private final KeyWriter until = new KeyWriter();
    private final KeyReader reader = new KeyReader();
    private final boolean[] descending;

    /** Whether each range is of one key of a unique index, and so has no second entry. */
    private final boolean findsOne;

    private final Tail lowTail;
    private final Tail highTail;

    /** The first terms of the entries that the next step is to pass over, if {@link #groupTerms} is not 0. */
    private final KeyWriter group = new KeyWriter();

    private int groupTerms;

    /** What a bound says of the terms after its own. */
    private static final class Tail {
        final Evaluator[] evaluators;
        final Value[] values;

        /** Whether the entries that equal the bound in all its terms are within it. */
        final boolean inclusive;

        Tail(AccessPath.@Nullable Bound bound, PlanCompiler compiler) {
            List<Scalar> later = new ArrayList<>(0);
            AccessPath.Bound last = bound;
            while (last != null && last.next() != null) {
                last = last.next();
                later.add(last.value());
            }
            this.evaluators = compiler.evaluators(later);
            this.values = new Value[evaluators.length];
            this.inclusive = last != null && last.inclusive();
        }
    }

    IndexWalk(Plan.Scan scan, AccessPath.Seek seek, KeyRange range, PlanCompiler compiler) {
        super(scan, seek, compiler);
        this.scan = scan;
        this.range = range;
        this.index = requireNonNull(seek.index()).index();
        this.method = IndexMethods.keyed(index);
        this.labelled = LabelledTerms.of(index);
        this.lowTail = new Tail(seek.low(), compiler);
        this.highTail = new Tail(seek.high(), compiler);
        this.descending = new boolean[index.terms().size()];
        for (int i = 0; i < descending.length; i++) {
            descending[i] = seek.isDescending(i);
        }
        boolean unique =
                index.unique() && scan.period() == null && method.isOrdered() && probes.size() >= descending.length;
        for (AccessPath.Choices choices : seek.equalities()) {
            unique &= !choices.nullMatches();
        }
        this.findsOne = unique;
    }

    static IndexWalk of(Plan.Scan scan, AccessPath.Seek seek, PlanCompiler compiler) {
        Index index = requireNonNull(seek.index()).index();
        return of(scan, seek, IndexMethods.keyed(index).newRange(index), compiler);
    }

    static IndexWalk of(Plan.Scan scan, AccessPath.Seek seek, KeyRange range, PlanCompiler compiler) {
        if (seek.isByDigest()) {
            return new DigestWalk(scan, seek, range, compiler);
        }
        return seek.prefix() == null
                ? new IndexWalk(scan, seek, range, compiler)
                : new PrefixWalk(scan, seek, range, compiler);
    }

    @Override
    void attach(Pages pages) {
        range.open(pages);
        if (labelled != null) {
            labelled.open(pages);
        }
    }

    @Override
    boolean loadLimits(Value[] frame) {
        Evaluator.evaluateAll(lowTail.evaluators, frame, lowTail.values);
        Evaluator.evaluateAll(highTail.evaluators, frame, highTail.values);
        return super.loadLimits(frame);
    }

    @Override
    boolean enterRange() {
        groupTerms = 0;
        findEnds(from, until);
        return enterBetweenEnds();
    }

    private boolean enterBetweenEnds() {
        if (readSet != null && scan.period() != null && range instanceof RunRange) {
            readSet.addVersions(index, KeyWriter.beforeAll(), KeyWriter.afterAll());
        } else if (readSet != null && scan.period() != null) {
            readSet.addVersions(index, from, until);
        } else if (readSet != null && labelled != null) {
            // Another writer may give the text that was sought some other label, outside these ends.
            readSet.addRows(scan.table().rootPage(), Long.MIN_VALUE, Long.MAX_VALUE);
        } else if (readSet != null) {
            tracked = readSet.walkKeys(scan.table(), index, from, until, seek.reverse());
        }
        return track(range.enter(from, until, seek.reverse()));
    }

    @Override
    final boolean next() {
        watchdog.tick();
        return (inRange && step()) || enterNextRange();
    }

    boolean step() {
        return groupTerms == 0 ? track(!findsOne && range.step()) : stepPastGroup();
    }

    /** Has the next step pass over all the entries that share some first terms with the current one. */
    final void leaveGroup(int terms) {
        groupTerms = terms;
        int start = readPast(terms);
        group.set(reader.bytes(), start, reader.position());
    }

    /** A group may well have just one entry, and a step is much cheaper than a seek. */
    private boolean stepPastGroup() {
        int terms = groupTerms;
        groupTerms = 0;
        if (terms <= probes.size() || !track(range.step())) {
            return false;
        }
        int start = readPast(terms);
        if (!Arrays.equals(reader.bytes(), start, reader.position(), group.bytes(), 0, group.length())) {
            return true;
        }
        KeyWriter end = seek.reverse() ? until : from;
        end.set(group.bytes(), 0, group.length());
        end.addBound(!seek.reverse());
        return enterBetweenEnds();
    }

    /** Moves the reader past some first terms of the current key, and returns the offset at which they start. */
    private int readPast(int terms) {
        range.read(reader);
        int start = reader.position();
        for (int i = 0; i < terms; i++) {
            reader.skip(descending[i]);
        }
        return start;
    }

    /** Reads the first terms of the current entry, as the key has them. */
    final void readFirstTerms(int count, Value[] values) {
        range.read(reader);
        for (int i = 0; i < count; i++) {
            values[i] = reader.read(descending[i]);
        }
    }

    @Override
    long leap(long steps) {
        return range.leap(steps);
    }

    @NotInlined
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

        boolean flipped = seek.isDescending(settled);
        addEnd(flipped ? until : from, low, lowTail, !flipped);
        if (seek.high() != null) {
            addEnd(flipped ? from : until, high, highTail, flipped);
        } else {
            close(flipped ? from : until, settled, !flipped);
        }
    }

    /** Makes a key hold the values of the current probe. */
    final void encodeProbe(KeyWriter key) {
        key.clear();
        for (int i = 0; i < probes.size(); i++) {
            addTerm(key, i, probes.get(i));
        }
    }

    private void addTerm(KeyWriter key, int term, Value value) {
        if (labelled == null) {
            key.add(value, seek.collation(term), seek.isDescending(term));
        } else {
            labelled.add(key, value, seek.collation(term), seek.isDescending(term));
        }
    }

    /** No entry is within a bound of NULL, so a tail stops short of one, and leaves out all that tie on the terms before. */
    private void addEnd(KeyWriter key, Value value, Tail tail, boolean isStart) {
        int term = probes.size();
        addTerm(key, term, value);
        int known = 0;
        while (known < tail.values.length && !tail.values[known].isNull()) {
            term++;
            addTerm(key, term, tail.values[known++]);
        }
        close(key, term + 1, (tail.inclusive && known == tail.values.length) != isStart);
    }

    /** A key that ends with a rowid is a whole entry, which no bound can come before. */
    private void close(KeyWriter key, int termCount, boolean after) {
        if (after || termCount <= descending.length) {
            key.addBound(after);
        }
    }

    @Override
    long rowid() {
        range.read(reader);
        method.skipKey(index, reader);
        return reader.readInteger();
    }

    /** As {@link #rowid}, and puts each term whose slot is not negative in the frame. */
    long read(int[] slots, Value[] frame) {
        range.read(reader);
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
