package io.tartandb.files.parquet;

import io.airlift.compress.Compressor;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Compressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdCompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import io.tartandb.files.text.OptionValues;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.parquet.format.CompressionCodec;
import org.brotli.dec.BrotliInputStream;

/** The compression of pages, all in Java. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole array.
final class Codecs {
    private static final int HADOOP_FRAME_BYTES = 8;

    private Codecs() {}

    /** The codec for writing that has this name. */
    static CompressionCodec named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "snappy" -> CompressionCodec.SNAPPY;
            case "zstd" -> CompressionCodec.ZSTD;
            case "gzip" -> CompressionCodec.GZIP;
            case "lz4", "lz4_raw" -> CompressionCodec.LZ4_RAW;
            case "uncompressed", "none" -> CompressionCodec.UNCOMPRESSED;
            default ->
                throw OptionValues.invalid("compression takes snappy, zstd, gzip, lz4 or uncompressed, not " + name);
        };
    }

    static byte[] compress(CompressionCodec codec, byte[] plain) throws IOException {
        return switch (codec) {
            case SNAPPY -> compress(new SnappyCompressor(), plain);
            case ZSTD -> compress(new ZstdCompressor(), plain);
            case LZ4_RAW -> compress(new Lz4Compressor(), plain);
            case GZIP -> {
                ByteArrayOutputStream packed = new ByteArrayOutputStream();
                try (OutputStream gzip = new GZIPOutputStream(packed)) {
                    gzip.write(plain);
                }
                yield packed.toByteArray();
            }
            default -> plain;
        };
    }

    private static byte[] compress(Compressor compressor, byte[] plain) {
        byte[] packed = new byte[compressor.maxCompressedLength(plain.length)];
        return Arrays.copyOf(packed, compressor.compress(plain, 0, plain.length, packed, 0, packed.length));
    }

    /** Fills exactly what remains of {@code plain} from what remains of {@code packed}. */
    static void expand(CompressionCodec codec, ByteBuffer packed, ByteBuffer plain) throws IOException {
        InputStream stream = new ByteArrayInputStream(packed.array(), packed.position(), packed.remaining());
        int expanded = switch (codec) {
            case UNCOMPRESSED -> drain(stream, plain);
            case SNAPPY -> expand(new SnappyDecompressor(), packed, plain);
            case ZSTD -> expand(new ZstdDecompressor(), packed, plain);
            case LZ4_RAW -> expand(new Lz4Decompressor(), packed, plain);
            case LZ4 -> expandFramedLz4(packed, plain);
            case GZIP -> drain(new GZIPInputStream(stream), plain);
            case BROTLI -> drain(new BrotliInputStream(stream), plain);
            case LZO -> throw new IOException("it is compressed with LZO, which is not supported");
        };
        if (expanded != plain.remaining()) {
            throw new IOException("a page is not of the size that its header gives");
        }
    }

    private static int expand(Decompressor decompressor, ByteBuffer packed, ByteBuffer plain) {
        return decompressor.decompress(
                packed.array(),
                packed.position(),
                packed.remaining(),
                plain.array(),
                plain.position(),
                plain.remaining());
    }

    private static int drain(InputStream stream, ByteBuffer plain) throws IOException {
        try (stream) {
            return stream.readNBytes(plain.array(), plain.position(), plain.remaining());
        }
    }

    /** Hadoop puts two sizes before each block. Other writers gave the same codec's number to one bare block. */
    private static int expandFramedLz4(ByteBuffer packed, ByteBuffer plain) {
        Decompressor lz4 = new Lz4Decompressor();
        ByteBuffer frames = packed.duplicate();
        int done = 0;
        while (frames.remaining() >= HADOOP_FRAME_BYTES) {
            int plainBytes = frames.getInt();
            int packedBytes = frames.getInt();
            if (plainBytes < 0
                    || plainBytes > plain.remaining() - done
                    || packedBytes < 0
                    || packedBytes > frames.remaining()) {
                break;
            }
            done += lz4.decompress(
                    frames.array(), frames.position(), packedBytes, plain.array(), plain.position() + done, plainBytes);
            frames.position(frames.position() + packedBytes);
        }
        return done == plain.remaining() ? done : expand(lz4, packed, plain);
    }
}
