package io.tartandb.sqlite;

import io.tartandb.value.large.LargeContent;
import java.nio.ByteBuffer;
import java.util.List;

/** The bytes of a record, taken in order. Its large values are read only as their turn comes. */
final class RecordStream {
    /** A large value, which belongs before an offset of the bytes that are in memory. */
    record Insertion(int offset, LargeContent content) {}

    private final byte[] inMemory;
    private final List<Insertion> insertions;
    private int remaining;
    private int offset;
    private int nextInsertion;
    private int positionInInsertion;

    RecordStream(byte[] inMemory, List<Insertion> insertions, int length) {
        this.inMemory = inMemory;
        this.insertions = insertions;
        this.remaining = length;
    }

    int remaining() {
        return remaining;
    }

    /** Moves the next bytes, of which there must be so many, into a buffer that has an array. */
    void moveTo(ByteBuffer target, int count) {
        for (int end = target.position() + count; target.position() < end; ) {
            int wanted = end - target.position();
            int stop = nextInsertion < insertions.size() ? insertions.get(nextInsertion).offset : inMemory.length;
            if (offset < stop) {
                int taken = Math.min(wanted, stop - offset);
                target.put(inMemory, offset, taken);
                offset += taken;
            } else {
                moveInsertion(target, wanted);
            }
        }
        remaining -= count;
    }

    private void moveInsertion(ByteBuffer target, int wanted) {
        LargeContent content = insertions.get(nextInsertion).content;
        int taken = Math.min(wanted, content.length() - positionInInsertion);
        content.read(positionInInsertion, target.array(), target.arrayOffset() + target.position(), taken);
        target.position(target.position() + taken);
        positionInInsertion += taken;
        if (positionInInsertion == content.length()) {
            nextInsertion++;
            positionInInsertion = 0;
        }
    }
}
