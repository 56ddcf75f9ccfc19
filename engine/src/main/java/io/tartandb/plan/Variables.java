package io.tartandb.plan;

import io.tartandb.spi.FileTable;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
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

    private Map<Integer, Value> fixedParameters = Map.of();
    private @Nullable IntFunction<Value> parameters;

    /** Says that a statement cannot be bound until its parameters have values. */
    public static final class ParameterNeeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        ParameterNeeded() {
            super("a parameter has no value yet", null, false, false);
        }
    }

    /** Gives the values of the parameters by number, once the statement is about to run. */
    public void setParameters(IntFunction<Value> values) {
        parameters = values;
    }

    /** The value of a parameter, for which alone the plan will then be right. */
    public Value fixParameter(int number) {
        if (parameters == null) {
            throw new ParameterNeeded();
        }
        Value value = parameters.apply(number);
        fixedParameters = new HashMap<>(fixedParameters);
        fixedParameters.put(number, value);
        return value;
    }

    /** Whether a run's parameters, of which the first has the number 1, have the values that were fixed. */
    public boolean suits(Value[] values) {
        for (Map.Entry<Integer, Value> fixed : fixedParameters.entrySet()) {
            if (!fixed.getValue().equals(values[fixed.getKey() - 1])) {
                return false;
            }
        }
        return true;
    }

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

    /** What was assumed about those files. */
    public List<String> notes() {
        Set<String> notes = new LinkedHashSet<>();
        for (FileTable file : files) {
            notes.addAll(file.notes());
        }
        return List.copyOf(notes);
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

    public boolean hasSeveralVirtualScans() {
        return virtualScans.size() > 1;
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
