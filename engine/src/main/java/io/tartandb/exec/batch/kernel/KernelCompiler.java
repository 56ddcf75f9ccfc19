package io.tartandb.exec.batch.kernel;

import io.tartandb.column.ColumnValues;
import io.tartandb.column.Dictionary;
import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Execution;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.key.KeySet;
import io.tartandb.function.ScalarKernel;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Arithmetic;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compiles scalars, whose constants have been worked out, into trees of {@link Kernel}s.
 *
 * <p>A scalar of one variable is computed once for each entry of that variable's dictionary, where it has one. Otherwise
 * arithmetic, conversions, CASE and functions with a {@link ScalarKernel} run as loops over arrays, and all else is computed value by
 * value with the row operators' own code.
 */
public final class KernelCompiler {
    private static final long DERIVED_DICTIONARY_BYTES = 1 << 20;

    private final PlanCompiler compiler;
    private final int width;

    /** Shared by all threads, so that the text they compute has the same codes. */
    private final Dictionary derived = new Dictionary(DERIVED_DICTIONARY_BYTES);

    private final DeferredSubqueries deferred = new DeferredSubqueries();

    /** Kernels are made for each run, so what they leave in an execution must not pile up in the statement's. */
    public KernelCompiler(Execution statement, int width) {
        this.compiler = PlanCompiler.ofScalars(statement.forWorker());
        this.width = width;
    }

    public DeferredSubqueries deferred() {
        return deferred;
    }

    public Execution execution() {
        return compiler.execution();
    }

    public Kernel[] kernels(List<? extends Scalar> scalars) {
        return kernels(Lists.map(scalars, deferred::scalar), false);
    }

    private Kernel[] kernels(List<Scalar> scalars, boolean perEntry) {
        return Lists.map(scalars, scalar -> kernel(scalar, perEntry)).toArray(new Kernel[0]);
    }

    public Selector selector(Scalar condition) {
        return new SelectorCompiler(this).compile(deferred.scalar(condition), true, false);
    }

    /** Selects the rows in which a variable's value is in a set of single values. */
    public Selector within(KeySet set, Variable variable) {
        return SelectorCompiler.within(set, kernel(variable, false));
    }

    /** {@code perEntry} says whether the scalar is part of one that is already computed for a dictionary's entries. */
    Kernel kernel(Scalar scalar, boolean perEntry) {
        if (scalar instanceof Variable variable) {
            int slot = variable.slot();
            return batch -> batch.get(slot);
        }
        if (scalar instanceof Scalar.Constant constant) {
            Vector one = vectorOf(constant.value(), derived);
            Vector repeated = new Vector();
            return batch -> repeated.size() > 0 && repeated.size() >= batch.size()
                    ? repeated
                    : repeat(one, Batch.roomFor(batch.size()), repeated);
        }
        EntryResults entries = perEntry ? null : entryResults(scalar);
        return entries == null ? operation(scalar, perEntry) : entries.orElse(operation(scalar, true));
    }

    /** Null unless the scalar reads exactly one variable. */
    @Nullable
    EntryResults entryResults(Scalar scalar) {
        Usage usage = Usage.of(scalar);
        BitSet read = usage.free();
        return read.cardinality() == 1 && !usage.isVolatile()
                ? new EntryResults(read.nextSetBit(0), compiler.evaluator(scalar), width, derived)
                : null;
    }

    /** A full batch of one value. */
    public static Vector repeated(Value value) {
        return repeat(vectorOf(value, null), Batch.MAX_ROWS, new Vector());
    }

    private static Vector vectorOf(Value value, @Nullable Dictionary home) {
        VectorBuilder one = new VectorBuilder(home, 0);
        one.add(value);
        return one.vector();
    }

    private static Vector repeat(Vector one, int count, Vector target) {
        one.gather(new int[count], count, target);
        return target;
    }

