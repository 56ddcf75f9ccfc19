package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Errors;
import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Execution;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.Settings;
import io.tartandb.exec.write.Compilation;
import io.tartandb.exec.write.Modification;
import io.tartandb.exec.write.Outcome;
import io.tartandb.io.LargeStack;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.page.Roots;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.StatementPlan;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.Variables;
import io.tartandb.plan.bind.Binder;
import io.tartandb.plan.explain.Explanation;
import io.tartandb.plan.optimize.Optimizer;
import io.tartandb.sql.ast.Command;
import io.tartandb.value.Value;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A query or a write, compiled for one catalog and one set of options. */
final class Program {
    private static final int COPIES_OF_A_VALUE = 3;
    private static final int HUGE_VALUE_BYTES = 1 << 20;

    private final Variables variables = new Variables();
    private final Catalog catalog;
    private final Execution execution;
    private final Compilation compilation;
    private final PlanCompiler compiler;
    private final List<OutputColumn> columns;
    private final Plan source;
    private final List<Scalar> results;
    private final @Nullable Modification modification;
    private final @Nullable Operator rows;
    private final Evaluator[] values;
    private final Value[] frame;
    private final Value[] row;
    private final boolean tall;
    private final boolean dependsOnSchema;
    private final boolean readsFiles;
    private int longestValueBytes;
    private long pagesWhenChecked = -1;
    /** Found while compiling, which has a stack deep enough to walk the plan. */
    private final boolean suitsAnyLiterals;

    Program(Command command, Compilation compilation) {
        this(command, compilation, true);
    }

    /** The compilation's execution must have begun, since the planner looks at the data. */
    Program(Command command, Compilation compilation, boolean parametersAreBound) {
        this.compilation = compilation;
        this.catalog = compilation.catalog();
        this.execution = compilation.execution();
        this.compiler = compilation.newCompiler();
        if (parametersAreBound && execution.hasParameters()) {
            variables.setParameters(execution::parameter);
        }
        Binder binder = new Binder(catalog, variables);
        StatementPlan plan = binder.statement(command);
        if (!variables.written().isEmpty() && variables.hasSeveralVirtualScans()) {
            throw Errors.invalid("a function that writes a virtual table cannot be used beside another scan of one");
        }
        compilation.written().or(variables.written());
        this.tall = binder.isTall();
        this.dependsOnSchema = variables.hasNamedSource();
        this.columns = plan.columns();
        if (plan instanceof StatementPlan.Change change) {
            this.source = change.source();
            this.results = List.of();
            this.modification = compilation.modification(change, compiler);
            this.rows = null;
        } else {
            Optimizer optimizer = compilation.optimizer();
            this.source = optimizer.plan(plan.source(), OutputColumn.values(columns));
            this.results = optimizer.scalars(OutputColumn.values(columns));
            this.modification = null;
            this.rows = compiler.operator(source, results);
        }
        this.values = compiler.evaluators(results);
        this.readsFiles = !variables.files().isEmpty();
        this.frame = execution.newScratchRow(variables.count());
        this.row = execution.newScratchRow(values.length);
        List<Plan.Scan> scans = Usage.of(source, results).scans();
        this.suitsAnyLiterals = scans.isEmpty() || (scans.size() == 1 && hasOnlyPlainIndexes(scans.get(0)));
    }

    List<OutputColumn> columns() {
        return columns;
    }

    List<String> warnings() {
        return variables.warnings();
    }

    /** What was assumed about its data files. */
    List<String> notes() {
        return variables.notes();
    }

    Supplier<List<String>> laterNotes() {
        return variables::notes;
    }

    boolean readsFiles() {
        return readsFiles;
    }

    /** Whether it names a table, a view or a table-valued function. */
    boolean dependsOnSchema() {
        return dependsOnSchema;
    }

    /** The namespaces that it may write to. A query has none, unless it calls a function that writes. */
    BitSet written() {
        return compilation.written();
    }

    Execution execution() {
        return execution;
    }

    /** Whether the program is still right, and still a good plan for tables of their present sizes. */
    @SuppressWarnings("ReferenceEquality") // Any change to either makes a new object.
    @NotInlined
    boolean suits(Catalog current, Settings settings, TransactionSet transactions, Value[] parameters) {
        if (current != catalog || settings != execution.settings() || (readsFiles && !variables.suits(parameters))) {
            return false;
        }
        for (int i = 0; readsFiles && i < variables.files().size(); i++) {
            if (!variables.files().get(i).isCurrent()) {
                return false;
            }
        }
        if (!compilation.areFilesOfTriggersCurrent()) {
            return false;
        }
        long pages = 0;
        for (int i = 0; i < current.namespaces().size(); i++) {
            if (transactions.exists(i)) {
                Roots roots = transactions.get(i).pages().roots();
                pages += roots.pageCount() - roots.freePageCount();
            }
        }
        if (pagesWhenChecked >= 0
                && Math.abs(pages - pagesWhenChecked) <= execution.statistics().slackPages()) {
            return true;
        }
        pagesWhenChecked = pages;
        return !execution.statistics().isStale(transactions);
    }

    /** Whether the plan would be no better for knowing its parameters: it has no join to order, and no index that only some values suit. */
    boolean suitsAnyLiterals() {
        return suitsAnyLiterals;
    }

    private static boolean hasOnlyPlainIndexes(Plan.Scan scan) {
        boolean plain = true;
        for (Plan.BoundIndex index : scan.indexes()) {
            plain &= index.conditions().isEmpty();
            for (Scalar term : index.terms()) {
                plain &= term instanceof Variable;
            }
        }
        return plain;
    }

    List<Explanation.Line> explainEveryOperator() {
        return Explanation.of(source, results, true);
    }

    List<Explanation.Line> explain() {
        Plan.Branch query = modification == null ? new Plan.Branch(source, results) : modification.source();
        return Explanation.of(query.plan(), query.values(), false);
    }

    /** Starts a query. */
    @NotInlined
    void open() {
        compiler.beginRun();
        if (tall) {
            LargeStack.run(() -> requireNonNull(rows).open(frame));
        } else {
            requireNonNull(rows).open(frame);
        }
    }

    /** The next row of a query, in an array that is reused. */
    Value @Nullable [] next() {
        return tall ? LargeStack.<Value @Nullable []>call(this::computeNext) : computeNext();
    }

    private Value @Nullable [] computeNext() {
        return requireNonNull(rows).next(frame) ? Evaluator.evaluateAll(values, frame, row) : null;
    }

    /** Runs a write, or the whole of a query that writes. */
    @NotInlined
    void write(Outcome outcome) {
        if (modification == null) {
            open();
            for (Value[] next = next(); next != null; next = next()) {
                outcome.addRow(next.clone());
            }
            return;
        }
        compiler.beginRun();
        if (tall) {
            LargeStack.run(() -> compilation.run(requireNonNull(modification), frame, outcome));
        } else {
            compilation.run(requireNonNull(modification), frame, outcome);
        }
    }

    @NotInlined
    void end() {
        longestValueBytes = Math.max(longestValueBytes, execution.transactions().takeLongestValueBytes());
        execution.end();
    }

    /**
     * Roughly what the operators keep of their last run. They reuse their arrays rather than clear them, and a value may be there as
     * it was stored, as it was decoded, and as a function has parsed it.
     */
    long retainedBytes() {
        return COPIES_OF_A_VALUE * Math.max(longestValueBytes, execution.retainedBytes());
    }

    /** Whether it has handled a value so long that compiling again costs next to nothing beside that. */
    boolean holdsHugeValue() {
        return longestValueBytes > HUGE_VALUE_BYTES;
    }
}
