package io.tartandb.plan.bind;

import io.tartandb.catalog.Errors;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.Variables;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Expressions;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Expands a GROUP BY into its distinct keys and its grouping sets, each of which is some positions among those keys.
 *
 * <p>Every term stands for a list of sets. GROUPING SETS joins the lists of its terms end to end, and a comma outside it takes
 * their product. A set that comes twice gives its rows twice.
 */
final class GroupingTerms {
    private static final int MAX_SETS = 1024;

    private final Context context;
    private final Function<Expression, SortKey> binder;
    private final List<SortKey> keys = new ArrayList<>();
    private final List<BitSet> sets;

    GroupingTerms(List<Expression> terms, Context context, Function<Expression, SortKey> binder) {
        this.context = context;
        this.binder = binder;
        List<BitSet> all = List.of(new BitSet());
        for (Expression term : terms) {
            all = product(all, setsOf(term));
        }
        this.sets = all;
    }

    List<SortKey> keys() {
        return keys;
    }

    List<BitSet> sets() {
        return sets;
    }

    /**
     * Gives each column a variable of its own. A subquery's columns may be constants or copies of one another, and a set may
     * turn one of them to NULL and leave its like alone.
     */
    static Relation withOwnVariables(Relation relation, Variables variables) {
        Projection projection = new Projection(variables);
        Set<Scalar> unclaimed = new HashSet<>(relation.plan().outputs());
        List<Field> fields = Lists.map(relation.fields(), field -> {
            if (field.visibility() != Field.Visibility.NORMAL
                    || field.isMerged()
                    || unclaimed.remove(field.value().scalar())) {
                return field;
            }
            Typed own = projection.add(field.name(), field.value());
            return field.with(own, own);
        });
        return new Relation(projection.over(relation.plan()), fields);
    }

    /** The terms, with in the place of ALL the number of each output that is computed from the rows alone. */
    static List<Expression> spelledOut(
            List<Expression> terms, List<BoundQuery.Output> outputs, Plan rows, List<Variable> computedAboveRows) {
        if (!(terms.get(0) instanceof Expression.Column column && column.isAll())) {
            return terms;
        }
        List<Variable> row = rows.outputs();
        List<Expression> numbers = new ArrayList<>();
        for (int i = 0; i < outputs.size(); i++) {
            Usage usage = Usage.of(outputs.get(i).value().scalar());
            if (usage.readsAny(row) && !usage.readsAny(computedAboveRows)) {
                numbers.add(new Expression.Literal(Value.of(i + 1)));
            }
        }
        return numbers;
    }

    private List<BitSet> setsOf(Expression term) {
        if (!(term instanceof Expression.Call call) || SelectBinder.isKey(term, context)) {
            return List.of(keysOf(term));
        }
        if (call.arguments().isEmpty()
                || call.distinct()
                || Expressions.children(call).size() > call.arguments().size()
                || call.over() != null) {
            throw Errors.invalid(call.function() + " takes a list of one or more terms, and nothing else");
        }
        if (call.function().is("rollup")) {
            return rollup(call.arguments());
        }
        return call.function().is("cube") ? cube(call.arguments()) : concatenation(call.arguments());
    }

    /** Every prefix of the terms, from the longest. */
    private List<BitSet> rollup(List<Expression> terms) {
        checkCount(terms.size() + 1L);
        List<BitSet> prefixes = new ArrayList<>(List.of(new BitSet()));
        for (Expression term : terms) {
            prefixes.add(0, union(prefixes.get(0), keysOf(term)));
        }
        return prefixes;
    }

    private List<BitSet> cube(List<Expression> terms) {
        List<BitSet> subsets = List.of(new BitSet());
        for (Expression term : terms) {
            subsets = product(subsets, List.of(keysOf(term), new BitSet()));
        }
        return subsets;
    }

    private List<BitSet> concatenation(List<Expression> terms) {
        List<BitSet> all = new ArrayList<>();
        for (Expression term : terms) {
            all.addAll(setsOf(term));
            checkCount(all.size());
        }
        return all;
    }

    /** The keys of an expression, or of a list of them in parentheses. */
    private BitSet keysOf(Expression term) {
        BitSet set = new BitSet();
        if (term instanceof Expression.Row row) {
            row.parts().forEach(part -> set.or(keysOf(part)));
            return set;
        }
        if (!SelectBinder.isKey(term, context)) {
            throw Errors.invalid("ROLLUP and CUBE may stand only in GROUP BY itself or in GROUPING SETS");
        }
        SortKey key = binder.apply(term);
        if (!keys.contains(key)) {
            keys.add(key);
        }
        if (keys.size() > Limits.COLUMNS) {
            throw new TartanException(ErrorCode.LIMIT_EXCEEDED, "too many terms in GROUP BY clause");
        }
        set.set(keys.indexOf(key));
        return set;
    }

    private static List<BitSet> product(List<BitSet> left, List<BitSet> right) {
        checkCount((long) left.size() * right.size());
        List<BitSet> product = new ArrayList<>();
        for (BitSet first : left) {
            for (BitSet second : right) {
                product.add(union(first, second));
            }
        }
        return product;
    }

    private static BitSet union(BitSet first, BitSet second) {
        BitSet both = Scalars.copyOf(first);
        both.or(second);
        return both;
    }

    private static void checkCount(long count) {
        if (count > MAX_SETS) {
            throw new TartanException(ErrorCode.LIMIT_EXCEEDED, "too many grouping sets, max: " + MAX_SETS);
        }
    }
}
