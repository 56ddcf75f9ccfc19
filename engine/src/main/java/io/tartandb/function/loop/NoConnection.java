package io.tartandb.function.loop;

import io.tartandb.function.Environment;

/** Stands in for the connection, which a loop does not have. Its answers mean nothing, and it notes that it gave one. */
final class NoConnection implements Environment {
    boolean wasAsked;

    @Override
    public long nowMillis() {
        return answer();
    }

    @Override
    public long lastInsertRowid() {
        return answer();
    }

    @Override
    public long changes() {
        return answer();
    }

    @Override
    public long totalChanges() {
        return answer();
    }

    @Override
    public boolean caseSensitiveLike() {
        return answer() != 0;
    }

    private long answer() {
        wasAsked = true;
        return 0;
    }
}
