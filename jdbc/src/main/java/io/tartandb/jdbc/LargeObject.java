package io.tartandb.jdbc;

import java.sql.SQLException;

/** What a BLOB and a CLOB share. Both are copies in memory, so changing one does not change its row. */
abstract class LargeObject {
    private boolean freed;

    abstract int size();

    public long length() throws SQLException {
        if (freed) {
            throw SqlErrors.misuse("the large object has been freed");
        }
        return size();
    }

    public void free() {
        freed = true;
    }

    /** The offset of a position, which counts from 1 and may lie just past the end. */
    final int offset(long position) throws SQLException {
        if (position < 1 || position > length() + 1) {
            throw SqlErrors.invalidArgument("position " + position + " is outside a length of " + length());
        }
        return (int) position - 1;
    }

    /** The end of a range, cut short at the end of the object. */
    final int end(long position, long length) throws SQLException {
        int offset = offset(position);
        return offset + (int) Math.min(BaseStatement.checkNotNegative("a length", length), size() - offset);
    }

    final int searchStart(long position) throws SQLException {
        return offset(Math.min(position, length() + 1));
    }
}
