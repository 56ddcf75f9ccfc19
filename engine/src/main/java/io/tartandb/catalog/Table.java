package io.tartandb.catalog;

import static java.util.Objects.requireNonNull;

import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Constraint;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.TableOption;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Ascii;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table. Every table is a tree keyed by rowid; one declared WITHOUT ROWID merely hides it, and is read in the order of
 * its primary key's index. A row, wherever one is passed around, is the columns in order and then the rowid.
 */
public final class Table {
    /** How the name of a history, and of each of its indexes, starts. */
    static final String HISTORY_PREFIX = "sqlite_history_";

    /** The name of the rowid that no column of a versioned table may take. */
    public static final String SAFE_ROWID_NAME = "_rowid_";

    private final String name;
    private final int rootPage;
    private final List<Column> columns;
    private final Keys keys;
    private final Definition.@Nullable CreateTable definition;
    private final List<Constraint> constraints;
    private final @Nullable Tracking tracking;
    private Definition.@Nullable CreateVirtualTable virtual;
    private @Nullable Index sideTree;

    /** What a table has that is versioned or has a change feed. */
    record Tracking(
            List<Index.Term> key, Index history, long horizonMicros, TrackingState state, List<HistoryIndex> indexes) {}

    /**
     * How the rows are found.
     *
     * @param rowidAlias the INTEGER PRIMARY KEY column, or -1
     * @param indexes in the order in which their uniqueness is checked
     */
    record Keys(
            int rowidAlias,
            @Nullable ConflictAction rowidConflict,
            boolean autoincrement,
            List<Index> indexes,
            List<Index> auxiliary) {}

    Table(
            String name,
            int rootPage,
            List<Column> columns,
            Keys keys,
            Definition.@Nullable CreateTable definition,
            @Nullable Tracking tracking) {
        this.tracking = tracking;
        this.name = name;
        this.rootPage = rootPage;
        this.columns = columns;
        this.keys = keys;
        this.definition = definition;
        this.constraints = definition == null ? List.of() : TableBuilder.allConstraints(definition);
    }

    /** The shape of a view's rows, for the triggers that write through it. */
    public static Table ofView(String name, List<Column> columns) {
        return new Table(name, 0, columns, new Keys(-1, null, false, List.of(), List.of()), null, null);
    }

    /** The shape of a virtual table's rows, hidden columns included. All the shapes of one definition are equal. */
    public static Table ofVirtual(Definition.CreateVirtualTable definition, List<Column> columns) {
        Table shape = ofView(definition.name().name().text(), columns);
        shape.virtual = definition;
        return shape;
    }

    /** Completes a table that is being built. */
    Table withSideTree(@Nullable Index tree) {
        sideTree = tree;
        return this;
    }

    public String name() {
        return name;
    }

    public int rootPage() {
        return rootPage;
    }

    public List<Column> columns() {
        return columns;
    }

    public Column column(int position) {
        return columns.get(position);
    }

    /** How many columns a record holds, which is all but the virtual ones. */
    public int fieldCount() {
        int last = columns.size() - 1;
        while (last >= 0 && columns.get(last).isVirtual()) {
            last--;
        }
        return last < 0 ? 0 : columns.get(last).field() + 1;
    }

    /** The position of a column, or -1. */
    public int columnPosition(String columnName) {
        return positionIn(columns, columnName);
    }

    static int positionIn(List<Column> columns, String columnName) {
        for (int i = 0; i < columns.size(); i++) {
            if (Ascii.equalsIgnoreCase(columnName, columns.get(i).name())) {
                return i;
            }
        }
        return -1;
    }

    /** The position of the rowid in a row. */
    public int rowidPosition() {
        return columns.size();
    }

    public static boolean isRowidName(String name) {
        return Ascii.equalsIgnoreCase(name, "rowid")
                || Ascii.equalsIgnoreCase(name, "oid")
                || Ascii.equalsIgnoreCase(name, SAFE_ROWID_NAME);
    }

    /** The name of what is at a position of a row. */
    public String nameAt(int position) {
        int column = position == rowidPosition() ? rowidAlias() : position;
        return column < 0 ? "rowid" : column(column).name();
    }

    /** The INTEGER PRIMARY KEY column, or -1. */
    public int rowidAlias() {
        return keys.rowidAlias;
    }

