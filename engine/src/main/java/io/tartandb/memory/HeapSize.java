package io.tartandb.memory;

import io.tartandb.value.BlobValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** Roughly how many bytes of heap values take. */
public final class HeapSize {
    private static final int ROW_OVERHEAD = 40;
    private static final int VALUE_OVERHEAD = 28;
    private static final int TEXT_OVERHEAD = 44;
    private static final int BLOB_OVERHEAD = 16;

    /** A reference with its tail. What has been read of it is held only weakly. */
    private static final int LARGE_CONTENT = 1800;

    private HeapSize() {}

    public static long of(@Nullable Value[] row) {
        long bytes = ROW_OVERHEAD + (long) VALUE_OVERHEAD * row.length;
        for (Value value : row) {
            bytes += ofContent(value);
        }
        return bytes;
    }

    /** What a text or a blob takes beyond what every value does. */
    public static long ofContent(@Nullable Value value) {
        if (value instanceof TextValue text) {
            return text.largeContent() != null
                    ? LARGE_CONTENT
                    : TEXT_OVERHEAD + text.asText().length() * 3L / 2;
        }
        if (value instanceof BlobValue blob) {
            return blob.largeContent() != null ? LARGE_CONTENT : BLOB_OVERHEAD + blob.asBytes().length;
        }
        return 0;
    }
}
