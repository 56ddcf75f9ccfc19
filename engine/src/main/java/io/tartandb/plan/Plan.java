package io.tartandb.plan;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.VersionColumn;
import io.tartandb.function.source.ScanPlan;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.function.source.TableSource;
import io.tartandb.sql.ast.Query;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A relational operator. It gives a row by setting variables, and those of its inputs stay readable above it unless
 * {@link #outputs} says otherwise. It may read the variables of enclosing queries, and the right side of a join may read
 * those of the left.
 */
public sealed interface Plan
        permits Plan.Stage,
                Plan.Scan,
                Plan.Access,
                Plan.SourceScan,
                Plan.SourceAccess,
                Plan.Values,
                Plan.Shared,
                Plan.Join,
                Plan.Compound,
                Plan.Recursion,
                Physical {
    /** This node, with the rewriter applied to its inputs and its own scalars. */
    Plan map(Rewriter rewriter);

    default List<Plan> inputs() {
        return List.of();
    }

    /** This node over other inputs, one for each that it has. */
    default Plan withInputs(List<Plan> others) {
        Iterator<Plan> next = others.iterator();
        return others.isEmpty()
                ? this
                : map(new Rewriter() {
                    @Override
                    public Scalar scalar(Scalar scalar) {
                        return scalar;
                    }

                    @Override
                    public Plan plan(Plan input) {
                        return next.next();
                    }
                });
    }

    /** The variables that this node itself sets. */
    default List<Variable> defines() {
        return List.of();
    }

    /** The variables that can be read above this node. */
    default List<Variable> outputs() {
        List<Plan> inputs = inputs();
        if (inputs.isEmpty()) {
            return defines();
        }
        List<Variable> outputs = new ArrayList<>(defines());
        for (Plan input : inputs) {
            outputs.addAll(input.outputs());
        }
        return outputs;
    }

    /** The outputs that are among some slots, each once. */
    default List<Variable> neededOutputs(BitSet needed) {
        BitSet left = Scalars.copyOf(needed);
        return Lists.filter(outputs(), variable -> {
            boolean wanted = left.get(variable.slot());
            left.clear(variable.slot());
            return wanted;
        });
    }

    /** A node with one input. */
    sealed interface Stage extends Plan {
        Plan input();

        @Override
        default List<Plan> inputs() {
            return List.of(input());
        }
    }

    /**
     * The rows of a table, before the optimizer has chosen how to find them.
     *
     * @param label the table's name in the query
     * @param row a variable for each column and then the rowid; those of virtual columns are never set
     * @param indexes those that may be used
     * @param indexRequired whether the one index must be used, as it must if INDEXED BY names it
     * @param period null for the current rows; otherwise the indexes are the table's history and those of the history, and one must be used
     */
    record Scan(
            int namespace,
            Table table,
            String label,
            List<Variable> row,
            List<BoundIndex> indexes,
            boolean indexRequired,
            @Nullable Period period)
            implements Plan {
        public Variable rowid() {
            return row.get(table.rowidPosition());
        }

        /** Whether a value is the rowid or a term of an index, so that a condition on it may narrow how the table is read. */
        public boolean maySeek(Scalar value) {
            return value.equals(rowid())
                    || indexes.stream().anyMatch(index -> index.terms().contains(value));
        }

        /** The positions of the columns, among some slots, whose values are in the record. */
        public int[] storedPositions(BitSet slots) {
            int[] positions = new int[slots.isEmpty() ? 0 : table.rowidPosition()];
            int count = 0;
            for (int position = 0; position < positions.length; position++) {
                if (position != table.rowidAlias()
                        && slots.get(row.get(position).slot())) {
                    positions[count++] = position;
                }
            }
            return Arrays.copyOf(positions, count);
        }

        @Override
        public Scan map(Rewriter rewriter) {
            if (period == null) {
                return this;
            }
            Period mapped = new Period(rewriter.scalars(period.times), period.columns);
            return new Scan(namespace, table, label, row, indexes, indexRequired, mapped);
        }

        @Override
        public List<Variable> defines() {
            return period == null ? row : Lists.concat(row, period.columns);
        }
    }

    /**
     * Which versions of its rows a scan gives, and a variable for each {@link VersionColumn}.
     *
     * @param times none for all versions, one for those of a moment, two for those of any moment from one to the other
     */
    record Period(List<Scalar> times, List<Variable> columns) {
        /** Those of the hidden columns that go to some slots. */
        public List<VersionColumn> columnsIn(BitSet slots) {
            return Lists.filter(List.of(VersionColumn.values()), column -> slots.get(slotOf(column)));
        }

        public int slotOf(VersionColumn column) {
            return columns.get(column.position()).slot();
        }
    }

    /** An index's terms and conditions, over the variables of one scan. */
    record BoundIndex(Index index, List<Scalar> terms, List<Scalar> conditions) {
        /** All that is computed for a row's entry. */
        public List<Scalar> scalars() {
            return Lists.concat(terms, conditions);
        }
    }

    /**
     * The rows of a table that a path leads to and that meet some conditions.
     *
     * @param ensured the conditions that the path makes true, and that are therefore not tested
     * @param ordered whether the plan relies on the order in which the path gives the rows
     */
    record Access(Scan scan, AccessPath path, List<Scalar> conditions, List<Scalar> ensured, boolean ordered)
            implements Plan {
        public Access withConditions(List<Scalar> others) {
            return new Access(scan, path, others, ensured, ordered);
        }

        @Override
        public Plan map(Rewriter rewriter) {
            return new Access(scan.map(rewriter), path.map(rewriter), rewriter.scalars(conditions), ensured, ordered);
        }

        @Override
        public List<Variable> defines() {
            return scan.defines();
        }
    }

    /**
     * The rows of a table source, before the optimizer has asked how it would give them.
     *
     * @param arguments keyed by the parameter's position, and after those by that of the search
     * @param defines a variable for each of the source's positions
     */
    record SourceScan(
            TableSource source,
            String label,
            Map<Integer, Scalar> arguments,
            List<ScanRequest.Search> searches,
            List<Variable> defines)
            implements Plan {
        @Override
        public SourceScan map(Rewriter rewriter) {
            Map<Integer, Scalar> mapped = new TreeMap<>();
            arguments.forEach((position, argument) -> mapped.put(position, rewriter.scalar(argument)));
            return new SourceScan(source, label, mapped, searches, defines);
        }
    }

    /** The rows of a table source, by the plan that it gave, less those that the work pushed into it leaves out. */
    record SourceAccess(SourceScan scan, ScanPlan path, Pushdown pushdown) implements Plan {
        @Override
        public Plan map(Rewriter rewriter) {
            return new SourceAccess(scan.map(rewriter), path, pushdown.map(rewriter));
        }

        @Override
        public List<Variable> defines() {
            return scan.defines();
        }
    }

    record Values(List<List<Scalar>> rows, List<Variable> defines) implements Plan {
        /** What a SELECT without FROM selects from. */
        public static final Values ONE_ROW = new Values(List.of(List.of()), List.of());

        @Override
        public Plan map(Rewriter rewriter) {
            return new Values(Lists.map(rows, rewriter::scalars), defines);
        }
    }

    /** A use of a common table that is computed once for all its uses. */
    record Shared(SharedTable table, List<Variable> defines) implements Plan {
        @Override
        public Plan map(Rewriter rewriter) {
            return this;
        }
    }

    record Filter(Plan input, List<Scalar> conditions) implements Stage {
        public static Plan of(Plan input, List<Scalar> conditions) {
            return conditions.isEmpty() ? input : new Filter(input, conditions);
        }

        /** The conditions that are the same for every row. */
        public List<Scalar> gates() {
            List<Variable> row = input.outputs();
            return Lists.filter(conditions, condition -> {
                Usage usage = Usage.of(condition);
                return !usage.isVolatile() && !usage.readsAny(row);
            });
        }

        public List<Scalar> rowConditions() {
            List<Scalar> gates = gates();
            return Lists.filter(conditions, condition -> !gates.contains(condition));
        }

        @Override
        public Plan map(Rewriter rewriter) {
            return new Filter(rewriter.plan(input), rewriter.scalars(conditions));
        }
    }

    /** Sets a variable to each value. */
    record Project(Plan input, List<Scalar> values, List<Variable> defines) implements Stage {
        public static Plan of(Plan input, List<Scalar> values, List<Variable> defines) {
            return values.isEmpty() ? input : new Project(input, values, defines);
        }

        /** This node without the values that go to no needed slot. */
        public Project keeping(BitSet needed) {
            List<Variable> kept = Lists.filter(defines, variable -> needed.get(variable.slot()));
            return new Project(input, Lists.map(kept, variable -> values.get(defines.indexOf(variable))), kept);
        }

        @Override
        public Plan map(Rewriter rewriter) {
            return new Project(rewriter.plan(input), rewriter.scalars(values), defines);
        }
    }

    /** Runs the right side for each row of the left. It is a hash join when the right side is a {@link Lookup}. */
    record Join(JoinKind kind, Plan left, Plan right, List<Scalar> conditions) implements Plan {
        /** The slots that are read above the left side: by the right, by the conditions, or above the join. */
        public BitSet neededOfLeft(BitSet needed) {
            BitSet read = Usage.of(right, conditions).read();
            read.or(needed);
            return read;
        }

        @Override
        public Plan map(Rewriter rewriter) {
            return new Join(kind, rewriter.plan(left), rewriter.plan(right), rewriter.scalars(conditions));
        }

        @Override
        public List<Plan> inputs() {
            return List.of(left, right);
        }
    }

    /** CROSS is INNER with its order fixed. SEMI and ANTI give the left rows that have, or lack, a match. */
    enum JoinKind {
        INNER,
        CROSS,
        LEFT,
        FULL,
        SEMI,
        ANTI
    }

    /** Keeps its input in a hash table, and each time that it is run gives the rows whose keys equal the probes. */
    record Lookup(Plan input, List<LookupKey> keys, Build build) implements Stage {
        /** What a join in batches puts in its hash table. By rows it is always all of the input. */
        public enum Build {
            ALL,
            /** Gathers the probes first, and keeps only the rows that they will find. */
            REDUCED,
            /** As REDUCED, but if the probes prove to be few, hashes them and streams the input past. */
            EITHER_SIDE
        }

        @Override
        public Plan map(Rewriter rewriter) {
            return new Lookup(
                    rewriter.plan(input),
                    Lists.map(
                            keys,
                            key -> new LookupKey(
                                    rewriter.scalar(key.key),
                                    rewriter.scalar(key.probe),
                                    key.collation,
                                    key.nullsMatch,
                                    key.tentative)),
                    build);
        }
    }

    /**
     * An equality that a hash table answers.
     *
     * @param tentative whether it is tested again later, so that a side which fails may match anything
     */
    record LookupKey(Scalar key, Scalar probe, Collation collation, boolean nullsMatch, boolean tentative) {}

    /** How an aggregate finds its groups, and so the order in which it gives them. */
    enum Grouping {
        /** By a hash table, in any order. */
        HASH,
        /** By a hash table, in the order of the keys. */
        HASH_THEN_SORT,
        /** The rows of each group come together, and it is given as soon as they have passed. */
        STREAM
    }

    /**
     * A row for each group; with no keys, exactly one row. A variable of the input that is read above has its value from one row of
     * the group.
     */
    record Aggregate(
            Plan input, List<SortKey> keys, List<Variable> keyVariables, List<AggregateCall> calls, Grouping grouping)
            implements Stage {
        /** The keys, as they are read above this node. */
        public List<SortKey> outputOrder() {
            return IntStream.range(0, keys.size())
                    .mapToObj(i -> keys.get(i).withValue(keyVariables.get(i)))
                    .toList();
        }

        public boolean sortsGroups() {
            return grouping == Grouping.HASH_THEN_SORT && !keys.isEmpty();
        }

        /** The needed variables that take their values from one row of each group. */
        public List<Variable> bareColumns(BitSet needed) {
            return Lists.filter(input.neededOutputs(needed), variable -> !keyVariables.contains(variable));
        }

        /** Whether each call's results over parts of a group can be merged, so that threads may share the rows. */
        public boolean isMergeable() {
            return calls.stream().allMatch(call -> call.function().kernel() != null);
        }

        public Aggregate withGrouping(Grouping other) {
            return new Aggregate(input, keys, keyVariables, calls, other);
        }

        public Aggregate withInput(Plan other) {
            return new Aggregate(other, keys, keyVariables, calls, grouping);
        }

        @Override
        public Plan map(Rewriter rewriter) {
            return new Aggregate(
                    rewriter.plan(input),
                    SortKey.map(keys, rewriter),
                    keyVariables,
                    Lists.map(calls, call -> call.map(rewriter)),
                    grouping);
        }

        @Override
        public List<Variable> defines() {
            return Lists.concat(keyVariables, Lists.map(calls, AggregateCall::result));
        }
    }

    /** The first row for each value of the keys. */
    record Distinct(Plan input, List<SortKey> keys) implements Stage {
        @Override
        public Plan map(Rewriter rewriter) {
            return new Distinct(rewriter.plan(input), SortKey.map(keys, rewriter));
        }
    }

    /**
     * A stable sort.
     *
     * @param presorted how many of the keys the input is sorted by already, so that only the rows which tie on those need sorting
     */
    record Sort(Plan input, List<SortKey> keys, int presorted) implements Stage {
        public Sort(Plan input, List<SortKey> keys) {
            this(input, keys, 0);
        }

        @Override
        public Plan map(Rewriter rewriter) {
            return new Sort(rewriter.plan(input), SortKey.map(keys, rewriter), presorted);
        }
    }

    /** A negative count means no limit. */
    record Limit(Plan input, Scalar count, Scalar offset) implements Stage {
        /** What a count or offset is taken to be until it is known. */
        private static final double SOME_ROWS = 100;

        public static Limit firstRowOf(Plan input) {
            return new Limit(input, new Scalar.Constant(Value.of(1)), new Scalar.Constant(Value.of(0)));
        }

        /** How many rows it is expected to ask its input for. */
        public double rowsWanted() {
            double given = expected(count);
            return given < 0 ? Double.POSITIVE_INFINITY : Math.max(1, given + Math.max(0, expected(offset)));
        }

        private static double expected(Scalar number) {
            return number instanceof Scalar.Constant constant ? constant.value().asDouble() : SOME_ROWS;
        }

        @Override
        public Plan map(Rewriter rewriter) {
            return new Limit(rewriter.plan(input), rewriter.scalar(count), rewriter.scalar(offset));
        }
    }

    /** How a window brings the rows of each partition together. */
    enum Partitioning {
        SORT,
        /** The input has the order already. */
        STREAM,
        /** Each call is an aggregate of a whole partition, and the rows may come in any order. By rows it is done by sorting. */
        HASH
    }

    /**
     * Adds the results of window functions to its input's rows, and gives them in the order of the partition's keys and then its own.
     *
     * @param top if not null, each call is a rank, and a row whose ranks are greater than this may be left out
     */
    record Window(
            Plan input,
            List<SortKey> partition,
            List<SortKey> order,
            List<WindowCall> calls,
            Partitioning partitioning,
            @Nullable Scalar top)
            implements Stage {
        public Window(Plan input, List<SortKey> partition, List<SortKey> order, List<WindowCall> calls) {
            this(input, partition, order, calls, Partitioning.SORT, null);
        }

        public List<SortKey> keys() {
            return Lists.concat(partition, order);
        }

        public boolean presorted() {
            return partitioning == Partitioning.STREAM;
        }

        public Window with(Partitioning other) {
            return new Window(input, partition, order, calls, other, top);
        }

        @Override
        public Plan map(Rewriter rewriter) {
            return new Window(
                    rewriter.plan(input),
                    SortKey.map(partition, rewriter),
                    SortKey.map(order, rewriter),
                    Lists.map(calls, call -> call.map(rewriter)),
                    partitioning,
                    rewriter.optional(top));
        }

        @Override
        public List<Variable> defines() {
            return Lists.map(calls, WindowCall::result);
        }
    }

    /** A plan and the values that each of its rows contributes. */
    record Branch(Plan plan, List<Scalar> values) {
        public Branch map(Rewriter rewriter) {
            return new Branch(rewriter.plan(plan), rewriter.scalars(values));
        }
    }

    /**
     * Folds the branches from left to right. All operators but UNION ALL give distinct rows, in ascending order unless they merge.
     *
     * @param merge if not empty, an order that every branch has and that the result keeps. For distinct rows it has every column.
     */
    record Compound(
            Query.SetOperator operator,
            List<Branch> branches,
            List<Collation> collations,
            List<Variable> defines,
            List<SortKey> merge)
            implements Plan {
        public Compound(
                Query.SetOperator operator, List<Branch> branches, List<Collation> collations, List<Variable> defines) {
            this(operator, branches, collations, defines, List.of());
        }

        /** The rows of plans that all set the same variables. */
        public static Compound of(List<Plan> alike, List<SortKey> merge) {
            List<Variable> row = alike.get(0).outputs();
            List<Scalar> values = List.copyOf(row);
            return new Compound(
                    Query.SetOperator.UNION_ALL,
                    Lists.map(alike, plan -> new Branch(plan, values)),
                    List.of(),
                    row,
                    merge);
        }

        /** The order in which an operator that drops duplicates gives its rows if nothing else is asked for. */
        public List<SortKey> columns() {
            return IntStream.range(0, defines.size())
                    .mapToObj(i -> SortKey.ascending(defines.get(i), collations.get(i)))
                    .toList();
        }

        public boolean keepsDuplicates() {
            return operator == Query.SetOperator.UNION_ALL;
        }

        /** This node without the columns that go to no needed slot, if they make no difference to it. */
        public Compound keeping(BitSet needed) {
            if (!keepsDuplicates()) {
                return this;
            }
            BitSet read = Usage.of(SortKey.values(merge)).read();
            read.or(needed);
            List<Variable> kept = neededOutputs(read);
            List<Integer> columns = Lists.map(kept, defines::indexOf);
            return new Compound(
                    operator,
                    Lists.map(branches, branch -> new Branch(branch.plan, Lists.map(columns, branch.values::get))),
                    List.of(),
                    kept,
                    merge);
        }

        @Override
        public Plan map(Rewriter rewriter) {
            return new Compound(
                    operator,
                    Lists.map(branches, branch -> branch.map(rewriter)),
                    collations,
                    defines,
                    SortKey.map(merge, rewriter));
        }

        @Override
        public List<Plan> inputs() {
            return Lists.map(branches, Branch::plan);
        }

        @Override
        public List<Variable> outputs() {
            return defines;
        }
    }

    /**
     * A recursive query. A queue starts with the first branch's rows. Each row taken from it is given out, and then the
     * other branches, which read it from the same variables, add theirs.
     *
     * @param distinct the keys by which a row is queued only once; empty for UNION ALL
     * @param order the order of the queue, which is otherwise first in, first out
     */
    record Recursion(List<Branch> branches, List<SortKey> distinct, List<SortKey> order, List<Variable> defines)
            implements Plan {
        @Override
        public Plan map(Rewriter rewriter) {
            return new Recursion(Lists.map(branches, branch -> branch.map(rewriter)), distinct, order, defines);
        }

        @Override
        public List<Plan> inputs() {
            return Lists.map(branches, Branch::plan);
        }

        @Override
        public List<Variable> outputs() {
            return defines;
        }
    }
}
