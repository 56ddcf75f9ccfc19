package io.tartandb.cli;

import io.tartandb.files.text.DecodingReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The lines of a script. They end in LF or CRLF, or in CR if the script starts out with no other line end. */
final class DecodedLines implements LineSource {
    private static final int BUFFER_SIZE = 1 << 16;

    private final String fileName;
    private final Reader text;
    private final char[] buffer = new char[BUFFER_SIZE];
    private int position;
    private int limit;
    private boolean started;
    private char lineEnd = '\n';
    private int lineNumber;

    /** The file name is empty for standard input. */
    DecodedLines(String fileName, InputStream in, Charset usualEncoding) {
        this.fileName = fileName;
        try {
            text = new DecodingReader(in, usualEncoding);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    static DecodedLines ofFile(String name, Charset usualEncoding) {
        Path file = ShellException.path(name);
        if (Files.isDirectory(file)) {
            throw new ShellException("cannot read " + name + ": it is a directory");
        }
        try {
            return new DecodedLines(name, Files.newInputStream(file), usualEncoding);
        } catch (IOException e) {
            throw new ShellException("cannot read " + name, e);
        }
    }

    @Override
    public @Nullable String readLine() {
        lineNumber++;
        StringBuilder line = new StringBuilder();
        while (position < limit || readMore()) {
            int start = position;
            while (position < limit && buffer[position] != lineEnd) {
                position++;
            }
            line.append(buffer, start, position - start);
            if (position < limit) {
                position++;
                return trimmed(line);
            }
        }
        return line.isEmpty() ? null : trimmed(line);
    }

    private String trimmed(StringBuilder line) {
        if (line.indexOf("\0") >= 0) {
            throw new ShellException(place(lineNumber) + ": a NUL character; this does not look like a SQL script");
        }
        int start = !line.isEmpty() && line.charAt(0) == '\n' ? 1 : 0;
        boolean endsInReturn = !line.isEmpty() && line.charAt(line.length() - 1) == '\r';
        return line.substring(start, line.length() - (endsInReturn ? 1 : 0));
    }

    private boolean readMore() {
        try {
            position = 0;
            limit = Math.max(text.read(buffer), 0);
        } catch (IOException e) {
            throw failure(e);
        }
        if (!started) {
            started = true;
            String start = new String(buffer, 0, limit);
            lineEnd = !start.contains("\n") && (start.contains(";\r") || start.endsWith("\r")) ? '\r' : '\n';
        }
        return limit > 0;
    }

    private ShellException failure(IOException cause) {
        return cause instanceof DecodingReader.Undecodable
                ? new ShellException(prefix() + cause.getMessage())
                : new ShellException("cannot read " + (fileName.isEmpty() ? "standard input" : fileName), cause);
    }

    @Override
    public String place(int line) {
        return prefix() + "line " + line;
    }

    private String prefix() {
        return fileName.isEmpty() ? "" : fileName + ", ";
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException e) {
            throw new ShellException("cannot close " + fileName, e);
        }
    }
}
