package io.tartandb.tree.compression;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** Raw DEFLATE at its fastest level, from the JDK. */
public final class Deflate {
    private static final int SAMPLE_BYTES = 16 << 10;

    private Deflate() {}

    /** The compressed bytes, or null if they would not be an eighth smaller. Long input is judged by its middle first. */
    public static byte @Nullable [] compressIfItPays(byte[] bytes, int length) {
        boolean hopeless = length > 4 * SAMPLE_BYTES && deflate(bytes, length / 2, SAMPLE_BYTES) == null;
        return hopeless ? null : deflate(bytes, 0, length);
    }

    private static byte @Nullable [] deflate(byte[] bytes, int offset, int length) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try {
            deflater.setInput(bytes, offset, length);
            deflater.finish();
            byte[] output = new byte[length - length / 8];
            int size = 0;
            while (!deflater.finished() && size < output.length) {
                size += deflater.deflate(output, size, output.length - size);
            }
            return deflater.finished() ? Arrays.copyOf(output, size) : null;
        } finally {
            deflater.end();
        }
    }

    public static byte[] expand(byte[] deflated, int length) {
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(deflated);
            byte[] output = new byte[length];
            if (inflater.inflate(output) != length) {
                throw new DataFormatException("too short");
            }
            return output;
        } catch (DataFormatException e) {
            throw new TartanException(
                    ErrorCode.CORRUPT, "database disk image is malformed: a compressed value does not inflate", e);
        } finally {
            inflater.end();
        }
    }
}
