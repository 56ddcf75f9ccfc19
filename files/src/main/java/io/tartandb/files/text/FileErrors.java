package io.tartandb.files.text;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.EOFException;
import java.io.IOException;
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

    public static String reason(Exception cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or directory";
        } else if (cause instanceof AccessDeniedException) {
            return "permission denied";
        } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason();
        }
        return cause instanceof EOFException ? "it is cut short" : String.valueOf(cause.getMessage());
    }
}
