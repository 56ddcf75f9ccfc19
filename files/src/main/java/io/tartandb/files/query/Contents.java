package io.tartandb.files.query;

import io.tartandb.spi.FileColumn;
import io.tartandb.spi.FileTable;
import java.util.List;

/** What is in some files of one format. */
interface Contents {
    List<FileColumn> columns();

    List<String> notes();

    double estimatedRows();

    /** The parts of the file with this number. See {@link FileTable#parts}. */
    List<FileTable.Part> parts(int file, boolean forThreads);
}
