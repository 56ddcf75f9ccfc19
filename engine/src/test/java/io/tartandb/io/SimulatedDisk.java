package io.tartandb.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** One file as the operating system shows it, and as much of it as is sure to survive a power cut. */
final class SimulatedDisk {
    private static final int SECTOR_BYTES = 512;

    /** Bytes written within one sector, or with no bytes, a cut to the position. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Change(int position, byte @Nullable [] bytes) {}

    private Image shown = new Image();
    private final Image durable = new Image();
    private final List<Change> unsynced = new ArrayList<>();

    int read(int position, byte[] target, int offset, int length) {
        int count = Math.max(0, Math.min(length, shown.size - position));
        System.arraycopy(shown.bytes, count == 0 ? 0 : position, target, offset, count);
        return count;
    }

    void write(int position, byte[] source, int offset, int length) {
        for (int done = 0; done < length; ) {
            int part = Math.min(length - done, SECTOR_BYTES - (position + done) % SECTOR_BYTES);
            add(new Change(position + done, Arrays.copyOfRange(source, offset + done, offset + done + part)));
            done += part;
        }
    }

    /** Writes through a mapping, which the engine never syncs. */
    void writeMapped(int position, byte[] bytes) {
        shown.apply(new Change(position, bytes));
    }

    void truncate(int size) {
        if (size < shown.size) {
            add(new Change(size, null));
        }
    }

    private void add(Change change) {
        shown.apply(change);
        unsynced.add(change);
    }

    int size() {
        return shown.size;
    }

    void sync() {
        unsynced.forEach(durable::apply);
        unsynced.clear();
    }

    /** Some changes arrive, in any order and some of them torn. The rest are still shown, but no later sync saves them. */
    void failSync(Random random) {
        double share = List.of(0.0, 0.5, 0.95, 1.0).get(random.nextInt(4));
        int tearOdds = 1 << random.nextInt(8);
        if (random.nextBoolean()) {
            Collections.shuffle(unsynced, random);
        } else if (random.nextBoolean()) {
            unsynced.subList(random.nextInt(unsynced.size() + 1), unsynced.size())
                    .clear();
        }
        for (Change change : unsynced) {
            if (random.nextDouble() < share) {
                durable.apply(random.nextInt(tearOdds) == 0 ? tear(change, random) : change);
            }
        }
        unsynced.clear();
    }

    private static Change tear(Change change, Random random) {
        byte[] bytes = change.bytes;
        if (bytes == null) {
            return change;
        }
        int cut = random.nextInt(bytes.length);
        return random.nextBoolean()
                ? new Change(change.position, Arrays.copyOf(bytes, cut))
                : new Change(change.position + cut, Arrays.copyOfRange(bytes, cut, bytes.length));
    }

    void cutPower(Random random) {
        failSync(random);
        shown = new Image();
        shown.apply(new Change(0, Arrays.copyOf(durable.bytes, durable.size)));
    }

    private static final class Image {
        byte[] bytes = new byte[0];
        int size;

        void apply(Change change) {
            byte[] written = change.bytes;
            if (written == null) {
                int kept = Math.min(size, change.position);
                Arrays.fill(bytes, kept, size, (byte) 0);
                size = kept;
                return;
            }
            size = Math.max(size, change.position + written.length);
            if (size > bytes.length) {
                bytes = Arrays.copyOf(bytes, 2 * size);
            }
            System.arraycopy(written, 0, bytes, change.position, written.length);
        }
    }
}
