package io.tartandb.search.foreign;

import io.tartandb.search.index.Positions;
import io.tartandb.sqlite.Varint;
import io.tartandb.value.Value;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A blob of SQLite's index while it is written. */
final class Block extends ByteArrayOutputStream {
    /** FTS5 has the varints of SQLite's records, and FTS4 has ones that start with their lowest bits. */
    private final boolean isBigEndian;

    private final byte[] varint = new byte[io.tartandb.tree.encoding.Varint.MAX_BYTES];

    private Block(boolean isBigEndian) {
        this.isBigEndian = isBigEndian;
    }

    static Block ofFts5() {
        return new Block(true);
    }

    static Block ofFts4() {
        return new Block(false);
    }

    Block add(long... numbers) {
        for (long number : numbers) {
            if (isBigEndian) {
                Varint.write(ByteBuffer.wrap(varint), number);
                write(varint, 0, Varint.length(number));
            } else {
                write(varint, 0, io.tartandb.tree.encoding.Varint.write(varint, 0, number));
            }
        }
        return this;
    }

    void add(Block other) {
        write(other.buf, 0, other.count);
    }

    /** The first term of a block is whole, and so has no term before it. Any other says how much it shares with that one. */
    void addTerm(byte[] term, byte @Nullable [] previous) {
        int shared = 0;
        if (previous != null) {
            shared = Arrays.mismatch(term, previous);
            add(shared);
        }
        add(term.length - shared);
        write(term, shared, term.length - shared);
    }

    /** Writes what {@link IndexCopy#readPositions} reads, but for its end. */
    void addPositions(Positions positions) {
        int column = 0;
        int offset = 0;
        for (int i = 0; i < positions.size(); i++) {
            long position = positions.get(i);
            if (Positions.column(position) != column) {
                column = Positions.column(position);
                offset = 0;
                add(1, column);
            }
            add(Positions.offset(position) - offset + 2L);
            offset = Positions.offset(position);
        }
    }

    Value toValue() {
        return Value.of(toByteArray());
    }
}
