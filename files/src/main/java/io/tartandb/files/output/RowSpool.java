package io.tartandb.files.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tartandb.value.StorageClass;
import io.tartandb.value.Value;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/** Rows kept in a temporary file, for a writer that must see them all before it writes the first. They are read once. */
public final class RowSpool implements Closeable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final StorageClass[] CLASSES = StorageClass.values();

    private final SeekableByteChannel file;
    private final DataOutputStream out;
    private final DataInputStream in;

    public RowSpool() throws IOException {
        file = Files.newByteChannel(
                Files.createTempFile("tartan-export", ""),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), BUFFER_BYTES));
        in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file), BUFFER_BYTES));
    }

    public void add(Value value) throws IOException {
        out.writeByte(Arrays.asList(CLASSES).indexOf(value.storageClass()));
        switch (value.storageClass()) {
            case NULL -> {}
            case INTEGER -> out.writeLong(value.asLong());
            case REAL -> out.writeDouble(value.asDouble());
            case TEXT, BLOB -> {
                byte[] bytes = value.asBytes();
                out.writeInt(bytes.length);
                out.write(bytes);
            }
        }
    }

    /** Ends the writing, and starts the reading. */
    public void rewind() throws IOException {
        out.flush();
        file.position(0);
    }

    public Value next() throws IOException {
        return switch (CLASSES[in.readByte()]) {
            case NULL -> Value.NULL;
            case INTEGER -> Value.of(in.readLong());
            case REAL -> Value.of(in.readDouble());
            case TEXT -> Value.of(new String(nextBytes(), UTF_8));
            case BLOB -> Value.of(nextBytes());
        };
    }

    private byte[] nextBytes() throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
