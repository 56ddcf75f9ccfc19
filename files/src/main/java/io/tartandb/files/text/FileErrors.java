package io.tartandb.files.text;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Turns a failure to use a file into an error in plain words. */
public final class FileErrors {
    private FileErrors() {}

    /** The action is a phrase such as "cannot read a.csv". */
    public static TartanException of(String action, IOException cause) {
        return new TartanException(ErrorCode.IO, action + ": " + reason(cause), cause);
    }

    /** Nothing is lost if a file that was only read fails to close, so that is no error. */
    public static void closeAfterReading(Closeable file) {
        try {
            file.close();
        } catch (IOException ignored) {
            // All that was wanted has been read.
        }
    }

    public static String reason(Exception cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or directory";
        } else if (cause instanceof AccessDeniedException) {
            return "permission denied";
        } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason();
        }
        if (cause instanceof CharacterCodingException) {
            return "it has text that is not UTF-8";
        }
        return cause instanceof EOFException ? "it is cut short" : String.valueOf(cause.getMessage());
    }
}
