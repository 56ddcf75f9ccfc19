package io.tartandb.column;

/** Says that some work does not fit in memory as columns. Its catcher does the work by rows instead. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooLargeException() {
        super("too large for columns", null, false, false);
    }
}
