package io.tartandb.search.index;

/**
 * A set of documents in the order of their keys. A key is the rowid, or in a cursor that descends its complement, so that all the
 * algorithms above need only ascend. A seek may go anywhere, but is quickest a little way forward.
 */
public abstract class DocumentCursor {
    private boolean sought;
    private boolean found;
    private long soughtKey;
    protected long key;

    /** Moves to the first document whose key is at least a target, if there is one. */
    public final boolean seek(long target) {
        if (!sought || target < soughtKey || (found && target > key)) {
            sought = false;
            found = find(target);
            soughtKey = target;
            sought = true;
        }
        return found;
    }

    /** Does what {@link #seek} says, and sets the key. */
    protected abstract boolean find(long target);

    public final boolean first() {
        return seek(Long.MIN_VALUE);
    }

    public final boolean seekAfter(long passed) {
        return passed != Long.MAX_VALUE && seek(passed + 1);
    }

    public final boolean next() {
        return seekAfter(key);
    }

    public final boolean contains(long wanted) {
        return seek(wanted) && key == wanted;
    }

    /** Whether the last seek ended at a key. */
    public final boolean isAt(long wanted) {
        return sought && found && key == wanted;
    }

    public final long key() {
        return key;
    }

    /** The number of documents. It leaves the cursor on none. */
    public long countAll(Runnable tick) {
        long count = 0;
        for (boolean more = first(); more; more = next()) {
            tick.run();
            count++;
        }
        return count;
    }

    /** Says that the next seek must not rely on the last. */
    public final void restart() {
        sought = false;
    }
}