    public @Nullable ConflictAction rowidConflict() {
        return keys.rowidConflict;
    }

    public boolean autoincrement() {
        return keys.autoincrement;
    }

    public List<Index> indexes() {
        return keys.indexes;
    }

    /** The indexes that have no entry for each row, such as a columnar one. They are not among the {@link #indexes}. */
    public List<Index> auxiliaryIndexes() {
        return keys.auxiliary;
    }

    /** The oldest auxiliary index of a method. */
    public @Nullable Index auxiliaryIndex(String method) {
        for (Index index : keys.auxiliary) {
            if (index.method().equals(method)) {
                return index;
            }
        }
        return null;
    }

    /** The {@link #indexes}, and then the auxiliary ones. */
    public List<Index> allIndexes() {
        return Stream.concat(keys.indexes.stream(), keys.auxiliary.stream()).toList();
    }

    /** The index of the primary key, unless there is no such key or it is the rowid. */
    public @Nullable Index primaryIndex() {
        return keys.indexes.stream()
                .filter(index -> index.origin() == Index.Origin.PRIMARY_KEY)
                .findFirst()
                .orElse(null);
    }

    public boolean isView() {
        return definition == null && virtual == null;
    }

    public boolean withoutRowid() {
        return definition != null && definition.withoutRowid();
    }

    public boolean strict() {
        return definition != null && definition.strict();
    }

    public boolean isTracked() {
        return tracking != null;
    }

    public boolean isVersioned() {
        return isTracked() && definition().options().contains(TableOption.SYSTEM_VERSIONING);
    }

    public boolean hasChangeFeed() {
        return isTracked() && definition().options().contains(TableOption.CHANGE_FEED);
    }

    /** What identifies a tracked table's row over time: its primary key, ascending, or else its rowid. */
    public List<Index.Term> rowKey() {
        return requireNonNull(tracking).key;
    }

    /** A versioned table's history, as an index on the {@link #rowKey} and then a stamp. */
    public Index history() {
        return requireNonNull(tracking).history;
    }

    /** The second tree that the table owns: its history, or for the change feed the one that holds its large values. */
    public @Nullable Index sideTree() {
        return sideTree;
    }

    public List<HistoryIndex> historyIndexes() {
        return requireNonNull(tracking).indexes;
    }

    /** The one of the {@link #historyIndexes} that an index describes, if any. */
    public @Nullable HistoryIndex historyIndexOf(Index index) {
        for (HistoryIndex each : historyIndexes()) {
            if (each.index().name().equals(index.name())) {
                return each;
            }
        }
        return null;
    }

    public TrackingState trackingState() {
        return tracking == null ? TrackingState.NONE : tracking.state;
    }

    /** Whether it is versioned, and its history has all its rows. */
    public boolean hasWholeHistory() {
        return isVersioned() && trackingState().historyBackfill() == 0;
    }

    public boolean hasHistoryGuard() {
        return isVersioned() && definition().options().contains(TableOption.HISTORY_GUARD);
    }

    /** Comes before anything that would drop a part of the history, or add one that did not happen. */
    public void requireNoHistoryGuard(String action) {
        if (hasHistoryGuard()) {
            throw new TartanException(
                    ErrorCode.NOT_AUTHORIZED, "cannot " + action + ": table " + name + " is WITH HISTORY GUARD");
        }
    }

    /** As {@link CatalogEntry#horizonMicros}. */
    public long horizonMicros() {
        return requireNonNull(tracking).horizonMicros;
    }

    public List<Constraint.Check> checks() {
        return constraintsOf(Constraint.Check.class);
    }

    /** In the order that they were declared. */
    public List<Constraint.ForeignKey> foreignKeys() {
        return constraintsOf(Constraint.ForeignKey.class);
    }

    private <C> List<C> constraintsOf(Class<C> kind) {
        return constraints.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public Definition.CreateTable definition() {
        return requireNonNull(definition);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Two databases may hold the same text.
    public boolean equals(@Nullable Object other) {
        return this == other || (virtual != null && other instanceof Table that && virtual == that.virtual);
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(virtual == null ? this : virtual);
    }

    @Override
    public String toString() {
        return name;
    }
}
