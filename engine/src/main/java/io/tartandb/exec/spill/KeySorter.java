package io.tartandb.exec.spill;

import io.tartandb.io.Scheduler;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.Value;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the entries of an index by their bytes: add them, call {@link #sort}, and take them with {@link #next}. Each thread sorts
 * a part of those in memory, and the parts are merged as they are taken. Past the statement's memory they go to files.
 */
public final class KeySorter extends Buffer {
    private static final int FAN_IN = 32;
    private static final int MIN_PART_KEYS = 1 << 14;
    private static final int RESERVATION_BYTES = 16 << 10;

    private static final int[] NO_PARTS = {};

    private final Scheduler scheduler;
    private final int threads;
    private final Runnable tick;
    private final KeyArena arena = new KeyArena();
    private long unreservedBytes;
    private @Nullable Runs runs;
    private Runs.@Nullable Merge merge;

    /** Where each sorted part of the arena starts, and then where the last ends. */
    private int[] bounds = {0};

    /** The next place to take in each part. */
    private int[] heads = NO_PARTS;

    /** {@code tick} is run now and then, and may stop the work by throwing. */
    public KeySorter(Workspace workspace, Scheduler scheduler, int threads, Runnable tick) {
        super(workspace);
        this.scheduler = scheduler;
        this.threads = threads;
        this.tick = tick;
    }

    public void add(KeyWriter key) {
        enter();
        arena.add(key);
        unreservedBytes += KeyArena.bytesFor(key);
        if (unreservedBytes >= RESERVATION_BYTES || arena.isFull()) {
            if (arena.isFull() || !reserve(unreservedBytes)) {
                spill();
            }
            unreservedBytes = 0;
        }
    }

    private void spill() {
        if (runs == null) {
            runs = new Runs(
                    workspace,
                    (left, right) -> Utf8.compare(left.row[0].asBytes(), right.row[0].asBytes()),
                    FAN_IN,
                    tick);
        }
        sortParts();
        RowFile run = runs.begin(1);
        for (KeyWriter key = new KeyWriter(); nextInMemory(key); ) {
            run.add(0, new Value[] {Value.of(key.toArray())});
        }
        arena.clear();
        giveBack();
    }

    private void sortParts() {
        int parts = Math.max(1, Math.min(threads, arena.size() / MIN_PART_KEYS));
        bounds = new int[parts + 1];
        Arrays.setAll(bounds, part -> (int) ((long) arena.size() * part / parts));
        AtomicInteger nextPart = new AtomicInteger();
        scheduler.share(parts, worker -> {
            for (int part = nextPart.getAndIncrement(); part < parts; part = nextPart.getAndIncrement()) {
                arena.sort(bounds[part], bounds[part + 1]);
            }
        });
        heads = Arrays.copyOf(bounds, parts);
    }

    public void sort() {
        if (runs == null) {
            sortParts();
        } else {
            spill();
            rewind();
        }
    }

    /** Starts again from the least key. */
    public void rewind() {
        heads = Arrays.copyOf(bounds, heads.length);
        merge = runs == null ? null : runs.read();
    }

    /** Copies the next key, and returns whether there was one. */
    public boolean next(KeyWriter target) {
        tick.run();
        if (merge == null) {
            return nextInMemory(target);
        }
        Runs.Head head = merge.next();
        if (head != null) {
            byte[] key = head.row[0].asBytes();
            target.set(key, 0, key.length);
        }
        return head != null;
    }

    private boolean nextInMemory(KeyWriter target) {
        int least = -1;
        for (int part = 0; part < heads.length; part++) {
            if (heads[part] < bounds[part + 1] && (least < 0 || arena.compareAt(heads[part], heads[least]) < 0)) {
                least = part;
            }
        }
        if (least >= 0) {
            arena.get(heads[least]++, target);
        }
        return least >= 0;
    }

    @Override
    protected void discard() {
        if (runs != null) {
            runs.clear();
        }
        runs = null;
        merge = null;
        heads = NO_PARTS;
        arena.clear();
    }
}
