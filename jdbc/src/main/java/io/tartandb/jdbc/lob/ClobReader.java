package io.tartandb.jdbc.lob;

import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.io.Reader;

/** A range of a text, to be buffered. It gives up its share with the last char, closed or not. */
final class ClobReader extends Reader {
    private final SharedObject content;
    private final PagedText text;
    private final long end;
    private long offset;

    /** The range may reach past the end of the text. */
    ClobReader(SharedObject content, PagedText text, long offset, long end) {
        this.content = content;
        this.text = text;
        this.offset = offset;
        this.end = end;
    }

    @Override
    public int read(char[] target, int from, int count) throws IOException {
        if (content.isClosed()) {
            return -1;
        }
        try {
            int read = text.read(offset, target, from, (int) Math.min(count, end - offset));
            offset += read;
            if (offset == end || text.endsAt(offset)) {
                close();
            }
            return read == 0 && content.isClosed() ? -1 : read;
        } catch (TartanException e) {
            throw SqlErrors.inStream(e);
        }
    }

    @Override
    public boolean ready() {
        return !content.isClosed();
    }

    @Override
    public void close() {
        content.close();
    }
}
