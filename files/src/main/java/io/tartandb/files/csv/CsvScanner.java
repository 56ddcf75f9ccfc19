package io.tartandb.files.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tartandb.files.text.DecodingReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The fast path beside {@link CsvRecords}: finds the fields of plain UTF-8 CSV in its bytes, eight at a time, and decodes nothing.
 * It reports no errors. At anything irregular it throws {@link Irregular}, and the plain reader decides what that is.
 */
public final class CsvScanner implements Closeable {
    /** The scanner cannot go on. */
    public static final class Irregular extends IOException {
        private static final long serialVersionUID = 1;

        public Irregular() {
            super("the rows cannot be found in the bytes alone");
        }
    }

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
    private static final int BUFFER_BYTES = 128 << 10;
    private static final int MAX_BUFFER_BYTES = 4 << 20;
    private static final int MAX_ROWS = 1024;
    private static final int MAX_BOUNDS = 1 << 16;
    private static final int ROWS_TO_CONFIRM = 16;
    private static final int LINES_TO_TRY = 1000;
    private static final int INCOMPLETE = -1;

    private final CsvTable table;
    private final RandomAccessFile file;
    private final byte separator;
    private final boolean quotes;
    private final int width;
    private final int leastFields;
    private final int mostRows;

    /** For each row, where each field starts, and then one more than where the last ends. */
    private final int[] bounds;

    /** A line feed follows the bytes that were read, so that a search needs no other test for the end. */
    private byte[] buffer = new byte[BUFFER_BYTES + Long.BYTES];

    private long bufferOffset;
    private int position;
    private int limit;
    private boolean ended;
    private int fieldCount;

    public CsvScanner(CsvTable table) throws IOException {
        this.table = table;
        separator = (byte) table.dialect().separator();
        quotes = table.dialect().quotes();
        width = table.start().first().fields().length;
        leastFields = table.leastFields();
        mostRows = Math.max(1, Math.min(MAX_ROWS, MAX_BOUNDS / (width + 1)));
        bounds = new int[mostRows * (width + 1)];
        file = new RandomAccessFile(table.file().path().toFile(), "r");
    }

    public static boolean suits(CsvTable table) throws IOException {
        CsvLines.Dialect dialect = table.dialect();
        try (InputStream in = table.file().open()) {
            if (!new DecodingReader(in, table.encoding()).encoding().equals(UTF_8)) {
                return false;
            }
        }
        return !table.file().isGzipped()
                && dialect.separator() < 0x7F
                && dialect.separator() != ' '
                && dialect.comment() == null
                && !dialect.padded()
                && !dialect.escaped()
                && table.options().skippedLastRows == 0;
    }

    public byte[] bytes() {
        return buffer;
    }

    /** Where a field of the last rows starts, with any quote. */
    public int start(int row, int field) {
        return bounds[row * (width + 1) + field];
    }

    public int end(int row, int field) {
        return bounds[row * (width + 1) + field + 1] - 1;
    }

    /** The offset in the file of the next row. */
    public long offset() {
        return bufferOffset + position;
    }

    public void seek(long offset) {
        if (offset < bufferOffset || offset > bufferOffset + limit) {
            bufferOffset = offset;
            limit = 0;
            ended = false;
        }
        position = (int) (offset - bufferOffset);
    }

    /** The offset of the first row of data. */
    public long firstRow() throws IOException {
        seek(0);
        refill();
        position = Arrays.equals(buffer, 0, 3, BYTE_ORDER_MARK, 0, 3) ? BYTE_ORDER_MARK.length : 0;
        for (int line = 0; line < table.linesAbove(); line++) {
            skipLine();
        }
        if (table.named()) {
            while (scanRecord(0) == INCOMPLETE) {
                refill();
            }
        }
        return offset();
    }

    /**
     * Guesses where the first row after an offset starts: at the first line from which some rows read well. That is wrong if the
     * line is inside quotes, which only a reader that comes from the start of the file can know.
     */
    public long guessRowAfter(long offset) throws IOException {
        long candidate = offset;
        for (int tries = 0; tries < LINES_TO_TRY; tries++) {
            seek(candidate);
            skipLine();
            candidate = offset();
            if (readsWell()) {
                return candidate;
            }
        }
        throw new Irregular();
    }

    private boolean readsWell() throws IOException {
        try {
            scan(Long.MAX_VALUE, Math.min(mostRows, ROWS_TO_CONFIRM));
            return true;
        } catch (Irregular e) {
            return false;
        }
    }

