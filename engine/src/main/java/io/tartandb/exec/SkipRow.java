package io.tartandb.exec;

/** What {@code RAISE(IGNORE)} throws, for the statement that fired the trigger to catch. */
public final class SkipRow extends RuntimeException {
    private static final long serialVersionUID = 1;

    SkipRow() {
        super("RAISE(IGNORE)", null, false, false);
    }
}
