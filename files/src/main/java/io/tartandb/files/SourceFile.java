package io.tartandb.files;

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
import java.util.Map;
import java.util.zip.GZIPInputStream;

/** A file to import, which can be read from its start any number of times. Gzip is undone on the way. */
public final class SourceFile implements AutoCloseable {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final byte[] GZIP_MAGIC = {0x1F, (byte) 0x8B};
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "PK\3\4", "a zip archive or a spreadsheet; save the sheet as CSV",
            "\320\317\21\340", "an Excel 97 workbook; save the sheet as CSV",
            "PAR1\25", "a Parquet file, not CSV or JSON",
            "SQLite format 3\0", "a SQLite database; convert it whole with tartan import FILE NEW.tartan");

    private final String name;
    private final Path path;
    private final boolean temporary;
    private volatile double fractionRead;

    private SourceFile(String name, Path path, boolean temporary) {
        this.name = name;
        this.path = path;
        this.temporary = temporary;
    }

    public static SourceFile of(Path file) {
        if (Database.isInUse(file)) {
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, file + " belongs to an open database");
        }
        if (Files.isRegularFile(file)) {
            return new SourceFile(file.toString(), file, false);
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return copyOf(file.toString(), pipe);
        } catch (IOException e) {
            throw FileErrors.of("cannot read " + file, e);
        }
    }

    /** Keeps what a pipe holds in a temporary file, until it is closed. */
    public static SourceFile copyOf(String name, InputStream pipe) {
        try {
            SourceFile copy = new SourceFile(name, Files.createTempFile("tartan-import", ""), true);
            copy.path.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy.path)) {
                pipe.transferTo(out);
            }
            return copy;
        } catch (IOException e) {
            throw FileErrors.of("cannot read " + name, e);
        }
    }

    /** The name that a table gets by default: the file's, without its folder and extensions. */
    public String tableName() {
        String base = String.valueOf(Path.of(name).getFileName());
        return base.replaceFirst("(?i)(?<=.)(\\.[a-z]{1,6})?(\\.gz)?$", "");
    }

    /** Whether the content begins with these bytes, given as one character each. */
    public boolean startsWith(String magic) {
        try (InputStream in = open()) {
            return new String(in.readNBytes(magic.length()), StandardCharsets.ISO_8859_1).equals(magic);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void refuseOtherFormats() {
        OTHER_FORMATS.forEach((magic, what) -> {
            if (startsWith(magic)) {
                throw invalid("it is " + what);
            }
        });
    }

    boolean hasExtension(String pattern) {
        return name.matches("(?is).*\\.(" + pattern + ")(\\.gz)?");
    }

    /** How far the latest reader has come, from 0 to 1. */
    double fractionRead() {
        return fractionRead;
    }

    InputStream open() throws IOException {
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

    TartanException failure(IOException cause) {
        return cause instanceof DecodingReader.Undecodable
                ? new TartanException(ErrorCode.INVALID_ARGUMENT, name + ", " + cause.getMessage(), cause)
                : FileErrors.of("cannot read " + name, cause);
    }

    TartanException invalid(String problem) {
        return new TartanException(ErrorCode.INVALID_ARGUMENT, name + ": " + problem);
    }

    TartanException invalid(long line, long column, String problem) {
        return new TartanException(ErrorCode.INVALID_ARGUMENT, place(line) + ", column " + column + ": " + problem);
    }

    String place(long line) {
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
