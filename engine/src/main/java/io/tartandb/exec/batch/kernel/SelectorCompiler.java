package io.tartandb.exec.batch.kernel;

import io.tartandb.column.Selections;
import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.key.KeySet;
import io.tartandb.function.TextPattern;
import io.tartandb.function.Trait;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.value.TextValue;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.rule.UnaryOperation;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compiles conditions into {@link Selector}s, which list the rows that pass and make no truth values.
 *
 * <p>Each selects the rows for which its condition is true, or else those for which it is false. NOT swaps the two, so
 * NULL is left out of both. Each part of a conjunction or a disjunction is shown only the rows that are still undecided.
 */
final class SelectorCompiler {
    /** A longer pattern may be one that LIKE refuses. */
    private static final int MAX_PATTERN_CHARS = 1000;

    private final KernelCompiler kernels;

    SelectorCompiler(KernelCompiler kernels) {
        this.kernels = kernels;
    }

    Selector compile(Scalar condition, boolean truth, boolean perEntry) {
        EntryResults entries = perEntry
                ? null
                : kernels.entryResults(
                        new Scalar.Unary(truth ? UnaryOperation.IS_TRUE : UnaryOperation.IS_FALSE, condition));
        return entries == null
                ? direct(condition, truth, perEntry)
                : entries.selectorOrElse(direct(condition, truth, true));
    }

    private Selector direct(Scalar condition, boolean truth, boolean perEntry) {
        // A failure in a batch hands the query to the row operators, which then pass over it.
        if (condition instanceof Scalar.Tentative tentative) {
            return direct(tentative.condition(), truth, perEntry);
        }
        if (condition instanceof Scalar.Compare compare) {
            return comparison(truth ? compare : (Scalar.Compare) Scalars.not(compare), perEntry);
        }
        if (condition instanceof Scalar.Unary not && not.operation() == UnaryOperation.NOT) {
            return compile(not.operand(), !truth, perEntry);
        }
        if (condition instanceof Scalar.And || condition instanceof Scalar.Or) {
            List<Scalar> operands =
                    condition instanceof Scalar.And and ? and.operands() : ((Scalar.Or) condition).operands();
            List<Selector> parts = Lists.map(operands, operand -> compile(operand, truth, perEntry));
            return (condition instanceof Scalar.And) == truth ? allOf(parts) : anyOf(parts);
        }
        if (condition instanceof Scalar.InList in
                && in.candidates().stream().allMatch(Scalar.Constant.class::isInstance)) {
            return membership(in, truth, perEntry);
        }
        TextPattern pattern = condition instanceof Scalar.Call call ? patternOf(call) : null;
        if (pattern != null) {
            return matching(
                    pattern,
                    kernels.kernel(((Scalar.Call) condition).arguments().get(1), perEntry),
                    truth,
                    truthOf(condition, truth));
        }
        return truthOf(condition, truth);
    }

    private Selector truthOf(Scalar condition, boolean truth) {
        Kernel kernel = kernels.kernel(condition, true);
        return (batch, selection) -> {
            Vector vector = kernel.evaluate(batch);
            if (vector.kind() == Vector.Kind.INTEGER) {
                return Selections.withoutNulls(
                        vector, selection, Selections.nonZero(vector.longs(), truth, batch.size(), selection));
            }
            return Selections.matching(
                    batch.size(),
                    i -> truth ? Numbers.isTrue(vector.get(i)) : Numbers.isFalse(vector.get(i)),
                    selection);
        };
    }

    private Selector comparison(Scalar.Compare compare, boolean perEntry) {
        if (compare.left() instanceof Scalar.Constant && !(compare.right() instanceof Scalar.Constant)) {
            return comparison(compare.mirrored(), perEntry);
        }
        Kernel left = kernels.kernel(compare.left(), perEntry);
        if (compare.operator().comparesNulls() && Scalars.isNullConstant(compare.right())) {
            boolean wanted = compare.operator() == Comparison.IS;
            return (batch, selection) -> {
                Vector vector = left.evaluate(batch);
                return vector.hasNulls()
                        ? Selections.marked(vector.nulls(), wanted ? 1 : 0, batch.size(), selection)
                        : Selections.matching(batch.size(), i -> vector.isNull(i) == wanted, selection);
            };
        }
        Kernel right = kernels.kernel(compare.right(), perEntry);
        VectorComparison comparison = new VectorComparison(compare.operator(), compare.collation());
        return (batch, selection) ->
                comparison.select(left.evaluate(batch), right.evaluate(batch), batch.size(), selection);
    }

