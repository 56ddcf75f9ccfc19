package io.tartandb.exec.write;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Table;
import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Execution;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.TableRules;
import io.tartandb.plan.Usage;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.table.index.IndexedRows;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.table.row.RowShape;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a table's definition says of a single row: its defaults, generated columns, types and checks. */
public final class RowRules implements RowShape {
    private static final int MAX_QUOTED_CHARS = 60;

    private final Table table;
    private final TableRules rules;
    private final PlanCompiler compiler;
    private final Execution execution;
    private final Column[] columns;
    private final Evaluator[] defaults;
    private final Evaluator[] generated;
    private final Evaluator[] checks;
    private final boolean checksTypes;
    private final BitSet virtual = new BitSet();
    private final BitSet indexedVirtual = new BitSet();

    RowRules(Table table, TableRules rules, PlanCompiler compiler) {
        this.table = table;
        this.rules = rules;
        this.compiler = compiler;
        this.execution = compiler.execution();
        this.columns = table.columns().toArray(new Column[0]);
        this.defaults = compiler.evaluators(rules.defaults());
        this.generated = compiler.evaluators(Lists.map(rules.generated(), TableRules.Generated::value));
        this.checks = compiler.evaluators(
                execution.settings().ignoreCheckConstraints()
                        ? List.of()
                        : Lists.map(rules.checks(), TableRules.Check::condition));
        this.checksTypes = table.strict() || execution.settings().strictTypes();
        for (TableRules.Generated column : rules.generated()) {
            virtual.set(column.column(), columns[column.column()].isVirtual());
        }
        for (int i = 0; !virtual.isEmpty() && i < rules.indexes().size(); i++) {
            indexedVirtual.or(rules.virtualInputs(table, rules.indexes().get(i).scalars()));
        }
    }

    @Override
    public Value[] newRow() {
        Value[] row = new Value[rules.frameSize()];
        Arrays.fill(row, Value.NULL);
        return row;
    }

    /** A writer for each of the table's indexes. */
    public List<IndexWriter> indexWriters() {
        return Lists.map(
                rules.indexes(),
                index -> IndexMethods.keyed(index.index())
                        .newWriter(new IndexedRows(
                                table,
                                index.index(),
                                List.of(compiler.evaluators(index.terms())),
                                index.conditions().isEmpty()
                                        ? null
                                        : compiler.evaluator(Scalars.allOf(index.conditions())),
                                this)));
    }

    /** Some positions of a row, and all those that change with them. */
    BitSet affectedBy(List<Integer> assigned) {
        BitSet affected = new BitSet();
        assigned.forEach(affected::set);
        if (table.rowidAlias() >= 0 && affected.get(table.rowidPosition())) {
            affected.set(table.rowidAlias());
        }
        for (TableRules.Generated column : rules.generated()) {
            if (Usage.of(column.value()).read().intersects(affected)) {
                affected.set(column.column());
            }
        }
        return affected;
    }

    /** Whether a change to some positions can change a row's entry in an index, which is given by its place. */
    boolean indexReads(int index, BitSet positions) {
        Plan.BoundIndex bound = rules.indexes().get(index);
        return positions.get(table.rowidPosition())
                || Usage.of(bound.scalars()).read().intersects(positions);
    }

    /** The positions that an index, which is given by its place, has to read from the table. */
    BitSet inputsOfIndex(int index) {
        return generated.length > 0
                ? allPositions()
                : Usage.of(rules.indexes().get(index).scalars()).read();
    }

    /** The positions that have to be read from the table to generate its columns. */
    BitSet inputsOfGeneratedColumns() {
        return generated.length > 0 ? allPositions() : new BitSet();
    }

    /** The positions that have to be read from the table to enforce some checks, and to generate its columns. */
    BitSet inputsOfChecks(int[] checkPlaces) {
        BitSet inputs = inputsOfGeneratedColumns();
        for (int place : checkPlaces) {
            inputs.or(Usage.of(rules.checks().get(place).condition()).read());
        }
        return inputs;
    }

    private BitSet allPositions() {
        BitSet all = new BitSet();
        all.set(0, columns.length);
        return all;
    }

    /** The checks, by their places, whose outcome a change to some positions can alter. */
    int[] checksReading(BitSet positions) {
        return IntStream.range(0, checks.length)
                .filter(i -> Usage.of(rules.checks().get(i).condition()).read().intersects(positions))
                .toArray();
    }

    int[] allChecks() {
        return IntStream.range(0, checks.length).toArray();
    }

    public Value defaultOf(int position, Value[] row) {
        return defaults[position].evaluate(row);
    }

    /** Sets the rowid, and the column that is another name for it. */
    public void setRowid(Value[] row, Value rowid) {
        row[columns.length] = rowid;
        if (table.rowidAlias() >= 0) {
            row[table.rowidAlias()] = rowid;
        }
    }

