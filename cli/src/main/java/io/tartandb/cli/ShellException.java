package io.tartandb.cli;

import io.tartandb.files.text.FileErrors;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** A failure of the shell's own, whose message is all that the user sees. */
final class ShellException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ShellException(String message) {
        super(message);
    }

    ShellException(String action, Exception cause) {
        super(action + ": " + FileErrors.reason(cause), cause);
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new ShellException("bad file name", e);
        }
    }
}
