package io.tartandb.files.source;

import java.io.IOException;
import java.util.List;

/** What the start of a file tells: its format, and where and how the table is written in it. Any threads may use it. */
public interface TableInFile {
    InputFile file();

    ReadOptions.Format format();

    /** Whether the file names its columns. */
    boolean named();

    /** What was assumed about the file as a whole. Reading it may add to them. */
    List<String> notes();

    Records open() throws IOException;

    /** Whether a cell may be other than text. */
    default boolean hasTypes() {
        return format() != ReadOptions.Format.CSV;
    }

    /** The type of each column, if the file declares them. */
    default List<String> declaredTypes() {
        return List.of();
    }

    default boolean isSeparatedBy(char separator) {
        return false;
    }
}