    private void skipLine() throws IOException {
        while (true) {
            int at = position;
            while (at < limit && buffer[at] != '\n' && buffer[at] != '\r') {
                at++;
            }
            if (endLine(at) != INCOMPLETE) {
                return;
            }
            refill();
        }
    }

    /** Finds the next rows that start before an offset, and returns how many. There is none only if that has been reached. */
    public int scan(long stop) throws IOException {
        int rows = scan(stop, mostRows);
        if (rows == 0 && offset() != stop) {
            throw new Irregular();
        }
        return rows;
    }

    private int scan(long stop, int most) throws IOException {
        int rows = 0;
        while (rows < most && offset() < stop && !(ended && position == limit)) {
            int base = rows * (width + 1);
            int end = position == limit ? INCOMPLETE : scanRecord(base);
            if (end != INCOMPLETE) {
                rows += isRow(bounds[base], end) ? 1 : 0;
            } else if (rows == 0) {
                refill();
            } else {
                break;
            }
        }
        return rows;
    }

    /** Notes the bounds of the next record and moves past it. Returns where its last field ends, unless the buffer ends first. */
    private int scanRecord(int base) throws Irregular {
        byte[] bytes = buffer;
        long separators = ONES * separator;
        int at = position;
        int fields = 0;
        bounds[base] = at;
        while (true) {
            int start = at;
            at = bytes[at] == '"' && quotes ? afterQuotes(at) : nextBreak(bytes, at, separators);
            if (++fields <= width) {
                bounds[base + fields] = at + 1;
            } else if (at > start) {
                throw new Irregular();
            }
            if (bytes[at] != separator) {
                break;
            }
            at++;
        }
        fieldCount = fields;
        while (fields < width) {
            bounds[base + fields + 1] = bounds[base + fields];
            fields++;
        }
        return endLine(at);
    }

    /** A byte that equals the one sought becomes zero, and subtracting one then sets its high bit. */
    private static int nextBreak(byte[] bytes, int from, long separators) {
        for (int at = from; ; at += Long.BYTES) {
            long word = (long) WORDS.get(bytes, at);
            long found = ((word ^ separators) - ONES | (word ^ ONES * '\n') - ONES | (word ^ ONES * '\r') - ONES)
                    & ~word
                    & HIGH_BITS;
            if (found != 0) {
                return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
            }
        }
    }

    private int afterQuotes(int opening) throws Irregular {
        int at = opening;
        do {
            do {
                at++;
            } while (at < limit && buffer[at] != '"');
            if (at == limit) {
                if (ended) {
                    throw new Irregular();
                }
                return limit;
            }
        } while (buffer[++at] == '"');
        if (buffer[at] != separator && buffer[at] != '\n' && buffer[at] != '\r') {
            throw new Irregular();
        }
        return at;
    }

    /** Moves past the line break at some place, and returns that place. A CR at the buffer's end may yet be followed by a LF. */
    private int endLine(int at) {
        if (at >= limit - 1 && !ended) {
            return INCOMPLETE;
        }
        position = Math.min(limit, at + (buffer[at] == '\r' && buffer[at + 1] == '\n' ? 2 : 1));
        return at;
    }

    /** False for an empty line. */
    private boolean isRow(int start, int end) throws Irregular {
        int at = start;
        while (at < end && !isContent(buffer[at])) {
            at++;
        }
        if (at == end || buffer[start] == '`') {
            String text = new String(buffer, start, end - start, UTF_8).replace((char) separator, ' ');
            if (text.isBlank()) {
                return table.options().wantsEmptyRows() && fieldCount == width;
            } else if (text.replace('"', ' ').isBlank() || text.startsWith("```")) {
                throw new Irregular();
            }
        }
        if (fieldCount < leastFields || (buffer[start] == '#' && (table.commented() || fieldCount < width))) {
            throw new Irregular();
        }
        return true;
    }

    private boolean isContent(byte next) {
        return next > ' ' && next != '"' && next != separator;
    }

    /** Drops what has been passed, and reads on. */
    private void refill() throws IOException {
        if (position == 0 && limit == buffer.length - Long.BYTES) {
            if (limit >= MAX_BUFFER_BYTES) {
                throw new Irregular();
            }
            buffer = Arrays.copyOf(buffer, 2 * limit + Long.BYTES);
        }
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        bufferOffset += position;
        limit -= position;
        position = 0;
        file.seek(bufferOffset + limit);
        int count = file.read(buffer, limit, buffer.length - Long.BYTES - limit);
        ended = count < 0;
        limit += Math.max(0, count);
        buffer[limit] = '\n';
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
