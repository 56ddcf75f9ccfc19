package io.tartandb.column;

/** Says that some work does not fit in memory as columns. Its catcher does the work by rows instead. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether fewer rows at a time might fit. */
    final boolean splittingHelps;

    public TooLargeException() {
        this(true);
    }

    private TooLargeException(boolean splittingHelps) {
        super("too large for columns", null, false, false);
        this.splittingHelps = splittingHelps;
    }

    static TooLargeException ofLargeValues() {
        return new TooLargeException(false);
    }
}
