package io.tartandb.catalog;

import static java.util.Objects.requireNonNull;

import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Constraint;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.sql.ast.TableOption;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Checks a CREATE TABLE statement, and works out the columns and keys that it declares. */
public final class TableBuilder {
    private final Definition.CreateTable definition;
    private final String name;
    private final List<Column> columns = new ArrayList<>();
    private final List<Index> indexes = new ArrayList<>();
    private final List<Index> auxiliary = new ArrayList<>(0);
    private Constraint.@Nullable PrimaryKey primaryKey;

    private int rowidAlias = -1;

    private TableBuilder(Definition.CreateTable definition) {
        this.definition = definition;
        this.name = definition.name().name().text();
    }

    /** The table that a statement would create, with no pages yet. */
    public static Table build(Definition.CreateTable definition) {
        return build(definition, 0);
    }

    /** A table that has nothing but its own tree. */
    static Table build(Definition.CreateTable definition, int rootPage) {
        CatalogEntry entry = CatalogEntry.of(Definition.ObjectType.TABLE, "", "", null);
        return build(definition, entry.withRoots(rootPage, 0), UnaryOperator.identity(), List.of(), List.of());
    }

    /** Builds a stored table. {@code located} gives each index its pages. */
    static Table build(
            Definition.CreateTable definition,
            CatalogEntry entry,
            UnaryOperator<Index> located,
            List<Definition.CreateIndex> keyed,
            List<Definition.CreateIndex> auxiliary) {
        TableBuilder builder = new TableBuilder(definition);
        builder.checkOptions();
        builder.findPrimaryKey();
        builder.addColumns();
        List<Constraint> last = new ArrayList<>();
        for (Constraint constraint : allConstraints(definition)) {
            if (builder.isIndexedLast(constraint)) {
                last.add(constraint);
            } else {
                builder.addConstraint(constraint);
            }
        }
        for (Constraint constraint : last) {
            builder.addConstraint(constraint);
        }
        for (Definition.CreateIndex index : keyed) {
            builder.indexes.add(IndexBuilder.build(index, builder.columns));
        }
        for (Definition.CreateIndex index : auxiliary) {
            builder.auxiliary.add(located.apply(IndexBuilder.build(index, builder.columns)));
        }
        return builder.finish(entry, located);
    }

    static List<Constraint> allConstraints(Definition.CreateTable definition) {
        List<Constraint> all = new ArrayList<>();
        for (Definition.ColumnDefinition column : definition.columns()) {
            all.addAll(column.constraints());
        }
        all.addAll(definition.constraints());
        return all;
    }

    private void checkOptions() {
        if (definition.options().contains(TableOption.HISTORY_GUARD)
                && !definition.options().contains(TableOption.SYSTEM_VERSIONING)) {
            throw Errors.invalid("table " + name + " has no history to guard: it is not WITH SYSTEM VERSIONING");
        }
    }

    private void findPrimaryKey() {
        for (Constraint constraint : allConstraints(definition)) {
            if (constraint instanceof Constraint.PrimaryKey key) {
                if (primaryKey != null) {
                    throw Errors.invalid("table \"" + name + "\" has more than one primary key");
                }
                primaryKey = key;
            }
        }
        if (primaryKey == null && definition.withoutRowid()) {
            throw Errors.invalid("PRIMARY KEY missing on table " + name);
        }
    }

    private void addColumns() {
        Set<String> names = new HashSet<>();
        int fields = 0;
        boolean allGenerated = true;
        for (Definition.ColumnDefinition column : definition.columns()) {
            if (!names.add(column.name().key())) {
                throw Errors.invalid("duplicate column name: " + column.name());
            }
            Column built = column(column, fields);
            columns.add(built);
            fields += built.isVirtual() ? 0 : 1;
            allGenerated &= built.generated() != null;
        }
        for (String hidden : hiddenNames()) {
            if (names.contains(hidden)) {
                throw Errors.invalid("table " + name + " is versioned, so no column can be named " + hidden);
            }
        }
        if (columns.size() > Limits.COLUMNS) {
            throw new TartanException(ErrorCode.LIMIT_EXCEEDED, "too many columns on " + name);
        }
        if (allGenerated) {
            throw Errors.invalid("must have at least one non-generated column");
        }
        if (primaryKey != null && primaryKey.autoincrement() && rowidAlias < 0) {
            throw Errors.invalid(
                    definition.withoutRowid()
                            ? "AUTOINCREMENT not allowed on WITHOUT ROWID tables"
                            : "AUTOINCREMENT is only allowed on an INTEGER PRIMARY KEY");
        }
    }

    private List<String> hiddenNames() {
        return definition.options().contains(TableOption.SYSTEM_VERSIONING)
                ? List.of(Table.SAFE_ROWID_NAME, VersionColumn.ROW_START.sqlName(), VersionColumn.ROW_END.sqlName())
                : List.of();
    }