    /** Converts a new value as storing it would. */
    public Value convert(int position, Value value) {
        if (value instanceof TextValue text && text.isJson()) {
            return convert(position, Value.of(text.asText()));
        }
        return position == columns.length || table.isView()
                ? value
                : columns[position].affinity().apply(value);
    }

    public void generate(Value[] row) {
        for (int i = 0; i < generated.length; i++) {
            int position = rules.generated().get(i).column();
            row[position] = convert(position, generated[i].evaluate(row));
        }
    }

    /** Completes a row that has been read from the table. */
    public void addVirtualColumns(Value[] row) {
        addVirtualColumns(row, virtual);
    }

    @Override
    public void addIndexedColumns(Value[] row) {
        addVirtualColumns(row, indexedVirtual);
    }

    /** Computes some of the virtual columns, among which must be all that they read. */
    public void addVirtualColumns(Value[] row, BitSet positions) {
        for (int i = 0; i < generated.length; i++) {
            int position = rules.generated().get(i).column();
            if (positions.get(position)) {
                row[position] = convert(position, generated[i].evaluate(row));
            }
        }
    }

    /** What throws unless a row keeps all the rules that a change to one of its columns can break. */
    public Consumer<Value[]> enforcerFor(int position) {
        BitSet affected = affectedBy(List.of(position));
        affected.set(table.rowidPosition(), affected.get(table.rowidPosition()) || position == table.rowidAlias());
        int[] positions = inCheckingOrder(affected);
        int[] checkPlaces = checksReading(affected);
        return row -> enforce(row, positions, checkPlaces, ConflictAction.ABORT);
    }

    public boolean passesChecks(Value[] row) {
        for (Evaluator check : checks) {
            if (Numbers.isFalse(check.evaluate(row))) {
                return false;
            }
        }
        return true;
    }

    /** Enforces NOT NULL and the types of some columns, and then some checks. Returns false if the row is to be ignored. */
    boolean enforce(Value[] row, int[] positions, int[] checkPlaces, @Nullable ConflictAction onConflict) {
        for (int position : positions) {
            if (row[position].isNull() && !admitNull(row, position, onConflict)) {
                return false;
            }
        }
        for (int i = 0; checksTypes && i < positions.length; i++) {
            if (!columns[positions[i]].typeRule().accepts(row[positions[i]])) {
                throw wrongType(columns[positions[i]], row[positions[i]]);
            }
        }
        for (int place : checkPlaces) {
            if (Numbers.isFalse(checks[place].evaluate(row))) {
                return refuse(
                        onConflict,
                        ErrorCode.CONSTRAINT_CHECK,
                        "CHECK constraint failed: " + rules.checks().get(place).label());
            }
        }
        return true;
    }

    /** The positions among some, with the generated columns last, since a default may yet replace a NULL that they read. */
    int[] inCheckingOrder(BitSet positions) {
        return positions.stream()
                .filter(position -> position < columns.length)
                .boxed()
                .sorted(Comparator.comparing(position -> columns[position].generated() != null))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private boolean admitNull(Value[] row, int position, @Nullable ConflictAction onConflict) {
        Column column = columns[position];
        if (column.notNull() == null) {
            return true;
        }
        ConflictAction action = onConflict != null ? onConflict : column.notNull();
        if (action == ConflictAction.REPLACE && column.defaultValue() != null) {
            row[position] = convert(position, defaultOf(position, row));
            generate(row);
        }
        return !row[position].isNull()
                || refuse(
                        action,
                        ErrorCode.CONSTRAINT_NOT_NULL,
                        "NOT NULL constraint failed: " + table + "." + column.name());
    }

    /** Throws, or returns false if the action is to ignore the row. */
    boolean refuse(@Nullable ConflictAction action, ErrorCode code, String message) {
        if (action == ConflictAction.IGNORE) {
            return false;
        }
        throw execution.fail(
                action == null || action == ConflictAction.REPLACE ? ConflictAction.ABORT : action, code, message);
    }

    private TartanException wrongType(Column column, Value value) {
        String place = " in " + column.declaredType() + " column " + table + "." + column.name();
        if (table.strict()) {
            return new TartanException(
                    ErrorCode.CONSTRAINT_TYPE,
                    "cannot store " + (value instanceof IntegerValue ? "INT" : value.storageClass()) + " value"
                            + place);
        }
        String text = value.toString();
        String quoted = text.length() > MAX_QUOTED_CHARS ? text.substring(0, MAX_QUOTED_CHARS) + "..." : text;
        return new TartanException(
                ErrorCode.TYPE_MISMATCH,
                "datatype mismatch: cannot store " + quoted + place
                        + " without loss (turn strict_types off to store it as SQLite would)");
    }
}
