package io.tartandb.files;

import io.tartandb.files.source.InputFile;
import java.io.InputStream;
import java.nio.file.Path;

/** A file to import, which can be read from its start any number of times. Its format is told by its content. */
public final class SourceFile implements AutoCloseable {
    private final InputFile input;

    private SourceFile(InputFile input) {
        this.input = input;
    }

    public static SourceFile of(Path file) {
        return new SourceFile(InputFile.of(file));
    }

    /** Keeps what a pipe holds in a temporary file, until it is closed. */
    public static SourceFile copyOf(String name, InputStream pipe) {
        return new SourceFile(InputFile.copyOf(name, pipe));
    }

    /** The name that a table gets by default: the file's, without its folder and extensions. */
    public String tableName() {
        String base = String.valueOf(Path.of(input.name()).getFileName());
        return base.replaceFirst("(?i)(?<=.)(\\.[a-z]{1,7})?(\\.gz)?$", "");
    }

    InputFile input() {
        return input;
    }

    @Override
    public void close() {
        input.close();
    }
}
