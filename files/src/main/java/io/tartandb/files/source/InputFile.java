package io.tartandb.files.source;

import io.tartandb.Database;
import io.tartandb.files.text.DecodingReader;
import io.tartandb.files.text.FileErrors;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** A file of data, which can be read from its start any number of times. Gzip is undone on the way. */
public final class InputFile implements AutoCloseable {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final byte[] GZIP_MAGIC = {0x1F, (byte) 0x8B};
    private static final int MAGIC_BYTES = 16;

    private final String name;
    private final Path path;
    private final boolean temporary;
    private volatile double fractionRead;

    private InputFile(String name, Path path, boolean temporary) {
        this.name = name;
        this.path = path;
        this.temporary = temporary;
    }

    public static InputFile of(Path file) {
        if (Database.isInUse(file)) {
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, file + " belongs to an open database");
        }
        if (Files.isRegularFile(file)) {
            return new InputFile(file.toString(), file, false);
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return copyOf(file.toString(), pipe);
        } catch (IOException e) {
            throw FileErrors.of("cannot read " + file, e);
        }
    }

    /** Keeps what a pipe holds in a temporary file, until it is closed. */
    public static InputFile copyOf(String name, InputStream pipe) {
        try {
            InputFile copy = new InputFile(name, Files.createTempFile("tartan-import", ""), true);
            copy.path.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy.path)) {
                pipe.transferTo(out);
            }
            return copy;
        } catch (IOException e) {
            throw FileErrors.of("cannot read " + name, e);
        }
    }

    /** As the user gave it. */
    public String name() {
        return name;
    }

    public Path path() {
        return path;
    }

    /** The first bytes of the content, as one character each. */
    public String magic() {
        try (InputStream in = open()) {
            return new String(in.readNBytes(MAGIC_BYTES), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public boolean isGzipped() throws IOException {
        try (InputStream in = open()) {
            return in instanceof GZIPInputStream;
        }
    }

    public boolean hasExtension(String pattern) {
        return name.matches("(?is).*\\.(" + pattern + ")(\\.gz)?");
    }

    /** How far the latest reader has come, from 0 to 1. */
    public double fractionRead() {
        return fractionRead;
    }

    /** For a reader that does not go through {@link #open}. */
    public void setFractionRead(double fraction) {
        fractionRead = fraction;
    }

    public InputStream open() throws IOException {
        double size = Math.max(Files.size(path), 1);
        PushbackInputStream in = new PushbackInputStream(Files.newInputStream(path), GZIP_MAGIC.length) {
            private long position;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                position += Math.max(count, 0);
                fractionRead = Math.min(position / size, 1);
                return count;
            }
        };
        try {
            byte[] start = in.readNBytes(GZIP_MAGIC.length);
            in.unread(start);
            return Arrays.equals(start, GZIP_MAGIC) ? new GZIPInputStream(in, BUFFER_SIZE) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    public TartanException failure(IOException cause) {
        return cause instanceof DecodingReader.Undecodable
                ? new TartanException(ErrorCode.INVALID_ARGUMENT, name + ", " + cause.getMessage(), cause)
                : FileErrors.of("cannot read " + name, cause);
    }

    /** For whatever a library throws at a file in a binary format. An error that is ours passes through. */
    public TartanException damaged(String kind, Throwable cause) {
        if (cause instanceof TartanException own) {
            return own;
        } else if (cause instanceof OutOfMemoryError) {
            return new TartanException(
                    ErrorCode.OUT_OF_MEMORY, name + ": a part of it is larger than the heap, or it is damaged", cause);
        }
        String reason = cause instanceof IOException failure ? FileErrors.reason(failure) : "it is damaged";
        return new TartanException(
                ErrorCode.INVALID_ARGUMENT, name + ": not a readable " + kind + ": " + reason, cause);
    }

    public TartanException invalid(String problem) {
        return new TartanException(ErrorCode.INVALID_ARGUMENT, name + ": " + problem);
    }

    public TartanException invalid(long line, long column, String problem) {
        return new TartanException(ErrorCode.INVALID_ARGUMENT, place(line) + ", column " + column + ": " + problem);
    }

    public String place(long line) {
        return name + ", line " + line;
    }

    @Override
    public void close() {
        try {
            if (temporary) {
                Files.deleteIfExists(path);
            }
        } catch (IOException e) {
            throw FileErrors.of("cannot remove " + path, e);
        }
    }
}