    private Column column(Definition.ColumnDefinition column, int field) {
        ConflictAction notNull = null;
        Constraint.Default defaultValue = null;
        Constraint.Generated generated = null;
        for (Constraint constraint : column.constraints()) {
            if (constraint instanceof Constraint.NotNull rule) {
                notNull = Objects.requireNonNullElse(rule.onConflict(), ConflictAction.ABORT);
            } else if (constraint instanceof Constraint.Default value && generated == null) {
                defaultValue = value;
            } else if (constraint instanceof Constraint.Generated value && generated == null && defaultValue == null) {
                generated = value;
            } else if (constraint instanceof Constraint.Default || constraint instanceof Constraint.Generated) {
                throw Errors.invalid("error in generated column \"" + column.name()
                        + "\": it can have no default or second expression");
            }
        }
        int keyPosition = keyPosition(column.name());
        if (keyPosition > 0 && generated != null) {
            throw Errors.invalid("generated columns cannot be part of the PRIMARY KEY");
        }
        if (keyPosition > 0 && isRowidAlias(column)) {
            rowidAlias = columns.size();
        } else if (keyPosition > 0
                && notNull == null
                && (definition.withoutRowid() || definition.strict() || definition.tracksChanges())) {
            notNull = ConflictAction.ABORT;
        }
        TypeRule rule = typeRule(column);
        Affinity affinity = definition.strict() && rule == TypeRule.ANY ? Affinity.BLOB : affinityOf(column);
        Value missing = defaultValue == null ? null : Constants.valueOf(defaultValue.value());
        return new Column(
                column.name().text(),
                column.type(),
                affinity,
                rule,
                collationOf(column),
                notNull,
                defaultValue,
                generated,
                keyPosition,
                generated != null && !generated.stored() ? -1 : field,
                missing == null ? Value.NULL : affinity.apply(missing));
    }

    /** SQLite and format 1 take WITHOUT SYSTEM VERSIONING for part of the type, which is then not empty. */
    private Affinity affinityOf(Definition.ColumnDefinition column) {
        if (column.type().isEmpty() && column.isUnversioned()) {
            return Affinity.NUMERIC;
        }
        return isUuidOfEntity(column) ? Affinity.UUID : Affinity.ofType(column.type());
    }

    /** Whether it is written exactly as an entity's UUID field is. Any other column may hold UUIDs as text, which must be found. */
    private boolean isUuidOfEntity(Definition.ColumnDefinition column) {
        return definition.options().contains(TableOption.SYSTEM_VERSIONING)
                && column.name().quote() == '"'
                && column.type().equals("UUID BLOB");
    }

    /** The name of the collation that a column declares last, or BINARY. */
    public static String collationOf(Definition.ColumnDefinition column) {
        String collation = Collation.BINARY.name();
        for (Constraint constraint : column.constraints()) {
            if (constraint instanceof Constraint.Collate collate) {
                collation = collate.collation().text();
            }
        }
        return collation;
    }

    private int keyPosition(Name column) {
        List<OrderTerm> terms = primaryKey == null ? List.of() : primaryKey.terms();
        for (int i = 0; i < terms.size(); i++) {
            if (column.is(IndexBuilder.columnName(terms.get(i).expression()))) {
                return i + 1;
            }
        }
        return 0;
    }

    /** SQLite numbers the index of a WITHOUT ROWID table's INTEGER PRIMARY KEY after those of its other constraints. */
    private boolean isIndexedLast(Constraint constraint) {
        return constraint instanceof Constraint.PrimaryKey key
                && definition.withoutRowid()
                && definition.columns().stream()
                        .anyMatch(column -> keyPosition(column.name()) > 0 && isIntegerKey(key, column));
    }

    private boolean isRowidAlias(Definition.ColumnDefinition column) {
        return !definition.withoutRowid() && isIntegerKey(requireNonNull(primaryKey), column);
    }

    /**
     * As in SQLite, {@code INTEGER PRIMARY KEY DESC} written on the column does not count. Nor does a key that is WITHOUT SYSTEM
     * VERSIONING, which SQLite and format 1 take for part of the type.
     */
    public static boolean isIntegerKey(Constraint.PrimaryKey primaryKey, Definition.ColumnDefinition column) {
        List<OrderTerm> terms = primaryKey.terms();
        boolean descendingOnColumn =
                terms.get(0).descending() && column.constraints().contains(primaryKey);
        return terms.size() == 1
                && Ascii.equalsIgnoreCase("INTEGER", column.type())
                && !descendingOnColumn
                && !column.isUnversioned();
    }

    private TypeRule typeRule(Definition.ColumnDefinition column) {
        TypeRule rule =
                definition.strict() ? TypeRule.ofStrictType(column.type()) : TypeRule.ofDeclaredType(column.type());
        if (rule == null) {
            String where = " datatype for " + name + "." + column.name();
            throw Errors.invalid(
                    column.type().isEmpty() ? "missing" + where : "unknown" + where + ": \"" + column.type() + "\"");
        }
        return rule;
    }

