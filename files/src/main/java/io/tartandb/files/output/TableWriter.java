package io.tartandb.files.output;

import java.io.IOException;
import java.io.OutputStream;

/** Writes a table in one format. */
public interface TableWriter {
    /** Leaves the stream open. */
    void write(OutputTable table, OutputStream out) throws IOException;
}
