package io.tartandb.exec.spill;

import io.tartandb.value.BlobValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;

/** Something that holds rows, and is emptied when its statement ends. */
public abstract class Buffer {
    private static final int ROW_OVERHEAD = 40;
    private static final int VALUE_OVERHEAD = 28;
    private static final int TEXT_OVERHEAD = 44;

    final Workspace workspace;
    private long heldBytes;
    private boolean entered;

    protected Buffer(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Drops all rows. */
    public final void clear() {
        giveBack();
        discard();
    }

    protected abstract void discard();

    /** Asks for more memory. */
    protected final boolean reserve(long bytes) {
        if (!entered) {
            workspace.enter(this);
            entered = true;
        }
        if (!workspace.grant(bytes, heldBytes)) {
            return false;
        }
        heldBytes += bytes;
        return true;
    }

    final void giveBack() {
        workspace.takeBack(heldBytes);
        heldBytes = 0;
    }

    final void leave() {
        entered = false;
        clear();
    }

    /** Roughly the bytes of heap that a row takes. */
    public static long sizeOf(Value[] row) {
        long bytes = ROW_OVERHEAD + (long) VALUE_OVERHEAD * row.length;
        for (Value value : row) {
            if (value instanceof TextValue) {
                bytes += TEXT_OVERHEAD + value.asText().length() * 3L / 2;
            } else if (value instanceof BlobValue) {
                bytes += value.asBytes().length;
            }
        }
        return bytes;
    }
}
