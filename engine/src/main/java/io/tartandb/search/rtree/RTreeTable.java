package io.tartandb.search.rtree;

import io.tartandb.function.rtree.RTreeCheck;
import io.tartandb.function.source.ScanPlan;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.function.source.SourceHost;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Affinity;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.RowWriter;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table of the module {@code rtree}, or of {@code rtree_i32} if its coordinates are integers. */
public final class RTreeTable implements VirtualTable {
    private final Declaration declaration;
    private final Columns columns;
    private final List<Column> shown = new ArrayList<>();
    private @Nullable Storage storage;

    public RTreeTable(Declaration declaration, boolean integers) {
        this.declaration = declaration;
        this.columns = Columns.parse(declaration.arguments(), integers);
        for (String name : columns.names()) {
            String type = declaredType(shown.size());
            shown.add(new Column(name, type.isEmpty() ? Affinity.NONE : Affinity.ofType(type), false));
        }
    }

    @Override
    public List<Column> columns() {
        return shown;
    }

    @Override
    public List<String> parameters() {
        return List.of();
    }

    @Override
    public String declaredType(int position) {
        if (position >= columns.firstAuxiliary()) {
            return "";
        }
        return position == Columns.ID || columns.format().integers() ? "INT" : "REAL";
    }

    @Override
    public List<Shadow> shadows() {
        return Storage.shadows(columns);
    }

    @Override
    public void initialize(SourceHost host) {
        storage().in(host).createRoot();
    }

    @Override
    public ScanPlan plan(ScanRequest request) {
        return new RTreeScan(columns, this::storage, request.constraints());
    }

    @Override
    public RowWriter newWriter(SourceHost host) {
        return new RTreeWriter(declaration.name(), columns, storage(), host);
    }

    @Override
    public void check(SourceHost host) {
        List<String> problems = RTreeCheck.run(host, declaration.schemaName(), declaration.name());
        if (!problems.isEmpty()) {
            String heading = "In RTree " + declaration.schemaName() + "." + declaration.name() + ":\n";
            throw new TartanException(ErrorCode.CORRUPT, heading + String.join("\n", problems));
        }
    }

    /** The shadow tables are not looked for sooner, since a table is first connected before they exist. */
    private Storage storage() {
        if (storage == null) {
            storage = new Storage(declaration, columns);
        }
        return storage;
    }
}
