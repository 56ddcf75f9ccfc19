package io.tartandb.plan;

import io.tartandb.spi.FileTable;
import io.tartandb.value.rule.Affinity;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands out the slots of one frame, and keeps what binding has found out about its statement. */
public final class Variables {
    private boolean hasNamedSource;
    private int count;
    private List<String> readTables = List.of();
    private List<Plan.SourceScan> virtualScans = List.of();
    private List<FileTable> files = List.of();
    private final BitSet written = new BitSet();
    private List<String> warnings = List.of();

    public Variable create(String name) {
        return create(name, Affinity.NONE);
    }

    public Variable create(String name, Affinity stored) {
        return new Variable(count++, name, stored, false);
    }

    /** A variable for what a function gives. */
    public Variable createResult(String name, boolean mayBeJson) {
        return new Variable(count++, name, Affinity.NONE, mayBeJson);
    }

    /** A variable just past the end of a frame of so many slots. */
    public static Variable beyond(int frameSize) {
        return new Variable(frameSize, "scratch", Affinity.NONE, false);
    }

    public int count() {
        return count;
    }

    /** Notes that some of the variables come from a source that the schema gives, or could give, its meaning. */
    public void noteNamedSource() {
        hasNamedSource = true;
    }

    public boolean hasNamedSource() {
        return hasNamedSource;
    }

    /** Notes that the authorizer has been asked about a column of a table. */
    public void noteRead(String table) {
        if (!hasRead(table)) {
            readTables = Lists.concat(readTables, List.of(table));
        }
    }

    public boolean hasRead(String table) {
        return readTables.contains(table);
    }

    public void noteFile(FileTable file) {
        files = Lists.concat(files, List.of(file));
    }

    /** The data files that the statement was bound to. */
    public List<FileTable> files() {
        return files;
    }

    /** The namespaces that the statement's functions write to. */
    public BitSet written() {
        return written;
    }

    public void warn(String warning) {
        warnings = warnings.contains(warning) ? warnings : Lists.concat(warnings, List.of(warning));
    }

    public List<String> warnings() {
        return warnings;
    }

    public void noteVirtualScan(Plan.SourceScan scan) {
        virtualScans = Lists.concat(virtualScans, List.of(scan));
    }

    public boolean hasVirtualScan() {
        return !virtualScans.isEmpty();
    }

    /** The scan of a virtual table that a scalar is a column of, if it is one. */
    public Plan.@Nullable SourceScan virtualScanOf(Scalar column) {
        for (Plan.SourceScan scan : virtualScans) {
            if (column instanceof Variable variable && scan.defines().contains(variable)) {
                return scan;
            }
        }
        return null;
    }
}
