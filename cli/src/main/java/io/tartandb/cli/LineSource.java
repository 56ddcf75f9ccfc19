package io.tartandb.cli;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the shell's input comes from. */
interface LineSource extends AutoCloseable {
    /** Thrown by {@link #readLine} when the user gives up the statement under way. */
    final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** The lines of a command-line argument. */
    static LineSource of(String text) {
        Iterator<String> lines = List.of(text.split("\r?\n", -1)).iterator();
        return continuing -> lines.hasNext() ? lines.next() : null;
    }

    /**
     * The next line without its line end, or null at the end.
     *
     * @param continuing whether a statement is under way
     */
    @Nullable
    String readLine(boolean continuing);

    /** How an error names a line of this source; empty if there is no need to. */
    default String place(int line) {
        return "line " + line;
    }

    /** Whether a person is typing, who carries on after any error. */
    default boolean isInteractive() {
        return false;
    }

    @Override
    default void close() {}
}
