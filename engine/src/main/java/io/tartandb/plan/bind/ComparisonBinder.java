package io.tartandb.plan.bind;

import io.tartandb.catalog.Constants;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.IndexBuilder;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Rewriter;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Expressions;
import io.tartandb.sql.ast.Query;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.UnaryOperation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Binds one expression of a kind that compares its operands, which may be row values. */
final class ComparisonBinder {
    private final Scope scope;
    /** The queries and shared values that the operands read, each as a wrapper for the finished expression. */
    private final List<UnaryOperator<Scalar>> preludes = new ArrayList<>(0);

    private final List<Typed> operands = new ArrayList<>();

    ComparisonBinder(Scope scope) {
        this.scope = scope;
    }

    static TartanException rowValueMisused() {
        return Errors.invalid("row value misused");
    }

    @NotInlined
    Typed compare(Expression.Compare compare) {
        Comparison operator = compare.operator();
        List<Typed> left = row(compare.left());
        if (operator.comparesNulls()
                && IndexBuilder.withoutCollation(compare.right()) instanceof Expression.Column word
                && Constants.valueOfWord(word) instanceof IntegerValue truth
                && scope.resolve(word) == null
                && left.size() == 1) {
            Scalar test = new Scalar.Unary(
                    truth.value() == 0 ? UnaryOperation.IS_FALSE : UnaryOperation.IS_TRUE,
                    left.get(0).scalar());
            return finish(operator == Comparison.IS ? test : Scalars.not(test));
        }
        return finish(compareRows(operator, left, row(compare.right())));
    }

    Typed between(Expression.Between between) {
        List<Typed> operand = shared(row(between.operand()));
        return finish(new Scalar.And(List.of(
                compareRows(Comparison.GREATER_OR_EQUAL, operand, row(between.low())),
                compareRows(Comparison.LESS_OR_EQUAL, operand, row(between.high())))));
    }

    Typed choice(Expression.Case choice) {
        List<Typed> operand = choice.operand() == null ? null : shared(row(choice.operand()));
        List<Scalar> conditions = new ArrayList<>();
        List<Typed> results = new ArrayList<>();
        for (Expression.When branch : choice.branches()) {
            conditions.add(
                    operand == null
                            ? single(branch.condition()).scalar()
                            : compareRows(Comparison.EQUAL, operand, row(branch.condition())));
            results.add(single(branch.result()));
        }
        Typed otherwise = choice.otherwise() == null ? Typed.plain(Scalar.Constant.NULL) : single(choice.otherwise());
        return finish(new Scalar.Case(conditions, Typed.scalars(results), otherwise.scalar()))
                .withTime(Typed.timeOfAny(Lists.concat(results, List.of(otherwise))));
    }

    /** The candidates take the operand's affinity and collation, and have no say of their own. */
    Typed inList(Expression.InList in) {
        if (in.candidates().isEmpty()) {
            // The operand is never computed, but an aggregate in it still groups the query.
            if (Expressions.any(in.operand(), Expression.Call.class::isInstance)) {
                row(in.operand());
            }
            return Typed.constant(Value.of(false));
        }
        if (in.operand() instanceof Expression.Row) {
            List<List<Expression>> rows = Lists.map(
                    in.candidates(), row -> row instanceof Expression.Row parts ? parts.parts() : List.of(row));
            return inQuery(
                    in.operand(), new Query(List.of(), new Query.Values(rows), List.of(), List.of(), null, null));
        }
        if (in.candidates().size() == 1 && in.candidates().get(0) instanceof Expression.Subquery only) {
            return inQuery(in.operand(), only.query());
        }
        Typed operand = single(in.operand());
        List<Typed> candidates =
                Lists.map(in.candidates(), candidate -> single(candidate).withAffinity(Affinity.NONE));
        if (candidates.size() == 1 && Usage.of(candidates.get(0).scalar()).isConstant()) {
            return finish(operand.compare(
                    Comparison.EQUAL,
                    Typed.plain(candidates.get(0).scalar())
                            .withTime(candidates.get(0).time())));
        }
        return finish(new Scalar.InList(
                operand.against(candidates.get(0)),
                Lists.map(candidates, candidate -> candidate.against(operand)),
                operand.comparingCollation()));
    }

