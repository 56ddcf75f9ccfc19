package io.tartandb.plan.bind;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.IndexBuilder;
import io.tartandb.plan.Lists;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Variable;
import io.tartandb.plan.Variables;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A bound query: its rows, and its columns as expressions over them. */
record BoundQuery(Plan plan, List<Output> outputs) {
    /** {@code written} is the expression of a column that has no alias. */
    record Output(
            String name,
            Typed value,
            OutputColumn.Origin origin,
            @Nullable Expression written) {
        Output(String name, Typed value, OutputColumn.Origin origin) {
            this(name, value, origin, null);
        }

        Output with(Typed other) {
            return new Output(name, other, origin, written);
        }

        /** The name that an enclosing query knows it by, which leaves out any COLLATE. */
        private String nameInTable(boolean asWritten) {
            return written != null
                            && (asWritten || written instanceof Expression.Collate)
                            && IndexBuilder.withoutCollation(written) instanceof Expression.Column column
                    ? column.name().text()
                    : name;
        }

        /** The type of the column that it comes from, or if that would give another affinity, the plainest that fits. */
        String typeInView() {
            String declared = origin.table().isEmpty() ? "" : origin.declaredType();
            if (!declared.isEmpty() && Affinity.ofType(declared) == value.affinity()) {
                return declared;
            }
            return switch (value.affinity()) {
                case NONE -> "";
                case NUMERIC -> "NUM";
                case INTEGER -> "INT";
                case UUID -> declared;
                case BLOB, TEXT, REAL -> value.affinity().name();
            };
        }

        OutputColumn toColumn() {
            return new OutputColumn(
                    name, value.scalar(), value.affinity(), value.collationOrBinary(), origin, value.isSystemTime());
        }
    }

    List<Scalar> scalars() {
        return Lists.map(outputs, output -> output.value.scalar());
    }

    Plan.Branch branch() {
        return new Plan.Branch(plan, scalars());
    }

    /** The same rows, with each column's value made from its position and its present one. */
    BoundQuery retyped(BiFunction<Integer, Typed, Typed> change) {
        List<Output> changed = new ArrayList<>();
        for (Output output : outputs) {
            changed.add(output.with(change.apply(changed.size(), output.value)));
        }
        return new BoundQuery(plan, changed);
    }

    /** The same columns, read from variables of another plan. */
    BoundQuery through(Plan other, List<Variable> variables) {
        List<Output> moved = new ArrayList<>();
        for (int i = 0; i < outputs.size(); i++) {
            moved.add(outputs.get(i).with(outputs.get(i).value.withScalar(variables.get(i))));
        }
        return new BoundQuery(other, moved);
    }

    /** Computes the columns that fail a test into variables, so that using them twice does not compute them twice. */
    BoundQuery keeping(Predicate<Scalar> mayStay, Variables variables) {
        Projection projection = new Projection(variables);
        List<Output> kept = Lists.map(
                outputs,
                output -> mayStay.test(output.value.scalar())
                        ? output
                        : output.with(projection.add(output.name, output.value)));
        return new BoundQuery(projection.over(plan), kept);
    }

    /** Gives the columns the names listed, if any, and makes the names distinct, as those of a table must be. */
    BoundQuery named(String table, List<Name> names) {
        return named(table, names, false);
    }

    /** As {@link #named}, for a subquery or common table, whose columns are spelled as it spells them. */
    BoundQuery namedAsWritten(String table, List<Name> names) {
        return named(table, names, true);
    }

    private BoundQuery named(String table, List<Name> names, boolean asWritten) {
        if (!names.isEmpty() && names.size() != outputs.size()) {
            throw Errors.invalid(
                    "table " + table + " has " + outputs.size() + " values for " + names.size() + " columns");
        }
        Set<String> taken = new HashSet<>();
        List<Output> renamed = new ArrayList<>();
        for (int i = 0; i < outputs.size(); i++) {
            String name = names.isEmpty()
                    ? outputs.get(i).nameInTable(asWritten)
                    : names.get(i).text();
            name = Ascii.equalsIgnoreCase(name, "true") || Ascii.equalsIgnoreCase(name, "false")
                    ? "column" + (i + 1)
                    : name;
            for (int suffix = 1; !taken.add(Ascii.lower(name)); suffix++) {
                name = withoutSuffix(name) + ":" + suffix;
            }
            renamed.add(new Output(name, valueInTable(i), outputs.get(i).origin));
        }
        return new BoundQuery(plan, renamed);
    }

    /** Read as a table, a compound with a REAL column turns the integers of its other terms into reals. */
    private Typed valueInTable(int position) {
        Output output = outputs.get(position);
        boolean cast =
                output.origin.table().isEmpty() && !output.origin.declaredType().isEmpty();
        if (output.value.affinity() != Affinity.REAL || cast) {
            return output.value;
        }
        Plan top = plan;
        while (top instanceof Plan.Limit || top instanceof Plan.Sort) {
            top = top.inputs().get(0);
        }
        int column = top.defines().indexOf(output.value.scalar());
        boolean mixed = top instanceof Plan.Compound compound
                && column >= 0
                && compound.branches().stream()
                        .anyMatch(
                                branch -> Scalars.knownAffinity(branch.values().get(column)) != Affinity.REAL);
        return mixed || top instanceof Plan.Recursion
                ? output.value.withScalar(Scalars.coerce(output.value.scalar(), Affinity.REAL))
                : output.value;
    }

    private static String withoutSuffix(String name) {
        int colon = name.lastIndexOf(':');
        return colon >= 0 && name.chars().skip(colon + 1L).allMatch(Ascii::isDigit) ? name.substring(0, colon) : name;
    }
}
