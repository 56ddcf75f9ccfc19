package io.tartandb.cli;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the shell's input comes from. */
interface LineSource extends AutoCloseable {
    /** The lines of a command-line argument. */
    static LineSource of(String text) {
        Iterator<String> lines =
                List.of(text.replace("\r\n", "\n").split("\n", -1)).iterator();
        return () -> lines.hasNext() ? lines.next() : null;
    }

    /** Whether a line that stands between statements is the shell's own: a dot command, or a remark after a hash. */
    static boolean isForShell(String line) {
        return line.stripLeading().startsWith(".") || line.startsWith("#");
    }

    /** The next line without its line end, or null at the end. */
    @Nullable
    String readLine();

    /** How an error names a line of this source; empty if there is no need to. */
    default String place(int line) {
        return "line " + line;
    }

    /** Whether a person is typing, who carries on after any error. */
    default boolean isInteractive() {
        return false;
    }

    /** Forgets the rest of what a person entered at once. */
    default void dropWaitingLines() {}

    @Override
    default void close() {}
}
