package io.tartandb.table.history;

import io.tartandb.catalog.Table;
import io.tartandb.catalog.VersionColumn;
import io.tartandb.pager.Pages;
import io.tartandb.table.transaction.Attribution;
import io.tartandb.tree.VersionCursor;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.text.TimeStamps;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the versions of one row after another that were current at some moment of a period. */
public final class VersionReader {
    /** A scan steps over so many versions of a row that are not wanted, and then seeks past the rest. */
    private static final int MAX_STEPS = 16;

    private final Table table;
    private final boolean byRowid;
    private final boolean readsAttributions;
    private final VersionCursor versions;
    private final Timeline timeline;
    private final RecordReader record = new RecordReader();
    private final KeyReader keyReader = new KeyReader();
    private KeyWriter row = new KeyWriter();
    private long firstStamp;
    private long lastStamp;

    /** Whether the cursor is on an entry of the row, and in a scan whether it is on any. */
    private boolean more;

    private boolean moreRows;
    private long start;
    private byte[] startNote = VersionCursor.NO_NOTE;

    public VersionReader(Table table, boolean readsAttributions) {
        this.table = table;
        this.byRowid = table.primaryIndex() == null;
        this.readsAttributions = readsAttributions;
        this.versions = new VersionCursor(table.rowKey().size());
        this.timeline = new Timeline(table);
    }

    public void open(Pages pages) {
        versions.open(pages, table.history().rootPage());
        timeline.open(pages);
    }

    /** The period from one time through another. */
    public Period period(long fromMicros, long toMicros) {
        if (fromMicros < table.horizonMicros()) {
            throw new TartanException(
                    ErrorCode.HISTORY_DELETED,
                    "the history of " + table + " before " + TimeStamps.toText(table.horizonMicros())
                            + " has been deleted");
        }
        long first = timeline.stampAt(fromMicros);
        return new Period(
                first,
                toMicros < fromMicros ? Long.MIN_VALUE : toMicros == fromMicros ? first : timeline.stampAt(toMicros));
    }

    /** Starts on a row, whose key must not change until the next is entered. */
    public void enter(KeyWriter key, Period period) {
        row = key;
        firstStamp = period.firstStamp();
        lastStamp = period.lastStamp();
        more = !timeline.hasKey(key) && (versions.seekLatest(key, firstStamp) || versions.seekLater(key, firstStamp));
    }

    /** Moves to the row's next version. The cursor stays one entry ahead, which is where that version ends. */
    public boolean next() {
        while (more && versions.stamp() <= lastStamp) {
            boolean live = take();
            more = versions.next(row);
            if (live) {
                return true;
            }
        }
        return false;
    }

    /** Makes the current entry the version, unless it is a tombstone. */
    private boolean take() {
        if (versions.isTombstone()) {
            return false;
        }
        start = versions.stamp();
        versions.read(record);
        if (readsAttributions) {
            startNote = versions.note();
        }
        return true;
    }

    /** The keys of up to so many rows, in order, that part the history into stretches of about the same size. */
    public List<KeyWriter> dividers(int count) {
        List<KeyWriter> keys = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            KeyWriter key = new KeyWriter();
            if (versions.seekFraction(i / (count + 1.0), key)
                    && !timeline.hasKey(key)
                    && (keys.isEmpty() || !key.sameBytes(keys.get(keys.size() - 1)))) {
                keys.add(key);
            }
        }
        return keys;
    }

    /** Starts a scan of the rows after one, or with null of all rows. It goes from entry to entry, which is quicker than seeking. */
    public void startScan(@Nullable KeyWriter afterRow, Period period) {
        firstStamp = period.firstStamp();
        lastStamp = period.lastStamp();
        row = new KeyWriter();
        KeyWriter passed = afterRow == null ? timeline.key() : afterRow;
        row.set(passed.bytes, 0, passed.length);
        moreRows = firstStamp <= lastStamp && versions.seekNextRow(row);
        more = moreRows;
    }

    /** Moves a scan to its next version, unless that would be after those of the last row, if one is given. */
    public boolean scan(@Nullable KeyWriter lastRow) {
        int steps = 0;
        while (moreRows) {
            if (!more) {
                if (lastRow != null && row.sameBytes(lastRow)) {
                    return false;
                }
                versions.readKey(row);
                steps = 0;
            }
            if (++steps > MAX_STEPS && !skipUnwanted(lastRow)) {
                return false;
            }
            steps = steps > MAX_STEPS ? 0 : steps;
            boolean live = versions.stamp() <= lastStamp && take();
            moreRows = versions.step();
            more = moreRows && versions.isOf(row);
            if (live && (!more || versions.stamp() > firstStamp)) {
                return true;
            }
        }
        return false;
    }

    /** Seeks to the period if the cursor is before it, or to the next row if it is after. Returns whether the scan goes on. */
    private boolean skipUnwanted(@Nullable KeyWriter lastRow) {
        if (versions.stamp() > lastStamp) {
            moreRows = (lastRow == null || !row.sameBytes(lastRow)) && versions.seekNextRow(row);
        } else if (versions.stamp() < firstStamp) {
            versions.seekLatest(row, firstStamp);
        }
        return moreRows;
    }

    public RecordReader record() {
        return record;
    }

    /** The row's rowid, or 0 if that is not its key. */
    public long rowid() {
        return rowidOf(row);
    }

    public long rowidOf(KeyWriter key) {
        keyReader.reset(key.bytes, 0, key.length);
        return byRowid ? keyReader.readInteger() : 0;
    }

    /** The value of one of the version's hidden columns. */
    public Value get(VersionColumn column) {
        return switch (column) {
            case ROW_START -> Value.of(TimeStamps.toText(timeline.timeOf(start)));
            case ROW_END ->
                Value.of(TimeStamps.toText(more ? timeline.timeOf(versions.stamp()) : TimeStamps.END_OF_TIME));
            case ROW_AUTHOR -> Attribution.ofNote(startNote).author();
            case ROW_REASON -> Attribution.ofNote(startNote).reason();
            case ROW_END_AUTHOR -> more ? Attribution.ofNote(versions.note()).author() : Value.NULL;
            case ROW_END_REASON -> more ? Attribution.ofNote(versions.note()).reason() : Value.NULL;
        };
    }
}
