package io.tartandb.table.history;

import io.tartandb.catalog.HistoryIndex;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.tree.KeyRange;
import io.tartandb.tree.Section;
import io.tartandb.tree.TreeRange;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.rule.Intrinsics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A range of the terms of a history's index, which stops at each of the {@link Runs} that overlap a period. The runs that have the
 * same terms come in the order of row and time, as in the history itself, unless there are more than a limit.
 */
public final class RunRange implements KeyRange {
    private static final Comparator<Run> BY_ROW_AND_TIME =
            Comparator.<Run, byte[]>comparing(Run::key, RunRange::compare).thenComparingLong(Run::start);

    private final TreeRange entries;
    private final int termCount;
    private final int keyWidth;
    private final int sortLimit;
    private final KeyWriter prefix;
    private final KeyWriter from = new KeyWriter();
    private final KeyWriter until = new KeyWriter();
    private final KeyWriter terms = new KeyWriter();
    private final KeyWriter row = new KeyWriter();
    private final KeyReader reader = new KeyReader();
    private final List<Run> runs = new ArrayList<>();
    private int position;
    private boolean reverse;
    private boolean more;
    private long firstStamp;
    private long lastStamp;

    @SuppressWarnings("ArrayRecordComponent") // They are never tested for equality.
    private record Run(byte[] key, long start, long end) {}

    public RunRange(Table table, HistoryIndex index, int sortLimit) {
        this.entries = new TreeRange(table.history().rootPage());
        this.termCount = index.terms().size();
        this.keyWidth = table.rowKey().size();
        this.sortLimit = sortLimit;
        this.prefix = Section.RUNS.start(new KeyWriter(), index.number());
    }

    private static int compare(byte[] left, byte[] right) {
        return Intrinsics.compareUnsigned(left, 0, left.length, right, 0, right.length);
    }

    @Override
    public void open(Pages pages) {
        entries.open(pages);
    }

    /** Comes before each pass. */
    public void limit(Period period) {
        firstStamp = period.firstStamp();
        lastStamp = period.lastStamp();
    }

    @Override
    public boolean enter(KeyWriter fromTerms, KeyWriter untilTerms, boolean inReverse) {
        reverse = inReverse;
        from.set(prefix.bytes, 0, prefix.length);
        from.append(fromTerms.bytes, 0, fromTerms.length);
        until.set(prefix.bytes, 0, prefix.length);
        until.append(untilTerms.bytes, 0, untilTerms.length);
        more = firstStamp <= lastStamp && entries.enter(from, until, reverse);
        return gather();
    }

    @Override
    public boolean step() {
        return ++position < runs.size() || gather();
    }

    /** Takes the next runs that overlap the period and have the same terms. */
    private boolean gather() {
        runs.clear();
        position = 0;
        while (more && runs.size() < sortLimit) {
            entries.read(reader);
            int start = reader.position();
            reader.skipBytes(prefix.length);
            reader.skipAscending(termCount);
            if (runs.isEmpty()) {
                terms.set(reader.bytes(), start, reader.position());
            } else if (Intrinsics.compareUnsigned(
                            reader.bytes(), start, reader.position(), terms.bytes, 0, terms.length)
                    != 0) {
                break;
            }
            more = takeOrSkip();
        }
        if (runs.size() > 1) {
            runs.sort(BY_ROW_AND_TIME);
        }
        return !runs.isEmpty();
    }

    /** Takes the current run if it overlaps the period, and moves to the next that may, if there is one. */
    private boolean takeOrSkip() {
        int lengthClass = (int) reader.readInteger();
        long end = reader.readInteger();
        if (lengthClass == Runs.OPEN) {
            end = Long.MAX_VALUE;
        } else if (end <= firstStamp) {
            return skipTo(lengthClass, reverse ? Long.MIN_VALUE : firstStamp + 1);
        } else if (end - Runs.lengthLimit(lengthClass) >= lastStamp) {
            return skipTo(lengthClass, reverse ? lastStamp + Runs.lengthLimit(lengthClass) : Long.MAX_VALUE);
        }
        int keyStart = reader.position();
        reader.skipAscending(keyWidth);
        int keyEnd = reader.position();
        reader.skipBytes(1);
        long start = reader.readInteger();
        if (start <= lastStamp) {
            runs.add(new Run(Arrays.copyOfRange(reader.bytes(), keyStart, keyEnd), start, end));
        }
        return entries.step();
    }

    private boolean skipTo(int lengthClass, long end) {
        KeyWriter edge = reverse ? until : from;
        edge.set(terms.bytes, 0, terms.length);
        edge.addInteger(lengthClass);
        edge.addInteger(end);
        return entries.enter(from, until, reverse);
    }

    /** The key of the current run's row, good until the next call. */
    public KeyWriter row() {
        byte[] key = runs.get(position).key;
        row.set(key, 0, key.length);
        return row;
    }

    /** The part of the period that the current run covers. */
    public Period period() {
        Run run = runs.get(position);
        return new Period(Math.max(firstStamp, run.start), Math.min(lastStamp, run.end - 1));
    }

    @Override
    public void read(KeyReader target) {
        target.reset(terms.bytes, prefix.length, terms.length);
    }

    @Override
    public byte[] key() {
        return Arrays.copyOfRange(terms.bytes, prefix.length, terms.length);
    }
}