    private void addConstraint(Constraint constraint) {
        if (constraint instanceof Constraint.PrimaryKey key && rowidAlias < 0) {
            addKey(key.terms(), key.onConflict(), Index.Origin.PRIMARY_KEY);
        } else if (constraint instanceof Constraint.Unique key) {
            addKey(key.terms(), key.onConflict(), Index.Origin.UNIQUE);
        } else if (constraint instanceof Constraint.ForeignKey key) {
            checkForeignKey(key);
        }
    }

    /** Constraints on the same columns share one index. */
    private void addKey(List<OrderTerm> written, @Nullable ConflictAction onConflict, Index.Origin origin) {
        List<Index.Term> terms = IndexBuilder.terms(written, columns);
        for (Index.Term term : terms) {
            if (term.column() == Index.Term.EXPRESSION) {
                throw Errors.invalid("expressions prohibited in PRIMARY KEY and UNIQUE constraints");
            }
        }
        for (int i = 0; i < indexes.size(); i++) {
            Index same = indexes.get(i);
            if (keyOf(same.terms()).equals(keyOf(terms))) {
                if (onConflict != null && same.onConflict() != null && onConflict != same.onConflict()) {
                    throw Errors.invalid("conflicting ON CONFLICT clauses specified");
                }
                indexes.set(
                        i,
                        Index.of(
                                same.name(),
                                same.terms(),
                                true,
                                onConflict == null ? same.onConflict() : onConflict,
                                origin == Index.Origin.PRIMARY_KEY ? origin : same.origin()));
                return;
            }
        }
        indexes.add(
                Index.of(Schema.automaticIndexPrefix(name) + (indexes.size() + 1), terms, true, onConflict, origin));
    }

    private static List<String> keyOf(List<Index.Term> terms) {
        return terms.stream()
                .map(term -> term.column() + " " + Ascii.lower(term.collation().name()))
                .toList();
    }

    private void checkForeignKey(Constraint.ForeignKey key) {
        if (!key.parentColumns().isEmpty()
                && key.parentColumns().size() != key.columns().size()) {
            throw Errors.invalid(
                    "number of columns in foreign key does not match the number of columns in the referenced table");
        }
        for (Name column : key.columns()) {
            if (Table.positionIn(columns, column.text()) < 0) {
                throw Errors.invalid("unknown column \"" + column + "\" in foreign key definition");
            }
        }
    }

    private Table finish(CatalogEntry entry, UnaryOperator<Index> located) {
        // Newest first, as in SQLite, but nothing may be replaced until every check that can still refuse has passed.
        List<Index> ordered = new ArrayList<>();
        List<Index> replacing = new ArrayList<>();
        for (Index index : indexes) {
            (index.onConflict() == ConflictAction.REPLACE ? replacing : ordered).add(0, located.apply(index));
        }
        ordered.addAll(replacing);
        Constraint.PrimaryKey rowidKey = rowidAlias < 0 ? null : primaryKey;
        Table.Keys keys = new Table.Keys(
                rowidAlias,
                rowidKey == null ? null : rowidKey.onConflict(),
                rowidKey != null && rowidKey.autoincrement(),
                List.copyOf(ordered),
                List.copyOf(auxiliary));
        Table.Tracking tracking = tracking(entry, keys.indexes());
        Index side = tracking != null && definition.options().contains(TableOption.SYSTEM_VERSIONING)
                ? tracking.history()
                : entry.sideRootPage() == 0
                        ? null
                        : Index.of(name, List.of(), false, null, Index.Origin.CREATE_INDEX)
                                .withRoots(entry.sideRootPage(), 0);
        return new Table(name, entry.rootPage(), List.copyOf(columns), keys, definition, tracking).withSideTree(side);
    }

    private Table.@Nullable Tracking tracking(CatalogEntry entry, List<Index> located) {
        if (!definition.tracksChanges()) {
            return null;
        }
        Expression unwritten = new Expression.Literal(Value.NULL);
        List<Index.Term> key = indexes.stream()
                .filter(index -> index.origin() == Index.Origin.PRIMARY_KEY)
                .findFirst()
                .map(index -> index.terms().stream()
                        .map(term -> new Index.Term(term.column(), term.expression(), term.collation(), false))
                        .toList())
                .orElse(List.of(new Index.Term(columns.size(), unwritten, Collation.BINARY, false)));
        List<Index.Term> terms = new ArrayList<>(key);
        terms.add(new Index.Term(Index.Term.EXPRESSION, unwritten, Collation.BINARY, false));
        Index history = Index.of(Table.HISTORY_PREFIX + name, terms, false, null, Index.Origin.CREATE_INDEX)
                .withRoots(entry.sideRootPage(), 0);
        history.requireBuiltInCollations("the primary key of a table with a history or a change feed");
        List<HistoryIndex> built =
                HistoryIndex.allOf(entry.tracking().historyIndexes(), located, definition, columns, history);
        return new Table.Tracking(key, history, entry.horizonMicros(), entry.tracking(), built);
    }
}