    private Kernel operation(Scalar scalar, boolean perEntry) {
        if (scalar instanceof Scalar.Binary binary) {
            return binary.operator() == Arithmetic.CONCATENATE
                    ? new ConcatenationKernel(kernels(ConcatenationKernel.operandsOf(binary), perEntry))
                    : new ArithmeticKernel(
                            binary.operator(), kernel(binary.left(), perEntry), kernel(binary.right(), perEntry));
        }
        if (scalar instanceof Scalar.Call call) {
            return new CallKernel(call, kernels(call.arguments(), perEntry), execution());
        }
        if (scalar instanceof Scalar.Let let) {
            return let(let.variable(), kernel(let.value(), perEntry), kernel(let.body(), false));
        }
        if (scalar instanceof Scalar.Coerce coerce) {
            return new ConversionKernel(kernel(coerce.operand(), perEntry), coerce.affinity(), false);
        }
        if (scalar instanceof Scalar.Cast cast) {
            return new ConversionKernel(kernel(cast.operand(), perEntry), cast.affinity(), true);
        }
        if (scalar instanceof Scalar.CheckedSum checked) {
            return unlessOverflowed(kernel(checked.sum(), perEntry), valueByValue(checked));
        }
        if (scalar instanceof Scalar.Case choice) {
            return choice(choice.conditions(), Lists.concat(choice.results(), List.of(choice.otherwise())), perEntry);
        }
        if (scalar instanceof Scalar.Coalesce coalesce
                && coalesce.operands().stream().allMatch(Scalars::isCopyable)) {
            return choice(
                    Lists.map(coalesce.operands().subList(0, coalesce.operands().size() - 1), Scalars::isNotNull),
                    coalesce.operands(),
                    perEntry);
        }
        if (isTest(scalar) && Scalars.isCopyable(scalar)) {
            List<Scalar> results =
                    Lists.map(List.of(Value.of(true), Value.of(false), Value.NULL), Scalar.Constant::new);
            return choice(List.of(scalar, Scalars.not(scalar)), results, perEntry);
        }
        return valueByValue(scalar);
    }

    /** Whether a selector for a scalar needs no kernel for that very scalar. */
    private static boolean isTest(Scalar scalar) {
        return scalar instanceof Scalar.Compare || scalar instanceof Scalar.And || scalar instanceof Scalar.Or;
    }

    private Kernel let(Variable variable, Kernel value, Kernel body) {
        @Nullable ColumnValues[] columns = new ColumnValues[width];
        Batch extended = new Batch();
        return batch -> {
            columns[variable.slot()] = value.evaluate(batch);
            extended.mirror(batch);
            extended.join(columns, null);
            return body.evaluate(extended);
        };
    }

    /** An overflow is text, so a vector of numbers has none. */
    private static Kernel unlessOverflowed(Kernel sums, Kernel checked) {
        return batch -> {
            Vector vector = sums.evaluate(batch);
            return vector.kind() == Vector.Kind.INTEGER || vector.kind() == Vector.Kind.REAL
                    ? vector
                    : checked.evaluate(batch);
        };
    }

    private Kernel choice(List<Scalar> conditions, List<Scalar> results, boolean perEntry) {
        SelectorCompiler selectors = new SelectorCompiler(this);
        return new ChoiceKernel(
                Lists.map(conditions, condition -> selectors.compile(condition, true, perEntry)),
                kernels(results, perEntry),
                derived);
    }

    private Kernel valueByValue(Scalar scalar) {
        Evaluator evaluator = compiler.evaluator(scalar);
        int[] slots = Usage.of(scalar).free().stream().toArray();
        Vector[] inputs = new Vector[slots.length];
        Value[] frame = new Value[width];
        VectorBuilder result = new VectorBuilder();
        return batch -> {
            Arrays.setAll(inputs, i -> batch.get(slots[i]));
            result.clear();
            for (int row = 0; row < batch.size(); row++) {
                for (int i = 0; i < slots.length; i++) {
                    frame[slots[i]] = inputs[i].get(row);
                }
                result.add(evaluator.evaluate(frame));
            }
            return result.vector();
        };
    }
}