    Typed inQuery(Expression operand, Query query) {
        List<Typed> left = collatedRow(operand);
        BoundQuery right = QueryBinder.subquery(query, scope);
        checkWidth(right, left.size());
        List<Scalar> probes = new ArrayList<>();
        List<Scalar> values = new ArrayList<>();
        List<Collation> collations = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            Typed value = right.outputs().get(i).value();
            probes.add(left.get(i).among(value));
            values.add(value.among(left.get(i)));
            collations.add(left.get(i).collationAgainst(value));
        }
        return finish(new Scalar.InQuery(probes, right.plan(), values, collations));
    }

    Typed scalarQuery(Expression subquery) {
        return parts(subquery, 1).get(0);
    }

    /** The values of a row of the given width, each as an expression by itself. */
    List<Typed> parts(Expression expression, int width) {
        List<Typed> row = row(expression);
        if (row.size() != width) {
            throw Errors.invalid(
                    expression instanceof Expression.Subquery && width == 1
                            ? "sub-select returns " + row.size() + " columns - expected 1"
                            : width + " columns assigned " + row.size() + " values");
        }
        return Lists.map(row, part -> part.withScalar(wrap(part.scalar())));
    }

    private static void checkWidth(BoundQuery query, int width) {
        if (query.outputs().size() != width) {
            throw Errors.invalid("sub-select returns " + query.outputs().size() + " columns - expected " + width);
        }
    }

    private Typed single(Expression expression) {
        Typed bound = scope.bind(expression);
        operands.add(bound);
        return bound;
    }

    /** The values of a subquery bring their affinities to a comparison, but not their collations. */
    private List<Typed> row(Expression expression) {
        List<Typed> row = collatedRow(expression);
        return expression instanceof Expression.Subquery
                ? Lists.map(row, part -> new Typed(part.scalar(), part.affinity(), null, false, part.time()))
                : row;
    }

    private List<Typed> collatedRow(Expression expression) {
        if (expression instanceof Expression.Row row) {
            return Lists.map(row.parts(), this::single);
        }
        if (!(expression instanceof Expression.Subquery subquery)) {
            return List.of(single(expression));
        }
        BoundQuery query = QueryBinder.subquery(subquery.query(), scope);
        List<Variable> variables =
                Lists.map(query.outputs(), output -> scope.context().variables().create(output.name()));
        preludes.add(body -> new Scalar.FirstRow(query.plan(), query.scalars(), variables, body));
        List<Typed> values = Lists.map(query.through(query.plan(), variables).outputs(), BoundQuery.Output::value);
        return values.size() > 1
                ? values
                : List.of(new Typed(
                        variables.get(0),
                        values.get(0).affinity(),
                        null,
                        false,
                        values.get(0).time()));
    }

    /** Makes operands safe to use more than once. */
    private List<Typed> shared(List<Typed> row) {
        return Lists.map(row, part -> {
            if (Scalars.isCopyable(part.scalar())) {
                return part;
            }
            Variable variable = scope.context().variables().create("operand");
            preludes.add(body -> new Scalar.Let(variable, part.scalar(), body));
            return part.withScalar(variable);
        });
    }

    private Scalar compareRows(Comparison operator, List<Typed> left, List<Typed> right) {
        if (left.size() != right.size()) {
            throw rowValueMisused();
        }
        if (left.size() == 1) {
            return left.get(0).compare(operator, right.get(0));
        }
        return switch (operator) {
            case EQUAL, IS -> new Scalar.And(pairwise(operator, left, right));
            case NOT_EQUAL, IS_NOT -> new Scalar.Or(pairwise(operator, left, right));
            case LESS, LESS_OR_EQUAL ->
                inOrder(operator, Comparison.LESS, Comparison.LESS_OR_EQUAL, shared(left), shared(right));
            case GREATER, GREATER_OR_EQUAL ->
                inOrder(operator, Comparison.GREATER, Comparison.GREATER_OR_EQUAL, shared(left), shared(right));
        };
    }

    private static List<Scalar> pairwise(Comparison operator, List<Typed> left, List<Typed> right) {
        return IntStream.range(0, left.size())
                .mapToObj(i -> left.get(i).compare(operator, right.get(i)))
                .toList();
    }

    /** {@code (a, b) < (x, y)} is {@code a <= x AND (a < x OR b < y)}, whose first term an index can use. */
    private static Scalar inOrder(
            Comparison operator, Comparison strict, Comparison loose, List<Typed> left, List<Typed> right) {
        int last = left.size() - 1;
        Scalar rest = left.get(last).compare(operator, right.get(last));
        for (int i = last - 1; i >= 0; i--) {
            rest = new Scalar.And(List.of(
                    left.get(i).compare(loose, right.get(i)),
                    new Scalar.Or(List.of(left.get(i).compare(strict, right.get(i)), rest))));
        }
        return rest;
    }

    private Typed finish(Scalar body) {
        return Typed.computed(wrap(body), operands);
    }

    /** Puts each prelude around as little as it can, so that the rest stays visible to the optimizer. */
    private Scalar wrap(Scalar body) {
        Scalar wrapped = body;
        for (int i = preludes.size() - 1; i >= 0; i--) {
            if (preludes.get(i).apply(Scalar.Constant.NULL) instanceof Scalar.FirstRow row
                    && row.variables().size() == 1
                    && countOf(row.variables().get(0), wrapped) == 1) {
                Variable only = row.variables().get(0);
                wrapped = Scalars.replace(
                        wrapped, List.of(only), List.of(preludes.get(i).apply(only)));
            } else {
                wrapped = preludes.get(i).apply(wrapped);
            }
        }
        return wrapped;
    }

    private static int countOf(Variable variable, Scalar body) {
        int[] count = {0};
        new Rewriter() {
            @Override
            public Scalar scalar(Scalar part) {
                count[0] += part.equals(variable) ? 1 : 0;
                return part.map(this);
            }

            @Override
            public Plan plan(Plan plan) {
                return plan;
            }
        }.scalar(body);
        return count[0];
    }
}