    private static Selector allOf(List<Selector> parts) {
        Batch remaining = new Batch();
        int[] inner = new int[Batch.MAX_ROWS];
        return (batch, selection) -> {
            int count = parts.get(0).select(batch, selection);
            for (int i = 1; i < parts.size() && count > 0; i++) {
                remaining.select(batch, selection, count);
                count = parts.get(i).select(remaining, inner);
                Vector.gather(selection, inner, count, selection);
            }
            return count;
        };
    }

    private static Selector anyOf(List<Selector> parts) {
        byte[] marks = new byte[Batch.MAX_ROWS];
        Batch remaining = new Batch();
        int[] inner = new int[Batch.MAX_ROWS];
        return (batch, selection) -> {
            Arrays.fill(marks, 0, batch.size(), (byte) 0);
            for (Selector part : parts) {
                int left = Selections.marked(marks, 0, batch.size(), selection);
                int count = left == 0 ? 0 : part.select(remaining.narrow(batch, selection, left), inner);
                Vector.gather(selection, inner, count, inner);
                Selections.mark(inner, count, marks);
            }
            return Selections.marked(marks, 1, batch.size(), selection);
        };
    }

    private Selector membership(Scalar.InList in, boolean truth, boolean perEntry) {
        if (!truth && in.candidates().contains(Scalar.Constant.NULL)) {
            return (batch, selection) -> 0;
        }
        VectorBuilder candidates = new VectorBuilder();
        in.candidates().forEach(candidate -> candidates.add(((Scalar.Constant) candidate).value()));
        KeySet set = KeySet.of(
                new Vector[] {candidates.vector()}, candidates.size(), List.of(in.collation()), List.of(false));
        Kernel operand = kernels.kernel(in.operand(), perEntry);
        Selector members = within(set, operand);
        if (truth) {
            return members;
        }
        byte[] marks = new byte[Batch.MAX_ROWS];
        return (batch, selection) -> {
            Arrays.fill(marks, 0, batch.size(), (byte) 0);
            Selections.mark(selection, members.select(batch, selection), marks);
            return Selections.withoutNulls(
                    operand.evaluate(batch), selection, Selections.marked(marks, 0, batch.size(), selection));
        };
    }

    /** Selects the rows whose value is in a set of single values. */
    static Selector within(KeySet set, Kernel operand) {
        KeySet.Prober prober = set.prober();
        Vector[] key = new Vector[1];
        int[] numbers = new int[Batch.MAX_ROWS];
        return (batch, selection) -> {
            key[0] = operand.evaluate(batch);
            return prober.probe(key, batch.size(), selection, numbers);
        };
    }

    private @Nullable TextPattern patternOf(Scalar.Call call) {
        if (call.arguments().size() != 2
                || !(call.arguments().get(0) instanceof Scalar.Constant constant)
                || !(constant.value() instanceof TextValue text)
                || text.asText().length() > MAX_PATTERN_CHARS) {
            return null;
        }
        if (call.function().has(Trait.MATCHES_LIKE)) {
            return TextPattern.like(text.asText(), -1, kernels.execution().caseSensitiveLike());
        }
        return call.function().has(Trait.MATCHES_GLOB) ? TextPattern.glob(text.asText()) : null;
    }

    private static Selector matching(TextPattern pattern, Kernel operand, boolean truth, Selector otherwise) {
        return (batch, selection) -> {
            Vector vector = operand.evaluate(batch);
            if (vector.kind() != Vector.Kind.TEXT) {
                return otherwise.select(batch, selection);
            }
            int found = 0;
            byte[] utf8 = vector.text();
            int[] starts = vector.starts();
            int[] ends = vector.ends();
            for (int i = 0; i < batch.size(); i++) {
                selection[found] = i;
                found += pattern.matches(utf8, starts[i], ends[i]) == truth ? 1 : 0;
            }
            return Selections.withoutNulls(vector, selection, found);
        };
    }
}
