package io.tartandb.value;

import org.jspecify.annotations.Nullable;

/** Every failure that Tartan reports. {@link #code} tells the kinds apart. */
public final class TartanException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ErrorCode code;
    private final int line;
    private final int column;

    public TartanException(ErrorCode code, String message) {
        this(code, message, 0, 0);
    }

    public TartanException(ErrorCode code, String message, @Nullable Throwable cause) {
        this(code, message);
        initCause(cause);
    }

    /** An error at a place in the SQL text. */
    public TartanException(ErrorCode code, String message, int line, int column) {
        super(message);
        this.code = code;
        this.line = line;
        this.column = column;
    }

    public ErrorCode code() {
        return code;
    }

    /** The line of a syntax error, counted from 1; otherwise 0. */
    public int line() {
        return line;
    }

    /** The column of a syntax error, counted from 1; otherwise 0. */
    public int column() {
        return column;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
